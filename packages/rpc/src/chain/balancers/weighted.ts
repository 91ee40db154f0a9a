import type { LoadBalance } from '../points';
import { memoize } from '../per-method';
import { weightsOf, type Weights } from './weights';

export const random: LoadBalance = {
  select: (invokers, _url, invocation) => invokers[weightsOf(invokers, invocation).draw()]!,
};

// The first turn is by chance, so that a list that often changes doesn't favour its head.
const turnsOf = memoize((weights: Weights) => ({
  next: weights.draw(),
  credits: new Float64Array(weights.each.length),
}));

/** Smooth: weights of 5, 1 and 1 give a a b a c a a, not five of a in a row. */
export const roundRobin: LoadBalance = {
  select(invokers, _url, invocation) {
    const weights = weightsOf(invokers, invocation);
    const turns = turnsOf(weights);
    if (weights.areEqual) return invokers[(turns.next = (turns.next + 1) % invokers.length)]!;
    const { credits } = turns;
    let richest = 0;
    for (let index = 0; index < credits.length; index++) {
      credits[index]! += weights.each[index]!;
      if (credits[index]! > credits[richest]!) richest = index;
    }
    credits[richest]! -= weights.total;
    return invokers[richest]!;
  },
};
