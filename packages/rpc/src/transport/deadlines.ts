/** Something that can run out of time. The fields belong to {@link Deadlines}, so that a call needs no second object. */
export abstract class Expiring {
  dueAt = 0;
  heapIndex = -1;
  abstract expire(): void;
}

/** A function to run at a deadline. It can be set again and again. */
export class Alarm extends Expiring {
  constructor(readonly expire: () => void) {
    super();
  }
}

const LONGEST_TIMER = 2 ** 31 - 1;
/** A timer that is this many milliseconds late shows that the event loop stalled. */
const STALL = 50;
const LONGEST_CATCH_UP = 200;

/**
 * Any number of deadlines on one timer and the monotonic clock. Nothing expires before waiting input has been read:
 * after a stall, the answer that a deadline waits for is often already there.
 */
export class Deadlines {
  readonly #heap: Expiring[] = [];
  #timer: NodeJS.Timeout | undefined;
  /** When the timer fires: Infinity without one, and -Infinity from its firing until what is due has expired. */
  #timerAt = Infinity;

  /** Expires `item` in `delay` milliseconds, in place of its earlier deadline. */
  set(item: Expiring, delay: number): void {
    this.clear(item);
    item.dueAt = performance.now() + delay;
    this.#heap.push(item);
    this.#settle(item, this.#heap.length - 1);
    if (item.dueAt < this.#timerAt) this.#arm(item.dueAt);
    else if (this.#heap.length === 1) this.#timer?.ref();
  }

  clear(item: Expiring): void {
    const index = item.heapIndex;
    if (index < 0) return;
    item.heapIndex = -1;
    const last = this.#heap.pop()!;
    if (last !== item) this.#settle(last, index);
    // The timer is left to run out, which is cheaper than a new one for every call.
    else if (index === 0) this.#timer?.unref();
  }

  /** Drops the timer, unless a deadline still needs it. */
  release(): void {
    if (this.#heap.length === 0) this.close();
  }

  /** Drops every deadline and the timer. */
  close(): void {
    for (const item of this.#heap.splice(0)) item.heapIndex = -1;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#timerAt = Infinity;
  }

  #arm(at: number): void {
    clearTimeout(this.#timer);
    this.#timerAt = at;
    this.#timer = setTimeout(this.#fire, Math.min(Math.max(Math.ceil(at - performance.now()), 1), LONGEST_TIMER));
  }

  readonly #fire = (): void => {
    const now = performance.now();
    const lateBy = now - this.#timerAt;
    this.#timerAt = -Infinity;
    // An immediate runs after the sockets have been polled once. A stall leaves more than one poll can read.
    const expire = (): void => void setImmediate(() => this.#expire(now));
    if (lateBy < STALL || this.#heap.length === 0) expire();
    else this.#timer = setTimeout(expire, Math.min(lateBy, LONGEST_CATCH_UP));
  };

  #expire(now: number): void {
    for (let first = this.#heap[0]; first && first.dueAt <= now; first = this.#heap[0]) {
      this.clear(first);
      first.expire();
    }
    const next = this.#heap[0];
    if (next) this.#arm(next.dueAt);
    else this.close();
  }

  /** Moves `item` from `index` to its place in the heap. */
  #settle(item: Expiring, index: number): void {
    const heap = this.#heap;
    for (;;) {
      let other = (index - 1) >> 1;
      if (index === 0 || heap[other]!.dueAt <= item.dueAt) {
        other = 2 * index + 1;
        if (other + 1 < heap.length && heap[other + 1]!.dueAt < heap[other]!.dueAt) other++;
        if (other >= heap.length || heap[other]!.dueAt >= item.dueAt) break;
      }
      (heap[index] = heap[other]!).heapIndex = index;
      index = other;
    }
    (heap[index] = item).heapIndex = index;
  }
}
