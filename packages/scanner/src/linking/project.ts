import { dirname } from 'node:path';
import { DubbeanError, builtinTypeId, messageOf, type TypeId } from '@dubbean/types';
import { FileSystem, SOURCE_EXTENSION, isDeclarationFile, relativePath, remembering } from '../file-system';
import { ScanCache, type ScanLog } from '../scan-cache';
import type { DeclarationSyntax, Expression, FileSummary } from '../syntax/summary';
import { ModuleResolver } from './module-resolver';

export interface SourceFile {
  readonly path: string;
  readonly summary: FileSummary;
  readonly ambient: boolean;
  /** By scope and name, as in `api.Greeter`. */
  readonly types: ReadonlyMap<string, DeclaredType>;
}

export interface DeclaredType {
  readonly kind: 'type';
  readonly file: SourceFile;
  readonly syntax: DeclarationSyntax;
  /** Further declarations of the same name, which TypeScript merges into it. */
  readonly merged: DeclarationSyntax[];
}

/** What a name stands for. */
export type Target =
  | DeclaredType
  | { readonly kind: 'value'; readonly file: SourceFile; readonly value: Expression; readonly path: readonly string[] }
  | { readonly kind: 'module'; readonly file: SourceFile }
  /** Something that is known by its name alone: a global, or an export of a module that isn't read. */
  | { readonly kind: 'external'; readonly module: string; readonly name: string };

export function exportNameOf({ file, syntax }: DeclaredType): string | undefined {
  if (syntax.scope) return undefined;
  return file.summary.exports.find(({ name, from }) => name === syntax.name && from === undefined)?.as;
}

/** The files that a scan has read, and the ids of their types. */
export class Project {
  readonly disk = new FileSystem();
  readonly modules = new ModuleResolver(this.disk);
  /** Pairs of a starter's exported types that have one name. */
  readonly namesakes: [DeclaredType, DeclaredType][] = [];
  /** The specifiers through which packages were reached, each with a file that uses it. */
  readonly packageImports = new Map<string, string>();
  readonly #log: ScanLog;
  readonly #ids = new Map<DeclaredType, TypeId>();
  readonly #types = new Map<TypeId, DeclaredType>();
  readonly #packageLabels = new Map<string, string>();
  readonly #files = new Map<string, SourceFile>();
  #cache: ScanCache | undefined;

  /** Two packages without a name, or two copies of one, must not share their ids. */
  readonly #labelOf = remembering((root) => {
    const name = this.disk.manifestIn(root)?.name ?? '.';
    let label = name;
    for (let copy = 2; this.#packageLabels.has(label); copy++) label = `${name}~${copy}`;
    this.#packageLabels.set(label, root);
    return label;
  });

  constructor(log: ScanLog) {
    this.#log = log;
  }

  files(): Iterable<SourceFile> {
    return this.#files.values();
  }

  /** `path` is a real path. */
  file(path: string): SourceFile {
    const known = this.#files.get(path);
    if (known) return known;
    const types = new Map<string, DeclaredType>();
    const file = { path, summary: this.#summaryOf(path), ambient: isDeclarationFile(path), types };
    for (const syntax of file.summary.declarations) {
      const key = (syntax.scope ?? '') + syntax.name;
      const earlier = types.get(key);
      const all = earlier ? [earlier.syntax, ...earlier.merged, syntax] : [syntax];
      const main = all.find(({ kind }) => kind === 'class') ?? all[0]!;
      types.set(key, { kind: 'type', file, syntax: main, merged: all.filter((other) => other !== main) });
    }
    this.#files.set(path, file);
    return file;
  }

  imported(specifier: string, importer: SourceFile): SourceFile | undefined {
    const path = this.modules.resolve(specifier, importer.path);
    return path === undefined ? undefined : this.file(path);
  }

  typeWithId(id: TypeId): DeclaredType | undefined {
    return this.#types.get(id);
  }

  /** Ids hold no absolute path, so they are the same on every machine. */
  idOf(type: DeclaredType): TypeId {
    let id = this.#ids.get(type);
    if (id !== undefined) return id;
    id = this.#packageWideId(type) ?? this.#idByPath(type);
    this.#ids.set(type, id);
    if (!this.#types.has(id)) this.#types.set(id, type);
    return id;
  }

  #idByPath({ file, syntax }: DeclaredType): TypeId {
    const root = this.disk.rootOf(file.path);
    const path = relativePath(root, file.path);
    // The .d.ts and the .d.mts of one module are one module.
    const stem = file.ambient ? path.replace(SOURCE_EXTENSION, '') : path;
    return `${this.#labelOf(root)}/${stem}#${syntax.scope ?? ''}${syntax.name}`;
  }

  /**
   * A starter's index is made from its sources, while applications read its .d.ts files, which may be moved or
   * bundled. All that the two have in common is the package's name and the type's.
   */
  #packageWideId(type: DeclaredType): TypeId | undefined {
    const { file, syntax } = type;
    const { name, dubbean } = this.disk.packageOf(dirname(file.path))?.manifest ?? {};
    if (name === 'dubbean' && file.ambient) return builtinTypeId((syntax.scope ?? '') + syntax.name);
    if (name === undefined || dubbean === undefined || syntax.scope?.includes('$') || syntax.name === 'default') {
      return undefined;
    }
    if (!file.ambient && !syntax.scope && exportNameOf(type) === undefined) return undefined;
    const id = `${name}#${syntax.scope ?? ''}${syntax.name}`;
    const holder = this.#types.get(id);
    if (!holder || holder.file.ambient || file.ambient) return id;
    this.namesakes.push([holder, type]);
    return undefined;
  }

  #summaryOf(path: string): FileSummary {
    this.#cache ??= new ScanCache(path, this.disk.rootOf(path), this.#log);
    try {
      return this.#cache.summaryOf(path);
    } catch (cause) {
      throw new DubbeanError('UNREADABLE_SOURCE', `${path} cannot be read: ${messageOf(cause)}`, {
        fix: 'make the file readable, or move it out of the scanned folders.',
        cause,
      });
    }
  }
}
