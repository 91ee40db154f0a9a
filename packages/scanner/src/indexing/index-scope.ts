import { dirname, resolve } from 'node:path';
import { emptyScan, formatLocation, isDecorated, type TypeDeclaration, type TypeId } from '@dubbean/types';
import type { Package } from '../file-system';
import { lookUp } from '../linking/names';
import type { SourceFile } from '../linking/project';
import { idsInAnnotations } from '../linking/reach';
import type { ScanLog } from '../scan-cache';
import type { SourceTypes } from '../source-types';
import { staticScansOf } from './scan-requests';

/** Everything that an application's scans can reach, whatever its profiles and conditions turn out to be. */
export class IndexScope {
  /** Absolute folders and globs. */
  readonly scanned = new Set<string>();
  readonly files = new Map<SourceFile, readonly TypeId[]>();
  readonly packages = new Map<string, readonly TypeId[]>();
  readonly indexes = new Map<string, Package>();
  /** The scanned types, and the classes that decorators name. */
  readonly roots = new Set<TypeId>();
  /** The classes that an imported selector or registrar may make beans of. */
  readonly choices = new Set<TypeId>();
  readonly #types: SourceTypes;
  readonly #log: ScanLog;
  readonly #out: string;

  constructor(types: SourceTypes, out: string, log: ScanLog) {
    this.#types = types;
    this.#out = out;
    this.#log = log;
  }

  addFile(file: SourceFile): void {
    // The index must be the same before and after it exists.
    if (file.path === this.#out) return;
    const ids = this.#types.typesOf(file);
    this.files.set(file, ids);
    for (const id of ids) this.roots.add(id);
  }

  async addPath(pattern: string, folder: string, owner?: TypeDeclaration): Promise<void> {
    const match = await this.#types.match(pattern, folder);
    if (!match) throw emptyScan(pattern, folder, owner?.location);
    if (match.kind === 'index') {
      this.indexes.set(pattern, match.installed);
    } else if (match.kind === 'package') {
      this.packages.set(pattern, match.types);
      for (const id of match.types) this.roots.add(id);
    } else {
      this.scanned.add(resolve(folder, pattern.replaceAll('\\', '/')));
      for (const file of match.files) this.addFile(file);
    }
  }

  /** Follows the decorators of every class so far, and of those that they lead to. */
  async follow(): Promise<void> {
    for (const id of this.roots) {
      const declaration = this.#ownDeclaration(id);
      if (!declaration || !isDecorated(declaration)) continue;
      for (const named of idsInAnnotations(declaration.annotations)) this.roots.add(named);
      const imports = declaration.annotations!.filter(({ name }) => name === 'Import');
      for (const imported of idsInAnnotations(imports)) this.#addChoicesOf(imported);
      for (const { patterns, markers, unknown } of staticScansOf(declaration)) {
        if (unknown) {
          this.#log.warn(
            `${formatLocation(declaration.location)}: a scan path of ${declaration.name} is only known at run time, ` +
              'so its whole folder is indexed. Add any other folder with --include.',
          );
        }
        for (const pattern of patterns) await this.addPath(pattern, dirname(declaration.location.file), declaration);
        for (const marker of markers.flatMap((markerId) => this.#ownDeclaration(markerId) ?? [])) {
          await this.addPath('.', dirname(marker.location.file), declaration);
        }
      }
    }
  }

  /** A selector or a registrar chooses at run time, among the classes that its file declares or imports. */
  #addChoicesOf(id: TypeId): void {
    const { project } = this.#types;
    const declaration = this.#ownDeclaration(id);
    if (!declaration || declaration.annotations) return;
    const { file } = project.typeWithId(id)!;
    const imported = file.summary.imports.map(({ as }) => lookUp(project, 'decorator', file, '', [as]));
    for (const choice of [...file.types.values(), ...imported]) {
      if (choice?.kind !== 'type' || choice.syntax.kind !== 'class' || choice.syntax.scope) continue;
      this.roots.add(project.idOf(choice));
      this.choices.add(project.idOf(choice));
    }
  }

  #ownDeclaration(id: TypeId): TypeDeclaration | undefined {
    return this.#types.project.typeWithId(id)?.file.ambient === false ? this.#types.declaration(id) : undefined;
  }
}
