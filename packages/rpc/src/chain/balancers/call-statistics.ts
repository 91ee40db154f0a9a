import type { Invocation, Invoker, Result } from '../../invoker';
import { perMethod } from '../per-method';
import type { Invoke } from '../results';

/** The attachment with which an adaptive consumer asks for a provider's load, and in which it is told. */
export const LOAD_KEY = 'lb_adaptive';

const WINDOW = 30_000;

/** An invoker that keeps statistics once a load balance has asked for them, and until then pays nothing. */
export interface Measurable {
  isMeasured: boolean;
}

/** How one provider has been doing with one method. Times are in milliseconds. */
export class CallStatistics {
  active = 0;
  /** Moving averages, in which the newest call counts most. */
  latency = 0;
  successRate = 1;
  /** The load per processor that the provider last reported. */
  load = 0;
  startedAt = -Infinity;
  #windowEnd = 0;
  #successes = 0;
  #successTime = 0;

  /** The mean time of the calls that succeeded in the current window, or 0 without any. */
  meanTime(now: number): number {
    return now < this.#windowEnd && this.#successes > 0 ? this.#successTime / this.#successes : 0;
  }

  finish(startedAt: number, succeeded: boolean): void {
    const now = performance.now();
    this.active--;
    this.latency = (this.latency + now - startedAt) / 2;
    this.successRate = 0.8 * this.successRate + (succeeded ? 0.2 : 0);
    if (!succeeded) return;
    if (now >= this.#windowEnd) {
      this.#windowEnd = now + WINDOW;
      this.#successes = this.#successTime = 0;
    }
    this.#successes++;
    this.#successTime += now - startedAt;
  }
}

export const statisticsOf = perMethod((invoker: Invoker) => {
  if ('isMeasured' in invoker) invoker.isMeasured = true;
  return new CallStatistics();
});

export async function measured(invoker: Invoker, invocation: Invocation, invoke: Invoke): Promise<Result> {
  const statistics = statisticsOf(invoker, invocation);
  const startedAt = (statistics.startedAt = performance.now());
  let succeeded = false;
  statistics.active++;
  try {
    const result = await invoke(invocation);
    succeeded = true;
    const report = result.attachments[LOAD_KEY];
    if (typeof report === 'string') {
      statistics.load = Number(/load:(\d{1,6}(?:\.\d+)?)(?:,|$)/.exec(report)?.[1] ?? 0);
      delete result.attachments[LOAD_KEY];
    }
    return result;
  } finally {
    statistics.finish(startedAt, succeeded);
  }
}
