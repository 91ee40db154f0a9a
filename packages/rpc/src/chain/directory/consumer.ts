import type { Contract } from '@dubbean/types';
import type { InvokerListener, PointName } from '../../extension';
import type { RpcHost } from '../../host';
import type { Filter } from '../../invoker';
import type { DubboUrl } from '../../url';
import type { Router } from '../points';
import { consumerFilterNames, selectedExtensions, TUNED_FILTER_KEYS, valuesOf } from '../selection';
import { TuningKeys } from '../tuning-keys';

/** What the parts of one reference's chain share. */
export interface Consumer {
  readonly host: RpcHost;
  readonly url: DubboUrl;
  readonly contract: Contract;
  readonly routers: readonly Router[];
  readonly listeners: readonly InvokerListener[];
  readonly tuning: TuningKeys;
  closed: boolean;
  skips(point: PointName, name: string): boolean;
  /** The filters for the provider with this merged URL. */
  filtersFor(url: DubboUrl): readonly Filter[];
}

const consumers = new WeakMap<DubboUrl, DubboUrl>();

/** The URL of the reference that a provider's merged URL belongs to, for state that its providers share. */
export function referenceUrlOf(url: DubboUrl): DubboUrl {
  return consumers.get(url) ?? url;
}

/** Builds every extension that the reference selects, so that following its providers needs no waiting. */
export async function loadConsumer(
  host: RpcHost,
  url: DubboUrl,
  contract: Contract,
  skip: ReadonlySet<string> | undefined,
): Promise<Consumer> {
  const { extensions } = host;
  // Every call asks, and nearly no reference skips anything.
  const skips = (point: PointName, name: string): boolean => !!skip?.size && skip.has(`${point}:${name}`);
  const selected = selectedExtensions(host, url, 'consumer').filter(({ point, name }) => !skips(point, name));
  await Promise.all(selected.map(({ point, name }) => extensions.of(point).getExtension(name)));
  const namesOf = (wanted: PointName): string[] =>
    selected.filter(({ point }) => point === wanted).map(({ name }) => name);

  const loadedFilters = new Set(namesOf('Filter'));
  const filterLists = new Map<string, Filter[]>();
  const isGeneric = contract.methods.some(({ name }) => name === '$invoke');
  return {
    host,
    url,
    contract,
    routers: namesOf('Router').map((name) => extensions.of('Router').getLoadedExtension(name)!),
    listeners: namesOf('InvokerListener').map((name) => extensions.of('InvokerListener').getLoadedExtension(name)!),
    tuning: new TuningKeys(host, isGeneric ? undefined : contract.methods.map(({ javaName }) => javaName)),
    closed: false,
    skips,
    filtersFor(merged) {
      consumers.set(merged, url);
      const tuned = TUNED_FILTER_KEYS.filter((key) =>
        valuesOf(merged, key).some((value) => !/^(0|false)$/.test(value)),
      );
      let filters = filterLists.get(tuned.join());
      if (!filters) {
        filters = consumerFilterNames(host, url, tuned)
          .filter((name) => loadedFilters.has(name))
          .map((name) => extensions.of('Filter').getLoadedExtension(name)!);
        filterLists.set(tuned.join(), filters);
      }
      return filters;
    },
  };
}
