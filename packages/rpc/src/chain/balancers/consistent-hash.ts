import { createHash } from 'node:crypto';
import type { Invoker } from '../../invoker';
import { argumentText } from '../argument-text';
import { perMethod } from '../per-method';
import type { LoadBalance } from '../points';

function md5(text: string): Buffer {
  return createHash('md5').update(text).digest();
}

/** A ring entry is `point * OWNERS + index`, so that one native sort orders both. */
const OWNERS = 2 ** 20;

const pointsOf = perMethod(({ url }: Invoker, method) => {
  const points: number[] = [];
  const digests = Math.max(1, Math.trunc(url.getNumber('hash.nodes', 160, method) / 4));
  for (let index = 0; index < digests; index++) {
    const digest = md5(`${url.address}${index}`);
    for (let offset = 0; offset < 16; offset += 4) points.push(digest.readUInt32LE(offset));
  }
  return points;
});

const ringsOf = perMethod<{ ring?: Float64Array }, readonly Invoker[]>(() => ({}));

const positionsOf = perMethod((url, method) => (url.get('hash.arguments', method) ?? '0').split(',').map(Number));

/** The same ring and the same keys as Java's, so that consumers of both kinds send a key to one provider. */
export const consistentHash: LoadBalance = {
  select(invokers, url, invocation) {
    const ring = (ringsOf(invokers, invocation).ring ??= Float64Array.from(
      invokers.flatMap((invoker, index) => pointsOf(invoker, invocation).map((point) => point * OWNERS + index)),
    ).sort());
    const key = positionsOf(url, invocation)
      .map((position) => argumentText(invocation, position) ?? '')
      .join('');
    const point = md5(key).readUInt32LE(0) * OWNERS;
    let low = 0;
    let high = ring.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ring[middle]! >= point) high = middle;
      else low = middle + 1;
    }
    return invokers[ring[low % ring.length]! % OWNERS]!;
  },
};
