import { basename, dirname, join, posix, resolve } from 'node:path';
import { DubbeanError, isDecorated, type IndexData, type TypeDeclaration } from '@dubbean/types';
import { ancestors, isDeclarationFile, relativePath, type FileSystem, type Package } from '../file-system';
import { mappedTargets } from '../linking/package-exports';
import { reachableDeclarations } from '../linking/reach';
import type { ScanLog } from '../scan-cache';
import { SourceTypes } from '../source-types';
import { indexFileOf, startersOf } from '../starters';
import { classesOf, type IndexedClass } from './index-classes';
import { IndexScope } from './index-scope';
import { indexText, type IndexModule } from './index-text';
import { scans } from './scan-requests';

export interface IndexOptions {
  /** The file that declares the application's class. */
  readonly entry: string;
  readonly out: string;
  /** Further scan paths, relative to the working directory. */
  readonly include: readonly string[];
  readonly log: ScanLog;
}

export interface BuiltIndex {
  readonly text: string;
  readonly files: number;
  readonly classes: number;
  readonly starters: readonly string[];
}

/** The output need not exist yet, nor its folder. */
function realOutput(disk: FileSystem, out: string): string {
  const existing = [...ancestors(dirname(resolve(out)))].find((folder) => disk.isFolder(folder))!;
  return join(disk.realPath(existing), relativePath(existing, resolve(out)));
}

function specifierOf(path: string, out: string): string {
  const relative = relativePath(dirname(out), path).replace(/\.([cm]?)tsx?$/, '.$1js');
  return relative.startsWith('../') ? relative : `./${relative}`;
}

/** By the package's name where its `exports` allow that. Otherwise only a path gets there. */
function indexSpecifier(name: string, installed: Package, out: string): string {
  const file = indexFileOf(installed)!;
  const { exports } = installed.manifest;
  const inside = relativePath(installed.root, file);
  if (exports === undefined) return `${name}/${inside}`;
  const subpaths = [...Object.keys(Object(exports) as object), '.', `./${inside}`, `./${basename(inside, '.js')}`];
  const exported = subpaths.find((subpath) =>
    mappedTargets(exports, subpath, ['node', 'import', 'require', 'default']).includes(`./${inside}`),
  );
  return exported === undefined ? specifierOf(file, out) : posix.join(name, exported);
}

function applicationIn(declarations: readonly TypeDeclaration[], entry: string): TypeDeclaration {
  const decorated = declarations.filter(isDecorated);
  const app =
    decorated.find(({ annotations }) => annotations!.some(scans)) ??
    decorated.find(({ annotations }) => annotations!.some(({ name }) => name === 'Configuration')) ??
    decorated[0];
  if (app) return app;
  throw new DubbeanError('NO_APPLICATION', `${entry} declares no decorated class.`, {
    fix: 'name the file that declares the class which is passed to bootstrap(), such as the one with @EnableDubbo().',
  });
}

function conditionalPackages(declarations: Iterable<TypeDeclaration>): Set<string> {
  const annotations = [...declarations]
    .flatMap((type) => [type, ...(type.methods ?? []), ...(type.fields ?? [])])
    .flatMap((declared) => declared.annotations ?? []);
  const names = annotations.filter(({ name }) => name === 'ConditionalOnPackage').flatMap(({ args }) => args.flat());
  return new Set(names.filter((name) => typeof name === 'string'));
}

/** They repeat the constructor's parameters, and only matter in a class that travels or is bound to properties. */
function withoutParameterProperties(declaration: TypeDeclaration): TypeDeclaration {
  const { annotations = [], constructorParameters = [], javaName } = declaration;
  const names = annotations.map(({ name }) => name);
  if (javaName || !names.includes('Component') || names.some((name) => /^\?|ConfigurationProperties/.test(name)))
    return declaration;
  const fields = declaration.fields?.filter(
    (field) => field.annotations || !constructorParameters.some(({ name }) => name === field.name),
  );
  return { ...declaration, fields: fields?.length ? fields : undefined };
}

