import { setTimeout as sleep } from 'node:timers/promises';
import { Alarm, Backoff, RpcError, type CountedLog } from '@dubbean/rpc';
import { DubbeanError, messageOf } from '@dubbean/types';
import { NO_RIGHT, ServerError, Session, type SessionOptions } from './session';

const LONGEST_BACKOFF = 3000;
const SHORTEST_DIAL = 1000;
/** A session that lasts this long ends the backoff. */
const STABLE_AFTER = 5000;

export interface LinkOptions extends SessionOptions {
  readonly log: CountedLog;
}

/** Keeps a session with one of a cluster's servers, from its first use until it is closed. */
export class Link {
  readonly options: LinkOptions;
  /** Each is called when a session begins, and when a whole round of dials has failed. */
  readonly observers = new Set<() => void>();
  /** Why there is no session. Undefined while there is one, and during the first round of dials. */
  failure: Error | undefined;
  recoveredAt: number | undefined;
  readonly #closing = new AbortController();
  #session: Session | undefined;
  #established = false;
  #running: Promise<void> | undefined;

  constructor(options: LinkOptions) {
    this.options = options;
  }

  get session(): Session | undefined {
    if (!this.closed) this.#running ??= this.#run();
    return this.#established && this.#session?.alive ? this.#session : undefined;
  }

  get closed(): boolean {
    return this.#closing.signal.aborted;
  }

  /** Runs `action` once the link is up, and again while it fails for a passing reason, up to the timeout. */
  async once<T>(what: string, action: (session: Session) => Promise<T>): Promise<T> {
    let failure: unknown;
    const timeUp = new AbortController();
    const attempts = async (): Promise<T> => {
      for (const backoff = new Backoff(10, 250); ; await sleep(backoff.next(), undefined, timeUp)) {
        const { session } = this;
        try {
          if (session) return await action(session);
        } catch (error) {
          failure = error;
        }
        const refusal = this.refusal(what, failure ?? this.failure);
        if (refusal) throw refusal;
      }
    };
    return this.within(attempts(), what, () => failure).finally(() => timeUp.abort());
  }

  /** Rejects at the timeout, or when the link is closed. */
  within<T>(work: Promise<T>, what: string, lastFailure: () => unknown): Promise<T> {
    const { deadlines, cluster } = this.options;
    return new Promise<T>((resolve, reject) => {
      const late = new Alarm(() => {
        const cause = this.failure ?? lastFailure();
        const reason = cause === undefined ? 'it gave no answer' : messageOf(cause);
        const description = `Nacos at ${cluster.name} could not ${what} within ${cluster.timeout} ms: ${reason}`;
        const fix = 'check the address, and that its port and the one 1000 above are open; or set check=false.';
        settle(() => reject(new DubbeanError('REGISTRY_UNREACHABLE', description, { cause, fix })));
      });
      const onClose = (): void => {
        if (this.closed) settle(() => reject(this.#closing.signal.reason as Error));
      };
      const settle = (how: () => void): void => {
        deadlines.clear(late);
        this.observers.delete(onClose);
        how();
      };
      work.then(
        (value) => settle(() => resolve(value)),
        (error: Error) => settle(() => reject(error)),
      );
      deadlines.set(late, cluster.timeout);
      this.observers.add(onClose);
      onClose();
    });
  }

  /** The error to give if trying again won't help. */
  refusal(what: string, failure: unknown): DubbeanError | undefined {
    if (failure instanceof DubbeanError) return failure;
    if (!(failure instanceof ServerError) || failure.errorCode !== NO_RIGHT) return undefined;
    const { name, credentials } = this.options.cluster;
    return new DubbeanError('REGISTRY_DENIED', `Nacos at ${name} refuses to ${what}: ${failure.message}`, {
      cause: failure,
      fix: credentials ? `give the user "${credentials.username}" that right.` : 'set username and password.',
    });
  }

  async close(): Promise<void> {
    const reason = new RpcError('CLOSED', 'The connection to Nacos is closed.');
    this.#closing.abort(reason);
    this.#session?.end(reason);
    this.#announce();
    await this.#running;
  }

  async #run(): Promise<void> {
    const { cluster, log } = this.options;
    const { servers, timeout } = cluster;
    const connectTimeout = Math.min(timeout, Math.max(Math.floor(timeout / servers.length), SHORTEST_DIAL));
    const backoff = new Backoff(100, LONGEST_BACKOFF);
    // Starting anywhere spreads a fleet over the servers.
    let turn = Math.floor(Math.random() * servers.length);
    for (let failures = 0; !this.closed; turn++) {
      const server = servers[turn % servers.length]!;
      const since = performance.now();
      try {
        const session = (this.#session = new Session(this.options, server, connectTimeout));
        await session.establish();
        if (this.failure) this.recoveredAt = performance.now();
        this.failure = undefined;
        this.#established = true;
        this.#announce();
        this.failure = await session.ended;
        this.#established = false;
        if (!this.closed)
          log.warn('lost', `The connection to Nacos at ${server.address} ended: ${this.failure.message}`);
        if (performance.now() - since > STABLE_AFTER) backoff.reset();
      } catch (error) {
        this.#session?.end(error as Error);
        await this.#session?.ended;
        if (this.closed) return;
        if (++failures % servers.length !== 0 && !(error instanceof DubbeanError)) continue;
        this.failure = error as Error;
        log.warn('unreachable', `Nacos at ${cluster.name} can't be used: ${messageOf(error)}`);
        this.#announce();
      }
      failures = 0;
      await sleep(backoff.next(), undefined, { signal: this.#closing.signal }).catch(() => {});
    }
  }

  #announce(): void {
    for (const observer of this.observers) observer();
  }
}
