// Runs fixtures/everything, which uses Dubbo's decorators together, as a user would build it.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect } from 'vitest';
import { Project, succeeded, type Outcome, type ProjectOptions } from '../support/project';

const SOURCES = join(import.meta.dirname, 'fixtures', 'everything', 'src');

async function runBundled(project: Project): Promise<Outcome> {
  project.write({
    'src/main.ts': "import index from './index.js'; import { use } from './use.js'; void use({ index });",
  });
  succeeded(await project.dubbean('index', 'src/app.ts', '--out', 'src/index.ts'));
  await project.build({ check: true });
  const outfile = project.path('bundle.cjs');
  await build({ entryPoints: [project.path('dist/main.js')], outfile, bundle: true, minify: true, platform: 'node' });
  project.remove('src');
  project.remove('dist');
  return project.node([outfile]);
}

export async function expectEverythingToWork({ bundled, ...options }: ProjectOptions & { bundled?: boolean }) {
  const names = readdirSync(SOURCES, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  const files = Object.fromEntries(names.map((name) => [`src/${name}`, readFileSync(join(SOURCES, name), 'utf8')]));
  using project = new Project({ ...files, 'src/main.ts': "import { use } from './use.js'; void use();" }, options);
  const outcome = bundled ? await runBundled(project) : await (await project.build({ check: true })).run();
  expect(JSON.parse(succeeded(outcome).stdout)).toEqual({
    early: 'Hello, early of acme 9007199254740993!',
    remote: 'Hello, far of acme 9007199254740993!',
    generic: 'Hello, any of acme 9007199254740993!',
    scanned: '9007199254740993',
    isShared: true,
    fromJson: ['x'],
    opensAt: 9,
    exported: [
      'ServiceBean:org.example.Counter::counting',
      'ServiceBean:org.example.Greeter:1.0.0:',
      'ServiceBean:org.example.Greeter:2.0.0:',
    ],
    attached: ['Hello, near of other!', 'greeter'],
    mocked: ['Hi!', 'Hi!'],
    failure: 'TIMEOUT',
    hour: 23,
    lastBuilt: 'reception',
  });
}
