import { messageOf } from '@dubbean/types';
import type { DubboUrl } from '../url';
import { providerUrl, revisionOf } from './metadata-info';
import type { OpenRegistry } from './open-registry';
import type { InstanceStore, ServiceInstance, Subscription } from './registry';

const RETRY_INTERVAL = 500;
const WATCH_RETRY_INTERVAL = 2000;

interface Resolved {
  readonly instance: ServiceInstance;
  readonly urls: readonly DubboUrl[];
}

function isSame(a: ServiceInstance, b: ServiceInstance): boolean {
  return a === b || JSON.stringify(a.metadata) === JSON.stringify(b.metadata);
}

/** The providers of one interface at application level: interface to applications, to instances, to their metadata. */
export class InstanceProviders {
  /** Undefined until the registry has answered. */
  urls: readonly DubboUrl[] | undefined;
  /** It only grows: Java providers don't write their mapping again after a registry has lost it. */
  readonly #applications = new Map<string, readonly ServiceInstance[] | undefined>();
  readonly #subscriptions: Subscription[] = [];
  readonly #pending = new Set<Promise<unknown>>();
  readonly #watchRetries = new Map<string, NodeJS.Timeout>();
  #hasMapping = false;
  #resolved = new Map<string, Resolved>();
  #timer: NodeJS.Timeout | undefined;
  #closed = false;

  /** Instances that `isListed` accepts are known at interface level already, so their metadata isn't needed. */
  constructor(
    private readonly registry: OpenRegistry,
    private readonly store: InstanceStore,
    private readonly consumer: DubboUrl,
    private readonly isListed: (instance: ServiceInstance) => boolean,
    private readonly onChange: () => void,
  ) {}

  /** Resolves once the instances that exist now have been asked for their metadata. */
  async start(): Promise<void> {
    const named = [this.consumer.getList('provided-by'), this.registry.url.getList('subscribed-services')].find(
      (applications) => applications.length > 0,
    );
    const { reports } = this.registry;
    if (named || reports.length === 0) this.#follow(named ?? []);
    else {
      for (const { store } of reports) {
        this.#keep(await store.watchMapping(this.consumer.interface, (applications) => this.#follow(applications)));
      }
    }
    // First the lists of instances, then the fetches that they started.
    await Promise.all(this.#pending);
    await Promise.all(this.#pending);
  }

  refresh(): void {
    if (this.#closed || !this.#hasMapping) return;
    const { metadata } = this.registry;
    const resolved = new Map<string, Resolved>();
    const unknown: ServiceInstance[] = [];
    for (const instance of [...this.#applications.values()].flatMap((instances) => instances ?? [])) {
      if (revisionOf(instance) === undefined || this.isListed(instance)) continue;
      const key = `${instance.application} ${instance.host}:${instance.port}`;
      let entry = this.#resolved.get(key);
      if (!entry || !isSame(entry.instance, instance)) {
        const services = metadata.servicesOf(instance)?.filter(({ name }) => name === this.consumer.interface);
        // Until its new revision has been read, an instance keeps what it served before.
        if (services) entry = { instance, urls: services.map((service) => providerUrl(instance, service)) };
        else unknown.push(instance);
      }
      if (entry) resolved.set(key, entry);
    }
    this.#resolved = resolved;
    clearTimeout(this.#timer);
    if (unknown.length > 0) this.#timer = setTimeout(() => this.refresh(), RETRY_INTERVAL).unref();
    for (const fetch of metadata.load(unknown)) this.#refreshAfter(fetch);
    if (this.urls === undefined && [...this.#applications.values()].includes(undefined) && resolved.size === 0) return;
    this.urls = [...resolved.values()].flatMap(({ urls }) => urls);
    this.onChange();
  }

  close(): void {
    this.#closed = true;
    for (const timer of [this.#timer, ...this.#watchRetries.values()]) clearTimeout(timer);
    for (const subscription of this.#subscriptions) subscription.close();
  }

  #follow(applications: readonly string[]): void {
    this.#hasMapping = true;
    const added = applications.filter((application) => !this.#applications.has(application));
    for (const application of added) this.#applications.set(application, undefined);
    for (const application of added) this.#refreshAfter(this.#watch(application));
    this.refresh();
  }

  async #watch(application: string, isRetry = false): Promise<void> {
    try {
      const subscription = await this.store.watch(application, (instances) => {
        this.#applications.set(application, instances);
        this.refresh();
      });
      this.#keep(subscription);
    } catch (error) {
      if (this.#closed) return;
      this.#applications.set(application, []);
      if (!isRetry) this.registry.logger.warn(`The instances of ${application} can't be watched: ${messageOf(error)}`);
      const retry = setTimeout(() => void this.#watch(application, true), WATCH_RETRY_INTERVAL).unref();
      this.#watchRetries.set(application, retry);
    }
  }

  #refreshAfter(work: Promise<void>): void {
    if (this.#pending.has(work)) return;
    this.#pending.add(work);
    void work.then(() => {
      this.#pending.delete(work);
      this.refresh();
    });
  }

  #keep(subscription: Subscription): void {
    if (this.#closed) subscription.close();
    else this.#subscriptions.push(subscription);
  }
}
