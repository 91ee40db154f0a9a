import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { Project, ROOT, execute, succeeded, type Outcome } from '../support/project';
import { SMALL_APPLICATION } from './applications';

vi.setConfig({ testTimeout: 300_000 });

const UNSHARE = process.getuid?.() === 0 ? '-m' : '-rm';
const canMount = spawnSync('unshare', [UNSHARE, 'mount', '-t', 'tmpfs', 'tmpfs', tmpdir()]).status === 0;

describe('the scan cache', () => {
  let project: Project;
  const run = async () => succeeded(await project.run()).lines;

  function expectOneWarning(outcome: Outcome, cause: string) {
    expect(succeeded(outcome).lines).toEqual(['hello', 'parsed']);
    const warnings = outcome.stderr.split('\n').filter((line) => line.includes('scan cache cannot be written'));
    expect(warnings).toEqual([expect.stringContaining(cause)]);
  }

  beforeAll(async () => {
    project = await new Project(SMALL_APPLICATION).build();
  });
  beforeEach(() => {
    project.remove('.cache');
    project.write(SMALL_APPLICATION);
  });
  afterAll(() => project[Symbol.dispose]());

  it("spares ts-morph for as long as the files' content is the same", async () => {
    const source = 'src/beans/greeter.ts';
    expect(await run()).toEqual(['hello', 'parsed']);
    utimesSync(project.path(source), 1000, 1000);
    expect(await run()).toEqual(['hello', 'cached']);

    project.write({ [source]: project.read(source).replace('class Greeter', 'class Greetex') });
    utimesSync(project.path(source), 1000, 1000);
    expect((await project.run()).code).toBe(1);
  });

  it('is written again when it is damaged', async () => {
    await run();
    const file = join('.cache', readdirSync(project.path('.cache'))[0]!);
    project.write({ [file]: project.read(file).replace('Greeter', 'Greetex') });
    expect(await run()).toEqual(['hello', 'parsed']);
    expect(await run()).toEqual(['hello', 'cached']);
  });

  it('is left whole by processes that write it at once', async () => {
    const outputs = await Promise.all([run(), run(), run()]);
    expect(outputs.map(([greeting]) => greeting)).toEqual(['hello', 'hello', 'hello']);
    expect(readdirSync(project.path('.cache'))).toHaveLength(1);
    expect(await run()).toEqual(['hello', 'cached']);
  });

  it('costs a warning when its folder cannot be made', async () => {
    const env = { DUBBEAN_CACHE_DIR: project.path('package.json', 'cache') };
    expectOneWarning(await project.run(undefined, { env }), 'ENOTDIR');
  });

  it.runIf(canMount).each([
    ['read-only', 'mount -t tmpfs -o ro tmpfs .cache', 'EROFS'],
    ['full', 'mount -t tmpfs -o size=4k tmpfs .cache && head -c 4096 /dev/zero > .cache/filler', 'ENOSPC'],
  ])('costs a warning on a %s disk', async (_, mount, cause) => {
    mkdirSync(project.path('.cache'));
    const args = [UNSHARE, 'sh', '-c', `${mount} && exec "$0" dist/main.js`, process.execPath];
    expectOneWarning(await execute('unshare', args, project.root, project.env), cause);
  });

  it('is kept in node_modules, or else in the home folder, and costs a warning without either', async () => {
    const outer = mkdtempSync(join(tmpdir(), 'dubbean-home-'));
    onTestFinished(() => rmSync(outer, { recursive: true, force: true }));
    const copy = join(outer, 'application');
    cpSync(project.root, copy, { recursive: true });
    mkdirSync(join(outer, 'node_modules'));
    symlinkSync(ROOT, join(outer, 'node_modules', 'dubbean'));
    const runAt = (home: string) =>
      execute(process.execPath, ['dist/main.js'], copy, { HOME: home, XDG_CACHE_HOME: '', DUBBEAN_CACHE_DIR: '' });

    expectOneWarning(await runAt(join(outer, 'nobody')), 'no home folder');
    succeeded(await runAt(outer));
    expect(readdirSync(join(outer, '.cache', 'dubbean', 'scans'))).toHaveLength(1);
    mkdirSync(join(copy, 'node_modules'));
    succeeded(await runAt(outer));
    expect(readdirSync(join(copy, 'node_modules', '.cache', 'dubbean'))).toHaveLength(1);
  });
});
