import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Project, ROOT, execute, succeeded } from '../support/project';

const VITEST = join(ROOT, 'node_modules', 'vitest', 'vitest.mjs');
const EXAMPLE = join(ROOT, 'examples', 'testing');

function filesOf(root: string, folder: string) {
  return Object.fromEntries(
    readdirSync(join(root, folder)).map((name) => [
      `${folder}/${name}`,
      readFileSync(join(root, folder, name), 'utf8'),
    ]),
  );
}

describe('the testing kit', { timeout: 600_000 }, () => {
  it('passes its cases under node:test', async () => {
    const files = filesOf(join(import.meta.dirname, 'fixtures', 'kit'), 'src');
    using project = await new Project(files).build({ check: true });
    const { stdout } = succeeded(await project.node(['--test', '--test-reporter=tap', 'dist/kit.test.js']));
    expect(stdout).toContain(`# pass ${files['src/kit.test.ts'].match(/^void test\(/gm)!.length}\n`);
  });

  it("runs the example's tests of injection order under vitest", async () => {
    expect(succeeded(await execute(process.execPath, [VITEST, 'run', '--testTimeout=300000'], EXAMPLE)).stdout).toMatch(
      /Tests +4 passed \(4\)/,
    );
  });

  it('runs them with standard decorators too', async () => {
    const config = readFileSync(join(EXAMPLE, 'vitest.config.ts'), 'utf8');
    const files = { ...filesOf(EXAMPLE, 'src'), ...filesOf(EXAMPLE, 'test'), 'vitest.config.ts': config };
    using project = new Project(files, { decorators: 'standard' });
    expect(succeeded(await project.node([VITEST, 'run', '--testTimeout=300000'])).stdout).toMatch(
      /Tests +4 passed \(4\)/,
    );
  });
});
