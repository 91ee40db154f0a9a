// The attributes of services, references and their methods, and the `dubbo.provider` and `dubbo.consumer` defaults.
import {
  JVM_ONLY,
  NO_THREADS,
  allIgnored,
  choice,
  code,
  codeOrText,
  flag,
  ignored,
  integer,
  list,
  nested,
  parameters,
  port,
  refused,
  size,
  text,
  textOrFlag,
  time,
  type InputOf,
  type ValuesOf,
} from './key-spec';
import { CONNECTION_KEYS, IDENTITY_KEYS, MIGRATION_STEPS, SERVER_KEYS } from './infrastructure-keys';

const NO_AUTH = 'Signed and password authentication of calls is not supported; use `token`, or mutual TLS.';

/** What can be set for a whole interface or for one method, on either side. */
const CALL_KEYS = {
  timeout: time('How long one attempt may take.', { default: '1000', min: 1 }),
  retries: integer('Further attempts after a failure. `0` and `-1` mean none.', {
    default: '2, or 3 with `failback`',
    min: -1,
  }),
  loadbalance: text('The load balancer.', { default: 'random' }),
  actives: integer('The most calls in flight from one consumer to one provider. `0` is no limit.', { default: '0' }),
  forks: integer('How many providers the `forking` cluster calls at once.', { default: '2' }),
  sticky: flag('Keeps to one provider for as long as it is available.', { default: 'false' }),
  cache: choice(['true', 'false', 'lru', 'expiring'], 'Caches results by arguments.', { default: 'false' }),
  cacheSize: integer('The most results that are cached.', { default: '1000', url: 'cache.size', min: 1 }),
  cacheSeconds: integer('How long `expiring` keeps a result.', { default: '180', url: 'cache.seconds', min: 1 }),
  hashNodes: integer("The points of each provider on `consistenthash`'s ring.", {
    default: '160',
    url: 'hash.nodes',
    min: 4,
  }),
  hashArguments: list('The positions of the arguments that it hashes.', { default: '0', url: 'hash.arguments' }),
  validation: textOrFlag('Checks arguments against the contract and its tags.', { default: 'false' }),
  merger: textOrFlag('Combines the results of several groups: `true`, or the name of a merger.'),
  mock: codeOrText('A fallback: `force:` or `fail:`, then `return <value>` or `throw`; or a class.'),
  deprecated: flag('Consumers log a warning when they call it.', { default: 'false' }),
  parameters: parameters('Further URL parameters, such as those of your own extensions.'),
  ...allIgnored('Every call returns a promise.', ['async', 'sent']),
};

const PROVIDER_CALL_KEYS = {
  weight: integer('Its share of the calls.', { default: '100' }),
  executes: integer('The most calls that run at once. `0` is no limit.', { default: '0' }),
  tps: integer('The most calls in one `tps-interval`.', { min: -1 }),
  tpsInterval: time('The period that `tps` counts in.', { default: '60000', url: 'tps.interval', min: 1 }),
};

export const ARGUMENT_KEYS = {
  index: integer('The position of the argument, from 0.'),
  type: text('The Java type of the argument, in place of `index`.'),
  callback: flag('The argument is an object that the provider calls back.', { default: 'false' }),
};

export const METHOD_KEYS = {
  name: text("The method's TypeScript or Java name.", { url: false }),
  ...CALL_KEYS,
  ...PROVIDER_CALL_KEYS,
  return: flag('`false` sends the call without waiting for a reply.', { default: 'true', aliases: ['isReturn'] }),
  oninvoke: code('A function that runs before each call.'),
  onreturn: code('A function that runs after each call that returns.'),
  onthrow: code('A function that runs after each call that fails.'),
  arguments: nested<ValuesOf<typeof ARGUMENT_KEYS>, InputOf<typeof ARGUMENT_KEYS>>(
    'arguments',
    'Settings by argument.',
  ),
  ...allIgnored('Dubbo itself no longer uses it.', ['stat', 'retry', 'reliable']),
};

/** The options of one method of a service or a reference. */
export type MethodAttributes = InputOf<typeof METHOD_KEYS> & { readonly name: string };
export type MethodSettings = ValuesOf<typeof METHOD_KEYS> & { name: string };

