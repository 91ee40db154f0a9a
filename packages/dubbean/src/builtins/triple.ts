import type { BuiltinExtension } from '@dubbean/rpc';

export const TRIPLE: readonly BuiltinExtension[] = [];
