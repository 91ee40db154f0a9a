export { SourceTypes } from './source-types';
export { buildIndex } from './indexing/build-index';
export { compileDecorators } from './decorator-compiler';
