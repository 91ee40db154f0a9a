export { SourceTypes } from './source-types';
export { buildIndex } from './indexing/build-index';
export { compileDecorators } from './decorator-compiler';
export { readBootstrapCalls, type BootstrapCall } from './bootstrap-calls';
