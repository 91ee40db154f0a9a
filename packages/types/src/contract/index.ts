export * from './contract';
export * from './java-type';
export * from './mismatch';
export * from './plain-object';
export * from './resolve-contract';
export * from './scalars';
export type * from './serialization';
export * from './subclasses';
export * from './temporal';
