import { AsyncLocalStorage } from 'node:async_hooks';
import type { Filter, Result } from '../../invoker';
import { aroundSteps, isStream, returnsStream } from '../results';

/** The stream, with each step run in the present async context. `end` is called when it has no more to give. */
function heldHere(stream: AsyncIterable<unknown>, end: () => void): AsyncIterable<unknown> {
  const enter = AsyncLocalStorage.snapshot();
  return aroundSteps(stream, async (step) => {
    let item: IteratorResult<unknown> | undefined;
    try {
      return (item = await enter(step));
    } finally {
      if (!item || item.done) end();
    }
  });
}

/** Runs the rest of a call inside `around`, whose promise lasts until the answer, or until the end of its stream. */
export function aroundFilter(around: <T>(call: () => T) => T): Filter {
  return {
    invoke(next, invocation) {
      if (!returnsStream(invocation)) return around(() => next.invoke(invocation));
      return new Promise<Result>((resolve, reject) => {
        around(async () => {
          const result = await next.invoke(invocation);
          const { value } = result;
          if (isStream(value)) await new Promise<void>((end) => resolve({ ...result, value: heldHere(value, end) }));
          else resolve(result);
        }).catch(reject);
      });
    },
  };
}
