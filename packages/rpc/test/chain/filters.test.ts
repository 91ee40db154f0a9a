import { createHook } from 'node:async_hooks';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineContract, RemoteError, type DataClass, type JavaField, type JavaType } from '@dubbean/types';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { createProviderChain, RpcContext, selectedExtensions } from '../../src/chain';
import type { Filter } from '../../src/invoker';
import { RpcError } from '../../src/rpc-error';
import { ANYTHING, Gate, SHOP, STRING, tally, World } from './world';

afterEach(() => void vi.useRealTimers());

const outcome = (call: Promise<unknown>) => call.catch((error: RpcError) => error.code);

/** 2^200 paths lead through these 200 lists. */
function sharedLists(): unknown {
  let value: unknown = 'leaf';
  for (let level = 0; level < 200; level++) value = [value, value];
  return value;
}

describe('filter chains', () => {
  it('run in order on both sides, and leave out those that the reference skips', async () => {
    const world = new World();
    const steps: string[] = [];
    const step = (name: string): Filter => ({
      async invoke(next, invocation) {
        steps.push(`${name}>`);
        return next.invoke(invocation).finally(() => steps.push(`<${name}`));
      },
    });
    const filters = world.host.extensions.of('Filter');
    filters.addExtension('late', step('late'), { group: 'consumer', order: 5 });
    filters.addExtension('named', step('named'));
    filters.addExtension('own', step('own'), { group: 'consumer' });
    filters.addExtension('served', step('served'), { group: 'provider' });
    await world.service({ who: () => steps.push('service') });
    await (await world.reference({ 'reference.filter': 'named' }, { skip: new Set(['Filter:own']) })).who();
    expect(steps.join(' ')).toBe('named> late> served> service <served <late <named');
  });

  it('give each attempt the arguments and attachments that the caller gave', async () => {
    const world = new World();
    const mark: Filter = {
      invoke(next, invocation) {
        invocation.args[0] = `${invocation.args[0] as string}!`;
        invocation.attachments['marks'] = Number(invocation.attachments['marks'] ?? 0) + 1;
        return next.invoke(invocation);
      },
    };
    world.host.extensions.of('Filter').addExtension('mark', mark, {});
    const a = world.provider('a').fails();
    await outcome((await world.reference({ retries: 1 })).who('x'));
    expect(a.calls.map(({ args, attachments }) => [args[0], attachments['marks']])).toEqual([
      ['x!', 1],
      ['x!', 1],
    ]);
  });

  it('hold only the filters that are on, and make no promise for one that just passes a call on', async () => {
    const world = new World();
    const promisesOf = async (parameters: Record<string, string>) => {
      const chain = await createProviderChain(world.host, world.peer('a', parameters).url, SHOP, () => ({
        who: () => 1,
      }));
      let count = 0;
      const hook = createHook({ init: (_id, type) => (count += Number(type === 'PROMISE')) }).enable();
      void chain.invoke({
        service: '',
        method: 'who',
        signature: SHOP.methods[0]!,
        args: [1],
        attachments: { token: 't' },
      });
      hook.disable();
      return count;
    };
    const names = selectedExtensions(world.host, world.peer('a', { executes: 0, cache: false }).url, 'provider');
    expect(names.map(({ name }) => name)).toEqual(['context', 'load', 'echo']);
    expect(await promisesOf({ token: 't', tps: '9', validation: 'true', 'otherInJava.executes': '1' })).toBe(
      await promisesOf({ 'service.filter': '-default' }),
    );
  });

  it("call only the contract's methods, on the target of the moment and inside `around`", async () => {
    const world = new World();
    const destroy = vi.fn();
    let inside = false;
    const around = <T>(call: () => T) => {
      inside = true;
      return call();
    };
    const target = () =>
      Promise.resolve({
        wasInside: inside,
        who(this: any) {
          return this.wasInside;
        },
        destroy,
      });
    const chain = await createProviderChain(world.host, world.peer('a').url, SHOP, target, around);
    const call = (method: string) =>
      chain.invoke({ service: '', method, signature: SHOP.methods[0]!, args: [], attachments: {} });
    expect((await call('who')).value).toBe(true);
    for (const method of ['destroy', 'constructor', '__proto__', 'toString'])
      expect(await outcome(call(method))).toBe('BAD_REQUEST');
    expect(destroy).not.toHaveBeenCalled();
  });
});

