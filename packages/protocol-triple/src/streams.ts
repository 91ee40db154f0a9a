// Between a call's messages and `AsyncIterable`s.

export interface MessageSink {
  readonly finished: boolean;
  write(message: Uint8Array): Promise<void>;
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof (value as AsyncIterable<unknown> | undefined)?.[Symbol.asyncIterator] === 'function';
}

/** Writes the items of an iterable to a call, taking the next only when there is room for it. */
export class Pump {
  #iterator: AsyncIterator<unknown> | undefined;

  /** Resolves at the source's end or the call's. Rejects with what the source or `encode` throws. */
  async run(source: AsyncIterable<unknown>, sink: MessageSink, encode: (item: unknown) => Uint8Array): Promise<void> {
    const iterator = (this.#iterator = source[Symbol.asyncIterator]());
    try {
      while (!sink.finished) {
        const step = await iterator.next();
        if (step.done) this.#iterator = undefined;
        if (step.done || sink.finished) return;
        await sink.write(encode(step.value));
      }
    } finally {
      this.stop();
    }
  }

  /** Lets the source clean up, also while it is being waited for. */
  stop(): void {
    const iterator = this.#iterator;
    this.#iterator = undefined;
    // The call is over, so there is nobody to tell of a failure.
    if (iterator) (async () => iterator.return?.())().catch(() => {});
  }
}

/** A generator's `return` waits for a pending `next`, and does nothing before the first. This one calls `stop` first. */
export function stoppable<T>(items: AsyncGenerator<T, void>, stop: () => void): AsyncIterableIterator<T> {
  return {
    next: () => items.next(),
    return() {
      stop();
      return items.return();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
