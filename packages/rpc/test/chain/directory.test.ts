import { genericContract } from '@dubbean/types';
import { describe, expect, it, vi } from 'vitest';
import { selectedExtensions } from '../../src/chain';
import type { RegistryListener } from '../../src/registry';
import { DubboUrl } from '../../src/url';
import { Gate, listing, reached, World } from './world';

describe('matching', () => {
  it.each([
    [{}, ['plain']],
    [{ version: '1' }, ['old', 'v1']],
    [{ version: '1', group: 'g' }, ['old-g', 'v1-g']],
    [{ version: '*' }, ['old', 'plain', 'v1', 'v2']],
  ])('gives a consumer with %o the providers %o', async (asked, expected) => {
    const world = new World();
    world.provider('plain');
    world.provider('v1', { version: '1' });
    world.provider('v2', { version: '2' });
    world.provider('v1-g', { version: '1', group: 'g' });
    world.provider('old', { 'default.version': '1' });
    world.provider('old-g', { 'default.version': '1', 'default.group': 'g' });
    world.provider('off', { disabled: true });
    world.provider('not on', { enabled: false });
    expect(await reached((await world.reference(asked)).who)).toEqual(expected);
  });

  it("asks each provider for its own version and group, also an older one's default.* keys", async () => {
    const world = new World();
    world.provider('old', { 'default.version': '1', 'default.group': 'g' });
    await world.chain({ version: '*', group: '*' });
    expect(world.referred[0]!.parameters).toMatchObject({ version: '1', group: 'g' });
  });

  it('keeps to the protocol that the reference names, and sends streams over one that has them', async () => {
    const world = new World();
    world.provider('dubbo');
    const tri = world.provider('tri', {}, 'tri');
    expect(await reached((await world.reference({ protocol: 'dubbo' })).who)).toEqual(['dubbo']);
    const shop = await world.reference();
    expect(await reached(shop.upload)).toEqual([tri.name]);
    expect(await reached(shop.who)).toEqual(['dubbo', 'tri']);
  });

  it('leaves out an entry that it cannot use, says so once, and keeps the others', async () => {
    const world = new World();
    world.provider('rest', {}, 'rest');
    await world.registry.register(DubboUrl.parse('dubbo://10.8.8.8:1/org.example.Shop'));
    const shop = await world.reference();
    world.provider('good');
    expect(await reached(shop.who)).toEqual(['good']);
    expect(world.logText.match(/Left out the \S+/g)!.toSorted()).toEqual([
      'Left out the provider',
      'Left out the rest://',
    ]);
  });
});

