import { messageOf, type Contract } from '@dubbean/types';
import type { RpcHost } from '../host';
import type { Invoker } from '../invoker';
import { RpcError } from '../rpc-error';
import { DubboUrl } from '../url';
import { ClusterInvoker } from './directory/cluster-invoker';
import { RoutedDirectory } from './directory/directory';
import { ProviderList, type ProviderSource } from './directory/provider-list';
import { loadConsumer, type Consumer } from './directory/consumer';
import { withHooks } from './hooks';
import { withMock, withMockClasses } from './mock';
import { perMethod } from './per-method';
import type { Invoke } from './results';
import { withCallOptions } from './rpc-context';
import { valuesOf } from './selection';

interface ConsumerChainOptions {
  /** `consumer://`, with only the settings that were made. */
  readonly url: DubboUrl;
  readonly contract: Contract;
  /** The attributes that are classes or functions. */
  readonly code: Readonly<Record<string, unknown>>;
  readonly sources: readonly ProviderSource[];
  /** The extensions that this reference must do without: each as `<point>:<name>`. */
  readonly skip?: ReadonlySet<string> | undefined;
}

export interface ConsumerChain extends Invoker {
  /** Resolves once a provider is connected. Rejects with `NO_PROVIDER`, saying what exists or why none connects. */
  check(): Promise<void>;
  providers(): readonly Invoker[];
  destroy(): void;
}

/** One invoker for several sources, which the `zone-aware` cluster chooses among. */
function acrossSources(consumer: Consumer, lists: readonly ProviderList[]): Invoker {
  const directory = new RoutedDirectory(consumer, [], () => 'it has no registry and no url');
  const members = lists.map(({ source: { registry }, invoker }): Invoker => {
    const { preferred, zone, weight } = registry?.parameters ?? { preferred: 'true' };
    const { protocol, host, port } = registry ?? consumer.url;
    return {
      url: new DubboUrl({ protocol, host, port, parameters: { preferred, zone, weight } }),
      contract: consumer.contract,
      invoke: (invocation) => invoker.invoke(invocation),
      isAvailable: () => invoker.isAvailable(),
    };
  });
  directory.update(consumer.url, members);
  return new ClusterInvoker(consumer, directory, 'zone-aware');
}

/** Adds what the reference's own settings say about each call. */
function withSettings(url: DubboUrl, invoke: Invoke): Invoke {
  const tag = url.get('dubbo.tag');
  const application = url.get('application');
  const hasOneWay = valuesOf(url, 'return').includes('false');
  const isOneWay = perMethod((_, method) => !url.getBoolean('return', true, method));
  return (invocation) => {
    if (tag !== undefined) invocation.attachments['dubbo.tag'] ||= tag;
    if (application !== undefined) invocation.attachments['remote.application'] = application;
    if (hasOneWay && isOneWay(url, invocation)) invocation.oneWay = true;
    return invoke(invocation);
  };
}

async function checkProviders(url: DubboUrl, lists: readonly ProviderList[]): Promise<void> {
  await Promise.all(lists.map((list) => list.settled()));
  const providers = lists.flatMap((list) => list.providers);
  const subject = `There is no provider of ${url.serviceKey}`;
  if (providers.length === 0) {
    const reasons = lists.map((list) => list.whyEmpty()).join('; ') || 'it has no registry and no url';
    throw new RpcError('NO_PROVIDER', `${subject}: ${reasons}.`);
  }
  // As in Dubbo, a lazy reference is content with a provider that is listed.
  if (url.getBoolean('lazy', false)) return;
  try {
    await Promise.any(providers.map((provider) => provider.connect()));
  } catch (error) {
    const errors: unknown[] = (error as AggregateError).errors;
    const reasons = errors.slice(0, 3).map(messageOf).join(' ');
    throw new RpcError('NO_PROVIDER', `${subject} that can be reached (${providers.length} tried). ${reasons}`, {
      cause: errors[0],
    });
  }
}

/** Everything between a proxy and the protocols. It resolves when each source has given its first list. */
export async function createConsumerChain(host: RpcHost, options: ConsumerChainOptions): Promise<ConsumerChain> {
  const { contract, code, sources } = options;
  const url = withMockClasses(options.url, code);
  const consumer = await loadConsumer(host, url, contract, options.skip);
  const lists = sources.map((source) => new ProviderList(consumer, source));
  const cluster = lists.length === 1 ? lists[0]!.invoker : acrossSources(consumer, lists);
  // The first provider to appear is usable from that moment, though its protocol has yet to be imported.
  const send: Invoke = (invocation) =>
    lists.some((list) => list.loading > 0) && !cluster.isAvailable()
      ? Promise.all(lists.map((list) => list.loaded())).then(() => cluster.invoke(invocation))
      : cluster.invoke(invocation);
  const mocked = withMock(options, () => lists[0]?.url ?? url, send);
  const invoke = withCallOptions(url, withSettings(url, withHooks(code, host.logger, mocked)));
  const destroy = (): void => {
    consumer.closed = true;
    for (const list of lists) list.close();
  };
  try {
    await Promise.all(lists.map((list) => list.open()));
  } catch (error) {
    destroy();
    throw error;
  }
  return {
    url,
    contract,
    invoke,
    isAvailable: () => cluster.isAvailable(),
    check: () => checkProviders(url, lists),
    providers: () => lists.flatMap((list) => list.providers),
    destroy,
  };
}
