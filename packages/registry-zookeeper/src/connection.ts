import {
  REGISTRY_CATEGORIES,
  type ConfigStore,
  type DubboUrl,
  type InstanceStore,
  type MetadataStore,
  type RegistryConnection,
  type RegistryListener,
  type RegistryListing,
  type Subscription,
} from '@dubbean/rpc';
import { formatInstance, parseMapping, type Layout } from './layout';
import { instanceReader, readListing, textReader, urlReader } from './readers';
import type { Tree } from './tree';

/** Dubbo's registry, config center and metadata report, as nodes. */
export class ZooKeeperConnection implements RegistryConnection {
  readonly config: ConfigStore = {
    get: async (key, group) => this.#read(this.layout.config(key, group)),
    set: async (key, group, text) => this.tree.edit(this.layout.config(key, group), () => text),
    watch: async (key, group, listener) => this.#watchText(this.layout.config(key, group), listener),
  };

  readonly instances: InstanceStore = {
    register: async (instance) => this.tree.keep(this.layout.instance(instance), formatInstance(instance), true),
    unregister: async (instance) => this.tree.release(this.layout.instance(instance)),
    watch: async (application, listener) => {
      const path = this.layout.application(application);
      return this.tree.watch('instances', path, () => instanceReader(path, this.tree.session.logger), listener);
    },
  };

  readonly metadata: MetadataStore = {
    addMapping: async (name, application) =>
      this.tree.keepEdited(`mapping ${name} ${application}`, this.layout.mapping(name), (text) => {
        const applications = parseMapping(text);
        return applications.includes(application) ? text : [...applications, application].join(',');
      }),
    watchMapping: async (name, listener) =>
      this.#watchText(this.layout.mapping(name), (text) => listener(parseMapping(text))),
    // Only an application's latest revision is worth putting back after a loss of data.
    putApplicationMetadata: async (application, revision, json) =>
      this.tree.keepEdited(
        `metadata ${application}`,
        this.layout.applicationMetadata(application, revision),
        () => json,
      ),
    getApplicationMetadata: async (application, revision) =>
      this.#read(this.layout.applicationMetadata(application, revision)),
    putServiceDefinition: async (provider, json) => {
      const path = this.layout.serviceDefinition(provider);
      await this.tree.keepEdited(path, path, () => json);
    },
    getServiceDefinition: async (provider) => this.#read(this.layout.serviceDefinition(provider)),
  };

  constructor(
    private readonly tree: Tree,
    private readonly layout: Layout,
    readonly close: () => Promise<void>,
  ) {}

  get recoveredAt(): number | undefined {
    return this.tree.session.recoveredAt;
  }

  async register(url: DubboUrl): Promise<void> {
    await this.tree.keep(this.layout.entry(url), url.host, url.getBoolean('dynamic', true));
  }

  async unregister(url: DubboUrl): Promise<void> {
    await this.tree.release(this.layout.entry(url));
  }

  async subscribe(consumer: DubboUrl, listener: RegistryListener): Promise<Subscription> {
    const outcomes = await Promise.allSettled(
      REGISTRY_CATEGORIES.map((category) => this.#watchUrls(consumer, category, (urls) => listener(category, urls))),
    );
    const close = (): void => {
      for (const outcome of outcomes) if (outcome.status === 'fulfilled') outcome.value.close();
    };
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');
    if (!failure) return { close };
    close();
    throw failure.reason;
  }

  watchOverrides(provider: DubboUrl, listener: (urls: readonly DubboUrl[]) => void): Promise<Subscription> {
    return this.#watchUrls(provider, 'configurators', listener);
  }

  async list(): Promise<RegistryListing> {
    const { tree, layout } = this;
    return (await tree.once(layout.root, (link) => readListing(link, layout, tree.session.logger), true))!;
  }

  #read(path: string): Promise<string | undefined> {
    return this.tree.once(path, async (link) => (await link.read(path))?.text);
  }

  async #watchUrls(
    service: DubboUrl,
    category: string,
    listener: (urls: readonly DubboUrl[]) => void,
  ): Promise<Subscription> {
    const path = this.layout.category(service.interface, category);
    return this.tree.watch('urls', path, () => urlReader(path, this.tree.session.logger), listener);
  }

  #watchText(path: string, listener: (text: string | undefined) => void): Promise<Subscription> {
    return this.tree.watch('text', path, () => textReader(path), listener);
  }
}
