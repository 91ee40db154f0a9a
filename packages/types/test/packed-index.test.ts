import { describe, expect, it } from 'vitest';
import { packIndex, unpackIndex } from '../src/scanning/packed-index';

const at = (line: number, file = 'src/a.ts') => ({ file, line, column: 3 });
const head = { app: 'p#A', base: '.', scanned: ['src'], packages: { lib: ['lib#L'] }, starters: ['s'], installed: [] };
const list = { kind: 'list', element: { kind: 'named', id: 'p#B' } };
const autowired = [{ name: 'Autowired', args: [] }];

const DATA = {
  ...head,
  files: { 'src/a.ts': ['p#A', 'other#C'] },
  exports: { 'p#A': ['src/a.ts', 'A'], 'p#B': ['lib', 'default'] },
  declarations: [
    {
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
    { id: 'p#B', kind: 'interface', name: 'B', javaName: 'x.B', location: at(1, 'src/b.ts') },
  ],
};

// Published starters hold data like this, so it must never be changed to suit the code.
const FORMAT_1 = {
  ...head,
  paths: ['src/a.ts', 'src/b.ts', 'lib'],
  files: { 'src/a.ts': [0, 'other#C'] },
  exports: [
    [0, 0],
    [1, 2, 'default'],
  ],
  declarations: [
    [
      'p#A',
      'A',
      0,
      1,
      3,
      {
        kind: 'class',
        constructorParameters: [['b', 2, 3, 1]],
        fields: [['all', 3, 3, list, { annotations: autowired, location: at(3, 'src/b.ts') }]],
        methods: [
          ['none', 4, 3, { kind: 'named', id: 'other#C' }],
          ['some', 5, 3, { kind: 'void' }, { static: true, parameters: [['n', 6, 3, 'Int']] }],
        ],
      },
    ],
    ['p#B', 'B', 1, 1, 3, { kind: 'interface', javaName: 'x.B' }],
  ],
};

const stored = (value: unknown) => JSON.parse(JSON.stringify(value));

describe("an index's data in format 1", () => {
  it('is written with its common parts by position', () => {
    expect(stored(packIndex(DATA as never))).toEqual(FORMAT_1);
  });

  it('is read back whole', () => {
    const { paths: _, ...read } = stored(unpackIndex(stored(FORMAT_1)));
    expect(read).toEqual(DATA);
  });
});
