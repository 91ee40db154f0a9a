import { Backoff } from '@dubbean/rpc';
import { messageOf } from '@dubbean/types';
import type { Link } from './link';
import type { Session } from './session';

interface Waiter {
  resolve(): void;
  reject(error: Error): void;
  /** Whether it waits for a server that is away. */
  readonly strict: boolean;
}

/**
 * Something that has to be so on the server. `perform` makes it so, from the state at the time; it runs one at a time,
 * whenever it is asked for, after each failure and in each new session.
 */
export class Duty {
  readonly #link: Link;
  readonly #what: string;
  readonly #perform: (session: Session) => Promise<void>;
  readonly #backoff = new Backoff(50, 3000);
  readonly #observer = (): void => this.refresh();
  /** Those that the next run will satisfy, and those that the running one will. */
  #waiting = new Set<Waiter>();
  #served: Set<Waiter> | undefined;
  #due = false;
  #failure: unknown;
  #retry: NodeJS.Timeout | undefined;

  /** `what` completes "Nacos could not". */
  constructor(link: Link, what: string, perform: (session: Session) => Promise<void>) {
    this.#link = link;
    this.#what = what;
    this.#perform = perform;
    link.observers.add(this.#observer);
  }

  /** Resolves when it has been done. Unless `strict`, it never rejects, and doesn't wait for a server that is away. */
  async demand(strict: boolean): Promise<void> {
    let waiter!: Waiter;
    const done = new Promise<void>((resolve, reject) => this.#waiting.add((waiter = { resolve, reject, strict })));
    this.refresh();
    try {
      await this.#link.within(done, this.#what, () => this.#failure);
    } catch (error) {
      if (strict) throw error;
    } finally {
      this.#waiting.delete(waiter);
    }
  }

  /** Has it done again. */
  refresh(): void {
    this.#due = true;
    clearTimeout(this.#retry);
    if (this.#served || !this.#link.observers.has(this.#observer)) return;
    const { session, failure } = this.#link;
    if (session) void this.#run(session);
    else if (failure) this.#disappoint(failure);
  }

  end(): void {
    this.#link.observers.delete(this.#observer);
    clearTimeout(this.#retry);
  }

  async #run(session: Session): Promise<void> {
    const served = (this.#served = this.#waiting);
    this.#waiting = new Set();
    this.#due = false;
    try {
      await this.#perform(session);
      this.#failure = undefined;
      this.#backoff.reset();
      for (const waiter of served) waiter.resolve();
    } catch (error) {
      this.#failure = error;
      this.#waiting = new Set([...served, ...this.#waiting]);
      this.#disappoint(error);
      if (session.alive && this.#link.observers.has(this.#observer)) {
        const { log, cluster } = this.#link.options;
        log.warn('request', `Nacos at ${cluster.name} could not ${this.#what}: ${messageOf(error)}`);
        this.#retry = setTimeout(this.#observer, this.#backoff.next());
      }
    }
    this.#served = undefined;
    if (this.#due) this.refresh();
  }

  #disappoint(failure: unknown): void {
    const refusal = this.#link.refusal(this.#what, failure);
    for (const waiter of this.#waiting) {
      if (waiter.strict && !refusal) continue;
      this.#waiting.delete(waiter);
      if (refusal) waiter.reject(refusal);
      else waiter.resolve();
    }
  }
}
