import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { PathsMatcher } from 'get-tsconfig';
import { ancestors, isTypeScript, remembering, tsconfigTools, type FileSystem, type Package } from '../file-system';
import { entryPaths, mappedTargets, splitSpecifier } from './package-exports';

/** The same for every importer, so that the ESM and the CommonJS users of a package get the same types. */
const CONDITIONS = ['types', 'node', 'import', 'require', 'default'];

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier);

/** Finds the TypeScript file behind an import, accepting what any `moduleResolution` setting would. */
export class ModuleResolver {
  readonly #disk: FileSystem;
  readonly #resolveIn = remembering((folder) => remembering((specifier) => this.#find(specifier, folder)));

  readonly tsconfigFor = remembering((folder): string | undefined => {
    if (/[\\/]node_modules([\\/]|$)/.test(folder)) return undefined;
    return [...ancestors(folder)].map((outer) => join(outer, 'tsconfig.json')).find((file) => this.#disk.isFile(file));
  });

  readonly #pathsFor = remembering((folder): PathsMatcher[] => {
    const tsconfig = this.tsconfigFor(folder);
    return tsconfig ? this.#pathsOf(tsconfig) : [];
  });

  /** With those of the projects it refers to, since a "solution" tsconfig.json has no options of its own. */
  readonly #pathsOf = remembering((path): PathsMatcher[] => {
    const own = this.#disk.tsconfigAt(path);
    const referenced = (own.config.references ?? [])
      .map((reference) => resolve(dirname(path), reference.path))
      .filter((file) => dirname(file) === dirname(path) && this.#disk.isFile(file))
      .map(this.#disk.tsconfigAt);
    return [own, ...referenced].flatMap((tsconfig) => tsconfigTools().createPathsMatcher(tsconfig) ?? []);
  });

  constructor(disk: FileSystem) {
    this.#disk = disk;
  }

  resolve(specifier: string, importer: string): string | undefined {
    return this.#resolveIn(dirname(importer))(specifier);
  }

  #find(specifier: string, folder: string): string | undefined {
    if (isRelative(specifier)) return this.#first([resolve(folder, specifier)]);
    if (specifier.startsWith('node:')) return undefined;
    const mapped = this.#first(this.#pathsFor(folder).flatMap((match) => match(specifier)));
    if (mapped || isBuiltin(specifier)) return mapped;
    const own = this.#disk.packageOf(folder);
    if (specifier.startsWith('#')) {
      const targets = mappedTargets(own?.manifest.imports, specifier, CONDITIONS);
      return own && this.#first(targets.map((target) => join(own.root, target)));
    }
    const { name, subpath } = splitSpecifier(specifier);
    const inPackage = (found: Package | undefined): string | undefined =>
      found && this.#first(entryPaths(found, subpath, CONDITIONS));
    return (
      inPackage(this.#disk.installed(name, folder)) ??
      inPackage(this.#disk.installed(`@types/${name.replace(/^@(.*)\//, '$1__')}`, folder)) ??
      inPackage(own?.manifest.name === name ? own : undefined)
    );
  }

  #first(paths: readonly string[]): string | undefined {
    for (const path of paths) {
      const [, stem = path, flavour = ''] = /^(.*)\.([cm]?)jsx?$/.exec(path) ?? [];
      const at = (base: string): string | undefined =>
        [`${base}.${flavour}ts`, `${base}.tsx`, `${base}.d.${flavour}ts`].find((name) => this.#disk.isFile(name));
      const file = isTypeScript(path) && this.#disk.isFile(path) ? path : (at(stem) ?? at(join(path, 'index')));
      if (file) return this.#disk.realPath(file);
    }
    return undefined;
  }
}
