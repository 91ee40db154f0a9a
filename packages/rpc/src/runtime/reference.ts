import { DubbeanError, INVOKE_METHOD, messageOf } from '@dubbean/types';
import { createConsumerChain, type ConsumerChain, type ProviderSource } from '../chain';
import type { Invoker } from '../invoker';
import type { ReferencePlan } from '../plans';
import { RpcError } from '../rpc-error';
import { DubboUrl } from '../url';
import { identityParameters } from './identity';
import { LocalInvoker } from './local-invoker';
import type { RpcRuntime } from './runtime';
import type { Service } from './service';

/** A provider in this process. */
export interface LocalProvider {
  readonly localUrl: DubboUrl;
  localInvoker(): Promise<Invoker>;
  /** Throws while what answers its calls doesn't exist yet. */
  assertReady?(): void;
}

function listed(urls: readonly DubboUrl[]): ProviderSource['subscribe'] {
  return (listener) => {
    listener('providers', urls);
    return Promise.resolve({ close: () => undefined });
  };
}

function accepts(wanted: string | undefined, offered: string | undefined): boolean {
  return wanted === '*' || (wanted ?? '').split(',').some((item) => item.trim() === (offered ?? ''));
}

function isSameRegistry(one: DubboUrl): (other: DubboUrl) => boolean {
  const placeOf = (url: DubboUrl): string => [url.protocol, url.address, url.get('group'), url.get('namespace')].join();
  return (other) => placeOf(one) === placeOf(other);
}

/** One consumer of a contract: where its providers come from, and the chain that calls them. */
export class Reference {
  readonly url: DubboUrl;
  /** The services of the same application that match. */
  readonly ownServices: readonly Service[];
  /** The providers that are called in process. When there are some, there are no others. */
  readonly localProviders: readonly LocalProvider[];
  readonly #runtime: RpcRuntime;
  #chain: ConsumerChain | undefined;

  /** `standIn` takes the place of every provider. */
  constructor(
    readonly plan: ReferencePlan,
    runtime: RpcRuntime,
    standIn?: LocalProvider,
  ) {
    this.#runtime = runtime;
    const { contract, host, parameters } = plan;
    const isGeneric = contract.methods.includes(INVOKE_METHOD);
    const url = new DubboUrl({
      protocol: 'consumer',
      host,
      path: contract.javaName,
      parameters: {
        ...identityParameters(contract),
        ...(isGeneric && { generic: 'true', methods: undefined }),
        ...parameters,
      },
    });
    this.url = url;
    this.ownServices = runtime.services.filter(
      ({ localUrl }) =>
        localUrl.interface === url.interface &&
        accepts(url.version, localUrl.version) &&
        accepts(url.group, localUrl.group),
    );
    this.localProviders = standIn ? [standIn] : this.#chooseLocal();
  }

  /** Undefined until it is connected. */
  get chain(): ConsumerChain | undefined {
    return this.#chain;
  }

