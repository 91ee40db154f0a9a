import { isSameList, type Subscription } from '@dubbean/rpc';
import { messageOf } from '@dubbean/types';
import { Duty } from './duty';
import type { Link } from './link';
import type { Session } from './session';

/** Reads a node and leaves a watch on it. It may remember what it read before. */
export type Reader<T> = (link: Link, changed: ReadonlySet<string> | undefined) => Promise<T>;

interface Watch {
  readonly duty: Duty;
  readonly listeners: Set<{ hear(value: unknown): void }>;
  last?: { readonly value: unknown };
  firstRead?: Promise<void> | undefined;
}

/** The nodes that a session follows. Each is read once for all who listen to it. */
export class Watches {
  readonly #watches = new Map<string, Watch>();

  constructor(private readonly session: Session) {}

  /** `ready` resolves once `listener` has had its first value. Watches of one `kind` and path share their reader. */
  add<T>(
    kind: string,
    path: string,
    createReader: () => Reader<T>,
    listener: (value: T) => void,
  ): Subscription & { readonly ready: Promise<void> } {
    const key = `${kind} ${path}`;
    const watch = this.#watches.get(key) ?? this.#create(path, createReader());
    this.#watches.set(key, watch);
    const entry = { hear: (value: unknown) => this.#tell(path, listener, value as T) };
    watch.listeners.add(entry);
    if (watch.last) entry.hear(watch.last.value);
    else watch.firstRead ??= watch.duty.run().finally(() => (watch.firstRead = undefined));
    return {
      ready: watch.firstRead ?? Promise.resolve(),
      close: () => {
        if (!watch.listeners.delete(entry) || watch.listeners.size > 0) return;
        watch.duty.stop();
        this.#watches.delete(key);
      },
    };
  }

  #create(path: string, read: Reader<unknown>): Watch {
    const duty = new Duty(this.session, path, async (link, changed) => {
      const value = await read(link, changed);
      if (watch.last && (watch.last.value === value || isSameList(watch.last.value, value))) return;
      watch.last = { value };
      for (const listener of watch.listeners) listener.hear(value);
    });
    const watch: Watch = { duty, listeners: new Set() };
    return watch;
  }

  #tell<T>(path: string, listener: (value: T) => void, value: T): void {
    try {
      listener(value);
    } catch (error) {
      this.session.logger.error(`A change of ${path} could not be applied: ${messageOf(error)}`);
    }
  }
}
