import type { BuiltinExtension } from '../extension';
import type { DubboUrl } from '../url';
import { categoryOf, REGISTRY_CATEGORIES } from './registered-url';
import type {
  ConfigStore,
  InstanceStore,
  MetadataStore,
  RegistryConnection,
  RegistryListener,
  RegistryListing,
  ServiceInstance,
  Subscription,
} from './registry';

/** Named values in a folder, and those who watch it. */
interface Folder {
  readonly entries: Map<string, unknown>;
  readonly watchers: Set<() => void>;
}

type Folders = Map<string, Folder>;

// On the global object, so that the name means one registry also where two copies of dubbean are loaded.
const SHARED = Symbol.for('dubbean.memory-registries');

function foldersOf(name: string): Folders {
  const registries = ((globalThis as { [SHARED]?: Map<string, Folders> })[SHARED] ??= new Map<string, Folders>());
  if (!registries.has(name)) registries.set(name, new Map());
  return registries.get(name)!;
}

const definitionName = (provider: DubboUrl): string => `${provider.serviceKey} ${provider.get('application')}`;

class MemoryConnection implements RegistryConnection {
  readonly #folders: Folders;
  /** What ends with this connection, as an ephemeral node ends with its session. */
  readonly #owned = new Map<string, () => void>();
  readonly #watches = new Set<Subscription>();

  readonly config: Required<ConfigStore> = {
    get: async (key, group) => this.#values<string>(`config/${group}/${key}`)[0],
    set: async (key, group, text) => this.#put(`config/${group}/${key}`, '', text),
    watch: async (key, group, listener) => this.#watch<string>(`config/${group}/${key}`, ([text]) => listener(text)),
  };

  readonly instances: InstanceStore = {
    register: async (instance) => this.#putInstance(instance, instance),
    unregister: async (instance) => this.#putInstance(instance, undefined),
    watch: async (application, listener) => this.#watch(`instances/${application}`, listener),
  };

  readonly metadata: MetadataStore = {
    addMapping: async (name, application) => this.#put(`mapping/${name}`, application, application),
    watchMapping: async (name, listener) => this.#watch(`mapping/${name}`, listener),
    putApplicationMetadata: async (application, revision, json) => this.#put(`metadata/${application}`, revision, json),
    getApplicationMetadata: async (application, revision) => this.#text(`metadata/${application}`, revision),
    putServiceDefinition: async (provider, json) => this.#put('definitions', definitionName(provider), json),
    getServiceDefinition: async (provider) => this.#text('definitions', definitionName(provider)),
  };

  constructor(name: string) {
    this.#folders = foldersOf(name);
  }

  async register(url: DubboUrl): Promise<void> {
    const path = `${categoryOf(url)}/${url.interface}`;
    const entry = this.#folders.get(path)?.entries.get(url.toFullString()) ?? url;
    this.#put(path, url.toFullString(), entry, url.getBoolean('dynamic', true));
  }

  async unregister(url: DubboUrl): Promise<void> {
    this.#put(`${categoryOf(url)}/${url.interface}`, url.toFullString(), undefined);
  }

  async subscribe(consumer: DubboUrl, listener: RegistryListener): Promise<Subscription> {
    const watches = REGISTRY_CATEGORIES.map((category) =>
      this.#watch<DubboUrl>(`${category}/${consumer.interface}`, (urls) => listener(category, urls)),
    );
    return { close: () => watches.forEach((watch) => watch.close()) };
  }

  async watchOverrides(provider: DubboUrl, listener: (urls: readonly DubboUrl[]) => void): Promise<Subscription> {
    return this.#watch(`configurators/${provider.interface}`, listener);
  }

  async list(): Promise<RegistryListing> {
    const under = <T>(top: string): T[] =>
      [...this.#folders.keys()].filter((path) => path.startsWith(`${top}/`)).flatMap((path) => this.#values<T>(path));
    return { providers: under('providers'), consumers: under('consumers'), instances: under('instances') };
  }

  async close(): Promise<void> {
    for (const watch of this.#watches) watch.close();
    for (const remove of this.#owned.values()) remove();
  }

  #putInstance({ application, host, port }: ServiceInstance, value: ServiceInstance | undefined): void {
    this.#put(`instances/${application}`, `${host}:${port}`, value, true);
  }

  #values<T>(path: string): T[] {
    return [...(this.#folders.get(path)?.entries.values() ?? [])] as T[];
  }

  #text(path: string, name: string): string | undefined {
    return this.#folders.get(path)?.entries.get(name) as string | undefined;
  }

  #edit(path: string, edit: (folder: Folder) => void): void {
    const folder = this.#folders.get(path) ?? { entries: new Map(), watchers: new Set() };
    this.#folders.set(path, folder);
    edit(folder);
    if (folder.entries.size + folder.watchers.size === 0) this.#folders.delete(path);
  }

  #put(path: string, name: string, value: unknown, owned = false): void {
    if (owned && value !== undefined) this.#owned.set(`${path}/${name}`, () => this.#put(path, name, undefined));
    else this.#owned.delete(`${path}/${name}`);
    this.#edit(path, ({ entries, watchers }) => {
      if (entries.get(name) === value) return;
      if (value === undefined) entries.delete(name);
      else entries.set(name, value);
      for (const watcher of watchers) watcher();
    });
  }

  #watch<T>(path: string, listener: (values: T[]) => void): Subscription {
    const watcher = (): void => listener(this.#values(path));
    const watch = {
      close: (): void => {
        this.#watches.delete(watch);
        this.#edit(path, ({ watchers }) => watchers.delete(watcher));
      },
    };
    this.#watches.add(watch);
    this.#edit(path, ({ watchers }) => watchers.add(watcher));
    watcher();
    return watch;
  }
}

/** Opens `memory://<name>`: a registry, config center and metadata report inside this process. */
export function connectMemoryRegistry(name: string): RegistryConnection & Pick<MemoryConnection, 'config'> {
  return new MemoryConnection(name);
}

export const REGISTRY_EXTENSIONS: readonly BuiltinExtension[] = [
  { point: 'Registry', name: 'memory', create: () => ({ connect: async (url) => connectMemoryRegistry(url.address) }) },
];
