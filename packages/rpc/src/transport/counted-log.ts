import type { Logger } from 'pino';

const PERIOD = 10_000;

/** Warnings that a peer can cause at will. The first of a kind is printed; the rest are counted, once a period. */
export class CountedLog {
  readonly #repeats = new Map<string, { count: number; last: string }>();
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly logger: Logger) {}

  /** `kind` is one of a fixed few: never text from the wire. */
  warn(kind: string, message: string): void {
    const repeats = this.#repeats.get(kind);
    if (repeats) {
      repeats.count++;
      repeats.last = message;
      return;
    }
    this.#repeats.set(kind, { count: 0, last: message });
    this.logger.warn({ kind }, message);
    this.#timer ??= setInterval(() => this.#report(), PERIOD).unref();
  }

  /** Prints the counts that are due, and stops the timer. */
  close(): void {
    this.#report();
    this.#repeats.clear();
    this.#report();
  }

  #report(): void {
    for (const [kind, repeats] of this.#repeats) {
      const { count, last } = repeats;
      if (count === 0) this.#repeats.delete(kind);
      else this.logger.warn({ kind, count }, `${count} more of this kind, the last being: ${last}`);
      repeats.count = 0;
    }
    if (this.#repeats.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
