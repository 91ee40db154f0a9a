import {
  applyStub,
  createProxy,
  normalizeAttributes,
  planReference,
  Reference,
  type ReferenceAttributes,
} from '@dubbean/rpc';
import { genericContract } from '@dubbean/types';
import { attributesOf, contractOf, leaseRuntime, type Lease, type StandaloneOptions } from './shared-runtime';

export type ReferenceConfigOptions = Omit<ReferenceAttributes, keyof StandaloneOptions> &
  Omit<StandaloneOptions, 'protocols'>;

interface Connected<T> {
  readonly lease: Lease;
  readonly reference: Reference;
  readonly proxy: T;
}

/** Gives a proxy of a remote service, without a container. */
export class ReferenceConfig<T extends object = object> implements AsyncDisposable {
  readonly #options: ReferenceConfigOptions;
  #connecting: Promise<Connected<T>> | undefined;

  constructor(options: ReferenceConfigOptions) {
    this.#options = options;
  }

  /** Connects on first use, and gives the same proxy until `destroy`. */
  async get(): Promise<T> {
    this.#connecting ??= this.#connect().catch((error: unknown) => {
      this.#connecting = undefined;
      throw error;
    });
    return (await this.#connecting).proxy;
  }

  /** Its proxy's calls then reject with `CLOSED`. */
  async destroy(): Promise<void> {
    const connecting = this.#connecting;
    this.#connecting = undefined;
    const connected = await connecting?.catch(() => undefined);
    connected?.reference.destroy();
    await connected?.lease.giveBack();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.destroy();
  }

  async #connect(): Promise<Connected<T>> {
    const options = this.#options;
    const lease = await leaseRuntime('consumer', options);
    const { runtime, settings } = lease;
    let reference: Reference | undefined;
    try {
      const attributes = normalizeAttributes('reference', ...attributesOf(options, settings));
      const { generic, interfaceName } = attributes;
      const isGeneric = String(generic) === 'true' && interfaceName !== undefined;
      const contract = isGeneric
        ? genericContract(interfaceName)
        : await contractOf(options, attributes, runtime.logger);
      reference = new Reference(planReference(settings, contract, attributes), runtime);
      const chain = await reference.connect();
      await reference.check();
      const proxy = applyStub(
        createProxy(contract, (invocation) => chain.invoke(invocation)),
        reference.plan.code,
      ) as T;
      return { lease, reference, proxy };
    } catch (error) {
      reference?.destroy();
      await lease.giveBack();
      throw error;
    }
  }
}
