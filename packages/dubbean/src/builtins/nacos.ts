import type { BuiltinExtension } from '@dubbean/rpc';

export const NACOS: readonly BuiltinExtension[] = [];
