import type { TypeDeclaration, TypeId } from '../declarations';
import { DubbeanError, messageOf } from '../errors';
import type { Class, ScanRequest, ScanResult, Starter, TypeSource } from '../type-source';
import { exportOf } from './bean-index';
import { IndexReader, isDecorated } from './index-reader';

/** An application's index and those of its packages, read as one. */
export class IndexedTypes implements TypeSource {
  /** By package name. The application's own has the empty name. */
  readonly #readers = new Map<string, IndexReader>();
  readonly #declarations = new Map<TypeId, TypeDeclaration>();
  readonly #hasPackage: (name: string, wasInstalled: boolean) => boolean;

  constructor(hasPackage: (name: string, wasInstalled: boolean) => boolean) {
    this.#hasPackage = hasPackage;
  }

  async addApplication(index: unknown): Promise<void> {
    await this.#add('', new IndexReader(index, 'the index'));
  }

  /** An index imports its classes only on demand, so this runs none of the package's beans. */
  async addPackage(name: string, load: () => Promise<unknown>): Promise<void> {
    if (this.#readers.has(name)) return;
    const module = await load().catch((cause: unknown) => {
      throw new DubbeanError('INVALID_INDEX', `The index of ${name} cannot be loaded: ${messageOf(cause)}`, {
        fix: `check that ${name} is built, and that the "dubbean" key of its package.json names its compiled index.`,
        cause,
      });
    });
    await this.#add(name, new IndexReader(exportOf(module, 'default'), `the index of ${name}`));
  }

  declaration(id: TypeId): TypeDeclaration | undefined {
    return this.#declarations.get(id);
  }

  declarations(): Iterable<TypeDeclaration> {
    return this.#declarations.values();
  }

  async scan({ packages, from }: ScanRequest): Promise<ScanResult> {
    const origin = 'type' in from ? this.declaration(from.type) : undefined;
    const reader = (origin && this.#ownerOf(origin.id)) ?? this.#readers.get('')!;
    const found = (packages.length > 0 ? packages : ['.']).flatMap((pattern) => {
      const other = pattern === '' ? undefined : this.#readers.get(pattern);
      return other ? other.everything().types : reader.typesIn(pattern, origin);
    });
    const types = [...new Set(found)];
    return { classes: types.filter((id) => isDecorated(this.declaration(id))), types };
  }

  /** The declaration of a class that an index exports under that very name, or that has been loaded. */
  async describeByName(loaded: Class): Promise<TypeDeclaration | undefined> {
    for (const reader of this.#readers.values()) {
      const id = reader.idOfLoaded(loaded);
      if (id !== undefined) return this.declaration(id);
    }
    return this.#search(loaded, true);
  }

  async describe(loaded: Class): Promise<TypeDeclaration | undefined> {
    const found = (await this.describeByName(loaded)) ?? (await this.#search(loaded, false));
    if (found) return found;
    // A library's classes aren't imported by an index, and may be bundled under their own names.
    const namesakes = [...this.declarations()].filter(
      ({ kind, name, id }) => kind === 'class' && name === loaded.name && !this.#ownerOf(id)!.entries.get(id)!.module,
    );
    return namesakes.length === 1 ? namesakes[0] : undefined;
  }

  loadClass(id: TypeId): Class | undefined | Promise<Class> {
    return this.#ownerOf(id)?.load(id);
  }

  async starters(): Promise<readonly Starter[]> {
    return this.startersFrom(this.#readers.get('')?.data.starters ?? []);
  }

  /** These starters and the ones that they depend on, in the order of their names. */
  startersFrom(direct: readonly string[]): Starter[] {
    const names = new Set(direct);
    for (const name of names) for (const next of this.#readers.get(name)!.data.starters) names.add(next);
    return [...names]
      .sort()
      .map((name) => ({ packageName: name, classes: this.#readers.get(name)!.everything().classes }));
  }

  hasPackage(_app: TypeId, name: string): boolean {
    return this.#hasPackage(name, this.#readers.get('')?.data.installed.includes(name) ?? false);
  }

  /** The index whose declaration of this type is the one in use. */
  #ownerOf(id: TypeId): IndexReader | undefined {
    const declaration = this.declaration(id);
    if (!declaration) return undefined;
    for (const reader of this.#readers.values()) if (reader.declaration(id) === declaration) return reader;
    return undefined;
  }

  async #search(loaded: Class, namesakesOnly: boolean): Promise<TypeDeclaration | undefined> {
    for (const reader of this.#readers.values()) {
      const id = await reader.search(loaded, namesakesOnly);
      if (id !== undefined) return this.declaration(id);
    }
    return undefined;
  }

  async #add(name: string, reader: IndexReader): Promise<void> {
    this.#readers.set(name, reader);
    for (const { declaration } of reader.data.declarations) {
      const known = this.declaration(declaration.id);
      // What was read from a source says more than what was read from a .d.ts file.
      if (!known || (known.ambient && !declaration.ambient)) this.#declarations.set(declaration.id, declaration);
    }
    for (const [other, load] of reader.indexes()) await this.addPackage(other, load);
  }
}
