import { types } from 'node:util';
import { messageOf, nullValueOf } from '@dubbean/types';
import type { Attachments, Invocation, Result } from '../invoker';
import { RpcError } from '../rpc-error';

export type Invoke = (invocation: Invocation) => Promise<Result>;

/** Code may throw anything, `undefined` included. Callers and codecs are promised an error. */
export function asError(thrown: unknown): Error {
  try {
    if (thrown instanceof Error || types.isNativeError(thrown)) return thrown;
  } catch {
    // A revoked proxy can't even be asked for its prototype.
  }
  // An array prints all of its items, and shared ones once for each path to them.
  const isObject = typeof thrown === 'object' && thrown !== null;
  return new Error(isObject ? 'An object that is not an Error was thrown.' : messageOf(thrown));
}

export function valueResult(value: unknown): Result {
  return { value, error: undefined, attachments: {} };
}

export function errorResult(thrown: unknown): Result {
  return { value: undefined, error: asError(thrown), attachments: {} };
}

/** Java's null, as the method's return type spells it. */
export function emptyResult({ signature: { returns } }: Invocation): Result {
  return valueResult(nullValueOf(returns));
}

/** What a filter resolved to, made fit for the code that trusts the type. */
export function checkedResult(result: Result): Result {
  if (typeof result !== 'object' || result === null)
    return errorResult(new TypeError('A filter returned no result. It must return what next.invoke() gives.'));
  if (result.error !== undefined) return { ...errorResult(result.error), attachments: result.attachments ?? {} };
  return result.attachments ? result : valueResult(result.value);
}

/** On a provider, an `RpcError` fails the call, and whatever else a filter throws counts as thrown by the service. */
export function resultOfThrown(thrown: unknown): Result {
  const error = asError(thrown);
  if (error instanceof RpcError) throw error;
  return errorResult(error);
}

/** `Object.assign`, for which `__proto__` is a key like any other. */
export function addAttachments(target: Attachments, source: Attachments): Attachments {
  for (const [key, value] of Object.entries(source))
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  return target;
}

export function describeCall({ service, method }: Invocation): string {
  return `${service}.${method}`;
}

export function cancelled(invocation: Invocation, signal: AbortSignal): RpcError {
  return new RpcError('CANCELLED', `The call of ${describeCall(invocation)} was cancelled.`, { cause: signal.reason });
}

export function returnsStream({ signature: { streaming } }: Pick<Invocation, 'signature'>): boolean {
  return streaming === 'server' || streaming === 'bidirectional';
}

export function isStream(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.asyncIterator in value;
}

type Step = () => Promise<IteratorResult<unknown>>;

/** A stream whose every step runs inside `around`. Unlike a generator, it passes `return()` on during a `next()`. */
export function aroundSteps(
  stream: AsyncIterable<unknown>,
  around: (step: Step) => ReturnType<Step>,
): AsyncIterableIterator<unknown> {
  let iterator: AsyncIterator<unknown> | undefined;
  const open = (): AsyncIterator<unknown> => (iterator ??= stream[Symbol.asyncIterator]());
  return {
    next: () => around(async () => open().next()),
    return: (value) => around(async () => (await open().return?.(value)) ?? { done: true, value }),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
