import { DubbeanError, toJson, type JavaType } from '@dubbean/types';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { hessian2 } from '../src';
import {
  ANY,
  codecFor,
  dataClass,
  define,
  failure,
  int,
  LIMITS,
  listOf,
  ref,
  repeat,
  scalar,
  typeOf,
  wire,
} from './kit';

const RUNS = process.env['DUBBEAN_TEST_FULL'] === '1' ? 200_000 : 5000;
const STRING = scalar('string');
const untyped = codecFor(ANY);
const errors = codecFor(ANY, [], LIMITS, 'error');
const longList = (length: number) => wire(0x58, int(length));

describe('limits', () => {
  const nested = (depth: number) => wire(repeat(wire(0x79), depth), 0x4e);

  it('allows nesting up to the depth limit, in both directions', () => {
    const deepest = untyped.decode(nested(1000));
    expect(untyped.encode(deepest)).toEqual(nested(1000));
    for (const work of [() => untyped.decode(nested(1001)), () => untyped.encode([deepest])])
      expect(failure(work)).toMatchObject({ code: 'LIMIT_EXCEEDED', message: expect.stringContaining('1000 levels') });
  });

  it('carries a chain of objects as deep as the limit', () => {
    const codec = codecFor(typeOf(dataClass('test.Link', (self) => ({ next: self }))));
    const chain = Array.from({ length: 1000 }).reduce((next) => ({ next }), null);
    expect(codec.encode(codec.copy(chain))).toEqual(codec.encode(chain));
    expect(untyped.encode(untyped.decode(codec.encode(chain)))).toEqual(codec.encode(chain));
  });

  it('reports a limit that is beyond the call stack', () => {
    const codec = codecFor(ANY, [], { ...LIMITS, maxDepth: 1e9 });
    expect(failure(() => codec.decode(nested(1e6))).code).toBe('LIMIT_EXCEEDED');
  });

  it('stops writing at the size limit, which leaves out a header', () => {
    const limits = { ...LIMITS, maxBytes: 10 };
    const output = hessian2.createOutput(limits);
    output.writeRaw(Buffer.alloc(16));
    output.writeString('123456789');
    expect(output.finish()).toHaveLength(26);
    for (const value of ['1234567890', Buffer.alloc(1 << 20), Array.from({ length: 1e6 }, () => 'x'.repeat(1e3))])
      expect(failure(() => codecFor(ANY, [], limits).encode(value)).message).toContain('payload limit, 10 bytes');
  });

  it('bounds the number of objects by the payload limit', () => {
    const codec = codecFor(ANY, [], { ...LIMITS, maxBytes: 400_000 });
    for (const empty of [wire(0x78), wire(0x20)]) {
      expect(codec.decode(wire(longList(99_999), repeat(empty, 99_999)))).toHaveLength(99_999);
      expect(() => codec.decode(wire(longList(100_000), repeat(empty, 100_000)))).toThrow('more than 100000 objects');
    }
  });

  it.each([
    ['a list', longList(2 ** 31 - 1)],
    ['a list of negative length', longList(-1)],
    ['a class', wire(0x43, 'a', int(2 ** 30))],
    ['a string', wire(0x53, 0xff, 0xff, 0x61)],
    ['bytes', wire(0x41, 0xff, 0xff, 0x61)],
    ['a reference', ref(0)],
    ['a class number', wire(0x60)],
    ['a type number', wire(0x70, int(0))],
    ['four-byte UTF-8', wire(0x02, Buffer.from('😀'))],
  ])('refuses %s that the bytes do not bear out', (_, bytes) => {
    expect(failure(() => untyped.decode(bytes)).code).toBe('MALFORMED_DATA');
  });

  it('keeps a doubling chain of references small, and refuses to make JSON of it', () => {
    const chain = Array.from({ length: 200 }).reduce((inner) => [inner, inner], 'x');
    const bytes = untyped.encode(chain);
    expect(bytes.length).toBeLessThan(1000);
    expect(untyped.encode(untyped.decode(bytes))).toEqual(bytes);
    expect(failure(() => toJson(untyped.decode(bytes))).code).toBe('LIMIT_EXCEEDED');
  });

  it.each<[string, () => unknown]>([
    [
      'one long decimal',
      () =>
        codecFor(listOf(scalar('BigDecimal'))).decode(
          wire(
            longList(10_001),
            define('java.math.BigDecimal', 'value'),
            0x60,
            '1'.repeat(30_000),
            repeat(ref(1), 10_000),
          ),
        ),
    ],
    [
      'one magnitude',
      () =>
        untyped.decode(
          wire(
            longList(10_001),
            define('java.math.BigInteger', 'signum', 'mag'),
            wire(0x60, int(1), longList(30_000), repeat(int(1), 30_000)),
            repeat(wire(0x60, int(1), ref(2)), 10_000),
          ),
        ),
    ],
    [
      'one stack frame',
      () =>
        errors.decode(
          wire(
            define('test.Failure', 'stackTrace'),
            wire(0x60, longList(10_001), define('Frame', 'fileName'), 0x61, 'x'.repeat(30_000)),
            repeat(ref(2), 10_000),
          ),
        ),
    ],
    [
      'each level of a value that was passed over',
      () => {
        const link = dataClass('test.Link', (self) => ({ next: self, text: STRING }));
        const holder = dataClass('test.Holder', { links: listOf(typeOf(link)) });
        const levels = Array.from({ length: 500 }, (_, index) => ref(500 - index));
        const chain = wire(
          define('test.Link', 'text', 'next'),
          repeat(wire(0x61, 0x4e), 499),
          0x61,
          'x'.repeat(30_000),
          0x4e,
        );
        return codecFor(typeOf(holder)).decode(
          wire(define('test.Holder', 'other', 'links'), 0x60, chain, longList(500), ...levels),
        );
      },
    ],
  ])('refuses a small message that refers to %s again and again', (_, decode) => {
    expect(failure(decode)).toMatchObject({ code: 'LIMIT_EXCEEDED', message: expect.stringContaining('Shared') });
  });
});

