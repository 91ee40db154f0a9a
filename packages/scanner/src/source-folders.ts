import { readdirSync, type Dirent } from 'node:fs';
import { posix, resolve, sep } from 'node:path';
import { DubbeanError, globBase, isGlob, messageOf, pathMatcher } from '@dubbean/types';
import { SOURCE_EXTENSION, isDeclarationFile, isTypeScript, relativePath, type FileSystem } from './file-system';

const SKIPPED_FOLDER = /^(\..*|node_modules|tests?|__tests__|__mocks__)$/;
const SKIPPED_FILE = /^\.|[.-](test|spec)(-d)?\.[cm]?tsx?$/;

function list(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (cause) {
    throw new DubbeanError('UNREADABLE_SOURCE', `${folder} cannot be listed: ${messageOf(cause)}`, {
      fix: 'make the folder readable, or move it out of the scanned folders.',
      cause,
    });
  }
}

/** The TypeScript files below a folder, each as it is named there and by its real path. */
function* walk(disk: FileSystem, shown: string, real: string, entered: Set<string>): Generator<[string, string]> {
  if (entered.has(real)) return; // Links may form a circle.
  entered.add(real);
  const entries = list(real);
  const names = new Set(entries.map(({ name }) => name));
  for (const entry of entries) {
    const { name } = entry;
    let path = real + sep + name;
    const linked = entry.isSymbolicLink();
    const isFolder = linked ? disk.isFolder(path) : entry.isDirectory();
    if (!isFolder && !(linked ? disk.isFile(path) : entry.isFile())) continue;
    if (linked) path = disk.realPath(path);
    if (isFolder) {
      if (!SKIPPED_FOLDER.test(name)) yield* walk(disk, `${shown}/${name}`, path, entered);
    } else if (isTypeScript(name) && !SKIPPED_FILE.test(name)) {
      // Declarations beside JavaScript are the compiler's output, and would repeat the types of their sources.
      const stem = name.replace(SOURCE_EXTENSION, '');
      const compiled = isDeclarationFile(name) && ['js', 'mjs', 'cjs', 'ts'].some((end) => names.has(`${stem}.${end}`));
      disk.listed.add(path);
      if (!compiled) yield [`${shown}/${name}`, path];
    }
  }
}

/** The real paths of the files that a folder, a file or a glob stands for, in a stable order. */
export function sourcesIn(disk: FileSystem, written: string, folder: string): string[] {
  const pattern = posix.normalize(written.replaceAll('\\', '/'));
  const base = isGlob(pattern) ? globBase(pattern) : pattern;
  const top = resolve(folder, base);
  if (disk.isFile(top)) return isTypeScript(top) ? [disk.realPath(top)] : [];
  if (!disk.isFolder(top)) return [];
  const files = [...walk(disk, '', disk.realPath(top), new Set())];
  const matches = pathMatcher(isGlob(pattern) ? relativePath(top, resolve(folder, pattern)) : '.');
  return files.filter(([shown]) => matches(shown.slice(1))).map(([, path]) => path);
}
