import { setImmediate } from 'node:timers/promises';
import { DubbeanError } from '@dubbean/types';
import type { RpcHost } from '../host';
import type { DubboUrl } from '../url';
import { describeApplication, ENDPOINTS, METADATA_SERVICE_PARAMETERS, REVISION, STORAGE_TYPE } from './metadata-info';
import type { MetadataService } from './metadata-service';
import type { InstanceStore, MetadataStore, ServiceInstance } from './registry';

/** Keeps this application's instance in one registry in step with the services that are published there. */
export class InstancePublisher {
  readonly #providers = new Map<object, DubboUrl>();
  #registered: ServiceInstance | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #next: Promise<void> | undefined;

  constructor(
    private readonly host: RpcHost,
    private readonly store: InstanceStore,
    private readonly reports: readonly MetadataStore[],
    private readonly service: MetadataService,
  ) {}

  /** Sets or, with undefined, removes the provider of `owner`. Changes that come together make one revision. */
  set(owner: object, provider: DubboUrl | undefined): Promise<void> {
    if (provider) this.#providers.set(owner, provider);
    else if (!this.#providers.delete(owner)) return Promise.resolve();
    if (!this.#next) {
      this.#next = this.#last.then(() => setImmediate()).then(() => this.#write());
      this.#last = this.#next.catch(() => undefined);
    }
    return this.#next;
  }

  async #write(): Promise<void> {
    this.#next = undefined;
    const before = this.#registered;
    const instance = this.#providers.size > 0 ? await this.#describe([...this.#providers.values()]) : undefined;
    // A registration that fails for want of a server may still take effect later, so it too has to be undone.
    this.#registered = instance;
    const hasMoved = before && (before.host !== instance?.host || before.port !== instance.port);
    await Promise.all(
      [instance && this.store.register(instance), hasMoved && this.store.unregister(before)].map(
        async (write) => write,
      ),
    );
  }

  async #describe(providers: readonly DubboUrl[]): Promise<ServiceInstance> {
    const { name: application, parameters } = this.host.application;
    const ordered = providers.toSorted((a, b) => a.port - b.port);
    const on = (protocol: string | undefined): DubboUrl | undefined => ordered.find((url) => url.protocol === protocol);
    const main = on(parameters['protocol']) ?? on('dubbo') ?? ordered[0]!;
    const info = describeApplication(application, ordered);
    const endpoints = new Map(ordered.map(({ port, protocol }) => [`${protocol}:${port}`, { port, protocol }]));
    const metadata: Record<string, string> = {
      [REVISION]: info.revision,
      [ENDPOINTS]: JSON.stringify([...endpoints.values()]),
      timestamp: main.get('timestamp') ?? String(Math.round(performance.timeOrigin)),
    };
    const isRemote = parameters['metadata-type'] === 'remote';
    const served = isRemote ? undefined : this.service.serve(info, on(parameters['metadata-service-protocol']) ?? main);
    metadata[STORAGE_TYPE] = served ? 'local' : 'remote';
    if (served) metadata[METADATA_SERVICE_PARAMETERS] = JSON.stringify(served);
    else await this.#report(info.revision, JSON.stringify(info));
    return { application, host: main.host, port: main.port, metadata };
  }

  async #report(revision: string, json: string): Promise<void> {
    if (this.reports.length === 0) {
      throw new DubbeanError('NO_METADATA_REPORT', 'The metadata is to be remote, but there is no metadata report.', {
        fix: 'set dubbo.metadata-report.address, or set dubbo.application.metadata-type to local.',
      });
    }
    const application = this.host.application.name;
    await Promise.all(this.reports.map((report) => report.putApplicationMetadata(application, revision, json)));
  }
}
