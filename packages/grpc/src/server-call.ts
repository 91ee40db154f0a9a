import type { IncomingHttpHeaders, OutgoingHttpHeaders, ServerHttp2Stream } from 'node:http2';
import { drained, frameMessage } from './framing';
import { Inbox, type InboxOwner } from './inbox';
import { LINGER, ignore } from './session';
import { GrpcError, Status, encodeStatusMessage } from './status';

/** What the calls of one connection share. */
export interface Peer {
  readonly remoteAddress: string;
  /** The bytes of requests that are arriving and of replies that haven't been taken. */
  bufferedBytes: number;
  /** When it last began a call, if it is a kind of client that fails a call which crosses a GOAWAY. */
  fragileCallAt?: number;
}

export interface CallLimits {
  readonly maxMessageBytes: number;
  /** How many bytes one connection may have buffered before its new calls are refused. */
  readonly maxBufferedBytes: number;
  /** In milliseconds, from the first byte of a message to its last. */
  readonly frameTimeout: number;
}

// A date would arrive as an attachment.
const WAIT_FOR_TRAILERS = { waitForTrailers: true, sendDate: false };
const END_STREAM = { endStream: true, sendDate: false };
const OK_TRAILERS = { 'grpc-status': '0' };
const OK_HEADERS = { ':status': 200, 'content-type': 'application/grpc+proto' };

/** The server's end of one call. Its requests are read from `inbox`. */
export class ServerCall implements InboxOwner {
  readonly inbox: Inbox;
  readonly headers: IncomingHttpHeaders;
  readonly peer: Peer;
  /** Called if the call ends other than by `finish`: the caller left, or its bytes broke a rule. */
  onCancel: ((reason: GrpcError) => void) | undefined;
  /** Whether to compress replies, if the caller accepts that. It is on when the caller compresses. */
  gzip: boolean;
  readonly #stream: ServerHttp2Stream;
  readonly #limits: CallLimits;
  #trailers: OutgoingHttpHeaders = OK_TRAILERS;
  #timer: NodeJS.Timeout | undefined;
  #arrivingBytes = 0;
  #unsentBytes = 0;
  #responded = false;
  #requestEnded = false;
  #finished = false;

  constructor(stream: ServerHttp2Stream, headers: IncomingHttpHeaders, peer: Peer, limits: CallLimits) {
    this.headers = headers;
    this.peer = peer;
    this.#stream = stream;
    this.#limits = limits;
    this.inbox = new Inbox(this, limits.maxMessageBytes);
    this.inbox.encoding = headers['grpc-encoding'];
    this.gzip = this.inbox.encoding === 'gzip';
    const left = (): void => this.#onLeft();
    stream
      .on('error', ignore)
      .on('data', (chunk: Buffer) => this.inbox.push(chunk))
      .on('end', () => {
        this.#requestEnded = true;
        // Node also ends a stream that was cut off, and that must not look like a complete request.
        if (!stream.aborted) this.inbox.end();
      })
      .on('aborted', left)
      .on('close', left);
  }

  get finished(): boolean {
    return this.#finished;
  }

  /** Sends the reply's headers. It is needed only to add some, or to send them before the first message. */
  respond(headers?: OutgoingHttpHeaders): void {
    if (this.#responded || this.#finished || this.#stream.closed) return;
    this.#responded = true;
    this.gzip &&= String(this.headers['grpc-accept-encoding']).includes('gzip');
    const all = this.gzip ? { ...OK_HEADERS, 'grpc-encoding': 'gzip' } : OK_HEADERS;
    this.#stream.respond(headers ? { ...all, ...headers } : all, WAIT_FOR_TRAILERS);
    this.#stream.on('wantTrailers', () => this.#stream.sendTrailers(this.#trailers));
  }

  /** Sends one message of a reply stream, and resolves when there is room for the next. */
  async write(message: Uint8Array): Promise<void> {
    if (this.#finished || this.#stream.closed) return;
    this.respond();
    const frame = frameMessage(message, this.gzip);
    if (this.#stream.write(frame)) return;
    this.#setUnsent(frame.length);
    await drained(this.#stream);
    this.#setUnsent(0);
  }

  /** Ends the call with OK, after `message` if there is one. */
  finish(message?: Uint8Array, trailers?: OutgoingHttpHeaders): void {
    if (this.#finished) return;
    if (trailers) this.#trailers = { ...trailers, ...OK_TRAILERS };
    this.respond();
    this.#end(message && frameMessage(message, this.gzip));
  }

  fail(error: GrpcError, trailers?: OutgoingHttpHeaders): void {
    if (this.#finished) return;
    const status = { 'grpc-status': String(error.grpcStatus), 'grpc-message': encodeStatusMessage(error.message) };
    this.#trailers = { ...trailers, ...status };
    if (!this.#responded && !this.#stream.closed) {
      this.#stream.respond({ ...OK_HEADERS, 'grpc-accept-encoding': 'gzip', ...this.#trailers }, END_STREAM);
    }
    this.#end(undefined);
  }

  abort(error: GrpcError): void {
    if (this.#finished) return;
    this.onCancel?.(error);
    this.fail(error);
  }

  setPaused(paused: boolean): void {
    if (paused) this.#stream.pause();
    else this.#stream.resume();
  }

  assembling(bytes: number): void {
    const { maxBufferedBytes, frameTimeout } = this.#limits;
    if (bytes > 0 && this.peer.bufferedBytes > maxBufferedBytes) throw overBuffered(maxBufferedBytes);
    this.peer.bufferedBytes += bytes - this.#arrivingBytes;
    this.#arrivingBytes = bytes;
    clearTimeout(this.#timer);
    if (bytes === 0) return;
    const expire = (): void => {
      if (this.#timer !== timer || this.#arrivingBytes === 0) return;
      this.abort(new GrpcError(Status.DEADLINE_EXCEEDED, `a message took over ${frameTimeout} ms to arrive`));
    };
    const timer = (this.#timer = setTimeout(() => setImmediate(expire), frameTimeout));
  }

  #end(frame: Buffer | undefined): void {
    this.#finished = true;
    this.inbox.discard(this.#requestEnded ? undefined : CALL_OVER);
    if (this.#stream.closed) return;
    if (frame) this.#setUnsent(frame.length);
    if (this.#responded) this.#stream.end(frame);
    if (!this.#requestEnded) this.#timer = setTimeout(() => this.#stopRequest(), LINGER);
  }

  /** For a caller that has its status and goes on sending, or just keeps the stream. */
  #stopRequest(): void {
    if (this.#stream.state.localClose) this.#stream.close();
    else this.#timer?.refresh();
  }

  #setUnsent(bytes: number): void {
    this.peer.bufferedBytes += bytes - this.#unsentBytes;
    this.#unsentBytes = bytes;
  }

  #onLeft(): void {
    clearTimeout(this.#timer);
    this.#setUnsent(0);
    if (this.#finished) return;
    this.#finished = true;
    const reason = new GrpcError(Status.CANCELLED, 'the caller cancelled the call');
    this.onCancel?.(reason);
    this.inbox.discard(reason);
  }
}

const CALL_OVER = new GrpcError(Status.CANCELLED, 'the call is over');

export function overBuffered(limit: number): GrpcError {
  return new GrpcError(Status.RESOURCE_EXHAUSTED, `the connection has over ${limit} bytes buffered`);
}
