import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Project, ROOT, execute, succeeded, type Outcome } from '../support/project';

const EXAMPLE = join(ROOT, 'examples', 'starter');

const MAIN = `
import { bootstrap } from 'dubbean';
import { App, Excluding, NeedsAuditor } from './app.js';

const index = process.env.INDEX && (await import('./index.js')).default;
for (const [app, exclude, beans] of [[App], [Excluding], [App, 'AuditConfiguration'], [App, 'audit-starter'], [App, 'AuditConfig_ration'], [App, 'AuditConfiguration', [NeedsAuditor]]]) {
  const properties = exclude ? { 'dubbean.autoconfigure.exclude': exclude } : {};
  const outcome = await bootstrap(app, { properties, beans, index: index || undefined, shutdownHook: false }).then((context) => context.getBeanNames().join(), (error) => error.fix);
  console.log(outcome);
}`;

const APP = `
import { Component, Configuration, EnableAutoConfiguration } from 'dubbean';
import { type Auditor, SinkConfiguration } from 'audit-starter';

@Configuration() export class App {}
@Configuration() @EnableAutoConfiguration({ exclude: [SinkConfiguration] }) export class Excluding {}
@Component() export class NeedsAuditor { constructor(readonly auditor: Auditor) {} }`;

let example: Outcome;
let project: Project;

beforeAll(async () => {
  example = await execute(process.execPath, ['run.mjs'], EXAMPLE);
  project = new Project(
    { 'src/main.ts': MAIN, 'src/app.ts': APP },
    { manifest: { dependencies: { 'audit-starter': '1' } } },
  );
  for (const name of ['package.json', 'dist']) {
    cpSync(join(EXAMPLE, 'audit-starter', name), project.path('node_modules', 'audit-starter', name), {
      recursive: true,
    });
  }
  succeeded(await project.dubbean('index', 'src/app.ts', '--out', 'src/index.ts'));
  await project.build();
});
afterAll(() => project[Symbol.dispose]());

describe('a starter', () => {
  it("provides its beans in the example, and backs off for the application's own", () => {
    expect(succeeded(example).lines.slice(-2)).toEqual([
      'console: [audit] order placed',
      'ledger: [shop] order placed',
    ]);
  });

  it.each([
    ['its sources', ''],
    ['an index', '1'],
  ])('is applied last and in order, and can be excluded, in an application that starts from %s', async (_, INDEX) => {
    expect(succeeded(await project.run(undefined, { env: { INDEX } })).lines).toEqual([
      'app,sinkConfiguration,consoleSink,auditConfiguration,auditor',
      'excluding',
      'app,sinkConfiguration,consoleSink',
      'app',
      'did you mean AuditConfiguration?',
      'did you mean AuditConfiguration.auditor()? It was left out because AuditConfiguration is excluded.',
    ]);
  });
});

describe('the order of a starter', () => {
  async function startWith(beforeZebra: string) {
    using starter = new Project(
      {
        'src/all.ts': `
          import { AutoConfigureBefore, Configuration } from 'dubbean';
          @Configuration() ${beforeZebra} export class Ant {}
          @Configuration() @AutoConfigureBefore('Ant') export class Zebra {}`,
      },
      { manifest: { name: 'zoo', dubbean: { index: './dist/index.js' } } },
    );
    succeeded(await starter.dubbean('index', 'src/all.ts', '--out', 'src/index.ts'));
    await starter.build();
    using application = new Project(
      {
        'src/main.ts': `
          import { Configuration, bootstrap } from 'dubbean';
          @Configuration() class App {}
          console.log(await bootstrap(App).then((context) => context.getBeanNames().join(), (error) => error.message));`,
      },
      { manifest: { dependencies: { zoo: '1' } } },
    );
    for (const name of ['package.json', 'dist'])
      cpSync(starter.path(name), application.path('node_modules', 'zoo', name), { recursive: true });
    await application.build();
    return succeeded(await application.run()).lines.join('\n');
  }

  it('follows @AutoConfigureBefore', async () => {
    expect(await startWith('')).toBe('app,zebra,ant');
  });

  it('stops the start when it contradicts itself', async () => {
    expect(await startWith("@AutoConfigureBefore('Zebra')")).toMatch(
      /AUTO_CONFIGURATION_CYCLE: (Ant and Zebra|Zebra and Ant) each ask/,
    );
  });
});
