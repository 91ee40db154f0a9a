import { CountedLog, Deadlines } from '@dubbean/rpc';
import type { DubboUrl, Registry, RegistryConnection, RpcHost } from '@dubbean/rpc';
import { DubbeanError } from '@dubbean/types';
import { Account } from './account';
import { clusterOf, type Cluster } from './cluster';
import { Configs } from './configs';
import { NacosConnection } from './connection';
import { Duty } from './duty';
import type { Link } from './link';
import { Naming } from './naming';

interface Client {
  readonly naming: Naming;
  readonly configs: Configs;
  users: number;
}

/** `nacos://`. Addresses with the same servers, namespace, credentials and timeout share their connections. */
export class NacosRegistry implements Registry {
  readonly #clients = new Map<string, Client>();

  constructor(private readonly host: RpcHost) {}

  async connect(url: DubboUrl, signal?: AbortSignal): Promise<RegistryConnection> {
    signal?.throwIfAborted();
    const cluster = clusterOf(url);
    const key = JSON.stringify(cluster);
    const client = this.#clients.get(key) ?? this.#createClient(cluster);
    this.#clients.set(key, client);
    client.users++;
    const connection = new NacosConnection(client.naming, client.configs, url, (undo) => this.#release(key, undo));
    try {
      await reach(client.naming.link, url.getBoolean('check', true), signal);
    } catch (error) {
      await connection.close();
      throw error;
    }
    return connection;
  }

  #createClient(cluster: Cluster): Client {
    const { logger, application } = this.host;
    const shared = { cluster, account: new Account(cluster, logger), application: application.name };
    const options = { ...shared, deadlines: new Deadlines(), log: new CountedLog(logger) };
    return { naming: new Naming(options), configs: new Configs(options), users: 0 };
  }

  async #release(key: string, undo: () => Promise<unknown>): Promise<void> {
    const client = this.#clients.get(key)!;
    if (--client.users > 0) {
      await undo();
      return;
    }
    this.#clients.delete(key);
    await Promise.all([client.naming.link.close(), client.configs.link.close()]);
    const { deadlines, log } = client.naming.link.options;
    deadlines.close();
    log.close();
  }
}

/** Without `strict` the servers may be away, but one that is there and refuses us is still a fault of the settings. */
async function reach(link: Link, strict: boolean, signal: AbortSignal | undefined): Promise<void> {
  const duty = new Duty(link, 'be reached', async () => {});
  let abort!: () => void;
  const aborted = new Promise<never>((_, reject) => (abort = () => reject(signal!.reason as Error)));
  signal?.addEventListener('abort', abort);
  try {
    await Promise.race([duty.demand(strict), aborted]);
  } finally {
    signal?.removeEventListener('abort', abort);
    duty.end();
  }
  if (link.failure instanceof DubbeanError) throw link.failure;
}
