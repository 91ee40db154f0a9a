import type {
  ConfigStore,
  DubboUrl,
  InstanceStore,
  MetadataStore,
  RegistryConnection,
  RegistryListener,
  RegistryListing,
  ServiceInstance,
  Subscription,
} from '@dubbean/rpc';
import type { Configs } from './configs';
import { Holdings } from './holdings';
import { instanceOfUrl, urlOfInstance, type Instance } from './instance';
import { NacosMetadata } from './metadata';
import { escapeService, serviceName } from './names';
import type { Naming } from './naming';
import { ProviderWatch } from './providers';

const INTERFACE_LEVEL = /^(providers|consumers):/;

interface Entry {
  readonly group: string;
  readonly service: string;
}

/** Dubbo's registry, config center and metadata report, as Nacos services and configurations. */
export class NacosConnection implements RegistryConnection {
  readonly config: ConfigStore;
  readonly instances: InstanceStore;
  readonly metadata: MetadataStore;
  readonly #naming: Naming;
  readonly #configs: Configs;
  readonly #url: DubboUrl;
  readonly #group: string;
  readonly #strict: boolean;
  readonly #release: (undo: () => Promise<unknown>) => Promise<void>;
  readonly #holdings = new Holdings();
  readonly #entries = new Map<string, Entry>();
  #closing: Promise<void> | undefined;

  /** `release` calls `undo` if others go on using the client. Otherwise the server forgets all with the connection. */
  constructor(
    naming: Naming,
    configs: Configs,
    url: DubboUrl,
    release: (undo: () => Promise<unknown>) => Promise<void>,
  ) {
    const strict = url.getBoolean('check', true);
    this.#naming = naming;
    this.#configs = configs;
    this.#url = url;
    this.#group = url.group ?? 'DEFAULT_GROUP';
    this.#strict = strict;
    this.#release = release;
    this.metadata = new NacosMetadata(configs, this.#holdings, url.group ?? 'dubbo', strict);
    this.config = {
      get: async (key, group) => {
        if (!strict && naming.link.failure) return undefined;
        return configs.link.once(`read ${key}`, (session) => configs.read(session, key, group));
      },
      set: (key, group, text) =>
        configs.link.once(`store ${key}`, (session) => configs.write(session, key, group, text)),
      watch: (key, group, listener) => this.#holdings.hold(configs.watch(key, group, listener, strict)),
    };
    this.instances = this.#instanceStore(url.get('nacos.group') ?? this.#group);
  }

  get recoveredAt(): number | undefined {
    // Mappings come over the other connection, which may be back first.
    const times = [this.#naming, this.#configs].flatMap(({ link }) => link.recoveredAt ?? []);
    return times.length > 0 ? Math.max(...times) : undefined;
  }

  async register(url: DubboUrl): Promise<void> {
    // As in Java, since every consumer would be one more service for the server to keep.
    if (url.protocol === 'consumer' && !this.#url.getBoolean('register-consumer-url', false)) return;
    await this.#register(url.toFullString(), { group: this.#group, service: serviceName(url) }, instanceOfUrl(url));
  }

  unregister(url: DubboUrl): Promise<void> {
    return this.#unregister(url.toFullString());
  }

  async subscribe(consumer: DubboUrl, listener: RegistryListener): Promise<Subscription> {
    // In Nacos, rules live only in the config center.
    listener('configurators', []);
    listener('routers', []);
    const watch = new ProviderWatch(this.#naming, this.#group, (providers) => listener('providers', providers));
    const subscription = await this.#holdings.hold(watch);
    try {
      await watch.start(consumer, this.#strict);
    } catch (error) {
      subscription.close();
      throw error;
    }
    return subscription;
  }

  async list(): Promise<RegistryListing> {
    const naming = this.#naming;
    const listing = { providers: [] as DubboUrl[], consumers: [] as DubboUrl[], instances: [] as ServiceInstance[] };
    for (const name of await this.#services(this.#group)) {
      const category = INTERFACE_LEVEL.exec(name)?.[1] as 'providers' | 'consumers' | undefined;
      const all = await naming.link.once(`list ${name}`, (session) => naming.instances(session, this.#group, name));
      if (category) listing[category].push(...all.flatMap((instance) => urlOfInstance(instance) ?? []));
      else listing.instances.push(...all.map((instance) => ({ ...instance, application: name })));
    }
    return listing;
  }

  close(): Promise<void> {
    this.#holdings.close();
    return (this.#closing ??= this.#release(() =>
      Promise.all([...this.#entries.keys()].map((key) => this.#unregister(key))),
    ));
  }

  #instanceStore(group: string): InstanceStore {
    const keyOf = ({ application, host, port }: ServiceInstance): string => `${application} ${host}:${port}`;
    return {
      register: (instance) =>
        this.#register(keyOf(instance), { group, service: escapeService(instance.application) }, instance),
      unregister: (instance) => this.#unregister(keyOf(instance)),
      watch: (application, listener) => {
        const known = new WeakMap<Instance, ServiceInstance>();
        const convert = (instance: Instance): ServiceInstance =>
          known.get(instance) ?? known.set(instance, { ...instance, application }).get(instance)!;
        const take = (all: readonly Instance[]): void => listener(all.map(convert));
        return this.#holdings.hold(this.#naming.watch(group, escapeService(application), take, this.#strict));
      },
      applications: async () => (await this.#services(group)).filter((name) => !INTERFACE_LEVEL.test(name)),
    };
  }

  #services(group: string): Promise<string[]> {
    return this.#naming.link.once('list its services', (session) => this.#naming.services(session, group));
  }

  async #register(key: string, place: Entry, instance: Instance): Promise<void> {
    this.#holdings.checkOpen();
    const entry = this.#entries.get(key) ?? place;
    this.#entries.set(key, entry);
    await this.#naming.register(entry.group, entry.service, entry, instance, this.#strict);
  }

  async #unregister(key: string): Promise<void> {
    const entry = this.#entries.get(key);
    this.#entries.delete(key);
    if (entry) await this.#naming.unregister(entry.group, entry.service, entry);
  }
}
