import { setMaxListeners } from 'node:events';
import { DubbeanError, messageOf, type Contract } from '@dubbean/types';
import type { RpcHost } from '../host';
import { RpcError } from '../rpc-error';
import type { DubboUrl } from '../url';
import { Discovery } from './discovery';
import { providerUrl, revisionOf } from './metadata-info';
import { MetadataService } from './metadata-service';
import { watchMigrationStep } from './migration';
import { OpenRegistry, type MetadataReport } from './open-registry';
import { publishProvider, type Publication } from './publication';
import { endpointOf, registeredUrl } from './registered-url';
import type { ConfigStore, RegistryConnection, RegistryListener, RegistryListing, Subscription } from './registry';

export type { Publication };

const UNPUBLISHED: Publication = { update: async () => undefined, withdraw: async () => undefined };
const UNSUBSCRIBED: Subscription = { close: () => undefined };

/** Asks `open` once for each URL, and again after a failure. */
function openOnce<T>(opened: Map<string, Promise<T>>, url: DubboUrl, open: () => Promise<T>): Promise<T> {
  const key = url.toFullString();
  let opening = opened.get(key);
  if (!opening) {
    opened.set(key, (opening = open()));
    opening.catch(() => opened.delete(key));
  }
  return opening;
}

async function closeAll(opened: Map<string, Promise<{ close(): Promise<void> }>>): Promise<void> {
  await Promise.allSettled([...opened.values()].map(async (opening) => (await opening).close()));
}

/** One application's registries, config centers and metadata reports. */
export class Registries {
  readonly #host: RpcHost;
  readonly #closing = new AbortController();
  readonly #signal: AbortSignal;
  readonly #connections = new Map<string, Promise<RegistryConnection>>();
  readonly #registries = new Map<string, Promise<OpenRegistry>>();
  readonly #subscriptions = new Set<Subscription>();
  readonly #metadataService: MetadataService;
  #closed: Promise<void> | undefined;

