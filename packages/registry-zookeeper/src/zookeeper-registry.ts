import type { DubboUrl, Registry, RegistryConnection } from '@dubbean/rpc';
import type { Logger } from 'pino';
import { ZooKeeperConnection } from './connection';
import { ensembleOf } from './ensemble';
import { Layout } from './layout';
import { Session } from './session';
import { Tree } from './tree';
import { Watches } from './watches';

interface SharedSession {
  readonly session: Session;
  readonly watches: Watches;
  /** Closed ones stay here while they have nodes to remove. */
  readonly trees: Set<Tree>;
  users: number;
}

/** `zookeeper://`. Addresses with the same servers, credentials and session timeout share one session. */
export class ZooKeeperRegistry implements Registry {
  readonly #sessions = new Map<string, SharedSession>();

  constructor(private readonly logger: Logger) {}

  async connect(url: DubboUrl, signal?: AbortSignal): Promise<RegistryConnection> {
    signal?.throwIfAborted();
    const ensemble = ensembleOf(url);
    const layout = new Layout(url);
    const key = JSON.stringify([ensemble.name, ensemble.credentials, ensemble.sessionTimeout]);
    const shared = this.#sessions.get(key) ?? share(new Session(ensemble, this.logger));
    this.#sessions.set(key, shared);
    const tree = new Tree(shared.session, shared.watches, ensemble.timeout, url.getBoolean('check', true));
    shared.trees.add(tree);
    shared.users += 1;
    let closing: Promise<void> | undefined;
    const close = (): Promise<void> => (closing ??= this.#release(key, shared, tree));
    try {
      await tree.connect(signal);
    } catch (error) {
      await close();
      throw error;
    }
    return new ZooKeeperConnection(tree, layout, close);
  }

  async #release(key: string, shared: SharedSession, tree: Tree): Promise<void> {
    shared.users -= 1;
    if (shared.users > 0) return tree.close(true);
    this.#sessions.delete(key);
    await tree.close(false);
    for (const each of shared.trees) each.abandon();
    await shared.session.close();
  }
}

function share(session: Session): SharedSession {
  return { session, watches: new Watches(session), trees: new Set(), users: 0 };
}
