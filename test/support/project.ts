// Temporary applications, built and run as users do it.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..');
export const DUBBEAN_BIN = join(ROOT, 'dist', 'bin.js');
export const TSC = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');

export interface Toolchain {
  tool: 'tsc' | 'tsx' | 'swc';
  decorators: 'legacy' | 'standard';
  module: 'esm' | 'cjs';
}

export interface ProjectOptions extends Partial<Toolchain> {
  compilerOptions?: Record<string, unknown>;
  /** Further fields of package.json. */
  manifest?: Record<string, unknown>;
}

export interface Outcome {
  code: number | string;
  stdout: string;
  stderr: string;
  /** The lines of standard output. */
  lines: string[];
}

export const TOOLCHAINS: Toolchain[] = (['tsc', 'tsx', 'swc'] as const).flatMap((tool) =>
  (['legacy', 'standard'] as const).flatMap((decorators) =>
    (['esm', 'cjs'] as const).map((module) => ({ tool, decorators, module })),
  ),
);

/** Runs a command to its end, and never rejects. */
export function execute(command: string, args: string[], cwd: string, env: NodeJS.ProcessEnv = {}): Promise<Outcome> {
  const options = { cwd, env: { ...process.env, NO_COLOR: '1', ...env }, timeout: 580_000, maxBuffer: 1 << 28 };
  return new Promise((resolve) => {
    execFile(command, args, options, (error, stdout, stderr) => {
      const code = error ? (error.signal ?? error.code ?? 1) : 0;
      resolve({ code, stdout, stderr, lines: stdout.split('\n').filter(Boolean) });
    }).stdin?.end();
  });
}

export function succeeded(outcome: Outcome): Outcome {
  if (outcome.code !== 0) throw new Error(`Exit code ${outcome.code}\n${outcome.stdout}\n${outcome.stderr}`);
  return outcome;
}

/** Sources are under src/, and relative imports end in `.js`. The default is tsc, legacy decorators and ESM. */
export class Project implements Disposable {
  readonly root: string;
  readonly toolchain: Toolchain;
  /** Gives the project a scan cache of its own. */
  readonly env: NodeJS.ProcessEnv;
  readonly #compilerOptions: Record<string, unknown>;

  constructor(files: Record<string, string>, options: ProjectOptions = {}) {
    const { tool = 'tsc', decorators = 'legacy', module = 'esm' } = options;
    const parent = join(ROOT, 'test', '.tmp');
    mkdirSync(parent, { recursive: true });
    this.root = mkdtempSync(join(parent, 'project-'));
    this.toolchain = { tool, decorators, module };
    this.env = { DUBBEAN_CACHE_DIR: this.path('.cache') };
    this.#compilerOptions = {
      target: 'es2022',
      lib: ['es2023', 'esnext.disposable', 'esnext.decorators'],
      module: 'nodenext',
      rootDir: 'src',
      outDir: 'dist',
      strict: true,
      skipLibCheck: true,
      types: ['node'],
      experimentalDecorators: decorators === 'legacy',
      ...options.compilerOptions,
    };
    const manifest = { name: 'application', type: module === 'esm' ? 'module' : 'commonjs', ...options.manifest };
    this.write({
      'package.json': JSON.stringify(manifest),
      'tsconfig.json': JSON.stringify({ compilerOptions: this.#compilerOptions, include: ['src'] }),
      ...files,
    });
  }

  path(...parts: string[]): string {
    return join(this.root, ...parts);
  }

  write(files: Record<string, string | Uint8Array>): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  remove(name: string): void {
    rmSync(this.path(name), { recursive: true, force: true });
  }

  /** Compiles src/ to dist/, unless the tool is tsx. With `check`, tsc also checks the types. */
  async build({ check = false } = {}): Promise<this> {
    const { tool } = this.toolchain;
    if (tool === 'swc') await this.#compileWithSwc();
    const flags = [...(tool === 'tsc' ? [] : ['--noEmit']), ...(check ? [] : ['--noCheck'])];
    if (tool === 'tsc' || check) succeeded(await this.node([TSC, '-p', '.', ...flags]));
    return this;
  }

  /** Node's arguments for running a source file, or what it was compiled to. */
  nodeArguments(entry = 'src/main.ts'): string[] {
    if (this.toolchain.tool === 'tsx') return ['--import', 'tsx', entry];
    return [entry.replace(/^src\//, 'dist/').replace(/ts$/, 'js')];
  }

  run(entry?: string, { args = [], env = {} }: { args?: string[]; env?: NodeJS.ProcessEnv } = {}): Promise<Outcome> {
    return this.node([...this.nodeArguments(entry), ...args], env);
  }

  /** Runs the `dubbean` command. */
  dubbean(...args: string[]): Promise<Outcome> {
    return this.node([DUBBEAN_BIN, ...args]);
  }

  node(args: string[], env: NodeJS.ProcessEnv = {}): Promise<Outcome> {
    return execute(process.execPath, args, this.root, { ...this.env, ...env });
  }

  [Symbol.dispose](): void {
    this.remove('.');
  }

  async #compileWithSwc(): Promise<void> {
    const { transform } = await import('@swc/core');
    const legacy = this.toolchain.decorators === 'legacy';
    const { useDefineForClassFields = true, emitDecoratorMetadata = false } = this.#compilerOptions;
    for (const name of readdirSync(this.path('src'), { recursive: true, encoding: 'utf8' })) {
      if (!name.endsWith('.ts') || name.endsWith('.d.ts')) continue;
      const { code } = await transform(this.read(`src/${name}`), {
        swcrc: false,
        module: { type: this.toolchain.module === 'esm' ? 'es6' : 'commonjs' },
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: {
            useDefineForClassFields: Boolean(useDefineForClassFields),
            ...(legacy
              ? { legacyDecorator: true, decoratorMetadata: Boolean(emitDecoratorMetadata) }
              : { decoratorVersion: '2022-03' }),
          },
        },
      });
      this.write({ [`dist/${name.replace(/ts$/, 'js')}`]: code });
    }
  }
}
