export * from './bean-index';
export * from './decorated-classes';
export * from './host';
export { isDecorated } from './index-reader';
export * from './indexed-types';
export * from './scan-paths';
export { packIndex } from './packed-index';
