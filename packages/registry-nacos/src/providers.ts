import type { DubboUrl, Subscription } from '@dubbean/rpc';
import { Duty } from './duty';
import { urlOfInstance, type Instance } from './instance';
import { hasWildcard, namesOfInterface, providerNames } from './names';
import type { Naming } from './naming';

/** Nacos pushes the instances of a service, but not the names of new services. Only `*` needs those. */
const RELIST_INTERVAL = 10_000;

/** An instance is the same object for as long as it is unchanged, and so is its URL. */
const urls = new WeakMap<Instance, DubboUrl | undefined>();

function urlOf(instance: Instance): DubboUrl[] {
  if (!urls.has(instance)) urls.set(instance, urlOfInstance(instance));
  const url = urls.get(instance);
  return url ? [url] : [];
}

/** One consumer's providers at interface level, which are spread over several Nacos services. */
export class ProviderWatch implements Subscription {
  /** Undefined until a service's first list has come. */
  readonly #lists = new Map<string, readonly Instance[] | undefined>();
  readonly #subscriptions: Subscription[] = [];
  readonly #failed = new Set<string>();
  #closed = false;

  constructor(
    private readonly naming: Naming,
    private readonly group: string,
    private readonly listener: (providers: readonly DubboUrl[]) => void,
  ) {}

  async start(consumer: DubboUrl, strict: boolean): Promise<void> {
    if (!hasWildcard(consumer)) return this.#follow(providerNames(consumer), strict);
    const relist = new Duty(this.naming.link, `list the services of ${consumer.interface}`, async (session) => {
      await this.#follow(namesOfInterface(consumer, await this.naming.services(session, this.group)), true);
      if (this.#lists.size === 0) this.#report();
    });
    const timer = setInterval(() => relist.refresh(), RELIST_INTERVAL).unref();
    this.#subscriptions.push({ close: () => relist.end() }, { close: () => clearInterval(timer) });
    await relist.demand(strict);
  }

  close(): void {
    this.#closed = true;
    for (const subscription of this.#subscriptions.splice(0)) subscription.close();
  }

  async #follow(names: readonly string[], strict: boolean): Promise<void> {
    const added = names.filter((name) => !this.#lists.has(name));
    for (const name of added) this.#lists.set(name, undefined);
    const follow = async (name: string): Promise<void> => {
      const take = (instances: readonly Instance[]): void => {
        this.#lists.set(name, instances);
        this.#report();
      };
      const watching = this.naming.watch(this.group, name, take, strict);
      // It stays unknown, so that the lists of the others are not taken for all there is.
      watching.catch(() => this.#failed.add(name));
      this.#subscriptions.push(await watching);
      if (this.#closed) this.close();
    };
    const again = [...this.#failed];
    this.#failed.clear();
    await Promise.all([...added, ...again].map(follow));
  }

  #report(): void {
    const lists = [...this.#lists.values()];
    if (this.#closed || lists.includes(undefined)) return;
    const all = lists.flatMap((list) => list!.flatMap(urlOf));
    // A provider may be under both its present and its older name.
    const several = lists.filter((list) => list!.length > 0).length > 1;
    this.listener(several ? [...new Map(all.map((url) => [url.toFullString(), url])).values()] : all);
  }
}
