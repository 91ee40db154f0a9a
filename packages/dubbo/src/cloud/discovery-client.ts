import type { InstanceStore, ServiceInstance } from '@dubbean/rpc';

/** An instance of an HTTP service, as Spring Cloud registers it. */
export interface CloudInstance {
  readonly serviceId: string;
  readonly host: string;
  readonly port: number;
  readonly secure: boolean;
  /** `http://host:port`. */
  readonly uri: string;
  readonly weight: number;
  readonly cluster: string | undefined;
  readonly metadata: Readonly<Record<string, string>>;
}

/** Dubbo's own instances may have the same name, and their ports don't serve the application's HTTP routes. */
function isCloudInstance({ metadata }: ServiceInstance): boolean {
  return !Object.hasOwn(metadata, 'dubbo.endpoints') || metadata['preserved.register.source'] === 'SPRING_CLOUD';
}

function describe({ application, host, port, weight = 1, cluster, metadata }: ServiceInstance): CloudInstance {
  const secure = metadata['secure'] === 'true';
  const uri = `${secure ? 'https' : 'http'}://${host.includes(':') ? `[${host}]` : host}:${port}`;
  return { serviceId: application, host, port, secure, uri, weight, cluster, metadata: { ...metadata } };
}

/** Looks up Spring Cloud's instances. It is a bean when `spring.cloud.nacos.discovery.server-addr` is set. */
export class DiscoveryClient {
  readonly #store: InstanceStore | undefined;
  readonly #followed = new Map<string, Promise<{ current: readonly ServiceInstance[] }>>();

  /** @internal Without a store, as in tests, it knows of nothing. */
  constructor(store: InstanceStore | undefined) {
    this.#store = store;
  }

  /** The healthy instances. The first call for a service subscribes to it, and later ones answer from memory. */
  async getInstances(serviceId: string): Promise<CloudInstance[]> {
    let followed = this.#followed.get(serviceId);
    if (!followed) {
      this.#followed.set(serviceId, (followed = this.#follow(serviceId)));
      followed.catch(() => this.#followed.delete(serviceId));
    }
    return (await followed).current.filter(isCloudInstance).map(describe);
  }

  /** The names that instances are registered under, in the configured namespace and group. */
  async getServices(): Promise<string[]> {
    return (await this.#store?.applications?.()) ?? [];
  }

  async #follow(serviceId: string): Promise<{ current: readonly ServiceInstance[] }> {
    const view = { current: [] as readonly ServiceInstance[] };
    await this.#store?.watch(serviceId, (instances) => (view.current = instances));
    return view;
  }
}
