import { DubbeanError, messageOf } from '@dubbean/types';
import { createProviderChain, watchProviderOverrides } from '../chain';
import type { RpcHost } from '../host';
import type { Invoker } from '../invoker';
import type { EndpointPlan, ServicePlan } from '../plans';
import type { Exporter, ProtocolServer } from '../protocol';
import type { Publication, Registries, Subscription } from '../registry';
import { DubboUrl } from '../url';
import { identityParameters } from './identity';
import type { Servers } from './servers';

/** The object that answers a service's calls. */
export interface ServiceTarget {
  /** What errors call it. */
  readonly name: string;
  get(): object;
  /** Throws while `get` has nothing to give. */
  readonly assertReady?: (() => unknown) | undefined;
  /** Runs around each call. */
  readonly around?: (<T>(call: () => T) => T) | undefined;
}

/** A server's own limits, which mean nothing to its consumers. */
const SERVER_ONLY = /^(max-.*|frame-timeout|accepts)$/;
const ANY_HOST = new Set(['0.0.0.0', '::']);

/** The service on one server. */
interface Listening {
  readonly server: ProtocolServer;
  readonly bindHost: string;
  invoker: Invoker;
  exporter: Exporter;
  overrides?: Subscription;
  publications: Publication[];
}

/** One implementation of a contract under one group and version: callable in process, served, and registered. */
export class Service {
  /** How references in the same application see it. */
  readonly localUrl: DubboUrl;
  readonly #host: RpcHost;
  readonly #servers: Servers;
  readonly #registries: Registries;
  readonly #target: ServiceTarget;
  readonly #listening: Listening[] = [];
  #local: Promise<Invoker> | undefined;
  #online = false;
  #stopped = false;
  /** Changes to the registrations run one after another, so the last one asked for is the one that holds. */
  #changes: Promise<unknown> = Promise.resolve();

  constructor(
    readonly plan: ServicePlan,
    target: ServiceTarget,
    runtime: RpcHost & { readonly servers: Servers; readonly registries: Registries },
  ) {
    this.#host = runtime;
    this.#servers = runtime.servers;
    this.#registries = runtime.registries;
    this.#target = target;
    this.localUrl = new DubboUrl({
      protocol: 'injvm',
      host: '127.0.0.1',
      path: plan.parameters['path'] ?? plan.contract.javaName,
      parameters: {
        ...identityParameters(plan.contract),
        ...plan.parameters,
        path: undefined,
      },
    });
  }

  get name(): string {
    return this.#target.name;
  }

  /** Whether references in the same application may call it in process. */
  get local(): boolean {
    return this.#reaches('local');
  }

  get remote(): boolean {
    return this.#reaches('remote');
  }

  /** Whether it is served, and registered if it should be. */
  get online(): boolean {
    return this.#online;
  }

  /** The addresses that it is served at, as they are advertised. */
  get urls(): DubboUrl[] {
    return this.#listening.map(({ invoker }) => invoker.url);
  }

