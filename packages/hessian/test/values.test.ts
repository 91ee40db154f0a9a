import { deepStrictEqual } from 'node:assert';
import { RemoteError, type EnumClass, type JavaType } from '@dubbean/types';
import fc from 'fast-check';
import hessianJs from 'hessian.js';
import { describe, expect, it } from 'vitest';
import { hessian2 } from '../src';
import { ANY, codecFor, dataClass, define, failure, int, LIMITS, listOf, ref, scalar, typeOf, wire } from './kit';

const STRING = scalar('string');
const STATUS: EnumClass = { kind: 'enum', javaName: 'test.Status', constants: new Set(['OPEN', 'PAID']) };
const USER = dataClass('test.User', (self) => ({
  name: STRING,
  age: scalar('Int'),
  friend: { ...self, optional: true },
}));
const ADMIN = dataClass(
  'test.Admin',
  { ...Object.fromEntries(USER.fields.map(({ name, type }) => [name, type])), level: scalar('bigint') },
  { supertypes: ['test.User'] },
);
const users = codecFor(typeOf(USER), [USER, ADMIN, STATUS]);

describe('scalars', () => {
  it.each<[string, unknown, string]>([
    ['Int', -16, '80'],
    ['Int', 48, 'c830'],
    ['Int', -262144, 'd00000'],
    ['Int', 262144, '4900040000'],
    ['bigint', 15n, 'ef'],
    ['bigint', -2048n, 'f000'],
    ['bigint', 2n ** 31n - 1n, '597fffffff'],
    ['bigint', -(2n ** 31n) - 1n, '4cffffffff7fffffff'],
    ['bigint', -(2n ** 63n), '4c8000000000000000'],
    ['number', 1, '5c'],
    ['number', -128, '5d80'],
    ['number', 12.25, '5f00002fda'],
    ['number', -0, '448000000000000000'],
    ['Date', new Date(894621060000), '4b00e3838f'],
    ['Date', new Date(894621091000), '4a000000d04b9284b8'],
    ['string', '😀', '02eda0bdedb880'],
    ['bytes', Buffer.of(1, 2), '220102'],
  ])('has the shortest form of the %s %s', (name, value, hex) => {
    const codec = codecFor(scalar(name as 'Int'));
    expect(codec.encode(value).toString('hex')).toBe(hex);
    expect(codec.decode(Buffer.from(hex, 'hex'))).toEqual(value);
  });

  it('agrees with hessian.js, in both directions', () => {
    const key = fc.stringMatching(/^k[a-z]{1,5}$/);
    const leaf = fc.oneof(
      fc.integer(),
      fc.string({ unit: 'grapheme', maxLength: 90, size: 'max' }),
      fc.boolean(),
      fc.constant(null),
    );
    const value = fc.array(fc.oneof(leaf, fc.array(leaf), fc.dictionary(key, leaf, { noNullPrototype: true })));
    const codec = codecFor(ANY);
    const agrees = (sent: unknown) => {
      expect(JSON.parse(JSON.stringify(hessianJs.decode(codec.encode(sent), '2.0')))).toEqual(sent);
      expect(codec.decode(hessianJs.encode(sent, '2.0'))).toEqual(sent);
    };
    fc.assert(fc.property(value, agrees), { seed: 1 });
  });

  it('takes a long as a bigint, a safe number or its digits', () => {
    expect([5n, 5, '9007199254740993'].map(codecFor(scalar('bigint')).copy)).toEqual([5n, 5n, 9007199254740993n]);
  });

  it('never rounds a long into a SafeLong or a double', () => {
    const bytes = codecFor(scalar('bigint')).encode(2n ** 53n + 1n);
    for (const name of ['SafeLong', 'number', 'Int'] as const)
      expect(failure(() => codecFor(scalar(name)).decode(bytes)).code).toBe('VALUE_MISMATCH');
    expect(codecFor(scalar('SafeLong')).copy(-Number.MAX_SAFE_INTEGER)).toBe(-Number.MAX_SAFE_INTEGER);
  });

  it('gives times with seconds, and instants in UTC', () => {
    expect(codecFor(scalar('LocalTime')).copy('10:15')).toBe('10:15:00');
    expect(codecFor(scalar('Instant')).copy('2024-03-01T01:30:00.12+02:00')).toBe('2024-02-29T23:30:00.120Z');
  });

  it.each<[JavaType, unknown[]]>([
    [scalar('Int'), [1.5, 2 ** 31, '1', 1n, NaN, null, undefined]],
    [scalar('Short'), [32768]],
    [scalar('Byte'), [128, -129]],
    [scalar('Float'), [16777217, 1e39, 1 / 3]],
    [scalar('Char'), ['', '😀']],
    [scalar('bigint'), [2 ** 53, 2n ** 63n, '12x', '', '1e3', 1.5]],
    [scalar('SafeLong'), [2 ** 53, 2n ** 53n]],
    [scalar('boolean'), [0, 'true']],
    [STRING, [1, {}]],
    [scalar('BigDecimal'), [17.6, '1,5', '', 'NaN']],
    [scalar('Date'), [new Date(NaN), '2024-02-29', 0]],
    [scalar('LocalDate'), ['2023-02-29', '2024-13-01', '24-01-01', new Date()]],
    [scalar('LocalTime'), ['24:00', '10:15:30.1234567890']],
    [scalar('LocalDateTime'), ['2024-02-29', '2024-02-29T10:15:30Z']],
    [scalar('Instant'), ['2024-02-29T10:15:30']],
    [scalar('bytes'), [[1], 'AQ==']],
    [typeOf(STATUS), ['LOST', 0]],
    [typeOf(USER), [[], new Map(), 'Ada', Promise.resolve(), { name: 'Ada', age: 1, $class: 5 }]],
    [listOf(STRING), [new Set(), 'ab']],
    [{ kind: 'set', element: STRING }, [[]]],
    [{ kind: 'map', key: STRING, value: STRING }, [{}]],
    [{ kind: 'record', key: STRING, value: STRING }, [new Map()]],
    [ANY, [() => 1, Symbol('s'), /x/, new Float32Array(1), { $class: 'java.math.BigDecimal' }]],
  ])('refuses what does not fit, case %#', (type, values) => {
    for (const value of values) expect(failure(() => codecFor(type).encode(value)).code).toBe('VALUE_MISMATCH');
  });
});