const INTERFACE_KEYS = {
  version: text('The version of the service. A reference may give `*`.'),
  group: text('The group of the service. A reference may give several, or `*`.'),
  ...CALL_KEYS,
  cluster: text('How one call is made out of attempts on providers.', { default: 'failover' }),
  registry: list('The ids of the registries to use, or `N/A` for none.', {
    default: 'every default registry',
    url: false,
    aliases: ['registryIds', 'registries'],
  }),
  register: flag('Whether its URL is published in the registries.', { default: 'true' }),
  scope: choice(['local', 'remote', 'none'], 'In process only, over the network only, or not at all.', {
    default: 'both',
  }),
  connections: integer('Connections of its own to each provider. `0` shares them.', { default: '0' }),
  callbacks: integer('The most callback objects on one connection.', {
    default: '1 on a provider, 1000 on a consumer',
  }),
  tag: text("A provider's static tag, or the tag that a consumer asks for.", { url: 'dubbo.tag' }),
  token: textOrFlag('A secret that each call must carry. On a service, `true` makes a random one.', {
    protection: true,
  }),
  serialization: text('The serialization.', { default: 'hessian2' }),
  accesslog: textOrFlag('Logs each call: `true`, or the path of a file.', { default: 'false' }),
  owner: text('Published for people to read.'),
  layer: text('Published for people to read.'),
  preferSerialization: ignored('The one that `serialization` names is always the preferred one.'),
  ...allIgnored('A context has one of these.', ['application', 'module', 'monitor']),
  ...allIgnored('There are no connection events.', ['onconnect', 'ondisconnect', 'stubevent']),
  ...allIgnored(JVM_ONLY, ['proxy', 'local']),
  auth: refused(NO_AUTH),
  authenticator: refused(NO_AUTH),
  username: refused(NO_AUTH),
  password: refused(NO_AUTH),
};

const DECLARATION_KEYS = {
  interfaceName: text('The Java or TypeScript name of the contract.', { url: false, aliases: ['interface'] }),
  descriptor: code('The @bufbuild/protobuf descriptor of a protobuf service.', { url: false }),
  methods: nested<MethodSettings, MethodAttributes>('methods', 'Settings by method.'),
};

const PROVIDER_SIDE_KEYS = {
  ...INTERFACE_KEYS,
  ...PROVIDER_CALL_KEYS,
  protocol: list('The ids or names of the protocols to export on.', {
    default: 'every default protocol',
    url: false,
    aliases: ['protocolIds', 'protocols'],
  }),
  export: flag('`false` keeps it from being exported.', { default: 'true' }),
  delay: time('How long after start-up it is exported.', { default: '0', min: -1 }),
  dynamic: flag('`false` leaves its URL in the registry when the process is gone.', { default: 'true' }),
  warmup: time('The time over which its weight rises after it starts.', { default: '600000' }),
  document: text('Published for people to read.'),
  payload: size('The largest request or reply.', { default: '8MB' }),
  filter: list('Filters to add, or with `-` to remove.', { url: 'service.filter', append: true }),
  listener: list('Export listeners to add, or with `-` to remove.', { url: 'exporter.listener', append: true }),
  stub: ignored("A stub is code, so it is set on the consumer's reference."),
  ...allIgnored(NO_THREADS, ['executor', 'exportAsync']),
  useJavaPackageAsPath: ignored(JVM_ONLY),
};

