export * from './contract';
export * from './java-type';
export type * from './serialization';
