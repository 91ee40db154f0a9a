import { constants, type ClientHttp2Stream, type IncomingHttpHeaders, type OutgoingHttpHeaders } from 'node:http2';
import type { GrpcConnection } from './connection';
import { drained, frameMessage } from './framing';
import { Inbox, type InboxOwner } from './inbox';
import { ignore } from './session';
import { GrpcError, Status, errorOfTrailers } from './status';

/** Where a call gets its connection from. */
export interface CallRoute {
  acquire(): GrpcConnection | Promise<GrpcConnection>;
}

export interface CallOptions {
  /** The request is a stream of messages. */
  readonly streaming?: boolean;
}

/** How often a call that the server never began is sent again, and how much of a request stream is kept for that. */
const MAX_RESENDS = 5;
const MAX_RESEND_BYTES = 64 * 1024;
const NO_HEADERS: IncomingHttpHeaders = Object.freeze(Object.create(null) as IncomingHttpHeaders);

/** The headers of every call to `path`. With `gzip`, its messages are compressed. */
export function requestHeaders(path: string, gzip = false): OutgoingHttpHeaders {
  return {
    ':method': 'POST',
    ':path': path,
    'content-type': 'application/grpc+proto',
    te: 'trailers',
    'grpc-accept-encoding': 'gzip',
    ...(gzip && { 'grpc-encoding': 'gzip' }),
  };
}

/** The caller's end of one call. Its replies, and then its status, are read from `inbox`. */
export class ClientCall implements InboxOwner {
  readonly inbox: Inbox;
  headers = NO_HEADERS;
  /** Empty unless the server ended the call. */
  trailers = NO_HEADERS;
  /** Called once, when nothing more will be sent or received. Replies may still be unread. */
  onFinish: (() => void) | undefined;
  readonly #route: CallRoute;
  readonly #request: OutgoingHttpHeaders;
  /** Any other way to reset a stream first ends it, and the server would take half a request for a whole one. */
  readonly #reset: AbortController | undefined;
  #connection: GrpcConnection | undefined;
  #stream: ClientHttp2Stream | undefined;
  #connecting: Promise<void> | undefined;
  /** What has been sent, while it may have to be sent again. */
  #frames: Buffer[] | undefined = [];
  #sentBytes = 0;
  #resends = 0;
  #ended = false;
  #finished = false;

  constructor(route: CallRoute, headers: OutgoingHttpHeaders, maxMessageBytes: number, options?: CallOptions) {
    this.inbox = new Inbox(this, maxMessageBytes);
    this.#route = route;
    this.#request = headers;
    this.#reset = options?.streaming ? new AbortController() : undefined;
    this.#connect();
  }

  get finished(): boolean {
    return this.#finished;
  }

