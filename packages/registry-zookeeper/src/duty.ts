import { DubbeanError, messageOf } from '@dubbean/types';
import { isRefusal, type Link } from './link';
import type { Session } from './session';

const RETRY_DELAY = 2000;

/** `changed` holds the nodes that have changed since the last run, or is undefined when anything may have. */
export type Work = (link: Link, changed: ReadonlySet<string> | undefined) => Promise<void>;

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

function refusal(session: Session, path: string, error: unknown): DubbeanError {
  // The name of a provider's node is its whole URL, which may hold a token.
  const shown = path.replace(/\/[^/]*%3A%2F%2F[^/]*$/, '');
  const where = `ZooKeeper at ${session.ensemble.name}`;
  if (isRefusal(error, 'NO_AUTH', 'INVALID_ACL')) {
    return new DubbeanError('REGISTRY_DENIED', `${where} denies access to ${shown}.`, {
      fix: 'set the username and password that the other applications use for it.',
    });
  }
  return new DubbeanError('REGISTRY_REFUSED', `${where} can't serve ${shown}: ${messageOf(error)}`);
}

/**
 * Work on one node that is done again whenever the node changes, and on every new connection. One run is in flight at
 * a time; whatever happens meanwhile leads to one more.
 */
export class Duty {
  readonly #stopObserving: () => void;
  #changed: Set<string> | undefined;
  #isDue = false;
  #isRunning = false;
  #isStopped = false;
  #hasFailed = false;
  #waiters: Waiter[] = [];
  #retry: NodeJS.Timeout | undefined;

  constructor(
    private readonly session: Session,
    private readonly path: string,
    private readonly work: Work,
  ) {
    this.#stopObserving = session.observe(path, (changed) => this.#schedule(changed));
  }

  /** Settles with the next run that isn't cut short by a lost connection. */
  run(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#waiters.push({ resolve, reject });
      this.#schedule(undefined);
    });
  }

  stop(): void {
    this.#isStopped = true;
    this.#stopObserving();
    clearTimeout(this.#retry);
    for (const waiter of this.#waiters.splice(0)) waiter.resolve();
  }

  #schedule(changed: string | undefined): void {
    if (changed === undefined) this.#changed = undefined;
    else this.#changed?.add(changed);
    this.#isDue = true;
    if (!this.#isRunning) void this.#drain();
  }

  async #drain(): Promise<void> {
    this.#isRunning = true;
    while (this.#isDue && !this.#isStopped) {
      const { link } = this.session;
      if (!link) break;
      const changed = this.#changed;
      const waiters = this.#waiters.splice(0);
      this.#changed = new Set();
      this.#isDue = false;
      try {
        await this.work(link, changed);
        this.#hasFailed = false;
        for (const waiter of waiters) waiter.resolve();
      } catch (error) {
        this.#changed = undefined;
        if (link.isOpen) this.#fail(refusal(this.session, this.path, error), waiters);
        else this.#waiters.push(...waiters);
      }
    }
    this.#isRunning = false;
  }

  #fail(error: DubbeanError, waiters: readonly Waiter[]): void {
    if (waiters.length === 0 && !this.#hasFailed) this.session.logger.warn(error.description);
    this.#hasFailed = true;
    for (const waiter of waiters) waiter.reject(error);
    clearTimeout(this.#retry);
    if (!this.#isStopped) this.#retry = setTimeout(() => this.#schedule(undefined), RETRY_DELAY).unref();
  }
}
