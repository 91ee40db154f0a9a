// Installs the workspace if the lockfile changed, then builds. It needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PNPM = 'pnpm@10.34.10'; // pnpm 11 does not run on Node 20
const root = join(import.meta.dirname, '..');
const stamp = join(root, 'node_modules', '.dubbean-lock');
const lock = createHash('sha256')
  .update(readFileSync(join(root, 'pnpm-lock.yaml')))
  .digest('hex');

// Progress goes to standard error, since `npm pack` prints the tarball's name on standard output.
function run(command, args, shell = false) {
  const { status } = spawnSync(command, args, { cwd: root, shell, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

// When dubbean is installed from a git URL, the user's package manager has already installed the build tools.
const installedByUser =
  process.env.npm_lifecycle_event === 'prepare' && existsSync(join(root, 'node_modules', 'esbuild'));

if (!installedByUser && !(existsSync(stamp) && readFileSync(stamp, 'utf8') === lock)) {
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--loglevel=error', '--config.confirm-modules-purge=false'];
  run('npx', ['-y', PNPM, 'install', ...flags], process.platform === 'win32');
  writeFileSync(stamp, lock);
}
run(process.execPath, [join(root, 'scripts', 'build.mjs')]);
