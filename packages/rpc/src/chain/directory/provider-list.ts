import { messageOf, type Contract } from '@dubbean/types';
import type { RemoteInvoker } from '../../protocol';
import type { RegistryListener, Subscription } from '../../registry';
import type { DubboUrl, UrlParameters } from '../../url';
import { ConsumerRules } from '../governance/consumer-rules';
import { ClusterInvoker } from './cluster-invoker';
import type { Consumer } from './consumer';
import { RoutedDirectory } from './directory';
import { Provider } from './provider';
import {
  completeDirectUrl,
  describeOthers,
  isDisabled,
  providerUrls,
  serviceMatcher,
  spansGroups,
} from './provider-url';

/** Where a reference's providers come from. */
export interface ProviderSource {
  /** Without one, the URLs are direct or in this process: they are neither matched nor routed, and no rule applies. */
  readonly registry?: DubboUrl | undefined;
  subscribe(listener: RegistryListener): Promise<Subscription>;
  /** Takes the place of the Protocol extension. */
  refer?(url: DubboUrl, contract: Contract): RemoteInvoker;
}

interface Entry {
  readonly published: DubboUrl;
  /** What rules set for it, as text. */
  readonly overridden: string;
  /** Undefined while it is disabled, and when it can't be used. */
  readonly provider: Provider | undefined;
}

/** Follows the providers of one source. A provider whose URL and rules haven't changed is left as it is. */
export class ProviderList {
  readonly invoker: ClusterInvoker;
  providers: readonly Provider[] = [];
  /** The reference's URL, with what its providers and rules set for all calls. */
  url: DubboUrl;
  /** How many protocols are being loaded for providers that are listed already. */
  loading = 0;
  readonly #consumer: Consumer;
  readonly #rules: ConsumerRules | undefined;
  #subscription: Subscription | undefined;
  #urls: readonly DubboUrl[] = [];
  #entries = new Map<string, Entry>();
  #groups = new Map<string | undefined, ClusterInvoker>();
  /** The protocols that have been asked for. Each promise resolves when its providers have been added. */
  readonly #protocols = new Map<string, Promise<void>>();
  #failure: unknown;

  constructor(
    consumer: Consumer,
    readonly source: ProviderSource,
  ) {
    this.#consumer = consumer;
    this.url = consumer.url;
    this.#rules = source.registry && new ConsumerRules(consumer, () => this.#refresh(true));
    this.invoker = this.#cluster(spansGroups(consumer.url) ? 'mergeable' : undefined);
  }

