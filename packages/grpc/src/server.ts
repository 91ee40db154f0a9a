import { once } from 'node:events';
import { createServer as createHttp1Server, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { Http2ServerRequest, Http2ServerResponse, performServerHandshake, type ServerHttp2Session } from 'node:http2';
import { createServer, type AddressInfo, type Server as NetServer, type Socket } from 'node:net';
import { createServer as createTlsServer, type TlsOptions } from 'node:tls';
import { ServerCall, overBuffered, type CallLimits, type Peer } from './server-call';
import { HEEDING_PING, READONLY_PING, WRITABLE_PING, ignore, ping, sessionOptions, superviseSession } from './session';
import type { SessionLimits } from './session';

export type HttpRequest = IncomingMessage | Http2ServerRequest;
export type HttpResponse = ServerResponse | Http2ServerResponse;

export interface ServerOptions extends SessionLimits, CallLimits {
  readonly tls?: TlsOptions | undefined;
  readonly maxConnections: number;
  /** How many calls one connection may have open. Clients queue the rest. */
  readonly maxStreams: number;
  onCall(call: ServerCall): void;
  /** A request that isn't gRPC, over HTTP/1.1 or 2. */
  onRequest(request: HttpRequest, response: HttpResponse, peer: Peer): void;
  /** A connection was refused or broke. */
  onFailure(error: Error): void;
}

const HTTP2_PREFACE = Buffer.from('PRI * HTTP/2.0');
const QUIET = 1000;
const QUIET_POLL = 20;
const LONGEST_WAIT_FOR_QUIET = 10_000;

/** One port that serves gRPC, and other requests over HTTP/2 and HTTP/1.1. */
export class GrpcServer {
  readonly #options: ServerOptions;
  readonly #listener: NetServer;
  readonly #http1: Server;
  readonly #sockets = new Set<Socket>();
  /** Those that haven't yet shown which protocol they speak. */
  readonly #undecided = new Set<Socket>();
  readonly #sessions = new Map<ServerHttp2Session, Peer>();
  readonly #heeding = new WeakSet<ServerHttp2Session>();
  readonly #http1Peers = new WeakMap<Socket, Peer>();
  #readonly = false;
  #closing: Promise<void> | undefined;

  constructor(options: ServerOptions) {
    this.#options = options;
    const { tls, frameTimeout, idleTimeout, maxConnections } = options;
    const accept = (socket: Socket): void => this.#accept(socket);
    this.#listener = tls
      ? createTlsServer({ ...tls, ALPNProtocols: ['h2', 'http/1.1'], handshakeTimeout: frameTimeout }, accept)
      : createServer(accept);
    this.#listener.maxConnections = maxConnections;
    this.#listener
      .on('connection', (socket: Socket) => {
        this.#sockets.add(socket.setNoDelay());
        socket.once('close', () => this.#sockets.delete(socket));
      })
      .on('drop', () => options.onFailure(new Error(`the limit of ${maxConnections} connections is reached`)))
      .on('tlsClientError', (error: Error, socket: Socket) => {
        socket.destroy();
        options.onFailure(error);
      });
    const timeouts = { requestTimeout: frameTimeout, headersTimeout: frameTimeout, connectionsCheckingInterval: 1000 };
    this.#http1 = createHttp1Server(timeouts, (request, response) => {
      const { socket } = request;
      response.once('finish', () => {
        if (this.#closing) socket.destroySoon();
      });
      // The call's own deadline governs while it runs; after that, a caller that doesn't read is dropped.
      response.on('timeout', () => {
        if (response.writableEnded) socket.destroy();
      });
      options.onRequest(request, response, this.#http1Peers.get(socket)!);
    }).setTimeout(idleTimeout);
  }

  get connections(): number {
    return this.#sockets.size;
  }

  /** Gives the port, or rejects with Node's own error. */
  async listen(host: string, port: number): Promise<number> {
    await once(this.#listener.listen({ host, port, exclusive: true }), 'listening');
    this.#listener.on('error', (error) => this.#options.onFailure(error));
    // This is what makes Node enforce the HTTP/1.1 timeouts.
    this.#http1.emit('listening');
    return (this.#listener.address() as AddressInfo).port;
  }

  /** Asks this package's clients to prefer other servers, or no longer to. */
  setReadonly(readonly: boolean): void {
    if (this.#readonly === readonly) return;
    this.#readonly = readonly;
    for (const session of this.#sessions.keys()) ping(session, readonly ? READONLY_PING : WRITABLE_PING);
  }

  /** Stops listening and sends GOAWAY. Resolves when the running calls have finished and every socket is closed. */
  close(): Promise<void> {
    return (this.#closing ??= new Promise((resolve) => {
      const closed = [...this.#sockets].map((socket) => new Promise((done) => socket.once('close', done)));
      this.#listener.close(() => void Promise.all(closed).then(() => resolve()));
      this.#http1.close(ignore);
      for (const socket of this.#undecided) socket.destroy();
      // Closing a session inside one of nghttp2's callbacks is not safe, and a service may be calling this from one.
      setImmediate(() => this.#goAway(performance.now() + LONGEST_WAIT_FOR_QUIET));
    }));
  }

  /** Cuts every connection. */
  destroy(): Promise<void> {
    const closing = this.close();
    for (const socket of this.#sockets) socket.destroy();
    return closing;
  }

  /**
   * Java Dubbo hears of a provider's leaving up to five seconds late, and fails the calls that cross a GOAWAY. So after
   * a read-only time, such a client gets its GOAWAY once it has stopped calling.
   */
  #goAway(atLatest: number): void {
    const now = performance.now();
    let waiting = false;
    for (const [session, { fragileCallAt = -Infinity }] of this.#sessions) {
      const busy = this.#readonly && !this.#heeding.has(session) && now - fragileCallAt < QUIET;
      if (busy && now < atLatest) waiting = true;
      else session.close();
    }
    // The immediate lets calls that arrived during a stall be seen first.
    if (waiting) setTimeout(() => setImmediate(() => this.#goAway(atLatest)), QUIET_POLL).unref();
  }

  #accept(socket: Socket): void {
    socket.on('error', () => socket.destroy());
    if (this.#closing) return void socket.destroy();
    const host = socket.remoteAddress?.replace(/^::ffff:(?=\d+\.)/, '') ?? '';
    const peer = { remoteAddress: `${host.includes(':') ? `[${host}]` : host}:${socket.remotePort}`, bufferedBytes: 0 };
    // After a stall, input that is waiting is read first.
    const expire = (): unknown => setImmediate(() => this.#undecided.has(socket) && socket.destroy());
    const timer = setTimeout(expire, this.#options.frameTimeout);
    const decided = (): void => {
      clearTimeout(timer);
      this.#undecided.delete(socket);
    };
    let head = Buffer.alloc(0);
    const sniff = (chunk: Buffer): void => {
      head = Buffer.concat([head, chunk]);
      const known = Math.min(head.length, HTTP2_PREFACE.length);
      const http2 = head.compare(HTTP2_PREFACE, 0, known, 0, known) === 0;
      if (http2 && known < HTTP2_PREFACE.length) return;
      decided();
      socket.off('data', sniff).pause().unshift(head);
      if (http2) return this.#serveHttp2(socket, peer);
      this.#http1Peers.set(socket, peer);
      this.#http1.emit('connection', socket);
      socket.resume();
    };
    this.#undecided.add(socket.on('data', sniff).once('close', decided));
  }

  #serveHttp2(socket: Socket, peer: Peer): void {
    const options = this.#options;
    const shared = sessionOptions(options);
    const settings = {
      initialWindowSize: shared.settings!.initialWindowSize,
      maxConcurrentStreams: options.maxStreams,
    };
    const session = performServerHandshake(socket, { ...shared, settings });
    this.#sessions.set(session, peer);
    session.on('ping', (payload: Buffer) => payload.equals(HEEDING_PING) && this.#heeding.add(session));
    socket.once('close', () => this.#sessions.delete(session));
    session.on('error', (error: NodeJS.ErrnoException) => {
      socket.destroy();
      if (error.code !== 'ECONNRESET' && error.code !== 'EPIPE') options.onFailure(error);
    });
    session.on('stream', (stream, headers) => {
      if (stream.destroyed || stream.closed) return void stream.on('error', ignore);
      if (!isGrpc(headers['content-type'])) {
        return options.onRequest(
          new Http2ServerRequest(stream, headers, {}, []),
          new Http2ServerResponse(stream),
          peer,
        );
      }
      const call = new ServerCall(stream, headers, peer, options);
      if (peer.bufferedBytes > options.maxBufferedBytes) call.fail(overBuffered(options.maxBufferedBytes));
      else options.onCall(call);
    });
    superviseSession(session, socket, options);
    if (this.#readonly) ping(session, READONLY_PING);
  }
}

function isGrpc(type: string | undefined): boolean {
  return type === 'application/grpc+proto' || /^application\/grpc(?:\+proto)?(?:;|$)/.test(type ?? '');
}
