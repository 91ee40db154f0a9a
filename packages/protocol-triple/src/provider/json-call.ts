import type { OutgoingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';
import { Status, inflate, overBuffered, tooLarge } from '@dubbean/grpc';
import type { HttpRequest, HttpResponse, Peer } from '@dubbean/grpc';
import { RpcError, type Result, type RpcErrorCode } from '@dubbean/rpc';
import { argumentsOfJson, messageOf, parseJson, toJson, type ContractMethod } from '@dubbean/types';
import { attachmentHeaders } from '../attachments';
import { Refusal, THROWN_BY_SERVICE } from '../errors';
import { ProtobufCodec } from '../protobuf-codec';
import { IncomingCall, type ProviderSide } from './incoming-call';
import type { Route } from './routes';

const HTTP_STATUS: Readonly<Record<RpcErrorCode, number>> = {
  BAD_REQUEST: 400,
  VALIDATION: 400,
  FORBIDDEN: 403,
  LIMIT_EXCEEDED: 429,
  CANCELLED: 499,
  BAD_RESPONSE: 500,
  NETWORK: 503,
  NO_PROVIDER: 503,
  CLOSED: 503,
  TIMEOUT: 504,
};

/** Browsers send this type to another site only after asking, so a web page can't call a service on a private network. */
const JSON_TYPE = /^application\/json\s*(?:;|$)/i;
/** Chooses among overloads, whose arguments may look alike in JSON. */
const TYPES_HEADER = 'dubbean-parameter-types';
const UTF8 = new TextDecoder('utf-8', { fatal: true });
const MAX_MESSAGE_CHARACTERS = 2000;

/** A failure that HTTP has a status of its own for. */
class HttpRefusal extends RpcError {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(status === 413 ? 'LIMIT_EXCEEDED' : 'BAD_REQUEST', message);
  }
}

/** A call that came as a plain POST of JSON. */
export class JsonCall extends IncomingCall {
  readonly #request: HttpRequest;
  readonly #response: HttpResponse;
  readonly #peer: Peer;
  #protobuf: ProtobufCodec | undefined;
  #body: Buffer = Buffer.alloc(0);
  #length = 0;
  #complete = false;
  /** This call's share of what its connection has buffered. */
  #buffered = 0;

  constructor(side: ProviderSide, request: HttpRequest, response: HttpResponse, peer: Peer) {
    super(side, request.headers, peer.remoteAddress);
    this.#request = request;
    this.#response = response;
    this.#peer = peer;
  }

