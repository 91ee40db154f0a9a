import { AsyncLocalStorage } from 'node:async_hooks';
import { DubbeanError } from '@dubbean/types';
import type { Attachments, Invocation, Result } from '../invoker';
import type { DubboUrl } from '../url';
import { addAttachments, aroundSteps, cancelled, isStream, returnsStream, type Invoke } from './results';

/** What applies to the calls made inside `RpcContext.run`. */
export interface CallOptions {
  readonly attachments?: Attachments | undefined;
  /** In milliseconds, for each attempt. */
  readonly timeout?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** The call that a service is answering. */
export interface ServiceContext {
  readonly attachments: Attachments;
  /** The caller's `host:port`. */
  readonly remoteAddress: string | undefined;
  /** Aborts when the call's time is up or its caller has gone. */
  readonly signal: AbortSignal;
  /** What is put here goes back with the answer. */
  readonly responseAttachments: Attachments;
}

interface Outgoing extends CallOptions {
  /** The response attachments of this run and of those around it. */
  readonly collectors: readonly Attachments[];
}

export interface Scope {
  readonly service: ServiceContext | undefined;
  readonly outgoing: Outgoing | undefined;
}

/** It costs nothing until its first `run`, which is why `rpc-context=false` helps. */
export const scopes = new AsyncLocalStorage<Scope | undefined>();

export const RpcContext = {
  /** Applies `options` to the calls made inside `fn`. Nested runs merge, and the inner one wins. */
  run<T>(options: CallOptions, fn: (call: { readonly responseAttachments: Attachments }) => T): T {
    const { attachments, timeout, signal } = options;
    if (timeout !== undefined && !(Number.isFinite(timeout) && timeout > 0)) {
      throw new DubbeanError('BAD_OPTION', `RpcContext.run was given the timeout ${String(timeout)}.`, {
        fix: 'give a number of milliseconds above 0, or leave it out.',
      });
    }
    const scope = scopes.getStore();
    const outer = scope?.outgoing;
    const responseAttachments: Attachments = {};
    const outgoing: Outgoing = {
      attachments: { ...outer?.attachments, ...attachments },
      timeout: timeout ?? outer?.timeout,
      signal: signal && outer?.signal ? AbortSignal.any([signal, outer.signal]) : (signal ?? outer?.signal),
      collectors: [...(outer?.collectors ?? []), responseAttachments],
    };
    return scopes.run({ service: scope?.service, outgoing }, fn, { responseAttachments });
  },

  /** The call being answered, in a service or a provider's filter. Elsewhere it is undefined. */
  current(): ServiceContext | undefined {
    return scopes.getStore()?.service;
  },
};

function collect(invocation: Invocation, result: Result, collectors: readonly Attachments[]): Result {
  const copy = (): void => collectors.forEach((collector) => addAttachments(collector, result.attachments));
  copy();
  if (!returnsStream(invocation) || !isStream(result.value)) return result;
  // A stream's attachments arrive with its end.
  return { ...result, value: aroundSteps(result.value, (step) => step().finally(copy)) };
}

/** Gives each call what the runs around it ask for, and the incoming attachments that `propagate` lists. */
export function withCallOptions(url: DubboUrl, invoke: Invoke): Invoke {
  const propagated = url.getList('propagate');
  return (invocation) => {
    const scope = scopes.getStore();
    if (!scope) return invoke(invocation);
    const { service, outgoing } = scope;
    if (service && propagated.length > 0) {
      const incoming = Object.entries(service.attachments).filter(([key]) => propagated.includes(key));
      addAttachments(invocation.attachments, Object.fromEntries(incoming));
    }
    if (!outgoing) return invoke(invocation);
    const { attachments, timeout, signal, collectors } = outgoing;
    if (signal?.aborted) return Promise.reject(cancelled(invocation, signal));
    // An attachment that is undefined takes back an outer or a propagated one.
    const merged = Object.entries({ ...invocation.attachments, ...attachments });
    invocation.attachments = Object.fromEntries(merged.filter(([, value]) => value !== undefined));
    invocation.timeout ??= timeout;
    if (signal) invocation.cancellation ??= { signal };
    return invoke(invocation).then((result) => collect(invocation, result, collectors));
  };
}
