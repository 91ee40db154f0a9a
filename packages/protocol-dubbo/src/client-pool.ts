import { clientTls, readLimits, type DubboUrl, type TlsPlan } from '@dubbean/rpc';
import { Client } from './client';
import type { Transport } from './transport';

/** The connections that one invoker uses. */
export interface Lease {
  readonly clients: readonly Client[];
  release(): void;
}

/** A provider's URL can ask for connections, and must not be able to use up this process's sockets. */
const MOST_CONNECTIONS = 256;

/** An application's connections to providers. */
export class ClientPool {
  readonly #shared = new Map<string, { clients: Client[]; users: number }>();
  readonly #all = new Set<Client>();
  #onEmpty: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  constructor(private readonly transport: Transport) {}

  get closed(): boolean {
    return this.#closing !== undefined;
  }

  lease(url: DubboUrl, tlsPlan: TlsPlan | undefined): Lease {
    const limits = readLimits(url, 'consumer');
    const tls = clientTls(url, tlsPlan);
    const own = url.getNumber('connections', 0);
    const count = Math.min(Math.max(own > 0 ? own : url.getNumber('shareconnections', 1), 1), MOST_CONNECTIONS);
    const create = (): Client[] =>
      Array.from({ length: this.closed ? 0 : count }, () => {
        const client: Client = new Client(this.transport, url, limits, tls, () => this.#forget(client));
        this.#all.add(client);
        return client;
      });

    // References share a connection unless they disagree about it: the first one's settings must not serve both.
    const { maxBytes: _perCall, maxDepth: _alsoPerCall, ...settings } = limits;
    const key = [url.address, count, tls !== undefined, ...Object.values(settings)].join();
    const entry = (own > 0 ? undefined : this.#shared.get(key)) ?? { clients: create(), users: 0 };
    if (own <= 0) this.#shared.set(key, entry);
    entry.users++;
    return {
      clients: entry.clients,
      release: () => {
        if (--entry.users > 0) return;
        if (own <= 0) this.#shared.delete(key);
        for (const client of entry.clients) client.retire();
      },
    };
  }

  close(): Promise<void> {
    return (this.#closing ??= new Promise((resolve) => {
      this.#onEmpty = resolve;
      if (this.#all.size === 0) resolve();
      // Newest first: one that is ended while it dials gives its turn to the next in the queue.
      for (const client of [...this.#all].toReversed()) client.abort();
    }));
  }

  #forget(client: Client): void {
    this.#all.delete(client);
    if (this.#all.size === 0) this.#onEmpty?.();
  }
}
