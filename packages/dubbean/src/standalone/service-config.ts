import { pause, planService, type DubboUrl, type Service, type ServiceAttributes } from '@dubbean/rpc';
import { DubbeanError } from '@dubbean/types';
import { attributesOf, contractOf, leaseRuntime, type Lease, type StandaloneOptions } from './shared-runtime';

export type ServiceConfigOptions<T> = ServiceAttributes &
  StandaloneOptions & {
    /** The implementation. */
    readonly ref: T;
  };

/** Exports one object as a service, without a container. */
export class ServiceConfig<T extends object = object> implements AsyncDisposable {
  readonly #options: ServiceConfigOptions<T>;
  #exporting: Promise<{ lease: Lease; service: Service }> | undefined;
  #unexporting: Promise<void> | undefined;
  #service: Service | undefined;

  constructor(options: ServiceConfigOptions<T>) {
    this.#options = options;
  }

  /** Where it is served. */
  get urls(): readonly DubboUrl[] {
    return this.#service?.urls ?? [];
  }

  /** Resolves when it is served and registered. */
  async export(): Promise<void> {
    await this.#unexporting;
    this.#exporting ??= this.#export().catch((error: unknown) => {
      this.#exporting = undefined;
      throw error;
    });
    this.#service = (await this.#exporting).service;
  }

  /** Unregisters it, and lets the calls in flight finish. */
  async unexport(): Promise<void> {
    const exporting = this.#exporting;
    this.#exporting = undefined;
    if (exporting) this.#unexporting = exporting.then(takeDown, () => undefined);
    await this.#unexporting;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.unexport();
  }

  async #export(): Promise<{ lease: Lease; service: Service }> {
    const { ref, ...options } = this.#options;
    if (typeof ref !== 'object' || ref === null) {
      throw new DubbeanError('BAD_OPTION', 'ServiceConfig has no implementation.', { fix: 'pass an object as `ref`.' });
    }
    const lease = await leaseRuntime('provider', options);
    const { runtime, settings } = lease;
    let service: Service | undefined;
    try {
      const plan = planService(settings, await contractOf(options, runtime.logger), attributesOf(options));
      service = runtime.declare(plan, {
        name: `a ServiceConfig of ${ref.constructor?.name ?? 'an object'}`,
        get: () => ref,
      });
      await pause(Math.max(service.localUrl.getNumber('delay', 0), 0), runtime.stopping);
      await runtime.export([service]);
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
