import type { BuiltinExtension } from '@dubbean/rpc';

export const DUBBO_PROTOCOL: readonly BuiltinExtension[] = [
  {
    point: 'Protocol',
    name: 'dubbo',
    create: async (host) => (await import('@dubbean/protocol-dubbo')).createDubboProtocol(host),
  },
];
