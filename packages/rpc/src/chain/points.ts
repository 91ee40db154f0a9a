import type { Invocation, Invoker, Result } from '../invoker';
import type { DubboUrl } from '../url';

/** The extension point that picks one of several providers. The same list is passed until it changes. */
export interface LoadBalance {
  select(invokers: readonly Invoker[], url: DubboUrl, invocation: Invocation): Invoker;
}

/** The extension point that narrows the providers of a call. `url` is the consumer's. */
export interface Router {
  route(invokers: readonly Invoker[], url: DubboUrl, invocation: Invocation): readonly Invoker[];
}

/** The providers of one reference. */
export interface Directory {
  /** The consumer's URL. */
  readonly url: DubboUrl;
  /** The providers that this call may go to, after routing. Throws `NO_PROVIDER` when there is none. */
  list(invocation: Invocation): readonly Invoker[];
  /** Picks one by the method's load balance, preferring those that are available and not in `tried`. */
  select(invokers: readonly Invoker[], invocation: Invocation, tried?: readonly Invoker[]): Invoker;
}

/** The extension point that makes one call out of attempts on a directory's providers. */
export interface Cluster {
  invoke(directory: Directory, invocation: Invocation): Promise<Result>;
}

/** The extension point that combines the values that several groups returned. */
export interface Merger {
  merge(values: readonly unknown[]): unknown;
}
