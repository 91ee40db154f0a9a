import { afterAll, beforeAll, expect, it } from 'vitest';
import { describeJava } from '../support/java';
import { freePort } from '../support/ports';
import { DUBBEAN_BIN, execute, ROOT, succeeded } from '../support/project';
import { startZooKeeper, type ZooKeeperServer } from '../support/zookeeper';
import { inspect } from './inspector';
import { startProvider } from './node-application';
import { openPeer, providerOf, unique } from './peer';

const ls = (...args: string[]) => execute(process.execPath, [DUBBEAN_BIN, 'ls', ...args], ROOT);

it.each([[[]], [['zookeeper://127.0.0.1:port']], [['etcd://127.0.0.1:1']]])(
  'dubbean ls %j exits with 2',
  async (args) => {
    expect(await ls(...args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('error') });
  },
);

it('dubbean ls exits with 1 for a registry that is down, and shows no password', async () => {
  const address = `127.0.0.1:${await freePort()}`;
  const { code, stdout, stderr } = await ls(`zookeeper://ann:s3cr3t@${address}?timeout=300&check=false`, '--json');
  expect([code, JSON.parse(stdout).errors[0].code]).toEqual([1, 'REGISTRY_UNREACHABLE']);
  expect(stderr).toContain(address);
  expect(stdout + stderr).not.toContain('s3cr3t');
});

describeJava('dubbean ls', () => {
  let server: ZooKeeperServer;
  beforeAll(async () => void (server = await startZooKeeper()));
  afterAll(() => server.close());
  const ownRegistry = () => `${server.url}?timeout=30000&group=${unique('group')}`;

  it('lists applications, services, providers of both levels and consumers', async () => {
    const registry = ownRegistry();
    const instance = { 'dubbo.application.name': 'modern', 'dubbo.application.register-mode': 'instance' };
    const { port } = await startProvider('a', registry, instance);
    const secured = { group: 'blue', version: '1.0', token: 'hush', timeout: '70' };
    await openPeer(registry, { name: 'stock' }).publish(providerOf('shop.Stock', 10, secured));
    await openPeer(`${registry}&register-mode=interface`, { name: 'stock' }).publish(
      providerOf('shop.Stock', 9, secured),
    );
    const web = openPeer(registry, { name: 'web' });
    await web.subscribe('shop.Stock', { group: 'blue', version: '1.0' });
    await web.subscribe('shop.Missing');

    expect(succeeded(await ls(registry)).stdout).toBe(`Applications
  modern  127.0.0.1:${port}
  stock   127.0.0.1:10, 127.0.0.1:9
  web

Services
  blue/shop.Stock:1.0
    provider  dubbo://127.0.0.1:9   stock
    provider  dubbo://127.0.0.1:10  stock
    consumer  127.0.0.1             web
  discovery.Named
    provider  dubbo://127.0.0.1:${port}  modern
  shop.Missing  (no provider)
    consumer  127.0.0.1  web
`);
    const { applications, services } = JSON.parse(succeeded(await ls(registry, '--json')).stdout);
    expect(applications[2]).toEqual({
      name: 'web',
      addresses: [],
      provides: [],
      consumes: ['blue/shop.Stock:1.0', 'shop.Missing'],
    });
    expect(services[0].providers[0].parameters).toMatchObject({ token: '******', timeout: '70' });
  }, 180_000);

  it('says when nothing is registered, and writes nothing', async () => {
    const zk = await inspect(server.address);
    const before = await zk.children('/');
    expect(succeeded(await ls(ownRegistry())).stdout).toBe('Nothing is registered.\n');
    expect(await zk.children('/')).toEqual(before);
  });

  it("shows control characters as text, and warns of an instance that doesn't answer", async () => {
    const registry = ownRegistry();
    const connection = await openPeer(registry).connect();
    await connection.register(providerOf('a.B', 1, { application: '\x1b[2Jodd' }));
    const metadata = { 'dubbo.metadata.revision': 'r1' };
    await connection.instances!.register({ application: 'gone', host: '127.0.0.1', port: await freePort(), metadata });
    const { stdout, stderr } = succeeded(await ls(registry));
    expect(stdout).toMatch(/\\u001b\[2Jodd[^]*gone/);
    expect(stdout).not.toContain('\x1b');
    expect(stderr).toContain('warning: The metadata of gone');

    await connection.metadata!.addMapping('a.Gone', 'gone');
    const call = await execute(process.execPath, [DUBBEAN_BIN, 'call', registry, 'a.Gone', 'greet'], ROOT);
    expect(call).toMatchObject({ code: 1, stderr: expect.stringMatching(/metadata of gone[^]*NO_PROVIDER/) });
  });

  it('needs the password of a protected registry', async () => {
    const open = ownRegistry();
    const secured = open.replace('//', '//ann:s3cr3t@');
    await openPeer(secured).publish(providerOf('a.B', 1));
    expect(succeeded(await ls(secured)).stdout).toContain('a.B');
    expect(await ls(open)).toMatchObject({ code: 1, stderr: expect.stringContaining('REGISTRY_DENIED') });
  });
});
