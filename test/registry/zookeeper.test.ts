import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DubboUrl } from '../../packages/rpc/src';
import { startFaultProxy } from '../support/fault-proxy';
import { describeJava } from '../support/java';
import { freePort } from '../support/ports';
import { startZooKeeper, type ZooKeeperServer } from '../support/zookeeper';
import { entryPath, inspect } from './inspector';
import { expectOverridesToReachProviders } from './override-urls';
import { eventually, openPeer, providerOf, unique } from './peer';
import { registrySuite } from './registry-suite';

describeJava('zookeeper://', () => {
  let server: ZooKeeperServer;
  beforeAll(async () => void (server = await startZooKeeper()));
  afterAll(() => server.close());

  registrySuite(() => server.url);

  describe('its nodes', () => {
    it('are where Java Dubbo looks for them', async () => {
      const name = unique('a.B');
      const peer = openPeer(server.url);
      await peer.publish(providerOf(name, 1, { version: '1.0', group: 'g', owner: 'a b~' }));
      await peer.subscribe(name, { token: 'hush' });
      await (await peer.config()).set('dubbo.properties', peer.name, 'a=1');

      const zk = await inspect(server.address);
      expect(await zk.children(`/dubbo/${name}/providers`)).toEqual([
        `dubbo%3A%2F%2F127.0.0.1%3A1%2F${name}%3Fapplication%3D${peer.name}%26group%3Dg%26interface%3D${name}` +
          '%26methods%3Dgreet%26owner%3Da+b%7E%26side%3Dprovider%26version%3D1.0',
      ]);
      expect(await zk.urls(`/dubbo/${name}/consumers`)).toEqual([
        `consumer://127.0.0.1/${name}?application=${peer.name}&category=consumers&check=false&interface=${name}&side=consumer`,
      ]);
      expect(await zk.text(`/dubbo/mapping/${name}`)).toBe(peer.name);
      expect(await zk.children(`/services/${peer.name}`)).toEqual(['127.0.0.1:1']);
      expect(await zk.text(`/dubbo/metadata/${name}/1.0/g/provider/${peer.name}`)).toContain('canonicalName');
      expect(await zk.text(`/dubbo/config/${peer.name}/dubbo.properties`)).toBe('a=1');
    });

    it('are under the group of a registry and the namespace of a config center', async () => {
      const [name, group] = [unique('a.B'), unique('team')];
      const peer = openPeer(`${server.url}?group=${group}&namespace=${group}-config`);
      await peer.publish(providerOf(name, 1));
      await (await peer.config()).set('key', 'dubbo', 'text');

      const zk = await inspect(server.address);
      expect((await zk.children(`/${group}`)).toSorted()).toEqual([name, peer.name, 'mapping', 'metadata']);
      expect(await zk.text(`/${group}-config/config/dubbo/key`)).toBe('text');
      expect((await openPeer(server.url).subscribe(name)).ports()).toEqual([]);
      expect((await openPeer(`${server.url}?group=${group}`).subscribe(name)).ports()).toEqual([1]);
    });

    it('outlive the session with dynamic=false', async () => {
      const name = unique('a.B');
      const [lasting, passing] = [openPeer(`${server.url}?dynamic=false`), openPeer(server.url)];
      await lasting.publish(providerOf(name, 1));
      await passing.publish(providerOf(name, 2));
      await passing.publish(providerOf(name, 3, { dynamic: 'false' }));
      await Promise.all([lasting.close(), passing.close()]);
      await eventually((await openPeer(server.url).subscribe(name)).ports).toEqual([1, 3]);
    });

    it('are one for equal consumers, until the last has gone', async () => {
      const name = unique('a.B');
      const peer = openPeer(server.url);
      const [first, second] = await Promise.all([peer.subscribe(name), peer.subscribe(name)]);
      await peer.subscribe(name, { register: 'false', timeout: '1' });
      await openPeer(`${server.url}?register=false`).subscribe(name);
      await openPeer(server.url, { application: { 'register-consumer': 'false' } }).subscribe(name);
      const zk = await inspect(server.address);
      first.close();
      await (await peer.config()).get('a round trip', 'dubbo');
      expect(await zk.children(`/dubbo/${name}/consumers`)).toHaveLength(1);
      second.close();
      await eventually(() => zk.children(`/dubbo/${name}/consumers`)).toEqual([]);
    });

    it('are put back when someone deletes them', async () => {
      const peer = openPeer(server.url);
      const provider = providerOf(unique('a.B'), 1, { application: peer.name });
      await peer.publish(provider);
      const zk = await inspect(server.address);
      await zk.remove(entryPath(provider));
      await eventually(() => zk.owner(entryPath(provider))).toBeDefined();
    });

    it("replace a forerunner's, and so are still there after its session has ended", async () => {
      const peer = openPeer(server.url);
      const provider = providerOf(unique('a.B'), 1, { application: peer.name });
      const paths = [entryPath(provider), `/services/${peer.name}/127.0.0.1:1`];
      const [forerunner, zk] = [await inspect(server.address), await inspect(server.address)];
      for (const path of paths) await forerunner.create(path);
      const oldOwner = await zk.owner(paths[0]!);
      const view = await openPeer(server.url).subscribe(provider.interface);

      await peer.publish(provider);
      const owners = await Promise.all(paths.map(zk.owner));
      expect(owners).not.toContain(oldOwner);
      await forerunner.close();
      expect(await Promise.all(paths.map(zk.owner))).toEqual(owners);
      expect(view.history.map((list) => list.length)).toEqual([1]);
    });

    it('stay for one of two processes with the same entry when the other stops', async () => {
      const provider = providerOf(unique('a.B'), 1, { application: 'twin' });
      const [first, second] = [openPeer(server.url, { name: 'twin' }), openPeer(server.url, { name: 'twin' })];
      await first.publish(provider);
      const zk = await inspect(server.address);
      const firstOwner = await zk.owner(entryPath(provider));
      await (await second.publish(provider)).withdraw();
      await eventually(() => zk.owner(entryPath(provider))).toBe(firstOwner);
    });
  });

  it('tells a provider of the override URLs of its interface', () => expectOverridesToReachProviders(server.url));

  it('passes on the rules that are listed beside the providers', async () => {
    const name = unique('a.B');
    const view = await openPeer(server.url).subscribe(name);
    const zk = await inspect(server.address);
    await zk.create(`/dubbo/${name}/configurators/${encodeURIComponent(`override://0.0.0.0/${name}?timeout=9`)}`);
    await zk.create(`/dubbo/${name}/routers/${encodeURIComponent(`condition://0.0.0.0/${name}?force=true`)}`);
    await eventually(() => Object.values(view.rules).flatMap((urls) => urls.map((url) => url.protocol))).toEqual([
      'override',
      'condition',
    ]);
  });

  it('skips each bad entry with one warning, and keeps the rest', async () => {
    const name = unique('a.B');
    const provider = openPeer(`${server.url}?register-mode=instance`);
    await provider.publish(providerOf(name, 1));
    const zk = await inspect(server.address);
    for (const bad of ['nonsense', '%E0%A4%A', encodeURIComponent('dubbo://h:99999/a?token=hush')]) {
      await zk.create(`/dubbo/${name}/providers/${bad}`);
    }
    await zk.create(`/services/${provider.name}/127.0.0.1:8`, '{"name":');
    await zk.create(`/services/${provider.name}/127.0.0.1:9`, 'null');
    await zk.write(`/dubbo/mapping/${name}`, `.., ,${provider.name}`);

    const consumer = openPeer(server.url);
    const view = await consumer.subscribe(name);
    await zk.create(entryPath(providerOf(name, 2)));
    await eventually(view.ports).toEqual([1, 2]);
    expect(consumer.logs.filter((line) => /is skipped|can't be watched/.test(line))).toHaveLength(6);
    expect(consumer.logs.join()).not.toContain('hush');
  });

  it('connects through a backup when the first server is down', async () => {
    const name = unique('a.B');
    const address = `zookeeper://127.0.0.1:${await freePort()}?backup=127.0.0.1:${await freePort()},${server.address}`;
    await openPeer(address).publish(providerOf(name, 1));
    expect((await openPeer(address).subscribe(name)).ports()).toEqual([1]);
  });

  it('uses one connection as registry, config center and metadata report', async () => {
    await using proxy = await startFaultProxy(server.port);
    const address = `zookeeper://${proxy.address}?timeout=30000`;
    const peer = openPeer(address, { metadataReports: [`${address}&group=reports`] });
    await peer.registries.configStore(DubboUrl.parse(`${address}&namespace=settings`));
    await peer.publish(providerOf(unique('a.B'), 1));
    await peer.subscribe(unique('a.B'));
    expect(proxy.connections).toBe(1);
    await peer.close();
    await eventually(() => proxy.connections).toBe(0);
  });

  it('reads answers that arrive a few bytes at a time', async () => {
    await using proxy = await startFaultProxy(server.port);
    proxy.chunkSize = 3;
    const name = unique('a.B');
    await openPeer(server.url).publish(providerOf(name, 1));
    expect((await openPeer(`zookeeper://${proxy.address}`).subscribe(name)).ports()).toEqual([1]);
  });

  describe('with digest authentication', () => {
    const secured = (credentials: string, group: string) =>
      `zookeeper://${credentials}${server.address}?group=${group}`;

    it('shares its nodes with those who have the password, and writes it nowhere', async () => {
      const [name, group] = [unique('a.B'), unique('safe')];
      const [provider, consumer] = [1, 2].map(() => openPeer(secured('ann:s3cr3t@', group)));
      await provider!.publish(providerOf(name, 1));
      expect((await consumer!.subscribe(name)).ports()).toEqual([1]);

      await expect((await inspect(server.address)).children(`/${group}`)).rejects.toMatchObject({ name: 'NO_AUTH' });
      const everything = await (await inspect(server.address, 'ann:s3cr3t')).dump(`/${group}`);
      expect(everything).toMatch(
        /consumer:\/\/[^]*dubbo\.metadata\.revision|dubbo\.metadata\.revision[^]*consumer:\/\//,
      );
      expect([everything, provider!.logs, consumer!.logs].join()).not.toMatch(/s3cr3t|ann:/);
    });

    it.each(['', 'ann:wr0ng@'])('is denied with the credentials "%s", and names no secret', async (credentials) => {
      const [name, group] = [unique('a.B'), unique('safe')];
      await openPeer(secured('ann:s3cr3t@', group)).publish(providerOf(name, 1));
      const stranger = openPeer(secured(credentials, group));
      const errors = [
        await stranger.subscribe(name).catch((error) => error),
        await stranger.publish(providerOf(name, 2, { token: 'hush' })).catch((error) => error),
      ];
      expect(errors.map(({ code }) => code)).toEqual(['REGISTRY_DENIED', 'REGISTRY_DENIED']);
      expect(errors[0].message).toContain(`${server.address} denies access to /${group}/${name}/providers`);
      expect([errors.map(({ stack }) => stack), stranger.logs].join()).not.toMatch(/wr0ng|hush/);
    });
  });
});
