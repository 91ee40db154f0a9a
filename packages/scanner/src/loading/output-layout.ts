import { readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { TsConfigJsonResolved } from 'get-tsconfig';
import { ancestors, isInside, isTypeScript, remembering, type FileSystem } from '../file-system';

interface Output {
  readonly sourceRoot: string;
  readonly outDir: string;
}

export interface SourceMapData {
  readonly sources?: readonly string[];
  readonly sourceRoot?: string;
}

const compiledName = (source: string): string => source.replace(/\.([cm]?)tsx?$/, '.$1js');

export function sourceMapOf(compiled: string): SourceMapData | undefined {
  try {
    const reference = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(readFileSync(compiled, 'utf8'))?.[1];
    const inline = reference?.match(/^data:.*base64,(.*)/)?.[1];
    const file = resolve(dirname(compiled), decodeURIComponent(inline || !reference ? `${compiled}.map` : reference));
    return JSON.parse((inline ? Buffer.from(inline, 'base64') : readFileSync(file)).toString()) as SourceMapData;
  } catch {
    return undefined; // Most builds have no source maps, and there are other ways to the source.
  }
}

/** Which source a running file was compiled from, and the other way round. */
export class OutputLayout {
  readonly #disk: FileSystem;
  readonly #learnt: Output[] = [];

  /** The guesses at where each tsconfig file of a folder has its sources. Without `rootDir`, tsc infers that. */
  readonly #configured = remembering((folder): Output[] =>
    (this.#disk.isFile(join(folder, 'tsconfig.json')) || this.#disk.manifestIn(folder) ? readdirSync(folder) : [])
      .filter((name) => /^tsconfig(\..+)?\.json$/.test(name))
      .flatMap((name) => {
        const {
          compilerOptions: { outDir, rootDir } = {},
          include = [],
          files = [],
        } = this.#tsconfig(join(folder, name));
        if (outDir === undefined) return [];
        const included = [...include.map((glob) => glob.replace(/[^/]*\*.*/, '')), ...files.map(dirname)];
        const roots = rootDir === undefined ? ['.', ...included, 'src', '..'] : [rootDir];
        return roots.map((root) => ({ sourceRoot: resolve(folder, root), outDir: resolve(folder, outDir) }));
      }),
  );

  /** Undefined when the source isn't there. */
  readonly sourceOf = remembering((running): string | undefined => {
    if (isTypeScript(running)) return this.#disk.isFile(running) ? this.#disk.realPath(running) : undefined;
    if (!/\.[cm]?js$/.test(running) || !this.#disk.isFile(running)) return undefined;
    for (const candidate of this.#candidates(running)) {
      const stem = candidate.replace(/\.[cm]?js$/, '');
      const names = isTypeScript(candidate)
        ? [candidate]
        : [candidate.replace(/js$/, 'ts'), `${stem}.ts`, `${stem}.tsx`];
      const source = names.find((name) => this.#disk.isFile(name));
      if (source) return this.#learn(this.#disk.realPath(source), running);
    }
    return undefined;
  });

  constructor(disk: FileSystem) {
    this.#disk = disk;
  }

  /** The files that a source may have been compiled to, likeliest first. */
  *outputsOf(source: string): Generator<string> {
    const at = ({ sourceRoot, outDir }: Output): string[] => {
      if (!isInside(sourceRoot, source)) return [];
      const output = compiledName(outDir + source.slice(sourceRoot.length));
      return [output, output.replace(/js$/, 'mjs'), output.replace(/js$/, 'cjs')];
    };
    yield* this.#learnt.flatMap(at);
    for (const folder of ancestors(dirname(source))) yield* this.#configured(folder).flatMap(at);
    yield compiledName(source);
  }

  #tsconfig(path: string): TsConfigJsonResolved {
    try {
      return this.#disk.tsconfigAt(path).config;
    } catch {
      return {}; // It may extend a development dependency that isn't installed. The usual layouts are still tried.
    }
  }

  *#candidates(running: string): Generator<string> {
    const at = ({ sourceRoot, outDir }: Output): string[] =>
      isInside(outDir, running) ? [join(sourceRoot, relative(outDir, running))] : [];
    yield running;
    yield* this.#learnt.flatMap(at);
    if (running.includes(`${sep}node_modules${sep}`)) return;
    for (const folder of ancestors(dirname(running))) yield* this.#configured(folder).flatMap(at);
    const { sources = [], sourceRoot = '' } = sourceMapOf(running) ?? {};
    if (sources.length === 1) yield resolve(dirname(running), sourceRoot, String(sources[0]));
    // Tools such as swc take the folders from their command line.
    const root = this.#disk.packageOf(dirname(running))?.root;
    for (const outDir of ancestors(dirname(running))) {
      if (root === undefined || !isInside(root, outDir)) break;
      yield* [join(root, 'src'), root].flatMap((guess) => at({ sourceRoot: guess, outDir }));
    }
  }

  #learn(source: string, running: string): string {
    let [sourceRoot, outDir] = [dirname(source), dirname(running)];
    while (basename(sourceRoot) === basename(outDir) && dirname(outDir) !== outDir) {
      [sourceRoot, outDir] = [dirname(sourceRoot), dirname(outDir)];
    }
    if (!this.#learnt.some((known) => known.sourceRoot === sourceRoot && known.outDir === outDir)) {
      this.#learnt.push({ sourceRoot, outDir });
    }
    return source;
  }
}
