import { availableParallelism, loadavg } from 'node:os';
import type { Filter } from '../../invoker';
import { LOAD_KEY } from '../balancers/call-statistics';
import { valueResult } from '../results';

export const echoFilter: Filter = {
  invoke: (next, invocation) =>
    invocation.method === '$echo' ? Promise.resolve(valueResult(invocation.args[0])) : next.invoke(invocation),
};

/** Tells a consumer that balances adaptively how busy this machine is, in the words that Java's expects. */
export function loadFilter(): Filter {
  let load = '0';
  let staleAt = 0;
  return {
    invoke(next, invocation) {
      if (invocation.attachments[LOAD_KEY] === undefined) return next.invoke(invocation);
      if (performance.now() >= staleAt) {
        load = (loadavg()[0]! / availableParallelism()).toFixed(3);
        staleAt = performance.now() + 1000;
      }
      return next.invoke(invocation).then((result) => ({
        ...result,
        attachments: { ...result.attachments, [LOAD_KEY]: `curTime:${Date.now()},load:${load}` },
      }));
    },
  };
}
