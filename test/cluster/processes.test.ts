import { randomUUID } from 'node:crypto';
import { RemoteError, RpcContext } from 'dubbean';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { connectMemoryRegistry, DubboUrl } from '../../packages/rpc/src';
import { startFaultProxy } from '../support/fault-proxy';
import { freePort } from '../support/ports';
import { codeOf, PATIENCE, reached, tally, useShops, type ShopProcess } from './shops';

vi.setConfig({ testTimeout: 180_000 });

const shops = useShops();
let a: ShopProcess, b: ShopProcess, slow: ShopProcess, stuck: ShopProcess, dead: ShopProcess;

beforeAll(async () => {
  // The first one fills the scan cache for the others.
  dead = await shops.provider('dead', { 'dubbo.protocol.port': await freePort() });
  [a, b, slow, stuck] = await Promise.all([
    shops.provider('a'),
    shops.provider('b'),
    shops.provider('slow', {}, 3000),
    shops.provider('stuck', {}, 3_600_000),
  ]);
  await dead.process.stop();
}, 400_000);

const urlOf = (...providers: (ShopProcess | string)[]) =>
  providers.map((provider) => (typeof provider === 'string' ? provider : provider.url)).join(';');

async function shopOver(providers: (ShopProcess | string)[], attributes: object = {}) {
  return (await shops.consumer()).shop({ url: urlOf(...providers), check: false, ...attributes });
}

/** How many times each provider has been asked for this key. */
async function timesAsked(key: string, ...providers: ShopProcess[]): Promise<number[]> {
  const consumer = await shops.consumer();
  const journals = providers.map(async ({ url }): Promise<string[]> => (await consumer.probe({ url })).journal());
  return (await Promise.all(journals)).map((journal) => journal.filter((entry) => entry === key).length);
}

const eventually = (check: () => Promise<void>) => vi.waitFor(check, { timeout: PATIENCE, interval: 200 });

