import type { Logger } from 'pino';
import type { RpcHost } from '../host';
import type { DubboUrl } from '../url';
import { InstancePublisher } from './instance-publisher';
import { MetadataCache } from './metadata-cache';
import type { MetadataService } from './metadata-service';
import type { MetadataStore, RegistryConnection } from './registry';
import { SavedProviders } from './saved-providers';

export interface MetadataReport {
  readonly url: DubboUrl;
  readonly store: MetadataStore;
}

/** A registry's connection, with what all of an application's services and references on it share. */
export class OpenRegistry {
  readonly logger: Logger;
  readonly metadata: MetadataCache;
  readonly publisher: InstancePublisher | undefined;
  saved: SavedProviders | undefined;
  /** Two references or services can come to the same entry, which must stay until both have gone. */
  readonly #entries = new Map<string, { holders: number; readonly registered: Promise<void> }>();
  #loadingSaved: Promise<void> | undefined;

  constructor(
    private readonly host: RpcHost,
    readonly url: DubboUrl,
    readonly connection: RegistryConnection,
    readonly reports: readonly MetadataReport[],
    service: MetadataService,
  ) {
    const stores = reports.map((report) => report.store);
    this.logger = host.logger;
    this.metadata = new MetadataCache(host, stores, url.getNumber('timeout', 5000));
    this.publisher = connection.instances && new InstancePublisher(host, connection.instances, stores, service);
  }

  loadSaved(): Promise<void> {
    return (this.#loadingSaved ??= SavedProviders.open(this.host, this.url).then((saved) => void (this.saved = saved)));
  }

  /** Each call, also one that fails, is to be matched by one of {@link unregister}. */
  register(url: DubboUrl): Promise<void> {
    const entry = this.#entries.get(url.toFullString()) ?? { holders: 0, registered: this.connection.register(url) };
    this.#entries.set(url.toFullString(), entry);
    entry.holders += 1;
    return entry.registered;
  }

  async unregister(url: DubboUrl): Promise<void> {
    const entry = this.#entries.get(url.toFullString());
    if (!entry || --entry.holders > 0) return;
    this.#entries.delete(url.toFullString());
    await this.connection.unregister(url);
  }

  async close(): Promise<void> {
    this.#entries.clear();
    this.metadata.close();
    await this.saved?.flush();
  }
}
