import type { Contract } from '@dubbean/types';
import type { Invocation, Invoker, Result } from '../../invoker';
import type { DubboUrl } from '../../url';
import { perMethod } from '../per-method';
import type { Consumer } from './consumer';
import type { RoutedDirectory } from './directory';

/** The clusters that choose among groups and registries. Each of those has a directory and a cluster of its own. */
type OuterCluster = 'mergeable' | 'zone-aware';

const clusterOf = perMethod((url, method) => {
  const name = url.get('cluster', method) ?? 'failover';
  return name === 'mergeable' || name === 'zone-aware' ? 'failover' : name;
});

/** A directory, presented as one invoker by the cluster that its settings name. */
export class ClusterInvoker implements Invoker {
  readonly contract: Contract;
  readonly directory: RoutedDirectory;
  readonly #consumer: Consumer;
  readonly #outer: OuterCluster | undefined;

  constructor(consumer: Consumer, directory: RoutedDirectory, outer?: OuterCluster) {
    this.contract = consumer.contract;
    this.directory = directory;
    this.#consumer = consumer;
    this.#outer = outer;
  }

  get url(): DubboUrl {
    return this.directory.url;
  }

  invoke(invocation: Invocation): Promise<Result> {
    const { extensions } = this.#consumer.host;
    const clusters = extensions.of('Cluster');
    const balances = extensions.of('LoadBalance');
    const name = this.#outer ?? this.#clusterName(invocation);
    const balance = this.directory.loadBalanceOf(invocation);
    const cluster = clusters.getLoadedExtension(name);
    if (!cluster || !balances.getLoadedExtension(balance)) {
      // A provider or a rule has named one that the reference itself doesn't.
      return Promise.all([clusters.getExtension(name), balances.getExtension(balance)]).then(([built]) =>
        built.invoke(this.directory, invocation),
      );
    }
    try {
      return Promise.resolve(cluster.invoke(this.directory, invocation));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  isAvailable(): boolean {
    return this.directory.invokers.some((invoker) => invoker.isAvailable());
  }

  #clusterName(invocation: Invocation): string {
    const name = clusterOf(this.directory.url, invocation);
    const { streaming } = invocation.signature;
    // A stream can't be sent twice, answered by nothing, or read from several providers.
    if (streaming) return streaming === 'server' && name === 'failover' ? name : 'failfast';
    return this.#consumer.skips('Cluster', name) ? 'failover' : name;
  }
}
