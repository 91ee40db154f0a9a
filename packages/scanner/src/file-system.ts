import { readFileSync, realpathSync, statSync, type Stats } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { DubbeanError, messageOf } from '@dubbean/types';
import type { TsConfigResult } from 'get-tsconfig';

export interface Manifest {
  readonly name?: string;
  readonly type?: string;
  readonly main?: string;
  readonly types?: string;
  readonly typings?: string;
  readonly exports?: unknown;
  readonly imports?: unknown;
  readonly dependencies?: object;
  readonly optionalDependencies?: object;
  readonly peerDependencies?: object;
  readonly dubbean?: unknown;
}

export interface Package {
  readonly root: string;
  readonly manifest: Manifest;
}

export const SOURCE_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;
export const isDeclarationFile = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);
export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);
export const isInside = (folder: string, path: string): boolean => path.startsWith(folder + sep);

export function relativePath(from: string, to: string): string {
  return (isInside(from, to) ? to.slice(from.length + 1) : relative(from, to)).replaceAll(sep, '/');
}

export function* ancestors(folder: string): Generator<string> {
  for (let current = folder; ; current = dirname(current)) {
    yield current;
    if (dirname(current) === current) return;
  }
}

export function remembering<T>(compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined && !results.has(key)) results.set(key, (result = compute(key)));
    return result as T;
  };
}

function stat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined; // A part of the path is a file, or may not be entered.
  }
}

/** Loaded late, since an application with only relative imports, run from its sources, never needs it. */
export function tsconfigTools(): typeof import('get-tsconfig') {
  return createRequire(import.meta.url)('get-tsconfig') as typeof import('get-tsconfig');
}

function unreadable(file: string, cause: unknown): DubbeanError {
  return new DubbeanError('UNREADABLE_SOURCE', `${file} cannot be read: ${messageOf(cause)}`, {
    fix: 'correct the file.',
    cause,
  });
}

/** What one scan has learnt about the disk. Nothing is looked up twice. */
export class FileSystem {
  readonly #stat = remembering(stat);
  /** Real paths of files that a folder's listing has shown, which spares asking about each. */
  readonly listed = new Set<string>();
  readonly realPath = remembering((path) => (this.listed.has(path) ? path : realpathSync.native(path)));

  readonly manifestIn = remembering((folder): Manifest | undefined => {
    const file = join(folder, 'package.json');
    if (!this.isFile(file)) return undefined;
    try {
      return { ...(JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as object) };
    } catch (error) {
      throw unreadable(file, error);
    }
  });

  /** The package that a folder belongs to. A package.json that only sets `type` doesn't make one. */
  readonly packageOf = remembering((folder): Package | undefined => {
    const manifest = this.manifestIn(folder);
    const outer = (): Package | undefined => (dirname(folder) === folder ? undefined : this.packageOf(dirname(folder)));
    if (!manifest) return outer();
    const onlySetsType = Object.keys(manifest).every((key) => key === 'type' || key === 'sideEffects');
    return (onlySetsType && outer()) || { root: folder, manifest };
  });

  readonly tsconfigAt = remembering((path): TsConfigResult => {
    try {
      return { path, config: tsconfigTools().parseTsconfig(path) };
    } catch (error) {
      throw unreadable(path, error);
    }
  });

  isFile(path: string): boolean {
    return this.listed.has(path) || (this.#stat(path)?.isFile() ?? false);
  }

  isFolder(path: string): boolean {
    return this.#stat(path)?.isDirectory() ?? false;
  }

  /** The folder of a file's package, or its own folder where there is no package.json. */
  rootOf(file: string): string {
    return this.packageOf(dirname(file))?.root ?? dirname(file);
  }

  installed(name: string, from: string): Package | undefined {
    for (const folder of ancestors(from)) {
      const root = join(folder, 'node_modules', name);
      if (this.isFolder(root)) return { root: this.realPath(root), manifest: this.manifestIn(root) ?? {} };
    }
    return undefined;
  }

  /** Whether Node loads this file as an ES module. */
  isModule(file: string): boolean {
    if (/\.[cm][jt]s$/.test(file)) return /\.m[jt]s$/.test(file);
    for (const folder of ancestors(dirname(file))) {
      const manifest = this.manifestIn(folder);
      if (manifest) return manifest.type === 'module';
    }
    return false;
  }
}
