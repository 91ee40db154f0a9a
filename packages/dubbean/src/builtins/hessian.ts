import type { BuiltinExtension } from '@dubbean/rpc';

export const HESSIAN: readonly BuiltinExtension[] = [];
