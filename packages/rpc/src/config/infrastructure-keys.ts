// The keys of the application and of what it connects to.
import {
  JVM_ONLY,
  NO_CONSOLE,
  NO_THREADS,
  allIgnored,
  choice,
  flag,
  ignored,
  integer,
  list,
  parameters,
  port,
  refused,
  size,
  text,
  textOrFlag,
  time,
} from './key-spec';

const PUBLISHED = 'Published for people to read.';
const REGISTER_MODES = ['all', 'interface', 'instance'] as const;
export const MIGRATION_STEPS = ['APPLICATION_FIRST', 'FORCE_INTERFACE', 'FORCE_APPLICATION'] as const;
const SDK_OWNS_IT = "The application's OpenTelemetry SDK samples, propagates and exports.";

export const IDENTITY_KEYS = {
  id: text('The name by which services and references choose it.', { url: false }),
  default: flag('Whether it is used by those that choose none.', {
    default: 'true',
    url: false,
    aliases: ['isDefault'],
  }),
};

export const APPLICATION_KEYS = {
  id: text('The name of its bean.', { url: false }),
  name: text('The name of the application.', { default: '`spring.application.name`, or else dubbean', url: false }),
  version: text(PUBLISHED),
  owner: text(PUBLISHED),
  organization: text(PUBLISHED),
  architecture: text(PUBLISHED),
  environment: text(PUBLISHED),
  parameters: parameters('Parameters for the URL of every service and reference.'),
  registry: list('The ids of the registries for those that choose none.', { url: false, aliases: ['registryIds'] }),
  protocol: text('The protocol of the instance that application-level discovery registers.'),
  registerMode: choice(REGISTER_MODES, 'Registers by interface, by application instance or both.', { default: 'all' }),
  registerConsumer: flag('Whether consumers are published in the registries.', { default: 'true, but false on Nacos' }),
  'serviceDiscovery.migration': choice(MIGRATION_STEPS, 'The levels at which a consumer looks for providers.', {
    default: 'APPLICATION_FIRST',
    aliases: ['migration.step'],
  }),
  metadataType: choice(['local', 'remote'], "Where consumers read the instance's metadata.", { default: 'local' }),
  metadataServiceProtocol: text('The protocol that the metadata service is exported on.'),
  metadataServicePort: ignored('The metadata service shares the port of a service.'),
  enableFileCache: flag('Saves the last known providers in a file.', { default: 'true' }),
  enableEmptyProtection: flag('Keeps the last providers when a registry lists none.', { default: 'false' }),
  shutwait: time('The same as `dubbo.service.shutdown.wait`.', { url: false }),
  qosEnable: flag('Opens the operations endpoint.', { default: 'false' }),
  qosHost: text('The address that it listens on.', { default: '127.0.0.1, or all with `qos-accept-foreign-ip`' }),
  qosPort: port('Its port.', { default: '22222' }),
  qosCheck: flag('Start-up fails when the port is taken.', { default: 'true' }),
  qosAcceptForeignIp: flag('Lets other hosts read the probes and the metrics.', { default: 'false' }),
  qosAcceptForeignIpWhitelist: list('Addresses and subnets that may read the probes and the metrics.'),
  ...allIgnored('Other hosts can only ever read the probes and the metrics.', [
    'qosAnonymousAccessPermissionLevel',
    'qosAnonymousAllowCommands',
  ]),
  ...allIgnored('Probes have no extensions.', ['livenessProbe', 'readinessProbe', 'startupProbe']),
  logger: ignored('Logs go through pino; give `bootstrap` a `logger`.'),
  ...allIgnored('No class is ever loaded by a name from the wire.', [
    'serializeCheckStatus',
    'checkSerializable',
    'autoTrustSerializeClass',
    'trustSerializeClassLevel',
  ]),
  ...allIgnored('Metadata is published at once.', ['metadata.delay', 'metadata.publish.delay', 'mappingRetryInterval']),
  ...allIgnored(JVM_ONLY, ['compiler', 'dumpDirectory', 'dumpEnable', 'repository', 'hostname', 'onlyUseMetadataV2']),
  ...allIgnored('A context has one of these.', ['default', 'monitor']),
  executorManagementMode: ignored(NO_THREADS),
};

