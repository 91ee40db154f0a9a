import type { DubboUrl, UrlParameters } from '../../url';
import type { Consumer } from './consumer';

/** What a protocol must know of a provider in order to speak to it. */
const WIRE_KEYS = ['token', 'serialization', 'prefer.serialization', 'dubbo', 'release'];

/** Whether a `group` attribute stands for more than one group. */
export function spansGroups(consumer: DubboUrl): boolean {
  return consumer.group === '*' || (consumer.group?.includes(',') ?? false);
}

/** Tells whether a provider's or a rule's version and group are those that the consumer asks for. */
export function serviceMatcher(consumer: DubboUrl): (url: DubboUrl) => boolean {
  const { version, group } = consumer;
  const groups = new Set<string | undefined>(group === undefined ? [undefined] : consumer.getList('group'));
  return (url) => (version === '*' || version === url.version) && (group === '*' || groups.has(url.group));
}

export function isDisabled(url: DubboUrl): boolean {
  return url.getBoolean('disabled', false) || !url.getBoolean('enabled', true);
}

/** The complete URLs for an address that was given directly, which may leave all but its host to the reference. */
export function completeDirectUrl(consumer: DubboUrl, url: DubboUrl): DubboUrl[] {
  const groups = url.group === undefined && consumer.group !== undefined ? consumer.getList('group') : [url.group];
  return groups.map((group) =>
    url.with({
      path: url.path || consumer.interface,
      parameters: { ...url.parameters, group, version: url.version ?? consumer.version },
    }),
  );
}

/**
 * A provider's two URLs. `merged` is for the protocol and the filters, and takes from the network only what a provider
 * may set. `listed` is for routers and load balances, which may look at all that it published.
 *
 * A method's key is found before the plain one, so laying the consumer's keys over the provider's gives Dubbo's order:
 * the consumer's method, the provider's method, the consumer, the provider.
 */
export function providerUrls(
  { url: consumer, tuning }: Consumer,
  published: DubboUrl,
  overrides: UrlParameters,
  isTrusted: boolean,
): { listed: DubboUrl; merged: DubboUrl } {
  const inherited = isTrusted
    ? published.parameters
    : {
        ...tuning.pick(published.parameters, 'call'),
        ...Object.fromEntries(WIRE_KEYS.map((key) => [key, published.get(key)])),
      };
  const { group, version } = published;
  const merged = published.with({
    username: undefined,
    password: undefined,
    parameters: {
      ...inherited,
      ...consumer.parameters,
      ...overrides,
      group,
      version,
      dubbo: published.get('dubbo'),
      release: published.get('release'),
      'remote.application': published.get('application'),
    },
  });
  return { merged, listed: published.withParameters({ ...tuning.pick(merged.parameters, 'call'), ...overrides }) };
}

/** Says why a registry's list has nothing for this consumer. */
export function describeOthers(registry: DubboUrl, consumer: DubboUrl, urls: readonly DubboUrl[]): string {
  const where = `the registry ${registry.protocol}://${registry.address}`;
  if (urls.length === 0) return `${where} lists none, of any version or group`;
  const matching = urls.filter(serviceMatcher(consumer));
  if (matching.length > 0) {
    const protocols = [...new Set(matching.map(({ protocol }) => protocol))].join(', ');
    return `${where} lists ${matching.length}, but each is disabled or has a protocol that can't be used (${protocols})`;
  }
  const others = [...new Set(urls.map(describeVariant))].toSorted();
  const more = others.length > 20 ? `, and ${others.length - 20} more` : '';
  return `it asks for ${describeVariant(consumer)}, and ${where} lists only ${others.slice(0, 20).join(', ')}${more}`;
}

function describeVariant({ version, group }: DubboUrl): string {
  return `(${version ? `version ${version}` : 'no version'}, ${group ? `group ${group}` : 'no group'})`;
}