describe('objects', () => {
  it('names the path of a value that does not fit, when writing and when reading', () => {
    const orderOf = (quantity: JavaType) =>
      codecFor(typeOf(dataClass('test.Order', { lines: listOf(typeOf(dataClass('test.Line', { quantity }))) })));
    const order = { lines: [{ quantity: 1 }, { quantity: 2 }, { quantity: 1.5 }] };
    const message = /value\.lines\[2\]\.quantity: expected an int .*, but got the number 1\.5/;
    expect(() => orderOf(scalar('Int')).encode(order)).toThrow(message);
    expect(() => orderOf(scalar('Int')).decode(orderOf(scalar('number')).encode(order))).toThrow(message);
    const statuses = codecFor({ kind: 'record', key: STRING, value: typeOf(STATUS) });
    expect(() => statuses.decode(wire(0x48, 'a', define('test.Status', 'name'), 0x60, 'LOST', 0x5a))).toThrow(
      'value["a"]: expected one of OPEN, PAID, but got the string "LOST"',
    );
  });

  it('writes the declared fields in their order, and no others', () => {
    const expected = wire(define('test.User', 'name', 'age', 'friend'), 0x60, 'Ada', int(36), 0x4e);
    expect(users.encode({ password: 'x', age: 36, name: 'Ada' })).toEqual(expected);
  });

  it('reads fields in any order, passes over strange ones and fills in missing ones', () => {
    const bytes = wire(define('test.User', 'tags', 'friend', 'name'), 0x60, 0x79, 'a', 0x4e, 'Ada');
    deepStrictEqual(users.decode(bytes), { name: 'Ada', age: 0, friend: undefined });
  });

  it('follows a reference into a field that it passed over', () => {
    const bytes = wire(define('test.User', 'boss', 'friend', 'name'), 0x60, 0x60, 0x4e, ref(0), 'Boss', ref(1), 'Ada');
    const user = users.decode(bytes);
    expect(user).toMatchObject({ name: 'Ada', friend: { name: 'Boss' } });
    expect(user.friend.friend).toBe(user);
  });

  it.each([
    [['Ada', 0x4e], 'Ada'],
    [[0x4e, 'Ada'], 'Ada'],
    [['Old', 'Ada'], 'Ada'],
    [[0x79, int(5), 'Ada'], 'Ada'],
    [['Ada', int(5)], 'Ada'],
    [[0x4e, 0x4e], null],
  ])('keeps the last fitting value of a repeated field, case %#', (values, name) => {
    expect(users.decode(wire(define('test.User', 'name', 'name'), 0x60, ...values)).name).toBe(name);
  });

  it('refuses a repeated field of which no value fits', () => {
    expect(() => users.decode(wire(define('test.User', 'name', 'name'), 0x60, int(5), 0x4e))).toThrow('value.name');
  });

  it('carries a subclass under $class, whether it is known or not', () => {
    const admin = { name: 'Ada', age: 1, level: 2n, $class: 'test.Admin' };
    expect(users.copy({ ...admin, level: 2 })).toEqual(admin);
    const stranger = { name: 'Ada', age: 1, $class: 'test.Stranger', visits: [1n] };
    expect(users.copy(stranger)).toEqual(stranger);
    expect(users.copy({ name: 'Ada', age: 1, $class: 'test.User' })).not.toHaveProperty('$class');
  });

  it('keeps one object one, among many and under two declared types', () => {
    const crowd = Array.from({ length: 100 }, (_, age) => ({ name: '', age }));
    const copied = codecFor(listOf(typeOf(USER))).copy([...crowd, ...crowd]);
    expect(new Set(copied).size).toBe(100);
    const holder = dataClass('test.Holder', {
      user: typeOf(USER),
      any: ANY,
      ints: listOf(scalar('Int')),
      longs: listOf(scalar('bigint')),
    });
    const [user, numbers] = [{ name: 'Ada', age: 1, $class: 'test.User' }, [1]];
    const held = codecFor(typeOf(holder), [USER]).copy({ user, any: user, ints: numbers, longs: numbers });
    expect(held).toEqual({ user, any: user, ints: [1], longs: [1n] });
    expect(held.any).toBe(held.user);
  });

  it('numbers more than sixteen classes', () => {
    const values = Array.from({ length: 40 }, (_, index) => ({ $class: `test.C${index % 20}`, index }));
    expect(codecFor(ANY).copy(values)).toEqual(values);
  });

  it('reads lists without a length, and their types by number', () => {
    const bytes = wire(0x57, 0x55, 'java.util.HashSet', 'a', 0x5a, 0x71, int(0), 'b', 0x5a);
    expect(codecFor(ANY).decode(bytes)).toEqual([new Set(['a']), new Set(['b'])]);
  });

  it('converts the keys of a Record by their type', () => {
    const codec = codecFor({ kind: 'record', key: scalar('Int'), value: STRING });
    expect(codec.encode({ 1: 'a' })).toEqual(wire(0x48, int(1), 'a', 0x5a));
    expect(codec.copy({ 1: 'a' })).toEqual({ 1: 'a' });
  });

  it('gives an untyped map as a plain object only while its keys are strings', () => {
    const { copy } = codecFor(ANY);
    expect(copy(new Map([['a', 1]]))).toEqual({ a: 1 });
    for (const key of [1, null, '$class']) {
      const map = new Map<unknown, unknown>([
        ['a', 1],
        [key, 'x'],
        ['b', 2],
      ]);
      expect(copy([map, map])).toEqual([map, map]);
    }
  });

  it('keeps messages that are written at the same time apart', () => {
    const [first, second] = [hessian2.createOutput(LIMITS), hessian2.createOutput(LIMITS)];
    first.writeString('first');
    second.writeString('second');
    const finished = [first.finish(), second.finish()];
    codecFor(STRING).encode('third');
    expect(finished.map((bytes) => bytes.toString('latin1', 1))).toEqual(['first', 'second']);
  });
});

