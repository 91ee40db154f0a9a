export { EntryCache, isSameList } from './entry-cache';
export { connectMemoryRegistry, REGISTRY_EXTENSIONS } from './memory-registry';
export { Registries, type Publication } from './registries';
export type * from './registry';
export { categoryOf, REGISTRY_CATEGORIES } from './registered-url';
