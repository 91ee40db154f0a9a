import { AsyncResource } from 'node:async_hooks';

/** Opens a connection, and calls `done` once, when that has succeeded or failed. */
export type Dial = (done: () => void) => void;

/** Bounds the connections being opened at once, so that a list of thousands of providers is no flood. */
export class DialQueue {
  readonly #urgent = new Set<Dial>();
  readonly #waiting = new Set<Dial>();
  // A socket inherits the async context in which it was made, and must not keep that of the call that needed it.
  readonly #context = new AsyncResource('DialQueue');
  #running = 0;
  #starting = false;

  constructor(private readonly limit = 64) {}

  /** Adding a dial that waits already can only make it urgent. An urgent one has a call waiting, and goes first. */
  add(dial: Dial, urgent = false): void {
    if (urgent) this.#waiting.delete(dial);
    if (!this.#urgent.has(dial)) (urgent ? this.#urgent : this.#waiting).add(dial);
    this.#start();
  }

  remove(dial: Dial): void {
    this.#urgent.delete(dial);
    this.#waiting.delete(dial);
  }

  #start(): void {
    if (this.#starting) return;
    this.#starting = true;
    while (this.#running < this.limit) {
      const [dial] = this.#urgent.size > 0 ? this.#urgent : this.#waiting;
      if (!dial) break;
      this.remove(dial);
      this.#running++;
      this.#context.runInAsyncScope(dial, undefined, () => {
        this.#running--;
        this.#start();
      });
    }
    this.#starting = false;
  }
}
