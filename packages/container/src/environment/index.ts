export type * from './environment';
