export { Reference, type LocalProvider } from './reference';
export { duplicateService, RpcRuntime } from './runtime';
export type { Service } from './service';
export { pause } from './waiting';
