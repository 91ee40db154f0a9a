import type { BuiltinExtension } from '@dubbean/rpc';

export const DUBBO_PROTOCOL: readonly BuiltinExtension[] = [];