describe.each([true, false])('what is thrown, with rpc-context=%s,', (hasContext) => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const oddities = [undefined, null, 0, 'text', Symbol('s'), Object.create(null), sharedLists(), revoked.proxy];
  const raise = (thrown: unknown): never => {
    throw thrown;
  };

  it.each(['service', 'provider', 'consumer'] as const)(
    'reaches the caller as an error when a %s throws a non-error',
    async (where) => {
      for (const thrown of oddities) {
        for (const fail of [() => raise(thrown), async () => raise(thrown)]) {
          const world = new World();
          if (where !== 'service')
            world.host.extensions.of('Filter').addExtension('odd', { invoke: fail }, { group: where });
          const service = await world.service({ who: fail }, { 'rpc-context': hasContext });
          await expect((await world.reference()).who()).rejects.toBeInstanceOf(Error);
          expect(service.calls.length).toBeLessThanOrEqual(1);
        }
      }
    },
  );

  it.each(['provider', 'consumer'] as const)('says so when a filter on the %s returns nothing', async (group) => {
    const world = new World();
    world.host.extensions.of('Filter').addExtension('forgetful', { invoke: (() => undefined) as never }, { group });
    await world.service({}, { 'rpc-context': hasContext });
    await expect((await world.reference()).who()).rejects.toThrow('A filter returned no result');
  });

  it("fails the call if it is a filter's RpcError, but is the service's own if the service threw one", async () => {
    const world = new World();
    const error = new RpcError('NETWORK', 'down');
    const guard: Filter = { invoke: (next, call) => (call.method === 'other' ? raise(error) : next.invoke(call)) };
    world.host.extensions.of('Filter').addExtension('guard', guard, { group: 'provider' });
    await world.service({ who: () => raise(error) }, { 'rpc-context': hasContext });
    const shop = await world.reference();
    await expect(shop.other()).rejects.toThrow('3 attempts');
    await expect(shop.who()).rejects.toBe(error);
  });
});

it('token lets in those who have it, from the registry or from their own settings, and never shows it', async () => {
  const world = new World();
  await world.service({ who: () => 'in' }, { token: 'sesame' });
  expect(await (await world.reference()).who()).toBe('in');
  expect(await (await world.reference({ token: 'sesame' })).who()).toBe('in');
  const shop = await world.reference({ retries: 0 });
  for (const token of ['sesamE', 'sesam', 'sesame ', '', 'sésame', 7, ['sesame']]) {
    const error = await RpcContext.run({ attachments: { token } }, () => shop.who()).catch((thrown: Error) => thrown);
    expect(error).toMatchObject({ code: 'FORBIDDEN', message: expect.not.stringContaining('sesam') });
  }
});

