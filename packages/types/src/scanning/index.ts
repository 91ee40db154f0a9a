export * from './decorated-classes';