describe.each(['generated code', 'no generated code'])('names that objects inherit, with %s', (mode) => {
  afterEach(() => void vi.unstubAllGlobals());

  const POLLUTING = '{"__proto__": {"polluted": "yes"}, "constructor": {"a": "b"}}';
  const STRINGS: JavaType = { kind: 'record', key: STRING, value: STRING };
  const fields = () => Object.fromEntries(['__proto__', 'constructor'].map((name) => [name, STRINGS]));
  const refuseCode = () => {
    if (mode === 'generated code') return;
    const refusing = new Proxy(Function, {
      construct: () => {
        throw new EvalError('Code generation from strings disallowed');
      },
    });
    vi.stubGlobal('Function', refusing);
  };

  it.each<[string, () => JavaType]>([
    ['a Record', () => ({ kind: 'record', key: STRING, value: STRINGS })],
    ['an untyped map', () => ANY],
    ['a class', () => typeOf(dataClass('test.Odd', fields()))],
    ['an object type without a name', () => typeOf(dataClass('java.util.Map', fields(), { anonymous: true }))],
  ])('are plain data in %s', (_, type) => {
    refuseCode();
    const copy = codecFor(type()).copy(JSON.parse(POLLUTING));
    expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
    expect(JSON.stringify(copy)).toBe(JSON.stringify(JSON.parse(POLLUTING)));
  });

  it('are not taken from the prototype, and no name becomes code', () => {
    refuseCode();
    const odd = '"]); throw 1; // \u2028 */ `${x}`';
    const codec = codecFor(typeOf(dataClass('test.Odd', { ...fields(), [odd]: scalar('Int') })));
    expect(Object.values(codec.copy({ [odd]: 1 }))).toEqual([null, null, 1]);
    expect(() => codec.encode({ [odd]: 1.5 })).toThrow('throw 1');
    expect(codec.decode(wire(define('test.Odd', 'other', odd), 0x60, 'x', int(2)))[odd]).toBe(2);
  });
});