describe('limits', () => {
  it('executes refuses calls of a method beyond its limit, until some end', async () => {
    const world = new World();
    const gate = new Gate();
    await world.service(
      { who: () => gate.passed.then(() => Promise.reject(new Error())), other: () => 'ok' },
      { executes: 2 },
    );
    const shop = await world.reference({ retries: 0 });
    const running = [outcome(shop.who()), outcome(shop.who())];
    expect([await outcome(shop.who()), await shop.other()]).toEqual(['LIMIT_EXCEEDED', 'ok']);
    gate.open();
    await Promise.all(running);
    await expect(shop.who()).rejects.not.toBeInstanceOf(RpcError);
  });

  it("tps counts a service's calls in each interval, and a method's own apart", async () => {
    vi.useFakeTimers({ toFake: ['performance'] });
    const world = new World();
    const service = { who: () => 'ok', other: () => 'ok', items: () => 'ok' };
    await world.service(service, { tps: 3, 'tps.interval': 1000, 'items.tps': 1 });
    const shop = await world.reference({ retries: 0 });
    for (let interval = 0; interval < 2; interval++) {
      expect(await tally(6, (index) => outcome(index % 2 ? shop.who() : shop.other()))).toEqual({
        ok: 3,
        LIMIT_EXCEEDED: 3,
      });
      expect(await tally(3, () => outcome(shop.items()))).toEqual({ ok: 1, LIMIT_EXCEEDED: 2 });
      vi.advanceTimersByTime(1000);
    }
  });

  it.each(['consumer', 'provider'])('actives, set by the %s, makes further calls wait their turn', async (side) => {
    const world = new World();
    const a = world.provider('a', side === 'provider' ? { actives: 2 } : {});
    const release = a.holds();
    const shop = await world.reference({ timeout: 600_000, retries: 0, actives: side === 'consumer' ? 2 : undefined });
    const calls = [1, 2, 3, 4].map((key) => shop.who(key));
    const controller = new AbortController();
    const abandoned = outcome(RpcContext.run({ signal: controller.signal }, () => shop.who(5)));
    controller.abort();
    expect(await abandoned).toBe('CANCELLED');
    expect(await outcome(RpcContext.run({ timeout: 10 }, () => shop.who(6)))).toBe('LIMIT_EXCEEDED');
    expect(a.calls).toHaveLength(2);
    release();
    await Promise.all(calls);
    await Promise.all([shop.who(7), shop.who(8)]);
    expect(a.calls.map(({ args }) => args[0])).toEqual([1, 2, 3, 4, 7, 8]);
    expect(a.calls[2]!.timeout).toBeLessThan(600_000);
  });
});

describe('cache', () => {
  async function counting(parameters: Record<string, string | number>, onProvider = false) {
    const world = new World();
    let calls = 0;
    const service = { who: () => ++calls, other: () => ++calls, notify: () => ++calls, items: () => ['x'] };
    await world.service(service, onProvider ? parameters : {});
    if (!onProvider) await world.service(service);
    return { world, shop: await world.reference(onProvider ? {} : parameters), calls: () => calls };
  }

  it.each([false, true])('answers equal arguments from memory (on the provider: %s)', async (onProvider) => {
    const { shop, calls } = await counting({ cache: 'lru' }, onProvider);
    const value = () => ({ id: 1n, at: new Date(5), tags: new Set(['a']), map: new Map([[1, new Uint8Array(2)]]) });
    expect(await tally(30, () => shop.who(value()))).toEqual({ 1: 30 });
    await tally(2, () => shop.notify('x'));
    expect(calls()).toBe(3);
  });

  it('tells apart arguments that look alike', async () => {
    class Hidden {
      readonly #id;
      constructor(id: number) {
        this.#id = id;
      }
      get id() {
        return this.#id;
      }
    }
    const { shop } = await counting({ cache: 'true' });
    const scalars = [
      1,
      '1',
      1n,
      null,
      'null',
      0,
      -0,
      '\ud800',
      '\ud801',
      new Date(1),
      new Date(2),
      new Uint8Array([1]),
    ];
    const containers = [[1], new Set([1]), ['a', 'b'], ['ab'], [['a'], 'b'], { a: 1 }, { b: 1 }, new Map([['a', 1]])];
    const keys = [...scalars, ...containers, new Hidden(1), new Hidden(2)];
    expect(Object.keys(await tally(keys.length, (index) => shop.who(keys[index])))).toHaveLength(keys.length);
  });

  it('is bounded, and forgets what was used least lately', async () => {
    const { shop } = await counting({ cache: 'lru', 'cache.size': 2 });
    const answers = [];
    for (const key of 'abacab') answers.push(await shop.who(key));
    expect(answers).toEqual([1, 2, 1, 3, 1, 4]);
  });

  it('expires', async () => {
    const { shop } = await counting({ cache: 'expiring', 'cache.seconds': 0.02 });
    await shop.who('a');
    await vi.waitFor(async () => expect(await shop.who('a')).toBeGreaterThan(1), 20_000);
  });

  it('belongs to one reference and its chosen methods, and gives each caller a value of its own', async () => {
    const settings = { 'who.cache': 'lru', 'items.cache': 'lru' };
    const { world, shop } = await counting(settings);
    const second = await world.reference(settings);
    expect([await shop.who(), await second.who(), await shop.other(), await shop.other()]).toEqual([1, 2, 3, 4]);
    (await shop.items()).push('changed');
    (await shop.items()).push('changed');
    expect(await shop.items()).toEqual(['x']);
  });

  it('keeps no error', async () => {
    const world = new World();
    const a = world.provider('a').throws(new Error('no'));
    const shop = await world.reference({ cache: 'lru' });
    await outcome(shop.who());
    a.returns('yes');
    expect(await shop.who()).toBe('yes');
  });

  it('makes a key of shared, circular and very deep values', async () => {
    const { shop } = await counting({ cache: 'lru' }, true);
    const circular = () => {
      const list: unknown[] = [];
      list.push(list);
      return list;
    };
    const deep = () => Array.from({ length: 50_000 }).reduce((inner) => [inner], []);
    const answers = [];
    for (const make of [sharedLists, circular, deep]) answers.push(await shop.who(make()), await shop.who(make()));
    expect(answers).toEqual([1, 1, 2, 2, 3, 3]);
  });
});

