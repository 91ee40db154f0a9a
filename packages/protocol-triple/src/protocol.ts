import { GrpcError, Status } from '@dubbean/grpc';
import { CountedLog, Deadlines, DialQueue, RpcError, clientTls, readLimits } from '@dubbean/rpc';
import type { DubboUrl, Protocol, ProtocolServer, RemoteInvoker, RpcHost, TransportLimits } from '@dubbean/rpc';
import type { Contract } from '@dubbean/types';
import { TripleInvoker } from './consumer/invoker';
import { Link, type ConsumerSide } from './consumer/link';
import { TripleServer } from './provider/server';
import { finite, sessionLimits } from './settings';

/** A provider's URL can ask for connections, and must not be able to use up this process's sockets. */
const MOST_CONNECTIONS = 256;

/** `tri://`. */
export class TripleProtocol implements Protocol {
  readonly defaultPort = 50051;
  readonly #side: ConsumerSide;
  readonly #links = new Map<string | symbol, Link>();
  /** Those that have lost their last user, until their sockets are closed. */
  readonly #closing = new Set<Promise<unknown>>();

  constructor(host: RpcHost) {
    const log = new CountedLog(host.logger);
    this.#side = { host, log, deadlines: new Deadlines(), dials: new DialQueue(), closed: false };
  }

  async listen(url: DubboUrl): Promise<ProtocolServer> {
    const server = new TripleServer(this.#side.host, url);
    await server.listen();
    return server;
  }

  refer(url: DubboUrl, contract: Contract): RemoteInvoker {
    if (this.#side.closed) throw new RpcError('CLOSED', 'The application is closed.');
    const limits = readLimits(url, 'consumer');
    const invoker = new TripleInvoker(this.#side, url, contract, limits, () => this.#linkTo(url, limits));
    // The link reports the failure, and tries again.
    if (!url.getBoolean('lazy', false)) invoker.connect().catch(() => {});
    return invoker;
  }

  async destroy(): Promise<void> {
    this.#side.closed = true;
    for (const [key, link] of this.#links) this.#drop(key, link);
    await Promise.all(this.#closing);
    this.#side.deadlines.close();
    this.#side.log.close();
  }

  /** References share a link unless they disagree about it, or ask for `connections` of their own. */
  #linkTo(url: DubboUrl, limits: TransportLimits): Link {
    const tls = clientTls(url, this.#side.host.application.tls);
    const address = { host: url.host, port: url.port || this.defaultPort };
    const options = { ...address, ...sessionLimits(url, limits), connectTimeout: finite(limits.connectTimeout) };
    const own = url.getNumber('connections', 0);
    const count = Math.min(Math.max(own > 0 ? own : url.getNumber('shareconnections', 1), 1), MOST_CONNECTIONS);
    const key = own > 0 ? Symbol() : JSON.stringify([options, count, limits.maxCalls, limits.maxBufferedBytes, !tls]);
    const link: Link =
      this.#links.get(key) ?? new Link(this.#side, { ...options, tls }, count, () => this.#drop(key, link));
    this.#links.set(key, link);
    return link;
  }

  #drop(key: string | symbol, link: Link): void {
    if (this.#links.get(key) !== link) return;
    this.#links.delete(key);
    const reason = new GrpcError(Status.UNAVAILABLE, 'the reference is closed');
    const closing = Promise.all(link.channels.map((channel) => channel.destroy(reason)));
    this.#closing.add(closing);
    void closing.then(() => this.#closing.delete(closing));
  }
}
