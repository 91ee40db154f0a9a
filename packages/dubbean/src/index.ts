export * from './type-source';
