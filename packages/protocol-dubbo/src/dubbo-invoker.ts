import { RpcError, readLimits, type DubboUrl, type Invocation, type RemoteInvoker, type Result } from '@dubbean/rpc';
import type { Contract, ContractMethod, Serialization } from '@dubbean/types';
import { hasCallbacks } from './callbacks';
import type { Client } from './client';
import type { ClientPool, Lease } from './client-pool';
import { DEFAULT_TIMEOUT, RemoteMethod, identityOf, type RemoteService } from './remote-method';
import type { Serializations } from './serializations';
import { codecFailure } from './status';

/** One service of one provider. */
export class DubboInvoker implements RemoteInvoker {
  readonly #methods = new Map<ContractMethod, RemoteMethod>();
  #service: RemoteService | undefined;
  #turn = 0;
  #destroyed = false;

  constructor(
    readonly url: DubboUrl,
    readonly contract: Contract,
    private readonly pool: ClientPool,
    private readonly lease: Lease,
    private readonly serializations: Serializations,
  ) {
    if (!url.getBoolean('lazy', false)) for (const client of lease.clients) client.start();
  }

  invoke(invocation: Invocation): Promise<Result> {
    try {
      this.#checkOpen();
      const { signature } = invocation;
      let method = this.#methods.get(signature);
      if (!method) {
        const service = this.#service ?? this.#prepare();
        if (service instanceof Promise) return service.then(() => this.invoke(invocation));
        const timeout = this.url.getNumber('timeout', DEFAULT_TIMEOUT, signature.javaName);
        this.#methods.set(signature, (method = new RemoteMethod(service, signature, timeout)));
      }
      const { channel, callbacks } = this.#nextClient().link();
      const extra = hasCallbacks(signature) ? callbacks.export(this.url, invocation) : undefined;
      return channel.calls.start(method, invocation, extra);
    } catch (error) {
      return Promise.reject(codecFailure('BAD_REQUEST', `${invocation.service} can't be called`, error));
    }
  }

  isAvailable(): boolean {
    if (this.#destroyed) return false;
    for (const client of this.lease.clients) if (client.available) return true;
    return false;
  }

  async connect(): Promise<void> {
    this.#checkOpen();
    await Promise.all(this.lease.clients.map((client) => client.link().opened));
  }

  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    this.lease.release();
  }

  #checkOpen(): void {
    if (this.pool.closed)
      throw new RpcError('CLOSED', `${this.url.serviceKey} can't be called: the application has closed.`);
    if (this.#destroyed)
      throw new RpcError('NETWORK', `${this.url.serviceKey} at ${this.url.address} is no longer in use.`);
  }

  /** Done on the first call, since most of a long list of providers may never get one. */
  #prepare(): RemoteService | Promise<RemoteService> {
    const { url, contract, serializations } = this;
    const finish = (serialization: Serialization): RemoteService =>
      (this.#service = {
        contract,
        address: url.address,
        limits: readLimits(url, 'consumer'),
        serialization,
        serializations,
        identity: identityOf(url),
      });
    const chosen = serializations.choose(url);
    return chosen instanceof Promise ? chosen.then(finish) : finish(chosen);
  }

  /** Each in turn, passing over those that are down unless all are. */
  #nextClient(): Client {
    const { clients } = this.lease;
    for (let tries = clients.length; tries > 0; tries--) {
      this.#turn = (this.#turn + 1) % clients.length;
      if (clients[this.#turn]!.available) break;
    }
    return clients[this.#turn]!;
  }
}
