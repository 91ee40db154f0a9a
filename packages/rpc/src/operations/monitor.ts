import { DubbeanError, messageOf } from '@dubbean/types';
import type { ConsumerChain } from '../chain';
import { planReference, type DubboSettings } from '../config';
import type { Side } from '../extension';
import type { Filter } from '../invoker';
import type { ReferencePlan } from '../plans';
import { Reference, type RpcRuntime } from '../runtime';
import { DubboUrl } from '../url';
import { monitorContract, toJavaUrl } from './monitor-service';
import { observe, perKnownMethod } from './observing';

/** The calls of one method with one peer since the last report. */
interface Statistics {
  readonly url: DubboUrl;
  success: number;
  failure: number;
  elapsed: number;
  maxElapsed: number;
  concurrent: number;
  maxConcurrent: number;
}

/** Peers come and go, so what waits for a monitor that is away needs a bound. */
const MOST_ENTRIES = 10_000;
const OWN_FILTERS = new Set(['Filter:monitor-consumer', 'Filter:metrics-consumer', 'Filter:tracing-consumer']);

function reportOf({ url, success, failure, elapsed, maxElapsed, concurrent, maxConcurrent }: Statistics): DubboUrl {
  // As in Java, `concurrent` is a mean. Sizes are not measured.
  const numbers = {
    timestamp: Date.now(),
    success,
    failure,
    elapsed,
    concurrent: concurrent / (success + failure),
    'max.elapsed': maxElapsed,
    'max.concurrent': maxConcurrent,
    input: 0,
    output: 0,
    'max.input': 0,
    'max.output': 0,
  };
  return url.withParameters(
    Object.fromEntries(Object.entries(numbers).map(([key, value]) => [key, String(Math.round(value))])),
  );
}

/** Sends statistics of calls to a `MonitorService` at intervals. A monitor that is away costs only a warning. */
export class Monitor {
  readonly #runtime: RpcRuntime;
  readonly #plan: ReferencePlan;
  readonly #waiting = new Map<string, Statistics>();
  readonly #timer: NodeJS.Timeout;
  #chain: ConsumerChain | undefined;
  #sending: Promise<void> | undefined;
  #isFailing = false;

  constructor(runtime: RpcRuntime, settings: DubboSettings) {
    const { address, protocol, group, version, parameters, interval = 60_000 } = settings.monitor!;
    const attributes = {
      group,
      version,
      parameters,
      retries: 0,
      check: false,
      ...(protocol !== 'registry' && { url: address, protocol }),
    };
    this.#runtime = runtime;
    // The defaults of the application's own references, such as their group, are not the monitor's.
    this.#plan = planReference({ ...settings, consumers: [] }, monitorContract(), attributes);
    if (
      this.#plan.urls.length + this.#plan.registries.length === 0 ||
      (address === undefined && protocol !== 'registry')
    ) {
      throw new DubbeanError(
        'BAD_CONFIG_VALUE',
        'dubbo.monitor is configured, but there is nowhere to find the monitor.',
        {
          fix: 'set dubbo.monitor.address, or dubbo.monitor.protocol=registry together with a registry.',
        },
      );
    }
    this.#timer = setInterval(() => void this.#report(), interval).unref();
  }

  filter(side: Side): Filter {
    const stateOf = perKnownMethod((url, method) => ({ url, method, inFlight: 0 }));
    return {
      invoke: (next, invocation) => {
        const state = stateOf(next, invocation);
        const concurrent = ++state.inFlight;
        const startedAt = performance.now();
        return observe(next, invocation, (outcome) => {
          state.inFlight--;
          const peer = side === 'consumer' ? next.url.address : (invocation.remoteAddress ?? '').replace(/:\d+$/, '');
          const statistics = this.#statistics(side, state.url, state.method, peer);
          if (!statistics) return;
          const elapsed = performance.now() - startedAt;
          statistics[outcome === 'ok' ? 'success' : 'failure']++;
          statistics.elapsed += elapsed;
          statistics.maxElapsed = Math.max(statistics.maxElapsed, elapsed);
          statistics.concurrent += concurrent;
          statistics.maxConcurrent = Math.max(statistics.maxConcurrent, concurrent);
        });
      },
    };
  }

  /** Stops the timer and sends what is left. */
  async close(): Promise<void> {
    clearInterval(this.#timer);
    await this.#sending;
    await this.#report();
  }

  #statistics(side: Side, own: DubboUrl, method: string, peer: string): Statistics | undefined {
    const key = `${side} ${own.serviceKey} ${method} ${own.port} ${peer}`;
    let statistics = this.#waiting.get(key);
    if (statistics || this.#waiting.size >= MOST_ENTRIES) return statistics;
    const { group, version } = own;
    const application = this.#runtime.application.name;
    const parameters = {
      application,
      interface: own.interface,
      method,
      group,
      version,
      [side === 'consumer' ? 'provider' : 'consumer']: peer,
    };
    const url = new DubboUrl({
      protocol: 'count',
      host: own.host,
      port: own.port,
      path: `${own.interface}/${method}`,
      parameters,
    });
    statistics = { url, success: 0, failure: 0, elapsed: 0, maxElapsed: 0, concurrent: 0, maxConcurrent: 0 };
    this.#waiting.set(key, statistics);
    return statistics;
  }

  #report(): Promise<void> {
    return (this.#sending ??= this.#send()
      .catch((error: unknown) => {
        if (!this.#isFailing)
          this.#runtime.logger.warn(`Statistics could not be sent to the monitor: ${messageOf(error)}`);
        this.#isFailing = true;
      })
      .finally(() => (this.#sending = undefined)));
  }

  async #send(): Promise<void> {
    if (this.#waiting.size === 0) return;
    const chain = (this.#chain ??= await new Reference(this.#plan, this.#runtime).connect(OWN_FILTERS));
    // While it can't be reached, the statistics keep adding up.
    await chain.check();
    const {
      javaName,
      methods: [signature],
    } = this.#plan.contract;
    for (const [key, statistics] of Array.from(this.#waiting)) {
      this.#waiting.delete(key);
      const args = [toJavaUrl(reportOf(statistics))];
      const { error } = await chain.invoke({
        service: javaName,
        method: 'collect',
        signature: signature!,
        args,
        attachments: {},
      });
      if (error !== undefined) throw error;
    }
    this.#isFailing = false;
  }
}
