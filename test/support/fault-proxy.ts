import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { freePort } from './ports';

interface Link {
  readonly sockets: readonly [client: Socket, server: Socket];
  silent: boolean;
}

/** A TCP proxy to a port on 127.0.0.1 that fails on request. */
export class FaultProxy implements AsyncDisposable {
  readonly port: number;
  /** `127.0.0.1:port`. */
  readonly address: string;
  /** The port that new connections are passed to. */
  target: number;
  /** Data is passed on in pieces of at most this many bytes. */
  chunkSize = Infinity;
  /** Sees each piece of data before it is passed on. */
  onData: ((data: Buffer, from: 'client' | 'server') => void) | undefined;
  /** How many connections it has ever accepted. */
  accepted = 0;
  readonly #server = createServer({ noDelay: true, allowHalfOpen: true }, (client) => this.#link(client));
  readonly #links = new Set<Link>();
  #stall: Promise<void> | undefined;
  #endStall: (() => void) | undefined;

  constructor(port: number, target: number) {
    this.port = port;
    this.address = `127.0.0.1:${port}`;
    this.target = target;
  }

  /** How many connections are open now. */
  get connections(): number {
    return this.#links.size;
  }

  /** Closes the open connections. New ones work. */
  cut(): void {
    for (const { sockets } of this.#links) for (const socket of sockets) socket.destroy();
  }

  /** Closes the open connections and refuses new ones, until `restore`. */
  refuse(): void {
    this.#server.close();
    this.cut();
  }

  /** Holds back all data, on new connections too, until `restore`. */
  stall(): void {
    this.#stall ??= new Promise((resolve) => (this.#endStall = resolve));
  }

  /** The open connections lose everything from now on, and neither end is told. New ones work. */
  silence(): void {
    for (const link of this.#links) link.silent = true;
  }

  /** Ends `refuse` and `stall`. */
  async restore(): Promise<void> {
    this.#stall = undefined;
    this.#endStall?.();
    if (!this.#server.listening) await once(this.#server.listen(this.port, '127.0.0.1'), 'listening');
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.cut();
    await closed;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #link(client: Socket): void {
    this.accepted++;
    const server = connect({ port: this.target, host: '127.0.0.1', noDelay: true, allowHalfOpen: true });
    const link: Link = { sockets: [client, server], silent: false };
    this.#links.add(link);
    for (const socket of link.sockets) {
      socket.on('error', () => socket.destroy());
      socket.on('close', () => client.destroyed && server.destroyed && this.#links.delete(link));
    }
    void this.#pump(link, client, server, 'client');
    void this.#pump(link, server, client, 'server');
  }

  async #pump(link: Link, source: Socket, sink: Socket, from: 'client' | 'server'): Promise<void> {
    try {
      for await (const data of source as AsyncIterable<Buffer>) {
        for (let offset = 0; offset < data.length;) {
          await this.#stall;
          if (link.silent) break;
          const piece = data.subarray(offset, offset + this.chunkSize);
          offset += piece.length;
          this.onData?.(piece, from);
          await new Promise((resolve) => sink.write(piece, resolve));
          if (offset < data.length) await nextTurn();
        }
      }
    } catch {
      // A reset is passed on like any other end.
    }
    await this.#stall;
    source.destroy();
    if (!link.silent) sink.destroy();
  }
}

export async function startFaultProxy(target: number): Promise<FaultProxy> {
  const proxy = new FaultProxy(await freePort(), target);
  await proxy.restore();
  return proxy;
}
