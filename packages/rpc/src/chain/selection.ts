import type { PointName, Side } from '../extension';
import type { RpcHost } from '../host';
import type { DubboUrl } from '../url';

interface SelectedExtension {
  readonly point: PointName;
  readonly name: string;
}

/** The only filters that a provider or a rule can switch on, each by the key of its name. */
export const TUNED_FILTER_KEYS = ['actives', 'deprecated'] as const;

const MERGERS_BY_TYPE = new Set(['true', 'default', 'false']);

export function providerFilterNames(host: RpcHost, url: DubboUrl): string[] {
  const names = host.extensions.of('Filter').activeNames(url, 'service.filter', 'provider');
  return url.getBoolean('rpc-context', true) ? names : names.filter((name) => name !== 'context');
}

/** `tuned` are those of {@link TUNED_FILTER_KEYS} that are set for the provider. */
export function consumerFilterNames(host: RpcHost, url: DubboUrl, tuned: readonly string[]): string[] {
  const switched = url.withParameters(Object.fromEntries(tuned.map((key) => [key, 'true'])));
  return host.extensions.of('Filter').activeNames(switched, 'reference.filter', 'consumer');
}

/** The values of a key, on the interface and on each method. */
export function valuesOf(url: DubboUrl, key: string): string[] {
  return Object.entries(url.parameters)
    .filter(([name, value]) => value !== '' && (name === key || name.endsWith(`.${key}`)))
    .map(([, value]) => value);
}

/** The extensions that a service's or a reference's URL selects. Throws for a name that isn't known. */
export function selectedExtensions(host: RpcHost, url: DubboUrl, side: Side): SelectedExtension[] {
  const { extensions } = host;
  const namesByPoint: [PointName, string[]][] =
    side === 'provider'
      ? [
          ['Filter', providerFilterNames(host, url)],
          ['ExporterListener', extensions.of('ExporterListener').activeNames(url, 'exporter.listener', side)],
        ]
      : [
          ['Filter', consumerFilterNames(host, url, TUNED_FILTER_KEYS)],
          ['InvokerListener', extensions.of('InvokerListener').activeNames(url, 'invoker.listener', side)],
          ['Router', extensions.of('Router').activeNames(url, 'router', side)],
          ['Cluster', ['failover', ...valuesOf(url, 'cluster')]],
          ['LoadBalance', ['random', ...valuesOf(url, 'loadbalance')]],
          ['Merger', valuesOf(url, 'merger').filter((name) => !MERGERS_BY_TYPE.has(name))],
        ];
  return namesByPoint.flatMap(([point, names]) =>
    [...new Set(names)].map((name) => {
      extensions.of(point).check(name);
      return { point, name };
    }),
  );
}
