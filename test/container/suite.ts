// Runs the cases of fixtures/suite in a real process.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect } from 'vitest';
import { Project, succeeded, type Outcome, type ProjectOptions } from '../support/project';

const SOURCES = join(import.meta.dirname, 'fixtures', 'suite', 'src');
const NOT_FOR = { legacy: /^cases.standard/, standard: /^cases.legacy|^injectable/ };

export interface SuiteOptions extends ProjectOptions {
  /** `index` runs without the sources, and `bundle` as one minified file. */
  from?: 'sources' | 'index' | 'bundle';
  /** Also checks the types. */
  check?: boolean;
}

async function run(project: Project, { from = 'sources', check }: SuiteOptions): Promise<Outcome> {
  if (from !== 'sources') {
    const included = ['cases', 'scanned'].flatMap((folder) => ['--include', `src/${folder}`]);
    succeeded(await project.dubbean('index', 'src/app.ts', '--out', 'src/index.ts', ...included));
  }
  await project.build({ check });
  if (from === 'sources') return project.run();
  project.remove('src');
  if (from === 'index') return project.run();
  const outfile = project.path('bundle.cjs');
  await build({ entryPoints: [project.path('dist/main.js')], outfile, bundle: true, minify: true, platform: 'node' });
  project.remove('dist');
  return project.node([outfile]);
}

export async function expectSuiteToPass(options: SuiteOptions) {
  const names = readdirSync(SOURCES, { recursive: true, encoding: 'utf8' }).filter(
    (name) => name.endsWith('.ts') && !NOT_FOR[options.decorators ?? 'legacy'].test(name),
  );
  const files = Object.fromEntries(names.map((name) => [`src/${name}`, readFileSync(join(SOURCES, name), 'utf8')]));
  const indexed = (options.from ?? 'sources') !== 'sources';
  files['src/main.ts'] = [
    "import { runCases } from './harness.js';",
    ...names.filter((name) => name.startsWith('cases')).map((name) => `import './${name.replace(/ts$/, 'js')}';`),
    indexed ? "import index from './index.js';\nvoid runCases(index);" : 'void runCases();',
  ].join('\n');
  using project = new Project(files, options);
  const results = succeeded(await run(project, options)).lines.map((line) => JSON.parse(line));
  expect(results.flatMap(({ title, error }) => (error ? `${title}\n${error}` : [])).join('\n\n')).toBe('');
  expect(results).toHaveLength(
    Object.values(files)
      .join('\n')
      .match(/^test\(/gm)!.length,
  );
}
