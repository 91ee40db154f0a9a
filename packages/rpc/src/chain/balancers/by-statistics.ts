import type { Invocation, Invoker } from '../../invoker';
import { methodNameOf, perMethod } from '../per-method';
import type { LoadBalance } from '../points';
import { LOAD_KEY, statisticsOf, type CallStatistics } from './call-statistics';
import { weightsOf } from './weights';

/** Filled at first use, which saves each later call two look-ups for every provider. */
const listed = perMethod<CallStatistics[], readonly Invoker[]>(() => []);

function statisticsOfAll(invokers: readonly Invoker[], invocation: Invocation): readonly CallStatistics[] {
  const all = listed(invokers, invocation);
  if (all.length === 0) for (const invoker of invokers) all.push(statisticsOf(invoker, invocation));
  return all;
}

/** Picks the lowest cost, and among equals draws by weight. */
function lowest(cost: (statistics: CallStatistics, now: number) => number): LoadBalance {
  return {
    select(invokers, _url, invocation) {
      const all = statisticsOfAll(invokers, invocation);
      const weights = weightsOf(invokers, invocation);
      const now = performance.now();
      let least = Infinity;
      let tiedWeight = 0;
      let chosen = 0;
      for (let index = 0; index < all.length; index++) {
        const weight = weights.areEqual ? 1 : weights.each[index]!;
        const value = cost(all[index]!, now);
        if (weight === 0 || value > least) continue;
        tiedWeight = value < least ? weight : tiedWeight + weight;
        least = value;
        if (Math.random() * tiedWeight < weight) chosen = index;
      }
      return invokers[chosen]!;
    },
  };
}

export const leastActive = lowest(({ active }) => active);

export const shortestResponse = lowest((statistics, now) => statistics.meanTime(now) * (statistics.active + 1));

/** Draws two providers and takes the one that is doing better. */
export const adaptive: LoadBalance = {
  select(invokers, url, invocation) {
    const all = statisticsOfAll(invokers, invocation);
    const weights = weightsOf(invokers, invocation);
    const patience = 2 * url.getNumber('timeout', 1000, methodNameOf(invocation));
    const now = performance.now();
    const cost = (index: number): number => {
      const { load, latency, active, successRate, startedAt } = all[index]!;
      const weight = weights.each[index]!;
      if (weight === 0) return Infinity;
      // One that has lost for long gets another chance, or it could never show that it has recovered.
      if (now - startedAt > patience) return 0;
      return ((load + 1) * (Math.sqrt(latency) + 1) * (active + 1)) / (successRate * weight + 0.01);
    };
    const first = weights.draw();
    const second = (first + 1 + Math.floor(Math.random() * (invokers.length - 1))) % invokers.length;
    invocation.attachments[LOAD_KEY] = 'mem,load';
    return invokers[cost(second) < cost(first) ? second : first]!;
  },
};
