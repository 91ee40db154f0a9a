import type { Invocation, Invoker, Result } from '../../invoker';
import { RpcError } from '../../rpc-error';
import type { Cluster } from '../points';

/**
 * Calls the first of `members` that has a provider for this call, where each is a cluster of its own. One whose
 * routers leave nothing has sent nothing, so the next can safely be asked.
 */
export function firstWithProvider(members: readonly Invoker[], invocation: Invocation): Promise<Result> {
  const [first, ...rest] = members;
  const result = first!.invoke(invocation);
  if (rest.length === 0) return result;
  return result.catch((error: unknown) => {
    if (isNoProvider(error)) return firstWithProvider(rest, invocation);
    throw error;
  });
}

export function isNoProvider(error: unknown): boolean {
  return error instanceof RpcError && error.code === 'NO_PROVIDER';
}

/** Chooses a registry: a preferred one, then one in the call's zone, then by weight, then any. */
export const zoneAware: Cluster = {
  invoke(directory, invocation) {
    const all = directory.list(invocation);
    const up = all.filter((registry) => registry.isAvailable());
    const { attachments } = invocation;
    const zone = attachments['registry_zone'];
    const preferred = up.filter(({ url }) => url.getBoolean('preferred', false));
    const inZone = typeof zone === 'string' ? up.filter(({ url }) => url.get('zone') === zone) : [];
    const best = [...preferred, ...inZone];
    const force = attachments['registry_zone_force'];
    if (typeof zone === 'string' && (force === true || force === 'true')) {
      if (best.length > 0) return firstWithProvider(best, invocation);
      throw new RpcError('NO_PROVIDER', `There is no provider of ${directory.url.serviceKey} in the zone "${zone}".`);
    }
    if (best.length === 0) best.push(directory.select(all, invocation));
    return firstWithProvider([...new Set([...best, ...up, ...all])], invocation);
  },
};
