import { defineContract } from '@dubbean/types';
import { describe, expect, it, vi } from 'vitest';
import { RpcContext } from '../../src/chain';
import { listing, reached, SHOP, STRING, tally, World } from './world';

const callCounts = (...peers: { calls: unknown[] }[]) => peers.map(({ calls }) => calls.length);

describe('failover', () => {
  it('tries three different providers, and names them', async () => {
    const world = new World();
    const peers = ['a', 'b', 'c'].map((name) => world.provider(name).fails());
    const shop = await world.reference();
    for (let call = 1; call <= 20; call++) {
      await expect(shop.who()).rejects.toMatchObject({
        code: 'TIMEOUT',
        message: expect.stringMatching(/3 attempts, on 10/),
      });
      expect(callCounts(...peers)).toEqual([call, call, call]);
    }
  });

  it.each([0, -1])('makes one attempt with retries=%d, whatever the provider says', async (retries) => {
    const world = new World();
    const a = world.provider('a', { retries: 5 }).fails();
    await expect((await world.reference({ retries })).who()).rejects.toThrow(/^a failed\.$/);
    expect(a.calls).toHaveLength(1);
  });

  it('never retries what the service threw', async () => {
    const world = new World();
    const error = new Error('sold out');
    const a = world.provider('a').throws(error);
    await expect((await world.reference()).who()).rejects.toBe(error);
    expect(a.calls).toHaveLength(1);
  });

  it.each([
    ['NETWORK', 'reset', 3],
    ['LIMIT_EXCEEDED', 'max-calls', 3],
    ['LIMIT_EXCEEDED', 'over the payload limit', 1],
    ['BAD_RESPONSE', 'unreadable', 1],
    ['VALIDATION', 'invalid', 1],
    ['CANCELLED', 'cancelled', 1],
  ] as const)('after %s (%s) has made %d attempts', async (code, message, attempts) => {
    const world = new World();
    const a = world.provider('a').fails(code, message);
    await expect((await world.reference()).who()).rejects.toMatchObject({ code });
    expect(a.calls).toHaveLength(attempts);
  });

  it('retries on a provider that was listed after the call began', async () => {
    const world = new World();
    const a = world.provider('a').fails();
    const call = (await world.reference({ retries: 1 })).who();
    world.provider('b');
    expect([await call, a.calls.length]).toEqual(['b', 1]);
  });

  it('stops when the caller gives up', async () => {
    const world = new World();
    const a = world.provider('a').fails();
    const shop = await world.reference();
    const controller = new AbortController();
    const call = RpcContext.run({ signal: controller.signal }, () => shop.who());
    controller.abort();
    await expect(call).rejects.toMatchObject({ code: 'CANCELLED' });
    expect(a.calls).toHaveLength(1);
  });

  it('avoids providers that are down, but tries them when all are', async () => {
    const world = new World();
    const [a, b] = [world.provider('a'), world.provider('b')];
    const shop = await world.reference({ retries: 0 });
    a.available = false;
    expect(await reached(shop.who)).toEqual(['b']);
    b.available = false;
    expect(await reached(shop.who)).toEqual(['a', 'b']);
  });

  it.each(['failover', 'failsafe', 'broadcast'])('sends a stream of arguments once, under %s', async (cluster) => {
    const world = new World();
    const peers = [world.provider('a').fails(), world.provider('b').fails()];
    await expect((await world.reference({ cluster })).upload([])).rejects.toMatchObject({ code: 'TIMEOUT' });
    expect(callCounts(...peers).toSorted((a, b) => a - b)).toEqual([0, 1]);
  });
});

it('sticky keeps to one provider until it fails, and then to the next', async () => {
  const world = new World();
  const peers = ['a', 'b', 'c'].map((name) => world.provider(name));
  const shop = await world.reference({ sticky: true });
  const [first, ...others] = await reached(shop.who);
  expect(others).toEqual([]);
  world.provider('d');
  expect(await reached(shop.who)).toEqual([first]);
  const failed = peers.find(({ name }) => name === first)!.fails();
  const before = failed.calls.length;
  expect(await reached(shop.who)).toHaveLength(1);
  expect(failed.calls).toHaveLength(before + 1);
});

it('failfast makes one attempt', async () => {
  const world = new World();
  const a = world.provider('a').fails();
  await expect((await world.reference({ cluster: 'failfast', retries: 5 })).who()).rejects.toThrow('a failed');
  expect(a.calls).toHaveLength(1);
});

it("failsafe gives null for a failure and logs it once, but passes on the service's own error", async () => {
  const world = new World();
  const a = world.provider('a').fails();
  const shop = await world.reference({ cluster: 'failsafe' });
  expect([await shop.who(), await shop.notify('x')]).toEqual([null, undefined]);
  expect(world.logText.match(/Ignored/g)).toHaveLength(1);
  a.throws(new Error('sold out'));
  await expect(shop.who()).rejects.toThrow('sold out');
});

