export * from './container';
export {
  bootstrap,
  type ApplicationContext,
  type ApplicationContextInitializer,
  type BootstrapOptions,
} from '@dubbean/dubbean';
export {
  Activate,
  Adaptive,
  DiscoveryClient,
  DubboComponentScan,
  DubboReference,
  DubboService,
  EnableDubbo,
  EnableDubboConfig,
  EnableDubboConfigBinding,
  EnableDubboReferenceScan,
  Extension,
  ImportResource,
  Reference,
  ReferenceBeanCreatedEvent,
  Service,
  ServiceBeanExportedEvent,
  Wrapper,
  type CloudInstance,
  type DubboConfigBeanCustomizer,
  type ReferenceBean,
  type ServiceBean,
} from '@dubbean/dubbo';
export {
  DubboOperations,
  RpcContext,
  RpcError,
  type CallOptions,
  type GenericService,
  type Health,
  type Listing,
  type ReferenceAttributes,
  type RpcErrorCode,
  type ServiceAttributes,
  type ServiceContext,
} from '@dubbean/rpc';
export { DubbeanError, RemoteError, type BeanIndex } from '@dubbean/types';
