import { posix } from 'node:path';
import type { TypeDeclaration, TypeId } from '../declarations';
import { DubbeanError, messageOf } from '../errors';
import type { Class, ScanResult } from '../type-source';
import { exportOf, readIndex, type BeanIndex, type IndexData } from './bean-index';
import { withoutNotingClasses } from './decorated-classes';
import { emptyScan, globBase, isGlob, pathMatcher } from './scan-paths';

/** The classes that a scan imports, besides tagged errors. */
export function isDecorated(declaration: TypeDeclaration | undefined): boolean {
  // An id with a dot in its name is that of a class inside a namespace.
  return declaration?.annotations !== undefined && !/#.*\./.test(declaration.id);
}

/** One index: an application's or a starter's. */
export class IndexReader {
  readonly data: IndexData;
  readonly declarations = new Map<TypeId, TypeDeclaration>();
  readonly #index: BeanIndex;
  readonly #origin: string;
  readonly #modules = new Map<string, Promise<unknown>>();
  readonly #ids = new WeakMap<Class, TypeId>();

  constructor(index: unknown, origin: string) {
    this.data = readIndex(index, origin);
    this.#index = index as BeanIndex;
    this.#origin = origin;
    for (const declaration of this.data.declarations) this.declarations.set(declaration.id, declaration);
  }

  /** The loaders of other packages' indexes. */
  indexes(): [string, () => Promise<unknown>][] {
    return Object.entries(this.#index.indexes ?? {});
  }

  /** What scanning the whole package gives. */
  everything(): ScanResult {
    const types = [...new Set([this.data.app, ...Object.values(this.data.files).flat()])];
    return { classes: types.filter((id) => isDecorated(this.declarations.get(id))), types };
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

  async load(id: TypeId): Promise<Class | undefined> {
    const [key, name] = this.data.exports[id] ?? [];
    if (key === undefined || name === undefined) return undefined;
    const loaded = exportOf(await this.#module(key), name);
    if (typeof loaded !== 'function') {
      throw new DubbeanError(
        'STALE_INDEX',
        `${key} no longer exports the class '${name}' that ${this.#origin} lists.`,
        {
          fix: 'run `dubbean index` again.',
        },
      );
    }
    if (this.#ids.has(loaded as Class)) return loaded as Class;
    const declaration = this.declarations.get(id);
    const minified = declaration !== undefined && loaded.name !== declaration.name && declaration.name !== 'default';
    this.#remember(loaded as Class, id);
    if (minified) await this.#nameClassesOf(declaration);
    return loaded as Class;
  }

  idOfLoaded(loaded: Class): TypeId | undefined {
    return this.#ids.get(loaded);
  }

  /** Loads the likeliest classes first. Names can only be hints, because minifying changes them. */
  async search(loaded: Class, namesakesOnly: boolean): Promise<TypeId | undefined> {
    const all = Object.keys(this.data.exports);
    const namesakes = all.filter((id) => this.declarations.get(id)?.name === loaded.name);
    for (const id of namesakesOnly ? namesakes : [this.data.app, ...namesakes, ...all]) {
      await this.load(id);
      if (this.#ids.has(loaded)) break;
    }
    return this.#ids.get(loaded);
  }

  /** `getBean(SomeClass)` can't wait for an import, so the classes that a bean's members name get their names now. */
  async #nameClassesOf({ constructorParameters = [], fields = [], methods = [] }: TypeDeclaration): Promise<void> {
    const types = [
      ...[...constructorParameters, ...fields].map(({ type }) => type),
      ...methods.map(({ returns }) => returns),
    ];
    for (const written of types) {
      const type = written.kind === 'promise' ? written.element : written.kind === 'nullable' ? written.type : written;
      if (type.kind !== 'named' || isDecorated(this.declarations.get(type.id))) continue;
      // Its file may need a package that a condition checks for. If the class is needed, the failure shows there.
      await this.load(type.id).catch(() => {});
    }
  }

  /** With its superclasses, which need not be exported. Each gets back the name that it has in its source. */
  #remember(loaded: Class, id: TypeId): void {
    this.#ids.set(loaded, id);
    const { name = 'default', extends: supertypes } = this.declarations.get(id) ?? {};
    const parentId = supertypes?.[0]?.id;
    if (name !== 'default' && loaded.name !== name) Reflect.defineProperty(loaded, 'name', { value: name });
    const parent = Object.getPrototypeOf(loaded) as Class;
    if (
      parentId !== undefined &&
      this.declarations.has(parentId) &&
      parent !== Function.prototype &&
      !this.#ids.has(parent)
    )
      this.#remember(parent, parentId);
  }

  #module(key: string): Promise<unknown> {
    let module = this.#modules.get(key);
    if (!module) {
      module = withoutNotingClasses(() => this.#index.modules[key]!()).catch((cause: unknown) => {
        throw new DubbeanError('IMPORT_FAILED', `Importing ${key} failed: ${messageOf(cause)}`, { cause });
      });
      this.#modules.set(key, module);
    }
    return module;
  }
}
