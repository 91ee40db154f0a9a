import {
  normalizeAttributes,
  pause,
  planService,
  type DubboUrl,
  type Service,
  type ServiceAttributes,
} from '@dubbean/rpc';
import { DubbeanError } from '@dubbean/types';
import { attributesOf, contractOf, leaseRuntime, type Lease, type StandaloneOptions } from './shared-runtime';

export type ServiceConfigOptions<T> = Omit<ServiceAttributes, keyof StandaloneOptions> &
  StandaloneOptions & {
    /** The implementation. */
    readonly ref: T;
  };

/** Exports one object as a service, without a container. */
export class ServiceConfig<T extends object = object> implements AsyncDisposable {
  readonly #options: ServiceConfigOptions<T>;
  #exported: { lease: Lease; service: Service } | undefined;
  /** Exports and unexports run one after another, so the last one asked for is the one that holds. */
  #changes: Promise<unknown> = Promise.resolve();
  #callingOff = new AbortController();

  constructor(options: ServiceConfigOptions<T>) {
    this.#options = options;
  }

  /** Where it is served. */
  get urls(): readonly DubboUrl[] {
    return this.#exported?.service.urls ?? [];
  }

  /** Resolves when it is served and registered. */
  export(): Promise<void> {
    const { signal } = this.#callingOff;
    return this.#change(async () => {
      this.#exported ??= await this.#export(signal);
    });
  }

  /** Unregisters it, and lets the calls in flight finish. */
  unexport(): Promise<void> {
    this.#callingOff.abort();
    this.#callingOff = new AbortController();
    return this.#change(async () => {
      const exported = this.#exported;
      this.#exported = undefined;
      if (exported) await takeDown(exported);
    });
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.unexport();
  }

  #change(step: () => Promise<void>): Promise<void> {
    const change = this.#changes.then(step);
    this.#changes = change.catch(() => undefined);
    return change;
  }

  async #export(calledOff: AbortSignal): Promise<{ lease: Lease; service: Service }> {
    const { ref, ...options } = this.#options;
    if (typeof ref !== 'object' || ref === null) {
      throw new DubbeanError('BAD_OPTION', 'ServiceConfig has no implementation.', { fix: 'pass an object as `ref`.' });
    }
    const lease = await leaseRuntime('provider', options);
    const { runtime, settings } = lease;
    let service: Service | undefined;
    try {
      const attributes = normalizeAttributes('service', ...attributesOf(options, settings));
      const plan = planService(settings, await contractOf(options, attributes, runtime.logger), attributes);
      service = runtime.declare(plan, {
        name: `a ServiceConfig of ${ref.constructor?.name ?? 'an object'}`,
        get: () => ref,
      });
      await pause(Math.max(service.localUrl.getNumber('delay', 0), 0), calledOff);
      if (!calledOff.aborted) await runtime.export([service]);
      return { lease, service };
    } catch (error) {
      await takeDown({ lease, service });
      throw error;
    }
  }
}

/** The last service goes down with its runtime, which also tells the consumers and drains the ports. */
async function takeDown({ lease, service }: { lease: Lease; service: Service | undefined }): Promise<void> {
  try {
    if (service && !lease.isLast()) await lease.runtime.withdraw(service);
  } finally {
    await lease.giveBack();
  }
}
