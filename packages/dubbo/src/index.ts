export type { DubboOptions } from './application';
export { DiscoveryClient, type CloudInstance } from './cloud';
export * from './config';
export * from './decorators';
export * from './events';
export { DUBBO_MEANINGS } from './meanings';
export type { ReferenceBean } from './reference/reference-bean';
export type { ServiceBean } from './service/service-bean';
export { DubboSupport, type DubboContext } from './support';
