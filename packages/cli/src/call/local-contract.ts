import { existsSync, readdirSync, readFileSync, type Dirent } from 'node:fs';
import { join, resolve } from 'node:path';
import { readTypeSource } from '@dubbean/dubbean';
import { DubbeanError, resolveContract, type Contract } from '@dubbean/types';
import { UsageError } from '../command';
import type { Terminal } from '../terminal';

function sourcesIn(folder: string): string[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    return []; // Such as a database's volume, which holds no contract.
  }
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return /^(?:\.|node_modules$)/.test(entry.name) ? [] : sourcesIn(path);
    return entry.isFile() && /(?<!\.d)\.[cm]?ts$/.test(entry.name) ? [path] : [];
  });
}

/** The sources of the project in the working directory that may declare this Java name. */
function taggedFiles(javaName: string): string[] {
  const files = existsSync('package.json') ? sourcesIn('.').toSorted() : [];
  return files.filter((file) => readFileSync(file, 'utf8').includes(javaName));
}

/** Reads the interface from `file`, or from whichever file of the project tags it. None of that code is run. */
export async function localContract(
  name: string,
  file: string | undefined,
  terminal: Terminal,
): Promise<Contract | undefined> {
  if (file !== undefined && !existsSync(file)) throw new UsageError(`There is no file ${file}.`);
  for (const candidate of file === undefined ? taggedFiles(name) : [file]) {
    const { types, declarations } = await readTypeSource(resolve(candidate), terminal);
    const known = [...declarations, ...types.declarations()];
    const found = known.find(({ javaName }) => javaName === name) ?? known.find((type) => type.name === name);
    if (found) return resolveContract({ kind: 'named', id: found.id }, types, { loadErrors: false });
  }
  if (file === undefined) return undefined;
  throw new DubbeanError('NO_SUCH_CONTRACT', `${file} neither declares nor exports ${name}.`, {
    fix: "give the interface's TypeScript name, or the name in its @java tag.",
  });
}
