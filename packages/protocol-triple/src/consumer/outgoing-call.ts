import type { OutgoingHttpHeaders } from 'node:http2';
import { GrpcError, Status, type ClientCall } from '@dubbean/grpc';
import { Expiring, RpcError, type Attachments, type Result, type TransportLimits } from '@dubbean/rpc';
import { readAttachments } from '../attachments';
import type { MessageCodec } from '../codecs';
import { codecFailure, errorOfStatus, refusalByJava, type CallName } from '../errors';
import { EXCEPTION_HEADER, EXCEPTION_TRAILER } from '../settings';
import { Pump, stoppable } from '../streams';
import { WrapperCodec } from '../wrapper-codec';
import type { ConsumerSide, Link } from './link';

/** What is the same for every call of one method at one provider. */
export interface Target extends CallName {
  readonly side: ConsumerSide;
  readonly link: Link;
  readonly limits: TransportLimits;
  readonly codec: MessageCodec;
  readonly headers: OutgoingHttpHeaders;
  /** Undefined for a stream that has none. */
  readonly timeout: number | undefined;
}

const GIVEN_UP = new GrpcError(Status.CANCELLED, 'the caller gave up');
const STREAMING = { streaming: true };

/** One call, from the consumer's side. */
export class OutgoingCall extends Expiring {
  readonly #target: Target;
  readonly #call: ClientCall;
  readonly #timeout: number | undefined;
  #pump: Pump | undefined;
  /** Why this side ended the call. It may be anything that a request stream threw. */
  #reason: { readonly error: unknown } | undefined;

  constructor(
    target: Target,
    headers: OutgoingHttpHeaders,
    request: Uint8Array | AsyncIterable<unknown>,
    timeout: number | undefined,
    signal: AbortSignal | undefined,
  ) {
    super();
    const { link, side } = target;
    const single = request instanceof Uint8Array;
    const call = link.nextChannel().call(headers, single ? undefined : STREAMING);
    this.#target = target;
    this.#call = call;
    this.#timeout = timeout;
    if (call.finished) return;

    const bytes = single ? request.length : 0;
    const cancel = signal && ((): void => this.#giveUp(cancellation(target.label, signal)));
    link.addCall(bytes);
    if (timeout !== undefined) side.deadlines.set(this, timeout);
    if (cancel) signal.addEventListener('abort', cancel);
    call.onFinish = () => {
      side.deadlines.clear(this);
      if (cancel) signal.removeEventListener('abort', cancel);
      this.#pump?.stop();
      link.removeCall(bytes);
    };
    if (single) call.end(request);
    else this.#send(request);
  }

  override expire(): void {
    this.#giveUp(new RpcError('TIMEOUT', `${this.#target.label} timed out after ${this.#timeout} ms.`));
  }

  /** For a method with one reply. */
  result(): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#call.readOnly((status, reply) => {
        try {
          resolve(this.#settle(status, reply));
        } catch (error) {
          reject(this.#reason ? error : this.#unreadable(error));
        }
      });
    });
  }

  /** For a method with a stream of them. The attachments are filled in when it ends. */
  stream(): Result {
    const attachments: Attachments = {};
    const stop = (): void => this.#giveUp(new RpcError('CANCELLED', `${this.#target.label} was cancelled.`));
    return { value: stoppable(this.#replies(attachments), stop), attachments };
  }

  async *#replies(attachments: Attachments): AsyncGenerator<unknown, void> {
    const { codec, limits } = this.#target;
    let status: GrpcError | undefined;
    const failed = (error: GrpcError): undefined => void (status = error);
    let thrown: unknown;
    try {
      for (let reply; (reply = await this.#call.inbox.next().catch(failed));) yield codec.decodeReply(reply);
      Object.defineProperties(
        attachments,
        Object.getOwnPropertyDescriptors(readAttachments(this.#call.trailers, limits)),
      );
      if (!status) return;
      thrown = this.#thrownBy(status);
    } catch (error) {
      this.#giveUp(this.#unreadable(error));
      throw this.#reason!.error;
    }
    throw thrown;
  }

  #send(requests: AsyncIterable<unknown>): void {
    const encode = (item: unknown): Uint8Array => encodeRequest(this.#target, [item]);
    this.#pump = new Pump();
    this.#pump.run(requests, this.#call, encode).then(
      () => this.#call.end(),
      (error: unknown) => this.#call.finished || this.#giveUp(error),
    );
  }

  #settle(status: GrpcError | undefined, reply: Buffer | undefined): Result {
    const { codec, limits } = this.#target;
    const attachments = readAttachments(this.#call.trailers, limits);
    if (status) return { error: this.#thrownBy(status), attachments };
    const exception = this.#call.headers[EXCEPTION_HEADER];
    if (exception === undefined || exception === '0' || !(codec instanceof WrapperCodec)) {
      return { value: codec.decodeReply(reply!), attachments };
    }
    const error = codec.decodeError(reply!);
    const refusal = refusalByJava(error, String(exception), this.#target);
    if (refusal) throw refusal;
    return { error, attachments };
  }

  /** What the service threw. If the status means that the call itself failed, it throws that. */
  #thrownBy(status: GrpcError): unknown {
    const { codec, label, side } = this.#target;
    const { trailers } = this.#call;
    if (this.#reason) throw this.#reason.error;
    if (side.closed) throw new RpcError('CLOSED', `${label} failed: the application is closed.`);
    const exception = trailers[EXCEPTION_TRAILER];
    if (typeof exception === 'string' && codec instanceof WrapperCodec) {
      return codec.decodeError(Buffer.from(exception, 'base64'));
    }
    const error = errorOfStatus(status, trailers, this.#target);
    if (error instanceof RpcError) throw error;
    return error;
  }

  #unreadable(error: unknown): RpcError {
    return codecFailure(error, 'BAD_RESPONSE', `${this.#target.label} got a reply that can't be read`);
  }

  #giveUp(error: unknown): void {
    this.#reason ??= { error };
    this.#call.abort(GIVEN_UP);
  }
}

export function cancellation(label: string, signal: AbortSignal): RpcError {
  return new RpcError('CANCELLED', `${label} was cancelled.`, { cause: signal.reason });
}

export function encodeRequest(target: Target, args: readonly unknown[]): Uint8Array {
  try {
    return target.codec.encodeRequest(args);
  } catch (error) {
    throw codecFailure(error, 'BAD_REQUEST', `${target.label} can't be sent`);
  }
}
