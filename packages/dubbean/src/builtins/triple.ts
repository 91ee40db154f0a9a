import type { BuiltinExtension } from '@dubbean/rpc';

export const TRIPLE: readonly BuiltinExtension[] = [
  {
    point: 'Protocol',
    name: 'tri',
    create: async (host) => new (await import('@dubbean/protocol-triple')).TripleProtocol(host),
  },
];
