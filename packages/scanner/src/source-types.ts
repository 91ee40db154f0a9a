import { dirname, join, resolve } from 'node:path';
import {
  DubbeanError,
  IndexedTypes,
  decorationFrames,
  emptyScan,
  isDecorated,
  isInstalled,
  keepNotingClasses,
  type Class,
  type ScanRequest,
  type ScanResult,
  type Starter,
  type TypeDeclaration,
  type TypeId,
  type TypeSource,
} from '@dubbean/types';
import { isDeclarationFile, remembering, type Package } from './file-system';
import { Catalog } from './linking/catalog';
import { isRelative } from './linking/module-resolver';
import { NameLookup, exportedNames } from './linking/names';
import { Project, type DeclaredType, type SourceFile } from './linking/project';
import { reachableDeclarations } from './linking/reach';
import { ClassLoader } from './loading/class-loader';
import { importModule } from './loading/module-import';
import type { ScanLog } from './scan-cache';
import { sourcesIn } from './source-folders';
import { indexFileOf, startersOf } from './starters';

export interface SourceOptions {
  readonly log: ScanLog;
  /** The stack of whoever starts the application. Without it, no application code is ever imported. */
  readonly callers?: readonly NodeJS.CallSite[] | undefined;
}

/** What one scan path stands for. */
export type ScanMatch =
  | { readonly kind: 'files'; readonly files: readonly SourceFile[] }
  | { readonly kind: 'package'; readonly types: readonly TypeId[] }
  | { readonly kind: 'index'; readonly installed: Package };

/** Types from source files, and from the indexes of installed packages. */
export class SourceTypes implements TypeSource {
  readonly project: Project;
  /** The indexes of packages. */
  readonly indexes = new IndexedTypes(() => false);
  readonly #catalog: Catalog;
  readonly #loader: ClassLoader | undefined;
  readonly #roots = new Set<TypeId>();
  #reached: { readonly rootCount: number; readonly declarations: readonly TypeDeclaration[] } | undefined;

