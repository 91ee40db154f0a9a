import { format, inspect } from 'node:util';
import { defineContract } from '@dubbean/types';
import { describe, expect, it, vi } from 'vitest';
import { contractOf, createProxy, RpcContext } from '../../src/chain';
import { RpcError } from '../../src/rpc-error';
import { Gate, SHOP, STRING, World } from './world';

describe('a proxy', () => {
  it('can be awaited, logged and put in JSON without a call', async () => {
    const invoke = vi.fn();
    const proxy = createProxy(SHOP, invoke);
    expect(await (async () => proxy)()).toBe(proxy);
    expect(inspect({ proxy })).toBe('{ proxy: [Reference org.example.Shop] }');
    expect(format('%s', proxy)).toBe('[Reference org.example.Shop]');
    expect(JSON.stringify({ proxy })).toBe('{"proxy":{}}');
    expect(Reflect.get(proxy, 'missing')).toBeUndefined();
    expect(contractOf(proxy)).toBe(SHOP);
    expect(invoke).not.toHaveBeenCalled();
  });

  it.each(['then', 'toJSON'])('refuses a contract with a method named %s', (name) => {
    const contract = defineContract({ javaName: 'a.B', methods: [{ name, parameters: [], returns: STRING }] });
    expect(() => createProxy(contract, vi.fn())).toThrow(`@java ${name}`);
  });

  it('sends exactly the declared arguments', async () => {
    const world = new World();
    const a = world.provider('a');
    const shop = await world.reference();
    await Promise.all(['x'].map(shop.who));
    await shop.who();
    expect(a.calls.map(({ args }) => args)).toEqual([['x'], [undefined]]);
  });

  it('has $echo, which a provider answers without its service or its token', async () => {
    const world = new World();
    await world.service({}, { token: 'secret' });
    expect(await (await world.reference({ token: 'wrong' })).$echo('ping')).toBe('ping');
  });

  it('returns a stream at once, and passes on its end', async () => {
    const world = new World();
    let ended = false;
    await world.service({
      async *watch() {
        try {
          yield* ['one', 'two', 'three'];
        } finally {
          ended = true;
        }
      },
    });
    const stream = (await world.reference()).watch();
    expect(stream.then).toBeUndefined();
    const items = [];
    for await (const item of stream) if (items.push(item) === 2) break;
    expect({ items, ended }).toEqual({ items: ['one', 'two'], ended: true });
  });

  it('shows that a stream could not be opened at its first step, and nowhere if it is never read', async () => {
    const shop = await new World().reference();
    shop.watch();
    await expect(shop.watch().next()).rejects.toMatchObject({ code: 'NO_PROVIDER' });
    expect(await shop.watch().return()).toMatchObject({ done: true });
  });
});

describe('a stub', () => {
  it('is built around the proxy, and leaves the methods it lacks to it', async () => {
    const world = new World();
    const a = world.provider('a');
    class ShopStub {
      constructor(private readonly remote: any) {}
      async who(key: string) {
        return key === '' ? 'nobody' : `stubbed ${await this.remote.who(key)}`;
      }
    }
    const shop = await world.reference({}, { code: { stub: ShopStub } });
    expect([await shop.who(''), await shop.who('x'), await shop.other()]).toEqual(['nobody', 'stubbed a', 'a']);
    expect(a.calls).toHaveLength(2);
    expect(contractOf(shop)).toBe(SHOP);
  });
});

describe('hooks', () => {
  it('hear of each call once, however many attempts it takes', async () => {
    const world = new World();
    const a = world.provider('a');
    const heard: unknown[][] = [];
    const code = Object.fromEntries(
      ['oninvoke', 'onreturn', 'onthrow'].map((name) => [
        `who.${name}`,
        (...args: unknown[]) => heard.push([name, ...args]),
      ]),
    );
    const shop = await world.reference({}, { code });
    await shop.who(1);
    await shop.other();
    const thrown = new Error('no');
    a.throws(thrown);
    await expect(shop.who(2)).rejects.toBe(thrown);
    a.fails();
    await expect(shop.who(3)).rejects.toThrow('3 attempts');
    expect(heard).toEqual([
      ['oninvoke', 1],
      ['onreturn', 'a', 1],
      ['oninvoke', 2],
      ['onthrow', thrown, 2],
      ['oninvoke', 3],
      ['onthrow', expect.any(RpcError), 3],
    ]);
  });

  it('are logged when they fail, and the call goes on', async () => {
    const world = new World();
    world.provider('a');
    const code = { 'who.oninvoke': () => JSON.parse('{'), 'who.onreturn': () => Promise.reject(undefined) };
    expect(await (await world.reference({}, { code })).who()).toBe('a');
    await vi.waitFor(() => expect(world.logText).toMatch(/oninvoke hook.*\n.*onreturn hook/), 10_000);
  });
});

