import type { Logger } from 'pino';
import { hasMethod } from '../hooks';

/** Runs the steps of a shutdown. One that fails is logged, and none is waited for once the time is up. */
export class Deadline implements Disposable {
  readonly #controller = new AbortController();
  readonly #logger: Logger;
  readonly #milliseconds: number;
  readonly #timer: NodeJS.Timeout | undefined;
  #giveUp: (() => void) | undefined;

  constructor(logger: Logger, milliseconds = Infinity) {
    this.#logger = logger;
    this.#milliseconds = milliseconds;
    const expire = (): void => {
      this.#giveUp?.();
      this.#controller.abort();
    };
    // A longer delay would overflow, and fire at once.
    this.#timer = milliseconds === Infinity ? undefined : setTimeout(expire, Math.min(milliseconds, 2 ** 31 - 1));
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  run(label: string, step: () => unknown): Promise<void> | undefined {
    const report = (err: unknown): void => this.#logger.error({ err }, `${label} failed while closing`);
    let result: unknown;
    try {
      result = step();
    } catch (error) {
      report(error);
    }
    if (!hasMethod(result, 'then')) return undefined;
    const finished = Promise.resolve(result).then(() => undefined, report);
    if (this.signal.aborted) return undefined;
    return new Promise((resolve) => {
      this.#giveUp = () => {
        this.#logger.warn(
          `${label} has not finished ${this.#milliseconds} ms into closing, and is no longer waited for`,
        );
        resolve();
      };
      void finished.then(() => {
        if (!this.signal.aborted) this.#giveUp = undefined;
        resolve();
      });
    });
  }

  [Symbol.dispose](): void {
    clearTimeout(this.#timer);
  }
}
