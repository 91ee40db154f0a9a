import { DubbeanError } from '@dubbean/types';
import type { Invocation, Invoker, Result } from '../../invoker';
import { RpcError, type RpcErrorCode } from '../../rpc-error';
import { perMethod } from '../per-method';
import type { Cluster, Directory } from '../points';
import { cancelled } from '../results';

/** Another attempt would change nothing, or the service is known to have answered. */
const FINAL: ReadonlySet<RpcErrorCode> = new Set(['CANCELLED', 'VALIDATION', 'BAD_RESPONSE']);

/** A busy provider is worth leaving, but a message is too large everywhere. Over the wire, only the text tells which. */
const TOO_LARGE = /payload|Data length too large/;

export function canRetry(error: unknown): error is RpcError {
  if (!(error instanceof RpcError) || FINAL.has(error.code)) return false;
  // An argument that doesn't fit its own contract was refused before sending.
  if (error.code === 'BAD_REQUEST') return !(error.cause instanceof DubbeanError);
  return error.code !== 'LIMIT_EXCEEDED' || !(error.cause instanceof DubbeanError || TOO_LARGE.test(error.message));
}

export function attempt(directory: Directory, invocation: Invocation): Promise<Result> {
  return directory.select(directory.list(invocation), invocation).invoke(invocation);
}

export const failfast: Cluster = { invoke: attempt };

const retriesOf = perMethod((url, method) => url.getNumber('retries', 2, method));

async function retry(directory: Directory, invocation: Invocation, first: Invoker, failure: unknown): Promise<Result> {
  const tried = [first];
  const retries = retriesOf(directory.url, invocation);
  let last = failure;
  while (canRetry(last) && tried.length <= retries) {
    const signal = invocation.cancellation?.signal;
    if (signal?.aborted) throw cancelled(invocation, signal);
    let invoker: Invoker;
    try {
      invoker = directory.select(directory.list(invocation), invocation, tried);
    } catch {
      // The providers have gone meanwhile. What happened to the call says more than that.
      break;
    }
    tried.push(invoker);
    try {
      return await invoker.invoke(invocation);
    } catch (error) {
      last = error;
    }
  }
  if (tried.length === 1 || !canRetry(last)) throw last;
  const addresses = [...new Set(tried.map(({ url }) => url.address))].join(', ');
  const place = first.url.protocol === 'injvm' ? 'in process' : `on ${addresses}`;
  throw new RpcError(last.code, `${last.message} (${tried.length} attempts, ${place})`, { cause: last });
}

export const failover: Cluster = {
  invoke(directory, invocation) {
    const invoker = directory.select(directory.list(invocation), invocation);
    return invoker.invoke(invocation).catch((error: unknown) => retry(directory, invocation, invoker, error));
  },
};

export const available: Cluster = {
  invoke(directory, invocation) {
    const invokers = directory.list(invocation);
    const invoker = invokers.find((candidate) => candidate.isAvailable());
    if (invoker) return invoker.invoke(invocation);
    throw new RpcError(
      'NO_PROVIDER',
      `None of the ${invokers.length} providers of ${directory.url.serviceKey} is connected.`,
    );
  },
};
