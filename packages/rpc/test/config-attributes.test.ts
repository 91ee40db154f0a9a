import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { METHOD_KEYS, REFERENCE_KEYS, SERVICE_KEYS, normalizeAttributes, referenceKey } from '../src/config';
import type { KeySpec, KeyTable } from '../src/config';

const runs = { seed: 20880, numRuns: process.env['DUBBEAN_TEST_FULL'] === '1' ? 5000 : 400 };
const location = { file: 'reception.ts', line: 4, column: 3 };
const reader = { resolve: (text: string) => text.replace(/\$\{(.*?)\}/g, '$1'), warn() {}, location };
const normalize = (raw: unknown) => normalizeAttributes('reference', raw, reader);
const keyOf = (raw: unknown) => referenceKey(normalize(raw)).key;
const twins = [class Stub {}, class Stub {}];

/** Two different values of a key, already in their normal form. */
function twoValues(spec: KeySpec): [unknown, unknown] {
  const least = Math.max(spec.min ?? 0, 0);
  const values: Record<KeySpec['kind'], [unknown, unknown]> = {
    text: ['a', 'b'],
    any: ['a', 'b'],
    boolean: [false, true],
    integer: [least, least + 1],
    time: [least, least + 1],
    size: [least, least + 1],
    list: [
      ['a', 'b'],
      ['b', 'a'],
    ],
    choice: [spec.choices?.[0], spec.choices?.[1]],
    parameters: [{ a: '1' }, { a: '2' }],
    methods: [[{ name: 'a' }], [{ name: 'b' }]],
    arguments: [[{ index: 0, callback: true }], [{ index: 1, callback: true }]],
    code: [twins[0], twins[1]],
  };
  return values[spec.kind];
}

const usable = (table: KeyTable) => Object.entries(table).filter(([, spec]) => spec.status !== 'refused');

describe('the key of a reference', () => {
  it.each(usable(REFERENCE_KEYS))('changes with %s', (name, spec) => {
    const keys = [undefined, ...twoValues(spec)].map((value) => keyOf({ [name]: value }));
    expect(new Set(keys).size).toBe(3);
  });

  it('changes with each option of a method', () => {
    for (const [name, spec] of usable(METHOD_KEYS).filter(([key]) => key !== 'name')) {
      const keys = [undefined, ...twoValues(spec)].map((value) => keyOf({ methods: [{ name: 'm', [name]: value }] }));
      expect([name, new Set(keys).size]).toEqual([name, 3]);
    }
  });

  // Few values, so that equal sets are common, and with the characters that a careless key would be confused by.
  const word = fc.constantFrom('a', 'b', 'a,group=b', 'a"', '{a}', '#0', '1', 'true');
  const parameters = fc.dictionary(word, word, { minKeys: 1, maxKeys: 2, noNullPrototype: true });
  const method = (name: string) =>
    fc.record(
      { name: fc.constant(name), retries: fc.nat(1), onreturn: fc.constantFrom(...twins), parameters },
      { requiredKeys: ['name'], noNullPrototype: true },
    );
  const fields = {
    version: word,
    group: word,
    token: word,
    retries: fc.nat(1),
    check: fc.boolean(),
    mock: fc.oneof(word, fc.constantFrom(...twins)),
    filter: fc.shuffledSubarray(['x', 'y'], { minLength: 1 }),
    parameters,
    methods: fc.oneof(fc.tuple(method('m')), fc.tuple(method('m'), method('n'))),
  };
  const attributes = fc.record(fields, { requiredKeys: [], noNullPrototype: true });
  const change = fc.oneof(
    ...Object.entries(fields).map(([name, value]) => fc.record({ [name]: value as fc.Arbitrary<unknown> })),
  );

  /** The same settings as someone else might write them: in another order, and as text or placeholders. */
  function respell(value: unknown, name = ''): unknown {
    if (typeof value === 'function') return value;
    if (name === 'filter') return (value as string[]).join(' , ');
    if (Array.isArray(value)) return value.map((item) => respell(item)).toReversed();
    if (typeof value !== 'object') return typeof value === 'string' ? value : `\${${value as number}}`;
    const entries = Object.entries(value!).map(([key, item]) => [key, respell(item, key)]);
    return Object.fromEntries([...entries.toReversed(), ['owner', undefined]]);
  }

  it('is equal exactly when the attributes are', () => {
    const outcomes = new Set<boolean>();
    fc.assert(
      fc.property(attributes, change, (one, changed) => {
        const other = { ...one, ...changed };
        const equal = isDeepStrictEqual(one, other);
        outcomes.add(equal);
        expect(keyOf(one) === keyOf(respell(other))).toBe(equal);
      }),
      runs,
    );
    expect(outcomes.size).toBe(2);
  });

  it('has a label that is sorted and holds no secret', () => {
    const { label } = referenceKey(
      normalize({
        version: '1.0',
        token: 's3cret',
        url: 'dubbo://me:s3cret@a:1?token=s3cret;dubbo://me:s3cret@b:1',
        stub: twins[0],
        methods: [{ timeout: '2s', name: 'm' }],
        parameters: { password: 's3cret' },
      }),
    );
    expect(label).toMatch(
      /^methods=\[\{name=m,timeout=2000\}\],parameters=\{password=\*+\},stub=Stub,token=\*+,url=.*,version=1\.0$/,
    );
    expect(label).not.toContain('s3cret');
  });
});