describe('failback', () => {
  const settings = { cluster: 'failback', 'failback.period': 5 };

  it('gives null at once, and delivers the call later', async () => {
    const world = new World();
    const shop = await world.reference({ ...settings, retries: 100, 'failback.period': 50 });
    expect(await shop.who('late')).toBeNull();
    const a = world.provider('a');
    await vi.waitFor(() => expect(a.calls.map(({ args }) => args)).toEqual([['late']]), 20_000);
  });

  it('gives up after three more attempts', async () => {
    const world = new World();
    const a = world.provider('a').fails();
    await (await world.reference(settings)).who();
    await vi.waitFor(() => expect(world.logText).toContain('Gave up'), 20_000);
    expect(a.calls).toHaveLength(4);
  });

  it('keeps no more than failbacktasks calls', async () => {
    const world = new World();
    const a = world.provider('a').fails();
    const shop = await world.reference({ ...settings, failbacktasks: 2 });
    await Promise.all([1, 2, 3, 4, 5].map((key) => shop.who(key)));
    a.returns('ok');
    await vi.waitFor(() => expect(a.calls.slice(5).map(({ args }) => args[0])).toEqual([1, 2]), 20_000);
    expect(world.logText).toContain('2 are waiting (failbacktasks)');
  });
});

describe('forking', () => {
  it('takes the first answer, without waiting for a slow provider or minding a failed one', async () => {
    const world = new World();
    world.provider('slow').holds();
    world.provider('dead').fails();
    world.provider('quick');
    expect(await (await world.reference({ cluster: 'forking', forks: 0 })).who()).toBe('quick');
  });

  it('calls two different providers, and fails when both do', async () => {
    const world = new World();
    const peers = ['a', 'b', 'c'].map((name) => world.provider(name).fails());
    await expect((await world.reference({ cluster: 'forking' })).who()).rejects.toMatchObject({ code: 'TIMEOUT' });
    expect(callCounts(...peers).toSorted((a, b) => a - b)).toEqual([0, 1, 1]);
  });
});

describe('broadcast', () => {
  it('calls all and gives the last answer, or the error of any', async () => {
    const world = new World();
    const peers = ['a', 'b', 'c'].map((name) => world.provider(name));
    const shop = await world.reference({ cluster: 'broadcast' });
    expect(await shop.who()).toBe('c');
    peers[0]!.throws(new Error('sold out'));
    await expect(shop.who()).rejects.toThrow('sold out');
    peers[1]!.fails();
    await expect(shop.who()).rejects.toThrow('b failed');
    expect(callCounts(...peers)).toEqual([3, 3, 3]);
  });

  it('stops at broadcast.fail.percent', async () => {
    const world = new World();
    const peers = ['a', 'b', 'c', 'd'].map((name) => world.provider(name).fails());
    const shop = await world.reference({ cluster: 'broadcast', 'broadcast.fail.percent': 50 });
    await expect(shop.who()).rejects.toThrow('b failed');
    expect(callCounts(...peers)).toEqual([1, 1, 0, 0]);
  });
});

it('available calls the first provider that is connected', async () => {
  const world = new World();
  const [a, b] = [world.provider('a'), world.provider('b')];
  const shop = await world.reference({ cluster: 'available' });
  expect(await reached(shop.who)).toEqual(['a']);
  a.available = false;
  expect(await reached(shop.who)).toEqual(['b']);
  b.available = false;
  await expect(shop.who()).rejects.toMatchObject({ code: 'NO_PROVIDER' });
});