  /** Sends one message of a request stream, and resolves when there is room for the next. */
  async write(message: Uint8Array): Promise<void> {
    while (this.#connecting) await this.#connecting;
    if (this.#finished) return;
    const frame = this.#frame(message);
    if ((this.#sentBytes += frame.length) > MAX_RESEND_BYTES) this.#frames = undefined;
    if (!this.#stream!.write(frame)) await drained(this.#stream!);
  }

  /** Ends the request, after `message` if there is one. */
  end(message?: Uint8Array): void {
    if (this.#finished) return;
    this.#ended = true;
    const frame = message && this.#frame(message);
    this.#stream?.end(frame);
  }

  /** Calls back with the only reply, once the status is known. */
  readOnly(callback: (error: GrpcError | undefined, reply?: Buffer) => void): void {
    this.inbox.read((error, reply) => {
      if (!reply) return callback(error ?? new GrpcError(Status.INTERNAL, 'the call ended without a reply'));
      this.inbox.read((status, extra) => {
        if (!extra) return callback(status, reply);
        const surplus = new GrpcError(Status.INTERNAL, 'there was more than one reply');
        this.abort(surplus);
        callback(surplus);
      });
    });
  }

  /** Gives the call up. A pending or later read gets `error`. */
  abort(error: GrpcError): void {
    this.#finish(true);
    this.inbox.discard(error);
  }

  setPaused(paused: boolean): void {
    if (paused) this.#stream?.pause();
    else this.#stream?.resume();
  }

  #frame(message: Uint8Array): Buffer {
    const frame = frameMessage(message, this.#request['grpc-encoding'] === 'gzip');
    this.#frames?.push(frame);
    return frame;
  }

  #connect(): void {
    const acquired = this.#route.acquire();
    const connection =
      acquired instanceof Promise ? acquired : (acquired.pacer.turn()?.then(() => acquired) ?? acquired);
    if (!(connection instanceof Promise)) return this.#open(connection);
    this.#connecting = connection.then(
      (ready) => {
        this.#connecting = undefined;
        if (this.#finished) return;
        if (ready.usable) this.#open(ready);
        else this.#resend(new GrpcError(Status.UNAVAILABLE, 'the server closes each connection at once'));
      },
      (error: GrpcError) => {
        this.#connecting = undefined;
        if (!this.#finished) this.abort(error);
      },
    );
  }

  #open(connection: GrpcConnection): void {
    let stream: ClientHttp2Stream;
    try {
      stream = connection.openStream(this.#request, this.#reset?.signal);
    } catch (cause) {
      return this.abort(new GrpcError(Status.INVALID_ARGUMENT, (cause as Error).message, { cause }));
    }
    this.#connection = connection;
    this.#stream = stream
      .on('error', ignore)
      .on('response', (headers, flags) => this.#onResponse(headers, flags))
      .on('data', (chunk: Buffer) => this.inbox.push(chunk))
      .on('trailers', (trailers: IncomingHttpHeaders) => this.#onTrailers(trailers))
      .on('close', () => this.#onClose());
    for (const frame of this.#frames!) stream.write(frame);
    if (this.#ended) stream.end();
  }

  #onResponse(headers: IncomingHttpHeaders, flags: number): void {
    this.headers = headers;
    this.#frames = undefined;
    this.inbox.encoding = headers['grpc-encoding'];
    const last = (flags & constants.NGHTTP2_FLAG_END_STREAM) !== 0;
    if (last || !headers['content-type']?.startsWith('application/grpc')) {
      this.trailers = headers;
      this.#finish(!last);
      this.inbox.end(errorOfTrailers(headers, Number(headers[':status'])));
    }
  }

  #onTrailers(trailers: IncomingHttpHeaders): void {
    // Node drops a stream's unread bytes when the connection closes, which the server may now do at any time.
    while (this.#stream!.readableLength > 0 && this.#stream!.read() !== null);
    if (this.#finished) return;
    this.trailers = trailers;
    this.#finish(false);
    this.inbox.end(errorOfTrailers(trailers, Number(this.headers[':status'])));
  }

  #onClose(): void {
    if (this.#finished) return;
    const code = this.#stream!.rstCode;
    this.#stream = undefined;
    if (code === constants.NGHTTP2_REFUSED_STREAM) {
      return this.#resend(new GrpcError(Status.UNAVAILABLE, 'the server refused the call'));
    }
    const connection = this.#connection!;
    this.#finish(false);
    this.inbox.end(connection.failure ?? resetError(code, connection.usable));
  }

  /** For a call that crossed a GOAWAY. The server has promised that it did not begin it. */
  #resend(refusal: GrpcError): void {
    if (this.#frames && this.#resends++ < MAX_RESENDS) this.#connect();
    else this.abort(refusal);
  }

  #finish(early: boolean): void {
    if (this.#finished) return;
    this.#finished = true;
    this.#frames = undefined;
    const stream = this.#stream;
    if (stream && !stream.closed && (early || !this.#ended || stream.writableLength > 0)) {
      // Not at once: this may be inside one of nghttp2's callbacks, where Node 20 must not be made to send.
      setImmediate(() => (this.#reset ? this.#reset.abort() : stream.close(constants.NGHTTP2_CANCEL)));
      this.#connection!.noteReset();
    }
    this.onFinish?.();
  }
}

function resetError(code: number, connected: boolean): GrpcError {
  if (!connected) return new GrpcError(Status.UNAVAILABLE, 'the connection was closed');
  if (code === constants.NGHTTP2_CANCEL) return new GrpcError(Status.CANCELLED, 'the server cancelled the call');
  const status = code === constants.NGHTTP2_ENHANCE_YOUR_CALM ? Status.RESOURCE_EXHAUSTED : Status.INTERNAL;
  return new GrpcError(status, `the server ended the call without a status (HTTP/2 code ${code})`);
}
