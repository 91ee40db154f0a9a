import type { ContractMethod } from '@dubbean/types';
import type { LRUCache } from 'lru-cache';
import type { Filter } from '../../invoker';
import { digestOf } from '../digest';
import { referenceUrlOf } from '../directory/consumer';
import { perMethod } from '../per-method';
import { valueResult } from '../results';

interface Entry {
  readonly value: unknown;
}

function hasEffects({ streaming, returns }: ContractMethod): boolean {
  return streaming !== undefined || returns.kind === 'void';
}

/** Remembers values by their arguments: `cache.size` for each method, for `cache.seconds` if that is set. */
export async function cacheFilter(): Promise<Filter> {
  const { LRUCache: Cache } = await import('lru-cache');
  const cacheOf = perMethod((url, method): LRUCache<string, Entry> | undefined => {
    const kind = url.get('cache', method) ?? 'false';
    const max = Math.trunc(url.getNumber('cache.size', 1000, method));
    const seconds = url.getNumber('cache.seconds', kind === 'expiring' ? 180 : 0, method);
    return kind === 'false' || max <= 0 ? undefined : new Cache({ max, ttl: Math.max(0, Math.ceil(seconds * 1000)) });
  });
  return {
    invoke(next, invocation) {
      const { url } = next;
      const { method, args, signature, oneWay } = invocation;
      const owner = referenceUrlOf(url);
      const cache = cacheOf(owner, invocation);
      if (!cache || oneWay || hasEffects(signature) || method === '$echo') return next.invoke(invocation);
      const key = digestOf([url.serviceKey, method, args]);
      if (key === undefined) return next.invoke(invocation);
      // Each caller gets a value of its own to change. On a provider the codec sees to that.
      const copy = (value: unknown): unknown => (owner === url ? value : structuredClone(value));
      const entry = cache.get(key);
      if (entry) return Promise.resolve(valueResult(copy(entry.value)));
      return next.invoke(invocation).then((result) => {
        if (result.error === undefined) cache.set(key, { value: copy(result.value) });
        return result;
      });
    },
  };
}
