export type * from './context';
export type * from './definition';
export * from './environment';