export const MODULE_KEYS = {
  id: text('The name of its bean.', { url: false }),
  name: text(PUBLISHED, { url: 'module' }),
  version: text(PUBLISHED, { url: 'module.version' }),
  owner: text(PUBLISHED, { url: 'module.owner' }),
  organization: text(PUBLISHED, { url: 'module.organization' }),
  ...allIgnored('A context has one of these.', ['default', 'monitor', 'registry']),
  ...allIgnored(NO_THREADS, ['background', 'referAsync', 'referThreadNum', 'exportAsync', 'exportThreadNum']),
  checkReferenceTimeout: ignored('References are checked as soon as their providers are known.'),
};

const BACKEND_KEYS = {
  ...IDENTITY_KEYS,
  address: text(
    '`zookeeper://a:2181`, `nacos://a:8848` or `memory://name`, with further servers after commas; or `N/A`.',
    {
      url: false,
    },
  ),
  protocol: text('The scheme of an address that has none.', { default: 'zookeeper', url: false }),
  port: port('The port of an address that has none.', { default: '2181 or 8848', url: false }),
  username: text('The user name.', { url: false, protection: true }),
  password: text('The password.', { url: false, protection: true }),
  group: text("ZooKeeper's root node, or the Nacos group.", { default: 'dubbo or DEFAULT_GROUP' }),
  namespace: text('The Nacos namespace.'),
  timeout: time('How long connecting and each request may take.', { default: '5000', min: 1 }),
  check: flag('Start-up fails when it cannot be reached.', { default: 'true' }),
  parameters: parameters('Further parameters of its address.'),
};

export const REGISTRY_KEYS = {
  ...BACKEND_KEYS,
  session: time("ZooKeeper's session timeout.", { default: '60000', min: 1 }),
  register: flag('Whether anything is published in it.', { default: 'true' }),
  subscribe: flag('Whether references look in it.', { default: 'true' }),
  dynamic: flag('`false` leaves URLs in it when the process is gone.', { default: 'true' }),
  simplified: flag('Publishes only the parameters that consumers need.', { default: 'false' }),
  extraKeys: list('Parameters that `simplified` keeps too.'),
  registerMode: choice(REGISTER_MODES, "In place of the application's.", { default: 'all' }),
  enableEmptyProtection: flag("In place of the application's.", { default: 'false' }),
  file: text('The file that the last known providers are saved in.'),
  recoveryGrace: time('How long connected providers are kept when they are missing after an outage.', {
    default: '90000',
  }),
  useAsConfigCenter: flag('It is the config center when none is configured.', { default: 'true', url: false }),
  useAsMetadataCenter: flag('It is the metadata report when none is configured.', { default: 'true' }),
  preferred: flag('A reference with several registries tries this one first.', { default: 'false' }),
  zone: text('A reference with several registries prefers the one whose zone the call names.'),
  weight: integer('Its share of the calls among several registries.', { default: '100' }),
  accepts: list('The only protocols that are published in it.'),
  ...allIgnored(JVM_ONLY, ['client', 'server', 'transporter', 'cluster', 'version']),
  wait: ignored('Use `dubbo.service.shutdown.wait`.'),
  secure: refused('TLS to a registry is not supported.'),
};

export const CONFIG_CENTER_KEYS = {
  ...BACKEND_KEYS,
  group: text('The group of the global properties.', { default: 'dubbo' }),
  namespace: text("ZooKeeper's root node, or the Nacos namespace.", { default: 'dubbo or public' }),
  configFile: text('The key of the global properties.', { default: 'dubbo.properties' }),
  appConfigFile: text("The key of the application's properties.", { default: '`config-file`' }),
  highestPriority: ignored('As in Dubbo 3, the config center always ranks below variables and above files.'),
  ...allIgnored(JVM_ONLY, ['cluster', 'includeSpringEnv']),
};

export const METADATA_REPORT_KEYS = {
  ...BACKEND_KEYS,
  reportDefinition: flag('Publishes service definitions.', { default: 'true' }),
  ...allIgnored('Metadata is written at once, and again after a reconnect.', [
    'retryTimes',
    'retryPeriod',
    'cycleReport',
    'syncReport',
    'reportMetadata',
    'file',
  ]),
  ...allIgnored('Each metadata report serves every registry.', ['cluster', 'registry']),
};

