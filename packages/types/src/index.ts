export * from './contract';
export * from './declarations';
export * from './errors';
export * from './nearest';
export * from './protobuf-contract';
export * from './remote-error';
export * from './scanning';
export * from './setting-text';
export type * from './type-source';