it('marks only the methods with return=false as one-way', async () => {
  const world = new World();
  const a = world.provider('a');
  const shop = await world.reference({ 'notify.return': false });
  await shop.notify('hi');
  await shop.who();
  expect(a.calls.map(({ oneWay }) => oneWay)).toEqual([true, undefined]);
});

describe('RpcContext', () => {
  const showAttachments = { who: async () => ({ ...RpcContext.current()!.attachments }) };

  it('has no current call outside a service', () => {
    expect(RpcContext.current()).toBeUndefined();
    expect(RpcContext.run({}, () => RpcContext.current())).toBeUndefined();
  });

  it('merges nested runs, and ends with each', async () => {
    const world = new World();
    const a = world.provider('a');
    const shop = await world.reference({ timeout: 5000 });
    await RpcContext.run({ attachments: { a: 1, b: 1, c: 1 }, timeout: 100 }, async () => {
      await RpcContext.run({ attachments: { b: 2, c: undefined } }, () => shop.who());
      await RpcContext.run({ timeout: 200 }, () => shop.who());
    });
    await shop.who();
    const caller = { 'remote.application': 'front' };
    expect(a.calls.map(({ attachments, timeout }) => [attachments, timeout])).toStrictEqual([
      [{ a: 1, b: 2, ...caller }, 100],
      [{ a: 1, b: 1, c: 1, ...caller }, 200],
      [caller, 5000],
    ]);
  });

  it.each([0, -1, NaN])('refuses the timeout %d', (timeout) => {
    expect(() => RpcContext.run({ timeout }, () => 1)).toThrow('BAD_OPTION');
  });

  it("shows a service its caller and the caller's attachments, without the token", async () => {
    const world = new World();
    await world.service({ ...showAttachments, other: () => RpcContext.current()!.remoteAddress }, { token: 't' });
    const shop = await world.reference();
    expect(await RpcContext.run({ attachments: { TraceId: 'x' } }, () => shop.who())).toEqual({
      TraceId: 'x',
      'remote.application': 'front',
    });
    expect(await shop.other()).toBe('10.9.9.9:5000');
  });

  it('keeps concurrent calls apart, in both directions', async () => {
    const world = new World();
    const gate = new Gate();
    await world.service({
      async who() {
        await gate.passed;
        const call = RpcContext.current()!;
        call.responseAttachments['back'] = call.attachments['id'];
        return call.attachments['id'];
      },
    });
    const shop = await world.reference();
    const ids = Array.from({ length: 100 }, (_, id) => id);
    const calls = ids.map((id) =>
      RpcContext.run({ attachments: { id } }, async ({ responseAttachments }) => [
        await shop.who(),
        responseAttachments,
      ]),
    );
    gate.open();
    expect(await Promise.all(calls)).toEqual(ids.map((id) => [id, { back: id }]));
  });

  it('gives response attachments to every run around the call, also when the service throws', async () => {
    const world = new World();
    await world.service({
      who() {
        RpcContext.current()!.responseAttachments['why'] = 'closed';
        throw new Error('no');
      },
    });
    const shop = await world.reference();
    await RpcContext.run({}, async (outer) => {
      const inner = await RpcContext.run({}, (call) => shop.who().catch(() => call));
      expect([outer.responseAttachments, inner.responseAttachments]).toEqual([{ why: 'closed' }, { why: 'closed' }]);
    });
  });

  it.each([
    [undefined, {}],
    ['tenant, absent', { tenant: 'acme' }],
  ])('sends attachments one hop, but for those in propagate=%s', async (propagate, expected) => {
    const back = new World();
    await back.service({
      who() {
        RpcContext.current()!.responseAttachments['inner'] = 'x';
        return showAttachments.who();
      },
    });
    const next = await back.reference({ propagate });
    const front = new World();
    await front.service({ who: () => next.who() });
    const shop = await front.reference();
    await RpcContext.run({ attachments: { tenant: 'acme', user: 'ann' }, timeout: 77 }, async (call) => {
      expect(await shop.who()).toEqual({ ...expected, 'remote.application': 'front' });
      expect(call.responseAttachments).toEqual({});
    });
  });

  it('treats __proto__ as an attachment like any other', async () => {
    const world = new World();
    world.provider('a').answer = async ({ attachments }) => ({ attachments });
    const shop = await world.reference();
    const attachments = JSON.parse('{"__proto__": {"polluted": true}}');
    const { responseAttachments } = await RpcContext.run({ attachments }, (call) => shop.who().then(() => call));
    expect(Object.getPrototypeOf(responseAttachments)).toBe(Object.prototype);
    expect(Object.getOwnPropertyDescriptor(responseAttachments, '__proto__')?.value).toEqual({ polluted: true });
  });

  it('is current in every step of a stream, whose response attachments arrive with its end', async () => {
    const world = new World();
    await world.service({
      async *watch() {
        yield RpcContext.current()!.attachments['id'];
        yield RpcContext.current()!.attachments['id'];
        RpcContext.current()!.responseAttachments['count'] = 2;
      },
    });
    const shop = await world.reference();
    const [stream, call] = RpcContext.run({ attachments: { id: 7 } }, (run) => [shop.watch(), run]);
    const items = [];
    for await (const item of stream) items.push(item);
    expect([items, call.responseAttachments]).toEqual([[7, 7], { count: 2 }]);
  });

  describe('signal', () => {
    const waitForAbort = {
      who() {
        const { signal } = RpcContext.current()!;
        return new Promise((resolve) => {
          if (signal.aborted) resolve(signal.reason);
          signal.addEventListener('abort', () => resolve(signal.reason));
        });
      },
    };

    it("aborts in the service when the caller's timeout is over", async () => {
      const world = new World();
      await world.service(waitForAbort);
      const keepAlive = setInterval(() => undefined, 1000);
      expect(await (await world.reference({ timeout: 20 })).who()).toMatchObject({ code: 'TIMEOUT' });
      clearInterval(keepAlive);
    });

    it('aborts in the service when any run around the call is aborted', async () => {
      const world = new World();
      await world.service(waitForAbort);
      const shop = await world.reference({ timeout: 600_000 });
      const outer = new AbortController();
      const call = RpcContext.run({ signal: outer.signal }, () =>
        RpcContext.run({ signal: new AbortController().signal }, () => shop.who()),
      );
      outer.abort('gone');
      expect(await call).toBe('gone');
    });

    it('leaves no timer behind a call that has ended', async () => {
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      try {
        const world = new World();
        await world.service({ who: () => [RpcContext.current()!.signal.aborted, vi.getTimerCount()] });
        expect(await (await world.reference({ timeout: 600_000 })).who()).toEqual([false, 1]);
        expect(vi.getTimerCount()).toBe(0);
      } finally {
        vi.useRealTimers();
      }
    });

    it('sends nothing when it is aborted already', async () => {
      const world = new World();
      const a = world.provider('a');
      const shop = await world.reference();
      const call = RpcContext.run({ signal: AbortSignal.abort() }, () => shop.who());
      await expect(call).rejects.toMatchObject({ code: 'CANCELLED' });
      expect(a.calls).toEqual([]);
    });
  });

  it("is off with rpc-context=false, and a local caller's run still doesn't leak through the service", async () => {
    const back = new World();
    const last = back.provider('last');
    const next = await back.reference();
    const front = new World();
    await front.service({ who: async () => [RpcContext.current(), await next.who()] }, { 'rpc-context': false });
    const shop = await front.reference();
    expect(await RpcContext.run({ attachments: { user: 'ann' } }, () => shop.who())).toEqual([undefined, 'last']);
    expect(last.calls[0]!.attachments).not.toHaveProperty('user');
  });
});