function modulesOf(classes: readonly IndexedClass[], out: string, pathOf: (file: string) => string): IndexModule[] {
  const names = new Map<IndexedClass['module'], string[]>();
  for (const { module, name } of classes) names.set(module, [...(names.get(module) ?? []), name]);
  return [...names].map(([module, exported]) =>
    typeof module === 'string'
      ? { key: module, specifier: module }
      : {
          key: pathOf(module.path),
          specifier: specifierOf(module.path, out),
          eager: module.summary.awaits && exported,
        },
  );
}

/** Reads the sources and gives the text of their index. No application code runs. */
export async function buildIndex({ entry, out: givenOut, include, log }: IndexOptions): Promise<BuiltIndex> {
  const types = new SourceTypes({ log });
  const { project } = types;
  const { disk } = project;
  const out = realOutput(disk, givenOut);
  const app = applicationIn(await types.readFile(entry), entry);
  const appFile = project.file(app.location.file);
  const root = disk.rootOf(appFile.path);
  const manifest = disk.manifestIn(root);
  const base = (manifest?.dubbean !== undefined && manifest.name) || '.';

  const scope = new IndexScope(types, out, log);
  scope.addFile(appFile);
  const scansAreKnown = app.annotations!.some(scans) && !app.annotations!.some(({ name }) => name.startsWith('?'));
  if (!scansAreKnown) await scope.addPath('.', dirname(appFile.path));
  for (const pattern of include) await scope.addPath(pattern, disk.realPath('.'));
  await scope.follow();

  // What a starter's own index holds is not repeated.
  const isOwn = (id: string): boolean => types.indexes.declaration(id)?.ambient ?? !types.indexes.declaration(id);
  const declarations = reachableDeclarations(
    { declaration: (id) => (isOwn(id) ? types.declaration(id) : undefined) },
    scope.roots,
  );
  const [namesakes] = project.namesakes;
  if (namesakes && base !== '.') {
    const [first, second] = namesakes;
    throw new DubbeanError(
      'DUPLICATE_STARTER_TYPE',
      `${first.file.path} and ${second.file.path} both export a type named ${first.syntax.name}.`,
      { fix: "rename one: applications know a starter's types by the package's name and the type's alone." },
    );
  }
  const classes = classesOf(project, declarations, { app: appFile, out, choices: scope.choices, log });

  function pathOf(file: string): string {
    const owner = isDeclarationFile(file) ? disk.packageOf(dirname(file)) : undefined;
    if (owner?.manifest.name && owner.root !== root) return `${owner.manifest.name}/${relativePath(owner.root, file)}`;
    return posix.join(base, relativePath(root, file));
  }
  const relocate = (key: string, value: unknown): unknown => {
    const { file, line } = Object(value) as { file?: unknown; line?: unknown };
    const isLocation = key === 'location' && typeof file === 'string' && resolve(file) === file && line !== undefined;
    return isLocation ? { ...(value as object), file: pathOf(file) } : value;
  };
  const starters = startersOf(disk, root);
  const exported = new Map(classes.map((indexed) => [indexed.id, indexed]));
  const data: IndexData = {
    app: app.id,
    base,
    scanned: [...scope.scanned].map(pathOf),
    files: Object.fromEntries([...scope.files].map(([file, ids]) => [pathOf(file.path), ids])),
    packages: Object.fromEntries(scope.packages),
    starters: [...starters.keys()],
    installed: [...conditionalPackages([...declarations, ...types.indexes.declarations()])].filter((name) =>
      types.hasPackage(app.id, name),
    ),
    declarations: declarations.map((declaration) => {
      const { module, name } = exported.get(declaration.id) ?? {};
      return {
        declaration: JSON.parse(JSON.stringify(withoutParameterProperties(declaration), relocate)) as TypeDeclaration,
        module: typeof module === 'object' ? pathOf(module.path) : module,
        exportedAs: name,
      };
    }),
  };
  const indexes = [...new Map([...starters, ...scope.indexes])].map(([name, installed]) => ({
    key: name,
    specifier: indexSpecifier(name, installed, out),
  }));
  return {
    text: indexText(data, modulesOf(classes, out, pathOf), indexes),
    files: scope.files.size,
    classes: classes.length,
    starters: data.starters,
  };
}
