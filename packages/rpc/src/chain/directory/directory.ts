import type { Invocation, Invoker } from '../../invoker';
import { RpcError } from '../../rpc-error';
import type { DubboUrl } from '../../url';
import { memoize, perMethod } from '../per-method';
import type { Directory, Router } from '../points';
import { describeCall } from '../results';
import type { Consumer } from './consumer';

type Invokers = readonly Invoker[];

const RECENT_LISTS = 16;

/** dubbo:// has no streams. When nothing else is listed it is kept, so that the protocol says so. */
const ableToStream = memoize((invokers: Invokers) => {
  const able = invokers.filter(({ url }) => url.protocol !== 'dubbo');
  return able.length > 0 ? able : invokers;
});

const choiceOf = perMethod((url, method) => ({
  loadBalance: url.get('loadbalance', method) ?? 'random',
  sticky: url.getBoolean('sticky', false, method),
}));

/** A list of invokers that changes, with the routers and the load balance that choose from it. */
export class RoutedDirectory implements Directory {
  url: DubboUrl;
  invokers: Invokers = [];
  readonly #consumer: Consumer;
  readonly #routers: readonly Router[];
  readonly #whyEmpty: () => string;
  #recent: Invokers[] = [];
  readonly #known = new WeakSet<Invokers>();
  #sticky: { invoker: Invoker; among: Invokers } | undefined;

  constructor(consumer: Consumer, routers: readonly Router[], whyEmpty: () => string) {
    this.url = consumer.url;
    this.#consumer = consumer;
    this.#routers = routers;
    this.#whyEmpty = whyEmpty;
  }

  update(url: DubboUrl, invokers: Invokers): void {
    this.url = url;
    if (areSame(invokers, this.invokers)) return;
    this.invokers = invokers;
    this.#recent = [];
  }

  list(invocation: Invocation): Invokers {
    const { url, invokers: all } = this;
    if (this.#consumer.closed) throw new RpcError('CLOSED', `The reference to ${url.serviceKey} has been closed.`);
    if (all.length === 0)
      throw new RpcError('NO_PROVIDER', `There is no provider of ${url.serviceKey}: ${this.#whyEmpty()}.`);
    let invokers = invocation.signature.streaming ? ableToStream(all) : all;
    for (const router of this.#routers) {
      const routed = router.route(invokers, url, invocation);
      if (routed.length === 0) throw routedAway(invocation, all.length);
      if (routed !== invokers) invokers = this.#shared(routed);
    }
    return invokers;
  }

  select(invokers: Invokers, invocation: Invocation, tried?: Invokers): Invoker {
    const { sticky } = choiceOf(this.url, invocation);
    const last = sticky ? this.#sticky : undefined;
    if (last && isUsable(last.invoker, tried) && (last.among === invokers || invokers.includes(last.invoker))) {
      last.among = invokers;
      return last.invoker;
    }
    let invoker = this.#balance(invokers, invocation);
    if (!isUsable(invoker, tried)) {
      const better = nextBest(invokers, tried);
      if (better) invoker = this.#balance(this.#shared(better), invocation);
    }
    if (sticky) this.#sticky = { invoker, among: invokers };
    return invoker;
  }

  /** The name of the load balance for this call. */
  loadBalanceOf(invocation: Invocation): string {
    const name = choiceOf(this.url, invocation).loadBalance;
    return this.#consumer.skips('LoadBalance', name) ? 'random' : name;
  }

  #balance(invokers: Invokers, invocation: Invocation): Invoker {
    if (invokers.length === 1) return invokers[0]!;
    const loader = this.#consumer.host.extensions.of('LoadBalance');
    // A rule may name another one between two attempts, before it has been built.
    const balance = loader.getLoadedExtension(this.loadBalanceOf(invocation)) ?? loader.getLoadedExtension('random');
    const invoker = balance?.select(invokers, this.url, invocation);
    if (invoker) return invoker;
    throw new RpcError('NO_PROVIDER', `The load balance chose no provider for ${describeCall(invocation)}.`);
  }

  /** An equal list that was seen lately. Routers and load balances remember their work by a list's identity. */
  #shared(invokers: Invokers): Invokers {
    if (this.#known.has(invokers)) return invokers;
    const equal = this.#recent.find((recent) => areSame(recent, invokers));
    if (equal) return equal;
    if (this.#recent.unshift(invokers) > RECENT_LISTS) this.#recent.pop();
    this.#known.add(invokers);
    return invokers;
  }
}

function areSame(a: Invokers, b: Invokers): boolean {
  return a.length === b.length && a.every((invoker, index) => invoker === b[index]);
}

function isUsable(invoker: Invoker, tried: Invokers | undefined): boolean {
  return invoker.isAvailable() && !tried?.includes(invoker);
}

/** Those that are available and untried; or else available; or else untried. */
function nextBest(invokers: Invokers, tried: Invokers | undefined): Invokers | undefined {
  const available = invokers.filter((invoker) => invoker.isAvailable());
  const untried = (available.length > 0 ? available : invokers).filter((invoker) => !tried?.includes(invoker));
  return [untried, available].find((candidates) => candidates.length > 0);
}

function routedAway(invocation: Invocation, listed: number): RpcError {
  const tag = invocation.attachments['dubbo.tag'];
  const call = `${describeCall(invocation)}${typeof tag === 'string' ? ` with the tag "${tag}"` : ''}`;
  return new RpcError(
    'NO_PROVIDER',
    `There is no provider for ${call}: tags and routing rules leave none of the ${listed} that are listed.`,
  );
}
