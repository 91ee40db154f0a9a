import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { Project, ROOT, succeeded } from '../support/project';
import { SMALL_APPLICATION } from './applications';

vi.setConfig({ testTimeout: 300_000 });

const VITEST = [join(ROOT, 'node_modules', 'vitest', 'vitest.mjs'), 'run'];
const CONFIG =
  "import dubbean from 'dubbean/vitest'; export default { plugins: [dubbean()], test: { testTimeout: 120000 } };";

const files = (runner: string, second = 'Machine') => ({
  ...SMALL_APPLICATION,
  'src/beans/desk.ts': `
    import { Autowired, Component } from 'dubbean';
    import { Greeter } from './greeter.js';
    @Component() export class Desk { @Autowired() greeter!: Greeter; }`,
  'src/app.test.ts': `
    import assert from 'node:assert/strict';
    import { test } from '${runner}';
    import { Autowired, Component, bootstrap } from 'dubbean';
    import { App } from './app.js';

    test('gives the class objects that the test imports', async () => {
      await using context = await bootstrap(App);
      const { Desk } = await import('./beans/desk.js');
      const { Greeter } = await import('./beans/greeter.js');
      assert.ok(context.getBean(Desk).greeter instanceof Greeter);
    });
    test('wires a class that is declared in a test', async () => {
      interface Part {}
      @Component() class Wheel implements Part {}
      @Component() class Machine { @Autowired() part!: Part; }
      assert.ok((await bootstrap(Machine, { beans: [Wheel] })).getBean(Machine).part instanceof Wheel);
    });
    test('wires its namesake in another test', async () => {
      @Component() class Spring {}
      @Component() class ${second} { @Autowired() part!: Spring; }
      assert.ok((await bootstrap(${second}, { beans: [Spring] })).getBean(${second}).part instanceof Spring);
    });`,
});

describe('under vitest', () => {
  it.each([
    ['legacy', 'forks'],
    ['standard', 'threads'],
    ['standard', 'vmThreads'],
  ] as const)('the plugin makes %s decorators and scans work in the %s pool', async (decorators, pool) => {
    // The vm pools hide their source maps, without which namesakes in one file can't be told apart.
    const second = pool === 'vmThreads' ? 'Engine' : 'Machine';
    using project = new Project({ ...files('vitest', second), 'vitest.config.ts': CONFIG }, { decorators });
    expect(succeeded(await project.node([...VITEST, `--pool=${pool}`])).stdout).toContain('3 passed');
  });

  it('a scan without the plugin says to add it', async () => {
    using project = new Project({
      ...files('vitest'),
      'vitest.config.ts': 'export default { test: { testTimeout: 120000 } };',
    });
    expect((await project.node(VITEST)).stderr).toMatch(/VITEST_PLUGIN_MISSING[^]*fix: .*dubbean\/vitest/);
  });
});

describe('under node:test', () => {
  it.each(['tsx', 'tsc'] as const)('scans work with %s', async (tool) => {
    using project = await new Project(files('node:test'), { tool, compilerOptions: { sourceMap: true } }).build();
    const { stdout } = succeeded(
      await project.node(['--test', '--test-reporter=tap', ...project.nodeArguments('src/app.test.ts')]),
    );
    expect(stdout).toContain('# pass 3');
  });
});
