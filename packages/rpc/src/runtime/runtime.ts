import { DubbeanError, formatLocation, messageOf } from '@dubbean/types';
import type { Logger } from 'pino';
import { CHAIN_EXTENSIONS, RpcContext, selectedExtensions } from '../chain';
import { Extensions, type BuiltinExtension, type Side } from '../extension';
import { GENERIC_EXTENSIONS } from '../generic';
import type { RpcHost } from '../host';
import type { ApplicationPlan, ServicePlan } from '../plans';
import type { ProtocolServer } from '../protocol';
import { Registries, REGISTRY_EXTENSIONS, type ConfigStore } from '../registry';
import { RpcError } from '../rpc-error';
import type { DubboUrl } from '../url';
import { LOCAL_ADDRESS, LocalCalls } from './local-calls';
import type { Reference } from './reference';
import { Servers } from './servers';
import { Service, type ServiceTarget } from './service';
import { finishesWithin, pause } from './waiting';

export interface RuntimeOptions {
  readonly logger: Logger;
  readonly application: ApplicationPlan;
  /** The built-in extensions that live in other packages. */
  readonly extensions: readonly BuiltinExtension[];
  /** Opens no socket: services and references meet only in process. */
  readonly offline?: boolean | undefined;
}

/** The share of the time for shutting down that a registry may take, so that a frozen one leaves time to drain. */
const UNREGISTER_SHARE = 0.2;

/** One application's RPC: its extensions, servers, registries, services and references. */
export class RpcRuntime implements RpcHost {
  readonly logger: Logger;
  readonly extensions: Extensions;
  readonly servers = new Servers(this);
  readonly registries: Registries;
  readonly localCalls = new LocalCalls();
  readonly offline: boolean;
  application: ApplicationPlan;
  readonly #services: Service[] = [];
  readonly #references = new Set<Reference>();
  readonly #stopping = new AbortController();
  readonly #abandoned = new AbortController();
  #released = false;

  constructor({ logger, application, extensions, offline = false }: RuntimeOptions) {
    this.logger = logger;
    this.application = application;
    this.offline = offline;
    this.extensions = new Extensions(this, [
      ...CHAIN_EXTENSIONS,
      ...GENERIC_EXTENSIONS,
      ...REGISTRY_EXTENSIONS,
      ...extensions,
    ]);
    this.registries = new Registries(this, this.#abandoned.signal);
  }

  get services(): readonly Service[] {
    return this.#services;
  }

  /** Those that are connected. */
  get references(): readonly Reference[] {
    return [...this.#references];
  }

  /** Aborts when the services begin to shut down. */
  get stopping(): AbortSignal {
    return this.#stopping.signal;
  }

  async ruleStores(): Promise<readonly ConfigStore[]> {
    if (this.offline) return [];
    const stores = await Promise.all(this.application.configCenters.map((url) => this.registries.configStore(url)));
    return stores.filter((store) => store !== undefined);
  }

  serverOf(provider: DubboUrl): ProtocolServer | undefined {
    return this.servers.of(provider);
  }

  /** Makes a service known to this application's references. It isn't served until it is exported. */
  declare(plan: ServicePlan, target: ServiceTarget): Service {
    const service = new Service(plan, target, this);
    const { serviceKey } = service.localUrl;
    const twin = this.#services.find(({ localUrl }) => localUrl.serviceKey === serviceKey);
    if (twin) throw duplicateService(serviceKey, { ...twin.plan, name: twin.name }, { ...plan, name: service.name });
    this.#services.push(service);
    return service;
  }

  /** Every port is bound before anything is registered, so that a port in use leaves no trace in a registry. */
  async export(services: readonly Service[]): Promise<void> {
    for (const service of services) this.selectedBy(service.localUrl, 'provider');
    const served = this.offline ? [] : services.filter((service) => service.remote);
    for (const service of served) await service.listen();
    const outcomes = await Promise.allSettled(served.map((service) => service.register()));
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
    for (const { urls } of served)
      for (const url of urls) this.logger.info(`Exported ${url.serviceKey} at ${url.protocol}://${url.address}`);
  }

  /** The extensions that a service's or a reference's URL selects. Throws for a name that isn't known. */
  selectedBy(url: DubboUrl, side: Side): ReturnType<typeof selectedExtensions> {
    this.extensions.of('Serialization').check(url.get('serialization') ?? 'hessian2');
    return selectedExtensions(this, url, side);
  }

  /** Makes whatever waits for a registry to connect give up. */
  abandonStart(reason: unknown): void {
    this.#abandoned.abort(reason);
  }

  /** Takes one service down while the others go on. */
  async withdraw(service: Service): Promise<void> {
    const hasConsumers = this.servers.all.some((server) => server.connections > 0);
    try {
      await service.retire();
      if (hasConsumers && service.urls.length > 0) await pause(this.application.shutdownGrace, this.stopping);
    } finally {
      await service.stopListening();
      this.#services.splice(this.#services.indexOf(service), 1);
    }
  }

  /** Unregisters, tells the consumers, serves those that haven't heard yet for a while, and drains. */
  async stopServing(deadline: AbortSignal): Promise<void> {
    this.#stopping.abort();
    const { shutdownWait, shutdownGrace } = this.application;
    const servers = this.servers.all;
    const hasConsumers = (): boolean => servers.some((server) => server.connections > 0);
    const hadConsumers = hasConsumers();
    const unregistered = Promise.all(
      this.#services.map((service) =>
        service.retire().catch((error: unknown) => {
          this.logger.warn(`${service.localUrl.serviceKey} could not be unregistered: ${messageOf(error)}`);
        }),
      ),
    );
    if (!(await finishesWithin(unregistered, shutdownWait * UNREGISTER_SHARE, deadline))) {
      this.logger.warn('The registry did not answer in time, so the services stay listed until their session ends.');
    }
    for (const server of servers) server.setReadonly(true);
    if (hadConsumers || hasConsumers()) await pause(shutdownGrace, deadline);
    await this.servers.close(deadline);
    // A call that closes its own application may be waiting for that, and then nothing would move.
    if (RpcContext.current()?.remoteAddress !== LOCAL_ADDRESS)
      await finishesWithin(this.localCalls.drain(), shutdownWait, deadline);
    for (const service of this.#services) await service.stopListening();
  }

  /** Closes the references, their connections and the registries. */
  async release(): Promise<void> {
    this.#stopping.abort();
    this.#released = true;
    for (const reference of this.#references) reference.destroy();
    this.localCalls.close();
    const protocols = this.extensions.of('Protocol').loaded();
    await Promise.all([this.registries.close(), ...protocols.map((protocol) => protocol.destroy())]);
  }

  assertOpen(): void {
    if (this.#released) throw new RpcError('CLOSED', 'The application is closed.');
  }

  adopt(reference: Reference): void {
    this.assertOpen();
    this.#references.add(reference);
  }

  forget(reference: Reference): void {
    this.#references.delete(reference);
  }
}

type NamedService = Pick<ServicePlan, 'location'> & { readonly name: string };

export function duplicateService(key: string, first: NamedService, second: NamedService): DubbeanError {
  const describe = ({ name, location }: NamedService): string =>
    location ? `${name} (${formatLocation(location)})` : name;
  return new DubbeanError('DUPLICATE_SERVICE', `${describe(first)} and ${describe(second)} both export ${key}.`, {
    location: second.location,
    fix: 'give one of them another group or version.',
  });
}
