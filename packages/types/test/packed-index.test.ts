import { describe, expect, it } from 'vitest';
import { packIndex, unpackIndex } from '../src/scanning/packed-index';

const at = (line: number, file = 'src/a.ts') => ({ file, line, column: 3 });
const head = { app: 'p#A', base: '.', scanned: ['src'], packages: { lib: ['lib#L'] }, starters: ['s'], installed: [] };
const list = { kind: 'list', element: { kind: 'named', id: 'p#B' } };
const autowired = [{ name: 'Autowired', args: [] }];

const DATA = {
  ...head,
  files: { 'src/a.ts': ['p#A', 'other#C'] },
  declarations: [
    {
      module: 'src/a.ts',
      exportedAs: 'A',
      declaration: {
        id: 'p#A',
        kind: 'class',
        name: 'A',
        location: at(1),
        constructorParameters: [{ name: 'b', location: at(2), type: { kind: 'named', id: 'p#B' } }],
        fields: [{ name: 'all', location: at(3, 'src/b.ts'), type: list, annotations: autowired }],
        methods: [
          { name: 'none', location: at(4), parameters: [], returns: { kind: 'named', id: 'other#C' } },
          {
            name: 'some',
            location: at(5),
            static: true,
            parameters: [{ name: 'n', location: at(6), type: { kind: 'scalar', name: 'Int' } }],
            returns: { kind: 'void' },
          },
        ],
      },
    },
    {
      module: 'lib',
      exportedAs: 'default',
      declaration: { id: 'p#B', kind: 'class', name: 'B', javaName: 'x.B', location: at(1, 'src/b.ts') },
    },
    { declaration: { id: 'p#D', kind: 'class', name: 'D', location: at(8), constructorParameters: [] } },
    { declaration: { id: 'odd', kind: 'interface', name: 'E', location: at(9) } },
  ],
};

// Published starters hold data like this, so it must never be changed to suit the code.
const FORMAT_1 = {
  ...head,
  files: { 'src/a.ts': [0, 'other#C'] },
  origins: [
    ['src/a.ts', 'p#', 'src/a.ts'],
    ['src/b.ts', 'p#', 'lib', 'default'],
    ['src/a.ts', 'p#'],
    ['src/a.ts', ''],
  ],
  heads: [{ kind: 'class' }, { kind: 'class', javaName: 'x.B' }, { kind: 'interface', id: 'odd' }],
  declarations: [
    [
      'A',
      0,
      1,
      3,
      0,
      [['b', 2, 3, 1]],
      [['all', 3, 3, list, { annotations: autowired, location: at(3, 'src/b.ts') }]],
      [
        ['none', 4, 3, { kind: 'named', id: 'other#C' }],
        ['some', 5, 3, { kind: 'void' }, { static: true, parameters: [['n', 6, 3, 'Int']] }],
      ],
    ],
    ['B', 1, 1, 3, 1, null, null, null],
    ['D', 2, 8, 3, 0, [], null, null],
    ['E', 3, 9, 3, 2, null, null, null],
  ],
};

const stored = (value: unknown) => JSON.parse(JSON.stringify(value));

describe("an index's data in format 1", () => {
  it('is written with its common parts by position', () => {
    expect(stored(packIndex(DATA as never))).toEqual(FORMAT_1);
  });

  it('is read back whole', () => {
    expect(stored(unpackIndex(stored(FORMAT_1)))).toEqual(DATA);
  });
});