describe('validation', () => {
  const INT: JavaType = { kind: 'scalar', scalar: 'Int' };
  const fields: JavaField[] = [];
  const node: DataClass = { kind: 'data', javaName: 'a.Node', supertypes: [], fields };
  const NODE: JavaType = { kind: 'data', class: node };
  fields.push(
    { name: 'name', type: STRING, constraints: { minLength: 1, maxLength: 3, pattern: '^[a-z]+$' } },
    { name: 'size', type: { ...INT, optional: true }, constraints: { minimum: 0, maximum: 9 } },
    { name: 'id', type: { kind: 'scalar', scalar: 'bigint', nullable: true }, constraints: { maximum: 2n ** 53n } },
    { name: 'price', type: { kind: 'scalar', scalar: 'BigDecimal', optional: true }, constraints: { minimum: 0.5 } },
    { name: 'children', type: { kind: 'list', element: NODE, optional: true }, constraints: { maxItems: 2 } },
    {
      name: 'labels',
      type: { kind: 'record', key: STRING, value: STRING, optional: true },
      constraints: { minItems: 1 },
    },
  );
  const leaf: DataClass = { ...node, javaName: 'a.Leaf', fields: [...fields, { name: 'colour', type: STRING }] };
  const contract = defineContract({
    javaName: 'a.Trees',
    classes: new Map([['a.Leaf', leaf]]),
    methods: [
      { name: 'save', parameters: [{ name: 'node', type: NODE }], returns: STRING },
      { name: 'keep', parameters: [{ name: 'anything', type: ANYTHING }], returns: STRING },
    ],
  });

  async function trees(side = 'provider') {
    const world = new World(contract);
    const service = await world.service(
      { save: () => 'saved', keep: () => 'kept' },
      { validation: side === 'provider' },
    );
    return { service, trees: await world.reference({ validation: side === 'consumer' }) };
  }

  it.each([
    [null, 'node must not be null'],
    [{}, 'node.name must not be null'],
    [{ name: '' }, 'node.name must have a length of at least 1'],
    [{ name: 'long' }, 'node.name must have a length of at most 3'],
    [{ name: 'A' }, 'node.name must match ^[a-z]+$'],
    [{ name: 'a', size: -1 }, 'node.size must be at least 0'],
    [{ name: 'a', size: NaN }, 'node.size must be at least 0'],
    [{ name: 'a', size: 10 }, 'node.size must be at most 9'],
    [{ name: 'a', id: 2n ** 53n + 1n }, 'node.id must be at most 9007199254740992'],
    [{ name: 'a', price: '0.49' }, 'node.price must be at least 0.5'],
    [{ name: 'a', children: [{ name: 'b' }, null] }, 'node.children[1] must not be null'],
    [{ name: 'a', children: Array(3).fill({ name: 'b' }) }, 'node.children must have at most 2 items'],
    [{ name: 'a', labels: {} }, 'node.labels must have at least 1 items'],
    [{ name: 'a', labels: { x: null } }, 'node.labels[0] must not be null'],
    [{ name: 'a', $class: 'a.Leaf' }, 'node.colour must not be null'],
    [{ name: 'A', size: 10 }, 'node.name must match ^[a-z]+$; node.size must be at most 9'],
  ])('refuses %o', async (value, violation) => {
    const message = `The arguments of a.Trees.save are not valid: ${violation}.`;
    await expect((await trees()).trees.save(value)).rejects.toMatchObject({ code: 'VALIDATION', message });
  });

  it('passes values at the limits, and on the consumer sends nothing that is not valid', async () => {
    const { service, trees: checked } = await trees('consumer');
    expect(await checked.save({ name: 'abc', size: 9, id: 2n ** 53n, price: '0.50', labels: { a: '' } })).toBe('saved');
    expect(await checked.keep(null)).toBe('kept');
    expect(await outcome(checked.save({}))).toBe('VALIDATION');
    expect(service.calls).toHaveLength(2);
  });

  it('checks a shared or circular object once, at any depth, and keeps its message short', async () => {
    const { trees: checked } = await trees();
    const bottom: any = { name: 'a' };
    let top = bottom;
    for (let level = 0; level < 50_000; level++) top = { name: 'a', children: [top, top] };
    bottom.children = [top];
    expect(await checked.save(top)).toBe('saved');
    bottom.name = 'A';
    const { message } = await checked.save(top).catch((error: Error) => error);
    expect(message).toMatch(/^.{0,300}\.name must match \S+$/);
  });
});

