export type { Activation, Side } from './activation';
export * from './extension-loader';
export * from './extensions';
