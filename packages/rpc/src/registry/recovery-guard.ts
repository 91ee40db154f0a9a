import type { DubboUrl } from '../url';
import { isSameList } from './entry-cache';
import { endpointOf } from './registered-url';
import type { RegistryConnection, RegistryListener } from './registry';

/** Longer than a Java provider's default session, after which it notices that ZooKeeper has lost its data. */
const DEFAULT_GRACE = 90_000;
const REVIEW_INTERVAL = 250;

/**
 * Passes provider lists on. A registry that is back from an outage may have forgotten providers that are alive and
 * about to register again, so for a while one that vanishes is kept for as long as the consumer is connected to it.
 */
export class RecoveryGuard {
  readonly #grace: number;
  readonly #keepsLastList: boolean;
  #listed: readonly DubboUrl[] = [];
  #given: readonly DubboUrl[] | undefined;
  /** When each entry was first listed. One that came after the outage can't be a victim of it. */
  readonly #listedAt = new WeakMap<DubboUrl, number>();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    registry: DubboUrl,
    private readonly connection: RegistryConnection,
    private readonly listener: RegistryListener,
  ) {
    this.#grace = registry.getNumber('recovery-grace', DEFAULT_GRACE);
    this.#keepsLastList = registry.getBoolean('enable-empty-protection', false);
  }

  update(providers: readonly DubboUrl[]): void {
    if (providers.length === 0 && this.#keepsLastList && this.#given) return;
    const now = performance.now();
    for (const provider of providers) if (!this.#listedAt.has(provider)) this.#listedAt.set(provider, now);
    this.#listed = providers;
    this.#review();
  }

  close(): void {
    clearTimeout(this.#timer);
  }

  #review(): void {
    clearTimeout(this.#timer);
    const kept = this.#survivors();
    if (kept.length > 0) this.#timer = setTimeout(() => this.#review(), REVIEW_INTERVAL).unref();
    const next = kept.length > 0 ? [...this.#listed, ...kept] : this.#listed;
    if (isSameList(this.#given, next)) return;
    this.#given = next;
    this.listener('providers', next);
  }

  #survivors(): DubboUrl[] {
    const { recoveredAt } = this.connection;
    if (recoveredAt === undefined || performance.now() - recoveredAt >= this.#grace) return [];
    const listed = new Set(this.#listed.map(endpointOf));
    return (this.#given ?? []).filter(
      (provider) =>
        this.#listedAt.get(provider)! < recoveredAt &&
        !listed.has(endpointOf(provider)) &&
        (this.listener.isConnected?.(provider) ?? true),
    );
  }
}
