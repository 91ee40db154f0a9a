import { spawnSync } from 'node:child_process';

const ENTER = [
  'unshare',
  process.getuid?.() === 0 ? '-nu' : '-rnu',
  'sh',
  '-c',
  'ip link set lo up && hostname localhost && exec "$@"',
  'sh',
];

/** What to put before a command to run it in a network namespace that has only loopback, if this system has them. */
export function loopbackOnly() {
  return spawnSync(ENTER[0], [...ENTER.slice(1), 'true']).status === 0 ? ENTER : undefined;
}
