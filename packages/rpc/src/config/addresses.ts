import { DubbeanError } from '@dubbean/types';
import { DubboUrl } from '../url';
import type { CONFIG_CENTER_KEYS } from './infrastructure-keys';
import type { KeyTable, ValuesOf } from './key-spec';
import { originOr, type Origin } from './origins';
import { toParameters } from './parameters';

export type BackendConfig = Pick<
  ValuesOf<typeof CONFIG_CENTER_KEYS>,
  'id' | 'default' | 'address' | 'protocol' | 'port' | 'username' | 'password'
>;

const SCHEME = /^[a-z][\w+.-]*:\/\//i;
const DEFAULT_PORTS = new Map([
  ['zookeeper', 2181],
  ['nacos', 8848],
  ['dubbo', 20880],
  ['tri', 50051],
]);

export function isNotAvailable(text: string | undefined): boolean {
  return text?.toUpperCase() === 'N/A';
}

/** `|` and `;` separate addresses, except inside a password or a parameter. */
export function splitAddresses(text: string): string[] {
  const separator = /[@?]/.test(text) ? /[|;]\s*(?=[a-z][\w+.-]*:\/\/|$)/i : /[|;]/;
  return text
    .split(separator)
    .map((address) => address.trim())
    .filter((address) => address !== '');
}

/** Reads `[scheme://][user:password@]host[:port][,host[:port]…][/path][?query]`. Further hosts become `backup`. */
export function parseAddress(text: string, scheme: string, port: number | undefined, origin: Origin): DubboUrl {
  const bad = (reason: string): DubbeanError =>
    new DubbeanError('BAD_CONFIG_VALUE', `${origin.name} is not an address: ${reason}.`, {
      location: origin.location,
      fix: `write it like ${scheme}://127.0.0.1:${DEFAULT_PORTS.get(scheme) ?? 20880}.`,
    });
  const prefix = SCHEME.exec(text)?.[0] ?? `${scheme}://`;
  const [, user = '', hosts = '', rest = ''] = /^([^?]*@)?([^/?]*)(.*)$/s.exec(text.replaceAll(prefix, ''))!;
  const parse = (host: string, before = '', after = ''): DubboUrl => {
    let url: DubboUrl;
    try {
      url = DubboUrl.parse(`${prefix.toLowerCase()}${before}${host.trim()}${after}`);
    } catch {
      throw bad('its host or port is not valid');
    }
    if (url.host === '' || /\s/.test(url.host)) throw bad('it has no host');
    return url.port > 0 ? url : url.with({ port: port ?? DEFAULT_PORTS.get(url.protocol) });
  };
  const [first = '', ...others] = hosts.split(',');
  const url = parse(first, user, rest);
  const backups = [...others, ...url.getList('backup')]
    .filter((host) => host.trim())
    .map((host) => parse(host).address);
  return url.withParameters({ backup: backups.join(',') || undefined });
}

/** The URLs of a registry, a config center or a metadata report. What the address says wins over the other keys. */
export function backendUrls(config: BackendConfig, keys: KeyTable): DubboUrl[] {
  if (config.address === undefined || isNotAvailable(config.address)) return [];
  const origin = originOr(config, 'address', 'The address');
  return splitAddresses(config.address).map((address) => {
    const url = parseAddress(address, config.protocol ?? 'zookeeper', config.port, origin);
    const { username, password, ...parameters } = { ...toParameters(keys, config), ...url.parameters };
    return url.with({
      username: url.username ?? username ?? config.username,
      password: url.password ?? password ?? config.password,
      parameters,
    });
  });
}
