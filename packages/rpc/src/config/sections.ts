import { CONSUMER_KEYS, PROVIDER_KEYS } from './call-keys';
import {
  APPLICATION_KEYS,
  CONFIG_CENTER_KEYS,
  METADATA_REPORT_KEYS,
  METRICS_KEYS,
  MODULE_KEYS,
  MONITOR_KEYS,
  PROTOCOL_KEYS,
  REGISTRY_KEYS,
  SSL_KEYS,
  TRACING_KEYS,
} from './infrastructure-keys';
import type { InputOf, KeyTable, ValuesOf } from './key-spec';

type ConfigClass<Table extends KeyTable> = new (values?: InputOf<Table>) => ValuesOf<Table>;

function configWith<Table extends KeyTable>(): ConfigClass<Table> {
  return class {
    constructor(values: InputOf<Table> = {}) {
      for (const [name, value] of Object.entries(values)) {
        Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
      }
    }
  };
}

/** `dubbo.application.*` */
export class ApplicationConfig extends configWith<typeof APPLICATION_KEYS>() {}
/** `dubbo.module.*` */
export class ModuleConfig extends configWith<typeof MODULE_KEYS>() {}
/** `dubbo.registry.*` and `dubbo.registries.<id>.*` */
export class RegistryConfig extends configWith<typeof REGISTRY_KEYS>() {}
/** `dubbo.protocol.*` and `dubbo.protocols.<id>.*` */
export class ProtocolConfig extends configWith<typeof PROTOCOL_KEYS>() {}
/** `dubbo.provider.*`: the defaults of services. */
export class ProviderConfig extends configWith<typeof PROVIDER_KEYS>() {}
/** `dubbo.consumer.*`: the defaults of references. */
export class ConsumerConfig extends configWith<typeof CONSUMER_KEYS>() {}
/** `dubbo.config-center.*` */
export class ConfigCenterConfig extends configWith<typeof CONFIG_CENTER_KEYS>() {}
/** `dubbo.metadata-report.*` */
export class MetadataReportConfig extends configWith<typeof METADATA_REPORT_KEYS>() {}
/** `dubbo.metrics.*` */
export class MetricsConfig extends configWith<typeof METRICS_KEYS>() {}
/** `dubbo.tracing.*` */
export class TracingConfig extends configWith<typeof TRACING_KEYS>() {}
/** `dubbo.monitor.*` */
export class MonitorConfig extends configWith<typeof MONITOR_KEYS>() {}
/** `dubbo.ssl.*` */
export class SslConfig extends configWith<typeof SSL_KEYS>() {}

/** An application's config objects. */
export interface DubboConfigs {
  readonly application: ApplicationConfig;
  readonly module: ModuleConfig | undefined;
  readonly registries: readonly RegistryConfig[];
  readonly protocols: readonly ProtocolConfig[];
  readonly providers: readonly ProviderConfig[];
  readonly consumers: readonly ConsumerConfig[];
  readonly configCenters: readonly ConfigCenterConfig[];
  readonly metadataReports: readonly MetadataReportConfig[];
  readonly metrics: MetricsConfig | undefined;
  readonly tracing: TracingConfig | undefined;
  readonly monitor: MonitorConfig | undefined;
  readonly ssl: SslConfig | undefined;
}

/** One kind of config object. */
export interface Section {
  /** As in `dubbo.<name>.address` and `<dubbo:name>`. */
  readonly name: string;
  /** As in `dubbo.<plural>.<id>.address`. */
  readonly plural: string;
  readonly className: string;
  readonly configClass: new () => object;
  readonly keys: KeyTable;
  readonly field: keyof DubboConfigs;
  /** An application may have more than one. */
  readonly several: boolean;
}

function section(
  name: string,
  plural: string,
  field: keyof DubboConfigs,
  configClass: new () => object,
  keys: KeyTable,
): Section {
  // Class names don't survive minifying.
  const className = `${name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())}Config`;
  return { name, plural, field, configClass, className, keys, several: field !== name };
}

export const SECTIONS: readonly Section[] = [
  section('application', 'applications', 'application', ApplicationConfig, APPLICATION_KEYS),
  section('module', 'modules', 'module', ModuleConfig, MODULE_KEYS),
  section('registry', 'registries', 'registries', RegistryConfig, REGISTRY_KEYS),
  section('protocol', 'protocols', 'protocols', ProtocolConfig, PROTOCOL_KEYS),
  section('provider', 'providers', 'providers', ProviderConfig, PROVIDER_KEYS),
  section('consumer', 'consumers', 'consumers', ConsumerConfig, CONSUMER_KEYS),
  section('config-center', 'config-centers', 'configCenters', ConfigCenterConfig, CONFIG_CENTER_KEYS),
  section('metadata-report', 'metadata-reports', 'metadataReports', MetadataReportConfig, METADATA_REPORT_KEYS),
  section('ssl', 'ssls', 'ssl', SslConfig, SSL_KEYS),
  section('metrics', 'metricses', 'metrics', MetricsConfig, METRICS_KEYS),
  section('tracing', 'tracings', 'tracing', TracingConfig, TRACING_KEYS),
  section('monitor', 'monitors', 'monitor', MonitorConfig, MONITOR_KEYS),
];
