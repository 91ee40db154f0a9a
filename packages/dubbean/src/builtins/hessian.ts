import type { BuiltinExtension } from '@dubbean/rpc';

export const HESSIAN: readonly BuiltinExtension[] = [
  { point: 'Serialization', name: 'hessian2', create: async () => (await import('@dubbean/hessian')).hessian2 },
];
