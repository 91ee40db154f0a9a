// `npm run bench [-- group… --quick --write]` installs the peers, and measures in a loopback-only network namespace:
// dubbo-js listens on every interface, and Java Dubbo swaps 127.0.0.1 for the machine's own address.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { loopbackOnly } from '../scripts/loopback.mjs';

const root = join(import.meta.dirname, '..');

function run([command, ...args], cwd = root) {
  const { status } = spawnSync(command, args, { cwd, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

const namespace = loopbackOnly();
if (!namespace) {
  console.error('The benchmarks need Linux with `unshare` and `ip`, to keep their servers on loopback.');
  process.exit(1);
}
const install = ['install', '--frozen-lockfile', '--ignore-workspace', '--ignore-scripts', '--loglevel=error'];
run(['npx', '-y', 'pnpm@10.34.10', ...install], join(root, 'bench', 'peers'));
run([process.execPath, 'test/downloads/maven.mjs']);
run([process.execPath, 'node_modules/typescript/bin/tsc', '-p', 'bench/app']);
run([...namespace, process.execPath, 'bench/main.mjs', ...process.argv.slice(2)]);
