export { annotate, composeDecorators, type Decorator } from './annotations/annotate';
export * from './annotations/decorators';
export type * from './context';
export type * from './definition';
export * from './environment';
