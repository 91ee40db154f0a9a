import { referenceUrlOf } from '../chain/directory/consumer';
import { isGeneric, memoize } from '../chain/per-method';
import { aroundSteps, isStream, returnsStream } from '../chain/results';
import type { Invocation, Invoker, Result } from '../invoker';
import { RpcError, type RpcErrorCode } from '../rpc-error';
import type { DubboUrl } from '../url';

/** `threw` is an error of the service's own. */
export type Outcome = 'ok' | 'threw' | RpcErrorCode;

/** The method that a call counts for. It is always one of the contract's, or a built-in one, never a name from the wire. */
function knownMethodOf({ contract }: Invoker, invocation: Invocation): string {
  const named = isGeneric(invocation) && contract.methods.find(({ javaName }) => javaName === invocation.args[0]);
  return named ? named.javaName : invocation.signature.javaName;
}

/** State for each method of a service or a reference. A reference's URL is our own, where its providers' are not. */
export function perKnownMethod<T>(
  create: (url: DubboUrl, method: string) => T,
): (next: Invoker, invocation: Invocation) => T {
  const methodsOf = memoize<DubboUrl, Map<string, T>>(() => new Map());
  return (next, invocation) => {
    const url = referenceUrlOf(next.url);
    const methods = methodsOf(url);
    const method = knownMethodOf(next, invocation);
    let state = methods.get(method);
    if (state === undefined) methods.set(method, (state = create(url, method)));
    return state;
  };
}

/** Makes the call, and tells `ended` once how it went. A streamed reply ends with its last item. */
export function observe(
  next: Invoker,
  invocation: Invocation,
  ended: (outcome: Outcome, error?: unknown) => void,
): Promise<Result> {
  let hasEnded = false;
  const end = (outcome: Outcome, error?: unknown): void => {
    if (!hasEnded) ended(outcome, error);
    hasEnded = true;
  };
  const fail = (error: unknown): never => {
    end(error instanceof RpcError ? error.code : 'threw', error);
    throw error;
  };
  return next.invoke(invocation).then((result) => {
    // A filter further in may have returned nothing, which the chain's ends report.
    if (!result || result.error !== undefined) end('threw', result?.error);
    else if (!returnsStream(invocation) || !isStream(result.value)) end('ok');
    else {
      const value = aroundSteps(result.value, async (step) => {
        const item = await step().catch(fail);
        if (item.done) end('ok');
        return item;
      });
      return { ...result, value };
    }
    return result;
  }, fail);
}
