import { describe, expect, it } from 'vitest';
import { codecFor } from '../../hessian/test/kit';
import { sources } from '../../scanner/test/sources';
import { resolveContract } from '../src';

const ALIASES = "import type { BigDecimal, Char, Int, Java, JavaArray, SafeLong } from 'dubbean/java';";

/** The contract of `Api`. The source starts on line 2. */
async function resolve(source: string, file = 'main.ts') {
  const { types, declared } = sources({ [file]: `${ALIASES}\n${source}` });
  return resolveContract({ kind: 'named', id: (await declared('Api', file)).id }, types, { loadErrors: false });
}

describe('resolveContract', () => {
  it('gives each parameter the type that Java declares', async () => {
    const { methods, javaName } = await resolve(`
      /** @java a.User */ export interface User { name: string }
      /** @java a.Color */ export enum Color { Red = 'RED' }
      /** @java a.Api */ export interface Api {
        primitives(a: boolean, b: number, c: bigint, d: Int, e: Char, f: SafeLong): Promise<void>;
        boxed(a: Int | null, b?: boolean): Promise<void>;
        objects(a: string, b: BigDecimal, c: Date, d: Uint8Array, e: unknown, f: User, g: Color): Promise<void>;
        many(a: Int[], b: Set<Int>, c: Map<Int, Int>, d: Record<string, Int>, e: JavaArray<JavaArray<Int>>): Promise<void>;
        /** @java boxed */ others(a: Java<'java.util.Collection', string[]>, b: 'x' | 'y', c: { x: Int }): Promise<void>;
      }`);
    expect(javaName).toBe('a.Api');
    expect(methods.map((method) => `${method.javaName} ${method.descriptor}`)).toEqual([
      'primitives ZDJICJ',
      'boxed Ljava/lang/Integer;Ljava/lang/Boolean;',
      'objects Ljava/lang/String;Ljava/math/BigDecimal;Ljava/util/Date;[BLjava/lang/Object;La/User;La/Color;',
      'many Ljava/util/List;Ljava/util/Set;Ljava/util/Map;Ljava/util/Map;[[I',
      'boxed Ljava/util/Collection;Ljava/lang/String;Ljava/util/Map;',
    ]);
    const copies = methods[4]!.parameters.map(({ type }, index) => codecFor(type).copy([['a'], 'y', { x: 1 }][index]));
    expect(copies).toEqual([['a'], 'y', { x: 1 }]);
    expect(codecFor(methods[2]!.parameters[6]!.type).encode('RED').toString()).toMatch(/a\.Color.*RED/s);
  });

  it("fills in inherited type parameters, and keeps Java's erasure in the signature", async () => {
    const { methods } = await resolve(`
      interface Store<T> { save(item: T): Promise<T> }
      interface Entity<K> { id: K; parent?: Entity<K> }
      interface User extends Entity<bigint> { name: string }
      export interface Api extends Store<User> {}`);
    expect(methods[0]!.parameterTypes).toEqual(['java.lang.Object']);
    const user = { id: 1, name: 'Ada', parent: { id: '2' } };
    expect(Object.entries(codecFor(methods[0]!.returns).copy(user))).toEqual([
      ['id', 1n],
      ['parent', { id: 2n }],
      ['name', 'Ada'],
    ]);
  });

  it('erases a type parameter to the tagged type that it extends', async () => {
    const { methods } = await resolve(`
      /** @java a.Entity */ interface Entity { id: bigint }
      /** @java a.User */ interface User extends Entity { name: string }
      interface Untagged { name: string }
      interface Store<T extends Entity, U extends Untagged> { save(item: T, many: JavaArray<T>, other: U): Promise<T> }
      export interface Api extends Store<User, User> {}`);
    expect(methods[0]!.descriptor).toBe('La/Entity;[La/Entity;Ljava/lang/Object;');
    expect(codecFor(methods[0]!.parameters[0]!.type).encode({ id: 1, name: 'Ada' }).toString()).toContain('a.User');
  });

  it('finds streams, callbacks, errors, constraints and the tagged types that no method names', async () => {
    const { methods, classes } = await resolve(`
      /** @java a.Gone */ export class Gone extends Error { constructor(readonly id: bigint) { super(); } }
      /** @java a.Extra */ export interface Extra { x: Int }
      /** @java a.Broken */ export interface Broken { x: symbol }
      /** @java a.Listener */ export interface Listener { changed(text: string): Promise<void> }
      export interface Api {
        down(topic: string): AsyncIterable<string>;
        up(items: AsyncIterable<Int>): Promise<Int>;
        both(items: AsyncIterable<Int>): AsyncIterable<Int>;
        /** @throws {Gone} */
        listen(
          listener: Listener,
          /** @minimum 1 @maximum 9007199254740993 */
          count: bigint,
        ): Promise<void>;
      }`);
    expect(methods.map(({ streaming }) => streaming)).toEqual(['server', 'client', 'bidirectional', undefined]);
    expect(methods[3]).toMatchObject({
      throws: ['a.Gone'],
      parameters: [
        { type: { kind: 'callback', contract: { javaName: 'a.Listener', methods: [{ name: 'changed' }] } } },
        { constraints: { minimum: 1, maximum: 9007199254740993n } },
      ],
    });
    expect([...classes.keys()]).toEqual(['a.Gone', 'a.Extra']);
    expect(classes.get('a.Gone')).toMatchObject({ errorName: 'Gone', fields: [{ name: 'id' }] });
  });

  it.each([
    ['interface Api {\n get(): string }', "Api.get doesn't return a promise"],
    ['interface Api {\n get(done: () => void): Promise<void> }', "Parameter done of Api.get can't travel"],
    ['interface Api {\n get(id: string | number): Promise<void> }', 'string | number'],
    ['interface Api {\n get(): Promise<URL> }', "The result of Api.get can't travel"],
    ['interface Api { get(): Promise<A[]> } interface A {\n b: symbol }', "A.b can't travel"],
    ['interface Api { get(): Promise<A> } interface A {\n b: Promise<string> }', 'it holds a promise'],
    ['interface Api {\n get(): Promise<A> } interface A { run(): void }', 'A has the method run'],
    ['interface Api { get(): Promise<A<string>> } interface A<T> {\n next: A<T[]> }', 'grow without end'],
    ['interface Api { get(): Promise<A> }\n enum A { ONE }', 'ONE is a number'],
    ['interface Api { get(a: string): Promise<void>;\n get(a: bigint): Promise<void> }', 'Api.get is overloaded'],
    [
      'interface Api { a(x: Int[]): Promise<void>;\n /** @java a */ b(x: string[]): Promise<void> }',
      'a(java.util.List)',
    ],
    ['interface Api {\n then(): Promise<void> }', 'look like a promise'],
    ['interface Api {\n name: string }', 'Api.name is a property'],
    ['interface Api {\n up(a: Int, b: AsyncIterable<Int>): Promise<void> }', 'a stream beside other parameters'],
    ['interface Api { get(a: A): Promise<void> } interface A {\n /** @pattern ( */ b: string }', '"@pattern ("'],
  ])('refuses %j, with its file and line', async (source, message) => {
    await expect(resolve(`export ${source}`)).rejects.toMatchObject({
      code: 'INVALID_CONTRACT',
      message: expect.stringContaining(message),
      location: { file: expect.stringMatching(/main\.ts$/), line: 3 },
      fix: expect.any(String),
    });
  });

  it('refuses a contract from a .d.ts file that has no tag', async () => {
    await expect(resolve('export interface Api { get(): Promise<void> }', 'api.d.ts')).rejects.toThrow(
      'removeComments',
    );
  });
});
