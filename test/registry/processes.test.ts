import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { startFaultProxy } from '../support/fault-proxy';
import { describeJava } from '../support/java';
import { freePort } from '../support/ports';
import { startZooKeeper, type ZooKeeperServer } from '../support/zookeeper';
import { inspect } from './inspector';
import { NAMED, spawnApplication, startConsumer, startProvider } from './node-application';
import { eventually, unique } from './peer';

const SLOW = 240_000;

it(
  'fails start-up on a wrong registry address, and the process ends by itself',
  async () => {
    const address = `127.0.0.1:${await freePort()}`;
    const properties = { 'dubbo.registry.timeout': 500, 'dubbo.protocol.port': 0, 'named.label': 'a' };
    const provider = spawnApplication('provider', `zookeeper://ann:s3cr3t@${address}`, properties);
    expect(await provider.exited).toEqual({ code: 3, signal: null });
    expect(provider.stderr).toContain(`ZooKeeper at ${address} was not reached`);
    expect(provider.stderr).not.toContain('s3cr3t');
  },
  SLOW,
);

describeJava('applications in processes of their own, on ZooKeeper', () => {
  let server: ZooKeeperServer;
  beforeAll(async () => void (server = await startZooKeeper()));
  afterAll(() => server.close());

  /** A registry of the test's own on the shared server. */
  function ownGroup(address = server.address) {
    const group = unique('group');
    return { registry: `zookeeper://${address}?group=${group}`, group, providers: `/${group}/${NAMED}/providers` };
  }

  it(
    'lets a consumer with check=false start first, and gives no provider as soon as the last has left',
    async () => {
      const { registry } = ownGroup();
      const consumer = await startConsumer(registry, { 'dubbo.consumer.check': false });
      expect(await consumer.answers()).toEqual(['NO_PROVIDER']);
      const provider = await startProvider('a', registry, { 'dubbo.service.shutdown.grace': 0 });
      await eventually(consumer.answers).toEqual(['a']);
      await provider.stop('SIGTERM');
      await eventually(consumer.answers).toEqual(['NO_PROVIDER']);
      consumer.child.stdin.end();
      expect(await consumer.exited).toEqual({ code: 0, signal: null });
    },
    SLOW,
  );

  it(
    "reads its settings from the config center, where the application's beat the global ones",
    async () => {
      const { registry, group } = ownGroup();
      const zk = await inspect(server.address);
      await zk.create(`/${group}/config/dubbo/dubbo.properties`, 'named.label=global\nnamed.version=7');
      await zk.create(`/${group}/config/shop/dubbo.properties`, 'named.label=own');
      const commaList = registry.replace('//', `//127.0.0.1:${await freePort()},`);
      await startProvider('unused', commaList, { 'dubbo.application.name': 'shop', 'named.label': undefined });
      expect(await (await startConsumer(registry)).answers()).toEqual(['own']);
    },
    SLOW,
  );

  it(
    'asks an instance for its metadata once, at the port that it advertises',
    async () => {
      const { registry } = ownGroup();
      const port = await freePort();
      await using proxy = await startFaultProxy(port);
      let asked = 0;
      proxy.onData = (data) => void (asked += data.toString('latin1').split('getMetadataInfo').length - 1);
      const replica = { 'dubbo.application.name': 'shop', 'dubbo.application.register-mode': 'instance' };
      await startProvider(
        'a',
        registry,
        { ...replica, 'dubbo.protocol.port': port },
        { DUBBO_PORT_TO_REGISTRY: String(proxy.port) },
      );
      const consumer = await startConsumer(registry);
      expect(await consumer.answers()).toEqual(['a']);
      expect(asked).toBe(1);
    },
    SLOW,
  );

  it(
    'keeps a provider listed that restarts on its address while its old session lingers',
    async () => {
      const { registry, group, providers } = ownGroup();
      const same = {
        'dubbo.application.name': 'shop',
        'dubbo.protocol.port': await freePort(),
        'dubbo.registry.simplified': true,
      };
      const old = await startProvider('old', registry, { ...same, 'dubbo.registry.session': 8000 });
      const zk = await inspect(server.address);
      const paths = [`${providers}/${(await zk.children(providers))[0]}`, `/${group}/shop/127.0.0.1:${old.port}`];
      const oldSession = (await zk.owner(paths[0]!))!;
      await old.stop('SIGKILL');

      await startProvider('new', registry, same);
      await eventually(() => server.command('dump')).not.toContain(oldSession.replace(/^0+/, ''));
      for (const path of paths) expect(await zk.owner(path)).toBeDefined();
      for (const step of ['FORCE_INTERFACE', 'FORCE_APPLICATION']) {
        const consumer = await startConsumer(registry, { 'dubbo.application.service-discovery.migration': step });
        expect(await consumer.answers()).toEqual(['new']);
      }
    },
    SLOW,
  );

  it(
    'recovers on both sides from SIGSTOP past the session timeout',
    async () => {
      const { registry, group, providers } = ownGroup();
      const brief = { 'dubbo.registry.session': 5000 };
      const provider = await startProvider('a', registry, brief);
      const consumer = await startConsumer(registry, { ...brief, 'dubbo.consumer.check': false });
      await eventually(consumer.answers).toEqual(['a']);
      const zk = await inspect(server.address);
      const listed = async () => [
        ...(await zk.children(providers)),
        ...(await zk.children(`/${group}/${NAMED}/consumers`)),
      ];

      for (const child of [provider, consumer]) child.signal('SIGSTOP');
      await eventually(listed).toEqual([]);
      for (const child of [consumer, provider]) child.signal('SIGCONT');
      expect(await consumer.answers()).toEqual(['a']);
      await eventually(listed).toHaveLength(2);
      await startProvider('b', registry);
      await eventually(consumer.answers).toEqual(['a', 'b']);
    },
    SLOW,
  );

  it(
    'starts both sides without the registry, and the consumer calls its saved providers',
    async () => {
      await using proxy = await startFaultProxy(server.port);
      const { registry } = ownGroup(proxy.address);
      const folder = mkdtempSync(join(tmpdir(), 'dubbean-saved-'));
      onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
      const lenient = { 'dubbo.registry.check': false };
      const saving = {
        ...lenient,
        'dubbo.application.enable-file-cache': true,
        'dubbo.registry.file': join(folder, 'list'),
      };
      await startProvider('a', registry);
      const first = await startConsumer(registry, saving);
      await eventually(() => readFileSync(join(folder, 'list'), 'utf8')).toContain(NAMED);
      await first.stop('SIGKILL');

      proxy.refuse();
      const [consumer] = await Promise.all([startConsumer(registry, saving), startProvider('b', registry, lenient)]);
      expect(await consumer.answers()).toEqual(['a']);
      await proxy.restore();
      await eventually(consumer.answers).toEqual(['a', 'b']);
    },
    SLOW,
  );
});
