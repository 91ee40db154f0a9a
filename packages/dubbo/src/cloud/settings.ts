import { relaxName, segmentsAfter, splitKey, type Environment } from '@dubbean/container';
import { DubboUrl, type ServiceInstance } from '@dubbean/rpc';
import { DubbeanError, parseBoolean, parseNumber, splitList } from '@dubbean/types';
import type { Logger } from 'pino';

const COMMON = 'spring.cloud.nacos';
const PREFIX = `${COMMON}.discovery`;
const CONNECTION_KEYS = 'enabled server-addr username password namespace group fail-fast timeout';
const INSTANCE_KEYS = 'register-enabled service ip port secure weight cluster-name';
const KEYS = `${CONNECTION_KEYS} ${INSTANCE_KEYS}`.split(' ');

/** `spring.cloud.nacos.discovery.*`. */
export interface CloudSettings {
  readonly registry: DubboUrl;
  /** Undefined for an application that only looks others up. Without `host`, it is the one that Dubbo would choose. */
  readonly instance: (Omit<ServiceInstance, 'host'> & { readonly host: string | undefined }) | undefined;
}

function bad(key: string, expected: string): DubbeanError {
  return new DubbeanError('BAD_CONFIG_VALUE', `${key} is not ${expected}.`, { fix: `set it to ${expected}.` });
}

class Reader {
  constructor(private readonly environment: Environment) {}

  /** The first of these keys that is set, with its value. */
  find(...keys: string[]): readonly [key: string, value: string] | undefined {
    for (const key of keys) {
      const value = this.environment.getProperty(key);
      if (value) return [key, value];
    }
    return undefined;
  }

  text(name: string, ...otherwise: string[]): string | undefined {
    return this.find(`${PREFIX}.${name}`, ...otherwise)?.[1];
  }

  flag(name: string, fallback: boolean): boolean {
    const value = parseBoolean(this.text(name) ?? String(fallback));
    if (value === undefined) throw bad(`${PREFIX}.${name}`, 'true or false');
    return value;
  }

  /** Gives the metadata, and warns of the keys that mean nothing here. */
  metadata(logger: Logger): Record<string, string> {
    const entries = new Map<string, string>();
    const unknown = new Set<string>();
    for (const property of this.environment.findProperties(PREFIX)) {
      const name = segmentsAfter(property, splitKey(`${PREFIX}.metadata`))?.join('.');
      const key = property.variable ? name?.toLowerCase() : name;
      const rest = relaxName(segmentsAfter(property, splitKey(PREFIX))?.join('') ?? '');
      if (key && !entries.has(key)) entries.set(key, this.environment.resolveProperty(property));
      else if (name === undefined && !property.list && !KEYS.some((known) => relaxName(known) === rest)) {
        unknown.add(property.key);
      }
    }
    for (const key of unknown) logger.warn(`${key} is not supported, and has no effect.`);
    return Object.fromEntries(entries);
  }
}

function registryOf(read: Reader, [key, addresses]: readonly [string, string]): DubboUrl {
  const servers = splitList(addresses).map((address) => {
    const bare = address.replace(/^http:\/\//, '');
    if (/^(\[[\da-f:.]+\]|[\w.-]+)(:\d{1,5})?$/i.test(bare)) return DubboUrl.parse(`nacos://${bare}`);
    throw bad(key, 'a list of host:port');
  });
  const [first, ...backups] = servers;
  if (!first) throw bad(key, 'a list of host:port');
  return first.with({
    username: read.text('username', `${COMMON}.username`),
    password: read.text('password', `${COMMON}.password`),
    parameters: {
      backup: backups.map(({ address }) => address).join(',') || undefined,
      namespace: read.text('namespace'),
      group: read.text('group'),
      check: String(read.flag('fail-fast', true)),
      timeout: read.text('timeout'),
    },
  });
}

function instanceOf(read: Reader, metadata: Record<string, string>): CloudSettings['instance'] {
  const portSetting = read.find(`${PREFIX}.port`, 'server.port');
  if (!portSetting || !read.flag('register-enabled', true)) return undefined;
  const port = parseNumber(portSetting[1]) ?? 0;
  if (!Number.isInteger(port) || port < 1 || port > 65_535) throw bad(portSetting[0], 'a port from 1 to 65535');
  const weight = parseNumber(read.text('weight') ?? '1') ?? -1;
  if (weight < 0 || weight > 10_000) throw bad(`${PREFIX}.weight`, 'a number from 0 to 10000');
  const application = read.text('service', 'spring.application.name', 'dubbo.application.name');
  if (!application) {
    throw new DubbeanError('BAD_CONFIG_VALUE', 'The HTTP port is to be registered in Nacos, but it has no name.', {
      fix: `set spring.application.name, or set ${PREFIX}.register-enabled to false.`,
    });
  }
  const own = { 'preserved.register.source': 'SPRING_CLOUD', ...(read.flag('secure', false) && { secure: 'true' }) };
  const cluster = read.text('cluster-name');
  return { application, host: read.text('ip'), port, weight, cluster, metadata: { ...metadata, ...own } };
}

/** Undefined unless a server is named. */
export function readCloudSettings(environment: Environment, logger: Logger): CloudSettings | undefined {
  const read = new Reader(environment);
  const addresses = read.find(`${PREFIX}.server-addr`, `${COMMON}.server-addr`);
  if (!read.flag('enabled', true) || (!addresses && environment.findProperties(PREFIX).length === 0)) return undefined;
  if (!addresses) throw bad(`${PREFIX}.server-addr`, 'the address of Nacos, such as 127.0.0.1:8848');
  return { registry: registryOf(read, addresses), instance: instanceOf(read, read.metadata(logger)) };
}
