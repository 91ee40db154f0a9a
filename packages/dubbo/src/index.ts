export type { DubboOptions } from './application';
export * from './config';
export * from './decorators';
export * from './events';
export { DUBBO_MEANINGS } from './meanings';
export type { ReferenceMock } from './reference/mocks';
export type { ReferenceBean } from './reference/reference-bean';
export type { ServiceBean } from './service/service-bean';
export { DubboSupport, type DubboContext } from './support';
