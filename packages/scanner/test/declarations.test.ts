import { describe, expect, it } from 'vitest';
import { named, scalar, sources } from './sources';

const string = scalar('string');
const optional = (type: object) => ({ kind: 'nullable', type, null: false, undefined: true });

describe('a type as it is written', () => {
  it.each([
    ['Int', scalar('Int')],
    ['Whole', scalar('Int')],
    ['java.BigDecimal', scalar('BigDecimal')],
    ['Buffer', scalar('bytes')],
    ['Date', scalar('Date')],
    ['Promise<never>', { kind: 'promise', element: { kind: 'void' } }],
    ['any', { kind: 'unknown' }],
    ['readonly string[]', { kind: 'list', element: string }],
    ['ReadonlySet<bigint>', { kind: 'set', element: scalar('bigint') }],
    ['Map<Int, string>', { kind: 'map', key: scalar('Int'), value: string }],
    ['{ [key: string]: string }', { kind: 'record', key: string, value: string }],
    ['java.JavaArray<string>', { kind: 'array', element: string }],
    ['AsyncIterable<string>', { kind: 'stream', element: string }],
    ["java.Java<'a.B', string>", { kind: 'java', javaName: 'a.B', type: string }],
    ['Uuid', { kind: 'java', javaName: 'java.util.UUID', type: string }],
    ['Maybe<string> | undefined', { kind: 'nullable', type: string, null: true, undefined: true }],
    ["'a' | Letters", { kind: 'literals', values: ['a', 'b'] }],
    ['true | false', scalar('boolean')],
    ["string & { readonly brand: 'id' }", string],
    ['Page', named('app/main.ts#Page', string)],
    ['Readonly<Page<Int>>', named('app/main.ts#Page', scalar('Int'))],
    ['URL', named('global#URL')],
    ["import('node:http').Server", named('http#Server')],
  ])('%s is understood', async (written, expected) => {
    const { fieldTypes } = sources({
      'main.ts': `
        import type { Int, Int as Whole } from 'dubbean/java';
        import type * as java from 'dubbean/java';
        type Maybe<T> = T | null;
        type Letters = 'a' | 'b';
        /** @java java.util.UUID */ type Uuid = string;
        interface Page<T = string> { items: T[] }
        interface Holder { value: ${written} }`,
    });
    expect((await fieldTypes('Holder')).value).toEqual(expected);
  });

  it.each([
    ['string | number', /union/],
    ['[string, number]', /tuple/],
    ['Partial<Holder>', /computed/],
    ['Loop', /refers to itself/],
    ['Missing', /does not exist/],
  ])('%s is unsupported, with a reason', async (written, reason) => {
    const { fieldTypes } = sources({
      'main.ts': `import type { Missing } from './nowhere'; type Loop = Back; type Back = Loop; interface Holder { value: ${written} }`,
    });
    expect((await fieldTypes('Holder')).value).toMatchObject({
      kind: 'unsupported',
      reason: expect.stringMatching(reason),
    });
  });

  it("prefers a file's own type to a global or a Java alias of that name", async () => {
    const { fieldTypes } = sources({ 'main.ts': 'interface Date {} interface Int {} interface A { a: Date; b: Int }' });
    expect(await fieldTypes('A')).toEqual({ a: named('app/main.ts#Date'), b: named('app/main.ts#Int') });
  });
});

describe('the result of a decorated method without a declared type', () => {
  const pool = named('app/main.ts#Pool');
  const unknown = { kind: 'unsupported', text: '' };

  it.each([
    ['make() { const pool = new Pool(); pool.on(() => { return 1 }); return pool }', pool],
    ['async make() { await ready; if (quick) return new Pool(1); return new Pool(2) }', { element: pool }],
    ['make() { let pool: Pool; pool = open(); return pool }', pool],
    ['make(given: Pool) { return given }', pool],
    ['make() { return { size: 1 } satisfies Pool }', pool],
    ['make() { return { size: 1 } }', { kind: 'unsupported', text: 'literal' }],
    ['make() { if (quick) return new Pool(); return new Date() }', unknown],
    ['make() { if (quick) return; return new Pool() }', unknown],
    ['make() { const pool = open(); return pool }', unknown],
    ['make() { const pool = new Pool(); { const pool = open(); return pool } }', unknown],
    ['make() { const { pool = new Pool() } = open(); return pool }', unknown],
    ['make() { class Pool {} return new Pool() }', unknown],
  ])('is told from %s', async (method, expected) => {
    const { declared } = sources({ 'main.ts': `class Pool {} class Beans { @Bean() ${method} }` });
    expect((await declared('Beans')).methods![0]!.returns).toMatchObject(expected);
  });
});

