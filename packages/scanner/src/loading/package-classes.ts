import { isDeclarationFile } from '../file-system';
import { NameLookup, exportedNames } from '../linking/names';
import type { DeclaredType, Project } from '../linking/project';

export interface PackageExport {
  readonly specifier: string;
  readonly name: string;
  readonly importer: string;
}

/** How the application can import a class that it knows from a package's .d.ts files. */
export function packageExportOf(project: Project, type: DeclaredType): PackageExport | undefined {
  const root = project.disk.rootOf(type.file.path);
  // The application's own imports come first, since it can't always resolve those of its dependencies.
  const imports = [...project.packageImports].sort(
    ([, a], [, b]) => Number(isDeclarationFile(a)) - Number(isDeclarationFile(b)),
  );
  for (const [specifier, importer] of imports) {
    const entry = project.file(project.modules.resolve(specifier, importer)!);
    if (project.disk.rootOf(entry.path) !== root) continue;
    const name = [type.syntax.name, ...exportedNames(project, entry)].find(
      (candidate) => new NameLookup(project, 'value').exportedBy(entry, [candidate]) === type,
    );
    if (name !== undefined) return { specifier, name, importer };
  }
  return undefined;
}
