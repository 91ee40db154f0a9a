import { Expiring, RpcError } from '@dubbean/rpc';
import type { Channel } from './channel';

/**
 * Tells a service that its caller has stopped waiting. dubbo:// has no message for that, so it means that the caller's
 * timeout has passed or that its connection has closed. It costs nothing until the signal is read.
 */
export class Cancellation extends Expiring {
  /** Set once the service has been told that the timeout has passed. */
  timeout: RpcError | undefined;
  #controller: AbortController | undefined;
  #onClose: (() => void) | undefined;
  #finished = false;

  constructor(
    private readonly channel: Channel,
    private readonly giveUpAt: number,
  ) {
    super();
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      if (!this.#finished) this.#watch();
    }
    return this.#controller.signal;
  }

  expire(): void {
    this.#abort((this.timeout = new RpcError('TIMEOUT', "The caller's timeout has passed.")));
  }

  finish(): void {
    this.#finished = true;
    if (!this.#onClose) return;
    this.channel.onClose.delete(this.#onClose);
    this.channel.transport.deadlines.clear(this);
  }

  #watch(): void {
    const { channel } = this;
    const left = this.giveUpAt - performance.now();
    this.#onClose = () => this.#abort(new RpcError('CANCELLED', "The caller's connection has closed."));
    if (channel.closed) return this.#onClose();
    if (left <= 0) return this.expire();
    channel.onClose.add(this.#onClose);
    if (left < Infinity) channel.transport.deadlines.set(this, left);
  }

  #abort(reason: RpcError): void {
    this.finish();
    this.#controller!.abort(reason);
  }
}