describe('several groups', () => {
  it.each([
    ['b,a', ['b', 'a']],
    ['*', ['a', 'b', 'c']],
  ])('are each called once for group=%s, with failover inside a group', async (group, expected) => {
    const world = new World();
    for (const name of ['c', 'a', 'b']) world.provider(name, { group: name }).returns([name]);
    world.provider('dead', { group: 'a' }).fails();
    const shop = await world.reference({ group, 'items.merger': true });
    expect(await reached(shop.items)).toEqual([expected.join()]);
  });

  it('give way to each other without a merger', async () => {
    const world = new World();
    const a = world.provider('a', { group: 'a' });
    world.provider('b', { group: 'b' });
    const shop = await world.reference({ group: 'a,b' });
    expect(await reached(shop.who)).toEqual(['a']);
    a.available = false;
    expect(await reached(shop.who)).toEqual(['b']);
  });

  it.each([
    ['set', new Set([1, 2]), new Set([2, 3]), new Set([1, 2, 3])],
    ['map', new Map([[1, 'a']]), new Map([[2, 'b']]), new Map().set(1, 'a').set(2, 'b')],
    ['record', { x: 1, y: 1 }, { y: 2 }, { x: 1, y: 2 }],
    ['list', [[1]], null, [[1]]],
  ])('merge values of the kind %s', async (kind, first, second, merged) => {
    const returns: any = { kind, element: STRING, key: STRING, value: STRING };
    const world = new World(defineContract({ ...SHOP, methods: [{ name: 'all', parameters: [], returns }] }));
    world.provider('a', { group: 'a' }).returns(first);
    world.provider('b', { group: 'b' }).returns(second);
    expect(await (await world.reference({ group: '*', merger: true })).all()).toEqual(merged);
  });

  it('merge by a named Merger, and say so when merger=true has none for the type', async () => {
    const world = new World();
    world.host.extensions.of('Merger').addExtension('join', { merge: (values) => values.join('+') });
    for (const name of ['a', 'b']) world.provider(name, { group: name });
    const shop = await world.reference({ group: '*', merger: true, 'who.merger': 'join' });
    expect(await shop.who()).toBe('a+b');
    await expect(shop.other()).rejects.toThrow('Name a Merger');
  });

  it('leave out a group whose service threw, but fail when a group fails or all threw', async () => {
    const world = new World();
    const a = world.provider('a', { group: 'a' }).throws(new Error('sold out'));
    const b = world.provider('b', { group: 'b' }).returns(['b']);
    const shop = await world.reference({ group: '*', merger: true });
    expect(await shop.items()).toEqual(['b']);
    b.throws(new Error('closed'));
    await expect(shop.items()).rejects.toThrow('sold out');
    b.returns(['b']);
    a.fails();
    await expect(shop.items()).rejects.toMatchObject({ code: 'TIMEOUT' });
  });

  it('follow groups as they come and go, and route within each', async () => {
    const world = new World();
    const shop = await world.reference({ group: '*', merger: true });
    const a = world.provider('a', { group: 'a' }).returns(['a']);
    expect(await shop.items()).toEqual(['a']);
    world.provider('gray', { group: 'b', 'dubbo.tag': 'gray' }).returns(['gray']);
    expect(await shop.items()).toEqual(['a']);
    expect(await RpcContext.run({ attachments: { 'dubbo.tag': 'gray' } }, () => shop.items())).toEqual(['a', 'gray']);
    await world.registry.unregister(a.url);
    await expect(shop.items()).rejects.toMatchObject({ code: 'NO_PROVIDER' });
  });
});

describe('several registries', () => {
  async function across(east: string, west: string) {
    const world = new World();
    const peers = { east: world.peer('east'), west: world.peer('west') };
    const sources = [listing([peers.east.url], `memory://e?${east}`), listing([peers.west.url], `memory://w?${west}`)];
    return { ...peers, shop: await world.reference({}, { sources }) };
  }

  it('are used by preference while the preferred one has a provider that is up', async () => {
    const { shop, west } = await across('', 'preferred=true');
    expect(await reached(shop.who)).toEqual(['west']);
    west.available = false;
    expect(await reached(shop.who)).toEqual(['east']);
  });

  it("are chosen by the call's zone, which is left only if that is allowed", async () => {
    const { shop, west } = await across('zone=e', 'zone=w');
    const call = (attachments: object) =>
      RpcContext.run({ attachments: { registry_zone: 'w', ...attachments } }, shop.other);
    expect(await reached(() => call({}) as Promise<string>)).toEqual(['west']);
    west.available = false;
    expect(await call({})).toBe('east');
    await expect(call({ registry_zone_force: 'true' })).rejects.toThrow('in the zone "w"');
  });

  it('share the calls by weight otherwise', async () => {
    const { shop } = await across('weight=100', 'weight=300');
    expect((await tally(4000, shop.who))['west']! / 4000).toSatisfy((share) => share > 0.69 && share < 0.81);
  });

  it('pass over one that lists nothing', async () => {
    const world = new World();
    const sources = [listing([], 'memory://e?preferred=true'), listing([world.peer('west').url], 'memory://w')];
    expect(await reached((await world.reference({}, { sources })).who)).toEqual(['west']);
  });
});

it("uses an application's own cluster, load balance and router, unless the reference is that extension's own", async () => {
  const world = new World();
  const { extensions } = world.host;
  extensions.of('Cluster').addExtension('counting', {
    async invoke(directory, invocation) {
      const invokers = directory.list(invocation);
      const { value } = await directory.select(invokers, invocation).invoke(invocation);
      return { value: `${value as string} of ${invokers.length}`, attachments: {} };
    },
  });
  extensions.of('LoadBalance').addExtension('last', { select: (invokers) => invokers.at(-1)! });
  extensions.of('Router').addExtension('near', { route: (all) => all.filter(({ url }) => url.get('rack') === '1') });
  for (const [name, rack] of Object.entries({ a: 1, b: 1, c: 2 })) world.provider(name, { rack });
  const settings = { cluster: 'counting', loadbalance: 'last', router: 'near' };
  expect(await reached((await world.reference(settings)).who)).toEqual(['b of 2']);
  const skip = new Set(['Cluster:counting', 'LoadBalance:last', 'Router:near']);
  expect(await reached((await world.reference(settings, { skip })).who)).toEqual(['a', 'b', 'c']);
});
