import { dirname } from 'node:path';
import { DubbeanError, decoratedClassesNamed, exportOf, type Class } from '@dubbean/types';
import { isTypeScript, remembering } from '../file-system';
import { lookUp } from '../linking/names';
import { entryPaths, splitSpecifier } from '../linking/package-exports';
import { exportNameOf, type DeclaredType, type Project, type SourceFile } from '../linking/project';
import { ClassOrigins, fileOfFrame } from './class-origins';
import { ImportChains, importsEntryFile } from './import-chain';
import { importModule } from './module-import';
import { OutputLayout } from './output-layout';
import { packageExportOf } from './package-classes';

const asClass = (value: unknown): Class | undefined => (typeof value === 'function' ? (value as Class) : undefined);

function hasMethodsOf({ syntax }: DeclaredType, loaded: Class): boolean {
  const declared = new Set(syntax.members?.map(({ name }) => name));
  const own = Object.entries(Object.getOwnPropertyDescriptors(loaded.prototype ?? {}));
  return own.every(([name, { value }]) => name === 'constructor' || typeof value !== 'function' || declared.has(name));
}

/** Connects declarations with the classes of the running application. */
export class ClassLoader {
  readonly #project: Project;
  readonly #layout: OutputLayout;
  readonly #origins: ClassOrigins;
  /** The running files that are waiting for the start. */
  readonly #callerFiles: readonly string[];
  readonly #types = new WeakMap<Class, DeclaredType>();
  readonly #classes = new Map<DeclaredType, Class>();
  readonly #modules = new Map<SourceFile, Promise<unknown>>();
  readonly #chains: ImportChains;
  #awaiting: readonly SourceFile[] | undefined;
  #lastImport: Promise<unknown> = Promise.resolve();

