import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startNode } from '../support/process';
import { Project } from '../support/project';

const STARTED = ['initializer', 'scan', 'registry', 'factory', 'database init', 'singletons', 'start', 'export'];
const CLOSED = ['stop', 'server destroyed', 'database destroyed', 'processor destroyed', 'release'];
const BY_SIGTERM = { code: null, signal: 'SIGTERM' };

let project: Project;

beforeAll(async () => {
  project = new Project({ 'src/main.ts': readFileSync(join(import.meta.dirname, 'fixtures/signals/main.ts'), 'utf8') });
  await project.build();
});
afterAll(() => project[Symbol.dispose]());

function run(env: Record<string, string> = {}, ...args: string[]) {
  return startNode([...project.nodeArguments(), ...args], { cwd: project.root, env: { ...project.env, ...env } });
}

describe('the shutdown hook', () => {
  it.each(['SIGTERM', 'SIGINT'] as const)('closes on %s, and raises it again', async (signal) => {
    await using child = run();
    await child.waitForLine('ready');
    expect(await child.stop(signal)).toEqual({ code: null, signal });
    expect(child.lines).toEqual([...STARTED, 'ready', ...CLOSED]);
  });

  it('closes every context before the process ends', async () => {
    await using child = run({ CONTEXTS: '2' });
    await child.waitForLine('ready');
    expect(await child.stop('SIGTERM')).toEqual(BY_SIGTERM);
    expect(child.lines.slice(child.lines.indexOf('ready') + 1).sort()).toEqual([...CLOSED, ...CLOSED].sort());
  });

  it.each([
    ['initializer', 4],
    ['scan', 4],
    ['registry', 3],
    ['factory', 3],
    ['database init', 2],
    ['singletons', 1],
    ['start', 0],
    ['export', 0],
  ])('undoes the start on a signal during "%s"', async (step, skipped) => {
    await using child = run({ PAUSE: step });
    await child.waitForLine(step);
    expect(await child.stop('SIGTERM')).toEqual(BY_SIGTERM);
    expect(child.lines).toEqual([...STARTED.slice(0, STARTED.indexOf(step) + 1), ...CLOSED.slice(skipped)]);
  });

  it('undoes a start whose current step never ends', async () => {
    await using child = run({ PAUSE: 'singletons', HANG: '1' });
    await child.waitForLine('singletons');
    expect(await child.stop('SIGTERM')).toEqual(BY_SIGTERM);
    expect(child.lines.slice(STARTED.indexOf('singletons') + 1)).toEqual(CLOSED.slice(1));
  });

  it('ends at the deadline when a hook hangs, having started the remaining steps', async () => {
    await using child = run({ PAUSE: 'stop', HANG: '1' }, '--dubbo.service.shutdown.wait=300');
    await child.waitForLine('ready');
    expect(await child.stop('SIGTERM')).toEqual(BY_SIGTERM);
    expect(child.lines.slice(-CLOSED.length)).toEqual(CLOSED);
    expect(child.stderr).toContain('Server.stop has not finished 300 ms into closing');
  });

  it.each([
    ['', BY_SIGTERM],
    ['1', { code: 143, signal: null }],
  ])('exits at once on a second signal (own listener: %j)', async (OWN_LISTENER, exit) => {
    await using child = run({ PAUSE: 'stop', HANG: '1', OWN_LISTENER }, '--dubbo.service.shutdown.wait=10m');
    await child.waitForLine('ready');
    child.signal('SIGTERM');
    await child.waitForLine(/^stop/);
    expect(await child.stop('SIGTERM')).toEqual(exit);
    expect(child.lines).not.toContain('server destroyed');
  });
});
