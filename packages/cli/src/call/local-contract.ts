import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { readTypeSource } from '@dubbean/dubbean';
import { DubbeanError, resolveContract, type Contract } from '@dubbean/types';
import { globSync } from 'tinyglobby';
import { UsageError } from '../command';
import type { Terminal } from '../terminal';

/** The sources of the project in the working directory that may declare this Java name. */
function taggedFiles(javaName: string): string[] {
  if (!existsSync('package.json')) return [];
  const ignore = ['**/node_modules/**', '**/*.d.{ts,mts,cts}'];
  const files = globSync('**/*.{ts,mts,cts}', { ignore, followSymbolicLinks: false }).toSorted();
  return files.filter((file) => readFileSync(file, 'utf8').includes(`@java ${javaName}`));
}

/** Reads the interface from `file`, or from whichever file of the project tags it. None of that code is run. */
export async function localContract(name: string, file: string | undefined, terminal: Terminal): Promise<Contract | undefined> {
  if (file !== undefined && !existsSync(file)) throw new UsageError(`There is no file ${file}.`);
  for (const candidate of file === undefined ? taggedFiles(name) : [file]) {
    const { types, declarations } = await readTypeSource(resolve(candidate), terminal);
    const known = [...declarations, ...types.declarations()];
    const found = known.find(({ javaName }) => javaName === name) ?? known.find((type) => type.name === name);
    if (found) return resolveContract({ kind: 'named', id: found.id }, types, { loadErrors: false });
  }
  if (file === undefined) return undefined;
  throw new DubbeanError('NO_SUCH_TYPE', `${file} neither declares nor exports ${name}.`, {
    fix: "give the interface's TypeScript name, or the name in its @java tag.",
  });
}
