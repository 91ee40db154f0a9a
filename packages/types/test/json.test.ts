import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ANY, dataClass, failure, listOf, scalar, typeOf } from '../../hessian/test/kit';
import { argumentsOfGenericCall, argumentsOfJson, defineContract, generalize, JsonNumber } from '../src';
import { parseJson, RemoteError, toJson, type JavaType } from '../src';

const LINE = dataClass('test.Line', { quantity: scalar('Int'), note: scalar('string', { optional: true }) });
const GIFT = dataClass('test.Gift', { quantity: scalar('Int'), id: scalar('bigint') }, { supertypes: ['test.Line'] });

function methodOf(types: Record<string, JavaType>) {
  const parameters = Object.entries(types).map(([name, type]) => ({ name, type }));
  const classes = new Map([LINE, GIFT].map((known) => [known.javaName, known]));
  const contract = defineContract({
    javaName: 'test.S',
    methods: [{ name: 'call', parameters, returns: ANY }],
    classes,
  });
  return [contract, contract.methods[0]!] as const;
}

const convert = (type: JavaType, text: string) =>
  argumentsOfJson(...methodOf({ value: type }), parseJson(`[${text}]`))[0];

describe('toJson', () => {
  it('makes data that JSON.stringify keeps whole', () => {
    const shared = { id: 9007199254740993n };
    const value = {
      pair: [shared, shared],
      odd: [NaN, -Infinity, undefined],
      skipped: undefined,
      at: new Date(0),
      bytes: Uint8Array.of(0, 1, 255).subarray(1),
      set: new Set(['a']),
      byLong: new Map([[1n, 'a']]),
      byObject: new Map([[{ a: 1 }, 'a']]),
      clashing: new Map<unknown, string>([
        [1, 'int'],
        ['1', 'text'],
      ]),
      error: new RemoteError('No', { javaClass: 'a.B', fields: { left: 1n } }),
    };
    expect(JSON.parse(JSON.stringify(toJson(value)))).toEqual({
      pair: [{ id: '9007199254740993' }, { id: '9007199254740993' }],
      odd: ['NaN', '-Infinity', null],
      at: '1970-01-01T00:00:00.000Z',
      bytes: 'Af8=',
      set: ['a'],
      byLong: { 1: 'a' },
      byObject: [[{ a: 1 }, 'a']],
      clashing: [
        [1, 'int'],
        ['1', 'text'],
      ],
      error: { name: 'RemoteError', message: 'No', javaClass: 'a.B', fields: { left: '1' } },
    });
  });

  it('names the place where a value contains itself', () => {
    const user: any = { friends: [] };
    user.friends.push(user);
    expect(() => toJson(user)).toThrow('value.friends[0]: the value contains itself');
  });

  it('keeps __proto__ as a key', () => {
    const text = '{"__proto__":{"a":1}}';
    for (const value of [parseJson(text), new Map([['__proto__', { a: 1 }]]), convert(ANY, text)])
      expect(JSON.stringify(toJson(value))).toBe(text);
  });
});

describe('parseJson', () => {
  const plain = (value: unknown) =>
    JSON.stringify(value, (_, item) => (item instanceof JsonNumber ? Number(item.text) : item));

  it('accepts what JSON.parse accepts, with the same value', () => {
    const damaged = fc.tuple(fc.json(), fc.nat(), fc.nat(1), fc.constantFrom('', ...' ,:[]{}"\\0-e.\n'.split('')));
    const property = fc.property(damaged, ([json, at, removed, added]) => {
      const text = json.slice(0, at % json.length) + added + json.slice((at % json.length) + removed);
      let expected: string;
      try {
        expected = JSON.stringify(JSON.parse(text));
      } catch {
        expect(failure(() => parseJson(text)).code).toBe('MALFORMED_DATA');
        return;
      }
      expect(plain(parseJson(text))).toBe(expected);
    });
    fc.assert(property, { seed: 3, numRuns: 2000 });
  });

  it('limits depth and the length of numbers', () => {
    for (const text of ['['.repeat(1001), '1'.repeat(10_001)])
      expect(failure(() => parseJson(text)).code).toBe('LIMIT_EXCEEDED');
  });
});