/** The settings of either end of a connection. For a limit, 0 is none. */
export const CONNECTION_KEYS = {
  payload: size('The largest request or reply.', { default: '8MB' }),
  maxDepth: integer('How deeply a value may nest.', { default: '1000' }),
  maxCalls: integer('The most calls in flight.', { default: '10000 a port, 100000 a connection' }),
  maxBufferedBytes: size('The most data that waits to be sent or handled.', { default: '128MB' }),
  streamBuffer: size('The most unread data of one Triple stream.', { default: '1MB' }),
  compressor: choice(['identity', 'gzip'], 'How Triple compresses what it sends.', { default: 'identity' }),
  frameTimeout: time('How long a peer may take to finish a frame.', { default: '30000' }),
  heartbeat: time('The silence after which a heartbeat is sent.', { default: '60000' }),
  heartbeatTimeout: time('The silence after which a connection is closed.', {
    default: 'three heartbeats',
    url: 'heartbeat.timeout',
  }),
};

/** What `dubbo.protocol` has, and `dubbo.provider` can give a default for. */
export const SERVER_KEYS = {
  accepts: integer('The most connections.', { default: '10000' }),
  ...CONNECTION_KEYS,
  contextpath: text("What each service's path starts with.", { url: false }),
  ...allIgnored(NO_THREADS, ['threadpool', 'threads', 'iothreads', 'alive', 'queues', 'dispatcher']),
  ...allIgnored(JVM_ONLY, ['codec', 'charset', 'buffer', 'transporter', 'exchanger', 'networker', 'server', 'client']),
  ...allIgnored(NO_CONSOLE, ['telnet', 'prompt', 'status']),
};

export const PROTOCOL_KEYS = {
  ...IDENTITY_KEYS,
  name: text('`dubbo`, `tri`, or the name of a `Protocol` extension.', { default: 'dubbo', url: false }),
  host: text('The address that is bound and advertised.', {
    default: "all, advertising the machine's own",
    url: false,
  }),
  port: port('`-1` is the first free one from the default, and `0` any.', {
    default: '20880 or 50051',
    url: false,
    min: -1,
  }),
  ...SERVER_KEYS,
  serialization: text('The serialization.', { default: 'hessian2' }),
  sslEnabled: flag('Serves over TLS, with the files of `dubbo.ssl`.', {
    default: 'on when those are set',
    protection: true,
  }),
  register: flag('Whether its URLs are published in the registries.', { default: 'true' }),
  accesslog: textOrFlag('Logs each call: `true`, or the path of a file.', { default: 'false' }),
  parameters: parameters("Further parameters of its services' URLs."),
  preferSerialization: ignored('The one that `serialization` names is always the preferred one.'),
  ...allIgnored(NO_THREADS, ['corethreads', 'threadPoolExhaustedListeners']),
  ...allIgnored(JVM_ONLY, ['keepAlive', 'optimizer', 'extension', 'jsonCheckLevel', 'noInterfaceSupport']),
  ...allIgnored('Each protocol needs a port of its own.', ['extProtocol', 'preferredProtocol']),
  'triple.http3.enabled': refused('HTTP/3 is not supported.'),
  'triple.websocket.enabled': refused('WebSocket is not supported.'),
  'triple.rest': refused('REST is not supported.', { tree: true }),
  triple: ignored("It tunes Java's HTTP server.", { tree: true }),
};

export const SSL_KEYS = {
  id: text('The name of its bean.', { url: false }),
  serverKeyCertChainPath: text("The server's certificate chain, as a PEM file."),
  serverPrivateKeyPath: text("The server's private key."),
  serverKeyPassword: text('The password of that key.'),
  serverTrustCertCollectionPath: text("The authorities of clients' certificates. With it, clients must have one."),
  clientKeyCertChainPath: text("The client's certificate chain."),
  clientPrivateKeyPath: text("The client's private key."),
  clientKeyPassword: text('The password of that key.'),
  clientTrustCertCollectionPath: text("The authorities of servers' certificates."),
  verifyHostname: flag("A provider's certificate must name its host.", { default: 'true' }),
  caAddress: refused('Certificates from a Dubbo certificate authority are not supported.'),
  caCertPath: refused('Certificates from a Dubbo certificate authority are not supported.'),
  oidcTokenPath: refused('Certificates from a Dubbo certificate authority are not supported.'),
  envType: refused('Certificates from a Dubbo certificate authority are not supported.'),
};