  /** Loaded before the first declaration is handed out, since an index says more than a starter's .d.ts files. */
  readonly #startersAt = remembering(async (root) => {
    const starters = startersOf(this.project.disk, root);
    for (const [name, installed] of starters) await this.#addIndex(name, installed);
    return this.indexes.startersFrom([...starters.keys()]);
  });

  constructor({ log, callers }: SourceOptions) {
    this.project = new Project(log);
    this.#catalog = new Catalog(this.project);
    if (callers) keepNotingClasses();
    this.#loader = callers && new ClassLoader(this.project, callers);
  }

  declaration(id: TypeId): TypeDeclaration | undefined {
    const indexed = this.indexes.declaration(id);
    return indexed && !indexed.ambient ? indexed : (this.#catalog.declaration(id) ?? indexed);
  }

  declarations(): Iterable<TypeDeclaration> {
    if (this.#reached?.rootCount !== this.#roots.size) {
      this.#reached = { rootCount: this.#roots.size, declarations: reachableDeclarations(this, this.#roots) };
    }
    return this.#reached.declarations;
  }

  async scan(request: ScanRequest): Promise<ScanResult> {
    const { packages, from } = request;
    const found: (readonly TypeId[])[] = [];
    const indexed = 'type' in from ? this.indexes.declaration(from.type) : undefined;
    if (indexed && !indexed.ambient) {
      found.push((await this.indexes.scan(request)).types);
    } else {
      const location = 'type' in from ? this.declaration(from.type)?.location : undefined;
      const folder = 'folder' in from ? resolve(from.folder) : dirname(location?.file ?? '.');
      for (const pattern of packages.length > 0 ? packages : ['.']) {
        const match = await this.match(pattern, folder);
        if (!match) throw emptyScan(pattern, folder, location);
        if (match.kind === 'files') found.push(match.files.flatMap((file) => this.typesOf(file)));
        else if (match.kind === 'package') found.push(match.types);
        else found.push((await this.indexes.scan({ packages: [pattern], from })).types);
      }
    }
    const types = [...new Set(found.flat())];
    for (const id of types) this.#roots.add(id);
    return { classes: types.filter((id) => this.#isDecorated(id)), types };
  }

  async match(pattern: string, folder: string): Promise<ScanMatch | undefined> {
    const { project } = this;
    const paths = sourcesIn(project.disk, pattern, folder);
    if (paths.length > 0) return { kind: 'files', files: paths.map((path) => project.file(path)) };
    if (isRelative(pattern)) return undefined;
    const installed = project.disk.installed(pattern, folder);
    if (installed?.manifest.dubbean !== undefined) {
      await this.#addIndex(pattern, installed);
      return { kind: 'index', installed };
    }
    const importer = join(folder, 'package.json');
    const path = project.modules.resolve(pattern, importer);
    if (path === undefined) return undefined;
    project.packageImports.set(pattern, importer);
    const entry = project.file(path);
    const targets = exportedNames(project, entry).map((name) =>
      new NameLookup(project, 'type').exportedBy(entry, [name]),
    );
    return { kind: 'package', types: this.#idsOf(targets.filter((target) => target?.kind === 'type')) };
  }

  /** The top-level types of a file. */
  typesOf(file: SourceFile): TypeId[] {
    return this.#idsOf([...file.types.values()].filter(({ syntax }) => !syntax.scope?.includes('$')));
  }

  /** The types that a file declares or passes on, for tools that start from a file's name. */
  async readFile(path: string): Promise<TypeDeclaration[]> {
    const { project } = this;
    const absolute = resolve(path);
    if (!project.disk.isFile(absolute) || !/\.[cm]?tsx?$/.test(absolute)) {
      throw new DubbeanError('NO_SUCH_SOURCE', `${absolute} is not a TypeScript file.`, {
        fix: 'give the path of a .ts or .d.ts file.',
      });
    }
    const file = project.file(project.disk.realPath(absolute));
    if (!isDeclarationFile(absolute)) await this.#startersAt(project.disk.rootOf(file.path));
    const exported = exportedNames(project, file).map((name) =>
      new NameLookup(project, 'type').exportedBy(file, [name]),
    );
    const ids = new Set([...this.typesOf(file), ...this.#idsOf(exported.filter((target) => target?.kind === 'type'))]);
    for (const id of ids) this.#roots.add(id);
    return [...ids].flatMap((id) => this.declaration(id) ?? []);
  }

  async describe(loaded: Class): Promise<TypeDeclaration | undefined> {
    let type = this.#loader?.knownTypeOf(loaded);
    if (!type) {
      const indexed = await this.indexes.describeByName(loaded);
      if (indexed) return this.#rooted(indexed.id);
      type = decorationFrames(loaded) ? undefined : await this.#loader?.searchTypeOf(loaded);
    }
    if (!type) return undefined;
    if (this.#roots.size === 0) await this.#startersAt(this.project.disk.rootOf(type.file.path));
    return this.#rooted(this.project.idOf(type));
  }

  async loadClass(id: TypeId): Promise<Class | undefined> {
    const declaration = this.declaration(id);
    if (!this.#loader || declaration?.kind !== 'class' || id.startsWith('dubbean#')) return undefined;
    const type = this.project.typeWithId(id);
    const foreign = declaration.annotations?.some(({ name }) => name.startsWith('?')) ?? false;
    return (await this.indexes.loadClass(id)) ?? (type && this.#loader.load(type, foreign));
  }

  async starters(app: TypeId): Promise<readonly Starter[]> {
    const starters = await this.#startersAt(this.project.disk.rootOf(this.#fileOf(app)));
    for (const id of starters.flatMap(({ classes }) => classes)) this.#roots.add(id);
    return starters;
  }

  hasPackage(app: TypeId, packageName: string): boolean {
    return isInstalled(packageName, dirname(this.#fileOf(app)));
  }

  #fileOf(id: TypeId): string {
    return this.project.typeWithId(id)?.file.path ?? resolve('package.json');
  }

  #rooted(id: TypeId): TypeDeclaration | undefined {
    this.#roots.add(id);
    return this.declaration(id);
  }

  #isDecorated(id: TypeId): boolean {
    const type = this.project.typeWithId(id);
    return type && !type.file.ambient
      ? type.syntax.decorators !== undefined && !type.syntax.scope
      : isDecorated(this.declaration(id));
  }

  #idsOf(types: readonly DeclaredType[]): TypeId[] {
    return types.filter((type) => this.#catalog.isDeclaration(type)).map((type) => this.project.idOf(type));
  }

  async #addIndex(name: string, installed: Package): Promise<void> {
    const file = indexFileOf(installed)!;
    await this.indexes.addPackage(name, () => importModule(this.project.disk, file));
  }
}