describe('attributes', () => {
  it.each([
    ['service', SERVICE_KEYS],
    ['reference', REFERENCE_KEYS],
  ] as const)('of a %s all take a placeholder, and keep 0 and false', (kind, table) => {
    for (const [name, spec] of usable(table)) {
      const [value] = twoValues(spec);
      if (['methods', 'parameters', 'code'].includes(spec.kind)) continue;
      expect(normalizeAttributes(kind as 'service', { [name]: `\${${String(value)}}` }, reader)).toEqual({
        [name]: value,
      });
      expect(normalizeAttributes(kind as 'service', { [name]: value }, reader)).toEqual({ [name]: value });
    }
  });

  it('take placeholders inside methods, lists and parameters', () => {
    const raw = { methods: [{ name: '${m}', timeout: '${3s}' }], filter: ['${a,b}'], parameters: { '${k}': '${v}' } };
    expect(normalize(raw)).toEqual({
      methods: [{ name: 'm', timeout: 3000 }],
      filter: ['a', 'b'],
      parameters: { k: 'v' },
    });
  });

  it('are not resolved or warned about a second time', () => {
    const warnings: string[] = [];
    const escaping = { resolve: (text: string) => `<${text}>`, warn: (message: string) => warnings.push(message) };
    const once = normalizeAttributes('reference', { group: 'g', async: true }, escaping);
    expect(normalizeAttributes('reference', once, escaping)).toEqual({ group: '<g>', async: true });
    expect(warnings).toEqual([expect.stringMatching(/async has no effect on Node/)]);
  });

  it.each([
    [{ a: 1, b: 'x:y' }],
    ['[{a:1},{b:x:y}]'],
    ['[ { a : 1 } , { b:x:y } ]'],
    ['a=1;b=x:y'],
    [['a', '1', 'b', 'x:y']],
    [['a=1', 'b:x:y']],
  ])('take parameters as %j', (parameters) => {
    expect(normalize({ parameters })).toEqual({ parameters: { a: '1', b: 'x:y' } });
  });

  it.each([
    [{ timout: 1 }, /UNKNOWN_ATTRIBUTE.*timout[^]*did you mean timeout/],
    [{ timeout: 'soon' }, /timeout must be milliseconds/],
    [{ timeout: 2 ** 31 }, /timeout must be/],
    [{ retries: 1.5 }, /retries must be a whole number/],
    [{ check: 'perhaps' }, /check must be true or false/],
    [{ scope: 'global' }, /one of local, remote/],
    [{ version: 1.0 }, /version must be text/],
    [{ group: {} }, /group must be a plain value/],
    [{ stub: 'com.x.Stub' }, /stub must be a class/],
    [{ methods: [{ timeout: 1 }] }, /a name of its own/],
    [{ methods: [{ name: 'm' }, { name: 'm' }] }, /a name of its own/],
    [{ methods: [{ name: 'm', retrys: 1 }] }, /did you mean retries/],
    [{ auth: true }, /UNSUPPORTED_CONFIG.*authentication/],
    [{ parameters: { auth: true } }, /UNSUPPORTED_CONFIG.*authentication/],
  ])('refuse %j at the place that declares it', (raw, message) => {
    expect(() => normalize(raw)).toThrow(message);
    expect(() => normalize(raw)).toThrow('reception.ts:4:3');
  });
});