describe('clusters over provider processes', () => {
  it('failover answers every call, past a dead provider and a stuck one', async () => {
    const consumer = await shops.consumer();
    // This opens the connection, which the short timeout below must not have to wait for.
    await (await consumer.shop({ url: stuck.url })).items();
    const shop = await consumer.shop({
      url: urlOf(dead, stuck, a),
      timeout: 500,
      retries: 100,
      loadbalance: 'roundrobin',
    });
    const answers = await Promise.all(Array.from({ length: 12 }, () => shop.who('failover')));
    expect(answers).toEqual(Array(12).fill('a'));
    await eventually(async () => expect((await timesAsked('failover', stuck))[0]).toBeGreaterThan(0));
  });

  it('failover loses no call when a provider is killed under them', async () => {
    const doomed = await shops.provider('doomed', {}, 3_600_000);
    const shop = await shopOver([doomed, a], { loadbalance: 'roundrobin', timeout: 170_000 });
    const calls = Promise.all(Array.from({ length: 20 }, () => shop.who('killed')));
    await eventually(async () => expect(await timesAsked('killed', doomed)).toEqual([10]));
    await doomed.process.stop();
    expect(await calls).toEqual(Array(20).fill('a'));
  });

  it.each([
    ['retries: 0', { retries: 0 }],
    ['failfast', { cluster: 'failfast' }],
  ])('%s reaches a stuck provider exactly once, whatever the defaults say', async (key, attributes) => {
    const consumer = await shops.consumer({ 'dubbo.consumer.retries': 5 });
    const shop = await consumer.shop({ url: stuck.url, ...attributes });
    expect(await codeOf(RpcContext.run({ timeout: 300 }, () => shop.who(key)))).toBe('TIMEOUT');
    await eventually(async () => expect(await timesAsked(key, stuck)).toEqual([1]));
  });

  it('never retries what the service threw', async () => {
    await expect((await shopOver([a, b])).who('throw once')).rejects.toBeInstanceOf(RemoteError);
    expect(await timesAsked('throw once', a, b)).toBeOneOf([
      [0, 1],
      [1, 0],
    ]);
  });

  it('failsafe gives null for a dead provider and for a stuck one', async () => {
    for (const provider of [dead, stuck])
      expect(await (await shopOver([provider], { cluster: 'failsafe', timeout: 200 })).who('failsafe')).toBeNull();
  });

  it('failback delivers a call to a provider that comes back', async () => {
    const properties = { 'dubbo.protocol.port': await freePort() };
    const first = await shops.provider('first', properties);
    await first.process.stop();
    const shop = await shopOver([first], { cluster: 'failback', failbackPeriod: 200, retries: 1000 });
    expect(await shop.who('failback')).toBeNull();
    const second = await shops.provider('second', properties);
    await eventually(async () => expect(await timesAsked('failback', second)).toEqual([1]));
  });

  it('forking takes the first answer', async () => {
    expect(await (await shopOver([stuck, dead, b], { cluster: 'forking', forks: 3 })).who('forking')).toBe('b');
  });

  it('broadcast reaches all that are alive, and fails for the one that is dead', async () => {
    expect(await (await shopOver([a, slow, b], { cluster: 'broadcast' })).who('to all')).toBe('b');
    expect(await codeOf((await shopOver([a, dead, b], { cluster: 'broadcast' })).who('to all'))).toBe('NETWORK');
    expect(await timesAsked('to all', a, slow, b)).toEqual([2, 1, 2]);
  });

  it('available settles on the first provider that is connected', async () => {
    const shop = await shopOver([dead, b, a], { cluster: 'available' });
    await eventually(async () => expect(await shop.who('')).toBe('b'));
    expect(await reached(() => shop.who(''))).toEqual(['b']);
  });

  it('sticky keeps to one provider that is alive', async () => {
    const shop = await shopOver([dead, a, b], { sticky: true });
    expect(await reached(() => shop.who(''))).toBeOneOf([['a'], ['b']]);
  });

  it('a mock stands in for a dead provider', async () => {
    expect(await (await shopOver([dead], { mock: 'return ["spare"]' })).items()).toEqual(['spare']);
  });

  /** A registry in this process that lists provider processes, dead ones too. */
  async function registryOf(...urls: string[]): Promise<string> {
    const name = randomUUID();
    const registry = connectMemoryRegistry(name);
    onTestFinished(() => registry.close());
    for (const url of urls) await registry.register(DubboUrl.parse(url).with({ path: 'org.example.Shop' }));
    return `memory://${name}`;
  }

  it('two differently configured references leave a provider that is no longer listed, and close its connection', async () => {
    const gateway = await startFaultProxy(Number(a.address.split(':')[1]));
    onTestFinished(() => gateway.close());
    const address = await registryOf();
    const registry = connectMemoryRegistry(address.slice('memory://'.length));
    onTestFinished(() => registry.close());
    const consumer = await shops.consumer({ 'dubbo.registry.address': address, 'dubbo.consumer.check': false });
    const both = [await consumer.shop({ retries: 0 }), await consumer.shop({ sticky: true })];
    const answers = () => Promise.all(both.map((shop) => codeOf(shop.who(''))));
    expect(await answers()).toEqual(['NO_PROVIDER', 'NO_PROVIDER']);

    const leaving = DubboUrl.parse(`dubbo://${gateway.address}/org.example.Shop`);
    await registry.register(leaving);
    await eventually(async () => expect(await answers()).toEqual(['a', 'a']));
    expect(gateway.connections).toBe(1);
    const accepted = gateway.accepted;
    await registry.register(DubboUrl.parse(`${b.url}/org.example.Shop`));
    await registry.unregister(leaving);
    await eventually(async () => expect(gateway.connections).toBe(0));
    expect(await reached(answers)).toEqual(['b,b']);
    expect(gateway.accepted).toBe(accepted);
  });

  it('mergeable combines the groups, and fails over inside one', async () => {
    const [east, west] = await Promise.all(
      ['east', 'west'].map((name) => shops.provider(name, { 'dubbo.provider.group': name })),
    );
    const address = await registryOf(`${dead.url}?group=east`, `${east!.url}?group=east`, `${west!.url}?group=west`);
    const consumer = await shops.consumer({ 'dubbo.registry.address': address });
    const shop = await consumer.shop({ group: '*', methods: [{ name: 'items', merger: true }] });
    expect(await reached(shop.items)).toEqual(['east,west']);
  });

  it("zone-aware passes over a preferred registry whose provider is dead, and follows the call's zone", async () => {
    const consumer = await shops.consumer({
      'dubbo.registries.home': { address: await registryOf(dead.url), preferred: true },
      'dubbo.registries.east': { address: await registryOf(a.url), zone: 'east' },
      'dubbo.registries.west': { address: await registryOf(b.url), zone: 'west' },
    });
    const shop = await consumer.shop();
    await eventually(async () => expect(await reached(() => shop.who(''))).toEqual(['a', 'b']));
    expect(await RpcContext.run({ attachments: { registry_zone: 'west' } }, () => reached(() => shop.who('')))).toEqual(
      ['b'],
    );
  });
});

