import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Project, succeeded } from '../support/project';

const IMPORTS = "import * as d from 'dubbean';\n";
const APP = `${IMPORTS}@d.EnableDubbo() export class App {}`;

function shop() {
  const project = new Project({});
  cpSync(join(import.meta.dirname, 'fixtures', 'shop'), project.root, { recursive: true });
  return project;
}

async function check(project: Project, ...args: string[]) {
  const { stdout, code } = await project.dubbean('check', '--json', ...args);
  const { faults, unchecked, warnings } = JSON.parse(stdout);
  const codes = faults.map((fault: { code: string }) => fault.code);
  return {
    code,
    faults,
    codes,
    warnings,
    unchecked: unchecked.map((item: { description: string }) => item.description).join('\n'),
  };
}

const FAULTY = `${IMPORTS}
export interface Gateway { pay(): void }
export interface Feed { read(): Promise<symbol> }
export interface Stock { has(): Promise<boolean> }
@d.Component() export class Orders { constructor(readonly gateway: Gateway) {} }
@d.Component() export class Hen { constructor(readonly egg: Egg) {} }
@d.Component() export class Egg { constructor(readonly hen: Hen) {} }
@d.Component() export class Limits { @d.Value('\${limit}') limit!: number; }
@d.Service() export class Bare {}
@d.Component() export class Reader { @d.Reference() feed!: Feed; }`;

describe('dubbean check', { timeout: 300_000 }, () => {
  it("passes a sound application without running it, using bootstrap's properties, from any of its entries", async () => {
    using project = shop();
    for (const entry of [[], ['src/app.ts']]) {
      expect(await project.dubbean('check', ...entry)).toMatchObject({ code: 0, stdout: 'App: 7 beans, no faults.\n' });
    }
    project.remove('src/main.ts');
    expect((await check(project)).codes).toEqual(['NO_PROVIDER']);
  });

  it('reports in compiler style the same faults as start-up', async () => {
    const main = `${IMPORTS}import { App } from './app.js';
      d.bootstrap(App).catch(({ faults }) => console.log(JSON.stringify(faults.map(({ code, location }) => code + ' ' + location.line))));`;
    using project = await new Project({ 'src/app.ts': APP, 'src/beans.ts': FAULTY, 'src/main.ts': main }).build();
    const { code, lines } = await project.dubbean('check');
    expect(code).toBe(1);
    expect(lines).toContain(
      'src/beans.ts:6:59: error NO_SUCH_BEAN: Orders (parameter gateway) needs Gateway, which nothing provides.',
    );
    expect(lines.at(-1)).toBe('App: 7 beans, 5 faults.');
    const reported = lines.flatMap(
      (line) => /^src\/beans.ts:(\d+):\d+: error (\w+)/.exec(line)?.slice(1).reverse().join(' ') ?? [],
    );
    expect(reported.sort()).toEqual(JSON.parse(succeeded(await project.run()).stdout).sort());
  });

  it('reads configuration files, profiles and --set, and reports a file that is broken', async () => {
    using project = new Project({
      'src/app.ts': `${APP}\n@d.Component() @d.Profile('prod') export class Limits { @d.Value('\${limit}') limit!: number; }`,
      'conf/application.yml': 'limit: many\ndubbo:\n  consumer:\n    timeuot: 1\n',
    });
    expect(await check(project)).toMatchObject({ code: 0, codes: [] });
    const prod = ['--profile', 'prod', '--config-dir', 'conf'];
    const { faults, warnings } = await check(project, ...prod);
    expect(faults).toMatchObject([
      { code: 'BAD_CONFIG_VALUE', location: { file: project.path('conf/application.yml'), line: 1 } },
    ]);
    expect(warnings.join()).toContain('timeuot');
    expect(await check(project, ...prod, '--set', 'limit=3')).toMatchObject({ code: 0, codes: [] });
    project.write({ 'conf/application.yml': 'limit: [\n' });
    expect(await check(project, ...prod)).toMatchObject({ code: 1, codes: ['BAD_CONFIG_FILE'] });
  });

  it('lists what a custom condition or a computed value decides as unchecked, and still finds the other faults', async () => {
    using project = new Project({
      'src/app.ts': `${APP}
        export interface Absent { a(): Promise<void> }
        @d.Component() @d.Conditional(() => Math.random() < 2) export class Maybe { constructor(readonly absent: Absent) {} }
        @d.Component() @d.ConditionalOnProperty('feature') export class Feature {}
        @d.Component() export class User {
          @d.Value('\${password}') password!: string;
          @d.Value('\${forgotten}') forgotten!: string;
          @d.Reference({ url: process.env.URL }) remote!: Absent;
          constructor(readonly maybe: Maybe, readonly feature: Feature, readonly extra: Extra) {}
        }
        export class Extra {}
        await d.bootstrap(App, { beans: [Extra], properties: { password: process.env.PASSWORD, feature: process.env.FEATURE } });`,
    });
    const { faults, unchecked } = await check(project);
    expect(faults).toMatchObject([{ description: expect.stringContaining('forgotten') }]);
    for (const text of [
      '@Conditional on Maybe',
      'If Maybe is a bean',
      '@ConditionalOnProperty on Feature',
      '${password}',
      '@Reference on User.remote',
    ]) {
      expect(unchecked).toContain(text);
    }
  });

  it("doesn't call a bean missing that a registrar may define", async () => {
    using project = new Project({
      'src/app.ts': `${IMPORTS}
        export class Registrar { registerBeanDefinitions() {} }
        export interface Gateway { pay(): void }
        @d.Configuration() @d.Import(Registrar) export class App { constructor(readonly gateway: Gateway) {} }`,
    });
    const { code, unchecked } = await check(project);
    expect(code).toBe(0);
    expect(unchecked).toMatch(/Registrar decides in code.*needs Gateway/s);
  });

  it('exits with 2 when it is given no application', async () => {
    using project = new Project({ 'src/other.ts': 'export {};' });
    for (const args of [[], ['src/other.ts'], ['missing.ts']])
      expect((await project.dubbean('check', ...args)).code).toBe(2);
  });
});

