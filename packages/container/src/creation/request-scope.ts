import type { AsyncLocalStorage } from 'node:async_hooks';
import { types } from 'node:util';
import type { Bean } from '../definitions/bean';
import { hasMethod } from '../hooks';
import type { Creation } from './bean-steps';

export interface RequestScope {
  readonly instances: Map<Bean, unknown>;
  readonly created: Creation[];
  ended: boolean;
}

/** A generator's body runs when it is read, long after the call that made it, so each read enters the scope again. */
function scopedGenerator(
  generator: AsyncGenerator,
  enter: <T>(step: () => T) => T,
  end: () => Promise<void>,
): AsyncIterableIterator<unknown> {
  const advance = (method: 'next' | 'return' | 'throw') => (value?: unknown) =>
    enter(async () => {
      let result: IteratorResult<unknown> | undefined;
      try {
        return (result = await generator[method](value));
      } finally {
        if (result?.done !== false) await end();
      }
    });
  const iterator = {
    next: advance('next'),
    return: advance('return'),
    throw: advance('throw'),
    [Symbol.asyncIterator]: () => iterator,
  } as AsyncIterableIterator<unknown>;
  return iterator;
}

/** The scope lasts until `fn` returns or, if it gives a promise or an async generator, until that is finished. */
export function runInScope<T>(
  storage: AsyncLocalStorage<RequestScope>,
  fn: () => T,
  destroy: (created: readonly Creation[]) => Promise<void>,
): T {
  const scope: RequestScope = { instances: new Map(), created: [], ended: false };
  const enter = <Result>(step: () => Result): Result => storage.run(scope, step);
  const end = async (): Promise<void> => {
    if (scope.created.length > 0) await destroy(scope.created.splice(0).reverse());
    scope.ended = true;
  };
  return enter(() => {
    try {
      const result = fn();
      if (hasMethod(result, 'then')) return Promise.resolve(result).finally(end) as T;
      if (types.isGeneratorObject(result) && Symbol.asyncIterator in result)
        return scopedGenerator(result as never, enter, end) as T;
      void end();
      return result;
    } catch (error) {
      void end();
      throw error;
    }
  });
}
