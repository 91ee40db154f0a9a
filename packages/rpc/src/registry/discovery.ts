import { messageOf } from '@dubbean/types';
import type { DubboUrl } from '../url';
import { InstanceProviders } from './instance-providers';
import type { MigrationStep } from './migration';
import type { OpenRegistry } from './open-registry';
import { RecoveryGuard } from './recovery-guard';
import { endpointOf } from './registered-url';
import type { RegistryListener, ServiceInstance, Subscription } from './registry';

/** A provider that stops leaves the two levels one after the other. In between, it must not be found anew. */
const LEAVING_TIME = 3000;

const addressOf = ({ host, port }: DubboUrl | ServiceInstance): string => `${host}:${port}`;

/** One reference's view of one registry: the providers of both levels as one list. */
export class Discovery {
  readonly #guard: RecoveryGuard;
  #step: MigrationStep = 'APPLICATION_FIRST';
  #subscription: Subscription | undefined;
  /** At interface level. Undefined until the registry has answered. */
  #listed: readonly DubboUrl[] | undefined;
  #listedAddresses = new Set<string>();
  #leavingTimer: NodeJS.Timeout | undefined;
  #instances: InstanceProviders | undefined;
  /** Nothing is reported while it is `settling`, since the instances are then known only in part. */
  #state: 'settling' | 'open' | 'closed' = 'settling';

  constructor(
    private readonly registry: OpenRegistry,
    private readonly consumer: DubboUrl,
    private readonly listener: RegistryListener,
  ) {
    this.#guard = new RecoveryGuard(registry.url, registry.connection, listener);
  }

  async start(): Promise<void> {
    const { connection, saved } = this.registry;
    // Rules are listed at interface level whatever the step is.
    this.#subscription = await connection.subscribe(this.consumer, (category, urls) => {
      if (category === 'providers') this.#onListed(urls);
      else this.listener(category, urls);
    });
    await this.#settle();
    const lastKnown = this.#listed ? undefined : saved?.get(this.consumer);
    if (lastKnown) this.#guard.update(lastKnown);
    else this.#report();
  }

  setStep(step: MigrationStep): void {
    if (step === this.#step) return;
    this.#step = step;
    if (this.#state !== 'open') return;
    this.#settle().then(
      () => this.#report(),
      (error: unknown) => this.registry.logger.warn(`The migration to ${step} failed: ${messageOf(error)}`),
    );
  }

  close(): void {
    this.#state = 'closed';
    clearTimeout(this.#leavingTimer);
    this.#subscription?.close();
    this.#instances?.close();
    this.#guard.close();
  }

  /** Follows the instances as the step demands, and again if the step changes meanwhile. */
  async #settle(): Promise<void> {
    if (this.#state === 'open') this.#state = 'settling';
    try {
      let step: MigrationStep | undefined;
      while (step !== this.#step && this.#state !== 'closed') await this.#followInstances((step = this.#step));
    } finally {
      if (this.#state === 'settling') this.#state = 'open';
    }
  }

  async #followInstances(step: MigrationStep): Promise<void> {
    const store = this.registry.connection.instances;
    this.#instances?.close();
    this.#instances = undefined;
    if (!store || step === 'FORCE_INTERFACE') return;
    const isListed = (instance: ServiceInstance): boolean =>
      step === 'APPLICATION_FIRST' && this.#listedAddresses.has(addressOf(instance));
    this.#instances = new InstanceProviders(this.registry, store, this.consumer, isListed, () => this.#report());
    await this.#instances.start();
  }

  #onListed(urls: readonly DubboUrl[]): void {
    if (this.#state === 'closed') return;
    this.#listed = urls;
    for (const url of urls) this.#listedAddresses.add(addressOf(url));
    this.#leavingTimer ??= setTimeout(() => this.#forgetLeavers(new Set(urls.map(addressOf))), LEAVING_TIME).unref();
    this.#report();
  }

  /** Forgets the addresses that were gone when the timer was set, and still are. */
  #forgetLeavers(listedThen: Set<string>): void {
    const listedNow = new Set(this.#listed!.map(addressOf));
    this.#listedAddresses = new Set([...listedThen, ...listedNow]);
    const hasLeavers = this.#listedAddresses.size > listedNow.size;
    this.#leavingTimer = hasLeavers
      ? setTimeout(() => this.#forgetLeavers(listedNow), LEAVING_TIME).unref()
      : undefined;
    this.#instances?.refresh();
  }

  #report(): void {
    const providers = this.#state === 'open' ? this.#providers() : undefined;
    if (!providers) return;
    this.#guard.update(providers);
    // An empty list is not worth saving over one that a wiped registry has lost.
    if (providers.length > 0) this.registry.saved?.set(this.consumer, providers);
  }

  #providers(): readonly DubboUrl[] | undefined {
    const found = this.#instances?.urls;
    if (this.#step === 'FORCE_APPLICATION' && this.registry.connection.instances) return found;
    if (!this.#listed || !found?.length) return this.#listed;
    const listed = new Set(this.#listed.map(endpointOf));
    const isOnlyHere = (url: DubboUrl): boolean =>
      !listed.has(endpointOf(url)) && !this.#listedAddresses.has(addressOf(url));
    return [...this.#listed, ...found.filter(isOnlyHere)];
  }
}
