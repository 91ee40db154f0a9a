import { posix } from 'node:path';
import type { TypeDeclaration, TypeId } from '../declarations';
import { DubbeanError, messageOf } from '../errors';
import type { Class, ScanResult } from '../type-source';
import { exportOf, readIndex, type BeanIndex, type IndexData, type IndexEntry } from './bean-index';
import { withoutNotingClasses } from './decorated-classes';
import { emptyScan, globBase, isGlob, pathMatcher } from './scan-paths';

/** The classes that a scan imports, besides tagged errors. */
export function isDecorated(declaration: TypeDeclaration | undefined): boolean {
  // An id with a dot in its name is that of a class inside a namespace.
  return declaration?.annotations !== undefined && !declaration.id.includes('.', declaration.id.lastIndexOf('#'));
}

/** One index: an application's or a starter's. */
export class IndexReader {
  readonly data: IndexData;
  readonly entries = new Map<TypeId, IndexEntry>();
  readonly #index: BeanIndex;
  readonly #origin: string;
  readonly #modules = new Map<string, Promise<unknown>>();
  /** Those that have finished loading. */
  readonly #loaded = new Map<string, unknown>();
  readonly #ids = new Map<Class, TypeId>();

  constructor(index: unknown, origin: string) {
    this.data = readIndex(index, origin);
    this.#index = index as BeanIndex;
    this.#origin = origin;
    this.data.declarations.forEach((entry) => this.entries.set(entry.declaration.id, entry));
  }

  declaration(id: TypeId): TypeDeclaration | undefined {
    return this.entries.get(id)?.declaration;
  }

  /** The loaders of other packages' indexes. */
  indexes(): [string, () => Promise<unknown>][] {
    return Object.entries(this.#index.indexes ?? {});
  }

  /** What scanning the whole package gives. */
  everything(): ScanResult {
    const types = [...new Set([this.data.app, ...Object.values(this.data.files).flat()])];
    return { classes: types.filter((id) => isDecorated(this.declaration(id))), types };
  }

  /** The types in a folder or glob, or of a package without an index. */
  typesIn(pattern: string, from: TypeDeclaration | undefined): readonly TypeId[] {
    const { packages, files, scanned, base } = this.data;
    if (Object.hasOwn(packages, pattern)) return packages[pattern]!;
    const folder = from ? posix.dirname(from.location.file) : base;
    const path = posix.join(folder, pattern.replaceAll('\\', '/')).replace(/\/$/, '');
    const top = isGlob(path) ? globBase(path) : path;
    if (!scanned.some((root) => root === path || (!isGlob(root) && pathMatcher(root)(top)))) {
      throw new DubbeanError('NOT_INDEXED', `The scan path '${pattern}' is not in ${this.#origin}.`, {
        location: from?.location,
        fix: 'run `dubbean index` again. If the path comes from configuration, add it with --include.',
      });
    }
    const matched = Object.keys(files).filter(pathMatcher(path));
    if (matched.length === 0) throw emptyScan(pattern, folder, from?.location);
    return matched.flatMap((file) => files[file]!);
  }

  /** Gives no promise where the class's module is loaded already, as it is for all but one class of a file. */
  load(id: TypeId): Class | undefined | Promise<Class> {
    const entry = this.entries.get(id);
    if (entry?.module === undefined) return undefined;
    const module = this.#loaded.get(entry.module);
    return module ? this.#classIn(module, entry) : this.#module(entry.module).then((it) => this.#classIn(it, entry));
  }

  idOfLoaded(loaded: Class): TypeId | undefined {
    return this.#ids.get(loaded);
  }

  /** Loads the likeliest classes first. Names can only be hints, because minifying changes them. */
  async search(loaded: Class, namesakesOnly: boolean): Promise<TypeId | undefined> {
    const { app, declarations } = this.data;
    const namesakes = declarations.filter(({ declaration }) => declaration.name === loaded.name);
    for (const entry of namesakesOnly ? namesakes : [this.entries.get(app), ...namesakes, ...declarations]) {
      if (entry) await this.load(entry.declaration.id);
      if (this.#ids.has(loaded)) break;
    }
    return this.#ids.get(loaded);
  }

  #classIn(module: unknown, { declaration, module: key, exportedAs }: IndexEntry): Class | Promise<Class> {
    const loaded = exportOf(module, exportedAs!) as Class;
    if (typeof loaded !== 'function') {
      throw new DubbeanError(
        'STALE_INDEX',
        `${key} no longer exports the class '${exportedAs}' that ${this.#origin} lists.`,
        {
          fix: 'run `dubbean index` again.',
        },
      );
    }
    if (this.#ids.has(loaded)) return loaded;
    const minified = this.#remember(loaded, declaration);
    return minified ? this.#nameClassesOf(declaration).then(() => loaded) : loaded;
  }

  /** `getBean(SomeClass)` can't wait for an import, so the classes that a bean's members name get their names now. */
  async #nameClassesOf({ constructorParameters = [], fields = [], methods = [] }: TypeDeclaration): Promise<void> {
    const types = [
      ...[...constructorParameters, ...fields].map(({ type }) => type),
      ...methods.map(({ returns }) => returns),
    ];
    for (const written of types) {
      const type = written.kind === 'promise' ? written.element : written.kind === 'nullable' ? written.type : written;
      if (type.kind !== 'named' || isDecorated(this.declaration(type.id))) continue;
      try {
        await this.load(type.id);
      } catch {
        // Its file may need a package that a condition checks for. If the class is needed, the failure shows there.
      }
    }
  }

  /** With its superclasses, which need not be exported. Each gets back the name of its source; true if it had lost it. */
  #remember(loaded: Class, { id, name, extends: supertypes }: TypeDeclaration): boolean {
    this.#ids.set(loaded, id);
    const minified = name !== 'default' && Reflect.get(loaded, 'name') !== name;
    if (minified) Reflect.defineProperty(loaded, 'name', { value: name });
    const declared = supertypes?.[0] && this.declaration(supertypes[0].id);
    const parent = Object.getPrototypeOf(loaded) as Class;
    if (declared && parent !== Function.prototype && !this.#ids.has(parent)) this.#remember(parent, declared);
    return minified;
  }

  #module(key: string): Promise<unknown> {
    let module = this.#modules.get(key);
    if (!module) {
      module = withoutNotingClasses(() => this.#index.modules[key]!()).then(
        (loaded) => this.#loaded.set(key, loaded).get(key),
        (cause: unknown) => {
          throw new DubbeanError('IMPORT_FAILED', `Importing ${key} failed: ${messageOf(cause)}`, { cause });
        },
      );
      this.#modules.set(key, module);
    }
    return module;
  }
}
