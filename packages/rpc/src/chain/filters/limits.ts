import type { Filter, Invocation, Result } from '../../invoker';
import { RpcError } from '../../rpc-error';
import type { DubboUrl } from '../../url';
import { perMethod } from '../per-method';
import { cancelled, describeCall } from '../results';

function refuse(invocation: Invocation, reason: string): RpcError {
  return new RpcError('LIMIT_EXCEEDED', `The call of ${describeCall(invocation)} was refused: ${reason}.`);
}

/** State by service and method. It is shared by the service's protocols, and outlives a rule that re-exports it. */
function sharedState<T>(create: () => T): (url: DubboUrl, method: string) => T {
  const states = new Map<string, T>();
  return (url, method) => {
    const key = `${url.serviceKey}#${method}`;
    if (!states.has(key)) states.set(key, create());
    return states.get(key)!;
  };
}

/** `executes`: the most calls of one method that a provider runs at once. */
export function executeLimitFilter(): Filter {
  const counterOf = sharedState(() => ({ running: 0 }));
  const limitOf = perMethod((url, method) => ({
    most: url.getNumber('executes', 0, method),
    counter: counterOf(url, method),
  }));
  return {
    invoke(next, invocation) {
      const { most, counter } = limitOf(next.url, invocation);
      if (most <= 0) return next.invoke(invocation);
      if (counter.running >= most) return Promise.reject(refuse(invocation, `${most} are running (executes)`));
      counter.running++;
      return next.invoke(invocation).finally(() => counter.running--);
    },
  };
}

/** `tps`: the most calls in each `tps.interval`. Methods share the service's allowance unless they have their own. */
export function tpsFilter(): Filter {
  const windowOf = sharedState(() => ({ start: -Infinity, calls: 0 }));
  const limitOf = perMethod((url, method) => ({
    most: url.getNumber('tps', 0, method),
    interval: url.getNumber('tps.interval', 60_000, method),
    window: windowOf(url, url.parameters[`${method}.tps`] ? method : ''),
  }));
  return {
    invoke(next, invocation) {
      const { most, interval, window } = limitOf(next.url, invocation);
      if (most <= 0) return next.invoke(invocation);
      const now = performance.now();
      if (now - window.start >= interval) Object.assign(window, { start: now, calls: 0 });
      if (window.calls >= most)
        return Promise.reject(refuse(invocation, `the limit is ${most} in ${interval} ms (tps)`));
      window.calls++;
      return next.invoke(invocation);
    },
  };
}

class Slots {
  #taken = 0;
  readonly #waiting = new Set<() => void>();

  constructor(readonly most: number) {}

  tryTake(): boolean {
    return this.#taken < this.most && ++this.#taken > 0;
  }

  /** Resolves when a finished call hands over its slot, in the order of arrival. */
  wait(invocation: Invocation, timeout: number): Promise<void> {
    const signal = invocation.cancellation?.signal;
    return new Promise((resolve, reject) => {
      const leave = (error?: RpcError): void => {
        this.#waiting.delete(leave);
        clearTimeout(timer);
        signal?.removeEventListener('abort', abort);
        if (error) reject(error);
        else resolve();
      };
      const abort = (): void => leave(cancelled(invocation, signal!));
      const expire = (): void => leave(refuse(invocation, `${this.most} were in flight for ${timeout} ms (actives)`));
      const timer = setTimeout(expire, Math.min(timeout, 2 ** 31 - 1));
      signal?.addEventListener('abort', abort);
      this.#waiting.add(leave);
    });
  }

  readonly release = (): void => {
    const [first] = this.#waiting;
    if (first) first();
    else this.#taken--;
  };
}

const slotsOf = perMethod((url, method) => new Slots(url.getNumber('actives', 0, method)));

/** `actives`: the most calls of one method that a reference has in flight to one provider. Others wait their turn. */
export const activeLimitFilter: Filter = {
  invoke(next, invocation) {
    const slots = slotsOf(next.url, invocation);
    if (slots.most <= 0) return next.invoke(invocation);
    const proceed = (): Promise<Result> => next.invoke(invocation).finally(slots.release);
    if (slots.tryTake()) return proceed();
    const timeout = invocation.timeout ?? next.url.getNumber('timeout', 1000, invocation.signature.javaName);
    const deadline = performance.now() + timeout;
    return slots.wait(invocation, timeout).then(() => {
      if (!invocation.signature.streaming) invocation.timeout = Math.max(1, Math.ceil(deadline - performance.now()));
      return proceed();
    });
  },
};
