import { afterAll, beforeAll, expect, it } from 'vitest';
import { eventually, openPeer, providerOf, unique } from '../registry/peer';
import { NACOS_USER, describeNacos, freeNacosPort, startNacos, type NacosServer } from './nacos-server';

const failureOf = (address: string) =>
  openPeer(address)
    .publish(providerOf(unique('a.B'), 1))
    .then(
      () => expect.unreachable(),
      (error) => error,
    );

describeNacos('nacos:// with a password', () => {
  let server: NacosServer;
  let address: string;
  beforeAll(async () => {
    server = await startNacos({ auth: true });
    address = `nacos://${NACOS_USER.username}:${NACOS_USER.password}@${server.address}`;
  });
  afterAll(() => server.close());

  it('registers, subscribes and reads with it, and never logs or publishes it', async () => {
    const name = unique('a.B');
    const peer = openPeer(address);
    await peer.publish(providerOf(name, 1));
    await eventually((await openPeer(address).subscribe(name)).ports).toEqual([1]);
    const published = [await server.instances(`providers:${name}::`), await server.instances(peer.name)];
    expect(JSON.stringify([published, peer.logs])).not.toContain('s3cret');
  });

  it.each(['', '?check=false'])('fails on a wrong one%s, naming the user and not the password', async (query) => {
    const error = await failureOf(`nacos://tester:wr0ng@${server.address}${query}`);
    expect(error).toMatchObject({ code: 'REGISTRY_DENIED', message: expect.stringContaining('"tester"') });
    expect(error.stack).not.toContain('wr0ng');
  });

  it('fails without one, and says to set it', async () => {
    expect((await failureOf(server.url)).message).toMatch(/^REGISTRY_DENIED.*\n.*set username and password/);
  });

  it("fails on a namespace that is missing, and gives the id for a namespace's name", async () => {
    await server.createNamespace('b7f1', 'staging');
    expect((await failureOf(`${address}?namespace=nowhere`)).message).toMatch(/^NO_SUCH_NAMESPACE.*"nowhere"/);
    expect((await failureOf(`${address}?namespace=staging`)).message).toContain('use its id, "b7f1"');
    await openPeer(`${address}?namespace=b7f1`).connect();
    await openPeer(`${address}?namespace=nowhere&nacos.check-namespace=false`).connect();
  });

  it('logs in again when a wiped server has forgotten its token, and puts everything back', async () => {
    const name = unique('a.B');
    const provider = openPeer(address);
    await provider.publish(providerOf(name, 1, { owner: 'me' }));
    const consumer = openPeer(address);
    const view = await consumer.subscribe(name);
    const seen: unknown[] = [];
    await (await consumer.config()).watch('rule', 'dubbo', (text) => seen.push(text));
    await eventually(view.ports).toEqual([1]);
    const held = async () => ({
      byInterface: (await server.instances(`providers:${name}::`)).map(({ metadata }) => metadata),
      byApplication: (await server.instances(provider.name)).map(({ metadata }) => metadata),
      mapping: await server.http('GET', 'cs/configs', { dataId: name, group: 'mapping' }).catch(String),
    });
    const before = await held();
    view.history.length = 0;

    await server.stop();
    server.wipe();
    await server.start();
    await eventually(held).toEqual(before);
    await server.http('POST', 'cs/configs', { dataId: 'rule', group: 'dubbo', content: 'new' });
    await openPeer(address).publish(providerOf(name, 2));
    await eventually(() => [view.ports(), seen]).toEqual([
      [1, 2],
      [undefined, 'new'],
    ]);
    expect(view.history.every((list) => list.some(({ port }) => port === 1))).toBe(true);
  }, 180_000);
});

describeNacos('nacos:// through faults', () => {
  let server: NacosServer;
  beforeAll(async () => void (server = await startNacos()));
  afterAll(() => server.close());

  it('fails within the timeout when nothing listens, naming the address and the cause', async () => {
    const port = await freeNacosPort();
    const error = await failureOf(`nacos://127.0.0.1:${port}?timeout=2000`);
    expect(error.code).toBe('REGISTRY_UNREACHABLE');
    expect(error.message).toMatch(new RegExp(`127.0.0.1:${port} .*2000 ms.*gRPC port ${port + 1000}.*ECONNREFUSED`));
  });

  it('fails within the timeout when the server never answers, and at once when start-up is given up', async () => {
    await using proxy = await server.proxy();
    proxy.grpc.stall();
    expect((await failureOf(`nacos://${proxy.address}?timeout=300`)).code).toBe('REGISTRY_UNREACHABLE');
    const giveUp = new AbortController();
    const starting = openPeer(`nacos://${proxy.address}?timeout=600000`, giveUp).subscribe('a.B');
    await eventually(() => proxy.grpc.accepted).toBeGreaterThan(1);
    giveUp.abort(new Error('stopped'));
    await expect(starting).rejects.toThrow('stopped');
    await proxy.grpc.restore();
    await eventually(() => proxy.grpc.connections).toBe(0);
  });

  it('starts before the server with check=false, and catches up', async () => {
    await using proxy = await server.proxy();
    proxy.grpc.refuse();
    const name = unique('a.B');
    const address = `nacos://${proxy.address}?check=false`;
    await openPeer(address).publish(providerOf(name, 1));
    const consumer = openPeer(address, { rules: true });
    expect(await (await consumer.config()).get('dubbo.properties', 'dubbo')).toBeUndefined();
    const view = await consumer.subscribe(name);
    expect(view.ports()).toEqual([]);
    await proxy.grpc.restore();
    await eventually(view.ports).toEqual([1]);
    await eventually(() => server.http('GET', 'cs/configs', { dataId: name, group: 'mapping' }).catch(String)).toMatch(
      /^app-/,
    );
  });

  it('moves on to another address when its server goes, and picks up what changed meanwhile', async () => {
    await using first = await server.proxy();
    await using second = await server.proxy();
    second.grpc.refuse();
    const [name, other] = [unique('a.B'), unique('a.C')];
    const peer = openPeer(`nacos://127.0.0.1:${await freeNacosPort()}?backup=${first.address},${second.address}`);
    await peer.publish(providerOf(name, 1));
    const view = await peer.subscribe(other);
    const direct = openPeer(server.url);
    const outside = await direct.subscribe(name);
    await eventually(outside.ports).toEqual([1]);

    first.grpc.refuse();
    await eventually(outside.ports).toEqual([]);
    await direct.publish(providerOf(other, 2));
    await second.grpc.restore();
    await eventually(() => [outside.ports(), view.ports()]).toEqual([[1], [2]]);
  });

  it('closes without waiting for a server that has frozen', async () => {
    await using proxy = await server.proxy();
    const peer = openPeer(`nacos://${proxy.address}?timeout=600000`);
    await peer.publish(providerOf(unique('a.B'), 1));
    proxy.grpc.silence();
    await expect(peer.close()).resolves.toBeUndefined();
  });
});
