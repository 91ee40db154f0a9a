import { LAZY_EXTENSIONS } from '@dubbean/dubbean';
import { createProxy, defaultSettings, parseAddress, planApplication, planReference } from '@dubbean/rpc';
import { Reference, RpcRuntime, type DubboUrl } from '@dubbean/rpc';
import { DubbeanError, type Contract } from '@dubbean/types';
import type { Logger } from 'pino';
import { UsageError } from '../command';
import type { CallOptions } from './options';

export interface Connected {
  readonly proxy: Record<string, (...args: unknown[]) => unknown>;
  /** What a provider has published about the service's methods, if a registry has that. */
  definition(): Promise<string | undefined>;
}

/** A consumer for the length of one command. It leaves no entry in the registry, and never sends a call twice. */
export class Connection {
  readonly #runtime: RpcRuntime;
  readonly #address: string;
  readonly #url: DubboUrl;
  readonly #isRegistry: boolean;
  readonly #options: CallOptions;

  constructor(address: string, options: CallOptions, logger: Logger) {
    const application = planApplication(defaultSettings());
    this.#runtime = new RpcRuntime({ logger, application, extensions: LAZY_EXTENSIONS });
    const { extensions } = this.#runtime;
    try {
      this.#url = parseAddress(address, 'dubbo', undefined, { name: 'The first argument' });
      this.#isRegistry = extensions.of('Registry').getSupportedExtensions().includes(this.#url.protocol);
      if (!this.#isRegistry) extensions.of('Protocol').check(this.#url.protocol);
    } catch (error) {
      if (!(error instanceof DubbeanError)) throw error;
      throw new UsageError(error.description, 'write it like 127.0.0.1:20880 or zookeeper://127.0.0.1:2181.');
    }
    this.#address = address;
    this.#options = options;
  }

  async connect(contract: Contract): Promise<Connected> {
    const { serviceVersion: version, group, timeout } = this.#options;
    const address = this.#address;
    const registries = this.#isRegistry ? [{ address, register: false, parameters: { 'file.cache': 'false' } }] : [];
    const plan = planReference(defaultSettings({ registries }), contract, {
      version,
      group,
      timeout: Number(timeout),
      retries: 0,
      ...(!this.#isRegistry && { url: address }),
    });
    const reference = new Reference(plan, this.#runtime);
    const chain = await reference.connect();
    await chain.check();
    const [registry] = plan.registries;
    const [provider] = chain.providers();
    return {
      proxy: createProxy(contract, (invocation) => chain.invoke(invocation)) as Connected['proxy'],
      definition: async () =>
        registry && provider && this.#runtime.registries.serviceDefinition(registry, provider.url),
    };
  }

  close(): Promise<void> {
    return this.#runtime.release();
  }
}