const CONSUMER_SIDE_KEYS = {
  ...INTERFACE_KEYS,
  protocol: text('Uses only providers of these protocols, separated by commas.'),
  ...CONNECTION_KEYS,
  connectTimeout: time('How long connecting to a provider may take.', { default: '3000', url: 'connect.timeout' }),
  sslEnabled: flag('Connects over TLS.', { default: 'on when `dubbo.ssl` has client files', protection: true }),
  scope: choice(['local', 'remote'], 'In process only, or over the network only.', { default: 'both' }),
  check: flag('Start-up fails when there is no provider.', { default: 'true' }),
  lazy: flag('Connects at the first call.', { default: 'false' }),
  init: flag('`false` is the same as `lazy: true`.', { default: 'true', url: false }),
  injvm: flag("`false` is the same as `scope: 'remote'`.", { default: 'true', url: false }),
  generic: choice(['true', 'false'], 'Gives a `GenericService`, which needs no contract.', { default: 'false' }),
  forceTag: flag('Fails a tagged call rather than send it to an untagged provider.', {
    default: 'false',
    url: 'dubbo.force.tag',
  }),
  failbacktasks: integer('The most calls that `failback` keeps for retrying.', { default: '100' }),
  failbackPeriod: time('The time between its retries.', { default: '5000', url: 'failback.period', min: 1 }),
  broadcastFailPercent: integer('The share of failures at which `broadcast` stops.', {
    default: '100',
    url: 'broadcast.fail.percent',
    max: 100,
  }),
  providedBy: list('The applications that provide it, in place of the mapping in the metadata report.'),
  filter: list('Filters to add, or with `-` to remove.', { url: 'reference.filter', append: true }),
  listener: list('Refer listeners to add, or with `-` to remove.', { url: 'invoker.listener', append: true }),
  router: list('Routers to add, or with `-` to remove.', { append: true }),
  stub: code('A class that is constructed with the proxy and is injected in its place.'),
  client: ignored(JVM_ONLY),
  reconnect: ignored('Connections are always reopened, with backoff.'),
  referAsync: ignored(NO_THREADS),
  migrationStep: choice(MIGRATION_STEPS, "In place of the application's `service-discovery.migration`.", {
    url: 'migration.step',
  }),
  ...allIgnored('There is no mesh mode; give `url`.', ['providerPort', 'providerNamespace', 'unloadClusterRelated']),
};

export const SERVICE_KEYS = {
  id: text('A name for `dubbo.services.<id>` keys.', { url: false }),
  ...DECLARATION_KEYS,
  provider: text('The id of the `dubbo.providers` entry with its defaults.', { url: false, aliases: ['providerIds'] }),
  path: text('Its path in the URL.', { default: 'the interface' }),
  ...PROVIDER_SIDE_KEYS,
};

export const REFERENCE_KEYS = {
  id: text('A name for `dubbo.references.<id>` keys.', { url: false }),
  ...DECLARATION_KEYS,
  consumer: text('The id of the `dubbo.consumers` entry with its defaults.', { url: false }),
  url: text('Providers to call without a registry, separated by `;`.', { url: false }),
  ...CONSUMER_SIDE_KEYS,
  services: ignored('Dubbo replaced it with `provided-by`.'),
};

export const PROVIDER_KEYS = {
  ...IDENTITY_KEYS,
  ...SERVER_KEYS,
  ...PROVIDER_SIDE_KEYS,
  host: text('The host of protocols that have none.', { url: false }),
  port: port('The port of protocols that have none.', { url: false, min: -1 }),
  rpcContext: flag('`false` turns `RpcContext.current()` off, which is faster.', { default: 'true' }),
  wait: ignored('Use `dubbo.service.shutdown.wait`.'),
  ...allIgnored(NO_THREADS, ['threadname', 'exportThreadNum', 'exportBackground']),
};

export const CONSUMER_KEYS = {
  ...IDENTITY_KEYS,
  ...CONSUMER_SIDE_KEYS,
  propagate: list('The attachments that a service passes on to the calls that it makes.'),
  shareconnections: integer('How many connections to one provider the references share.', { default: '1', min: 1 }),
  ...allIgnored(NO_THREADS, ['threadpool', 'corethreads', 'threads', 'queues', 'referThreadNum', 'referBackground']),
  urlMergeProcessor: ignored(JVM_ONLY),
  meshEnable: ignored('There is no mesh mode; give `url`.'),
};

/** What `@Service` and `ServiceConfig` take. Any text may have `${key:default}` placeholders. */
export type ServiceAttributes = InputOf<typeof SERVICE_KEYS>;
/** What `@Reference` and `ReferenceConfig` take. Any text may have `${key:default}` placeholders. */
export type ReferenceAttributes = InputOf<typeof REFERENCE_KEYS>;
/** Attributes after `normalizeAttributes`. */
export type ServiceSettings = ValuesOf<typeof SERVICE_KEYS>;
export type ReferenceSettings = ValuesOf<typeof REFERENCE_KEYS>;
