// Decides which classes an index imports, and how.
import { DubbeanError, formatLocation, isDecorated, type TypeDeclaration, type TypeId } from '@dubbean/types';
import { SOURCE_EXTENSION } from '../file-system';
import { exportNameOf, type Project, type SourceFile } from '../linking/project';
import { idsInAnnotations, idsInMembers } from '../linking/reach';
import { ImportChains, importsEntryFile } from '../loading/import-chain';
import { packageExportOf } from '../loading/package-classes';
import type { ScanLog } from '../scan-cache';

export interface IndexedClass {
  readonly id: TypeId;
  /** A source file, or a package's specifier. */
  readonly module: SourceFile | string;
  readonly name: string;
}

const TSYRINGE_DECORATORS = /^\?(injectable|singleton|scoped|autoInjectable)$/;

function hasDecoratedMember({ fields = [], methods = [] }: TypeDeclaration): boolean {
  return [...fields, ...methods].some(({ annotations }) => annotations);
}

/** The classes that the running application may hold and ask about, since their names won't survive minifying. */
function usedAtRunTime(declarations: readonly TypeDeclaration[]): Set<TypeId> {
  const beans = declarations.filter((declaration) => isDecorated(declaration) || hasDecoratedMember(declaration));
  const hasIncludeFilters = beans.some(({ annotations }) =>
    annotations?.some(({ args }) => 'includeFilters' in Object(args[0])),
  );
  // A filter can make a bean of any scanned class.
  return new Set(
    (hasIncludeFilters ? declarations.filter(({ ambient, kind }) => !ambient && kind === 'class') : beans).flatMap(
      (bean) => [
        bean.id,
        ...idsInAnnotations(bean.annotations),
        ...[...(bean.extends ?? []), ...(bean.implements ?? [])].map(({ id }) => id),
        ...idsInMembers({
          ...bean,
          fields: bean.fields?.filter((field) => field.annotations),
          methods: bean.methods?.filter((method) => method.annotations),
        }),
      ],
    ),
  );
}

/** Whether a script is the one that starts from this index. Importing any other would start that as well. */
function usesIndex(project: Project, file: SourceFile, app: SourceFile, out: string): boolean {
  const name = out.replace(/^.*[\\/]/, '').replace(SOURCE_EXTENSION, '');
  const importsIndex = (from: string): boolean => {
    const path = project.modules.resolve(from, file.path);
    return path === undefined ? from.replace(SOURCE_EXTENSION, '').endsWith(`/${name}`) : path === out;
  };
  return file === app || file.summary.imports.some(({ from }) => from !== undefined && importsIndex(from));
}

export function classesOf(
  project: Project,
  declarations: readonly TypeDeclaration[],
  { app, out, choices, log }: { app: SourceFile; out: string; choices: ReadonlySet<TypeId>; log: ScanLog },
): IndexedClass[] {
  const used = usedAtRunTime(declarations);
  for (const id of choices) used.add(id);
  const chains = new ImportChains(project, ({ summary }) => Boolean(summary.awaits && summary.bootstraps));
  const faults: DubbeanError[] = [];
  const classes = declarations.flatMap((declaration): IndexedClass[] => {
    const { id, kind, name, location, annotations = [] } = declaration;
    const type = project.typeWithId(id);
    const isTaggedError = declaration.error === true && declaration.javaName !== undefined;
    if (!type || kind !== 'class' || id.startsWith('dubbean#') || !(isTaggedError || used.has(id))) return [];
    const { file } = type;
    if (file.ambient) {
      const exported = isTaggedError ? packageExportOf(project, type) : undefined;
      return exported ? [{ id, module: exported.specifier, name: exported.name }] : [];
    }
    if (file.summary.bootstraps && !usesIndex(project, file, app, out)) return [];
    const isBean = isDecorated(declaration) && !declaration.abstract;
    const exportName = exportNameOf(type);
    const chain = file.summary.bootstraps ? undefined : chains.from(file);
    if (exportName !== undefined && !chain) return [{ id, module: file, name: exportName }];
    if (!isBean && !isTaggedError) return [];
    if (chain) {
      faults.push(importsEntryFile(chain));
    } else if (
      isTaggedError ||
      annotations.some((use) => !use.name.startsWith('?') || TSYRINGE_DECORATORS.test(use.name))
    ) {
      const description = `${name} is not exported, so an index cannot import it.`;
      faults.push(new DubbeanError('NOT_EXPORTED', description, { location, fix: `write 'export class ${name}'.` }));
    } else {
      log.warn(`${formatLocation(location)}: ${name} is not exported, so it is left out. Export it if it is a bean.`);
    }
    return [];
  });
  if (faults.length > 0) throw new AggregateError(faults, faults.map(({ message }) => message).join('\n\n'));
  return classes;
}