describe('load balances over provider processes, one of them dead', () => {
  async function balanced(loadbalance: string, ...providers: (ShopProcess | string)[]) {
    const shop = await shopOver([dead, ...providers], { loadbalance, retries: 0 });
    // No call fails once the dead one is known to be down.
    await eventually(async () =>
      expect(await reached(() => codeOf(shop.byInt(Math.floor(Math.random() * 1e6))))).not.toContain('NETWORK'),
    );
    return shop;
  }

  it('random shares by weight', async () => {
    const shop = await balanced('random', `${a.url}?weight=100`, `${b.url}?weight=300`);
    const answers = await Promise.all(Array.from({ length: 2000 }, () => shop.who('')));
    expect(answers.filter((name) => name === 'b').length / 2000).toSatisfy((share) => share > 0.67 && share < 0.83);
  });

  it('roundrobin takes turns', async () => {
    const shop = await balanced('roundrobin', a, b);
    expect(await tally(60, () => shop.who(''))).toEqual({ a: 30, b: 30 });
  });

  it('leastactive leaves a provider alone while it is stuck on a call', async () => {
    const shop = await balanced('leastactive', a, stuck);
    // Of two calls at once, each provider gets one.
    await Promise.race([1, 2].map(() => codeOf(RpcContext.run({ timeout: 3_000_000 }, () => shop.who('')))));
    await eventually(async () =>
      expect(await RpcContext.run({ timeout: 5000 }, () => reached(() => shop.who('')))).toEqual(['a']),
    );
  });

  it.each(['shortestresponse', 'adaptive'])('%s sends few calls to a slow provider', async (loadbalance) => {
    const shop = await balanced(loadbalance, a, slow);
    const counts = await tally(100, () => shop.who(''));
    expect(counts['slow']).toBeGreaterThan(0);
    expect(counts['slow']).toBeLessThan(20);
  });

  it('consistenthash keeps each key on one provider', async () => {
    const shop = await balanced('consistenthash', a, b);
    const places = () => Promise.all(Array.from({ length: 100 }, (_, key) => shop.byInt(key)));
    const first = await places();
    expect(new Set(first)).toEqual(new Set(['a', 'b']));
    expect(await places()).toEqual(first);
  });
});

describe('filters across processes', () => {
  const probeOf = async (attributes: object = {}) =>
    (await shops.consumer()).probe({ url: a.url, retries: 0, ...attributes });

  it("the caller's timeout reaches the service as its signal", async () => {
    const probe = await probeOf();
    await probe.journal();
    expect(await codeOf(RpcContext.run({ timeout: 2000 }, () => probe.awaitAbort('timed')))).toBe('TIMEOUT');
    await eventually(async () => expect(await probe.journal()).toContain('timed TIMEOUT'));
  });

  it("the caller's signal ends its wait", async () => {
    const probe = await probeOf();
    const controller = new AbortController();
    const call = codeOf(RpcContext.run({ signal: controller.signal }, () => probe.awaitAbort('abandoned')));
    await eventually(async () => expect(await probe.journal()).toContain('abandoned'));
    controller.abort();
    expect(await call).toBe('CANCELLED');
  });

  it('a one-way call returns while the service is still at work', async () => {
    const probe = await probeOf({ methods: [{ name: 'awaitAbort', return: false }] });
    expect(await probe.awaitAbort('one way')).toBeUndefined();
    await eventually(async () => expect(await probe.journal()).toContain('one way'));
  });

  it('a service that throws a non-error costs that call alone', async () => {
    const probe = await probeOf();
    for (const value of [null, 'text', 7, { a: 1 }])
      await expect(probe.throwValue(value)).rejects.toBeInstanceOf(RemoteError);
    expect(await probe.$echo('alive')).toBe('alive');
  });

  it("the provider validates by the contract's tags", async () => {
    const probe = await probeOf();
    expect(await probe.order({ sku: 'AB', count: 1 })).toBe(1);
    await expect(probe.order({ sku: 'ab', count: 0 })).rejects.toMatchObject({
      code: 'VALIDATION',
      message: expect.stringContaining('order.sku must match ^[A-Z]+$; order.count must be at least 1'),
    });
  });

  it('a stub, a mock class and hooks are taken from the attributes', async () => {
    const heard: unknown[] = [];
    class ShopStub {
      constructor(private readonly remote: any) {}
      who = async (key: string) => `stubbed ${await this.remote.who(key)}`;
    }
    class ShopMock {
      who = async () => 'mocked';
    }
    const methods = [{ name: 'who', onreturn: (...args: unknown[]) => heard.push(args) }];
    const shop = await shopOver([dead], { stub: ShopStub, mock: ShopMock, methods });
    expect([await shop.who('key'), heard]).toEqual(['stubbed mocked', [['mocked', 'key']]]);
  });
});
