import { RpcError, type Subscription } from '@dubbean/rpc';
import { messageOf } from '@dubbean/types';
import { Duty } from './duty';
import { KeptNode } from './kept-node';
import type { Link } from './link';
import type { Session } from './session';
import type { Reader, Watches } from './watches';

const TICK = 100;

/** Gives a node's next text from its present one. */
type Edit = (text: string | undefined) => string | undefined;

/** Compares and sets, so that it is safe beside other writers. */
async function applyEdit(link: Link, path: string, edit: Edit): Promise<void> {
  for (;;) {
    const node = await link.read(path);
    const text = edit(node?.text);
    if (text === node?.text) return;
    if (text === undefined) return link.remove(path);
    if (await (node ? link.write(path, text, node.version) : link.create(path, text))) return;
  }
}

/** One address's use of a session: what it keeps and watches there, and how long it waits for the server. */
export class Tree {
  readonly #nodes = new Map<string, KeptNode>();
  readonly #edits = new Map<string, Duty>();
  readonly #subscriptions = new Set<Subscription>();
  readonly #waits = new Set<(error: unknown) => void>();
  #isClosed = false;

  /** Without `check`, nothing waits for a server that is away, and nothing fails because it is. */
  constructor(
    readonly session: Session,
    private readonly watches: Watches,
    private readonly timeout: number,
    private readonly check: boolean,
  ) {}

  async connect(signal: AbortSignal | undefined): Promise<void> {
    const abort = (): void => this.#failWaits(signal?.reason);
    signal?.addEventListener('abort', abort);
    try {
      await this.once('/', async () => undefined);
    } finally {
      signal?.removeEventListener('abort', abort);
    }
    if (this.session.link) return;
    this.session.logger.warn(`ZooKeeper at ${this.session.ensemble.name} is away. Starting without it (check=false).`);
  }

  /** Does `work` until a connection lasts through it. Undefined if the server is away and `check` is off. */
  async once<T>(path: string, work: (link: Link) => Promise<T>, check = this.check): Promise<T | undefined> {
    this.#checkOpen();
    let result: T | undefined;
    const duty = new Duty(this.session, path, async (link) => void (result = await work(link)));
    await this.#wait(duty.run(), check).finally(() => duty.stop());
    return result;
  }

  async edit(path: string, edit: Edit): Promise<void> {
    await this.once(path, (link) => applyEdit(link, path, edit), true);
  }

  /** Edits a lasting node now and after every reconnect, since the server may have lost its data. */
  async keepEdited(key: string, path: string, edit: Edit): Promise<void> {
    this.#checkOpen();
    const duty = new Duty(this.session, path, (link) => applyEdit(link, path, edit));
    const earlier = this.#edits.get(key);
    this.#edits.set(key, duty);
    // Whoever waits for the earlier one is not released before the node has been written.
    await this.#wait(duty.run(), this.check).finally(() => earlier?.stop());
  }

  async keep(path: string, text: string, ephemeral: boolean): Promise<void> {
    this.#checkOpen();
    const node = this.#nodes.get(path) ?? new KeptNode(this.session, path, ephemeral, () => this.#nodes.delete(path));
    this.#nodes.set(path, node);
    await this.#wait(node.set(text), this.check);
  }

  /** Never waits for a server that is away. */
  async release(path: string): Promise<void> {
    const node = this.#nodes.get(path);
    if (node) await this.#wait(node.set(undefined), false, () => !this.session.link);
  }

  async watch<T>(
    kind: string,
    path: string,
    createReader: () => Reader<T>,
    listener: (value: T) => void,
  ): Promise<Subscription> {
    this.#checkOpen();
    const watch = this.watches.add(kind, path, createReader, listener);
    const subscription = {
      close: (): void => {
        this.#subscriptions.delete(subscription);
        watch.close();
      },
    };
    this.#subscriptions.add(subscription);
    try {
      await this.#wait(watch.ready, this.check);
    } catch (error) {
      subscription.close();
      throw error;
    }
    return subscription;
  }

  /** Ephemeral nodes end with the session, so they are removed here only if that stays open for others. */
  async close(sessionStays: boolean): Promise<void> {
    this.#isClosed = true;
    this.#failWaits(this.#closedError());
    for (const subscription of this.#subscriptions) subscription.close();
    for (const duty of this.#edits.values()) duty.stop();
    const removals = [...this.#nodes].map(async ([path, node]) =>
      sessionStays && node.ephemeral ? this.release(path) : node.stop(),
    );
    await Promise.all(removals).catch(() => undefined);
  }

  /** Stops what is left once the session has closed. */
  abandon(): void {
    this.#failWaits(this.#closedError());
    for (const node of this.#nodes.values()) node.stop();
  }

  #checkOpen(): void {
    if (this.#isClosed) throw this.#closedError();
  }

  #closedError(): RpcError {
    return new RpcError('CLOSED', `The connection to ZooKeeper at ${this.session.ensemble.name} is closed.`);
  }

  #failWaits(error: unknown): void {
    for (const fail of this.#waits) fail(error);
  }

  #wait(work: Promise<void>, check: boolean, isHopeless = () => this.session.isAway): Promise<void> {
    const { session, timeout } = this;
    return new Promise((resolve, reject) => {
      const end = (): void => {
        clearInterval(clock);
        stopListening();
        this.#waits.delete(fail);
      };
      const succeed = (): void => {
        end();
        resolve();
      };
      const fail = (error: unknown): void => {
        end();
        reject(error);
      };
      const giveUpIfHopeless = (): void => {
        if (!check && isHopeless()) succeed();
      };
      // Ticks that a stalled event loop misses don't count against the server.
      let waited = 0;
      const clock = setInterval(() => {
        if ((waited += TICK) < timeout) return;
        if (check) fail(session.unreachable(timeout));
        else succeed();
      }, TICK);
      const stopListening = session.onState(giveUpIfHopeless);
      this.#waits.add(fail);
      work.then(succeed, (error: unknown) => {
        if (check) return fail(error);
        session.logger.warn(messageOf(error));
        succeed();
      });
      giveUpIfHopeless();
    });
  }
}
