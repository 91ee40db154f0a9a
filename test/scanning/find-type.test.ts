import { describe, expect, it, vi } from 'vitest';
import { Project, succeeded } from '../support/project';

vi.setConfig({ testTimeout: 300_000 });

describe('a contract without a container', () => {
  it('is found by either of its names, in a file or an index, and a wrong or shared name is explained', async () => {
    using project = new Project({
      'src/a.ts': '/** @java a.Stock */ export interface Stock {}',
      'src/b.ts': '/** @java b.Stock */ export interface Stock {} /** @java b.Orders */ export interface Orders {}',
      'src/all.ts': "export type { Stock as A } from './a.js'; export type * from './b.js';",
      'src/app.ts': "import { Configuration } from 'dubbean'; @Configuration() export class App {}",
      'src/main.ts': `
        import library from '../../../../dist/cjs/lib/dubbean.js';
        import index from './dubbean-index.js';
        for (const source of [{ file: 'src/all.ts' }, { index }]) {
          for (const name of ['a.Stock', 'Orders', 'Stock', 'Ordrs']) {
            console.log(await library.findType(source, name, console).then(({ type }) => type.id, ({ code, fix }) => code + ' ' + fix));
          }
        }`,
    });
    succeeded(await project.dubbean('index', 'src/app.ts', '--out', 'src/dubbean-index.ts'));
    await project.build();
    const expected = [
      'application/src/a.ts#Stock',
      'application/src/b.ts#Orders',
      expect.stringMatching(/^AMBIGUOUS_CONTRACT/),
      'NO_SUCH_CONTRACT did you mean Orders?',
    ];
    expect(succeeded(await project.run()).lines).toEqual([...expected, ...expected]);
  });
});
