import { DubbeanError, nearestName } from '@dubbean/types';
import type { DubboUrl } from '../url';
import { selectActivated, type Activation, type Side } from './activation';

/** How an extension is made. */
export interface ExtensionProvider<T> {
  readonly name: string;
  readonly activate?: Activation | undefined;
  /** Called at most once. */
  create(): T | Promise<T>;
}

/** Wraps the extensions of one point. The lowest order is outermost. */
export interface ExtensionWrapper<T> {
  readonly order?: number | undefined;
  readonly matches?: readonly string[] | undefined;
  readonly mismatches?: readonly string[] | undefined;
  wrap(extension: T, name: string): T | Promise<T>;
}

/** The extensions of one point in one context, by name. */
export class ExtensionLoader<T> {
  readonly #providers = new Map<string, ExtensionProvider<T>>();
  readonly #wrappers: ExtensionWrapper<T>[] = [];
  readonly #loading = new Map<string, Promise<T>>();
  readonly #loaded = new Map<string, T>();

  constructor(
    readonly point: string,
    readonly defaultName?: string,
  ) {}

  hasExtension(name: string): boolean {
    return this.#providers.has(name);
  }

  getSupportedExtensions(): string[] {
    return [...this.#providers.keys()].toSorted();
  }

  /** Builds the extension on first use, since a built-in one may have to be imported. */
  async getExtension(name: string): Promise<T> {
    let loading = this.#loading.get(name);
    if (!loading) this.#loading.set(name, (loading = this.#build(this.#provider(name))));
    return loading;
  }

  async getDefaultExtension(): Promise<T> {
    if (this.defaultName !== undefined) return this.getExtension(this.defaultName);
    throw new DubbeanError('NO_SUCH_EXTENSION', `${this.point} has no default extension.`, {
      fix: `ask for one by name (${this.getSupportedExtensions().join(', ')}), or name a default in its @spi tag.`,
    });
  }

  /** The extension if it has been built, for callers that can't wait. */
  getLoadedExtension(name: string): T | undefined {
    return this.#loaded.get(name);
  }

  /** The extensions that apply to `url`, in order: those that are activated, changed by the list under `key`. */
  getActivateExtensions(url: DubboUrl, key: string, side: Side): Promise<T[]> {
    return Promise.all(this.activeNames(url, key, side).map((name) => this.getExtension(name)));
  }

  addExtension(name: string, extension: T, activate?: Activation): void {
    if (this.hasExtension(name)) {
      throw new DubbeanError('DUPLICATE_EXTENSION', `${this.point} already has an extension named "${name}".`, {
        fix: 'give the new one another name.',
      });
    }
    this.provide({ name, activate, create: () => extension });
    if (this.#wrappers.length === 0) this.#loaded.set(name, extension);
  }

  /** @internal Adds an extension that is built on first use. It replaces one of the same name. */
  provide(provider: ExtensionProvider<T>): void {
    this.#providers.set(provider.name, provider);
  }

  /** @internal */
  addWrapper(wrapper: ExtensionWrapper<T>): void {
    this.#wrappers.push(wrapper);
  }

  /** @internal Throws for a name that isn't known. */
  check(name: string): void {
    this.#provider(name);
  }

  /** @internal */
  activeNames(url: DubboUrl, key: string, side: Side): string[] {
    return selectActivated([...this.#providers.values()], url, url.getList(key), side, (name) => this.#provider(name));
  }

  /** @internal Those that have been built. */
  loaded(): T[] {
    return [...this.#loaded.values()];
  }

  #provider(name: string): ExtensionProvider<T> {
    const provider = this.#providers.get(name);
    if (provider) return provider;
    const known = this.getSupportedExtensions();
    const nearest = nearestName(name, known);
    throw new DubbeanError(
      'NO_SUCH_EXTENSION',
      `There is no ${this.point} named "${name}". Known: ${known.join(', ') || 'none'}.`,
      {
        fix: `${nearest ? `did you mean "${nearest}"? Otherwise ` : ''}use a known name, or declare it with @Extension({ name: '${name}' }).`,
      },
    );
  }

  async #build(provider: ExtensionProvider<T>): Promise<T> {
    const { name } = provider;
    let extension: T = await provider.create();
    const wrappers = this.#wrappers
      .filter(({ matches, mismatches }) => (!matches?.length || matches.includes(name)) && !mismatches?.includes(name))
      .toSorted((a, b) => (b.order ?? 0) - (a.order ?? 0));
    for (const wrapper of wrappers) extension = await wrapper.wrap(extension, name);
    this.#loaded.set(name, extension);
    return extension;
  }
}
