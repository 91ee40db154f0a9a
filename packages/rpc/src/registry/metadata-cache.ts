import { setMaxListeners } from 'node:events';
import { messageOf } from '@dubbean/types';
import type { RpcHost } from '../host';
import { parseJson, readServices, revisionOf, STORAGE_TYPE, type ServiceInfo } from './metadata-info';
import { askInstance } from './metadata-service';
import type { MetadataStore, ServiceInstance } from './registry';

const FETCHES_AT_ONCE = 8;
const INSTANCES_PER_ATTEMPT = 3;
const MAX_RETRY_DELAY = 8000;
/** How long a revision that nobody has asked about is kept, once there are many. */
const IDLE_TIME = 600_000;
const PRUNE_FROM = 256;

interface Revision {
  services?: readonly ServiceInfo[];
  loading?: Promise<void> | undefined;
  readonly failedInstances: WeakSet<ServiceInstance>;
  failures: number;
  retryAt: number;
  usedAt: number;
}

/** What each revision of each application serves, fetched once for all references. */
export class MetadataCache {
  readonly #revisions = new Map<string, Revision>();
  readonly #closing = new AbortController();
  readonly #queue: (() => void)[] = [];
  #fetching = 0;

  constructor(
    private readonly host: RpcHost,
    private readonly reports: readonly MetadataStore[],
    private readonly timeout: number,
  ) {
    setMaxListeners(0, this.#closing.signal);
  }

  servicesOf(instance: ServiceInstance): readonly ServiceInfo[] | undefined {
    return this.#revision(instance).services;
  }

  /** One promise for each revision that is being fetched. They never reject; a revision that just failed has none. */
  load(instances: readonly ServiceInstance[]): Promise<void>[] {
    const groups = new Map<Revision, ServiceInstance[]>();
    for (const instance of instances) {
      const revision = this.#revision(instance);
      if (!revision.services) (groups.get(revision) ?? groups.set(revision, []).get(revision)!).push(instance);
    }
    return [...groups].flatMap(([revision, group]) => {
      const untried = group.filter((instance) => !revision.failedInstances.has(instance));
      if (!revision.loading && (untried.length > 0 || performance.now() >= revision.retryAt)) {
        revision.loading = this.#inTurn(() => this.#fetch(revision, untried.length > 0 ? untried : group));
      }
      return revision.loading ?? [];
    });
  }

  close(): void {
    this.#closing.abort();
  }

  #revision(instance: ServiceInstance): Revision {
    const key = `${revisionOf(instance)} ${instance.application}`;
    const now = performance.now();
    let revision = this.#revisions.get(key);
    if (!revision) {
      if (this.#revisions.size >= PRUNE_FROM) {
        for (const [name, { usedAt }] of this.#revisions) if (now - usedAt > IDLE_TIME) this.#revisions.delete(name);
      }
      this.#revisions.set(key, (revision = { failedInstances: new WeakSet(), failures: 0, retryAt: 0, usedAt: 0 }));
    }
    revision.usedAt = now;
    return revision;
  }

  async #inTurn(fetch: () => Promise<void>): Promise<void> {
    if (this.#fetching < FETCHES_AT_ONCE) this.#fetching += 1;
    else await new Promise<void>((resolve) => this.#queue.push(resolve));
    await fetch();
    const next = this.#queue.shift();
    if (next) next();
    else this.#fetching -= 1;
  }

  async #fetch(revision: Revision, candidates: ServiceInstance[]): Promise<void> {
    let failure = '';
    for (let tries = Math.min(INSTANCES_PER_ATTEMPT, candidates.length); tries > 0 && !revision.services; tries--) {
      const instance = candidates.splice(Math.floor(Math.random() * candidates.length), 1)[0]!;
      try {
        const services = readServices(await this.#read(instance));
        if (services.length === 0) throw new Error('it has none for its revision');
        revision.services = services;
      } catch (error) {
        revision.failedInstances.add(instance);
        failure = `${instance.application} at ${instance.host}:${instance.port} can't be read: ${messageOf(error)}`;
      }
    }
    revision.loading = undefined;
    if (revision.services || this.#closing.signal.aborted) return;
    if (revision.failures === 0) this.host.logger.warn(`The metadata of ${failure}`);
    revision.retryAt = performance.now() + Math.min(500 * 2 ** revision.failures++, MAX_RETRY_DELAY);
  }

  async #read(instance: ServiceInstance): Promise<unknown> {
    const revision = revisionOf(instance)!;
    if (instance.metadata[STORAGE_TYPE] !== 'remote') {
      return askInstance(this.host, instance, revision, this.timeout, this.#closing.signal);
    }
    const copies = await Promise.all(
      this.reports.map((report) => report.getApplicationMetadata(instance.application, revision)),
    );
    return parseJson(copies.find(Boolean));
  }
}
