import type { ScalarName, TypeCatalog, TypeDeclaration, TypeRef } from '@dubbean/types';
import { describe, expect, it } from 'vitest';
import { environmentWith } from './config-folder';

const location = { file: 'bean.ts', line: 7, column: 3 };
const scalar = (name: ScalarName): TypeRef => ({ kind: 'scalar', name });
const [string, number, boolean] = [scalar('string'), scalar('number'), scalar('boolean')];
const list = (element: TypeRef): TypeRef => ({ kind: 'list', element });
const record = (value: TypeRef): TypeRef => ({ kind: 'record', key: string, value });
const optional = (type: TypeRef): TypeRef => ({ kind: 'nullable', type, null: false, undefined: true });
const named = (id: string): TypeRef => ({ kind: 'named', id });
const unannotated: TypeRef = { kind: 'unsupported', text: '', reason: 'it has no type annotation' };

function declare(id: string, fields: Record<string, TypeRef>, more = {}): TypeDeclaration {
  return {
    id,
    name: id,
    kind: 'interface',
    location,
    fields: Object.entries(fields).map(([name, type]) => ({ name, type, location })),
    ...more,
  };
}

const declarations = [
  declare('Server', { host: string, port: number, fallback: optional(named('Server')) }),
  declare(
    'Level',
    {},
    {
      kind: 'enum',
      constants: [
        { name: 'Low', value: 0 },
        { name: 'VeryHigh', value: 1 },
      ],
    },
  ),
  declare('Base', { name: string }),
  declare('Pool', { size: number }, { kind: 'class', methods: [{ name: 'open' }] }),
  declare(
    'Shop',
    {
      maxWait: number,
      retries: unannotated,
      servers: list(named('Server')),
      limits: record(number),
      pool: named('Pool'),
    },
    { kind: 'class', extends: [named('Base')] },
  ),
];
const types: TypeCatalog = {
  declaration: (id) => declarations.find((found) => found.id === id),
  declarations: () => declarations,
};

async function valueOf(yaml: string, type: TypeRef, expression = '${a}', env = {}) {
  return (await environmentWith({ 'application.yml': yaml }, { env })).resolveValue(expression, type, types, location);
}

