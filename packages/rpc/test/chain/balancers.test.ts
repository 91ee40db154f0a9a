import { afterEach, describe, expect, it, vi } from 'vitest';
import { argumentText } from '../../src/chain/argument-text';
import { DubboUrl } from '../../src/url';
import { listing, reached, SHOP, tally, World, type Peer } from './world';

afterEach(() => void vi.useRealTimers());

async function sequence(times: number, call: () => Promise<string>): Promise<string> {
  let names = '';
  while (names.length < times) names += await call();
  return names;
}

/** Makes each call of the peer take this long by the fake clock. */
function takes(peer: Peer, milliseconds: number): void {
  peer.answer = async () => {
    vi.advanceTimersByTime(milliseconds);
    return { value: peer.name, attachments: {} };
  };
}

it('random shares calls by weight', async () => {
  const world = new World();
  for (const [name, weight] of Object.entries({ a: 100, b: 0, c: 300, d: 600 })) world.provider(name, { weight });
  const counts = await tally(20_000, (await world.reference()).who);
  expect(counts['b']).toBeUndefined();
  // Each bound is more than eight standard deviations wide.
  for (const [name, share] of Object.entries({ a: 0.1, c: 0.3, d: 0.6 }))
    expect(Math.abs(counts[name]! / 20_000 - share)).toBeLessThan(0.03);
});

it.each(['random', 'roundrobin', 'leastactive', 'shortestresponse', 'adaptive'])(
  '%s gives nothing to a provider of weight 0, unless all have that weight',
  async (loadbalance) => {
    const world = new World();
    world.provider('a', { weight: 0 });
    world.provider('b', { weight: 0 });
    const shop = await world.reference({ loadbalance });
    expect(await reached(shop.who)).toEqual(['a', 'b']);
    world.provider('c');
    expect(await reached(shop.who)).toEqual(['c']);
  },
);

describe('roundrobin', () => {
  it('is smooth, and keeps its turns and weights for each method', async () => {
    const world = new World();
    world.provider('a', { weight: 5, 'otherInJava.weight': 1 });
    world.provider('b', { weight: 1, 'otherInJava.weight': 2 });
    world.provider('c', { weight: 1, 'otherInJava.weight': 0 });
    const shop = await world.reference({ loadbalance: 'roundrobin' });
    expect(await sequence(14, () => shop.other().then(shop.who))).toBe('aabacaaaabacaa');
    expect(await tally(30, shop.other)).toEqual({ a: 10, b: 20 });
  });

  it("spreads a dead provider's turns evenly", async () => {
    const world = new World();
    const [a] = ['a', 'b', 'c'].map((name) => world.provider(name));
    a!.available = false;
    expect(await tally(60, (await world.reference({ loadbalance: 'roundrobin' })).who)).toEqual({ b: 30, c: 30 });
  });

  it("raises a new provider's weight through its warm-up", async () => {
    vi.useFakeTimers({ toFake: ['Date', 'performance'] });
    const world = new World();
    world.provider('old', { timestamp: Date.now() - 3_600_000 });
    world.provider('new', { timestamp: Date.now() });
    const shop = await world.reference({ loadbalance: 'roundrobin' });
    expect(await tally(101, shop.who)).toEqual({ old: 100, new: 1 });
    vi.advanceTimersByTime(150_000);
    expect(await tally(125, shop.who)).toEqual({ old: 100, new: 25 });
    vi.advanceTimersByTime(450_000);
    expect(await tally(200, shop.who)).toEqual({ old: 100, new: 100 });
  });
});

it('leastactive avoids a provider while it has more calls in flight', async () => {
  const world = new World();
  const [a, b] = [world.provider('a'), world.provider('b')];
  const [releaseA, releaseB] = [a.holds(), b.holds()];
  const shop = await world.reference({ loadbalance: 'leastactive' });
  const held = Array.from({ length: 10 }, () => shop.who());
  expect([a.calls.length, b.calls.length]).toEqual([5, 5]);
  releaseB();
  await Promise.race(held);
  expect(await reached(shop.who)).toEqual(['b']);
  releaseA();
  await Promise.all(held);
  expect(await reached(shop.who)).toEqual(['a', 'b']);
});

it('shortestresponse prefers the quickest, and measures again after 30 seconds', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const world = new World();
  const [a, b] = [world.provider('a'), world.provider('b')];
  takes(a, 50);
  takes(b, 5);
  const shop = await world.reference({ loadbalance: 'shortestresponse' });
  expect(await tally(100, shop.who)).toEqual({ a: 1, b: 99 });
  takes(a, 1);
  vi.advanceTimersByTime(30_000);
  expect(await tally(100, shop.who)).toEqual({ a: 99, b: 1 });
});

