import type { DubboUrl } from '../url';

export interface Subscription {
  close(): void;
}

export type RegistryCategory = 'providers' | 'configurators' | 'routers';

/**
 * Is given the whole current list of one category. An entry that hasn't changed is the same object as before.
 * Providers may be of any version and group; the consumer picks. An empty list is true: a failed read reports nothing.
 */
export interface RegistryListener {
  (category: RegistryCategory, urls: readonly DubboUrl[]): void;
  /** Whether a provider that it was given can be called now. After an outage, such a one outlives its entry a while. */
  isConnected?(provider: DubboUrl): boolean;
}

/** A config center: text by key and group. */
export interface ConfigStore {
  get(key: string, group: string): Promise<string | undefined>;
  /** Writes an entry or, with undefined, removes it. A store may be read-only. */
  set?(key: string, group: string, text: string | undefined): Promise<void>;
  /** Calls `listener` with the current text, then resolves, then calls it on every change. Undefined is no entry. */
  watch(key: string, group: string, listener: (text: string | undefined) => void): Promise<Subscription>;
}

/** An application instance, for Dubbo 3's application-level discovery. */
export interface ServiceInstance {
  readonly application: string;
  readonly host: string;
  readonly port: number;
  readonly metadata: Readonly<Record<string, string>>;
  /** For Spring Cloud's load balancing, where the registry keeps them. Dubbo uses neither. */
  readonly weight?: number | undefined;
  readonly cluster?: string | undefined;
}

export interface InstanceStore {
  /** Registers the instance, or replaces the one with the same application, host and port. */
  register(instance: ServiceInstance): Promise<void>;
  unregister(instance: ServiceInstance): Promise<void>;
  /** Calls `listener` with the current instances, then resolves, then calls it on every change. */
  watch(application: string, listener: (instances: readonly ServiceInstance[]) => void): Promise<Subscription>;
  /** The names that instances are registered under. */
  applications?(): Promise<string[]>;
}

/** A metadata report. Documents are JSON text in Java Dubbo's formats. */
export interface MetadataStore {
  /** Adds the application to those that provide this interface. It is safe when several do so at once. */
  addMapping(interfaceName: string, application: string): Promise<void>;
  /** Calls `listener` with the current applications, then resolves, then calls it on every change. */
  watchMapping(interfaceName: string, listener: (applications: readonly string[]) => void): Promise<Subscription>;
  putApplicationMetadata(application: string, revision: string, json: string): Promise<void>;
  getApplicationMetadata(application: string, revision: string): Promise<string | undefined>;
  /** `provider` says which interface, version, group and application. */
  putServiceDefinition(provider: DubboUrl, json: string): Promise<void>;
  getServiceDefinition(provider: DubboUrl): Promise<string | undefined>;
}

/** Everything that a registry holds, for people to look at. */
export interface RegistryListing {
  readonly providers: readonly DubboUrl[];
  readonly consumers: readonly DubboUrl[];
  readonly instances: readonly ServiceInstance[];
}

/**
 * An open registry. What is registered or watched stays so across reconnects until it is undone. With `check=false`
 * on its URL, registering and watching resolve also while the server is away, and take effect when it is back.
 */
export interface RegistryConnection {
  /** Publishes a provider's URL or, if its protocol is `consumer`, a consumer's. */
  register(url: DubboUrl): Promise<void>;
  unregister(url: DubboUrl): Promise<void>;
  /** Calls `listener` with the current lists for the consumer's interface, then resolves, then calls it on changes. */
  subscribe(consumer: DubboUrl, listener: RegistryListener): Promise<Subscription>;
  /** As `subscribe`, for the `configurators` category alone, which is all that a provider follows. */
  watchOverrides?(provider: DubboUrl, listener: (urls: readonly DubboUrl[]) => void): Promise<Subscription>;
  list?(): Promise<RegistryListing>;
  /** The `performance.now()` at which the server last came back from an outage. Set it before reporting lists again. */
  readonly recoveredAt?: number | undefined;
  readonly config?: ConfigStore;
  readonly instances?: InstanceStore;
  readonly metadata?: MetadataStore;
  /** Leaves no socket or timer, also when the server doesn't answer. */
  close(): Promise<void>;
}

/** The extension point for a registry, config center and metadata report. Its name is the address's scheme. */
export interface Registry {
  /** Rejects within the URL's `timeout`, naming the address, unless `check=false`; and at once when `signal` aborts. */
  connect(url: DubboUrl, signal?: AbortSignal): Promise<RegistryConnection>;
}
