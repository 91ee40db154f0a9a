// Runs the tests on the current build: `node scripts/test.mjs [--full] [vitest filters and flags]`.
//
// Java Dubbo swaps 127.0.0.1 for the machine's own address, so everything is downloaded first and the
// tests then run in a network namespace that has only loopback.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loopbackOnly } from './loopback.mjs';

const root = join(import.meta.dirname, '..');
const args = process.argv.slice(2).filter((arg) => arg !== '--full');
const env = { ...process.env, DUBBEAN_TEST_FULL: process.argv.includes('--full') ? '1' : '0' };
const reports = mkdtempSync(join(tmpdir(), 'dubbean-reports-'));
const totals = { passed: 0, failed: 0, skipped: 0 };

function run([command, ...rest], extraEnv = {}) {
  return spawnSync(command, rest, { cwd: root, env: { ...env, ...extraEnv }, stdio: 'inherit' }).status === 0;
}

function runProject(project, prefix = [], extraEnv = {}) {
  const report = join(reports, `${project}.json`);
  const vitest = [process.execPath, join(root, 'node_modules', 'vitest', 'vitest.mjs'), 'run', '--project', project];
  const flags = ['--passWithNoTests', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  const succeeded = run([...prefix, ...vitest, ...flags, ...args], extraEnv);
  const counts = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : {};
  totals.passed += counts.numPassedTests ?? 0;
  totals.skipped += counts.numPendingTests ?? 0;
  // A file that fails to load, or an unhandled error, fails the run without failing any one test.
  totals.failed += Math.max(counts.numFailedTests ?? 0, succeeded ? 0 : 1);
}

const downloads = join(root, 'test', 'downloads');
for (const script of existsSync(downloads) ? readdirSync(downloads).filter((name) => name.endsWith('.mjs')) : []) {
  if (!run([process.execPath, join(downloads, script)])) totals.failed += 1;
}

const namespace = loopbackOnly();
runProject('loopback', namespace, namespace && { DUBBEAN_TEST_LOOPBACK: '1' });
if (args.length === 0 || args.some((arg) => arg.includes('packaging'))) runProject('packaging');

rmSync(reports, { recursive: true, force: true });
console.log(
  `${totals.passed} passed, ${totals.failed} failed${totals.skipped > 0 ? `, ${totals.skipped} skipped` : ''}`,
);
process.exit(totals.failed === 0 && totals.passed > 0 ? 0 : 1);
