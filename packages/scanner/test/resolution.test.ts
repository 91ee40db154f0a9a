import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { named, sources } from './sources';

describe('a name', () => {
  it.each([
    ["import { Store as S } from './api/store.js'", 'S'],
    ["import type S from './api/store'", 'S'],
    ["import * as api from './api/store'", 'api.Store'],
    ["import api = require('./api/store')", 'api.Store'],
    ["import { Renamed } from './api'", 'Renamed'],
    ["import { Store } from './api/index.js'", 'Store'],
    ["import { stores } from './api'", 'stores.Store'],
    ["import { Alias } from './api'", 'Alias'],
    ["import { Store } from '@api/store'", 'Store'],
    ["import { Store } from '#api/store'", 'Store'],
    ["import { Store } from 'app/store'", 'Store'],
    ['', "import('./api/store').Store"],
  ])('leads to the same declaration after `%s` as %s', async (imports, type) => {
    const { fieldTypes } = sources({
      'package.json': JSON.stringify({
        name: 'app',
        imports: { '#api/*': './api/*.js' },
        exports: { './store': './api/store.ts' },
      }),
      'base.json': '// a comment\n{ "compilerOptions": { "paths": { "@api/*": ["./api/*"] }, }, }',
      'tsconfig.json': '{ "extends": "./base.json" }',
      'api/store.ts': 'interface Store {} export { Store }; export default Store;',
      'api/circle.ts': "export * from './index'; export * from 'not-installed';",
      'api/index.ts': `
        import type { Store as Local } from './store';
        export * from './circle';
        export * from './store';
        export * as stores from './store';
        export type { Store as Renamed } from './store';
        export type Alias = Local;`,
      'main.ts': `${imports}; class A { store!: ${type} }`,
    });
    expect((await fieldTypes('A')).store).toEqual(named('app/api/store.ts#Store'));
  });

  it('keeps apart the interfaces of one name in different files and namespaces', async () => {
    const { fieldTypes } = sources({
      'a.ts': 'export interface Store {}',
      'b.ts': 'export interface Store {} export namespace inner { export interface Store {} }',
      'main.ts': `import * as a from './a'; import { Store, inner } from './b';
        class A { a!: a.Store; b!: Store; c!: inner.Store }`,
    });
    expect(new Set(Object.values(await fieldTypes('A')).map((type) => JSON.stringify(type))).size).toBe(3);
  });

  it("knows dubbean's and pino's types without their files", async () => {
    const { fieldTypes, types } = sources({
      'barrel.ts': "export * from 'dubbean/rpc';",
      'main.ts': `import pino, { type Logger } from 'pino'; import { Filter } from './barrel';
        class A { a!: Logger; b!: pino.Logger; c!: Filter }`,
    });
    expect(await fieldTypes('A')).toEqual({
      a: named('pino#Logger'),
      b: named('pino#Logger'),
      c: named('dubbean#Filter'),
    });
    expect([...types.project.files()]).toHaveLength(2);
  });

  it('names a broken tsconfig.json', async () => {
    const { declared } = sources({
      'tsconfig.json': '{ "extends": "./gone.json" }',
      'main.ts': "import { B } from 'b'; class A { b!: B }",
    });
    await expect(declared('A')).rejects.toThrow(/UNREADABLE_SOURCE: .*tsconfig\.json.*gone\.json/);
  });
});

