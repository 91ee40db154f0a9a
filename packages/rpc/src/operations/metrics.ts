import { hostname } from 'node:os';
import { DubbeanError, splitList } from '@dubbean/types';
import type { Histogram, Registry } from 'prom-client';
import type { Side } from '../extension';
import type { Filter } from '../invoker';
import type { RpcRuntime } from '../runtime';
import type { DubboUrl, UrlParameters } from '../url';
import { observe, perKnownMethod, type Outcome } from './observing';

type Labels = Record<string, string>;

/** Calls only add to plain numbers. They become Prometheus metrics when someone asks. */
interface Tally {
  readonly labels: Labels;
  readonly outcomes: Partial<Record<Outcome, number>>;
  started: number;
  ended: number;
  sum: number;
  last: number;
  min: number;
  max: number;
}

const SIDES: readonly Side[] = ['provider', 'consumer'];
const SERVICE_LABELS = ['interface', 'group', 'version'];
const CALL_LABELS = [...SERVICE_LABELS, 'method'];
const DEFAULT_BUCKETS = '100,300,500,1000,3000,5000,10000';

function countOf(...outcomes: Outcome[]): (tally: Tally) => number {
  return (tally) => outcomes.reduce((sum, outcome) => sum + (tally.outcomes[outcome] ?? 0), 0);
}

/** By Dubbo's names, after `dubbo_provider_` or `dubbo_consumer_`. */
const COUNTERS: Readonly<Record<string, readonly [help: string, read: (tally: Tally) => number]>> = {
  requests_total: ['Calls that began.', (tally) => tally.started],
  requests_succeed_total: ['Calls that returned.', countOf('ok')],
  requests_failed_total: ['Calls that did not return, for any reason.', (tally) => tally.ended - countOf('ok')(tally)],
  requests_business_failed_total: ['Calls in which the service threw.', countOf('threw')],
  requests_timeout_total: ['Calls that timed out.', countOf('TIMEOUT')],
  requests_limit_total: ['Calls that a limit refused.', countOf('LIMIT_EXCEEDED')],
  requests_failed_network_total: ['Calls whose connection failed.', countOf('NETWORK', 'CLOSED')],
  requests_failed_service_unavailable_total: [
    'Calls that were not allowed or had no provider.',
    countOf('FORBIDDEN', 'NO_PROVIDER'),
  ],
  requests_failed_codec_total: ['Calls with a bad request or reply.', countOf('BAD_REQUEST', 'BAD_RESPONSE')],
  requests_unknown_failed_total: ['Calls that failed otherwise.', countOf('VALIDATION', 'CANCELLED')],
};

const GAUGES: typeof COUNTERS = {
  requests_processing_total: ['Calls in flight.', (tally) => tally.started - tally.ended],
  rt_milliseconds_sum: ['The time of all calls.', (tally) => tally.sum],
  rt_milliseconds_avg: ['The mean time of a call.', (tally) => tally.sum / (tally.ended || 1)],
  rt_milliseconds_last: ['The time of the last call.', (tally) => tally.last],
  rt_milliseconds_min: ['The shortest call.', (tally) => (tally.ended > 0 ? tally.min : 0)],
  rt_milliseconds_max: ['The longest call.', (tally) => tally.max],
};

function serviceLabels(url: DubboUrl): Labels {
  return { interface: url.interface, group: url.group ?? '', version: url.version ?? '' };
}

function bucketsOf(settings: UrlParameters | undefined): number[] | undefined {
  if (settings?.['histogram.enabled'] !== 'true') return undefined;
  const buckets = splitList(settings['histogram.buckets-ms'] ?? DEFAULT_BUCKETS).map(Number);
  if (buckets.every((bound, index) => Number.isFinite(bound) && bound > (buckets[index - 1] ?? 0))) return buckets;
  throw new DubbeanError('BAD_CONFIG_VALUE', 'dubbo.metrics.histogram.buckets-ms must be rising numbers.', {
    fix: `write it like ${DEFAULT_BUCKETS}.`,
  });
}

/** One application's metrics, in a Prometheus registry of their own. */
export class Metrics {
  readonly #runtime: RpcRuntime;
  readonly #host: string;
  readonly #buckets: number[] | undefined;
  readonly #tallies: Record<Side, Map<string, Tally>> = { provider: new Map(), consumer: new Map() };
  readonly #histograms: Partial<Record<Side, Histogram>> = {};
  #registry: Promise<Registry> | undefined;