describe('accesslog', () => {
  it('logs each call with its outcome, and none of its arguments or its token', async () => {
    const world = new World();
    await world.service({ who: () => 'x', other: () => JSON.parse('{') }, { accesslog: true, token: 'sesame' });
    const shop = await world.reference();
    await shop.who(['password', sharedLists()]);
    await outcome(shop.other());
    await outcome((await world.reference({ token: 'guess', retries: 0 })).who());
    const caller = { service: 'org.example.Shop', remoteAddress: '10.9.9.9:5000', remoteApplication: 'front' };
    expect(world.logs).toMatchObject([
      { ...caller, method: 'who', outcome: 'ok', ms: expect.any(Number) },
      { method: 'otherInJava', outcome: 'threw' },
      { outcome: 'FORBIDDEN' },
    ]);
    expect(JSON.stringify(world.logs)).not.toMatch(/password|sesame|guess/);
  });

  it('appends JSON lines to a file, and costs calls nothing when it cannot', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'dubbean-access-'));
    onTestFinished(() => rm(folder, { recursive: true }));
    const world = new World();
    world.provider('a');
    const file = join(folder, 'logs', 'access.log');
    await tally(50, (await world.reference({ accesslog: file })).who);
    const lines = async () =>
      (await readFile(file, 'utf8'))
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line));
    await vi.waitFor(async () => expect(await lines()).toHaveLength(50), 20_000);
    expect((await lines())[0]).toMatchObject({ method: 'who', outcome: 'ok', remoteAddress: '10.0.0.1:20880' });

    await writeFile(join(folder, 'taken'), '');
    expect(await (await world.reference({ accesslog: join(folder, 'taken', 'access.log') })).who()).toBe('a');
    await vi.waitFor(() => expect(world.logText).toContain("Can't write the access log"), 20_000);
  });
});

