import type { OutgoingHttpHeaders } from 'node:http2';
import { GrpcError, Status, parseTimeout, type ServerCall } from '@dubbean/grpc';
import { RpcError, type Result } from '@dubbean/rpc';
import { messageOf, type ContractMethod } from '@dubbean/types';
import { attachmentHeaders } from '../attachments';
import { streamsReplies, streamsRequests, type MessageCodec } from '../codecs';
import {
  CODE_TRAILER,
  Refusal,
  THROWN_BY_SERVICE,
  codeOfStatus,
  codecFailure,
  statusOf,
  statusOfThrown,
} from '../errors';
import { APPLICATION_HEADER, BUSINESS_EXCEPTION, EXCEPTION_HEADER, EXCEPTION_TRAILER } from '../settings';
import { Pump, isAsyncIterable } from '../streams';
import { WrapperCodec, readArgumentTypes } from '../wrapper-codec';
import { IncomingCall, type ProviderSide } from './incoming-call';
import { overloadFor, type Route } from './routes';

const EXCEPTION_HEADERS = { [EXCEPTION_HEADER]: BUSINESS_EXCEPTION };
/** A larger exception is reported by its message, since the trailers might be refused as a whole. */
const MAX_EXCEPTION_BYTES = 16 * 1024;
const SHORT_MESSAGE = 1000;

/** A call that came as gRPC. */
export class GrpcCall extends IncomingCall {
  readonly #call: ServerCall;
  #method!: ContractMethod;
  #codec!: MessageCodec;
  #pump: Pump | undefined;

  constructor(side: ProviderSide, call: ServerCall) {
    super(side, call.headers, call.peer.remoteAddress);
    this.#call = call;
  }

  start(): void {
    const call = this.#call;
    if (call.headers[APPLICATION_HEADER] !== undefined) call.peer.fragileCallAt = performance.now();
    try {
      const header = call.headers['grpc-timeout'];
      const timeout = header === undefined ? undefined : parseTimeout(header as string);
      if (header !== undefined && timeout === undefined) throw new Error('its grpc-timeout header is not a timeout');
      const route = this.admit(call.headers[':path'] ?? '', timeout);
      call.gzip ||= this.side.gzip;
      call.onCancel = (reason) => this.#onCancel(reason);
      const { loading } = route.codecs;
      if (loading) loading.then(() => this.#receive(route)).catch((error: unknown) => this.fail(error));
      else this.#receive(route);
    } catch (error) {
      this.fail(error);
    }
  }

  protected override sendResult(result: Result): void {
    if (result.error !== undefined) return this.#sendThrown(result.error, result);
    if (streamsReplies(this.#method)) return this.#sendStream(result);
    if (this.answered) return;
    this.#call.finish(this.#codec.encodeReply(result.value), this.#trailers(result));
    this.finish();
  }

  protected override sendFailure(error: RpcError): void {
    this.#call.fail(new GrpcError(statusOf(error), error.message), { [CODE_TRAILER]: error.code });
    this.#pump?.stop();
  }

  #onCancel({ grpcStatus, message }: GrpcError): void {
    if (grpcStatus !== Status.CANCELLED) {
      const code = grpcStatus === Status.INTERNAL ? 'BAD_REQUEST' : codeOfStatus(grpcStatus)!;
      return this.fail(new Refusal(grpcStatus, code, `The request is refused: ${message}`));
    }
    this.cancel(new RpcError('CANCELLED', 'The caller cancelled the call.'));
    this.#pump?.stop();
  }

  #receive(route: Route): void {
    const only = route.methods.length === 1 ? route.methods[0] : undefined;
    // A service may speak first.
    if (only && streamsRequests(only)) return this.#dispatch(route, only, undefined);
    this.#call.inbox.read((_, message) => {
      if (this.answered) return;
      try {
        if (!message) throw new Error('it has no message');
        this.#dispatch(route, only ?? overloadFor(route, readArgumentTypes(message)), message);
      } catch (error) {
        this.fail(error);
      }
    });
  }

  #dispatch(route: Route, method: ContractMethod, first: Buffer | undefined): void {
    this.#method = method;
    this.#codec = route.codecs.of(method);
    const args = streamsRequests(method) ? [this.#requests(first)] : this.#codec.decodeRequest(first!);
    this.invoke(route, method, args, first?.length ?? 0);
  }

  async *#requests(first: Buffer | undefined): AsyncGenerator<unknown, void> {
    const { inbox } = this.#call;
    try {
      for (let message = first ?? (await inbox.next()); message; message = await inbox.next()) {
        yield this.#codec.decodeRequest(message)[0];
      }
    } catch (error) {
      this.fail(codecFailure(error, 'BAD_REQUEST', "A message of the request can't be read"));
    }
    // What had not been read is gone, so this is no regular end.
    this.signal.throwIfAborted();
  }

  #sendStream(result: Result): void {
    if (!isAsyncIterable(result.value)) throw new Error(`${this.#method.name} must return an AsyncIterable`);
    const encode = (item: unknown): Uint8Array => {
      try {
        return this.#codec.encodeReply(item);
      } catch (error) {
        this.fail(error);
        throw error;
      }
    };
    const complete = (): void => {
      if (this.answered) return;
      this.#call.finish(undefined, this.#trailers(result));
      this.finish();
    };
    this.#call.respond();
    this.#pump = new Pump();
    this.#pump
      .run(result.value, this.#call, encode)
      .finally(() => this.expireIfDue())
      .then(complete, (thrown: unknown) => this.#sendThrown(thrown, result))
      .catch((error: unknown) => this.fail(error));
  }

  #sendThrown(thrown: unknown, result: Result): void {
    if (this.answered) return;
    const trailers = this.#trailers(result);
    const exception = this.#codec instanceof WrapperCodec ? encodeThrown(this.#codec, thrown) : undefined;
    if (exception && !this.#method.streaming) {
      this.#call.respond(EXCEPTION_HEADERS);
      this.#call.finish(exception, trailers);
    } else {
      const whole = exception && exception.length <= MAX_EXCEPTION_BYTES ? exception.toString('base64') : undefined;
      const own = { [CODE_TRAILER]: THROWN_BY_SERVICE, ...(whole && { [EXCEPTION_TRAILER]: whole }) };
      this.#call.fail(new GrpcError(statusOfThrown(thrown), messageOf(thrown)), { ...trailers, ...own });
    }
    this.finish();
  }

  #trailers(result: Result): OutgoingHttpHeaders | undefined {
    return attachmentHeaders(result.attachments, this.side.limits);
  }
}

/** What a service threw has to arrive as that, also if it can't be written whole, or the caller would try again. */
function encodeThrown(codec: WrapperCodec, thrown: unknown): Buffer {
  try {
    return codec.encodeError(thrown);
  } catch {
    return codec.encodeError(Object.assign(new Error(messageOf(thrown).slice(0, SHORT_MESSAGE)), { stack: '' }));
  }
}
