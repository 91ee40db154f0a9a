import type { Contract } from '@dubbean/types';
import type { Invocation, Invoker, Result } from '../../invoker';
import type { RemoteInvoker } from '../../protocol';
import type { DubboUrl } from '../../url';
import { measured, type Measurable } from '../balancers/call-statistics';
import { composeFilters } from '../filter-chain';
import { asError, checkedResult, type Invoke } from '../results';
import type { Consumer } from './consumer';

function rethrow(thrown: unknown): never {
  throw asError(thrown);
}

/** One provider of one reference: the consumer's filters, and then the protocol. */
export class Provider implements Invoker, Measurable {
  /** What the provider published, with the settings that apply to it. Routers and load balances read this. */
  readonly url: DubboUrl;
  readonly contract: Contract;
  isMeasured = false;
  readonly #consumer: Consumer;
  readonly #remote: RemoteInvoker;
  /** Composed at the first call: of thousands of providers, many are never called. */
  #invoke: Invoke | undefined;

  constructor(consumer: Consumer, url: DubboUrl, remote: RemoteInvoker) {
    this.url = url;
    this.contract = consumer.contract;
    this.#consumer = consumer;
    this.#remote = remote;
    this.#tell('referred');
  }

  invoke(invocation: Invocation): Promise<Result> {
    const invoke = (this.#invoke ??= this.#compose());
    return this.isMeasured ? measured(this, invocation, invoke) : invoke(invocation);
  }

  isAvailable(): boolean {
    return this.#remote.isAvailable();
  }

  connect(): Promise<void> {
    return this.#remote.connect();
  }

  destroy(): void {
    this.#remote.destroy();
    this.#tell('destroyed');
  }

  #compose(): Invoke {
    const remote = this.#remote;
    const filters = this.#consumer.filtersFor(remote.url);
    if (filters.length === 0) return (invocation) => remote.invoke(invocation);
    const first = composeFilters(filters, remote);
    // Filters change their own copy, so that another attempt starts from what the caller gave.
    return (invocation) =>
      first
        .invoke({ ...invocation, args: [...invocation.args], attachments: { ...invocation.attachments } })
        .then(checkedResult, rethrow);
  }

  #tell(event: 'referred' | 'destroyed'): void {
    const { listeners, host } = this.#consumer;
    for (const listener of listeners) {
      new Promise((resolve) => resolve(listener[event]?.(this))).catch((thrown: unknown) =>
        host.logger.error({ err: asError(thrown) }, `An InvokerListener failed in ${event}() for ${this.url.address}.`),
      );
    }
  }
}