  /** Whether it goes over the network to a service of its own application, which can't answer before the export. */
  get awaitsExport(): boolean {
    if (this.#staysInProcess) return false;
    const served = this.ownServices.filter((service) => service.remote);
    if (this.plan.urls.length > 0 || this.#usesOwnPort) return served.length > 0;
    // A bridge between two registries exports to one what it finds in the other.
    return served.some(({ registries }) => registries.some((one) => this.plan.registries.some(isSameRegistry(one))));
  }

  /** Whether one of its providers is a service of its own application that is being served by now. */
  get reachesOwnService(): boolean {
    if (!this.awaitsExport) return false;
    const { urls } = this.plan;
    const own = this.ownServices.flatMap((service) => (service.online ? [...service.urls, ...service.directUrls] : []));
    return own.some(({ port }) => urls.length === 0 || urls.some((url) => url.port === port));
  }

  /** `skip` names the extensions to do without, as `<point>:<name>`. */
  async connect(skip?: ReadonlySet<string>): Promise<ConsumerChain> {
    const { contract, code } = this.plan;
    this.#runtime.assertOpen();
    // One that can't be had must fail here, and not when a provider turns up.
    for (const { point, name } of this.#runtime.selectedBy(this.url, 'consumer')) {
      if (!skip?.has(`${point}:${name}`)) await this.#runtime.extensions.of(point).obtain(name);
    }
    const chain = await createConsumerChain(this.#runtime, {
      url: this.url,
      contract,
      code,
      skip,
      sources: await this.#sources(),
    });
    try {
      this.#runtime.adopt(this);
    } catch (error) {
      chain.destroy();
      throw error;
    }
    return (this.#chain = chain);
  }

  /** Rejects when `check` is on and no provider can be called. */
  async check(): Promise<void> {
    if (!this.#isChecked) return;
    this.checkPlan();
    try {
      await this.#chain?.check();
    } catch (cause) {
      const fix =
        'start the provider first, correct the version, group or address, or set `check: false` to start without it.';
      throw this.#noProvider(messageOf(cause), fix, cause);
    }
  }

  /** Throws when `check` is on and there is nowhere to look for a provider. */
  checkPlan(): void {
    const { urls, registries } = this.plan;
    if (!this.#isChecked) return;
    const subject = `There is no provider of ${this.url.serviceKey}`;
    if (this.url.get('scope') === 'local') {
      throw this.#noProvider(
        `${subject} in this application, and its scope is local.`,
        'add the @Service, or remove `scope`.',
      );
    }
    if (urls.length + registries.length > 0) return;
    throw this.#noProvider(
      `${subject}: the reference has no url, and the application has no registry.`,
      'set dubbo.registry.address, give the reference a `url`, or add a @Service with its version and group.',
    );
  }

  destroy(): void {
    this.#chain?.destroy();
    this.#chain = undefined;
    this.#runtime.forget(this);
  }

  #chooseLocal(): readonly Service[] {
    if (this.#runtime.offline) return this.ownServices.filter((service) => service.local || service.remote);
    const local = this.ownServices.filter((service) => service.local);
    if (this.url.get('scope') === 'local') return local;
    if (this.url.get('scope') === 'remote' || this.plan.urls.length > 0) return [];
    // A reference to several groups or versions wants the other applications' too, if it can see them.
    const isExact = local.some(({ localUrl }) => localUrl.serviceKey === this.url.serviceKey);
    return isExact || this.plan.registries.length === 0 ? local : [];
  }

  async #sources(): Promise<ProviderSource[]> {
    const { urls, registries } = this.plan;
    if (this.#staysInProcess) return [await this.#localSource()];
    if (urls.length > 0) return [{ subscribe: listed(urls) }];
    if (!this.#usesOwnPort) {
      return registries.map((registry) => ({
        registry,
        subscribe: (listener) => this.#runtime.registries.subscribe(registry, this.url, listener),
      }));
    }
    const own = this.ownServices.flatMap((service) => service.directUrls);
    if (this.awaitsExport && own.length === 0) {
      throw new RpcError(
        'NO_PROVIDER',
        `${this.url.serviceKey} is a service of this application that is not exported yet.`,
      );
    }
    return [{ subscribe: listed(own) }];
  }

  async #localSource(): Promise<ProviderSource> {
    const serialization = await this.#runtime.extensions.of('Serialization').getDefaultExtension();
    const providers = await Promise.all(this.localProviders.map((provider) => provider.localInvoker()));
    // The port tells them apart once their URLs are merged with the consumer's.
    const urls = providers.map(({ url }, index) => url.with({ port: index + 1 }));
    return {
      subscribe: listed(urls),
      refer: (url, contract) =>
        new LocalInvoker(url, contract, providers[url.port - 1]!, serialization, this.#runtime.localCalls),
    };
  }

  /** Without a `url`: whether no registry could lead it to its application's own service. */
  get #usesOwnPort(): boolean {
    return (
      this.plan.registries.length === 0 ||
      this.ownServices.some(
        ({ remote, localUrl, registries }) =>
          remote && localUrl.serviceKey === this.url.serviceKey && registries.length === 0,
      )
    );
  }

  get #staysInProcess(): boolean {
    return this.localProviders.length > 0 || this.#runtime.offline || this.url.get('scope') === 'local';
  }

  get #isChecked(): boolean {
    return (
      this.url.getBoolean('check', true) &&
      !this.#runtime.offline &&
      this.localProviders.length === 0 &&
      !this.awaitsExport
    );
  }

  #noProvider(description: string, fix: string, cause?: unknown): DubbeanError {
    const own = this.#runtime.services
      .map(({ localUrl }) => localUrl)
      .filter((url) => url.interface === this.url.interface);
    const hint = own.length > 0 ? ` This application has ${own.map((url) => url.serviceKey).join(', ')}.` : '';
    return new DubbeanError('NO_PROVIDER', `${description}${hint}`, { location: this.plan.location, cause, fix });
  }
}
