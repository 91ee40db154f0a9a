import { DubbeanError } from '@dubbean/types';
import { backendUrls } from './addresses';
import { chooseProtocols, protocolName } from './endpoints';
import { originOr } from './origins';
import type { DubboSettings } from './settings';

type Point = 'Protocol' | 'Registry' | 'Serialization';

/** Refuses a configured protocol, registry or serialization that no extension provides, naming where it was written. */
export function checkExtensionNames(settings: DubboSettings, namesOf: (point: Point) => readonly string[]): void {
  function check(point: Point, name: string | undefined, config: object, key: string): void {
    if (name === undefined || namesOf(point).includes(name)) return;
    const origin = originOr(config, key, key);
    const kind = point.toLowerCase();
    throw new DubbeanError(
      'UNSUPPORTED_CONFIG',
      `${origin.name} asks for the ${kind} "${name}", which is not supported.`,
      {
        location: origin.location,
        fix: `use one of ${namesOf(point).join(', ')}, or add a ${point} extension with that name.`,
      },
    );
  }
  for (const config of settings.protocols) {
    if (protocolName(config) !== 'injvm') check('Protocol', protocolName(config), config, 'name');
  }
  const overridden: { serialization?: string }[] = settings.overrides.map(({ values }) => values);
  for (const config of [...settings.protocols, ...settings.providers, ...settings.consumers, ...overridden]) {
    check('Serialization', config.serialization, config, 'serialization');
  }
  for (const config of [...settings.registries, ...settings.configCenters, ...settings.metadataReports]) {
    for (const url of backendUrls(config, {})) check('Registry', url.protocol, config, 'address');
  }
  for (const provider of settings.providers) chooseProtocols(settings, provider);
}
