export type * from './points';
