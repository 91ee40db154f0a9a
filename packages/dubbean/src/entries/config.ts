export {
  ApplicationConfig,
  ConfigCenterConfig,
  ConsumerConfig,
  MetadataReportConfig,
  MetricsConfig,
  ModuleConfig,
  MonitorConfig,
  ProtocolConfig,
  ProviderConfig,
  RegistryConfig,
  SslConfig,
  TracingConfig,
} from '@dubbean/rpc';
export type { MethodAttributes, ReferenceAttributes, ServiceAttributes } from '@dubbean/rpc';
