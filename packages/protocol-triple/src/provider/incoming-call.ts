import type { IncomingHttpHeaders } from 'node:http2';
import { Expiring, RpcError } from '@dubbean/rpc';
import type { CountedLog, Deadlines, Invocation, Result, TransportLimits } from '@dubbean/rpc';
import type { ContractMethod } from '@dubbean/types';
import { readAttachments } from '../attachments';
import { codecFailure } from '../errors';
import { APPLICATION_HEADER } from '../settings';
import type { Route, Routes } from './routes';

/** Node's timers count whole milliseconds. */
const TIMER_SLACK = 2;

/** What the calls of one port share. */
export interface ProviderSide {
  readonly routes: Routes;
  readonly limits: TransportLimits;
  readonly deadlines: Deadlines;
  readonly log: CountedLog;
  readonly gzip: boolean;
  calls: number;
  /** The size of the requests of those calls. */
  requestBytes: number;
  onIdle: (() => void) | undefined;
}

/**
 * One call from the provider's side, be it gRPC or plain JSON. It holds its place among the calls in flight until it
 * has been answered and the service has returned.
 */
export abstract class IncomingCall extends Expiring {
  protected readonly side: ProviderSide;
  protected answered = false;
  protected invoked = false;
  readonly #headers: IncomingHttpHeaders;
  readonly #remoteAddress: string;
  #timeout: number | undefined;
  #timeoutAt = Infinity;
  #controller: AbortController | undefined;
  #cancelled: RpcError | undefined;
  #admitted = false;
  #running = false;
  #bytes = 0;

  constructor(side: ProviderSide, headers: IncomingHttpHeaders, remoteAddress: string) {
    super();
    this.side = side;
    this.#headers = headers;
    this.#remoteAddress = remoteAddress;
  }

  /** Sends what the service returned or threw. It may throw if that can't be encoded. */
  protected abstract sendResult(result: Result): void;
  protected abstract sendFailure(error: RpcError): void;

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#cancelled) this.#controller.abort(this.#cancelled);
    return this.#controller.signal;
  }

  override expire(): void {
    const late = this.dueAt < this.#timeoutAt - TIMER_SLACK;
    const message = late
      ? `The request took over ${this.side.limits.frameTimeout} ms to arrive (frame-timeout).`
      : `The caller's timeout of ${this.#timeout} ms has passed.`;
    this.fail(new RpcError('TIMEOUT', message));
  }

  /** A service that stops at its deadline may do so before our own timer has fired. That is no regular end. */
  protected expireIfDue(): void {
    if (performance.now() > this.#timeoutAt - TIMER_SLACK) this.expire();
  }

  /** Finds the service, unless the port is full. Nothing of the request's body has been read yet. */
  protected admit(path: string, timeout: number | undefined): Route {
    const { side } = this;
    const { maxCalls, maxBufferedBytes, frameTimeout } = side.limits;
    if (side.calls >= maxCalls || side.requestBytes > maxBufferedBytes) {
      const full =
        side.calls >= maxCalls
          ? `${maxCalls} calls are in flight (max-calls)`
          : `over ${maxBufferedBytes} bytes of requests are being served (max-buffered-bytes)`;
      side.log.warn('overload', `A call from ${this.#remoteAddress} is refused: ${full}.`);
      throw new RpcError('LIMIT_EXCEEDED', `The provider is full: ${full}.`);
    }
    const route = side.routes.find(path, this.#headers);
    side.calls++;
    this.#admitted = true;
    this.#timeout = timeout;
    side.deadlines.set(this, Math.min(timeout ?? Infinity, frameTimeout));
    if (timeout !== undefined) this.#timeoutAt = timeout <= frameTimeout ? this.dueAt : performance.now() + timeout;
    return route;
  }

  protected invoke({ invoker }: Route, signature: ContractMethod, args: unknown[], bytes: number): void {
    if (this.answered) return;
    const { side } = this;
    const attachments = readAttachments(this.#headers, side.limits);
    const application = this.#headers[APPLICATION_HEADER];
    if (application !== undefined) attachments['remote.application'] = application;
    const invocation: Invocation = {
      service: invoker.contract.javaName,
      method: signature.name,
      signature,
      args,
      attachments,
      timeout: this.#timeout,
      cancellation: this,
      remoteAddress: this.#remoteAddress,
    };
    if (this.#timeout === undefined) side.deadlines.clear(this);
    else if (this.dueAt !== this.#timeoutAt) side.deadlines.set(this, this.#timeoutAt - performance.now());
    side.requestBytes += this.#bytes = bytes;
    this.invoked = true;
    const result = invoker.invoke(invocation);
    this.#running = true;
    result.then(
      (value) => this.#returned(value, undefined),
      (error: unknown) => this.#returned(undefined, error),
    );
  }

  /** Answers with a failure, unless it has been answered. The service is told, if it is still running. */
  protected fail(thrown: unknown): void {
    if (this.answered) return;
    const error = this.invoked
      ? codecFailure(thrown, 'BAD_RESPONSE', "The provider can't answer")
      : codecFailure(thrown, 'BAD_REQUEST', "The request can't be read");
    if (error !== thrown) this.side.log.warn(error.code, `A call from ${this.#remoteAddress} failed. ${error.message}`);
    this.sendFailure(error);
    this.cancel(error);
  }

  /** The call is over without the service's answer. */
  protected cancel(reason: RpcError): void {
    if (this.answered) return;
    this.#cancelled = reason;
    this.finish();
    this.#controller?.abort(reason);
  }

  protected finish(): void {
    this.answered = true;
    this.side.deadlines.clear(this);
    if (!this.#admitted || this.#running) return;
    const { side } = this;
    this.#admitted = false;
    side.requestBytes -= this.#bytes;
    if (--side.calls === 0) side.onIdle?.();
  }

  #returned(result: Result | undefined, failure: unknown): void {
    this.#running = false;
    try {
      if (result?.error !== undefined) this.expireIfDue();
      if (result) this.sendResult(result);
      else this.fail(failure);
    } catch (error) {
      // A filter may have rejected with a value that throws when it is looked at.
      this.fail(error);
    }
    if (this.answered) this.finish();
  }
}