export const METRICS_KEYS = {
  id: text('The name of its bean.', { url: false }),
  enabled: flag('Counts and times calls.', { default: 'on with QoS or any `dubbo.metrics` key', aliases: ['enable'] }),
  protocol: choice(['prometheus', 'disabled'], 'The format.', { default: 'prometheus' }),
  'histogram.enabled': flag('Adds histograms of response times.', { default: 'false' }),
  'histogram.bucketsMs': list('Their bounds, in milliseconds.', { default: '100,300,500,1000,3000,5000,10000' }),
  ...allIgnored(
    'Prometheus computes rates and quantiles from the counters and histograms.',
    ['aggregation', 'histogram'],
    {
      tree: true,
    },
  ),
  prometheus: ignored('Prometheus reads `/metrics` on the QoS port.', { tree: true }),
  ...allIgnored('Only calls and providers are measured.', [
    'enableJvm',
    'enableThreadpool',
    'enableRegistry',
    'enableMetadata',
    'enableNetty',
    'enableRpc',
    'rpcLevel',
  ]),
  ...allIgnored(JVM_ONLY, [
    'exportMetricsService',
    'exportServiceProtocol',
    'exportServicePort',
    'enableMetricsInit',
    'enableCollectorSync',
    'collectorSyncPeriod',
    'useGlobalRegistry',
  ]),
};

export const TRACING_KEYS = {
  id: text('The name of its bean.', { url: false }),
  enabled: flag('Makes OpenTelemetry spans of calls.', { default: 'on when an SDK is registered' }),
  ...allIgnored(SDK_OWNS_IT, ['sampling', 'propagation', 'baggage', 'tracingExporter'], { tree: true }),
};

export const MONITOR_KEYS = {
  id: text('The name of its bean.', { url: false }),
  address: text('The address of a `MonitorService`.'),
  protocol: text('`registry` finds the `MonitorService` in the registries.'),
  group: text('Its group.'),
  version: text('Its version.'),
  interval: time('The time between reports.', { default: '60000', min: 1 }),
  parameters: parameters('Further parameters of the reference to it.'),
  default: ignored('A context has one of these.'),
  username: refused('A monitor cannot be given credentials.'),
  password: refused('A monitor cannot be given credentials.'),
};

/** The keys that are directly under `dubbo`. */
export const GENERAL_KEYS = {
  'scan.basePackages': list('Folders to scan for services, relative to `configDir` or to the application class.'),
  'service.shutdown.wait': time('How long all of shutting down may take.', { default: '25000' }),
  'service.shutdown.wait.seconds': integer('The same, in seconds.'),
  'service.shutdown.grace': time('How long a provider keeps serving after it has unregistered.', { default: '2000' }),
  'network.interface.preferred': list('The network interfaces or subnets (`10.0.0.0/8`) to advertise an address of.'),
  'network.interface.ignored': list('Those never to advertise. Names are regular expressions.'),
  labels: parameters("Parameters for every service's URL, as `a=1;b=2`."),
  ...allIgnored('Files are read from `configDir`.', ['properties.file', 'resolve.file', 'migration.file']),
  'env.keys': ignored('Use `dubbo.labels` with placeholders.'),
  'config.multiple': ignored('Plural keys are always read.'),
  ...allIgnored('There is one way to merge configuration.', [
    'config.mode',
    'config.override',
    'config.ignoreDuplicatedInterface',
  ]),
  ...allIgnored('`bootstrap` decides that.', ['enabled', 'shutdown.hook', 'shutdownHook.listenIgnore', 'container']),
  ...allIgnored(
    JVM_ONLY,
    ['security.serialize', 'hessian', 'jsonFramework', 'jstackDump', 'mapping.cache', 'meta.cache', 'rpc'],
    {
      tree: true,
    },
  ),
};
