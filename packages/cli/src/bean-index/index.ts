import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError, type CliCommand } from '../command';
import { counted } from '../wording';

interface Options {
  readonly out: string;
  readonly include?: string[];
  readonly check?: boolean;
}

/** As git or an editor may have changed it. */
function currentText(file: string): string | undefined {
  return existsSync(file)
    ? readFileSync(file, 'utf8')
        .replace(/^\uFEFF/, '')
        .replaceAll('\r\n', '\n')
    : undefined;
}

export const indexCommand: CliCommand<[entry: string], Options> = {
  name: 'index',
  description: 'write the result of the scan as a module, for bundles, starters and images without sources',
  json: true,
  configure(command) {
    command
      .argument('<entry>', 'the file that declares the class which is passed to bootstrap')
      .requiredOption('--out <file>', 'the TypeScript module to write')
      .option(
        '--include <path>',
        'also index this folder, glob or package (may be repeated)',
        (path, earlier?: string[]) => [...(earlier ?? []), path],
      )
      .option('--check', 'write nothing, and fail if the file is missing or stale');
  },
  async run([entry], { out, include = [], check = false }, terminal) {
    if (!/(?<!\.d)\.[cm]?ts$/.test(out)) throw new UsageError(`--out must name a .ts file, not '${out}'.`);
    const before = currentText(out);
    if (before?.trim() && !before.includes('Written by `dubbean index`')) {
      throw new UsageError(`${out} exists and is not an index.`, 'choose another --out, or delete the file.');
    }
    terminal.progress('Reading the sources…');
    const { buildIndex } = await import('@dubbean/scanner');
    const { text, ...summary } = await buildIndex({ entry, out, include, log: terminal });
    const stale = before !== text;
    if (stale && !check) {
      mkdirSync(dirname(out), { recursive: true });
      writeFileSync(out, text);
    }
    const state = !stale ? 'current' : !check ? 'written' : before === undefined ? 'missing' : 'stale';
    const content = `${counted(summary.classes, 'class', 'classes')} from ${counted(summary.files, 'file')}`;
    terminal.result({ out, state, ...summary }, () => {
      if (state === 'written') return `Wrote ${out}: ${content}.`;
      return stale ? `${out} is ${state}. Run this command without --check.` : `${out} is up to date: ${content}.`;
    });
    return stale && check ? 1 : 0;
  },
};
