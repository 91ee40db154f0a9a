export * from './config';
export {
  ReferenceConfig,
  ServiceConfig,
  type ReferenceConfigOptions,
  type ServiceConfigOptions,
} from '@dubbean/dubbean';
export {
  DubboUrl,
  ExtensionLoader,
  type Cluster,
  type ConfigStore,
  type Directory,
  type Exporter,
  type ExporterListener,
  type Filter,
  type Invocation,
  type Invoker,
  type InvokerListener,
  type LoadBalance,
  type Merger,
  type Protocol,
  type ProtocolServer,
  type Registry,
  type RegistryConnection,
  type RegistryListener,
  type RemoteInvoker,
  type Result,
  type Router,
  type Subscription,
} from '@dubbean/rpc';
export type { Contract, ContractMethod, Serialization } from '@dubbean/types';
