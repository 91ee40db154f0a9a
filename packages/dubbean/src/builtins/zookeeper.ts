import type { BuiltinExtension } from '@dubbean/rpc';

export const ZOOKEEPER: readonly BuiltinExtension[] = [];
