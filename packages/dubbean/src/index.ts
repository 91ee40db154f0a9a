export * from './bootstrap';
export { LAZY_EXTENSIONS } from './builtins';
export * from './standalone/reference-config';
export * from './standalone/service-config';
export * from './type-source';
export * from './plan-sources';
