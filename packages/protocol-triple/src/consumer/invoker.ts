import type { OutgoingHttpHeaders } from 'node:http2';
import { formatTimeout, requestHeaders } from '@dubbean/grpc';
import { RpcError } from '@dubbean/rpc';
import type { DubboUrl, Invocation, RemoteInvoker, Result, TransportLimits } from '@dubbean/rpc';
import { messageOf, type Contract, type ContractMethod } from '@dubbean/types';
import { attachmentHeaders } from '../attachments';
import { ServiceCodecs, streamsReplies, streamsRequests } from '../codecs';
import { codecFailure } from '../errors';
import { APPLICATION_HEADER, GROUP_HEADER, VERSION_HEADER, asciiText, compresses, realVersion } from '../settings';
import { isAsyncIterable } from '../streams';
import type { ConsumerSide, Link } from './link';
import { OutgoingCall, cancellation, encodeRequest, type Target } from './outgoing-call';

const DEFAULT_TIMEOUT = 1000;

/** One service at one provider. */
export class TripleInvoker implements RemoteInvoker {
  readonly url: DubboUrl;
  readonly contract: Contract;
  readonly #side: ConsumerSide;
  readonly #limits: TransportLimits;
  readonly #codecs: ServiceCodecs;
  readonly #gzip: boolean;
  readonly #link: Link;
  readonly #targets = new WeakMap<ContractMethod, Target>();
  #destroyed = false;

  constructor(side: ConsumerSide, url: DubboUrl, contract: Contract, limits: TransportLimits, share: () => Link) {
    this.url = url;
    this.contract = contract;
    this.#side = side;
    this.#limits = limits;
    this.#gzip = compresses(url);
    this.#codecs = new ServiceCodecs(side.host, url, contract, limits);
    // Last, so that bad settings leave no link behind.
    this.#link = share();
    this.#link.addInvoker();
  }

  isAvailable(): boolean {
    return !this.#destroyed && this.#link.available;
  }

  async connect(): Promise<void> {
    try {
      await Promise.all(this.#link.channels.map((channel) => channel.connect()));
    } catch (error) {
      throw this.#unreachable(error);
    }
  }

  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    this.#link.removeInvoker();
  }

  invoke(invocation: Invocation): Promise<Result> {
    try {
      if (this.#side.closed) throw this.#closed();
      if (this.#destroyed)
        throw new RpcError('NETWORK', `${this.url.serviceKey} at ${this.url.address} is no longer in use.`);
      const { loading } = this.#codecs;
      // These two resolve before anything has come back, so a provider that is away has to show before they do.
      const early = invocation.oneWay || streamsReplies(invocation.signature);
      return loading || early ? this.#prepareThenCall(invocation, early) : this.#call(invocation);
    } catch (error) {
      return Promise.reject(codecFailure(error, 'BAD_REQUEST', `${this.#label(invocation.signature)} can't be sent`));
    }
  }

  async #prepareThenCall(invocation: Invocation, connected: boolean): Promise<Result> {
    this.#link.addCall(0);
    try {
      await this.#codecs.loading;
      if (connected) await this.#awaitConnection();
      return this.#call(invocation);
    } catch (error) {
      throw codecFailure(error, 'BAD_REQUEST', `${this.#label(invocation.signature)} can't be sent`);
    } finally {
      this.#link.removeCall(0);
    }
  }

  async #awaitConnection(): Promise<void> {
    try {
      await this.#link.nextChannel().acquire();
    } catch (error) {
      throw this.#unreachable(error);
    }
  }

  #call(invocation: Invocation): Promise<Result> {
    const { signature, args } = invocation;
    const target = this.#targets.get(signature) ?? this.#compile(signature);
    const signal = invocation.cancellation?.signal;
    if (signal?.aborted) throw cancellation(target.label, signal);
    this.#checkRoom(target.label);

    let headers = target.headers;
    const timeout = invocation.timeout ?? target.timeout;
    if (timeout !== target.timeout) headers = { ...headers, 'grpc-timeout': formatTimeout(timeout!) };
    const attached = attachmentHeaders(invocation.attachments, this.#limits);
    if (attached) headers = { ...attached, ...headers };

    const request = streamsRequests(signature) ? requestStream(args[0]) : encodeRequest(target, args);
    const call = new OutgoingCall(target, headers, request, timeout, signal);
    if (streamsReplies(signature)) return Promise.resolve(call.stream());
    if (!invocation.oneWay) return call.result();
    call.result().catch(() => {});
    return Promise.resolve({ attachments: {} });
  }

  #checkRoom(label: string): void {
    const { maxCalls, maxBufferedBytes } = this.#limits;
    if (this.#link.calls >= maxCalls) {
      throw new RpcError('LIMIT_EXCEEDED', `${label} is refused: ${maxCalls} calls are in flight (max-calls).`);
    }
    if (this.#link.requestBytes > maxBufferedBytes) {
      const waiting = `over ${maxBufferedBytes} bytes of requests are waiting (max-buffered-bytes)`;
      throw new RpcError('LIMIT_EXCEEDED', `${label} is refused: ${waiting}.`);
    }
  }

  #compile(method: ContractMethod): Target {
    const { url } = this;
    const { javaName } = method;
    // A stream may be meant to last for days, so only a timeout that names its method applies to it.
    const timed = !method.streaming || url.parameters[`${javaName}.timeout`];
    const timeout = timed ? url.getNumber('timeout', DEFAULT_TIMEOUT, javaName) : undefined;
    const path = encodeURI(`/${url.path || url.interface || this.contract.javaName}/${javaName}`);
    const headers: OutgoingHttpHeaders = requestHeaders(path, this.#gzip);
    const own = {
      [VERSION_HEADER]: realVersion(url.version),
      [GROUP_HEADER]: url.group,
      [APPLICATION_HEADER]: this.#side.host.application.name,
      'grpc-timeout': timeout === undefined ? undefined : formatTimeout(timeout),
      token: url.get('token'),
    };
    for (const [name, value] of Object.entries(own)) if (value !== undefined) headers[name] = asciiText(value);
    const codec = this.#codecs.of(method);
    const label = this.#label(method);
    const target = {
      side: this.#side,
      link: this.#link,
      limits: this.#limits,
      codec,
      headers,
      timeout,
      label,
      token: own.token,
    };
    this.#targets.set(method, target);
    return target;
  }

  #label(method: ContractMethod): string {
    return `The call to ${this.contract.javaName}.${method.javaName} at ${this.url.address}`;
  }

  #closed(): RpcError {
    return new RpcError('CLOSED', `The reference to ${this.contract.javaName} at ${this.url.address} is closed.`);
  }

  #unreachable(cause: unknown): RpcError {
    if (this.#side.closed) return this.#closed();
    return new RpcError('NETWORK', `tri://${this.url.address} can't be reached: ${messageOf(cause)}`, { cause });
  }
}

function requestStream(argument: unknown): AsyncIterable<unknown> {
  if (isAsyncIterable(argument)) return argument;
  throw new TypeError('its argument must be an AsyncIterable');
}