  /** `signal` gives up connecting. */
  constructor(host: RpcHost, signal?: AbortSignal) {
    this.#host = host;
    this.#signal = signal ? AbortSignal.any([signal, this.#closing.signal]) : this.#closing.signal;
    setMaxListeners(0, this.#signal);
    this.#metadataService = new MetadataService(host);
  }

  /** `provider` is the full URL with the advertised address. What must not be published is taken out here. */
  async publish(registry: DubboUrl, provider: DubboUrl, contract: Contract): Promise<Publication> {
    if (!registry.getBoolean('register', true)) return UNPUBLISHED;
    return publishProvider(this.#host, await this.#open(registry), provider, contract);
  }

  /** Follows the providers of both discovery levels as one list, and registers the consumer. */
  async subscribe(registry: DubboUrl, consumer: DubboUrl, listener: RegistryListener): Promise<Subscription> {
    if (!registry.getBoolean('subscribe', true)) return UNSUBSCRIBED;
    const open = await this.#open(registry);
    await open.loadSaved();
    const isRegistered =
      registry.getBoolean('register', true) &&
      consumer.getBoolean('register', true) &&
      this.#host.application.parameters['register-consumer'] !== 'false';
    const entry = isRegistered ? registeredUrl(registry, consumer) : undefined;
    // The consumer's entry is only for people to look at, so calls don't depend on it.
    const warn = (error: unknown): void => {
      if (this.#closed) return;
      this.#host.logger.warn(`The consumer entry of ${consumer.serviceKey} can't be written: ${messageOf(error)}`);
    };
    const registered = entry && open.register(entry).catch(warn);
    const discovery = new Discovery(open, consumer, this.#guarded(listener));
    let migration: Subscription | undefined;
    const subscription = {
      close: (): void => {
        migration?.close();
        discovery.close();
        if (this.#subscriptions.delete(subscription) && entry && !this.#closed) open.unregister(entry).catch(warn);
      },
    };
    this.#subscriptions.add(subscription);
    try {
      migration = await watchMigrationStep(this.#host, registry, consumer, (step) => discovery.setStep(step));
      await Promise.all([discovery.start(), registered]);
      this.#checkOpen();
    } catch (error) {
      subscription.close();
      throw error;
    }
    return subscription;
  }

  /** Follows the `override://` and `absent://` URLs of the provider's interface, in a registry that has such. */
  async watchOverrideUrls(
    registry: DubboUrl,
    provider: DubboUrl,
    listener: (urls: readonly DubboUrl[]) => void,
  ): Promise<Subscription> {
    if (!registry.getBoolean('subscribe', true)) return UNSUBSCRIBED;
    const guarded = this.#guarded((_, urls) => listener(urls));
    const connection = await this.#connect(registry);
    return (await connection.watchOverrides?.(provider, (urls) => guarded('configurators', urls))) ?? UNSUBSCRIBED;
  }

  async configStore(url: DubboUrl): Promise<ConfigStore | undefined> {
    return (await this.#connect(url)).config;
  }

  /** The JSON that the provider's application reported about the service's methods and types. */
  async serviceDefinition(registry: DubboUrl, provider: DubboUrl): Promise<string | undefined> {
    const { reports } = await this.#open(registry);
    return (await Promise.all(reports.map(({ store }) => store.getServiceDefinition(provider)))).find(Boolean);
  }

  /** All that the registry holds. Its providers include those that are registered only as instances. */
  async list(registry: DubboUrl): Promise<RegistryListing> {
    const { connection, metadata } = await this.#open(registry);
    if (!connection.list) {
      throw new DubbeanError('REGISTRY_CANNOT_LIST', `A ${registry.protocol}:// registry can't list what it holds.`);
    }
    const listing = await connection.list();
    const addresses = new Set(listing.providers.map(({ host, port }) => `${host}:${port}`));
    const unlisted = listing.instances.filter(
      (instance) => revisionOf(instance) !== undefined && !addresses.has(`${instance.host}:${instance.port}`),
    );
    await Promise.all(metadata.load(unlisted));
    const endpoints = new Set(listing.providers.map(endpointOf));
    const found = unlisted
      .flatMap((instance) => metadata.servicesOf(instance)?.map((service) => providerUrl(instance, service)) ?? [])
      .filter((provider) => !endpoints.has(endpointOf(provider)));
    return { ...listing, providers: [...listing.providers, ...found] };
  }

  close(): Promise<void> {
    // The promise is in place before anything runs, since closing subscriptions asks whether it is.
    return (this.#closed ??= Promise.resolve().then(async () => {
      this.#closing.abort(new RpcError('CLOSED', 'The application has closed its registries.'));
      for (const subscription of this.#subscriptions) subscription.close();
      this.#metadataService.close();
      await Promise.all([closeAll(this.#registries), closeAll(this.#connections)]);
    }));
  }

  #checkOpen(): void {
    if (this.#closed) throw new RpcError('CLOSED', 'The application has closed its registries.');
  }

  async #connect(url: DubboUrl): Promise<RegistryConnection> {
    this.#checkOpen();
    return openOnce(this.#connections, url, async () => {
      const registry = await this.#host.extensions.of('Registry').getExtension(url.protocol);
      return registry.connect(url, this.#signal);
    });
  }

  async #open(url: DubboUrl): Promise<OpenRegistry> {
    this.#checkOpen();
    return openOnce(this.#registries, url, async () => {
      const [connection, reports] = await Promise.all([this.#connect(url), this.#reportsOf(url)]);
      return new OpenRegistry(this.#host, url, connection, reports, this.#metadataService);
    });
  }

  async #reportsOf(registry: DubboUrl): Promise<MetadataReport[]> {
    const { metadataReports } = this.#host.application;
    const own = registry.getBoolean('use-as-metadata-center', true) ? [registry] : [];
    const reports = await Promise.all(
      (metadataReports.length > 0 ? metadataReports : own).map(async (url) => {
        const store = (await this.#connect(url)).metadata;
        return store ? [{ url, store }] : [];
      }),
    );
    return reports.flat();
  }

  /** What one listener throws must not keep a list from the others. */
  #guarded(listener: RegistryListener): RegistryListener {
    const guarded: RegistryListener = (category, urls) => {
      try {
        listener(category, urls);
      } catch (error) {
        this.#host.logger.error(`A new list of ${category} could not be applied: ${messageOf(error)}`);
      }
    };
    guarded.isConnected = (provider) => listener.isConnected?.(provider) ?? true;
    return guarded;
  }
}
