import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { startFaultProxy } from '../support/fault-proxy';
import { describeJava } from '../support/java';
import { freePort } from '../support/ports';
import { startZooKeeper, type ZooKeeperServer } from '../support/zookeeper';
import { entryPath, inspect } from './inspector';
import { eventually, openPeer, providerOf, unique } from './peer';

describe('an address that is not a ZooKeeper', () => {
  async function listen(onSocket: (socket: Socket) => void) {
    const sockets = new Set<Socket>();
    const server = createServer((socket) => {
      sockets.add(socket.on('error', () => undefined).on('close', () => sockets.delete(socket)));
      onSocket(socket.resume());
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    return { address: `127.0.0.1:${(server.address() as AddressInfo).port}`, sockets };
  }

  it('fails within the timeout, naming the address and the cause but not the password', async () => {
    const address = `127.0.0.1:${await freePort()}`;
    const error = await openPeer(`zookeeper://ann:s3cr3t@${address}?timeout=500`)
      .subscribe('a.B')
      .catch((e) => e);
    expect(error.code).toBe('REGISTRY_UNREACHABLE');
    expect(error.message).toContain(`${address} was not reached within 500 ms: ECONNREFUSED`);
    expect(error.stack).not.toContain('s3cr3t');
  });

  it.each<[string, (socket: Socket) => void]>([
    ['stays silent', () => undefined],
    ['speaks HTTP', (socket) => socket.write('HTTP/1.1 400 Bad Request\r\n\r\n')],
    ['sends a short frame', (socket) => socket.write(Buffer.from([0, 0, 0, 1, 7]))],
    ['sends a negative length', (socket) => socket.write(Buffer.alloc(64, 0xfc))],
  ])('fails and leaves no connection when it %s', async (_, answer) => {
    const { address, sockets } = await listen(answer);
    const subscribing = openPeer(`zookeeper://${address}?timeout=500`).subscribe('a.B');
    await expect(subscribing).rejects.toMatchObject({ code: 'REGISTRY_UNREACHABLE' });
    await eventually(() => sockets.size).toBe(0);
  });

  it('gives up when start-up is aborted, or the application closes', async () => {
    const { address, sockets } = await listen(() => undefined);
    const starting = new AbortController();
    const url = `zookeeper://${address}?timeout=600000`;
    const closing = openPeer(url);
    const outcomes = [openPeer(url, { signal: starting.signal }), closing].map((peer) =>
      peer.subscribe('a.B').catch((e) => e),
    );
    await eventually(() => sockets.size).toBe(2);
    starting.abort(new Error('a signal came'));
    await closing.close();
    expect(await Promise.all(outcomes)).toMatchObject([{ message: 'a signal came' }, { code: 'CLOSED' }]);
    await eventually(() => sockets.size).toBe(0);
  });

  it.each(['zookeeper://:2181', 'zookeeper://127.0.0.1?session=long', 'zookeeper://127.0.0.1?backup=127.0.0.1:99999'])(
    'refuses %s',
    async (address) => {
      await expect(openPeer(address).subscribe('a.B')).rejects.toMatchObject({ code: 'BAD_URL' });
    },
  );
});

describeJava('ZooKeeper behind a failing network', () => {
  let server: ZooKeeperServer;
  beforeAll(async () => void (server = await startZooKeeper()));
  afterAll(() => server.close());

  async function throughProxy() {
    const proxy = await startFaultProxy(server.port);
    onTestFinished(() => proxy.close());
    return { proxy, url: `zookeeper://${proxy.address}` };
  }

  it('keeps its session and its nodes when only the connection is lost', async () => {
    const { proxy, url } = await throughProxy();
    const peer = openPeer(url);
    const provider = providerOf(unique('a.B'), 1, { application: peer.name });
    await peer.publish(provider);
    const zk = await inspect(server.address);
    const owner = await zk.owner(entryPath(provider));

    proxy.cut();
    await eventually(() => peer.logs.join()).toContain('is back');
    await peer.publish(providerOf(unique('a.C'), 1));
    expect(await zk.owner(entryPath(provider))).toBe(owner);
  });

  it('notices a connection that has died silently', async () => {
    const { proxy, url } = await throughProxy();
    const name = unique('a.B');
    const view = await openPeer(`${url}?session=2000`).subscribe(name);
    proxy.silence();
    await openPeer(server.url).publish(providerOf(name, 1));
    await eventually(view.ports).toEqual([1]);
  });

  it('registers a provider again, at both levels, after its session has expired', async () => {
    const { proxy, url } = await throughProxy();
    const name = unique('a.B');
    await openPeer(`${url}?session=1000`).publish(providerOf(name, 1));
    const consumer = openPeer(`${server.url}?recovery-grace=0`);
    const views = await Promise.all(
      ['FORCE_INTERFACE', 'FORCE_APPLICATION'].map((step) => consumer.subscribe(name, { 'migration.step': step })),
    );
    const ports = () => views.map((view) => view.ports());
    await eventually(ports).toEqual([[1], [1]]);
    proxy.refuse();
    await eventually(ports).toEqual([[], []]);
    await proxy.restore();
    await eventually(ports).toEqual([[1], [1]]);
  });

  it("keeps a consumer's providers while its session expires, then gives it what changed meanwhile", async () => {
    const { proxy, url } = await throughProxy();
    const name = unique('a.B');
    const leaving = await openPeer(server.url).publish(providerOf(name, 1));
    const consumer = openPeer(`${url}?session=1000`);
    const view = await consumer.subscribe(name);
    let rule: string | undefined;
    await (await consumer.config()).watch(name, 'dubbo', (text) => (rule = text));
    const zk = await inspect(server.address);

    proxy.refuse();
    await eventually(() => zk.children(`/dubbo/${name}/consumers`)).toEqual([]);
    await leaving.withdraw();
    const newcomer = openPeer(server.url);
    await newcomer.publish(providerOf(name, 2));
    await (await newcomer.config()).set(name, 'dubbo', 'new rule');
    expect(view.ports()).toEqual([1]);

    view.disconnected.add(1);
    await proxy.restore();
    await eventually(() => [view.ports(), rule]).toEqual([[2], 'new rule']);
    await eventually(() => zk.children(`/dubbo/${name}/consumers`)).toHaveLength(1);
    expect(view.history.map((list) => list.length)).not.toContain(0);
    await openPeer(server.url).publish(providerOf(name, 3));
    await eventually(view.ports).toEqual([2, 3]);
  });

  it('removes what was withdrawn during an outage once it is back', async () => {
    const { proxy, url } = await throughProxy();
    const name = unique('a.B');
    const publication = await openPeer(url).publish(providerOf(name, 1));
    const view = await openPeer(server.url).subscribe(name, { 'migration.step': 'FORCE_INTERFACE' });
    proxy.refuse();
    await publication.withdraw();
    expect(view.ports()).toEqual([1]);
    await proxy.restore();
    await eventually(view.ports).toEqual([]);
  });

  it('never lists a provider whose publishing failed during an outage', async () => {
    const { proxy, url } = await throughProxy();
    const [kept, failed] = [unique('a.B'), unique('a.C')];
    const peer = openPeer(`${url}?timeout=3000`, { metadataReports: [`${server.url}?timeout=30000`] });
    await eventually(() => peer.subscribe(kept).then(() => 'connected', String)).toBe('connected');
    proxy.refuse();
    await expect(peer.publish(providerOf(failed, 1))).rejects.toMatchObject({ code: 'REGISTRY_UNREACHABLE' });
    await proxy.restore();
    await eventually(() => peer.publish(providerOf(kept, 2)).then(() => 'published', String)).toBe('published');
    const zk = await inspect(server.address);
    expect(await zk.children(`/dubbo/${failed}/providers`)).toEqual([]);
    expect(await zk.children(`/services/${peer.name}`)).toEqual(['127.0.0.1:2']);
  });

  it('withdraws and closes although the server never answers', async () => {
    const { proxy, url } = await throughProxy();
    const peer = openPeer(`${url}?session=2000&timeout=600000`);
    const publication = await peer.publish(providerOf(unique('a.B'), 1));
    proxy.stall();
    await publication.withdraw();
    await peer.close();
    await proxy.restore();
    await eventually(() => proxy.connections).toBe(0);
  });

  describe('when providers vanish during an outage', () => {
    async function loseProviders(parameters = '') {
      const { proxy, url } = await throughProxy();
      const name = unique('a.B');
      const providers = [openPeer(server.url), openPeer(server.url)];
      await Promise.all(providers.map((peer, index) => peer.publish(providerOf(name, index + 1))));
      const view = await openPeer(url + parameters).subscribe(name);
      proxy.refuse();
      await Promise.all(providers.map((peer) => peer.close()));
      const newcomer = await openPeer(server.url).publish(providerOf(name, 3));
      await proxy.restore();
      await eventually(view.ports).toContain(3);
      return { name, view, newcomer };
    }

    it('keeps each for as long as it is connected', async () => {
      const { view } = await loseProviders();
      expect(view.ports()).toEqual([1, 2, 3]);
      view.disconnected.add(2);
      await eventually(view.ports).toEqual([1, 3]);
    });

    it('keeps them no longer than recovery-grace', async () => {
      const { view } = await loseProviders('?recovery-grace=500');
      await eventually(view.ports).toEqual([3]);
    });

    it('believes what providers do afterwards', async () => {
      const { name, view, newcomer } = await loseProviders();
      const returned = await openPeer(server.url).publish(providerOf(name, 1, { weight: '5' }));
      await eventually(() => view.providers.filter(({ port }) => port === 1).map((url) => url.get('weight'))).toEqual([
        '5',
      ]);
      await Promise.all([returned.withdraw(), newcomer.withdraw()]);
      await eventually(view.ports).toEqual([2]);
    });
  });

  describe('with check=false', () => {
    function temporaryFolder() {
      const folder = mkdtempSync(join(tmpdir(), 'dubbean-saved-'));
      onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
      return folder;
    }

    it('starts both sides before the registry, and joins them when it comes', async () => {
      const { proxy, url } = await throughProxy();
      proxy.refuse();
      const name = unique('a.B');
      const address = `${url}?check=false&file.cache=false&timeout=600000`;
      const consumer = openPeer(address, { rules: true });
      const view = await consumer.subscribe(name);
      await openPeer(address).publish(providerOf(name, 1));
      await openPeer(`${address}&register-mode=instance`).publish(providerOf(name, 2));
      expect(await (await consumer.config()).get('dubbo.properties', 'dubbo')).toBeUndefined();
      expect(view.history).toEqual([]);
      expect(consumer.logs).toEqual([expect.stringContaining(`${proxy.address} is away`)]);
      await proxy.restore();
      await eventually(view.ports).toEqual([1, 2]);
    });

    it('starts a consumer from the list that it saved, which holds no credential of the registry', async () => {
      const home = temporaryFolder();
      vi.stubEnv('HOME', home);
      onTestFinished(() => void vi.unstubAllEnvs());
      const { proxy } = await throughProxy();
      const [name, group] = [unique('a.B'), unique('safe')];
      const address = (at: string) => `zookeeper://ann:s3cr3t@${at}?group=${group}&check=false`;
      const stale = await openPeer(address(server.address)).publish(providerOf(name, 1));
      await openPeer(`${address(server.address)}&register-mode=instance`).publish(providerOf(name, 2));
      const first = openPeer(address(proxy.address), { name: '../shop' });
      await eventually((await first.subscribe(name)).ports).toEqual([1, 2]);
      await first.close();

      const files = readdirSync(join(home, '.dubbo'));
      expect(files).toEqual([expect.stringMatching(/^dubbean-\.\._shop-\w+\.json$/)]);
      const file = join(home, '.dubbo', files[0]!);
      expect(readFileSync(file, 'utf8')).not.toMatch(/s3cr3t|ann/);
      expect(statSync(file).mode & 0o777).toBe(0o600);

      proxy.refuse();
      const view = await openPeer(address(proxy.address), { name: '../shop' }).subscribe(name);
      expect(view.ports()).toEqual([1, 2]);
      await stale.withdraw();
      view.disconnected.add(1);
      await proxy.restore();
      await eventually(view.ports).toEqual([2]);
    });

    it.each([
      '',
      '{"format":"dubbean-providers-1","provi',
      'null',
      '{"format":"dubbean-providers-1","providers":{"a":7}}',
    ])('ignores the damaged list %j, and replaces it', async (damaged) => {
      const file = join(temporaryFolder(), 'saved.json');
      writeFileSync(file, damaged);
      const { proxy, url } = await throughProxy();
      proxy.refuse();
      const name = unique('a.B');
      const consumer = openPeer(`${url}?check=false&file=${file}`);
      expect((await consumer.subscribe(name)).history).toEqual([]);
      expect(consumer.logs.join()).toContain('is ignored');
      await openPeer(server.url).publish(providerOf(name, 1));
      await proxy.restore();
      await eventually(() => readFileSync(file, 'utf8')).toContain(`dubbo://127.0.0.1:1/${name}`);
    });

    it('replaces the file whole, so that a reader never sees a part of it', async () => {
      const file = join(temporaryFolder(), 'saved.json');
      const name = unique('a.B');
      await openPeer(`${server.url}?check=false&file=${file}`).subscribe(name);
      await openPeer(server.url).publish(providerOf(name, 1));
      await eventually(() => readFileSync(file, 'utf8')).toContain('127.0.0.1:1/');
      const reader = openSync(file, 'r');
      onTestFinished(() => closeSync(reader));
      await openPeer(server.url).publish(providerOf(name, 2));
      await eventually(() => readFileSync(file, 'utf8')).toContain('127.0.0.1:2/');
      expect(JSON.parse(readFileSync(reader, 'utf8')).providers[name]).toHaveLength(1);
    });

    it('only warns when the list cannot be saved, and saves nothing when the cache is off', async () => {
      const folder = temporaryFolder();
      writeFileSync(join(folder, 'plain'), '');
      const name = unique('a.B');
      await openPeer(server.url).publish(providerOf(name, 1));
      const blocked = openPeer(`${server.url}?file=${folder}/plain/saved.json`);
      const off = openPeer(`${server.url}?file=${folder}/off.json`, { application: { 'enable-file-cache': 'false' } });
      for (const peer of [blocked, off]) {
        expect((await peer.subscribe(name)).ports()).toEqual([1]);
        await peer.close();
      }
      expect(blocked.logs.join()).toContain("can't be saved");
      expect(readdirSync(folder)).toEqual(['plain']);
    });
  });

  it('puts everything back after the server has lost its data, and loses no connected provider meanwhile', async () => {
    const { proxy, url } = await throughProxy();
    const name = unique('a.B');
    const provider = openPeer(url);
    await provider.publish(providerOf(name, 1));
    const consumer = openPeer(server.url);
    const view = await consumer.subscribe(name);

    proxy.refuse();
    await server.wipe();
    const zk = await inspect(server.address);
    await eventually(() => zk.children(`/dubbo/${name}/consumers`)).toHaveLength(1);
    await openPeer(server.url).publish(providerOf(name, 2));
    await eventually(view.ports).toEqual([1, 2]);
    expect(await zk.children(`/dubbo/${name}/providers`)).toHaveLength(1);

    await proxy.restore();
    await eventually(() => zk.children(`/dubbo/${name}/providers`)).toHaveLength(2);
    await eventually(() => zk.text(`/dubbo/metadata/${name}/provider/${provider.name}`)).toContain('canonicalName');
    await eventually(
      (await openPeer(server.url).subscribe(name, { 'migration.step': 'FORCE_APPLICATION' })).ports,
    ).toEqual([1, 2]);
    expect(view.history.every((list) => list.some(({ port }) => port === 1))).toBe(true);
  }, 180_000);
});