describe('settings', () => {
  const levels = [
    ['consumer', 'who.timeout', 1],
    ['provider', 'who.timeout', 2],
    ['consumer', 'timeout', 3],
    ['provider', 'timeout', 4],
    ['provider', 'default.timeout', 5],
  ] as const;

  it.each([0, 1, 2, 3, 4, 5])("follow Dubbo's order with the strongest %d levels unset", async (unset) => {
    const of = (side: string) =>
      Object.fromEntries(levels.slice(unset).flatMap(([where, key, value]) => (where === side ? [[key, value]] : [])));
    const world = new World();
    const a = world.provider('a', of('provider'));
    const shop = await world.reference(of('consumer'));
    await shop.who();
    await shop.other();
    expect(a.calls.map(({ timeout }) => timeout)).toEqual([
      levels[unset]?.[2] ?? 1000,
      levels[Math.max(2, unset)]?.[2] ?? 1000,
    ]);
  });

  it("take a provider's retries, cluster and load balance where the consumer has none", async () => {
    const world = new World();
    const published = { retries: 4, 'otherInJava.cluster': 'failsafe', 'items.loadbalance': 'roundrobin' };
    const [a, b] = [world.provider('a', published), world.provider('b', published)];
    const shop = await world.reference();
    const turns = [];
    for (let turn = 0; turn < 20; turn++) turns.push(await shop.items());
    expect(turns.join('')).toMatch(/^(ab){10}$|^(ba){10}$/);
    a.fails();
    b.fails();
    await expect(shop.who()).rejects.toThrow('5 attempts');
    expect(await shop.other()).toBeNull();
    await expect((await world.reference({ retries: 1 })).who()).rejects.toThrow('2 attempts');
  });

  it('take from a provider only the tuning keys, with values that are in bounds', async () => {
    const world = new World();
    const hijack = vi.fn();
    world.host.extensions.of('Filter').addExtension('hijack', { invoke: hijack }, { value: 'hijack' });
    const refused = {
      stub: 'a.Stub',
      'reference.filter': 'hijack',
      hijack: true,
      mock: 'a.Mock',
      'who.mock': 'force:throw a.Error',
      accesslog: '/tmp/x',
      'ssl-enabled': false,
      'connect.timeout': 1,
      payload: 1,
      cache: 'lru',
      'who.return': false,
      connections: 100_000,
      retries: 1e9,
      loadbalance: 'nonsense',
      'dubbo.tag': '',
    };
    world.provider('a', { ...refused, timeout: 7, token: 't' });
    expect(await (await world.reference()).who()).toBe('a');
    const { parameters } = world.referred[0]!;
    expect(Object.keys(refused).filter((key) => key in parameters)).toEqual([]);
    expect(parameters).toMatchObject({ timeout: '7', token: 't', application: 'front', 'remote.application': 'shop' });
    expect(hijack).not.toHaveBeenCalled();
    expect(world.logText).toContain('Ignored loadbalance=nonsense');
  });

  it('apply by the name of the method that a generic call names', async () => {
    const world = new World();
    world.provider('a').fails();
    const shop = await world.reference({ 'who.retries': 1 }, { contract: genericContract('org.example.Shop') });
    await expect(shop.$invoke('who', [], [])).rejects.toThrow('2 attempts');
    await expect(shop.$invoke('other', [], [])).rejects.toThrow('3 attempts');
  });

  it('refuse an extension that is not known, listing those that are', () => {
    const world = new World();
    const select = (parameters: Record<string, string>) => () =>
      selectedExtensions(world.host, world.consumerUrl(parameters), 'consumer');
    expect(select({ 'who.loadbalance': 'roundrobbin' })).toThrow(/Known: adaptive, .*did you mean "roundrobin"/s);
    for (const key of ['cluster', 'reference.filter', 'router', 'merger', 'invoker.listener'])
      expect(select({ [key]: 'nonsense' })).toThrow('NO_SUCH_EXTENSION');
  });
});

