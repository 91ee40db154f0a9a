import { chmodSync, cpSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { freePort } from '../support/ports';
import { TestProcess } from '../support/process';
import { ROOT, TSC } from '../support/project';
import { followDockerfile } from './dockerfile';
import {
  NPM_INSTALL,
  copySources,
  expectDemoAndCommandToRun,
  pack,
  run,
  scratchFolders,
  writeDemo,
} from './installing';

const folder = scratchFolders();
const tool = (name: string) => join(ROOT, 'test', 'node_modules', '.bin', name);

const EVERY_ENTRY_POINT = `
  import { Autowired, Component, bootstrap, type ApplicationContext } from 'dubbean';
  import { toJson, type Int } from 'dubbean/java';
  import { ServiceConfig, type Filter } from 'dubbean/rpc';
  import { bootstrapTest } from 'dubbean/testing';
  import plugin from 'dubbean/vitest';

  @Component() class Clock { now(): Int { return 7; } }
  @Component() class App { @Autowired() clock!: Clock; filter?: Filter; }

  void bootstrap(App, { beans: [Clock] }).then((context: ApplicationContext) => {
    // @ts-expect-error The types are real, not \`any\`.
    const wrong: string = context.getBean(App).clock.now();
    console.log(toJson(wrong), typeof ServiceConfig, typeof bootstrapTest, plugin().name);
  });`;

describe('the tarball that npm pack makes', { timeout: 600_000 }, () => {
  let tarball: string;
  let demo: string;

  beforeAll(async () => {
    const sources = copySources(folder('sources'));
    symlinkSync(join(ROOT, 'node_modules'), join(sources, 'node_modules'));
    tarball = await pack(sources);
    demo = writeDemo(folder('demo'), `file:${tarball}`);
    await run(demo, ...NPM_INSTALL);
  }, 600_000);

  it("runs the demo's application and the command, installed by npm in an empty folder", async () => {
    await expectDemoAndCommandToRun(demo);
  });

  it('passes publint and are-the-types-wrong', async () => {
    expect((await run(demo, tool('publint'), 'run', '--strict', '--level', 'warning', tarball)).stdout).toContain(
      'All good',
    );
    expect((await run(demo, tool('attw'), '--no-definitely-typed', tarball)).stdout).toContain('No problems found');
  });

  it.each([
    ['nodenext', 'mts', { module: 'nodenext' }],
    ['nodenext', 'cts', { module: 'nodenext', experimentalDecorators: true }],
    ['bundler', 'ts', { module: 'preserve', moduleResolution: 'bundler' }],
  ])('has right types under %s for a .%s file, which then runs', async (_, extension, options) => {
    const project = folder(`demo/types-${extension}`);
    const compilerOptions = { target: 'es2022', strict: true, skipLibCheck: false, types: ['node'], ...options };
    writeFileSync(join(project, `main.${extension}`), EVERY_ENTRY_POINT);
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    await run(project, process.execPath, TSC);
    const { lines } = await run(project, process.execPath, `main.${extension.replace('ts', 'js')}`);
    expect(lines).toEqual(['7 function function dubbean']);
  });

  it('writes with init an application that installs, starts, builds, checks and passes its test', async () => {
    const project = folder('new application');
    await run(demo, join(demo, 'node_modules', '.bin', 'dubbean'), 'init', project);
    await run(project, ...NPM_INSTALL);
    expect((await run(project, 'npm', 'start')).lines).toContain('Hello, world');
    expect((await run(project, 'npm', 'test')).stdout).toContain('1 passed');
    await run(project, 'npm', 'run', 'check');
    await run(project, 'npm', 'run', 'build');
    expect((await run(project, process.execPath, 'dist/main.js')).lines).toEqual(['Hello, world']);
  });

  it("gives, by the bundled example's Dockerfile, one file that serves as a user who can write nowhere", async () => {
    const context = folder('context');
    cpSync(join(ROOT, 'examples', 'bundled'), context, { recursive: true });
    cpSync(tarball, join(context, 'dubbean.tgz'));
    const { root, workdir, user, command } = await followDockerfile(context, (stage) => folder(`stage-${stage}`));
    expect(readdirSync(workdir).sort()).toEqual(['application.yml', 'main.mjs']);
    expect(statSync(join(workdir, 'main.mjs')).size).toBeLessThan(2_500_000);

    // Even that user may write to /tmp, so Node's permission model refuses every write as well.
    const permission = process.allowedNodeEnvironmentFlags.has('--permission')
      ? '--permission'
      : '--experimental-permission';
    const network = process.allowedNodeEnvironmentFlags.has('--allow-net') ? ['--allow-net'] : [];
    const node = [join(root, 'node'), permission, '--allow-fs-read=*', ...network, ...command.slice(1)];
    cpSync(process.execPath, node[0]!); // Ours may be in a home folder that the other user can't enter.
    chmodSync(dirname(root), 0o755);
    const [uid, gid] = user.split(':');
    const [program, ...args] =
      process.getuid?.() === 0 ? ['setpriv', `--reuid=${uid}`, `--regid=${gid}`, '--clear-groups', ...node] : node;
    const port = await freePort();
    const env = {
      HOME: '/nonexistent',
      GREETING: 'Howdy',
      DUBBO_PROTOCOL_HOST: '127.0.0.1',
      DUBBO_PROTOCOL_PORT: String(port),
    };
    await using provider = new TestProcess(program!, args, { cwd: workdir, env });
    await provider.waitForLine('Ready');

    const consumer = ['--import', 'tsx', 'consumer/once.ts', `dubbo://127.0.0.1:${port}`];
    writeFileSync(
      join(demo, 'consumer', 'once.ts'),
      `import { EnableDubbo, bootstrap } from 'dubbean';
      @EnableDubbo({ scanBasePackages: ['../api'] }) class App {}
      await using context = await bootstrap(App);
      const greeter = await context.getReference('Greeter', { url: process.argv[2], version: '1.0.0', timeout: 60000 });
      console.log(await greeter.sayHello('Ada'));`,
    );
    expect(uid).not.toBe('0');
    expect((await run(demo, process.execPath, ...consumer)).lines).toEqual(['Howdy, Ada']);
    expect(provider.stderr).not.toMatch(/"level":[45]0/);
  });
});
