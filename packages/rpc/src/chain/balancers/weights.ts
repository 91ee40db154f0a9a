import type { Invocation, Invoker } from '../../invoker';
import type { DubboUrl } from '../../url';
import { perMethod } from '../per-method';

const DEFAULT_WEIGHT = 100;
const DEFAULT_WARMUP = 600_000;
const WARMING_REFRESH = 1000;

/** The weights of one list for one method. They are worked out again only while a provider is warming up. */
export class Weights {
  readonly each: Float64Array;
  /** The running totals of `each`. */
  readonly #totals: Float64Array;
  total = 0;
  areEqual = true;
  #staleAt: number | undefined;

  constructor(
    private readonly invokers: readonly Invoker[],
    private readonly method: string,
  ) {
    this.each = new Float64Array(invokers.length);
    this.#totals = new Float64Array(invokers.length);
    this.#compute();
  }

  fresh(): this {
    if (this.#staleAt !== undefined && performance.now() >= this.#staleAt) this.#compute();
    return this;
  }

  /** An index, with a chance in proportion to its weight. */
  draw(): number {
    const totals = this.#totals;
    if (this.areEqual) return Math.floor(Math.random() * totals.length);
    const point = Math.random() * this.total;
    let low = 0;
    let high = totals.length - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (totals[middle]! > point) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  #compute(): void {
    const now = Date.now();
    let isWarming = false;
    this.total = 0;
    this.areEqual = true;
    for (const [index, { url }] of this.invokers.entries()) {
      const full = Math.max(0, url.getNumber('weight', DEFAULT_WEIGHT, this.method));
      const weight = warmed(url, full, now);
      isWarming ||= weight < full;
      this.each[index] = weight;
      this.#totals[index] = this.total += weight;
      this.areEqual &&= weight === this.each[0];
    }
    this.#staleAt = isWarming ? performance.now() + WARMING_REFRESH : undefined;
  }
}

/** A provider's weight grows from 1 to its full value during `warmup`, counted from its `timestamp`. */
function warmed(url: DubboUrl, weight: number, now: number): number {
  const started = url.getNumber('timestamp', 0);
  const warmup = url.getNumber('warmup', DEFAULT_WARMUP);
  if (started <= 0 || warmup <= 0) return weight;
  return Math.min(weight, Math.max(1, Math.trunc((now - started) / (warmup / weight)) || 0));
}

const cached = perMethod((invokers: readonly Invoker[], method) => new Weights(invokers, method));

export function weightsOf(invokers: readonly Invoker[], invocation: Invocation): Weights {
  return cached(invokers, invocation).fresh();
}