  start(): void {
    const request: Readable = this.#request;
    request.on('error', () => {});
    this.#response.on('close', () => {
      this.cancel(new RpcError('CANCELLED', 'The caller cancelled the call.'));
      this.#hold(0);
    });
    try {
      const route = this.admit(this.#request.url!.split('?', 1)[0]!, this.#checkHeaders());
      request.on('data', (chunk: Buffer) => this.#append(chunk));
      request.on('end', () => {
        this.#complete = true;
        this.#dispatch(route).catch((error: unknown) => this.fail(error));
      });
    } catch (error) {
      this.fail(error);
    }
  }

  protected override sendResult({ value, error, attachments }: Result): void {
    if (this.answered) return;
    const headers = attachmentHeaders(attachments, this.side.limits);
    if (error !== undefined) this.#sendError(500, THROWN_BY_SERVICE, messageOf(error), headers);
    else this.#send(200, this.#protobuf ? this.#protobuf.replyToJson(value) : toJson(value ?? null), headers);
    this.finish();
  }

  protected override sendFailure(error: RpcError): void {
    const status = this.#statusOf(error);
    this.#sendError(status, error.code, error.message, status === 405 ? { allow: 'POST' } : undefined);
  }

  #statusOf(error: RpcError): number {
    if (error instanceof HttpRefusal) return error.status;
    if (error instanceof Refusal && error.grpcStatus === Status.UNIMPLEMENTED) return 404;
    // A body that is too large or too deep once it is decoded would be so again.
    if (error.code === 'LIMIT_EXCEEDED' && this.#complete && !this.invoked) return 413;
    return HTTP_STATUS[error.code] ?? 500;
  }

  /** Gives the caller's timeout. */
  #checkHeaders(): number | undefined {
    const { method, headers } = this.#request;
    const { maxBytes } = this.side.limits;
    if (method !== 'POST') throw new HttpRefusal(405, 'Call a method with POST /<interface>/<method>.');
    if (!JSON_TYPE.test(headers['content-type'] ?? '')) {
      throw new HttpRefusal(415, 'The content-type must be application/json, or application/grpc over HTTP/2.');
    }
    if (!['identity', 'gzip'].includes(headers['content-encoding'] ?? 'identity')) {
      throw new HttpRefusal(415, 'The only content-encoding supported is gzip.');
    }
    if (Number(headers['content-length']) > maxBytes) throw this.#tooLarge();
    const timeout = headers['tri-service-timeout'];
    if (timeout === undefined) return undefined;
    if (/^[1-9]\d{0,9}$/.test(String(timeout))) return Number(timeout);
    throw new HttpRefusal(400, 'tri-service-timeout must be a number of milliseconds.');
  }

  #tooLarge(): HttpRefusal {
    return new HttpRefusal(413, tooLarge('The request', this.side.limits.maxBytes).message);
  }

  #append(chunk: Buffer): void {
    if (this.answered) return;
    const { maxBytes, maxBufferedBytes } = this.side.limits;
    const length = this.#length + chunk.length;
    if (length > maxBytes) return this.fail(this.#tooLarge());
    if (this.#peer.bufferedBytes - this.#buffered > maxBufferedBytes) return this.fail(overBuffered(maxBufferedBytes));
    // Doubling keeps time and memory linear, however small the chunks are.
    if (length > this.#body.length) this.#body = Buffer.concat([this.#body], Math.min(2 * length, maxBytes));
    this.#length += chunk.copy(this.#body, this.#length);
    this.#hold(length);
  }

  #hold(bytes: number): void {
    this.#peer.bufferedBytes += bytes - this.#buffered;
    this.#buffered = bytes;
  }

  async #dispatch(route: Route): Promise<void> {
    await route.codecs.loading;
    if (this.answered) return;
    const { maxBytes, maxDepth } = this.side.limits;
    let body = this.#body.subarray(0, this.#length);
    if (this.#request.headers['content-encoding'] === 'gzip') body = inflate(body, 'gzip', Math.min(maxBytes, 2 ** 31));
    const text = UTF8.decode(body).trim() || '[]';
    const methods = route.methods.filter((method) => !method.streaming);
    if (methods.length === 0) throw new HttpRefusal(400, 'A method that streams can be called only over gRPC.');

    const codec = route.codecs.of(methods[0]!);
    if (codec instanceof ProtobufCodec) {
      this.#protobuf = codec;
      const json: unknown = JSON.parse(text);
      const request: unknown = Array.isArray(json) && json.length < 2 ? (json[0] ?? {}) : json;
      return this.invoke(route, methods[0]!, [codec.requestFromJson(request)], body.length);
    }
    const types = this.#request.headers[TYPES_HEADER]?.toString().replaceAll(' ', '');
    const named = methods.filter(({ parameterTypes }) => parameterTypes.join(',') === types);
    const { method, args } = matchOverload(route, named.length > 0 ? named : methods, parseJson(text, maxDepth));
    this.invoke(route, method, args, body.length);
  }

  /** Java's fields, and the code. */
  #sendError(status: number, code: string, message: string, headers: OutgoingHttpHeaders | undefined): void {
    this.#send(status, { status: String(status), code, message: message.slice(0, MAX_MESSAGE_CHARACTERS) }, headers);
  }

  #send(status: number, json: unknown, headers: OutgoingHttpHeaders | undefined): void {
    const { maxBytes } = this.side.limits;
    const body = Buffer.from(JSON.stringify(json));
    if (status === 200 && body.length > maxBytes) throw tooLarge(`a reply of ${body.length} bytes`, maxBytes);
    this.#hold(body.length);
    const response = this.#response as Extract<HttpResponse, { chunkedEncoding: boolean }>;
    const own = {
      'content-type': 'application/json',
      'content-length': body.length,
      'x-content-type-options': 'nosniff',
    };
    response.writeHead(status, { ...headers, ...own }).end(body);
    // The rest of a request that was refused is dropped. Closing on it could lose the answer.
    if (!this.#complete) this.#request.resume();
  }
}

function matchOverload(
  route: Route,
  methods: readonly ContractMethod[],
  json: unknown,
): { method: ContractMethod; args: unknown[] } {
  const match = (method: ContractMethod): { method: ContractMethod; args: unknown[] } => ({
    method,
    args: argumentsOfJson(route.invoker.contract, method, json),
  });
  if (methods.length === 1) return match(methods[0]!);
  const fitting = methods.flatMap((method) => {
    try {
      return [match(method)];
    } catch {
      return [];
    }
  });
  if (fitting.length === 1) return fitting[0]!;
  const fault = fitting.length === 0 ? 'fit no overload' : 'fit several overloads';
  const choices = methods.map(({ parameterTypes }) => `"${parameterTypes.join(',')}"`).join(', ');
  throw new HttpRefusal(400, `The arguments ${fault}. Set the header ${TYPES_HEADER} to one of ${choices}.`);
}
