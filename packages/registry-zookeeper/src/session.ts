import { setTimeout as sleep } from 'node:timers/promises';
import { DubbeanError } from '@dubbean/types';
import type { Logger } from 'pino';
import type { Ensemble } from './ensemble';
import { Link, SESSION_EXPIRED, type SessionTicket } from './link';

/** With the pause between attempts, this bounds how long a server that is back goes unnoticed. */
const MAX_PATIENCE = 5000;
const MIN_PATIENCE = 1000;
const MAX_PAUSE = 1000;

/** Hears of changes to a node or, with `changed` undefined, that there is a new connection and all is to be redone. */
type NodeObserver = (changed: string | undefined) => void;

/** A ZooKeeper session that outlives connections, and is replaced when it expires. It tries until it is closed. */
export class Session {
  recoveredAt: number | undefined;
  /** Every server has been tried, and none answered. */
  isAway = false;
  /** This session's id and those of its expired forerunners, whose nodes may linger. */
  readonly ids = new Set<string>();
  readonly #observers = new Map<string, Set<NodeObserver>>();
  readonly #stateListeners = new Set<() => void>();
  readonly #closing = new AbortController();
  readonly #running: Promise<void>;
  #link: Link | undefined;
  #lastFailure = 'no answer';

  constructor(
    readonly ensemble: Ensemble,
    readonly logger: Logger,
  ) {
    this.#running = this.#run();
  }

  /** The connection, while there is one. */
  get link(): Link | undefined {
    return this.#link?.isOpen && !this.#closing.signal.aborted ? this.#link : undefined;
  }

  /** The observer also hears of the node's children. Returns what undoes it. */
  observe(path: string, observer: NodeObserver): () => void {
    const observers = this.#observers.get(path) ?? new Set();
    this.#observers.set(path, observers.add(observer));
    return () => {
      if (observers.delete(observer) && observers.size === 0) this.#observers.delete(path);
    };
  }

  /** Calls `listener` when a connection opens or fails. Returns what undoes it. */
  onState(listener: () => void): () => void {
    this.#stateListeners.add(listener);
    return () => void this.#stateListeners.delete(listener);
  }

  unreachable(timeout: number): DubbeanError {
    const reason = this.link ? 'no answer' : this.#lastFailure;
    return new DubbeanError(
      'REGISTRY_UNREACHABLE',
      `ZooKeeper at ${this.ensemble.name} was not reached within ${timeout} ms: ${reason}.`,
      { fix: 'check the address and that the server runs, or set check=false on it to start without it.' },
    );
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.#link?.close();
    await this.#running;
  }

  async #run(): Promise<void> {
    const { servers, sessionTimeout, credentials, timeout, name } = this.ensemble;
    const { signal } = this.#closing;
    // A silent member must leave time to reach another, within the session and within start-up.
    const patience = Math.max(MIN_PATIENCE, Math.min(MAX_PATIENCE, sessionTimeout / 2, timeout / servers.length));
    const onChange = (path: string): void => this.#notify(path);
    let ticket: SessionTicket | undefined;
    let failures = 0;
    // Attempts since a connection last lasted. A server that accepts and then drops us is not dialled in a tight loop.
    let strikes = 0;
    let isOutage = false;
    for (let turn = Math.floor(Math.random() * servers.length); !signal.aborted; turn++) {
      const server = servers[turn % servers.length]!;
      const link = (this.#link = new Link({ server, ticket, sessionTimeout, credentials, patience, onChange }));
      const wasOpen = await link.opened;
      if (wasOpen) {
        ticket = link.ticket;
        failures = 0;
        this.#begin(link, isOutage);
      }
      const openedAt = performance.now();
      const reason = await link.ended;
      strikes = performance.now() - openedAt > MAX_PATIENCE ? 0 : strikes + 1;
      if (signal.aborted) return;
      if (reason === SESSION_EXPIRED) {
        this.logger.warn(`The session with ZooKeeper at ${name} has expired. A new one takes its place.`);
        ticket = undefined;
      } else if (wasOpen) {
        this.logger.warn(`ZooKeeper at ${name} is lost: ${reason.message}. Calls go on with the known providers.`);
      }
      this.#lastFailure = reason.message;
      if (!wasOpen && reason !== SESSION_EXPIRED) failures += 1;
      this.isAway = failures >= servers.length;
      isOutage ||= wasOpen || this.isAway;
      for (const listener of this.#stateListeners) listener();
      const pause = Math.min(MAX_PAUSE, 50 * 2 ** Math.floor(strikes / servers.length));
      await sleep(pause * (0.5 + Math.random() / 2), undefined, { signal }).catch(() => undefined);
    }
  }

  #begin(link: Link, isRecovery: boolean): void {
    this.ids.add(link.sessionId);
    this.isAway = false;
    if (isRecovery) {
      this.recoveredAt = performance.now();
      this.logger.info(`ZooKeeper at ${this.ensemble.name} is back.`);
    }
    for (const observers of this.#observers.values()) for (const observer of observers) observer(undefined);
    for (const listener of this.#stateListeners) listener();
  }

  #notify(path: string): void {
    for (const watched of [path, path.slice(0, path.lastIndexOf('/'))]) {
      for (const observer of this.#observers.get(watched) ?? []) observer(path);
    }
  }
}
