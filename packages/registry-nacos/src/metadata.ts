import type { DubboUrl, MetadataStore, Subscription } from '@dubbean/rpc';
import type { Configs } from './configs';
import { Duty } from './duty';
import type { Holdings } from './holdings';
import { MAPPING_GROUP, definitionKey, parseMapping } from './names';
import type { Session } from './session';

/** The metadata report, as configurations. What it has written, it writes again after a reconnect. */
export class NacosMetadata implements MetadataStore {
  readonly #kept = new Map<string, Subscription>();

  constructor(
    private readonly configs: Configs,
    private readonly holdings: Holdings,
    /** The group of service definitions. */
    private readonly group: string,
    private readonly strict: boolean,
  ) {}

  async addMapping(name: string, application: string): Promise<void> {
    const { configs } = this;
    const duty = new Duty(configs.link, `map ${name} to ${application}`, async (session) => {
      const text = await configs.read(session, name, MAPPING_GROUP);
      const mapped = parseMapping(text);
      if (!mapped.includes(application)) {
        await configs.replace(session, name, MAPPING_GROUP, text, [...mapped, application].join(','));
      }
    });
    await this.#keep(`mapping ${name} ${application}`, duty);
    // A server without compare-and-set lets one writer undo another, so each looks after its own name.
    const restore = (mapped: readonly string[]): void => {
      if (!mapped.includes(application)) duty.refresh();
    };
    const watch = await this.watchMapping(name, restore);
    this.#replace(`watch ${name} ${application}`, watch);
  }

  watchMapping(name: string, listener: (applications: readonly string[]) => void): Promise<Subscription> {
    const take = (text: string | undefined): void => listener(parseMapping(text));
    return this.holdings.hold(this.configs.watch(name, MAPPING_GROUP, take, this.strict));
  }

  putApplicationMetadata(application: string, revision: string, json: string): Promise<void> {
    // Only an application's latest revision is worth putting back.
    return this.#put(`metadata ${application}`, application, revision, json);
  }

  getApplicationMetadata(application: string, revision: string): Promise<string | undefined> {
    return this.#get(application, revision);
  }

  putServiceDefinition(provider: DubboUrl, json: string): Promise<void> {
    const key = definitionKey(provider);
    return this.#put(`definition ${key}`, key, this.group, json);
  }

  getServiceDefinition(provider: DubboUrl): Promise<string | undefined> {
    return this.#get(definitionKey(provider), this.group);
  }

  #get(key: string, group: string): Promise<string | undefined> {
    return this.configs.link.once(`read ${key}`, (session) => this.configs.read(session, key, group));
  }

  #put(slot: string, key: string, group: string, json: string): Promise<void> {
    const write = (session: Session): Promise<void> => this.configs.write(session, key, group, json);
    return this.#keep(slot, new Duty(this.configs.link, `store ${key}`, write));
  }

  async #keep(slot: string, duty: Duty): Promise<void> {
    const kept = await this.holdings.hold({ close: () => duty.end() });
    try {
      await duty.demand(this.strict);
    } catch (error) {
      kept.close();
      throw error;
    }
    this.#replace(slot, kept);
  }

  #replace(slot: string, kept: Subscription): void {
    this.#kept.get(slot)?.close();
    this.#kept.set(slot, kept);
  }
}