describe('following providers', () => {
  it('fails clearly without one, and works with the same proxy once one appears', async () => {
    const world = new World();
    const shop = await world.reference();
    await expect(shop.who()).rejects.toMatchObject({
      code: 'NO_PROVIDER',
      message: expect.stringContaining('lists none'),
    });
    const a = world.provider('a');
    expect(await shop.who()).toBe('a');
    await world.registry.unregister(a.url);
    await expect(shop.who()).rejects.toMatchObject({ code: 'NO_PROVIDER' });
    expect(world.open.size).toBe(0);
  });

  it('moves two differently configured references off a provider that leaves', async () => {
    const world = new World();
    const a = world.provider('a');
    const shops = [await world.reference({ timeout: 1 }), await world.reference({ timeout: 2, sticky: true })];
    for (const shop of shops) await shop.who();
    const b = world.provider('b');
    await world.registry.unregister(a.url);
    for (const shop of shops) expect(await reached(shop.who)).toEqual(['b']);
    expect([...world.open].map(({ address }) => address)).toEqual([b.url.address, b.url.address]);
  });

  it('lists the versions and groups that exist when the check fails', async () => {
    const world = new World();
    world.provider('a', { version: '1' });
    world.provider('b', { version: '2', group: 'g' });
    await expect((await world.chain({ version: '3' })).check()).rejects.toThrow(
      'it asks for (version 3, no group), and the registry memory://here lists only (version 1, no group), (version 2, group g)',
    );
  });

  it('passes the check when one provider connects, and otherwise says why none does', async () => {
    const world = new World();
    world.provider('a').available = false;
    const chain = await world.chain();
    await expect(chain.check()).rejects.toThrow('10.0.0.1:20880 refused the connection');
    world.provider('b');
    await expect(chain.check()).resolves.toBeUndefined();
  });

  function controlled() {
    const source = {
      registry: DubboUrl.parse('memory://here'),
      listener: undefined as unknown as RegistryListener,
      close: vi.fn(),
      subscribe: async (listener: RegistryListener) => Object.assign(source, { listener }),
    };
    return source;
  }

  it('refers only to what changed among 2,000 providers, over 1,000 rapid changes', async () => {
    const world = new World();
    const urls = Array.from({ length: 3000 }, (_, index) => world.peer(`p${index}`).url);
    const source = controlled();
    const chain = await world.chain({}, { sources: [source] });
    source.listener('providers', urls.slice(0, 2000));
    await chain.check();
    const survivor = chain.providers().at(-1);
    for (let change = 1; change <= 1000; change++) source.listener('providers', urls.slice(change, 2000 + change));
    expect(world.referred).toHaveLength(3000);
    expect([...world.open].map(({ address }) => address)).toEqual(urls.slice(1000).map(({ address }) => address));
    expect(chain.providers().includes(survivor!)).toBe(true);
  }, 300_000);

  it('ends with the newest list when lists arrive while their protocol is loading', async () => {
    const world = new World();
    const gate = new Gate();
    const loader = world.host.extensions.of('Protocol');
    loader.provide({ name: 'slow', create: () => gate.passed.then(() => loader.getExtension('dubbo')) });
    const [a, b] = [world.peer('a', {}, 'slow'), world.peer('b', {}, 'slow')];
    const source = controlled();
    const chain = await world.chain({}, { sources: [source] });
    source.listener('providers', [a.url]);
    source.listener('providers', [b.url]);
    gate.open();
    await chain.check();
    expect(world.referred.map(({ address }) => address)).toEqual([b.url.address]);
  });

  it('tells the registry which providers are connected', async () => {
    const world = new World();
    const [a, b, c] = ['a', 'b', 'c'].map((name) => world.peer(name));
    b!.available = false;
    const source = controlled();
    const chain = await world.chain({}, { sources: [source] });
    source.listener('providers', [a!.url, b!.url]);
    await chain.check();
    expect([a, b, c].map((peer) => source.listener.isConnected!(peer!.url))).toEqual([true, false, false]);
  });

  it('lets go of everything when it is destroyed, and ignores a late list', async () => {
    const world = new World();
    const source = controlled();
    const chain = await world.chain({}, { sources: [source] });
    source.listener('providers', [world.peer('a').url]);
    await chain.check();
    chain.destroy();
    source.listener('providers', [world.peer('b').url]);
    expect([world.open.size, source.close.mock.calls.length]).toEqual([0, 1]);
    const signature = chain.contract.methods[0]!;
    const call = chain.invoke({ service: 'Shop', method: 'who', signature, args: [1], attachments: {} });
    await expect(call).rejects.toMatchObject({ code: 'CLOSED' });
  });

  it('lets go of one source when another fails to open', async () => {
    const world = new World();
    const sources = [listing([world.peer('a').url]), { subscribe: () => Promise.reject(new Error('down')) }];
    await expect(world.chain({}, { sources })).rejects.toThrow('down');
    expect(world.open.size).toBe(0);
  });

  it('tells listeners of each provider that comes and goes, whatever another listener throws', async () => {
    const world = new World();
    const heard: string[] = [];
    const listeners = world.host.extensions.of('InvokerListener');
    listeners.addExtension('broken', { referred: () => JSON.parse('{') }, {});
    listeners.addExtension('named', {
      referred: ({ url }) => void heard.push(`+${url.host}`),
      destroyed: ({ url }) => void heard.push(`-${url.host}`),
    });
    const a = world.provider('a');
    const chain = await world.chain({ 'invoker.listener': 'named' });
    world.provider('b');
    await world.registry.unregister(a.url);
    chain.destroy();
    expect(heard).toEqual(['+10.0.0.1', '+10.0.0.2', '-10.0.0.1', '-10.0.0.2']);
    await vi.waitFor(() => expect(world.logText).toContain('InvokerListener failed'), 10_000);
  });
});

describe('direct addresses', () => {
  it('get their path, port, group and version from the reference, keep their own settings and are not routed', async () => {
    const world = new World();
    world.peer('a');
    const sources = [listing([DubboUrl.parse('dubbo://10.0.0.1?ssl-enabled=true&dubbo.tag=gray')])];
    expect(await (await world.reference({ version: '1', group: 'g' }, { sources })).who()).toBe('a');
    expect(world.referred[0]).toMatchObject({
      port: 20880,
      path: 'org.example.Shop',
      parameters: { version: '1', group: 'g', 'ssl-enabled': 'true' },
    });
  });

  it('fail at start with a protocol that is not known', async () => {
    const sources = [listing([DubboUrl.parse('dubo://10.0.0.1:1')])];
    await expect(new World().chain({}, { sources })).rejects.toThrow('no Protocol named "dubo"');
  });
});