it('keeps __proto__ as data in unknown classes, exceptions and attachments', () => {
  const polluting = wire(0x48, 'polluted', 'yes', 0x5a);
  const object = wire(define('test.Odd', '__proto__'), 0x60, polluting);
  const attachments = hessian2.createInput(wire(0x48, '__proto__', polluting, 0x5a), LIMITS).readAttachments();
  for (const value of [untyped.decode(object), errors.decode(object).fields, attachments]) {
    expect(value.polluted).toBeUndefined();
    expect(Object.getOwnPropertyDescriptor(value, '__proto__')?.value).toEqual({ polluted: 'yes' });
  }
});

describe('damaged input', () => {
  const status = { kind: 'enum' as const, javaName: 'E', constants: new Set(['A']) };
  const node = dataClass('N', (self) => ({
    next: self,
    items: listOf(self),
    any: ANY,
    byLong: { kind: 'map', key: scalar('bigint'), value: typeOf(status) },
    set: { kind: 'set', element: scalar('BigInteger') },
    names: { kind: 'record', key: STRING, value: scalar('Instant') },
    at: scalar('LocalDateTime'),
    date: scalar('Date'),
  }));
  const failed = dataClass('F', { node: typeOf(node) }, { errorName: 'F', errorClass: RangeError });
  const typed = codecFor(typeOf(node), [node, status, failed]);
  const thrown = codecFor(ANY, [node, status, failed], LIMITS, 'error');
  const value: any = {
    any: [
      { $class: 'U', x: 1.5, y: new Set(['é']) },
      Buffer.of(1),
      { $class: 'java.math.BigDecimal', value: '1.0' },
      { a: 1 },
    ],
    byLong: new Map([[2n ** 40n, 'A']]),
    set: new Set([2n ** 70n]),
    names: { a: '2024-02-29T10:15:30Z' },
    at: '2024-02-29T10:15:30',
    date: new Date(1),
  };
  Object.assign(value, { next: { next: value }, items: [value] });
  const error = Object.assign(new RangeError('x', { cause: 'y' }), { node: { any: 1 }, stack: '    at a.b (c:1:2)' });
  const messages = [typed.encode(value), thrown.encode(error)];

  function decodesOrFailsClearly(bytes: Buffer): void {
    for (const codec of [typed, untyped, thrown]) {
      try {
        const read = codec.decode(bytes);
        codec.encode(read);
        toJson(read);
      } catch (caught) {
        if (!(caught instanceof DubbeanError)) throw caught;
        expect(['MALFORMED_DATA', 'VALUE_MISMATCH', 'LIMIT_EXCEEDED']).toContain(caught.code);
      }
    }
  }

  it('is never taken for a whole value when it is cut short', () => {
    const [message] = messages;
    for (let length = 0; length < message!.length; length++)
      for (const codec of [typed, untyped])
        expect(failure(() => codec.decode(message!.subarray(0, length))).code).toBe('MALFORMED_DATA');
  });

  it('gives a value or a clear error, whatever its bytes', { timeout: 900_000 }, () => {
    const tag = fc.oneof(
      fc.nat(255),
      fc.constantFrom(0x43, 0x48, 0x4d, 0x4e, 0x51, 0x57, 0x5a, 0x60, 0x61, 0x71, 0x79, 0x90, 0x91, 0x01),
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.array(tag, { maxLength: 3 })), {
      minLength: 1,
      maxLength: 3,
    });
    const edited = fc.tuple(fc.constantFrom(...messages), edits).map(([message, changes]) => {
      const bytes = [...message];
      for (const [at, removed, added] of changes) bytes.splice(at % bytes.length, removed, ...added);
      return bytes;
    });
    const inputs = fc.oneof({ weight: 3, arbitrary: edited }, fc.array(tag, { maxLength: 40, size: 'max' }));
    fc.assert(
      fc.property(inputs, (bytes) => decodesOrFailsClearly(Buffer.from(bytes))),
      { seed: 7, numRuns: RUNS },
    );
  });
});
