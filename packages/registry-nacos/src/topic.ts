import type { Subscription } from '@dubbean/rpc';
import { messageOf } from '@dubbean/types';
import { Duty } from './duty';
import type { Link } from './link';
import type { Session } from './session';

/** A value on the server that is followed for as long as somebody listens. */
export abstract class Topic<T> {
  protected readonly duty: Duty;
  readonly #link: Link;
  readonly #onUnused: () => void;
  readonly #listeners = new Set<{ readonly listener: (value: T) => void }>();
  #current: { readonly value: T } | undefined;
  #followedIn: Session | undefined;

  constructor(link: Link, what: string, onUnused: () => void) {
    this.#link = link;
    this.#onUnused = onUnused;
    this.duty = new Duty(link, what, (session) => this.#perform(session));
  }

  /** Asks for changes, and publishes the current value. */
  protected abstract follow(session: Session): Promise<void>;
  protected abstract unfollow(session: Session): Promise<void>;

  async watch(listener: (value: T) => void, strict: boolean): Promise<Subscription> {
    const entry = { listener };
    const close = (): void => {
      if (!this.#listeners.delete(entry) || this.#listeners.size > 0) return;
      this.#current = undefined;
      this.duty.refresh();
    };
    this.#listeners.add(entry);
    try {
      if (this.#current) listener(this.#current.value);
      else await this.duty.demand(strict);
    } catch (error) {
      close();
      throw error;
    }
    return { close };
  }

  protected publish(value: T, same: (a: T, b: T) => boolean): void {
    if (this.#listeners.size === 0 || (this.#current && same(this.#current.value, value))) return;
    this.#current = { value };
    // One that is added meanwhile has been given the value already.
    for (const entry of Array.from(this.#listeners)) {
      try {
        if (this.#listeners.has(entry)) entry.listener(value);
      } catch (error) {
        this.#link.options.log.warn('listener', `A change in Nacos could not be applied: ${messageOf(error)}`);
      }
    }
  }

  async #perform(session: Session): Promise<void> {
    if (this.#listeners.size > 0) {
      this.#followedIn = session;
      return this.follow(session);
    }
    const followed = this.#followedIn === session;
    this.#followedIn = undefined;
    // At worst the server goes on sending changes that nobody reads.
    if (followed) await this.unfollow(session).catch(() => {});
    if (this.#listeners.size > 0) return;
    this.duty.end();
    this.#onUnused();
  }
}
