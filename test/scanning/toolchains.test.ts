import { describe, expect, it, vi } from 'vitest';
import { Project, TOOLCHAINS, succeeded } from '../support/project';
import { MIXED_OPTIONS, MIXED_OUTPUT, SMALL_APPLICATION, entry, mixedApplication } from './applications';

vi.setConfig({ testTimeout: 300_000 });

describe('a scanned folder with the entry file, scripts, namesakes and files that import each other', () => {
  it.each(TOOLCHAINS)('starts under $tool with $decorators decorators as $module', async (toolchain) => {
    using project = new Project(mixedApplication(toolchain), { ...toolchain, ...MIXED_OPTIONS });
    await project.build({ check: toolchain.tool === 'tsc' && toolchain.module === 'esm' });
    expect(succeeded(await project.run()).lines).toEqual(MIXED_OUTPUT);
  });

  it.each([
    { useDefineForClassFields: false },
    { emitDecoratorMetadata: true },
    { target: 'es2017', module: 'commonjs', moduleResolution: 'bundler' },
  ])('starts when compiled with %j', async (options) => {
    const compilerOptions = { ...MIXED_OPTIONS.compilerOptions, ...options };
    using project = new Project(mixedApplication({ module: 'cjs' }), { module: 'cjs', compilerOptions });
    await project.build();
    expect(succeeded(await project.run()).lines).toEqual(MIXED_OUTPUT);
  });
});

describe('classes that import each other', () => {
  const pair = (own: string, other: string, imports: string, token = '') => `
    import { Autowired, Component } from 'dubbean';
    ${imports} { ${other} } from './${other}.js';
    @Component() export class ${own} { @Autowired(${token}) other!: ${other}; }`;
  const main = (module: 'esm' | 'cjs', first: string) => `
    import { ComponentScan, bootstrap } from 'dubbean';
    import { ${first} } from './${first}.js';
    @ComponentScan() class App {}
    ${entry({ module }, `const bean = (await bootstrap(App)).getBean(${first}); console.log(bean.other.other === bean);`)}`;

  it.each(['esm', 'cjs'] as const)('are wired from either side in %s', async (module) => {
    const files = { 'src/Hen.ts': pair('Hen', 'Egg', 'import type'), 'src/Egg.ts': pair('Egg', 'Hen', 'import') };
    using project = new Project(
      { ...files, 'src/a.ts': main(module, 'Hen'), 'src/b.ts': main(module, 'Egg') },
      { module },
    );
    await project.build();
    expect(succeeded(await project.run('src/a.ts')).lines).toEqual(['true']);
    expect(succeeded(await project.run('src/b.ts')).lines).toEqual(['true']);
  });

  it('have an undefined explicit token reported with its class and member', async () => {
    const files = {
      'src/Hen.ts': pair('Hen', 'Egg', 'import', 'Egg'),
      'src/Egg.ts': pair('Egg', 'Hen', 'import', 'Hen'),
    };
    using project = new Project({ ...files, 'src/main.ts': main('cjs', 'Hen') }, { module: 'cjs' });
    await project.build();
    const { code, stderr } = await project.run();
    expect(code).toBe(1);
    expect(stderr).toMatch(/Egg\.other[^]*undefined|undefined[^]*Egg\.other/);
  });
});

describe('a bean that imports from the awaiting entry file', () => {
  const files = (use: string) => ({
    'src/main.ts': `
      import { ComponentScan, bootstrap } from 'dubbean';
      export const NAME = 'shop';
      export interface Named {}
      @ComponentScan() class App {}
      setInterval(() => {}, 1000);
      await bootstrap(App);
      process.exit(0);`,
    'src/names.ts': `import { NAME, Named } from './main.js'; export const name: Named = ${use};`,
    'src/bean.ts': `
      import { Component } from 'dubbean';
      import { name } from './names.js';
      @Component() export class Bean { name = name; }`,
  });

  it.each(['tsc', 'tsx'] as const)('is an error that shows the chain under %s', async (tool) => {
    using project = new Project(files('NAME'), { tool });
    await project.build();
    const { code, stderr } = await project.run();
    expect(code).toBe(1);
    expect(stderr).toMatch(/IMPORTS_ENTRY_FILE[^]*bean\.ts -> \S*names\.ts -> \S*main\.ts/);
  });

  it('starts when only a type is used, since the compiler drops that import', async () => {
    using project = new Project(files("'other'"));
    await project.build();
    expect(await project.run()).toMatchObject({ code: 0 });
  });

  it('is an error also when the awaiting file starts the application through another', async () => {
    using project = new Project({
      ...files('NAME'),
      'src/launcher.ts': "import './main.js';",
      'src/main.ts': `import { start } from './app.js'; export const NAME = 'shop'; await start();`,
      'src/app.ts': `
        import { ComponentScan, bootstrap } from 'dubbean';
        @ComponentScan() class App {}
        export const start = () => bootstrap(App);`,
    });
    await project.build();
    expect((await project.run('src/launcher.ts')).stderr).toContain('IMPORTS_ENTRY_FILE');
  });
});