  /** The same at the addresses that this process reaches it by, which a port mapping doesn't change. */
  get directUrls(): DubboUrl[] {
    return this.#listening.map(({ invoker, server, bindHost }) =>
      invoker.url.with({ host: ANY_HOST.has(bindHost) ? '127.0.0.1' : bindHost, port: server.port }),
    );
  }

  /** The registries that list it, or will. */
  get registries(): DubboUrl[] {
    return this.plan.endpoints.flatMap((endpoint) => this.#registriesOf(this.#urlOn(endpoint, 0)));
  }

  assertReady(): void {
    this.#target.assertReady?.();
  }

  localInvoker(): Promise<Invoker> {
    this.#local ??= this.#chain(this.localUrl).catch((error: unknown) => {
      this.#local = undefined;
      throw error;
    });
    return this.#local;
  }

  /** Starts to serve it on each of its protocols. Nobody is told yet. */
  async listen(): Promise<void> {
    for (const endpoint of this.#usableEndpoints()) {
      // A port that was opened after the others had closed would stay open.
      if (this.#stopped) return;
      const { server, advertisedPort } = await this.#servers.open(endpoint);
      const url = this.#urlOn(endpoint, advertisedPort);
      const invoker = await this.#chain(url);
      if (this.#stopped) return;
      const listening: Listening = {
        server,
        bindHost: endpoint.bindHost,
        invoker,
        exporter: server.export(invoker),
        publications: [],
      };
      this.#listening.push(listening);
      listening.overrides = await this.#followOverrides(listening);
      if (this.#stopped) return listening.overrides.close();
      await this.#tellListeners('exported', invoker);
    }
  }

  register(): Promise<void> {
    return this.#change(async () => {
      if (this.#online || this.#stopped) return;
      for (const listening of this.#listening) {
        for (const registry of this.#registriesOf(listening.invoker.url).slice(listening.publications.length)) {
          listening.publications.push(
            await this.#registries.publish(registry, listening.invoker.url, this.plan.contract),
          );
        }
      }
      this.#online = true;
    });
  }

  /** Takes it out of the registries. It is still served. */
  unregister(): Promise<void> {
    return this.#change(async () => {
      this.#online = false;
      const publications = this.#listening.flatMap((listening) => listening.publications.splice(0));
      await Promise.all(publications.map((publication) => publication.withdraw()));
    });
  }

  /** From now on it is never registered again. */
  retire(): Promise<void> {
    this.#stopped = true;
    return this.unregister();
  }

  async stopListening(): Promise<void> {
    this.#stopped = true;
    for (const { exporter, overrides, invoker } of this.#listening.splice(0)) {
      overrides?.close();
      exporter.unexport();
      await this.#tellListeners('unexported', invoker);
    }
  }

  /** dubbo:// can't carry protobuf messages, so a protobuf service is served on the other protocols. */
  #usableEndpoints(): readonly EndpointPlan[] {
    const { contract, endpoints, location } = this.plan;
    if (!contract.methods.some(({ returns }) => returns.kind === 'protobuf')) return endpoints;
    const usable = endpoints.filter(({ protocol }) => protocol !== 'dubbo');
    if (usable.length > 0 || endpoints.length === 0) return usable;
    throw new DubbeanError('BAD_CONFIG_VALUE', `${this.name} is a protobuf service, which dubbo:// can't serve.`, {
      location,
      fix: 'set dubbo.protocol.name to tri, or add tri under dubbo.protocols.',
    });
  }

  #reaches(scope: 'local' | 'remote'): boolean {
    return this.localUrl.getBoolean('export', true) && (this.localUrl.get('scope') ?? scope) === scope;
  }

  #registriesOf(url: DubboUrl): DubboUrl[] {
    const accepts = (protocols: readonly string[]): boolean =>
      protocols.length === 0 || protocols.includes(url.protocol);
    return url.getBoolean('register', true)
      ? this.plan.registries.filter((registry) => accepts(registry.getList('accepts')))
      : [];
  }

  #change(step: () => Promise<void>): Promise<void> {
    const change = this.#changes.then(step);
    this.#changes = change.catch(() => undefined);
    return change;
  }

  #chain(url: DubboUrl): Promise<Invoker> {
    return createProviderChain(this.#host, url, this.plan.contract, () => this.#target.get(), this.#target.around);
  }

  #urlOn(endpoint: EndpointPlan, port: number): DubboUrl {
    const shared = Object.entries(endpoint.parameters).filter(([key]) => !SERVER_ONLY.test(key));
    const parameters = { ...Object.fromEntries(shared), ...this.localUrl.parameters };
    const serialization = parameters['serialization'] ?? 'hessian2';
    return this.localUrl.with({
      protocol: endpoint.protocol,
      host: endpoint.advertisedHost,
      port,
      // Without both keys, Java 3.2 would choose fastjson2. Warm-up counts from `timestamp`.
      parameters: {
        ...parameters,
        serialization,
        'prefer.serialization': serialization,
        timestamp: String(Date.now()),
      },
    });
  }

  #followOverrides(listening: Listening): Promise<Subscription> {
    const { url } = listening.invoker;
    const onChange = (changed: DubboUrl): void => {
      this.#change(() => this.#reexport(listening, changed)).catch((error: unknown) => {
        this.#host.logger.warn(`An override of ${url.serviceKey} was not applied: ${messageOf(error)}`);
      });
    };
    return watchProviderOverrides(
      this.#host,
      url,
      onChange,
      this.#registriesOf(url).map(
        (registry) => (listener) => this.#registries.watchOverrideUrls(registry, url, listener),
      ),
    );
  }

  async #reexport(listening: Listening, url: DubboUrl): Promise<void> {
    const invoker = await this.#chain(url);
    if (this.#stopped) return;
    listening.exporter.unexport();
    listening.invoker = invoker;
    listening.exporter = listening.server.export(invoker);
    await Promise.all(listening.publications.map((publication) => publication.update(url)));
  }

  async #tellListeners(event: 'exported' | 'unexported', invoker: Invoker): Promise<void> {
    const loader = this.#host.extensions.of('ExporterListener');
    for (const listener of await loader.getActivateExtensions(invoker.url, 'exporter.listener', 'provider')) {
      // It may be async, and a rejection that nobody handles would end the process.
      new Promise((resolve) => resolve(listener[event]?.(invoker))).catch((error: unknown) =>
        this.#host.logger.warn({ err: error }, `An ExporterListener of ${invoker.url.serviceKey} failed.`),
      );
    }
  }
}
