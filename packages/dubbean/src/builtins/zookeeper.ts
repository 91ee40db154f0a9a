import type { BuiltinExtension } from '@dubbean/rpc';

export const ZOOKEEPER: readonly BuiltinExtension[] = [
  {
    point: 'Registry',
    name: 'zookeeper',
    create: async (host) => new (await import('@dubbean/registry-zookeeper')).ZooKeeperRegistry(host.logger),
  },
];
