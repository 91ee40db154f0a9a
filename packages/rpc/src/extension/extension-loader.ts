import { DubbeanError, nearestName } from '@dubbean/types';
import type { DubboUrl } from '../url';
import { selectActivated, type Activation, type Side } from './activation';

/** How an extension is made. */
interface ExtensionProvider<T> {
  readonly name: string;
  readonly activate?: Activation | undefined;
  /** Called until it has succeeded once. */
  create(): T | Promise<T>;
}

class Slot<T> {
  loaded: T | undefined;
  #loading: Promise<T> | undefined;

  constructor(readonly provider: ExtensionProvider<T>) {}

  obtain(): T | Promise<T> {
    const known = this.loaded ?? this.#loading;
    if (known !== undefined) return known;
    const created = this.provider.create();
    if (!(created instanceof Promise)) return (this.loaded = created);
    return (this.#loading = created
      .then((extension) => (this.loaded = extension))
      .finally(() => (this.#loading = undefined)));
  }
}

/** The extensions of one point in one context, by name. */
export class ExtensionLoader<T> {
  readonly #slots = new Map<string, Slot<T>>();
  readonly #point: string;
  readonly #defaultName: string | undefined;

  /** @internal */
  constructor(point: string, defaultName?: string) {
    this.#point = point;
    this.#defaultName = defaultName;
  }

  hasExtension(name: string): boolean {
    return this.#slots.has(name);
  }

  getSupportedExtensions(): string[] {
    return [...this.#slots.keys()].toSorted();
  }

  /** It is async because a built-in extension may have to be imported first. */
  async getExtension(name: string): Promise<T> {
    return this.obtain(name);
  }

  async getDefaultExtension(): Promise<T> {
    return this.obtain(undefined);
  }

  /** The extension if it has been built, for callers that can't wait. */
  getLoadedExtension(name: string): T | undefined {
    return this.#slots.get(name)?.loaded;
  }

  /** The extensions that apply to `url`, in order: those that are activated, changed by the list under `key`. */
  async getActivateExtensions(url: DubboUrl, key: string, side: Side): Promise<T[]> {
    return Promise.all(this.activeNames(url, key, side).map((name) => this.getExtension(name)));
  }

  /** Services and references that are already connected keep the extensions that they have. */
  addExtension(name: string, extension: T, activate?: Activation): void {
    this.provide({ name, activate, create: () => extension });
    this.#slot(name).loaded = extension;
  }

  /** @internal Adds an extension that is built on first use. */
  provide(provider: ExtensionProvider<T>): void {
    if (this.hasExtension(provider.name)) {
      throw new DubbeanError('DUPLICATE_EXTENSION', `There already is a ${this.#point} named "${provider.name}".`, {
        fix: 'give the new one another name, or use @Wrapper to change the one that exists.',
      });
    }
    this.#slots.set(provider.name, new Slot(provider));
  }

  /** @internal Puts another object in an extension's place, and returns the way to the one that was there. */
  replace(name: string, create: () => T | Promise<T>): () => T | Promise<T> {
    const previous = this.#slot(name);
    this.#slots.set(name, new Slot({ ...previous.provider, create }));
    return () => previous.obtain();
  }

  /** @internal The named or else the default extension; a promise only while it is being imported. */
  obtain(name: string | undefined): T | Promise<T> {
    const chosen = name ?? this.#defaultName;
    if (chosen !== undefined) return this.#slot(chosen).obtain();
    throw new DubbeanError('NO_SUCH_EXTENSION', `${this.#point} has no default extension.`, {
      fix: `ask for one by name (${this.getSupportedExtensions().join(', ')}), or name a default in its @spi tag.`,
    });
  }

  /** @internal Throws for a name that isn't known. */
  check(name: string): void {
    this.#slot(name);
  }

  /** @internal */
  activeNames(url: DubboUrl, key: string, side: Side): string[] {
    const providers = [...this.#slots.values()].map((slot) => slot.provider);
    return selectActivated(providers, url, url.getList(key), side, (name) => this.#slot(name).provider);
  }

  /** @internal Those that have been built. */
  loaded(): T[] {
    return [...this.#slots.values()].flatMap(({ loaded }) => (loaded === undefined ? [] : [loaded]));
  }

  #slot(name: string): Slot<T> {
    const slot = this.#slots.get(name);
    if (slot) return slot;
    const known = this.getSupportedExtensions();
    const nearest = nearestName(name, known);
    const description = `There is no ${this.#point} named "${name}". Known: ${known.join(', ') || 'none'}.`;
    throw new DubbeanError('NO_SUCH_EXTENSION', description, {
      fix: `${nearest ? `did you mean "${nearest}"? Otherwise ` : ''}use a known name, or declare it with @Extension({ name: '${name}' }).`,
    });
  }
}
