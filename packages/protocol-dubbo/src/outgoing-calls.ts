import { Expiring, RpcError, type Invocation, type Result, type RpcErrorCode } from '@dubbean/rpc';
import { CallTable } from './call-table';
import type { Channel } from './channel';
import { REQUEST, TWO_WAY, sealFrame, type FrameHeader } from './frame';
import type { RemoteMethod } from './remote-method';

class OutgoingCall extends Expiring {
  readonly idHigh = 0;
  resolve!: (result: Result) => void;
  reject!: (error: RpcError) => void;
  /** The request, while it waits for the connection. */
  unsent: Buffer | undefined;
  stopListening: (() => void) | undefined;

  constructor(
    private readonly calls: OutgoingCalls,
    readonly idLow: number,
    readonly method: RemoteMethod,
    readonly timeout: number,
    readonly oneWay: boolean,
  ) {
    super();
  }

  expire(): void {
    this.calls.fail(this, 'TIMEOUT', `no ${this.unsent ? 'connection' : 'answer'} within ${this.timeout} ms`);
  }
}

/** The calls on one channel that wait for an answer. */
export class OutgoingCalls {
  /** Called whenever the last of them ends. */
  onIdle: (() => void) | undefined;
  readonly #waiting = new CallTable<OutgoingCall>();
  #unsentBytes = 0;

  constructor(private readonly channel: Channel) {}

  get size(): number {
    return this.#waiting.size;
  }

  nextId(): number {
    return this.#waiting.nextId();
  }

  /** Throws when the call can't be sent. `extra` are further attachments. */
  start(method: RemoteMethod, invocation: Invocation, extra?: Record<string, string>): Promise<Result> {
    const { channel } = this;
    const timeout = invocation.timeout ?? method.timeout;
    const signal = invocation.cancellation?.signal;
    this.#checkRoom(method);
    if (signal?.aborted) throw method.failure('CANCELLED', 'it was cancelled', signal.reason);
    if (!(timeout > 0)) throw method.failure('TIMEOUT', 'no time was left for it');

    const frame = method.encode(invocation, timeout, extra);
    const call = new OutgoingCall(this, this.nextId(), method, timeout, invocation.oneWay === true);
    sealFrame(frame, REQUEST | (call.oneWay ? 0 : TWO_WAY) | method.serialization.id, 0, call);
    const answer = new Promise<Result>((resolve, reject) => {
      call.resolve = resolve;
      call.reject = reject;
    });
    this.#waiting.add(call);
    channel.transport.deadlines.set(call, timeout);
    if (signal) this.#listen(call, signal);
    if (channel.connected) {
      this.#send(call, frame);
    } else {
      call.unsent = frame;
      this.#unsentBytes += frame.length;
    }
    return answer;
  }

  sendWaiting(): void {
    for (const call of this.#waiting.all()) {
      if (this.channel.closed) return;
      const frame = call.unsent!;
      call.unsent = undefined;
      this.#unsentBytes -= frame.length;
      this.#send(call, frame);
    }
  }

  /** A reply that is late, or that nobody asked for, is dropped unread. */
  admit(header: FrameHeader): boolean {
    const call = header.idHigh === 0 ? this.#waiting.get(header.idLow) : undefined;
    if (!call) return false;
    const limit = call.method.limits.maxBytes;
    if (header.length <= limit) return true;
    this.fail(call, 'LIMIT_EXCEEDED', `the reply has ${header.length} bytes, over the payload limit of ${limit}`);
    return false;
  }

  receive(header: FrameHeader, body: Buffer): void {
    const call = this.#waiting.get(header.idLow);
    if (!call) return;
    this.#remove(call);
    try {
      call.resolve(call.method.decode(header, body));
    } catch (error) {
      call.reject(error as RpcError);
    }
  }

  fail(call: OutgoingCall, code: RpcErrorCode, reason: string, cause?: unknown): void {
    this.#remove(call);
    call.reject(call.method.failure(code, reason, cause));
  }

  failAll(code: RpcErrorCode, reason: string): void {
    for (const call of this.#waiting.all()) this.fail(call, code, reason);
  }

  #checkRoom(method: RemoteMethod): void {
    const { closed, buffered, limits } = this.channel;
    if (closed) throw method.failure('NETWORK', 'the connection has closed');
    if (this.#waiting.size >= limits.maxCalls) {
      throw method.failure('LIMIT_EXCEEDED', `max-calls (${limits.maxCalls}) calls wait for an answer already`);
    }
    if (buffered + this.#unsentBytes >= limits.maxBufferedBytes) {
      throw method.failure('LIMIT_EXCEEDED', `max-buffered-bytes (${limits.maxBufferedBytes}) wait to be sent already`);
    }
  }

  #listen(call: OutgoingCall, signal: AbortSignal): void {
    call.stopListening = onAbort(signal, () => this.fail(call, 'CANCELLED', 'it was cancelled', signal.reason));
  }

  #send(call: OutgoingCall, frame: Buffer): void {
    this.channel.send(frame);
    if (!call.oneWay) return;
    this.#remove(call);
    call.resolve({ value: undefined, attachments: {} });
  }

  #remove(call: OutgoingCall): void {
    this.#waiting.delete(call);
    this.channel.transport.deadlines.clear(call);
    this.#unsentBytes -= call.unsent?.length ?? 0;
    call.stopListening?.();
    if (this.#waiting.size === 0) this.onIdle?.();
  }
}

const abortListeners = new WeakMap<AbortSignal, Set<() => void>>();

/** One signal may cover thousands of calls, and Node warns of a leak from the eleventh listener on. */
function onAbort(signal: AbortSignal, listener: () => void): () => void {
  let listeners = abortListeners.get(signal);
  if (!listeners) abortListeners.set(signal, (listeners = new Set()));
  if (listeners.size === 0) signal.addEventListener('abort', notifyAbort);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) signal.removeEventListener('abort', notifyAbort);
  };
}

function notifyAbort(this: AbortSignal): void {
  for (const listener of abortListeners.get(this)!) listener();
}
