import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DubboUrl } from '../../packages/rpc/src';
import { eventually, openPeer, providerOf, unique } from '../registry/peer';
import { registrySuite } from '../registry/registry-suite';
import { describeNacos, startNacos, type NacosServer } from './nacos-server';

const INTERFACE_LEVEL = { application: { 'register-mode': 'interface' } };

describeNacos('nacos://', () => {
  let server: NacosServer;
  beforeAll(async () => void (server = await startNacos()));
  afterAll(() => server.close());
  const portsOf = async (...args: Parameters<NacosServer['instances']>) =>
    (await server.instances(...args)).map(({ port }) => port);

  // r-nacos ignores compare-and-set, so the race in this suite is won by each writer restoring its own name.
  registrySuite(() => server.url);

  describe('its names', () => {
    it.each([
      [{}, '::'],
      [{ version: '1.0.0' }, ':1.0.0:'],
      [{ group: 'blue' }, '::blue'],
      [{ version: '1.0.0', group: 'blue' }, ':1.0.0:blue'],
    ])('keep the empty parts of %j, as Java does', async (identity, suffix) => {
      const name = unique('a.Outer');
      await openPeer(server.url).publish(providerOf(`${name}$Inner`, 1, identity));
      expect(await server.instances(`providers:${name}___Inner${suffix}`)).toMatchObject([
        { ip: '127.0.0.1', port: 1, metadata: { protocol: 'dubbo', path: `${name}$Inner`, category: 'providers' } },
      ]);
    });

    it('include the older ones without empty parts, whose instances are skipped unless they are URLs', async () => {
      const name = unique('a.B');
      const register = (port: number, metadata: object, more = {}) =>
        server.http('POST', 'ns/instance', {
          serviceName: `providers:${name}:1.0.0`,
          ip: '127.0.0.1',
          port: String(port),
          metadata: JSON.stringify(metadata),
          ...more,
        });
      const url = { protocol: 'dubbo', path: name, interface: name, version: '1.0.0' };
      await Promise.all([register(1, url), register(2, { web: 'yes' }), register(3, url, { enabled: 'false' })]);
      await openPeer(server.url, INTERFACE_LEVEL).publish(providerOf(name, 4, { version: '1.0.0' }));
      await eventually((await openPeer(server.url).subscribe(name, { version: '1.0.0' })).ports).toEqual([1, 4]);
    });

    it('are followed for a list of groups, and for * also when they appear later', async () => {
      const name = unique('a.B');
      const provider = openPeer(server.url, INTERFACE_LEVEL);
      await Promise.all(
        ['a', 'b', 'c'].map((group, index) => provider.publish(providerOf(name, index + 1, { group }))),
      );
      await eventually((await openPeer(server.url).subscribe(name, { group: 'a,c' })).ports).toEqual([1, 3]);
      const any = await openPeer(server.url).subscribe(name, { group: '*' });
      await eventually(any.ports).toEqual([1, 2, 3]);
      await provider.publish(providerOf(name, 4, { group: 'd' }));
      await eventually(any.ports).toEqual([1, 2, 3, 4]);
    });

    it("are Java's for mappings, metadata and definitions", async () => {
      const name = unique('a.B');
      const peer = openPeer(server.url);
      await peer.publish(providerOf(name, 1, { version: '2' }));
      const read = (dataId: string, group: string) => server.http('GET', 'cs/configs', { dataId, group }).catch(String);
      const [instance] = await server.instances(peer.name);
      expect(await read(name, 'mapping')).toBe(peer.name);
      expect(JSON.parse(await read(peer.name, instance.metadata['dubbo.metadata.revision'])).app).toBe(peer.name);
      await eventually(() => read(`${name}:2::provider:${peer.name}`, 'dubbo')).toContain(`"canonicalName":"${name}"`);
    });

    it('leave consumers out unless register-consumer-url is set', async () => {
      const name = unique('a.B');
      await openPeer(server.url).subscribe(name);
      expect(await server.instances(`consumers:${name}::`)).toEqual([]);
      await openPeer(`${server.url}?register-consumer-url=true`).subscribe(name);
      expect(await server.instances(`consumers:${name}::`)).toHaveLength(1);
    });
  });

  it('keeps one service on several ports of one process, and withdraws each by itself', async () => {
    const name = unique('a.B');
    const peer = openPeer(server.url, INTERFACE_LEVEL);
    const urls = [providerOf(name, 1), providerOf(name, 2).with({ protocol: 'tri' }), providerOf(name, 3)];
    const publications = await Promise.all(urls.map((url) => peer.publish(url)));
    const view = await openPeer(server.url).subscribe(name);
    await eventually(() => view.providers.map(({ protocol }) => protocol).join()).toBe('dubbo,tri,dubbo');
    for (const left of [[2, 3], [3], []]) {
      await publications.shift()!.withdraw();
      await eventually(view.ports).toEqual(left);
    }
  });

  it('uses the configured group and namespace for everything, and leaves nothing after close', async () => {
    const [name, namespaceId] = [unique('a.B'), unique('ns-')];
    await server.createNamespace(namespaceId);
    const address = `${server.url}?group=blue&namespace=${namespaceId}`;
    const where = { groupName: 'blue', namespaceId };
    const views = [address, server.url, `${server.url}?group=blue`].map((url) => openPeer(url).subscribe(name));
    const [inside, ...outside] = await Promise.all(views);
    const peer = openPeer(address);
    const listed = async () => [await portsOf(`providers:${name}::`, where), await portsOf(peer.name, where)];

    const publication = await peer.publish(providerOf(name, 1));
    await eventually(inside.ports).toEqual([1]);
    expect(await listed()).toEqual([[1], [1]]);
    expect(await server.http('GET', 'cs/configs', { dataId: name, group: 'mapping', tenant: namespaceId })).toBe(
      peer.name,
    );
    await publication.withdraw();
    expect(await listed()).toEqual([[], []]);
    await peer.publish(providerOf(name, 2));
    await peer.close();
    await eventually(listed).toEqual([[], []]);
    expect(outside.flatMap(({ history }) => history.flat())).toEqual([]);
  });

  it('lists what it holds', async () => {
    const group = unique('g');
    const peer = openPeer(`${server.url}?group=${group}&register-consumer-url=true`);
    await peer.publish(providerOf('a.Listed', 1));
    await peer.subscribe('a.Wanted');
    expect(await peer.registries.list(peer.url)).toMatchObject({
      providers: [{ path: 'a.Listed', port: 1 }],
      consumers: [{ path: 'a.Wanted' }],
      instances: [{ application: peer.name, port: 1 }],
    });
  });

  it('has two connections however much it does, and hears of a change without asking', async () => {
    await using proxy = await server.proxy();
    const consumer = openPeer(`nacos://${proxy.address}`, { rules: true });
    const names = Array.from({ length: 10 }, () => unique('a.B'));
    const views = await Promise.all(names.map((name) => consumer.subscribe(name)));
    let sent = '';
    proxy.grpc.onData = (data, from) => from === 'client' && (sent += data.toString('latin1'));
    await openPeer(server.url, INTERFACE_LEVEL).publish(providerOf(names[0], 1));
    await eventually(views[0].ports).toEqual([1]);
    await eventually(() => sent).toContain('NotifySubscriberResponse');
    expect(sent).not.toMatch(/SubscribeServiceRequest|ServiceQueryRequest/);
    expect(proxy.grpc.accepted).toBe(2);
  });

  it("takes away one address's entries when it closes, and keeps the other's on their shared connection", async () => {
    const name = unique('a.B');
    const peer = openPeer(server.url);
    const [first, second] = [await peer.connect(), await peer.connect()];
    await Promise.all([first.register(providerOf(name, 1)), second.register(providerOf(name, 2))]);
    await first.close();
    expect(await portsOf(`providers:${name}::`)).toEqual([2]);
    await expect(first.register(providerOf(name, 1))).rejects.toMatchObject({ code: 'CLOSED' });
  });

  it('treats a key that Nacos cannot hold as absent, and refuses to write it', async () => {
    const config = await openPeer(server.url).config();
    expect(await config.get('a.B::*.configurators', 'dubbo')).toBeUndefined();
    await expect(config.set('a b', 'dubbo', 'text')).rejects.toMatchObject({ code: 'BAD_REGISTRY_NAME' });
  });

  it.each([
    ['accessKey=hush', /accessKey, which is not supported/],
    ['endpoint=127.0.0.1', /endpoint, which is not supported/],
    ['timeout=soon', /no valid timeout/],
    ['password=hush', /no user name/],
    ['nacos.server.grpc.port.offset=90000', /no gRPC port/],
  ])('refuses an address with %s', async (query, reason) => {
    const url = DubboUrl.parse(`${server.url}?${query}`);
    const error = await openPeer(url.toFullString())
      .connect()
      .catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'BAD_URL', message: expect.stringMatching(reason) });
    expect(error.message).not.toContain('hush');
  });
});
