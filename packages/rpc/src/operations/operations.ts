import { messageOf } from '@dubbean/types';
import type { DubboSettings } from '../config';
import { consumerHost } from '../config/endpoints';
import type { Side } from '../extension';
import type { Filter } from '../invoker';
import type { RpcRuntime, Service } from '../runtime';
import { Metrics } from './metrics';
import { Monitor } from './monitor';
import { QosServer } from './qos-server';
import { hasTracingSdk, tracingFilter } from './tracing';

/** No registry has a say in any of these. */
export interface Health {
  /** True until the application is closed, also while it starts and drains. */
  readonly live: boolean;
  /** Its services have been exported. */
  readonly started: boolean;
  /** It has started, is not shutting down, and has a service online if it has any. */
  readonly ready: boolean;
}

/** What an application provides and consumes. Each `service` is `[group/]interface[:version]`. */
export interface Listing {
  readonly services: readonly { service: string; online: boolean; addresses: string[] }[];
  readonly references: readonly { service: string; providers: number; available: number }[];
}

/** Outside of every filter that can refuse a call, so that refused calls are seen. */
const ORDERS = { tracing: -190_000, metrics: -180_000, monitor: -170_000 };

/** An application's health and metrics, and the switch that takes its services out of the registries. */
export class DubboOperations {
  /** The `content-type` of {@link metrics}. */
  readonly metricsContentType: string = 'text/plain; version=0.0.4; charset=utf-8';
  readonly #runtime: RpcRuntime;
  #phase: 'starting' | 'started' | 'closed' = 'starting';
  #metrics: Metrics | undefined;
  #monitor: Monitor | undefined;
  #qos: QosServer | undefined;
  #opening: Promise<void> | undefined;
  #settings: DubboSettings | undefined;

  /** @internal */
  constructor(runtime: RpcRuntime) {
    this.#runtime = runtime;
  }

  /** The port of the QoS endpoint, while it listens. */
  get qosPort(): number | undefined {
    return this.#qos?.port;
  }

  health(): Health {
    const { services, stopping, offline } = this.#runtime;
    const served = offline ? [] : services.filter((service) => service.remote);
    const started = this.#phase === 'started';
    const ready = started && !stopping.aborted && (served.length === 0 || served.some((service) => service.online));
    return { live: this.#phase !== 'closed', started, ready };
  }

  /** The metrics in Prometheus's text format. */
  metrics(): Promise<string> {
    return this.#requireMetrics().text();
  }

  list(): Listing {
    return {
      services: this.#runtime.services.map(({ localUrl, online, urls }) => ({
        service: localUrl.serviceKey,
        online,
        addresses: urls.map(({ protocol, address }) => `${protocol}://${address}`),
      })),
      references: this.#runtime.references.map(({ url, chain }) => {
        const providers = chain?.providers() ?? [];
        return {
          service: url.serviceKey,
          providers: providers.length,
          available: providers.filter((provider) => provider.isAvailable()).length,
        };
      }),
    };
  }

  /** Registers the exported services again, or those with this interface or key. Resolves to their keys. */
  online(service?: string): Promise<string[]> {
    return this.#change(service, (exported) => exported.register());
  }

  /** Takes them out of the registries. They still answer the calls that arrive. */
  offline(service?: string): Promise<string[]> {
    return this.#change(service, (exported) => exported.unregister());
  }

  /** @internal Adds the filters that are asked for, so it comes before any service or reference is connected. */
  configure(settings: DubboSettings, isInjected: boolean): void {
    const { application, offline } = this.#runtime;
    const { metrics, tracing, monitor } = settings;
    const hasQos = settings.application.qosEnable === true;
    this.#settings = settings;
    if (metrics?.protocol !== 'disabled' && (metrics?.enabled ?? (metrics !== undefined || hasQos || isInjected))) {
      const counting = this.#requireMetrics();
      this.#addFilters('metrics', (side) => counting.filter(side));
    }
    if (tracing?.enabled ?? hasTracingSdk()) this.#addFilters('tracing', tracingFilter);
    if (tracing?.enabled && !hasTracingSdk()) {
      settings.warn(
        'dubbo.tracing.enabled is true, but there are no spans until the application registers an OpenTelemetry SDK.',
      );
    }
    if (hasQos) this.#qos = new QosServer(this, application.parameters);
    if (monitor && !offline) {
      const reporting = (this.#monitor = new Monitor(this.#runtime, settings));
      this.#addFilters('monitor', (side) => reporting.filter(side));
    }
  }

  /** @internal Opens the QoS endpoint, if there is to be one. */
  open(): Promise<void> {
    return (this.#opening ??= this.#listen());
  }

  /** @internal */
  markStarted(): void {
    this.#phase = 'started';
  }

  /** @internal Sends the last statistics, which needs the references still open. */
  async flush(): Promise<void> {
    await this.#monitor?.close();
  }

  /** @internal */
  async close(): Promise<void> {
    this.#phase = 'closed';
    await this.#opening?.catch(() => undefined);
    await this.#qos?.close();
  }

  async #listen(): Promise<void> {
    const { logger, offline } = this.#runtime;
    if (!this.#qos || offline || this.#phase === 'closed') return;
    try {
      await this.#qos.listen();
      logger.info(`QoS listens on port ${this.#qos.port}`);
    } catch (error) {
      if (this.#settings?.application.qosCheck !== false) throw error;
      logger.warn(`The application starts without QoS. ${messageOf(error)}`);
    }
  }

  #requireMetrics(): Metrics {
    return (this.#metrics ??= new Metrics(this.#runtime, consumerHost(this.#settings!)));
  }

  #addFilters(name: keyof typeof ORDERS, create: (side: Side) => Filter | Promise<Filter>): void {
    for (const side of ['provider', 'consumer'] as const) {
      const activate = { group: side, order: ORDERS[name] };
      this.#runtime.extensions.of('Filter').provide({ name: `${name}-${side}`, activate, create: () => create(side) });
    }
  }

  async #change(name: string | undefined, change: (service: Service) => Promise<void>): Promise<string[]> {
    const chosen = this.#runtime.services.filter(
      ({ urls, localUrl }) => urls.length > 0 && [undefined, localUrl.interface, localUrl.serviceKey].includes(name),
    );
    await Promise.all(chosen.map(change));
    return chosen.map(({ localUrl }) => localUrl.serviceKey);
  }
}
