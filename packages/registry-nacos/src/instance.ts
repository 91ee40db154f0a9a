import { DubboUrl, categoryOf } from '@dubbean/rpc';
import { objectOf, textOf } from './json';

/** An entry of a Nacos service. */
export interface Instance {
  readonly host: string;
  readonly port: number;
  readonly metadata: Readonly<Record<string, string>>;
  readonly weight?: number | undefined;
  readonly cluster?: string | undefined;
}

export function instanceToJson({ host, port, metadata, weight = 1, cluster = 'DEFAULT' }: Instance): object {
  return { ip: host, port, weight, healthy: true, enabled: true, ephemeral: true, clusterName: cluster, metadata };
}

/** One text for each instance that may be called, equal for equal instances whatever order the server keeps. */
export function instanceTexts(hosts: readonly unknown[]): string[] {
  return hosts
    .map(objectOf)
    .filter(({ enabled, healthy }) => enabled !== false && healthy !== false)
    .map(({ ip, port, weight, clusterName, metadata }) => {
      const entries = Object.entries(objectOf(metadata)).filter(([, value]) => typeof value === 'string');
      return JSON.stringify([ip, port, weight, clusterName, entries.toSorted(([a], [b]) => (a < b ? -1 : 1))]);
    })
    .toSorted();
}

export function parseInstance(text: string): Instance {
  const [host, port, weight, cluster, entries] = JSON.parse(text) as [unknown, number, unknown, unknown, string[][]];
  if (typeof host !== 'string' || host === '' || !Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new Error('it has no valid address');
  }
  const metadata = Object.fromEntries(entries) as Record<string, string>;
  return { host, port, metadata, weight: typeof weight === 'number' ? weight : undefined, cluster: textOf(cluster) };
}

/** At interface level, an instance's metadata is its URL. */
export function instanceOfUrl(url: DubboUrl): Instance {
  const metadata = { ...url.parameters, category: categoryOf(url), protocol: url.protocol, path: url.path };
  return { host: url.host, port: url.port, metadata };
}

/** Undefined for an instance that isn't Dubbo's. */
export function urlOfInstance({ host, port, metadata }: Instance): DubboUrl | undefined {
  const { protocol, path, ...parameters } = metadata;
  return protocol && path ? new DubboUrl({ protocol, host, port, path, parameters }) : undefined;
}