describe('dubbean graph', { timeout: 300_000 }, () => {
  it('draws a tree with services, references and cycles, and masks secrets', async () => {
    using project = shop();
    expect(succeeded(await project.dubbean('graph')).stdout).toMatchInlineSnapshot(`
      "app
      checkout
      ├─ orders: orders
      │  ├─ database: database
      │  │  └─ declared by: storage
      │  ├─ payments: reference org.example.Payments (methods=[{name=charge,retries=0}], timeout=3000)
      │  ├─ stock: reference org.example.Stock (token=******, version=1.0.0)
      │  │  └─ in process: service org.example.Stock (token=******, version=1.0.0)
      │  │     └─ exports: warehouse
      │  │        └─ database: database [see above]
      │  └─ checkout: checkout [cycle]
      └─ basket: basket (request)
      "
    `);
  });

  it('gives the same nodes and edges as JSON, as Mermaid and in a page that loads nothing', async () => {
    using project = shop();
    const graph = JSON.parse(succeeded(await project.dubbean('graph', '--json')).stdout);
    expect(graph.nodes).toContainEqual({
      name: 'database',
      title: 'database',
      kind: 'bean',
      type: 'Database',
      scope: 'singleton',
      file: 'src/beans.ts:19:22',
      attributes: { from: 'Storage.database()', primary: 'true' },
      dependencies: [{ name: 'storage', via: 'declared by' }],
    });
    const mermaid = succeeded(await project.dubbean('graph', '--format', 'mermaid')).lines;
    expect(mermaid.filter((line) => line.includes('-->'))).toHaveLength(
      graph.nodes.flatMap((node: { dependencies: [] }) => node.dependencies).length,
    );
    succeeded(await project.dubbean('graph', '--out', 'out/beans.html'));
    const page = project.read('out/beans.html');
    expect(JSON.parse(/application\/json">(.*)<\/script>/.exec(page)![1])).toEqual(graph);
    expect(page).not.toMatch(/hunter2|\b(src|href)=/);
  });

  it("keeps a bean's name as text in every format, and exits with 1 when there are faults", async () => {
    using project = new Project({
      'src/app.ts': `${APP}\n@d.Component('</script><b>"]\\u001b[2J') export class Odd { constructor(readonly url: URL) {} }`,
    });
    const [tree, mermaid, html] = await Promise.all(
      ['tree', 'mermaid', 'html'].map((format) => project.dubbean('graph', '--format', format)),
    );
    expect(tree).toMatchObject({ code: 1, stderr: expect.stringContaining('lists 1 fault') });
    expect(tree.stdout).toContain('\\u001b[2J');
    expect(mermaid.stdout).toContain('["#60;/script#62;#60;b#62;#34;#93;#27;#91;2J"]');
    expect(html.stdout).not.toContain('<b>');
  });
});
