import type { Invoker, Result } from '../../invoker';
import { RpcError } from '../../rpc-error';
import { methodNameOf } from '../per-method';
import type { Cluster } from '../points';

/** Calls `forks` providers at once. The first answer wins, and the call fails only when all do. */
export const forking: Cluster = {
  async invoke(directory, invocation) {
    const invokers = directory.list(invocation);
    const forks = directory.url.getNumber('forks', 2, methodNameOf(invocation));
    let chosen = invokers;
    if (forks > 0 && forks < invokers.length) {
      const picked: Invoker[] = [];
      for (let fork = 0; fork < forks; fork++) picked.push(directory.select(invokers, invocation, picked));
      chosen = [...new Set(picked)];
    }
    try {
      return await Promise.any(chosen.map((invoker) => invoker.invoke(invocation)));
    } catch (error) {
      throw (error as AggregateError).errors.at(-1);
    }
  },
};

/** Calls every provider in turn. The last failure or thrown error is the outcome, or else the last answer. */
export const broadcast: Cluster = {
  async invoke(directory, invocation) {
    const invokers = directory.list(invocation);
    const percent = directory.url.getNumber('broadcast.fail.percent', 100, methodNameOf(invocation));
    const tolerated = Math.max(1, Math.trunc((invokers.length * percent) / 100));
    let failures = 0;
    let outcome: PromiseSettledResult<Result> | undefined;
    for (const invoker of invokers) {
      const [settled] = await Promise.allSettled([invoker.invoke(invocation)]);
      const hasFailed = settled.status === 'rejected' || settled.value.error !== undefined;
      if (hasFailed || failures === 0) outcome = settled;
      if (hasFailed && ++failures >= tolerated) break;
      if (settled.status === 'rejected' && settled.reason instanceof RpcError && settled.reason.code === 'CANCELLED')
        break;
    }
    if (outcome?.status === 'fulfilled') return outcome.value;
    throw outcome?.reason;
  },
};