describe("an installed package's types", () => {
  const pool = 'export declare class Pool {}';
  it.each([
    ['types', { 'lib/package.json': '{ "name": "lib", "types": "out/main.d.ts" }', 'lib/out/main.d.ts': pool }],
    ['main', { 'lib/package.json': '{ "name": "lib", "main": "out/main.js" }', 'lib/out/main.d.ts': pool }],
    [
      'exports',
      {
        'lib/package.json': '{ "name": "lib", "exports": { ".": { "import": { "types": "./esm/main.d.mts" } } } }',
        'lib/esm/package.json': '{ "type": "module" }',
        'lib/esm/main.d.mts': "export * from './pool.mjs';",
        'lib/esm/pool.d.mts': pool,
      },
    ],
    [
      '@types and export =',
      {
        'lib/package.json': '{ "name": "lib" }',
        '@types/lib/package.json': '{ "name": "@types/lib" }',
        '@types/lib/index.d.ts': 'declare namespace lib { class Pool {} } export = lib;',
      },
    ],
  ])('are found through %s', async (_, files) => {
    const installed = Object.entries(files).map(([name, text]) => [`node_modules/${name}`, text]);
    const { fieldTypes, types } = sources({
      ...Object.fromEntries(installed),
      'main.ts': "import { Pool } from 'lib'; class A { pool!: Pool }",
    });
    const { pool: type } = await fieldTypes('A');
    expect(types.declaration(type.id)).toMatchObject({ name: 'Pool', kind: 'class', ambient: true });
  });

  it('are read no further than they are needed', async () => {
    const { fieldTypes, types } = sources({
      'node_modules/lib/package.json': '{ "name": "lib" }',
      'node_modules/lib/index.d.ts': "import { Row } from './row'; export declare class Pool { query(): Row }",
      'node_modules/lib/row.d.ts': 'export interface Row {}',
      'main.ts': "import { Pool } from 'lib'; class A { pool!: Pool }",
    });
    const pool = types.declaration((await fieldTypes('A')).pool.id)!;
    expect([...types.project.files()]).toHaveLength(2);
    expect(pool.methods![0]!.returns).toEqual(named('lib/row#Row'));
  });

  it('still identify an injection point when the package is not installed', async () => {
    const { fieldTypes } = sources({ 'main.ts': "import type { Pool } from 'pruned'; class A { pool!: Pool }" });
    expect((await fieldTypes('A')).pool).toEqual(named('pruned#Pool'));
  });
});

describe('a scan', () => {
  const bean = (name: string) => `@Component() export class ${name} {}`;
  const names = (ids: readonly string[]) => ids.map((id) => id.split('#')[1]);
  const files = {
    'src/b.ts': `${bean('B')} export interface Contract {} type Name = string; function f() { @Component() class Local {} }`,
    'src/a/a.service.mts': bean('A'),
    'src/(odd) [folder]/c.tsx': bean('C'),
    'src/b.test.ts': bean('InTest'),
    'src/b.spec.ts': bean('InSpec'),
    'src/__tests__/x.ts': bean('InTests'),
    'src/node_modules/x/x.ts': bean('Installed'),
    'src/out/b.js': '',
    'src/out/b.d.ts': 'export interface Contract {}',
    'empty/notes.txt': '',
  };

  it('finds top-level types in a stable order, and skips tests, output and node_modules', async () => {
    const { classes, types } = await sources(files).scan('./src');
    expect(names(classes)).toEqual(['C', 'A', 'B']);
    expect(names(types)).toEqual(['C', 'A', 'B', 'Contract']);
  });

  it.each([
    ['src/**/*.service.*', ['A']],
    ['./src/*.ts', ['B']],
    ['./*/{a,z}', ['A']],
    ['src\\a\\', ['A']],
    ['src/b.ts', ['B']],
    ['src/(odd) [folder]', ['C']],
  ])('takes %s', async (pattern, expected) => {
    expect(names((await sources(files).scan(pattern)).classes)).toEqual(expected);
  });

  it('visits a linked folder once, also in a circle', async () => {
    const { scan, root } = sources(files);
    symlinkSync(join(root, 'src'), join(root, 'src/a/again'));
    symlinkSync(join(root, 'gone'), join(root, 'src/dangling.ts'));
    expect(names((await scan('src', 'src/a')).classes)).toEqual(['C', 'A', 'B']);
  });

  it.each(['./missing', 'empty', 'src/**/*.nope.ts', 'com.example.shop'])(
    'names %s, which matches nothing',
    async (path) => {
      await expect(sources(files).scan('src', path)).rejects.toThrow(`EMPTY_SCAN: The scan path '${path}'`);
    },
  );

  it('gives the types of a package that has no index, and no beans', async () => {
    const { scan } = sources({
      'node_modules/@shop/api/package.json': '{ "name": "@shop/api" }',
      'node_modules/@shop/api/index.d.ts': "export * from './orders';",
      'node_modules/@shop/api/orders.d.ts': 'export interface Orders {}',
    });
    expect(await scan('@shop/api')).toEqual({ classes: [], types: ['@shop/api/orders#Orders'] });
  });
});
