// Where Java Dubbo keeps things in ZooKeeper, and in which form.
import { categoryOf, DubboUrl, type ServiceInstance } from '@dubbean/rpc';
import { DubbeanError } from '@dubbean/types';

/** As java.net.URLEncoder. */
function formEncode(text: string): string {
  return new URLSearchParams([['', text]]).toString().slice(1);
}

/** Empty parts are left out, as Java does. */
function pathOf(...parts: readonly (string | undefined)[]): string {
  const names = parts.flatMap((part) => part?.split('/') ?? []).filter((name) => name !== '');
  const path = `/${names.join('/')}`;
  if (!names.some((name) => /^\.\.?$|\p{Cc}/u.test(name))) return path;
  throw new DubbeanError('BAD_REGISTRY_NAME', `${JSON.stringify(path)} can't be a path in ZooKeeper.`, {
    fix: 'use a name that is not "." or "..", and has no control character.',
  });
}

export class Layout {
  readonly root: string;
  readonly instancesRoot: string;
  readonly #configRoot: string;

  constructor(url: DubboUrl) {
    this.root = pathOf(url.group ?? 'dubbo');
    this.instancesRoot = pathOf(url.get('rootPath') ?? url.group ?? 'services');
    this.#configRoot = pathOf(url.get('namespace') ?? 'dubbo', 'config');
  }

  category(interfaceName: string, category: string): string {
    return pathOf(this.root, formEncode(interfaceName), category);
  }

  entry(url: DubboUrl): string {
    return `${this.category(url.interface, categoryOf(url))}/${formEncode(url.toFullString())}`;
  }

  config(key: string, group: string): string {
    return pathOf(this.#configRoot, group, key);
  }

  application(name: string): string {
    return pathOf(this.instancesRoot, name);
  }

  instance(instance: ServiceInstance): string {
    return pathOf(this.application(instance.application), idOf(instance));
  }

  mapping(interfaceName: string): string {
    return pathOf(this.root, 'mapping', interfaceName);
  }

  applicationMetadata(application: string, revision: string): string {
    return pathOf(this.root, 'metadata', application, revision);
  }

  serviceDefinition(provider: DubboUrl): string {
    const { version, group } = provider;
    const name = formEncode(provider.interface);
    return pathOf(this.root, 'metadata', name, version, group, 'provider', provider.get('application'));
  }
}

export function parseEntry(name: string): DubboUrl {
  return DubboUrl.parse(decodeURIComponent(name.replaceAll('+', ' ')));
}

/** Java keeps the brackets of an IPv6 address as part of the host. */
function javaHost(host: string): string {
  return host.includes(':') ? `[${host}]` : host;
}

function idOf({ host, port }: ServiceInstance): string {
  return `${javaHost(host)}:${port}`;
}

/** The JSON of Curator's service discovery. */
export function formatInstance(instance: ServiceInstance): string {
  const { application: name, host, port, metadata } = instance;
  const id = idOf(instance);
  return JSON.stringify({
    name,
    id,
    address: javaHost(host),
    port,
    sslPort: null,
    payload: { '@class': 'org.apache.dubbo.registry.zookeeper.ZookeeperInstance', id, name, metadata },
    registrationTimeUTC: Date.now(),
    serviceType: 'DYNAMIC',
    uriSpec: null,
  });
}

export function parseInstance(json: string): ServiceInstance {
  const { name, address, port, payload } = JSON.parse(json) as Record<string, unknown>;
  if (
    typeof name !== 'string' ||
    typeof address !== 'string' ||
    typeof port !== 'number' ||
    !(port > 0 && port < 65536)
  ) {
    throw new Error('it lacks a name, an address or a port');
  }
  const entries = Object.entries((payload as { metadata?: object } | null)?.metadata ?? {});
  const metadata = Object.fromEntries(entries.filter(([, value]) => typeof value === 'string'));
  return { application: name, host: address.replace(/^\[(.*)]$/, '$1'), port, metadata };
}

export function parseMapping(text: string | undefined): string[] {
  return (text ?? '')
    .split(',')
    .map((name) => name.trim())
    .filter((name) => name !== '');
}