describe('compiled output', () => {
  it.each([
    [{ rootDir: '.', outDir: 'build/node' }, 'build/node/src/main.js'],
    [{ rootDir: undefined, outDir: undefined }, 'src/main.js'],
  ])('is followed back to the sources with %j', async (compilerOptions, main) => {
    using project = new Project(SMALL_APPLICATION, { compilerOptions });
    await project.build();
    expect(succeeded(await project.node([main])).lines[0]).toBe('hello');
  });

  it('names the index command when the sources are gone', async () => {
    using project = new Project(SMALL_APPLICATION);
    await project.build();
    project.remove('src');
    expect(await project.run()).toMatchObject({ code: 1, stderr: expect.stringContaining('dubbean index') });
  });

  it('names a scanned file that has not been compiled', async () => {
    using project = new Project(SMALL_APPLICATION);
    await project.build();
    project.remove('dist/beans/greeter.js');
    expect((await project.run()).stderr).toMatch(/NOT_COMPILED: \S*greeter\.ts/);
  });

  it('names a bean file that throws as it loads', async () => {
    const failing = `${SMALL_APPLICATION['src/beans/greeter.ts']} throw new Error('no licence');`;
    using project = new Project({ ...SMALL_APPLICATION, 'src/beans/greeter.ts': failing });
    await project.build();
    expect((await project.run()).stderr).toMatch(/IMPORT_FAILED: Importing \S*greeter\.js failed: no licence/);
  });
});

describe('a tagged error class of an installed package', () => {
  it.each(['esm', 'cjs'] as const)('is the one that the application imports, in %s', async (module) => {
    using project = new Project(
      {
        'node_modules/shop-api/package.json': JSON.stringify({
          name: 'shop-api',
          exports: { types: './types/index.d.ts', import: './index.mjs', require: './index.cjs' },
        }),
        'node_modules/shop-api/index.mjs': 'export class Gone extends Error {}',
        'node_modules/shop-api/index.cjs': 'exports.Gone = class extends Error {};',
        'node_modules/shop-api/types/index.d.ts': "export { SoldOut as Gone, type Stock } from './stock';",
        'node_modules/shop-api/types/stock.d.ts': `
          /** @java shop.SoldOut */ export declare class SoldOut extends Error {}
          /** @java shop.Stock */ export interface Stock { /** @throws {SoldOut} */ take(): Promise<void> }`,
        'src/main.ts': `
          import { EnableDubbo, Service, bootstrap } from 'dubbean';
          import { Gone, type Stock } from 'shop-api';
          @Service({ scope: 'local' }) class Warehouse implements Stock { async take() { throw new Gone(); } }
          @EnableDubbo() class App {}
          ${entry(
            { module },
            `await using context = await bootstrap(App);
            const stock = await context.getReference<Stock>('shop.Stock', { timeout: 60000 });
            console.log(await stock.take().catch((error) => error instanceof Gone));`,
          )}`,
      },
      { module },
    );
    await project.build();
    expect(succeeded(await project.run()).lines).toEqual(['true']);
  });
});

describe('a use that cannot work', () => {
  const main = (members: string) => ({
    'src/main.ts': `
      import { Autowired, Component, Qualifier, bootstrap } from 'dubbean';
      @Component() class App { ${members} }
      await bootstrap(App);`,
  });

  it('names the class, the member and the fix where a type cannot be known', async () => {
    using project = new Project(main('@Autowired() mystery;'), { tool: 'tsx' });
    expect((await project.run()).stderr).toMatch(/App[^]*mystery[^]*main\.ts:3[^]*fix:/);
  });
});

describe('classes of one name in several functions', () => {
  const files = {
    'src/main.ts': `
      import { Component, bootstrap } from 'dubbean';
      @Component() class A {}
      @Component() class B {}
      async function first() {
        @Component() class App { constructor(readonly dependency: A) {} }
        return (await bootstrap(App, { beans: [A, B] })).getBean(App).dependency;
      }
      async function second() {
        @Component() class App { constructor(readonly dependency: B) {} }
        return (await bootstrap(App, { beans: [A, B] })).getBean(App).dependency;
      }
      console.log((await second()) instanceof B, (await first()) instanceof A);`,
  };

  it.each(['tsc', 'tsx'] as const)('each get their own types under %s with source maps', async (tool) => {
    using project = new Project(files, { tool, compilerOptions: { sourceMap: true } });
    await project.build();
    expect(succeeded(await project.run()).lines).toEqual(['true true']);
  });

  it('are an error without source maps', async () => {
    using project = new Project(files);
    await project.build();
    expect((await project.run()).stderr).toContain('AMBIGUOUS_CLASS');
  });
});
