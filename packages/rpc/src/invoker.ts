import type { Contract, ContractMethod } from '@dubbean/types';
import type { DubboUrl } from './url';

export type Attachments = Record<string, unknown>;

/** One call. A filter may change it, or pass on a copy. */
export interface Invocation {
  /** The Java name of the interface. */
  readonly service: string;
  /** The method's name in TypeScript. */
  readonly method: string;
  /** The method's Java name and types. */
  readonly signature: ContractMethod;
  /** A streamed parameter is an `AsyncIterable`. */
  args: unknown[];
  attachments: Attachments;
  /** In milliseconds. On a consumer, what this attempt may take; on a provider, what the caller said it would wait. */
  timeout?: number | undefined;
  /** The caller doesn't wait for an answer. */
  oneWay?: boolean | undefined;
  /** Aborts when the caller gives up. Reading `signal` may create it, so read it only to listen. */
  cancellation?: { readonly signal: AbortSignal } | undefined;
  /** On a provider, the caller's `host:port`. */
  readonly remoteAddress?: string | undefined;
}

/** What a service answered. It threw if `error` isn't undefined. A streamed value is an `AsyncIterable`. */
export interface Result {
  value?: unknown;
  error?: unknown;
  attachments: Attachments;
}

/** Anything that can take a call: a connection to a provider, a cluster of them, the rest of a chain, a service. */
export interface Invoker {
  readonly url: DubboUrl;
  readonly contract: Contract;
  /** Rejects with `RpcError` when the call fails. What the service threw is the result's `error`. */
  invoke(invocation: Invocation): Promise<Result>;
  /** False when a call is known to be pointless: the connection is down, or the provider is shutting down. */
  isAvailable(): boolean;
}

/** The extension point that runs around calls, on the provider or, for each attempt, on the consumer. */
export interface Filter {
  invoke(next: Invoker, invocation: Invocation): Promise<Result>;
}
