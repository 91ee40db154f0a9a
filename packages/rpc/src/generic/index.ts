import type { BuiltinExtension } from '../extension';
import { genericConsumerFilter } from './consumer-filter';
import { genericProviderFilter } from './provider-filter';

export type { GenericService } from './consumer-filter';
export { argumentsFromJson } from './json-arguments';

export const GENERIC_EXTENSIONS: readonly BuiltinExtension[] = [
  {
    point: 'Filter',
    name: 'generic',
    activate: { group: 'provider', order: -20_000 },
    create: () => genericProviderFilter,
  },
  {
    point: 'Filter',
    name: 'genericimpl',
    activate: { group: 'consumer', value: 'generic', order: 20_000 },
    create: () => genericConsumerFilter,
  },
];
