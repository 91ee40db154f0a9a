// What Java Dubbo calls things in Nacos.
import { categoryOf, type DubboUrl } from '@dubbean/rpc';

export const MAPPING_GROUP = 'mapping';
const ANY = '*';

/** Nacos has no `$` in names, and Java's inner classes do. */
export function escapeService(name: string): string {
  return name.replaceAll('$', '___');
}

export function escapeConfig(name: string): string {
  return escapeService(name).replaceAll('/', '-');
}

/** `providers:a.B:1.0.0:`, with empty parts kept. */
export function serviceName(url: DubboUrl): string {
  return escapeService([categoryOf(url), url.interface, url.version, url.group].join(':'));
}

export function hasWildcard(consumer: DubboUrl): boolean {
  return consumer.version === ANY || consumer.getList('group').includes(ANY);
}

/** Where a consumer's providers are: under today's names, and under those of Dubbo 2.7.5 and before. */
export function providerNames(consumer: DubboUrl): string[] {
  const groups = consumer.getList('group');
  const names = (groups.length > 0 ? groups : [undefined]).flatMap((group) => {
    const parts = ['providers', consumer.interface, consumer.version, group];
    return [parts.join(':'), parts.filter(Boolean).join(':')];
  });
  return [...new Set(names.map(escapeService))];
}

/** Those of `names` that hold providers of the consumer's interface, of whatever version and group. */
export function namesOfInterface(consumer: DubboUrl, names: readonly string[]): string[] {
  const prefix = escapeService(`providers:${consumer.interface}:`);
  return names.filter((name) => `${name}:`.startsWith(prefix));
}

export function definitionKey(provider: DubboUrl): string {
  return [provider.interface, provider.version, provider.group, 'provider', provider.get('application')].join(':');
}

export function parseMapping(text: string | undefined): string[] {
  return [...new Set((text ?? '').split(',').map((name) => name.trim()))].filter(Boolean);
}
