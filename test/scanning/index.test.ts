import { cpSync, existsSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { Project, succeeded } from '../support/project';
import { MIXED_OPTIONS, MIXED_OUTPUT, SMALL_APPLICATION, mixedApplication } from './applications';

vi.setConfig({ testTimeout: 300_000 });

const INDEX = ['index', 'src/app.ts', '--out', 'src/dubbean-index.ts'];
const indexed = (body: string) => `
  import { bootstrap } from 'dubbean';
  import { App } from './app.js';
  import index from './dubbean-index.js';
  ${body}`;
const GREET = indexed(`console.log((await bootstrap(App, { index })).getBean<any>('greeter').greet());`);

describe('an application with an index', () => {
  it.each([
    { tool: 'tsc', decorators: 'legacy', module: 'esm' },
    { tool: 'tsc', decorators: 'standard', module: 'cjs' },
    { tool: 'tsx', decorators: 'legacy', module: 'cjs' },
    { tool: 'swc', decorators: 'standard', module: 'esm' },
  ] as const)('behaves as when scanned, under $tool with $decorators decorators as $module', async (toolchain) => {
    using project = new Project(mixedApplication(toolchain, { indexed: true }), { ...toolchain, ...MIXED_OPTIONS });
    succeeded(await project.dubbean('index', 'src/main.ts', '--out', 'src/generated/index.ts'));
    await project.build({ check: toolchain.tool === 'tsc' });
    if (toolchain.tool !== 'tsx') project.remove('src');
    expect(succeeded(await project.run()).lines).toEqual(MIXED_OUTPUT);
  });

  it('leaves profiles, conditions, filters and selectors to run time', async () => {
    using project = new Project({
      'src/beans/beans.ts': `
        import { Component, ConditionalOnPackage, ConditionalOnProperty, Profile } from 'dubbean';
        @Component() @Profile('night') export class Owl {}
        @Component() @ConditionalOnProperty('lark') export class Lark {}
        @Component() @ConditionalOnPackage('optional-driver') export class Driver {}
        export class PlainRepository {}`,
      'src/extra/chosen.ts': `import { Component } from 'dubbean'; @Component() export class Chosen {}`,
      'src/extra/selector.ts': `
        import type { ImportSelector } from 'dubbean';
        import { Chosen } from './chosen.js';
        export class Selector implements ImportSelector { selectImports() { return [Chosen]; } }`,
      'src/app.ts': `
        import { ComponentScan, Import } from 'dubbean';
        import { Selector } from './extra/selector.js';
        @ComponentScan({ basePackages: ['./beans/*.ts'], includeFilters: [/Repository$/] }) @Import(Selector)
        export class App {}`,
      'src/main.ts': indexed(`
        const context = await bootstrap(App, { index });
        console.log(['owl', 'lark', 'driver', 'plainRepository', 'chosen'].filter((name) => context.getBeanNames().includes(name)).join());`),
    });
    succeeded(await project.dubbean(...INDEX));
    await project.build();
    project.remove('src');
    expect(succeeded(await project.run()).lines).toEqual(['plainRepository,chosen']);

    project.write({ 'node_modules/optional-driver/package.json': '{}' });
    const args = ['--spring.profiles.active=night', '--lark=on'];
    expect(succeeded(await project.run(undefined, { args })).lines).toEqual(['owl,lark,driver,plainRepository,chosen']);
  });

  it('loads no scanner, and captures no stack for the classes that it imports', async () => {
    using project = new Project({
      ...SMALL_APPLICATION,
      'src/main.ts': indexed(`
        import { createRequire } from 'node:module';
        let stacks = 0;
        const capture = Error.captureStackTrace;
        Error.captureStackTrace = (holder, above) => { if (!(holder instanceof Error)) stacks++; capture(holder, above); };
        await bootstrap(App, { index });
        console.log(stacks, Object.keys(createRequire(import.meta.url).cache).filter((file) => /scanner.js|ts-morph/.test(file)));`),
    });
    succeeded(await project.dubbean(...INDEX));
    await project.build();
    expect(succeeded(await project.run()).lines).toEqual(['0 []']);
  });

  it('names a scan path that the index lacks, which --include adds', async () => {
    using project = new Project({
      ...SMALL_APPLICATION,
      'src/app/app.ts': `import { ComponentScan } from 'dubbean'; @ComponentScan(String('../beans')) export class App {}`,
      'src/main.ts': GREET.replace('./app.js', './app/app.js'),
    });
    const command = INDEX.with(1, 'src/app/app.ts');
    expect(succeeded(await project.dubbean(...command)).stderr).toMatch(/app\.ts:1:\d+: .* only known at run time/);
    await project.build();
    expect((await project.run()).stderr).toMatch(/NOT_INDEXED: The scan path '..\/beans'[^]*--include/);

    succeeded(await project.dubbean(...command, '--include', 'src/beans'));
    await project.build();
    expect(succeeded(await project.run()).lines).toEqual(['hello']);
  });

  it('refuses what is not an index, one of a later format, and a stale one', async () => {
    using project = new Project({
      ...SMALL_APPLICATION,
      'src/main.ts': indexed(`
        for (const given of [{ default: index }, { ...index, data: '{' }, { ...index, format: 2 }, index]) {
          await bootstrap(App, { index: given }).catch((error) => console.log(error.code));
        }`),
    });
    succeeded(await project.dubbean(...INDEX));
    project.write({ 'src/beans/greeter.ts': 'export {};' });
    await project.build();
    expect(succeeded(await project.run()).lines).toEqual([
      'INVALID_INDEX',
      'INVALID_INDEX',
      'INDEX_FORMAT',
      'STALE_INDEX',
    ]);
  });

  // Published starters hold indexes like this one, so it must never be changed to suit the code.
  it('reads format 1, and ignores fields that it does not know', async () => {
    const component = { kind: 'class', annotations: [{ name: 'Component', args: [] }], addedLater: true };
    const data = {
      app: 'a#App',
      base: '.',
      scanned: ['src/beans'],
      files: { 'src/beans/greeter.ts': [1] },
      packages: {},
      starters: [],
      installed: [],
      origins: [
        ['src/app.ts', 'a#', 'app'],
        ['src/beans/greeter.ts', 'a#', 'greeter', 'Greeter'],
      ],
      heads: [{ kind: 'class', annotations: [{ name: 'ComponentScan', args: ['./beans'] }] }, component],
      declarations: [
        ['App', 0, 1, 1, 0, null, null, null],
        ['Greeter', 1, 1, 1, 1, null, null, [['greet', 2, 3, 'string']]],
      ],
      addedLater: true,
    };
    using project = new Project({
      ...SMALL_APPLICATION,
      'src/main.ts': GREET,
      'src/dubbean-index.ts': `export default {
        format: 1,
        modules: { app: () => import('./app.js'), greeter: () => import('./beans/greeter.js') },
        data: ${JSON.stringify(JSON.stringify(data))},
      };`,
    });
    await project.build();
    expect(succeeded(await project.run()).lines).toEqual(['hello']);
  });
});

describe('dubbean index', () => {
  it('writes the same text in any folder, before and after its output exists', async () => {
    const files = { ...SMALL_APPLICATION, 'src/app.ts': SMALL_APPLICATION['src/app.ts'].replace("'./beans'", '') };
    using first = new Project(files);
    using second = new Project({});
    expect(succeeded(await first.dubbean(...INDEX)).stdout).toBe(
      'Wrote src/dubbean-index.ts: 2 classes from 3 files.\n',
    );
    cpSync(first.path('src'), second.path('src'), { recursive: true });
    expect(JSON.parse(succeeded(await second.dubbean(...INDEX, '--json')).stdout)).toMatchObject({ state: 'current' });
  });

  it('fails under --check when the file is missing or stale, and writes nothing', async () => {
    using project = new Project(SMALL_APPLICATION);
    const check = () => project.dubbean(...INDEX, '--check');
    expect(await check()).toMatchObject({ code: 1, stdout: expect.stringContaining('is missing') });
    expect(existsSync(project.path('src/dubbean-index.ts'))).toBe(false);

    await project.dubbean(...INDEX);
    const withCrlf = project.read('src/dubbean-index.ts').replaceAll('\n', '\r\n');
    project.write({ 'src/dubbean-index.ts': withCrlf });
    expect(await check()).toMatchObject({ code: 0 });

    project.write({ 'src/beans/more.ts': "import { Component } from 'dubbean'; @Component() export class More {}" });
    expect(await check()).toMatchObject({ code: 1, stdout: expect.stringContaining('is stale') });
    expect(project.read('src/dubbean-index.ts')).toBe(withCrlf);
  });

  it("keeps the application's text as text, and runs none of its code", async () => {
    using project = new Project({
      ...SMALL_APPLICATION,
      'src/main.ts': GREET,
      "src/beans/it's `${odd}`.ts": `
        import { Component, Value } from 'dubbean';
        console.log('loaded');
        /** @note \`\${process.exit(9)}\` \\u \\ */
        @Component() export class Odd { @Value('\${odd:\`}') odd!: string; }`,
    });
    expect(succeeded(await project.dubbean(...INDEX)).stdout).not.toContain('loaded');
    await project.build();
    expect(succeeded(await project.run()).lines).toEqual(['loaded', 'hello']);
  });

  it('lists every bean that is not exported, or that imports the awaiting entry file', async () => {
    using project = new Project({
      ...SMALL_APPLICATION,
      'src/beans/hidden.ts': "import { Component } from 'dubbean';\n@Component() class Hidden {}",
      'src/beans/needy.ts':
        "import { Component } from 'dubbean'; import '../main.js'; @Component() export class Needy {}",
    });
    const { code, stdout } = await project.dubbean(...INDEX, '--json');
    expect(code).toBe(1);
    expect(JSON.parse(stdout).errors).toMatchObject([
      { code: 'NOT_EXPORTED', location: { file: project.path('src/beans/hidden.ts'), line: 2 } },
      { code: 'IMPORTS_ENTRY_FILE' },
    ]);
  });

  it.each([
    [INDEX.with(1, 'src/gone.ts'), 1, 'NO_SUCH_SOURCE'],
    [INDEX.with(1, 'src/main.ts'), 1, 'NO_APPLICATION'],
    [[...INDEX, '--include', 'src/gone'], 1, "EMPTY_SCAN: The scan path 'src/gone'"],
    [INDEX.with(3, 'src/app.ts'), 2, 'exists and is not an index'],
    [INDEX.with(3, 'index.json'), 2, 'must name a .ts file'],
    [INDEX.slice(0, 2), 2, '--out'],
  ])('refuses %j', async (args, code, message) => {
    using project = new Project(SMALL_APPLICATION);
    expect(await project.dubbean(...args)).toMatchObject({
      code,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