describe('a declaration', () => {
  it("has a class's members, with their places", async () => {
    const { declared, root } = sources({
      'main.ts': [
        'interface Store<T> {}',
        'export abstract class Shop<T> implements Store<T> {',
        '  static count = 0;',
        '  #secret?: string;',
        '  constructor(private readonly store: Store<T>, limit = 3) {}',
        '  set name(name: string) {}',
        '  find(id: string): T;',
        '  find(id: string, other?: string): T { throw id; }',
        '  async open() { return new Date(); }',
        '}',
      ].join('\n'),
    });
    const store = named('app/main.ts#Store', { kind: 'parameter', name: 'T' });
    expect(await declared('Shop')).toMatchObject({
      kind: 'class',
      abstract: true,
      location: { file: `${root}/main.ts`, line: 2, column: 23 },
      implements: [store],
      constructorParameters: [
        { name: 'store', type: store, location: { line: 5, column: 32 } },
        { name: 'limit', type: scalar('number'), initialized: true },
      ],
      fields: [
        { name: 'count', static: true, type: scalar('number') },
        { name: '#secret', private: true, type: optional(string) },
        { name: 'store', private: true },
      ],
      methods: [
        { name: 'name', setter: true },
        { name: 'find', parameters: [{ type: string }, { type: optional(string) }] },
        { name: 'open', returns: { kind: 'promise', element: scalar('Date') } },
      ],
    });
  });

  it('tells a constructor without parameters from none', async () => {
    const { declared } = sources({ 'main.ts': 'class A { constructor() {} } class B {}' });
    expect((await declared('A')).constructorParameters).toEqual([]);
    expect(await declared('B')).not.toHaveProperty('constructorParameters');
  });

  it('has its tags, its overloads and the errors that they name', async () => {
    const { declared } = sources({
      'errors.ts': '/** @java a.Base */ export class Base extends RangeError {} export class Sub extends Base {}',
      'main.ts': `
        import type { Base, Sub } from './errors';
        /**
         * Mail someone@example.org.
         * @java a.Greeter greets
         */
        export interface Greeter {
          /** @java greet
           * @throws {Base} when closed
           * @throws Sub otherwise */
          hello(/** @pattern ^a@b*$ */ name: string): Promise<void>; /** @java trailing */
          hello(id: number): Promise<void>;
        }
        export interface Greeter { bye: () => Promise<void> }`,
    });
    const greeter = await declared('Greeter');
    expect(greeter.javaName).toBe('a.Greeter');
    expect(greeter.methods!.map(({ name, tags }) => [name, tags?.java])).toEqual([
      ['hello', ['greet']],
      ['hello', undefined],
      ['bye', undefined],
    ]);
    expect(greeter.methods![0]).toMatchObject({
      throws: ['app/errors.ts#Base', 'app/errors.ts#Sub'],
      parameters: [{ tags: { pattern: ['^a@b*$'] } }],
    });
    expect(await declared('Sub', 'errors.ts')).toMatchObject({ error: true, extends: [named('app/errors.ts#Base')] });
  });

  it('is made of enums, tagged unions and aliases of object types', async () => {
    const { declared } = sources({
      'main.ts': `
        enum Level { Low, High = 5, Top }
        /** @java a.Color */ type Color = 'RED' | 'GREEN';
        type Clock = { now(): number };
        type Alarm = Clock & { ring(): void };`,
    });
    expect((await declared('Level')).constants!.map(({ value }) => value)).toEqual([0, 5, 6]);
    expect(await declared('Color')).toMatchObject({ kind: 'enum', constants: [{ name: 'RED' }, { name: 'GREEN' }] });
    expect(await declared('Alarm')).toMatchObject({ kind: 'interface', extends: [named('app/main.ts#Clock')] });
  });

  const text = '/**\n * @java a.Grüße\n */\nexport interface A {\n  b: string;\n}\n';
  it.each([
    ['a byte order mark', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('is the same in a file with %s', async (_, content) => {
    expect(await sources({ 'main.ts': content }).declared('A')).toMatchObject({
      javaName: 'a.Grüße',
      location: { line: 4, column: 18 },
      fields: [{ name: 'b', location: { line: 5, column: 3 } }],
    });
  });
});

describe('annotations', () => {
  async function annotationsOf(decorators: string) {
    const { declared } = sources({
      'shared.ts': `
        import { Component, Primary, Reference, composeDecorators } from 'dubbean';
        export const VERSION = '1.0';
        export const DEFAULTS = { retries: 0, nested: { timeout: -1 } } as const;
        export enum Group { Payments = 'payments' }
        export class Other {}
        export const Payments = (extra = {}) => Reference({ group: Group.Payments, ...extra });
        export function Repository(name?: string) { return composeDecorators(Component(name), Primary()); }
        export function Opaque() { console.log(); return Component(); }
        export const A = B, B = A;`,
      'main.ts': `
        import * as dubbean from 'dubbean';
        import { Service as Exported, Import } from 'dubbean';
        import { injectable as managed } from 'tsyringe';
        import { VERSION, DEFAULTS, Other, Payments, Repository, Opaque, A } from './shared';
        ${decorators} class Subject {}`,
    });
    return (await declared('Subject')).annotations;
  }

  it.each([
    ['@dubbean.Lazy()', 'Lazy', []],
    [
      '@Exported({ version: `v${VERSION}`, ...DEFAULTS })',
      'Service',
      [{ version: 'v1.0', retries: 0, nested: { timeout: -1 } }],
    ],
    ['@Exported({ timeout: DEFAULTS.nested.timeout })', 'Service', [{ timeout: -1 }]],
    ['@Exported({ url: process.env.URL })', 'Service', [{ url: { $unevaluated: 'process.env.URL' } }]],
    ['@Exported(A)', 'Service', [{ $unevaluated: expect.any(String) }]],
    ['@Import(Other)', 'Import', [{ $type: 'app/shared.ts#Other' }]],
    ['@Payments({ timeout: 5 })', 'Reference', [{ group: 'payments', timeout: 5 }]],
    ['@managed()', '?injectable', []],
    ['@Opaque()', '?Opaque', []],
  ])('reads %s without running it', async (decorator, name, args) => {
    expect(await annotationsOf(decorator)).toEqual([{ name, args }]);
  });

  it('expands a composition', async () => {
    expect(await annotationsOf('@Repository()')).toEqual([
      { name: 'Component', args: [] },
      { name: 'Primary', args: [] },
    ]);
  });
});