describe('adaptive', () => {
  it('prefers the quicker provider, and gives the other a new chance after two timeouts', async () => {
    vi.useFakeTimers({ toFake: ['performance'] });
    const world = new World();
    takes(world.provider('slow'), 400);
    takes(world.provider('quick'), 1);
    const shop = await world.reference({ loadbalance: 'adaptive' });
    expect(await tally(100, shop.who)).toEqual({ slow: 1, quick: 99 });
    vi.advanceTimersByTime(2000);
    expect(await tally(100, shop.who)).toEqual({ slow: 1, quick: 99 });
  });

  it('prefers the provider that reports the lower load', async () => {
    vi.useFakeTimers({ toFake: ['performance'] });
    const world = new World();
    for (const [name, load] of Object.entries({ busy: 3.5, idle: 0.1 }))
      world.provider(name).answer = async () => ({
        value: name,
        attachments: { lb_adaptive: `curTime:1,load:${load}` },
      });
    expect(await tally(100, (await world.reference({ loadbalance: 'adaptive' })).who)).toEqual({ busy: 1, idle: 99 });
  });

  it("is told a provider's load when it asks", async () => {
    const world = new World();
    const service = await world.service({ who: () => 'x' });
    const call = { service: 'Shop', method: 'who', signature: SHOP.methods[0]!, args: [1] };
    const asked = await service.answer({ ...call, attachments: { lb_adaptive: 'mem,load' } });
    expect(asked.attachments).toEqual({ lb_adaptive: expect.stringMatching(/^curTime:\d+,load:\d+\.\d+$/) });
    expect((await service.answer({ ...call, attachments: {} })).attachments).toEqual({});
  });
});

describe('consistenthash', () => {
  const keys = Array.from({ length: 300 }, (_, index) => `key${index}`);

  it.each(['leaves', 'is down'])('moves only the keys of a provider that %s', async (how) => {
    const world = new World();
    const [a] = ['a', 'b', 'c'].map((name) => world.provider(name));
    const shop = await world.reference({ loadbalance: 'consistenthash' });
    const before = await Promise.all(keys.map((key) => shop.who(key)));
    expect(new Set(before).size).toBe(3);
    if (how === 'leaves') await world.registry.unregister(a!.url);
    else a!.available = false;
    const after = await Promise.all(keys.map((key) => shop.who(key)));
    expect(after).toEqual(before.map((name) => (name === 'a' ? expect.stringMatching(/[bc]/) : name)));
  });

  it('sends equal objects to one provider, and takes the key from hash.arguments', async () => {
    const world = new World();
    for (const name of ['a', 'b', 'c']) world.provider(name);
    const shop = await world.reference({ loadbalance: 'consistenthash' });
    expect(await reached((index) => shop.who(index % 2 ? { x: 1, y: 2 } : { y: 2, x: 1 }))).toHaveLength(1);
    expect(await reached((x) => shop.who({ x }))).toHaveLength(3);
    const blind = await world.reference({ loadbalance: 'consistenthash', 'hash.arguments': 1 });
    expect(await reached(blind.who)).toHaveLength(1);
  });

  it.each([
    [1, '1.0'],
    [-0, '-0.0'],
    [0.001, '0.001'],
    [0.0001, '1.0E-4'],
    [12345678, '1.2345678E7'],
    [null, 'null'],
  ])('writes the double %s as Java does', (value, text) => {
    const signature = { ...SHOP.methods[0]!, parameterTypes: ['double'] };
    expect(argumentText({ service: '', method: 'who', signature, args: [value], attachments: {} }, 0)).toBe(text);
  });
});

it.each(['random', 'roundrobin', 'consistenthash'])(
  "%s with a routing rule reads no provider's URL once the first call is made, even among 1,000",
  async (loadbalance) => {
    const world = new World();
    const urls = Array.from(
      { length: 1000 },
      (_, index) => world.peer('p', { rack: index % 2, weight: 1 + (index % 7) }).url,
    );
    await world.rule('org.example.Shop::.condition-router', 'conditions: ["method = who => rack = 1"]', false);
    const shop = await world.reference({ loadbalance }, { sources: [listing(urls, 'memory://here')] });
    await shop.who(0);
    const get = vi.spyOn(DubboUrl.prototype, 'get');
    await tally(100, shop.who);
    const reads = get.mock.contexts.filter((url) => (url as DubboUrl).parameters['side'] === 'provider').length;
    get.mockRestore();
    expect(reads).toBe(0);
  },
);
