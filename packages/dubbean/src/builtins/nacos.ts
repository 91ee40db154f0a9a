import type { BuiltinExtension } from '@dubbean/rpc';

export const NACOS: readonly BuiltinExtension[] = [
  {
    point: 'Registry',
    name: 'nacos',
    create: async (host) => new (await import('@dubbean/registry-nacos')).NacosRegistry(host),
  },
];