  constructor(runtime: RpcRuntime, host: string) {
    this.#runtime = runtime;
    this.#host = host;
    this.#buckets = bucketsOf(runtime.application.metrics);
  }

  async text(): Promise<string> {
    return (await this.#load()).metrics();
  }

  async filter(side: Side): Promise<Filter> {
    if (this.#buckets) await this.#load();
    const histogram = this.#histograms[side];
    const tallyOf = perKnownMethod((url, method) => this.#tally(side, { ...serviceLabels(url), method }));
    return {
      invoke(next, invocation) {
        const tally = tallyOf(next, invocation);
        const startedAt = performance.now();
        tally.started++;
        return observe(next, invocation, (outcome) => {
          const elapsed = performance.now() - startedAt;
          tally.outcomes[outcome] = (tally.outcomes[outcome] ?? 0) + 1;
          tally.ended++;
          tally.sum += tally.last = elapsed;
          tally.min = Math.min(tally.min, elapsed);
          tally.max = Math.max(tally.max, elapsed);
          histogram?.observe(tally.labels, elapsed / 1000);
        });
      },
    };
  }

  /** Two references to one service, or one service on two protocols, count together. */
  #tally(side: Side, labels: Labels): Tally {
    const key = JSON.stringify(labels);
    const tally = this.#tallies[side].get(key) ?? {
      labels,
      outcomes: {},
      started: 0,
      ended: 0,
      sum: 0,
      last: 0,
      min: Infinity,
      max: 0,
    };
    this.#tallies[side].set(key, tally);
    return tally;
  }

  #load(): Promise<Registry> {
    return (this.#registry ??= this.#createRegistry());
  }

  async #createRegistry(): Promise<Registry> {
    const client = await import('prom-client');
    const registry = new client.Registry();
    const { application } = this.#runtime;
    registry.setDefaultLabels({ application_name: application.name, hostname: hostname(), ip: this.#host });
    const define = (
      kind: 'Counter' | 'Gauge',
      name: string,
      help: string,
      labelNames: string[],
      read: () => [Labels, number][],
    ): void => {
      const collect = (): void => {
        metric.reset();
        for (const [labels, value] of read()) metric.inc(labels, value);
      };
      const metric = new client[kind]({ name, help, labelNames, registers: [registry], collect });
    };
    define('Counter', 'dubbo_application_info_total', 'The application.', ['application_version'], () => [
      [{ application_version: application.parameters['version'] ?? '' }, 1],
    ]);
    define('Gauge', 'dubbo_registry_directory_num_all', 'The providers that a reference knows.', SERVICE_LABELS, () =>
      this.#providers(false),
    );
    define('Gauge', 'dubbo_registry_directory_num_valid_total', 'Those that can be called.', SERVICE_LABELS, () =>
      this.#providers(true),
    );
    for (const side of SIDES) {
      for (const [kind, metrics] of [
        ['Counter', COUNTERS],
        ['Gauge', GAUGES],
      ] as const) {
        for (const [name, [help, read]] of Object.entries(metrics)) {
          define(kind, `dubbo_${side}_${name}`, help, CALL_LABELS, () =>
            Array.from(this.#tallies[side].values(), (tally) => [tally.labels, read(tally)]),
          );
        }
      }
      if (!this.#buckets) continue;
      // Java records this one with a Micrometer timer, which adds the suffix and counts in seconds.
      this.#histograms[side] = new client.Histogram({
        name: `dubbo_${side}_rt_milliseconds_histogram_seconds`,
        help: 'The times of calls.',
        labelNames: CALL_LABELS,
        buckets: this.#buckets.map((bound) => bound / 1000),
        registers: [registry],
      });
    }
    return registry;
  }

  #providers(onlyAvailable: boolean): [Labels, number][] {
    const byService = new Map(this.#runtime.references.map((reference) => [reference.url.serviceKey, reference]));
    return Array.from(byService.values(), ({ url, chain }) => [
      serviceLabels(url),
      (chain?.providers() ?? []).filter((provider) => !onlyAvailable || provider.isAvailable()).length,
    ]);
  }
}