  async open(): Promise<void> {
    await this.#rules?.open();
    if (this.#consumer.closed) return;
    const listener: RegistryListener = (category, urls) => {
      if (category !== 'providers') return this.#rules?.setLegacy(category, urls);
      this.#urls = urls;
      this.#refresh(false);
    };
    listener.isConnected = (url) => this.#entries.get(url.toFullString())?.provider?.isAvailable() ?? false;
    this.#subscription = await this.source.subscribe(listener);
    if (this.#consumer.closed) return this.#subscription.close();
    this.#refresh(false);
    await this.settled();
    // A registry's bad entry costs only itself, but a direct address is the application's own mistake.
    if (this.#failure !== undefined && !this.source.registry) throw this.#failure;
  }

  async loaded(): Promise<void> {
    await Promise.all(this.#protocols.values());
  }

  /** Resolves when the protocols and the rules that the current list needs are there. */
  async settled(): Promise<void> {
    await this.loaded();
    await this.#rules?.settled();
  }

  close(): void {
    this.#subscription?.close();
    this.#subscription = undefined;
    this.#rules?.close();
    for (const provider of this.providers) provider.destroy();
    this.providers = [];
    this.#entries.clear();
    this.invoker.directory.update(this.url, []);
  }

  whyEmpty(): string {
    const { registry } = this.source;
    return registry ? describeOthers(registry, this.#consumer.url, this.#urls) : 'it is not exported now';
  }

  #refresh(rulesChanged: boolean): void {
    if (this.#consumer.closed) return;
    const wanted = this.#wanted();
    const before = this.#entries;
    const entries = new Map<string, Entry>();
    for (const published of wanted) {
      const key = published.toFullString();
      if (entries.has(key)) continue;
      const known = before.get(key);
      const entry = known && !rulesChanged ? known : this.#entry(published, known);
      if (entry) entries.set(key, entry);
    }
    this.#entries = entries;
    const inUse = [...entries.values()].filter((entry) => entry.provider);
    this.providers = inUse.map((entry) => entry.provider!);
    this.#rules?.followApplications(wanted);
    this.#publish(inUse[0]?.published);
    // Last, so that a connection that an old invoker shares with its replacement stays open.
    for (const [key, entry] of before) if (entries.get(key) !== entry) entry.provider?.destroy();
  }

  #wanted(): DubboUrl[] {
    const { url } = this.#consumer;
    if (!this.source.registry) return this.#urls.flatMap((direct) => completeDirectUrl(url, direct));
    const matches = serviceMatcher(url);
    const protocols = url.getList('protocol');
    return this.#urls.filter(
      (provider) =>
        provider.protocol !== 'empty' &&
        matches(provider) &&
        (protocols.length === 0 || protocols.includes(provider.protocol)),
    );
  }

  /** Undefined while the provider's protocol isn't loaded. */
  #entry(published: DubboUrl, known: Entry | undefined): Entry | undefined {
    const overrides = this.#rules?.overridesFor(published) ?? {};
    const overridden = JSON.stringify(overrides);
    if (known?.overridden === overridden) return known;
    const refer = this.#referrer(published.protocol);
    return refer && { published, overridden, provider: this.#provider(published, overrides, refer) };
  }

  #provider(
    published: DubboUrl,
    overrides: UrlParameters,
    refer: (url: DubboUrl) => RemoteInvoker,
  ): Provider | undefined {
    const consumer = this.#consumer;
    const isListed = this.source.registry !== undefined;
    const { listed, merged } = providerUrls(consumer, published, overrides, !isListed && !this.source.refer);
    if (isListed && isDisabled(listed)) return undefined;
    try {
      const remote = refer(merged);
      return new Provider(consumer, listed.port === 0 ? listed.with({ port: remote.url.port }) : listed, remote);
    } catch (error) {
      this.#fail(`the provider at ${published.address}`, error);
      return undefined;
    }
  }

  #referrer(name: string): ((url: DubboUrl) => RemoteInvoker) | undefined {
    const { host, contract } = this.#consumer;
    if (this.source.refer) return (url) => this.source.refer!(url, contract);
    const loader = host.extensions.of('Protocol');
    const protocol = loader.getLoadedExtension(name);
    if (protocol)
      return (url) => protocol.refer(url.port === 0 ? url.with({ port: protocol.defaultPort }) : url, contract);
    if (!this.#protocols.has(name)) {
      // The list may change meanwhile. The refresh reads whichever is newest by then.
      const loading = loader.getExtension(name).then(
        () => this.#refresh(false),
        (error: unknown) => this.#fail(`the ${name}:// providers`, error),
      );
      this.loading++;
      this.#protocols.set(
        name,
        loading.finally(() => this.loading--),
      );
    }
    return undefined;
  }

  #fail(what: string, error: unknown): void {
    this.#failure ??= error;
    const { host, url } = this.#consumer;
    if (this.source.registry) host.logger.warn(`Left out ${what} of ${url.serviceKey}: ${messageOf(error)}`);
  }

  /** As in Dubbo, the first provider speaks for all where a setting concerns the whole call. */
  #publish(first: DubboUrl | undefined): void {
    const { url: own, tuning } = this.#consumer;
    const inherited = first && tuning.pick(first.parameters, 'call');
    const url = own.with({ parameters: { ...inherited, ...own.parameters, ...this.#rules?.overridesFor(undefined) } });
    if (url.toFullString() !== this.url.toFullString() || this.url === own) this.url = url;
    this.#rules?.governs(this.url);
    this.invoker.directory.update(this.url, spansGroups(own) ? this.#byGroup() : this.providers);
  }

  /** One cluster for each group, in the order that the reference names them. */
  #byGroup(): ClusterInvoker[] {
    const named = this.url.getList('group');
    const names = [...new Set(this.providers.map(({ url }) => url.group))].toSorted(
      (a = '', b = '') => named.indexOf(a) - named.indexOf(b) || a.localeCompare(b),
    );
    const before = this.#groups;
    this.#groups = new Map(names.map((group) => [group, before.get(group) ?? this.#cluster()]));
    for (const [group, { directory }] of new Map([...before, ...this.#groups])) {
      const url = this.url.withParameters({ group });
      this.#rules?.governs(url);
      directory.update(
        url,
        this.providers.filter((provider) => provider.url.group === group),
      );
    }
    return [...this.#groups.values()];
  }

  #cluster(outer?: 'mergeable'): ClusterInvoker {
    const consumer = this.#consumer;
    const routers = this.source.registry && !outer ? consumer.routers : [];
    return new ClusterInvoker(consumer, new RoutedDirectory(consumer, routers, () => this.whyEmpty()), outer);
  }
}