describe('a @Value', () => {
  it.each<[string, TypeRef, unknown]>([
    ['a: 1.10', string, '1.10'],
    ['a: 0', number, 0],
    ['a: -1.5e3', number, -1500],
    ['a: 3s', number, 3000],
    ['a: 1.1s', number, 1100],
    ['a: PT1M30S', number, 90_000],
    ['a: 8MB', number, 8 * 1024 * 1024],
    ['a: off', boolean, false],
    ['a: TRUE', boolean, true],
    ['a: 9007199254740993', scalar('bigint'), 9007199254740993n],
    ['a: 2024-01-31T12:00:00Z', scalar('Date'), new Date('2024-01-31T12:00:00Z')],
    ['a: 1, 2s', list(number), [1, 2000]],
    ['a: ["x,y", z]', list(string), ['x,y', 'z']],
    ['a: []', list(string), []],
    ['a: ${b}\nb: [x, y]', list(string), ['x', 'y']],
    ['a: [x, x]', { kind: 'set', element: string }, new Set(['x'])],
    ['a: {1: on}', { kind: 'map', key: number, value: boolean }, new Map([[1, true]])],
    ['a: {x.y: 1, Z: 2}', record(number), { 'x.y': 1, Z: 2 }],
    ['a: {host: h, fallback: {port: 1}}', named('Server'), { host: 'h', fallback: { port: 1 } }],
    ['a: {one: {port: 1}}', record(named('Server')), { one: { port: 1 } }],
    ['a: very-high', named('Level'), 1],
    ['a: low', named('Level'), 0],
    ['a: FAST', { kind: 'literals', values: ['fast', 'slow'] }, 'fast'],
    ['a: {b: [1, {c: 2}]}', { kind: 'unknown' }, { b: ['1', { c: '2' }] }],
    ['b: 1', optional(number), undefined],
    ['a:', optional(number), undefined],
  ])('converts %j to the declared type', async (yaml, type, expected) => {
    expect(await valueOf(yaml, type)).toEqual(expected);
  });

  it('converts defaults and composed text too', async () => {
    expect(await valueOf('', number, '${a:2m}')).toBe(120_000);
    expect(await valueOf('', list(string), '${a:x,y}')).toEqual(['x', 'y']);
    expect(await valueOf('a: 2', number, '${a}0')).toBe(20);
    expect(await valueOf('', optional(string), '${a:#{null}}')).toBeUndefined();
  });

  it('takes a list whole from the strongest source', async () => {
    expect(await valueOf('a: [x, y, z]', list(string), '${a}', { A_0: 'only' })).toEqual(['only']);
    expect(await valueOf('a: [x, y, z]', list(string), '${a}', { A: 'p,q' })).toEqual(['p', 'q']);
  });

  it.each<[string, TypeRef]>([
    ['a: 12abc', number],
    ['a:', number],
    ['a: maybe', boolean],
    ['a: 1.5', scalar('Int')],
    ['a: 2147483648', scalar('Int')],
    ['a: 9007199254740993', scalar('SafeLong')],
    ['a: 9007199254740993', number],
    ['a: medium', named('Level')],
    ['a: text', named('Server')],
    ['a: {b: 1}', list(string)],
  ])('refuses %j, naming the key, the file and the line', async (yaml, type) => {
    await expect(valueOf(`# first\n${yaml}`, type)).rejects.toThrow(
      /BAD_CONFIG_VALUE: a(\.b)? \(from application\.yml, line 2\) must be/,
    );
  });

  it('names the member when a key is missing, a type is missing or the expression is SpEL', async () => {
    await expect(valueOf('', number)).rejects.toMatchObject({ code: 'UNRESOLVED_PLACEHOLDER', location });
    await expect(valueOf('a: 1', unannotated)).rejects.toMatchObject({ code: 'BAD_CONFIG_TYPE', location });
    await expect(valueOf('', number, '#{1 + 1}')).rejects.toThrow(/expression language/);
  });

  it('keeps __proto__ as a plain key', async () => {
    const value = (await valueOf('a: {__proto__: {polluted: 1}}', { kind: 'unknown' })) as object;
    expect([Object.getPrototypeOf(value), Object.keys(value)]).toEqual([Object.prototype, ['__proto__']]);
    expect('polluted' in {}).toBe(false);
  });
});

describe('configuration properties', () => {
  class Pool {
    size = 1;
    open() {}
  }
  const yaml =
    'shop:\n  name: s\n  max-wait: 2s\n  retries: 0\n  servers: [{host: a, port: 1}]\n  limits: {Gold: 1}\n  pool.size: 4';

  it('fill own and inherited fields from every source, and keep the defaults of the rest', async () => {
    const env = { SHOP_MAX_WAIT: '3s', SHOP_LIMITS_GOLD: '9' };
    const environment = await environmentWith({ 'application.yml': yaml }, { env });
    const shop = { retries: 2, limits: { Silver: 5 }, pool: new Pool(), untouched: true };
    environment.bindProperties(shop, 'shop', named('Shop'), types);
    expect(shop).toEqual({
      name: 's',
      maxWait: 3000,
      retries: 0,
      servers: [{ host: 'a', port: 1 }],
      limits: { Silver: 5, Gold: 9 },
      pool: { size: 4 },
      untouched: true,
    });
    expect(shop.pool).toBeInstanceOf(Pool);
  });

  it('refuse to stand a plain object in for a class that has methods', async () => {
    const environment = await environmentWith({ 'application.yml': yaml });
    expect(() => environment.bindProperties({ retries: 1 }, 'shop', named('Shop'), types)).toThrow(/new Pool\(\)/);
  });
});
