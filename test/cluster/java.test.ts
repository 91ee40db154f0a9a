import { RpcContext } from 'dubbean';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { inspect } from '../registry/inspector';
import { describeJava, startJavaPeer, type JavaPeer } from '../support/java';
import { freePort } from '../support/ports';
import { startZooKeeper, type ZooKeeperServer } from '../support/zookeeper';
import { codeOf, reached, useShops, type ShopProcess } from './shops';

vi.setConfig({ testTimeout: 400_000 });

describeJava('beside Java Dubbo, through ZooKeeper', () => {
  const shops = useShops();
  let zooKeeper: ZooKeeperServer;
  let java: JavaPeer;
  let javaUrl: string;
  let a: ShopProcess, b: ShopProcess;

  const registry = () => ({ 'dubbo.registry.address': zooKeeper.url, 'dubbo.registry.timeout': 60_000 });
  const consumer = () => shops.consumer(registry());
  const eventually = (check: () => Promise<void>) => vi.waitFor(check, { timeout: 90_000, interval: 200 });
  const where = (shop: any, attachments = {}) =>
    RpcContext.run({ attachments }, () => reached(() => codeOf(shop.who(''))));

  beforeAll(async () => {
    zooKeeper = await startZooKeeper();
    const properties = { ...registry(), 'dubbo.provider.token': 'sesame' };
    const startJava = async () => {
      java = await startJavaPeer({
        sources: 'cluster',
        main: 'cluster.Shops',
        properties: { registry: zooKeeper.url },
      });
      const port = await freePort();
      javaUrl = `dubbo://127.0.0.1:${port}`;
      await java.call('provide', 'java', port, 'java-sesame', null);
      await java.call('provide', 'java-gray', await freePort(), 'true', 'gray');
    };
    const startShops = async () => {
      a = await shops.provider('a', properties);
      [b] = await Promise.all([
        shops.provider('b', properties),
        shops.provider('c', properties),
        shops.provider('gray', { ...properties, 'dubbo.provider.tag': 'gray' }),
      ]);
    };
    await Promise.all([startJava(), startShops()]);
    await java.call('refer', 'plain', null, {});
    await javaReaches(['a', 'b', 'c']);
  }, 600_000);

  afterAll(async () => {
    await java?.stop();
    await zooKeeper?.close();
  });

  function javaReaches(names: string[], attachments = {}) {
    return eventually(async () => expect(await java.call('reached', 'plain', attachments)).toEqual(names));
  }

  async function bothReach(shop: any, names: string[], attachments = {}) {
    await eventually(async () => expect(await where(shop, attachments)).toEqual(names));
    await javaReaches(names, attachments);
  }

  /** Writes a rule where Dubbo Admin does, and gives the means to change and remove it. */
  async function rule(key: string, text: string) {
    const client = await inspect(zooKeeper.address);
    const path = `/dubbo/config/dubbo/${key}`;
    await client.create(path, text);
    return { client, write: (next: string) => client.write(path, next), remove: () => client.remove(path) };
  }

  describe('a token', () => {
    it('of a Java provider is taken from the registry or the reference, and a call without it is forbidden', async () => {
      const { shop } = await consumer();
      expect(await (await shop({ version: 'java' })).who('')).toBe('java');
      expect(await (await shop({ version: 'java', url: javaUrl, token: 'java-sesame' })).who('')).toBe('java');
      expect(await codeOf((await shop({ version: 'java', url: javaUrl })).who(''))).toBe('FORBIDDEN');
    });

    it('of a dubbean provider is demanded of Java', async () => {
      await java.call('refer', 'right', `${a.url}?token=sesame`, {});
      await java.call('refer', 'wrong', `${a.url}?token=guess`, {});
      expect(await java.call('reached', 'right', {})).toEqual(['a']);
      await expect(java.call('reached', 'wrong', {})).rejects.toThrow('has the wrong token');
    });
  });

  describe('attachments', () => {
    it('go to Java and come back, for one call', async () => {
      const shop = await (await consumer()).shop({ version: 'java' });
      await RpcContext.run({ attachments: { TraceId: 'täst' } }, async ({ responseAttachments }) => {
        expect([await shop.attachment('TraceId'), responseAttachments['Reply']]).toEqual(['täst', 'TÄST']);
      });
      expect([await shop.attachment('TraceId'), await shop.attachment('remote.application')]).toEqual([null, 'front']);
    });

    it('come from Java and go back, for one call, and the token is not among them', async () => {
      expect(await java.call('attachment', 'plain', 'TraceId', { TraceId: 'täst' })).toEqual(['täst', 'TÄST']);
      for (const key of ['TraceId', 'token']) expect((await java.call('attachment', 'plain', key, {}))[0]).toBeNull();
    });
  });

  describe('tags', () => {
    it("that Java providers publish steer dubbean's calls", async () => {
      const shop = await (await consumer()).shop({ version: 'java' });
      await eventually(async () => expect(await where(shop, { 'dubbo.tag': 'gray' })).toEqual(['java-gray']));
      expect(await where(shop)).toEqual(['java']);
      expect(await where(shop, { 'dubbo.tag': 'blue' })).toEqual(['java']);
      expect(await where(shop, { 'dubbo.tag': 'blue', 'dubbo.force.tag': 'true' })).toEqual(['NO_PROVIDER']);
    });

    it('that dubbean providers publish, or that a rule gives, steer both alike', async () => {
      const shop = await (await consumer()).shop();
      await bothReach(shop, ['gray'], { 'dubbo.tag': 'gray' });
      await bothReach(shop, ['a', 'b', 'c'], { 'dubbo.tag': 'blue' });
      const blueAt = (address: string) =>
        `configVersion: v2.7\nenabled: true\nforce: false\nkey: shop\ntags:\n- name: blue\n  addresses: ["${address}"]\n`;
      // Java takes 127.0.0.1 for an IPv6 host and fails to match it, unless the pattern is a subnet.
      const { write, remove } = await rule('shop.tag-router', blueAt('127.0.0.0/8'));
      await bothReach(shop, ['a', 'b', 'c', 'gray'], { 'dubbo.tag': 'blue' });
      await bothReach(shop, ['gray'], { 'dubbo.tag': 'gray' });
      expect(await where(shop)).toEqual(['NO_PROVIDER']);
      await expect(java.call('reached', 'plain', {})).rejects.toThrow('No provider available');
      await write(blueAt(b.address));
      await eventually(async () => expect(await where(shop, { 'dubbo.tag': 'blue' })).toEqual(['b']));
      expect(await where(shop)).toEqual(['a', 'c']);
      await remove();
      await bothReach(shop, ['a', 'b', 'c']);
    });
  });

  describe('consistent hash picks the provider that Java picks', () => {
    const numbers = Array.from({ length: 100 }, (_, index) => (index - 50) * 7919);
    const words = [...numbers.map((number) => `用户😀${number}`), ''];
    const settings = { loadbalance: 'consistenthash', 'byPair.hash.arguments': '1,0', 'byPair.hash.nodes': '320' };

    beforeAll(() => java.call('refer', 'hash', null, settings));

    it.each([
      ['who', words, (key: string) => [key]],
      ['byInt', numbers.map(String), (key: string) => [Number(key)]],
      ['byLong', numbers.map((number) => `${BigInt(number) * 2n ** 43n + 1n}`), (key: string) => [BigInt(key)]],
      ['byDouble', numbers.map((number, index) => `${number}e${(index % 12) - 9}`), (key: string) => [Number(key)]],
      ['byPair', words, (key: string) => [key, key.length]],
    ])('for the keys of %s', async (method, keys, argumentsOf) => {
      const { shop: refer } = await consumer();
      const methods = [{ name: 'byPair', hashArguments: '1,0', hashNodes: 320 }];
      const shop = await refer({ loadbalance: 'consistenthash', methods });
      await eventually(async () => {
        const places = await Promise.all(keys.map((key) => shop[method](...argumentsOf(key))));
        expect(new Set(places).size).toBe(3);
        expect(places).toEqual(await java.call('places', 'hash', method, keys));
      });
    });
  });

  describe('a rule', () => {
    it('of conditions changes the traffic of running consumers, outlasts a malformed one, and ends with its removal', async () => {
      const { shop: refer, logs } = await consumer();
      const shop = await refer();
      await bothReach(shop, ['a', 'b', 'c']);
      const { write, remove } = await rule(
        'org.example.Shop::.condition-router',
        `configVersion: v3.0\nscope: service\nkey: org.example.Shop\nconditions:\n- method = who => address = ${b.address}\n`,
      );
      await bothReach(shop, ['b']);
      await write('conditions: [');
      await eventually(async () => expect(logs.join()).toContain('The last good one stays'));
      expect(await where(shop)).toEqual(['b']);
      await remove();
      await bothReach(shop, ['a', 'b', 'c']);
    });

    it('for providers makes them register again, limit their calls and leave the rotation', async () => {
      const { shop: refer } = await consumer();
      const [shop, direct] = [await refer(), await refer({ url: a.url, token: 'sesame', retries: 0 })];
      const override = (parameters: string) =>
        `configVersion: v3.0\nscope: service\nkey: org.example.Shop\nconfigs:\n- side: provider\n  addresses: ["${a.address}"]\n  parameters: { ${parameters} }\n`;
      const { client, write, remove } = await rule(
        'org.example.Shop::.configurators',
        override('disabled: true, timeout: 44444'),
      );
      const registered = async () =>
        (await client.urls('/dubbo/org.example.Shop/providers')).filter((url) => url.startsWith(`${a.url}/`));
      await eventually(async () =>
        expect(await registered()).toEqual([expect.stringMatching(/disabled=true.*timeout=44444/)]),
      );
      await bothReach(shop, ['b', 'c']);
      await write(override('tps: 1'));
      await eventually(async () => expect(await codeOf(direct.who(''))).toBe('LIMIT_EXCEEDED'));
      await remove();
      await eventually(async () => expect(await where(direct)).toEqual(['a']));
      await bothReach(shop, ['a', 'b', 'c']);
    });

    it('in the older form, as a URL in the registry, applies too', async () => {
      const shop = await (await consumer()).shop();
      const client = await inspect(zooKeeper.address);
      const override = `override://${a.address}/org.example.Shop?category=configurators&disabled=true&dynamic=false`;
      const condition = `condition://0.0.0.0/org.example.Shop?category=routers&rule=${encodeURIComponent(`=> address != ${b.address}`)}`;
      await client.create(`/dubbo/org.example.Shop/configurators/${encodeURIComponent(override)}`);
      await client.create(`/dubbo/org.example.Shop/routers/${encodeURIComponent(condition)}`);
      await eventually(async () => expect(await where(shop)).toEqual(['c']));
      await client.close();
      await eventually(async () => expect(await where(shop)).toEqual(['a', 'b', 'c']));
    });
  });
});
