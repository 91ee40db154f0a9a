import { EntryCache, type Subscription } from '@dubbean/rpc';
import { messageOf } from '@dubbean/types';
import { Duty } from './duty';
import { instanceTexts, instanceToJson, parseInstance, type Instance } from './instance';
import { objectOf, textOf, type JsonObject } from './json';
import { Link, type LinkOptions } from './link';
import type { Payload } from './payload';
import type { Session } from './session';
import { Topic } from './topic';

const PAGE_SIZE = 500;
/** Between a group and a service, where Nacos writes them as one. */
const GROUPED = '@@';

/** What names a service in a request. */
type ServiceId = Readonly<Record<'namespace' | 'groupName' | 'serviceName', string>>;

function keyOf({ groupName, serviceName }: ServiceId): string {
  return groupName + GROUPED + serviceName;
}

/** Our instances of one service. A connection may say only one thing about a service, so they go together. */
class Registration {
  /** By owner. Of several at one address, the latest counts, so that a URL can be replaced without a gap. */
  readonly wanted = new Map<unknown, Instance>();
  readonly duty: Duty;
  readonly #id: ServiceId;
  #session: Session | undefined;
  /** What the server may have from this session, by address. */
  #sent = new Map<string, Instance>();

  constructor(link: Link, id: ServiceId, onUnused: () => void) {
    this.#id = id;
    this.duty = new Duty(link, `register ${id.serviceName}`, async (session) => {
      await this.#write(session);
      if (this.wanted.size > 0 || this.#sent.size > 0) return;
      this.duty.end();
      onUnused();
    });
  }

  async #write(session: Session): Promise<void> {
    if (session !== this.#session) this.#sent = new Map();
    this.#session = session;
    const wanted = new Map([...this.wanted.values()].map((one) => [`${one.host}:${one.port}`, one]));
    // Nacos takes this for all of the connection's instances and r-nacos for one; naming the rest again suits both.
    for (const [address, gone] of this.#sent) {
      if (wanted.has(address)) continue;
      await session.request('InstanceRequest', {
        ...this.#id,
        type: 'deregisterInstance',
        instance: instanceToJson(gone),
      });
      this.#sent.delete(address);
    }
    this.#sent = wanted;
    const instances = [...wanted.values()].map(instanceToJson);
    if (instances.length > 1) {
      await session.request('BatchInstanceRequest', { ...this.#id, type: 'batchRegisterInstance', instances });
    } else if (instances.length === 1) {
      await session.request('InstanceRequest', { ...this.#id, type: 'registerInstance', instance: instances[0] });
    }
  }
}

class ServiceTopic extends Topic<readonly Instance[]> {
  readonly #id: ServiceId;
  readonly #entries: EntryCache<Instance>;
  /** The server's time of the newest list, since a push can overtake a reply. */
  #newest = 0;

  constructor(link: Link, id: ServiceId, onUnused: () => void) {
    super(link, `subscribe to ${id.serviceName}`, onUnused);
    this.#id = id;
    this.#entries = entriesOf(link, id);
  }

  take(serviceInfo: JsonObject): void {
    const { hosts, lastRefTime } = serviceInfo;
    const time = Number(lastRefTime) || this.#newest;
    if (!Array.isArray(hosts) || time < this.#newest) return;
    this.#newest = time;
    const instances = this.#entries.update(instanceTexts(hosts));
    this.publish(instances, (a, b) => a.length === b.length && a.every((instance, index) => instance === b[index]));
  }

  protected override async follow(session: Session): Promise<void> {
    this.#newest = 0;
    const reply = await session.request('SubscribeServiceRequest', { ...this.#id, subscribe: true, clusters: '' });
    this.take(serviceInfoOf(reply));
  }

  protected override async unfollow(session: Session): Promise<void> {
    await session.request('SubscribeServiceRequest', { ...this.#id, subscribe: false, clusters: '' });
  }
}

function serviceInfoOf(reply: JsonObject): JsonObject & { readonly hosts: unknown[] } {
  const info = objectOf(reply['serviceInfo']);
  if (!Array.isArray(info['hosts'])) throw new Error('its reply has no list of instances');
  return { ...info, hosts: info['hosts'] as unknown[] };
}

function entriesOf({ options }: Link, { serviceName }: ServiceId): EntryCache<Instance> {
  return new EntryCache(parseInstance, (error) =>
    options.log.warn('entry', `An instance of ${serviceName} in Nacos is left out: ${messageOf(error)}`),
  );
}

/** Nacos's services and their instances. */
export class Naming {
  readonly link: Link;
  readonly #registrations = new Map<string, Registration>();
  readonly #topics = new Map<string, ServiceTopic>();

  constructor(options: Omit<LinkOptions, 'module' | 'onPush'>) {
    this.link = new Link({ ...options, module: 'naming', onPush: (push) => this.#onPush(push) });
  }

  /** Registers `owner`'s instance, in place of its earlier one. */
  async register(group: string, service: string, owner: unknown, instance: Instance, strict: boolean): Promise<void> {
    const id = this.#id(group, service);
    const key = keyOf(id);
    const registration =
      this.#registrations.get(key) ?? new Registration(this.link, id, () => this.#registrations.delete(key));
    this.#registrations.set(key, registration);
    const { wanted, duty } = registration;
    const before = wanted.get(owner);
    wanted.delete(owner);
    wanted.set(owner, instance);
    try {
      await duty.demand(strict);
    } catch (error) {
      if (wanted.get(owner) === instance) {
        if (before) wanted.set(owner, before);
        else wanted.delete(owner);
        duty.refresh();
      }
      throw error;
    }
  }

  /** It doesn't wait for a server that is away, which has dropped the instance with the connection. */
  async unregister(group: string, service: string, owner: unknown): Promise<void> {
    const registration = this.#registrations.get(keyOf(this.#id(group, service)));
    if (registration?.wanted.delete(owner)) await registration.duty.demand(false);
  }

  watch(
    group: string,
    service: string,
    listener: (all: readonly Instance[]) => void,
    strict: boolean,
  ): Promise<Subscription> {
    const id = this.#id(group, service);
    const key = keyOf(id);
    const topic = this.#topics.get(key) ?? new ServiceTopic(this.link, id, () => this.#topics.delete(key));
    this.#topics.set(key, topic);
    return topic.watch(listener, strict);
  }

  async instances(session: Session, group: string, service: string): Promise<Instance[]> {
    const id = this.#id(group, service);
    const reply = await session.request('ServiceQueryRequest', { ...id, cluster: '', healthyOnly: false, udpPort: 0 });
    return entriesOf(this.link, id).update(instanceTexts(serviceInfoOf(reply).hosts));
  }

  async services(session: Session, group: string): Promise<string[]> {
    const names = new Set<string>();
    for (let pageNo = 1; ; pageNo++) {
      const reply = await session.request('ServiceListRequest', {
        ...this.#id(group, ''),
        pageNo,
        pageSize: PAGE_SIZE,
      });
      const before = names.size;
      const page: unknown[] = Array.isArray(reply['serviceNames']) ? reply['serviceNames'] : [];
      for (const name of page) if (typeof name === 'string') names.add(name);
      if (names.size === before || names.size >= Number(reply['count'])) return [...names];
    }
  }

  #id(groupName: string, serviceName: string): ServiceId {
    return { namespace: this.link.options.cluster.namespace || 'public', groupName, serviceName };
  }

  #onPush({ type, body }: Payload): void {
    if (type !== 'NotifySubscriberRequest') return;
    const info = objectOf(body['serviceInfo']);
    const name = textOf(info['name']) ?? '';
    this.#topics.get(name.includes(GROUPED) ? name : `${textOf(info['groupName'])}${GROUPED}${name}`)?.take(info);
  }
}
