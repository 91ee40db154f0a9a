import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { ROOT, execute, succeeded } from '../support/project';

export const NPM_INSTALL = ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline'] as const;
export const PNPM = ['npx', '-y', 'pnpm@10.34.10'] as const;

/** What `npm test` and vitest add to the environment is not what a user's shell has. */
const USER_ENV = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) =>
      /^(npm_(package|lifecycle|command|execpath|config_(local_prefix|loglevel))|VITEST|NODE_(ENV|PATH)|GIT_)/.test(
        name,
      ),
    )
    .map((name) => [name, undefined]),
);

export async function run(cwd: string, command: string, ...args: string[]) {
  return succeeded(await execute(command, args, cwd, USER_ENV));
}

/** Gives new folders outside the checkout, which are removed after the file's tests. */
export function scratchFolders(): (name: string) => string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'dubbean-install-')));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return (name) => {
    mkdirSync(join(root, name), { recursive: true });
    return join(root, name);
  };
}

/** What a clone would hold. Packing the checkout itself would rebuild dist/ under other tests. */
export function copySources(target: string): string {
  const ignored = /(^|[\\/])(node_modules|dist|target|\.git|\.tmp)$/;
  for (const name of [
    'package.json',
    'tsconfig.json',
    'pnpm-lock.yaml',
    'pnpm-workspace.yaml',
    '.gitignore',
    'LICENSE',
    'README.md',
    'packages',
    'scripts',
    'examples',
    'test/package.json',
    'bench/package.json',
  ]) {
    if (!existsSync(join(ROOT, name))) continue;
    cpSync(join(ROOT, name), join(target, name), { recursive: true, filter: (path) => !ignored.test(path) });
  }
  return target;
}

export async function pack(folder: string): Promise<string> {
  return join(folder, (await run(folder, 'npm', 'pack', '--silent')).lines.at(-1)!);
}

/** The demo's application in a folder of its own. */
export function writeDemo(folder: string, dubbean: string): string {
  cpSync(join(ROOT, 'examples', 'greeting'), folder, { recursive: true });
  const manifest = {
    private: true,
    type: 'module',
    dependencies: { dubbean },
    devDependencies: { tsx: '^4', '@types/node': '^20' },
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  return folder;
}

export async function expectDemoAndCommandToRun(folder: string): Promise<void> {
  expect((await run(folder, process.execPath, 'run.mjs')).lines).toContain('Hello, world');
  const command = join(folder, 'node_modules', '.bin', 'dubbean');
  writeFileSync(
    join(folder, 'provider', 'app.ts'),
    "import { EnableDubbo } from 'dubbean';\n@EnableDubbo() export class App {}\n",
  );
  expect((await run(folder, command, 'index', 'provider/app.ts', '--out', 'index.ts')).stdout).toContain(
    'Wrote index.ts',
  );
}