  /** One at a time: files that import each other are evaluated in an order that depends on which comes first. */
  readonly #import = remembering((file) => {
    const imported = this.#lastImport.then(() => importModule(this.#project.disk, file));
    this.#lastImport = imported.catch(() => {});
    return imported;
  });

  constructor(project: Project, callers: readonly NodeJS.CallSite[]) {
    this.#project = project;
    this.#chains = new ImportChains(project, (file) => this.#awaiting!.includes(file));
    this.#layout = new OutputLayout(project.disk);
    this.#origins = new ClassOrigins(project, this.#layout);
    this.#callerFiles = [...new Set([...callers.map(fileOfFrame), process.argv[1]])].filter(
      (file) => file !== undefined,
    );
  }

  /** For a class that was decorated, or loaded from here. */
  knownTypeOf(loaded: Class): DeclaredType | undefined {
    const type = this.#types.get(loaded) ?? this.#origins.of(loaded);
    if (type) this.#remember(loaded, type);
    return type;
  }

  /** A class without our decorators has left no trace, so it is sought by name in the files that may mention it. */
  async searchTypeOf(loaded: Class): Promise<DeclaredType | undefined> {
    const files = new Set([...this.#callers(), ...this.#project.files()]);
    const namesakes = new Set<DeclaredType>();
    for (const file of files) {
      const imported = !file.ambient && file.summary.imports.some(({ as }) => as === loaded.name);
      const target = imported ? lookUp(this.#project, 'value', file, '', [loaded.name]) : undefined;
      for (const type of [...file.types.values(), ...(target?.kind === 'type' ? [target] : [])]) {
        const { kind, name } = type.syntax;
        if (kind === 'class' && name === loaded.name && (this.#classes.get(type) ?? loaded) === loaded)
          namesakes.add(type);
      }
    }
    const candidates = [...namesakes].filter((type) => type.file.ambient || hasMethodsOf(type, loaded));
    if (candidates.length === 1) return candidates[0];
    for (const type of candidates) {
      if (!this.#chainFrom(type.file) && (await this.load(type, true)) === loaded) return type;
    }
    const unreachable = candidates.filter((type) => !this.#classes.has(type));
    return unreachable.length === 1 ? unreachable[0] : undefined;
  }

  /** `mayBeReplaced` says that it has a decorator that isn't ours, which may have put another class in its place. */
  async load(type: DeclaredType, mayBeReplaced: boolean): Promise<Class | undefined> {
    const loaded =
      this.#classes.get(type) ??
      (await (type.file.ambient ? this.#fromPackage(type) : this.#fromSource(type, mayBeReplaced)));
    if (loaded) this.#remember(loaded, type);
    return loaded;
  }

  #remember(loaded: Class, type: DeclaredType): void {
    this.#types.set(loaded, type);
    this.#classes.set(type, loaded);
    const [written] = type.syntax.extends ?? [];
    const parent = Object.getPrototypeOf(loaded) as Class;
    if (written?.kind !== 'reference' || this.#types.has(parent)) return;
    const target = lookUp(this.#project, 'value', type.file, type.syntax.scope ?? '', written.name);
    if (target?.kind === 'type' && target.syntax.name === parent.name) this.#remember(parent, target);
  }

  #recorded(type: DeclaredType): Class | undefined {
    return decoratedClassesNamed(type.syntax.name).findLast(
      (loaded) => (this.#types.get(loaded) ?? this.#origins.of(loaded)) === type,
    );
  }

  async #fromSource(type: DeclaredType, mayBeReplaced: boolean): Promise<Class | undefined> {
    const { file } = type;
    let module = this.#modules.get(file);
    if (!module) {
      const recorded = this.#recorded(type);
      if (file.summary.bootstraps || type.syntax.scope?.includes('$') || (recorded && !mayBeReplaced)) return recorded;
      const chain = this.#chainFrom(file);
      if (chain && !recorded && chain.length > 1) throw importsEntryFile(chain);
      if (chain) return recorded;
      this.#modules.set(file, (module = this.#import(this.#runningFileOf(file))));
    }
    const loaded = await module;
    const name = exportNameOf(type);
    return asClass(name === undefined ? undefined : exportOf(loaded, name)) ?? this.#recorded(type);
  }

  async #fromPackage(type: DeclaredType): Promise<Class | undefined> {
    const { disk } = this.#project;
    const exported = packageExportOf(this.#project, type);
    let paths = [type.file.path.replace(/\.d\.([cm]?)ts$/, '.$1js')];
    if (exported) {
      const { name, subpath } = splitSpecifier(exported.specifier);
      const installed = disk.installed(name, dirname(exported.importer));
      const conditions = ['node', disk.isModule(exported.importer) ? 'import' : 'require', 'default'];
      if (installed) paths = entryPaths(installed, subpath, conditions);
    }
    const file = paths.flatMap((path) => [path, `${path}.js`, `${path}/index.js`]).find((path) => disk.isFile(path));
    const name = exported?.name ?? exportNameOf(type);
    return file === undefined || name === undefined ? undefined : asClass(exportOf(await this.#import(file), name));
  }

  #callers(): SourceFile[] {
    const { disk } = this.#project;
    return this.#callerFiles.flatMap((running) => {
      const source = disk.isFile(running) ? this.#layout.sourceOf(disk.realPath(running)) : undefined;
      return source === undefined ? [] : [this.#project.file(source)];
    });
  }

  #chainFrom(file: SourceFile): SourceFile[] | undefined {
    this.#awaiting ??= this.#callers().filter(({ summary }) => summary.awaits);
    return this.#awaiting.length === 0 ? undefined : this.#chains.from(file);
  }

  #runningFileOf({ path }: SourceFile): string {
    const compiled = this.#origins.compiled ?? !this.#callerFiles.some(isTypeScript);
    if (!compiled) return path;
    for (const output of this.#layout.outputsOf(path)) if (this.#project.disk.isFile(output)) return output;
    throw new DubbeanError('NOT_COMPILED', `${path} is scanned, but the running output has no compiled file for it.`, {
      fix: 'build again, and check that tsconfig.json includes the file. A bundle needs an index: see `dubbean index`.',
    });
  }
}
