/** Delays that double up to a cap. Each is shortened at random, so that clients that failed together drift apart. */
export class Backoff {
  #failures = 0;

  constructor(
    private readonly first = 100,
    private readonly cap = 5000,
  ) {}

  /** In milliseconds. */
  next(): number {
    return Math.min(this.first * 2 ** this.#failures++, this.cap) * (1 - Math.random() / 4);
  }

  reset(): void {
    this.#failures = 0;
  }
}
