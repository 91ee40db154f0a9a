import { dirname } from 'node:path';
import { DubbeanError } from '@dubbean/types';
import { isDeclarationFile } from '../file-system';
import { lookUp } from '../linking/names';
import type { Project, SourceFile } from '../linking/project';
import type { RuntimeImport } from '../syntax/summary';

/** Whether the compiler keeps an import whose names are only used as types. */
function survives(project: Project, file: SourceFile, { typesOnly }: RuntimeImport): boolean {
  if (!typesOnly) return true;
  const tsconfig = project.modules.tsconfigFor(dirname(file.path));
  const options = tsconfig === undefined ? undefined : project.disk.tsconfigAt(tsconfig).config.compilerOptions;
  if (options?.verbatimModuleSyntax) return true;
  if (!options?.emitDecoratorMetadata) return false;
  // The metadata of a decorated member holds the classes that its types name.
  const members = file.summary.declarations.flatMap(({ decorators, constructorParameters = [], members = [] }) => [
    ...(decorators ? constructorParameters : []),
    ...members.filter((member) => member.decorators).flatMap((member) => [member, ...(member.parameters ?? [])]),
  ]);
  return members.some(({ type }) => {
    if (type.kind !== 'reference' || !typesOnly.includes(type.name[0]!)) return false;
    return lookUp(project, 'value', file, '', type.name)?.kind === 'type';
  });
}

/** Finds the files whose import would wait for ever, because it needs a file that is waiting for `bootstrap`. */
export class ImportChains {
  readonly #project: Project;
  readonly #isAwaiting: (file: SourceFile) => boolean;
  readonly #harmless = new Set<SourceFile>();

  constructor(project: Project, isAwaiting: (file: SourceFile) => boolean) {
    this.#project = project;
    this.#isAwaiting = isAwaiting;
  }

  /** The shortest chain of runtime imports from a file to an awaiting one. */
  from(start: SourceFile): SourceFile[] | undefined {
    const importers = new Map<SourceFile, SourceFile | undefined>([[start, undefined]]);
    for (const file of importers.keys()) {
      if (this.#isAwaiting(file)) {
        const chain: SourceFile[] = [];
        for (let link: SourceFile | undefined = file; link; link = importers.get(link)) chain.unshift(link);
        return chain;
      }
      for (const next of this.#importsOf(file)) if (!importers.has(next)) importers.set(next, file);
    }
    for (const file of importers.keys()) this.#harmless.add(file);
    return undefined;
  }

  #importsOf(file: SourceFile): SourceFile[] {
    return (file.summary.runtimeImports ?? []).flatMap((imported) => {
      const path = /^dubbean(\/|$)/.test(imported.from)
        ? undefined
        : this.#project.modules.resolve(imported.from, file.path);
      if (path === undefined || isDeclarationFile(path)) return [];
      const next = this.#project.file(path);
      return !this.#harmless.has(next) && survives(this.#project, file, imported) ? [next] : [];
    });
  }
}

export function importsEntryFile(chain: readonly SourceFile[]): DubbeanError {
  const [first, last] = [chain[0]!.path, chain.at(-1)!.path];
  return new DubbeanError(
    'IMPORTS_ENTRY_FILE',
    `${first} cannot be imported: it needs ${last}, which is waiting for bootstrap() in a top-level await.`,
    {
      path: chain.map(({ path }) => path),
      fix: `move what is imported from ${last} into a file of its own, or use 'import type' if it is only a type.`,
    },
  );
}
