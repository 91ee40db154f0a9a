import { connect, type ClientHttp2Session, type ClientHttp2Stream, type OutgoingHttpHeaders } from 'node:http2';
import { connect as connectTcp, type Socket } from 'node:net';
import { connect as connectTls, type ConnectionOptions as TlsOptions } from 'node:tls';
import { ClientCall, type CallOptions, type CallRoute } from './client-call';
import { Pacer } from './pacer';
import { HEEDING_PING, READONLY_PING, WRITABLE_PING, ping, sessionOptions, superviseSession } from './session';
import type { SessionLimits } from './session';
import { GrpcError, Status } from './status';

export interface ConnectionOptions extends SessionLimits {
  readonly host: string;
  readonly port: number;
  readonly tls?: TlsOptions | undefined;
  /** In milliseconds, until the server has shown that it speaks HTTP/2. */
  readonly connectTimeout: number;
}

/** Stream ids run out at 2^31, and a client has only the odd ones. */
const MAX_STREAMS = 1_000_000_000;
/** Servers take many resets for an attack and drop the connection with all its calls: Netty after 200, Node 1,000. */
const MAX_RESETS = 150;

/** One HTTP/2 connection to a server. */
export class GrpcConnection implements CallRoute {
  /** Rejects with a `GrpcError`. */
  readonly ready: Promise<void>;
  /** Resolves, with the reason, when it takes no new calls. Those that are running may still finish. */
  readonly retired: Promise<GrpcError>;
  readonly closed: Promise<void>;
  /** The server has asked for no new calls. */
  readonly = false;
  /** Why the connection broke, if it did. */
  failure: GrpcError | undefined;
  readonly pacer = new Pacer();
  readonly #options: ConnectionOptions;
  readonly #socket: Socket;
  readonly #session: ClientHttp2Session;
  #retire!: (reason: GrpcError) => void;
  #usable = true;
  #streams = 0;
  #resets = 0;

  constructor(options: ConnectionOptions) {
    const { host, port, tls } = options;
    this.#options = options;
    const socket = tls ? connectTls({ ...tls, host, port, ALPNProtocols: ['h2'] }) : connectTcp({ host, port });
    // An IPv6 zone means something only on this machine, and a URL can't hold it.
    const authority = `${host.includes(':') ? `[${host.replace(/%.*/, '')}]` : host}:${port}`;
    const fail = (cause: Error): void => {
      const { reason: opensslReason, message, code } = cause as NodeJS.ErrnoException & { reason?: string };
      const reason = code?.startsWith('ERR_SSL') ? (opensslReason ?? message) : message || code;
      this.failure ??= new GrpcError(Status.UNAVAILABLE, `the connection failed: ${reason}`, { cause });
      // After a TLS alert, Node leaves it open.
      socket.destroy();
    };
    this.#socket = socket.on('error', fail);
    try {
      const origin = `${tls ? 'https' : 'http'}://${authority}`;
      this.#session = connect(origin, { ...sessionOptions(options), createConnection: () => socket });
    } catch (error) {
      socket.destroy();
      throw error;
    }
    this.retired = new Promise((resolve) => (this.#retire = resolve));
    this.closed = new Promise((resolve) => {
      socket.once('close', () => {
        this.destroy(new GrpcError(Status.UNAVAILABLE, 'the connection was closed'));
        resolve();
      });
    });
    this.#session
      .on('error', fail)
      .on('goaway', () => this.#stopCalls(new GrpcError(Status.UNAVAILABLE, 'the server is closing the connection')))
      .on('ping', (payload: Buffer) => {
        if (payload.equals(WRITABLE_PING)) this.readonly = false;
        if (!payload.equals(READONLY_PING)) return;
        this.readonly = true;
        ping(this.#session, HEEDING_PING);
      });
    this.ready = this.#handshake();
  }

  get usable(): boolean {
    return this.#usable && !this.#session.closed && !this.#session.destroyed && !this.#socket.destroyed;
  }

  get localAddress(): string | undefined {
    return this.#socket.localAddress;
  }

  /** Starts a call that is tied to this connection. */
  call(headers: OutgoingHttpHeaders, options?: CallOptions): ClientCall {
    return new ClientCall(this, headers, this.#options.maxMessageBytes, options);
  }

  acquire(): GrpcConnection | Promise<GrpcConnection> {
    return this.usable ? this : Promise.reject(this.failure ?? new GrpcError(Status.UNAVAILABLE, 'not connected'));
  }

  openStream(headers: OutgoingHttpHeaders, signal: AbortSignal | undefined): ClientHttp2Stream {
    const stream = this.#session.request(headers, signal && { signal });
    if (++this.#streams === MAX_STREAMS) this.close();
    return stream;
  }

  noteReset(): void {
    if (++this.#resets === MAX_RESETS) this.close();
  }

  /** Closes once the running calls have finished. */
  close(): void {
    this.#stopCalls(new GrpcError(Status.UNAVAILABLE, 'the connection is being closed'));
    // nghttp2 refuses the streams whose headers are still queued when it is given a GOAWAY.
    setImmediate(() => this.#session.close());
  }

  /** Fails the running calls with `reason`. */
  destroy(reason: GrpcError): void {
    this.failure ??= reason;
    this.#stopCalls(this.failure);
    // Node ends the session when the socket has closed. Ending it here could be inside one of nghttp2's callbacks, which
    // promise jobs run in too, and Node 20 then uses streams that it has freed.
    this.#socket.destroy();
  }

  #stopCalls(reason: GrpcError): void {
    this.#usable = false;
    this.#retire(reason);
  }

  async #handshake(): Promise<void> {
    const { connectTimeout } = this.#options;
    let timer: NodeJS.Timeout | undefined;
    const failure = await new Promise<GrpcError | undefined>((resolve) => {
      const expire = (): void => resolve(new GrpcError(Status.UNAVAILABLE, `no answer within ${connectTimeout} ms`));
      // After a stall, input that is waiting is read first.
      timer = setTimeout(() => setImmediate(expire), connectTimeout);
      this.#session.once('remoteSettings', () => resolve(undefined));
      void this.retired.then(resolve);
    });
    clearTimeout(timer);
    if (failure) this.destroy(failure);
    if (this.#socket.destroyed || this.#session.destroyed)
      throw this.failure ?? new GrpcError(Status.UNAVAILABLE, 'the connection was closed');
    superviseSession(this.#session, this.#socket, this.#options);
  }
}
