import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DubbeanError, messageOf } from '@dubbean/types';
import { HEADER } from './module';

function isGenerated(path: string): boolean {
  return readFileSync(path, 'utf8')
    .replace(/^\uFEFF/, '')
    .startsWith(HEADER);
}

/** The files that the last run wrote, as its index lists them. Another folder of contracts may lie inside this one. */
function earlierFiles(folder: string): string[] {
  const index = join(folder, 'index.ts');
  if (!existsSync(index)) return [];
  const paths = [...readFileSync(index, 'utf8').matchAll(/ from ['"]\.\/([^.'"\\]+)\.js['"]/g)];
  return paths.map(([, path]) => `${path}.ts`).filter((path) => existsSync(join(folder, path)));
}

/** Writes the files and removes those that the last run wrote and this one doesn't. It touches no other file. */
export function writeOutput(folder: string, files: ReadonlyMap<string, string>): void {
  try {
    const foreign = [...files.keys()]
      .map((path) => join(folder, path))
      .find((path) => existsSync(path) && !isGenerated(path));
    if (foreign) throw new Error(`${foreign} is in the way, and was not generated`);
    const stale = earlierFiles(folder).filter((path) => !files.has(path));
    for (const path of stale) if (isGenerated(join(folder, path))) rmSync(join(folder, path));
    for (const [path, text] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
  } catch (cause) {
    throw new DubbeanError('CANNOT_WRITE', `The contracts can't be written to ${folder}: ${messageOf(cause)}.`, {
      fix: 'give --out a folder of its own that you may write to.',
      cause,
    });
  }
}
