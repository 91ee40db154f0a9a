import { AsyncLocalStorage } from 'node:async_hooks';
import { types } from 'node:util';
import type { Bean } from '../definitions/bean';

/**
 * Work that may have to wait. It yields a promise to wait for it, or further steps to run them, and is sent the result.
 * So one piece of code builds a bean synchronously where it can, and a chain of any depth needs no stack.
 */
export type Steps<T = unknown> = Generator<Steps | Promise<unknown>, T, unknown>;

/** What a task gives when it could not finish at once. A bean may itself be a promise. */
export class Suspended<T> {
  readonly result: Promise<T>;

  constructor(result: Promise<T>) {
    this.result = result;
  }
}

let running: Task | undefined;
// Lets a hook that asks for a bean after an `await` be told from an unrelated caller. It slows every promise of the
// process down, so it is on only while such a hook is running.
const awaiting = new AsyncLocalStorage<{ task: Task | undefined }>();
let openCalls = 0;

const isSingleton = (bean: Bean): boolean => bean.definition.scope === 'singleton';

/** One request for beans, with all the building that it causes. */
export class Task {
  /** The beans that are being built, outermost first. */
  readonly path: Bean[] = [];
  /** The task whose bean made this request. */
  readonly #parent: Task | undefined = running ?? awaiting.getStore()?.task;
  readonly #stack: Steps[] = [];

  /** Whether `other` is waiting for this task, which therefore must not wait for it. */
  isPartOf(other: Task): boolean {
    return this === other || (this.#parent?.isPartOf(other) ?? false);
  }

  fullPath(): string[] {
    return [...(this.#parent?.fullPath() ?? []), ...this.path.map(({ label }) => label)];
  }

  run<T>(steps: Steps<T>): T | Suspended<T> {
    this.#stack.push(steps);
    const outcome = this.#advance(undefined, false);
    return outcome instanceof Suspended ? new Suspended(this.#finish(outcome) as Promise<T>) : (outcome as T);
  }

  /** Calls the application's code. */
  call(method: (...args: never[]) => unknown, target: unknown, args: readonly unknown[]): unknown {
    // A plain function may return a promise too, but only a singleton is ever waited for.
    if (!types.isAsyncFunction(method) && !this.#parent && !this.path.findLast(isSingleton))
      return Reflect.apply(method, target, args);
    const call: { task: Task | undefined } = { task: this };
    const end = (): void => {
      call.task = undefined;
      if (--openCalls === 0) awaiting.disable();
    };
    openCalls++;
    let result: unknown;
    try {
      return (result = awaiting.run(call, (): unknown => Reflect.apply(method, target, args)));
    } finally {
      if (types.isPromise(result)) result.then(end, end);
      else end();
    }
  }

  async #finish(first: Suspended<unknown>): Promise<unknown> {
    let outcome: unknown = first;
    while (outcome instanceof Suspended) {
      let input: unknown;
      let failed = false;
      try {
        input = await (outcome as Suspended<unknown>).result;
      } catch (error) {
        [input, failed] = [error, true];
      }
      outcome = this.#advance(input, failed);
    }
    return outcome;
  }

  #advance(input: unknown, failed: boolean): unknown {
    const stack = this.#stack;
    const outer = enter(this);
    try {
      while (stack.length > 0) {
        const steps = stack[stack.length - 1]!;
        try {
          const { done, value } = failed ? steps.throw(input) : steps.next(input);
          failed = false;
          input = done ? value : undefined;
          if (done) stack.pop();
          else if (types.isPromise(value)) return new Suspended(value);
          else stack.push(value);
        } catch (error) {
          stack.pop();
          input = error;
          failed = true;
        }
      }
      if (failed) throw input;
      return input;
    } finally {
      enter(outer);
    }
  }
}

function enter(task: Task | undefined): Task | undefined {
  const outer = running;
  running = task;
  return outer;
}