it('deprecated warns once for a method that providers mark', async () => {
  const world = new World();
  for (const name of ['a', 'b']) world.provider(name, { 'who.deprecated': true });
  const shop = await world.reference();
  await tally(20, () => shop.who().then(shop.other));
  expect(world.logText).toBe('org.example.Shop.who is deprecated.');
});

describe('mock', () => {
  it.each([
    ['who', 'return null', null],
    ['who', 'return', null],
    ['who', 'return empty', ''],
    ['who', 'return 12', '12'],
    ['who', 'fail:return "two words"', 'two words'],
    ['who', 'force:return+plain', 'plain'],
    ['items', 'return empty', []],
    ['items', 'return ["a"]', ['a']],
    ['notify', 'return null', undefined],
  ])('answers %s() under "%s" with %j', async (method, mock, value) => {
    expect(await (await new World().reference({ mock }))[method]()).toStrictEqual(value);
  });

  it("gives JSON the method's own types, and says when it can't", async () => {
    const returns: JavaType = { kind: 'set', element: { kind: 'scalar', scalar: 'bigint' } };
    const world = new World(defineContract({ ...SHOP, methods: [{ name: 'ids', parameters: [], returns }] }));
    const ids = async (mock: string) => (await world.reference({ mock })).ids();
    expect(await ids('return [9007199254740993]')).toEqual(new Set([9007199254740993n]));
    await expect(ids('return words')).rejects.toThrow('The mock of org.example.Shop.ids has the wrong type');
  });

  it("stands in after the retries, but not for the service's own error; with force:, no provider is called", async () => {
    const world = new World();
    const a = world.provider('a');
    const shop = await world.reference({ mock: 'return x', 'otherInJava.mock': 'force:return y', 'items.mock': false });
    expect([await shop.who(), await shop.other(), a.calls.length]).toEqual(['a', 'y', 1]);
    a.fails();
    expect([await shop.who(), a.calls.length]).toEqual(['x', 4]);
    expect(await outcome(shop.items())).toBe('TIMEOUT');
    a.throws(new Error('sold out'));
    await expect(shop.who()).rejects.toThrow('sold out');
  });

  it('throws an RpcError, a tagged error class or a RemoteError', async () => {
    class SoldOut extends Error {}
    const soldOut: DataClass = { kind: 'data', javaName: 'a.SoldOut', fields: [], supertypes: [], errorClass: SoldOut };
    const world = new World({ ...SHOP, classes: new Map([['a.SoldOut', soldOut]]) });
    const thrownBy = async (mock: string) => (await world.reference({ mock })).who().catch((error: Error) => error);
    expect(await thrownBy('force:throw')).toMatchObject({ code: 'FORBIDDEN' });
    expect(await thrownBy('throw')).toMatchObject({ code: 'NO_PROVIDER' });
    expect(await thrownBy('throw a.SoldOut')).toBeInstanceOf(SoldOut);
    expect(await thrownBy('throw a.Other')).toSatisfy(
      (error) => error instanceof RemoteError && error.javaClass === 'a.Other',
    );
  });

  it("may be a class, which beats the provider's setting and which a rule can force", async () => {
    const world = new World();
    const a = world.provider('a', { mock: 'return theirs' });
    class ShopMock {
      readonly prefix = 'mocked';
      async who(key: string) {
        return `${this.prefix} ${key}`;
      }
    }
    const shop = await world.reference({}, { code: { mock: ShopMock } });
    expect(await shop.who('x')).toBe('a');
    await world.rule('front.configurators', 'configs: [{ side: consumer, parameters: { mock: "force:true" } }]');
    expect(await shop.who('x')).toBe('mocked x');
    await world.rule('front.configurators', undefined);
    a.fails();
    expect([await shop.who('y'), await outcome(shop.other())]).toEqual(['mocked y', 'TIMEOUT']);
  });

  it.each(['true', 'org.example.ShopMock', 'force:retrun 1'])('refuses "%s" at start', async (mock) => {
    await expect(new World().reference({ mock })).rejects.toMatchObject({ code: 'BAD_CONFIG_VALUE' });
  });
});
