// What of a provider's or a consumer's URL others get to see.
import { isSecretKey, type DubboUrl } from '../url';
import type { RegistryCategory } from './registry';

export const REGISTRY_CATEGORIES: readonly RegistryCategory[] = ['providers', 'configurators', 'routers'];

/** Settings that mean something only inside the process, or that can hold another server's address and password. */
const PRIVATE_KEY = /^(\.|bind\.|qos[.-]|triple\.|(monitor|validation|interfaces|pid|anyhost|register-mode)$)/;

const SIMPLIFIED_CONSUMER_KEYS = ['application', 'version', 'group', 'dubbo', 'release', 'side'];
const SIMPLIFIED_PROVIDER_KEYS = [
  ...SIMPLIFIED_CONSUMER_KEYS,
  ...'codec exchanger serialization prefer.serialization cluster connections deprecated loadbalance mock'.split(' '),
  ...'path timeout token warmup weight dynamic ssl-enabled'.split(' '),
];

/** The folder of a registry that this URL belongs in. */
export function categoryOf(url: DubboUrl): string {
  return url.get('category') ?? (url.protocol === 'consumer' ? 'consumers' : 'providers');
}

/** Keeps the parameters that `keep` accepts. A method's `sayHello.timeout` is judged as `timeout`. */
function filtered(url: DubboUrl, keep: (key: string) => boolean): DubboUrl {
  const methods = new Set(url.getList('methods'));
  const kept = Object.entries(url.parameters).filter(([key]) => {
    const dot = key.indexOf('.');
    return keep(dot > 0 && methods.has(key.slice(0, dot)) ? key.slice(dot + 1) : key);
  });
  return url.with({ username: undefined, password: undefined, parameters: Object.fromEntries(kept) });
}

/** Has no secret but a provider's `token`, which consumers are meant to get from the registry. */
export function publicUrl(url: DubboUrl): DubboUrl {
  const showsToken = url.protocol !== 'consumer';
  return filtered(url, (key) => (key === 'token' ? showsToken : !PRIVATE_KEY.test(key) && !isSecretKey(key)));
}

/** The entry of a provider or a consumer at interface level. */
export function registeredUrl(registry: DubboUrl, url: DubboUrl): DubboUrl {
  const isConsumer = url.protocol === 'consumer';
  let entry = publicUrl(url);
  if (registry.getBoolean('simplified', false)) {
    const keys = new Set(isConsumer ? SIMPLIFIED_CONSUMER_KEYS : SIMPLIFIED_PROVIDER_KEYS);
    for (const key of registry.getList('extra-keys')) keys.add(key);
    if (url.path !== url.interface) keys.add('interface');
    entry = filtered(entry, (key) => keys.has(key));
  }
  if (isConsumer) return entry.withParameters({ category: 'consumers', check: 'false', dynamic: undefined });
  return registry.getBoolean('dynamic', true) ? entry : entry.withParameters({ dynamic: 'false' });
}

/** Equal for two entries that lead to one service of one process, whatever their settings. */
export function endpointOf(provider: DubboUrl): string {
  return `${provider.protocol}://${provider.address}/${provider.serviceKey}`;
}