describe('errors', () => {
  class OutOfStock extends Error {
    constructor(readonly sku: string) {
      super(`No ${sku.toUpperCase()}`);
    }
  }
  const tagged = dataClass('test.OutOfStock', { sku: STRING }, { errorName: 'OutOfStock', errorClass: OutOfStock });
  const errors = codecFor(ANY, [tagged], LIMITS, 'error');

  it('rebuilds a tagged error, or its nearest tagged parent, without running its constructor', () => {
    const error = errors.copy(new (class extends OutOfStock {})('tea'));
    expect(error).toBeInstanceOf(OutOfStock);
    expect(error).toMatchObject({ name: 'OutOfStock', message: 'No TEA', sku: 'tea', javaClass: 'test.OutOfStock' });
    expect(error.remoteStack).toContain('values.test.ts:');
  });

  it('gives a tagged error as a RemoteError to a caller that lacks its class', () => {
    const error = codecFor(ANY, [], LIMITS, 'error').decode(errors.encode(new OutOfStock('tea')));
    expect(error).toBeInstanceOf(RemoteError);
    expect(error).toMatchObject({ javaClass: 'test.OutOfStock', message: 'No TEA', fields: { sku: 'tea' } });
  });

  it('sends whatever else is thrown as a RuntimeException', () => {
    const hostile = Object.defineProperty(new Error('odd'), 'stack', { get: () => JSON.parse('') });
    const foreign = new RemoteError('far', { javaClass: 'other.Failure' });
    const copies = ['text', 5, undefined, Object.create(null), hostile, foreign].map(errors.copy);
    expect(copies.map(({ message }) => message)).toEqual([
      'text',
      '5',
      'undefined',
      'a value that cannot be printed',
      'odd',
      'far',
    ]);
    expect(new Set(copies.map(({ javaClass }) => javaClass))).toEqual(new Set(['java.lang.RuntimeException']));
  });

  it('keeps causes that form a circle', () => {
    const first = new Error('first');
    first.cause = new Error('second', { cause: first });
    const copy = errors.copy(first);
    expect(copy.cause.cause).toBe(copy);
  });
});

it('keeps each of thousands of objects one object, wherever it comes again', () => {
  const items = Array.from({ length: 3000 }, (_, id) => ({ id }));
  const again = [2999, 0, 30, 1022, 1023, 1024, 2047];
  const late = { id: -1 };
  const sent = [...items, ...again.map((id) => items[id]), late, items[5], late];
  const { encode, decode } = codecFor(ANY);
  const bytes = encode(sent);
  for (const read of [decode(bytes), hessianJs.decode(bytes, '2.0')] as unknown[][]) {
    expect(read).toEqual(sent);
    expect(read.slice(3000).map((item) => read.indexOf(item))).toEqual([...again, 3007, 5, 3007]);
  }
});