describe('arguments from JSON', () => {
  it.each<[JavaType, string, unknown]>([
    [scalar('bigint'), '9007199254740993', 9007199254740993n],
    [scalar('bigint'), '"-9223372036854775808"', -(2n ** 63n)],
    [scalar('SafeLong'), '"5"', 5],
    [scalar('BigDecimal'), '17.60', '17.60'],
    [scalar('BigDecimal'), '17.5', '17.5'],
    [scalar('Int'), '2.0', 2],
    [scalar('number'), '"NaN"', NaN],
    [scalar('Date'), '"2024-02-29T10:15:30+01:00"', new Date('2024-02-29T09:15:30Z')],
    [scalar('Date'), '1000', new Date(1000)],
    [scalar('bytes'), '"Af8="', Buffer.of(1, 255)],
    [{ kind: 'map', key: scalar('Int'), value: scalar('boolean') }, '{"1": true}', new Map([[1, true]])],
    [{ kind: 'map', key: typeOf(LINE), value: ANY }, '[[{"quantity": 1}, 2]]', new Map([[{ quantity: 1 }, 2]])],
    [typeOf(LINE), '{"$class": "test.Gift", "quantity": 1, "id": "2"}', { $class: 'test.Gift', quantity: 1, id: 2n }],
    [ANY, '[9007199254740993, 1.0]', [9007199254740993n, 1]],
    [ANY, '{"$class": "java.lang.Long", "value": "5"}', { $class: 'java.lang.Long', value: 5n }],
  ])('converts by the declared type, case %#', (type, text, expected) => {
    expect(convert(type, text)).toEqual(expected);
  });

  it.each<[JavaType, string, string]>([
    [listOf(typeOf(LINE)), '[{"quantity": 1}, {"quantity": 1.5}]', 'value[1].quantity: expected an int'],
    [typeOf(LINE), '{"quantity": 1, "nots": ""}', 'value.nots: test.Line has no such field (did you mean note?)'],
    [typeOf(LINE), '{}', 'value.quantity: expected a value for the primitive int'],
    [scalar('Int'), '"1"', 'expected an int'],
    [scalar('string'), '17.60', 'expected a string'],
    [scalar('bigint'), '9223372036854775808', 'expected a long'],
    [scalar('Date'), '"2023-02-29T00:00:00Z"', '2023-02-29'],
    [scalar('Date'), '"next week"', 'expected a date'],
    [scalar('bytes'), '"not base64!"', 'base64'],
  ])('refuses what does not fit, case %#', (type, text, message) => {
    expect(() => convert(type, text)).toThrow(message);
  });

  it('takes an array, an object by parameter name, or the only argument', () => {
    const two = methodOf({ id: scalar('bigint'), note: scalar('string', { optional: true }) });
    expect(argumentsOfJson(...two, [1])).toEqual([1n, undefined]);
    expect(argumentsOfJson(...two, { note: 'a', id: 1 })).toEqual([1n, 'a']);
    expect(argumentsOfJson(...methodOf({ line: typeOf(LINE) }), { quantity: 1 })).toEqual([{ quantity: 1 }]);
    expect(() => argumentsOfJson(...two, [])).toThrow('call(id, note) was given 0 arguments');
    expect(() => argumentsOfJson(...two, { key: 1 })).toThrow('has no key');
  });
});

describe('generic values', () => {
  it('keep circles and shared objects, to a method and back', () => {
    const node = dataClass('test.Node', (self) => ({ links: listOf(self) }));
    const [contract, method] = methodOf({ node: typeOf(node) });
    const given: any = { class: 'test.Node', other: 1 };
    given.links = [given, given];
    const [typed]: any[] = argumentsOfGenericCall(contract, method, [given]);
    expect(Object.keys(typed)).toEqual(['links']);
    expect(typed.links[1]).toBe(typed);
    const map: any = generalize(contract, typeOf(node), typed);
    expect(map.class).toBe('test.Node');
    expect(map.links[1]).toBe(map);
  });

  it('stay small when references double at each level', () => {
    const chain = Array.from({ length: 200 }).reduce((inner) => [inner, inner], 'x');
    const [contract, method] = methodOf({ value: ANY });
    const result: any = generalize(contract, ANY, argumentsOfGenericCall(contract, method, [chain])[0]);
    expect(result[0] === result[1]).toBe(true);
  });
});
