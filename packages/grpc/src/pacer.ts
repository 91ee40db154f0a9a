/**
 * Node writes a session's frames once a turn of the event loop. When a turn opens many streams, the server has nothing
 * to do until the last one is ready, and then the client has nothing to do. Smaller batches keep both at work.
 */
const STREAMS_A_TURN = 16;

/** Spreads a burst of new streams over several turns, in their order. */
export class Pacer {
  #room = STREAMS_A_TURN;
  /** The batches that wait, and what lets each go. */
  readonly #waiting: { size: number; readonly turn: Promise<void>; readonly go: () => void }[] = [];

  /** Undefined when a stream may be opened at once. */
  turn(): Promise<void> | undefined {
    const waiting = this.#waiting;
    if (waiting.length === 0 && this.#room-- > 0) return undefined;
    if (waiting.length === 0) setImmediate(this.#next);
    let last = waiting.at(-1);
    if (!last || last.size === STREAMS_A_TURN) {
      let go!: () => void;
      waiting.push((last = { size: 0, turn: new Promise((resolve) => (go = resolve)), go }));
    }
    last.size++;
    return last.turn;
  }

  readonly #next = (): void => {
    const batch = this.#waiting.shift()!;
    this.#room = STREAMS_A_TURN - batch.size;
    if (this.#waiting.length > 0) setImmediate(this.#next);
    batch.go();
  };
}
