import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { defineContract } from '../../packages/types/src';
import { inspect } from '../registry/inspector';
import { describeJava } from '../support/java';
import type { TestProcess } from '../support/process';
import { STRING, eventually, method, openProtocol, scalar } from '../support/protocol-kit';
import { startZooKeeper, type ZooKeeperServer } from '../support/zookeeper';
import { portOf, useApplications } from './applications';

/** Longer than a test may take, so a test that passes has not waited it out. */
const FOREVER = 600_000;
const BY_SIGTERM = { code: null, signal: 'SIGTERM' };
const OUTSIDE = ['dropEverything', 'constructor', 'label', '__proto__'];
const GREETER = defineContract({
  javaName: 'wire.Greeter',
  methods: [
    method('sayHello', [STRING], STRING),
    method('crash', [STRING], STRING),
    method('work', [STRING, scalar('Int')], STRING),
    ...OUTSIDE.map((name) => method(name, [], STRING)),
  ],
});

/** A bare connection, which goes on calling whatever the registry and the provider say. */
async function connectTo(provider: TestProcess, parameters = {}) {
  const reference = (await openProtocol('dubbo')).refer(await portOf(provider), parameters, GREETER);
  await reference.call('$echo', '');
  return reference;
}

describeJava('a provider process', () => {
  const { launchProvider, startProvider, startConsumer } = useApplications();
  let zookeeper: ZooKeeperServer;
  let roots = 0;
  beforeAll(async () => {
    zookeeper = await startZooKeeper();
  });
  afterAll(() => zookeeper?.close());

  /** A part of ZooKeeper, and an application name, that no other test uses. */
  async function useRegistry() {
    const root = `root-${++roots}`;
    const { urls, children } = await inspect(zookeeper.address);
    const address = { 'dubbo.registry.address': `${zookeeper.url}?group=${root}` };
    return {
      address,
      registry: { ...address, 'dubbo.application.name': root },
      /** Its entries at both levels of discovery. */
      listed: async () => [...(await urls(`/${root}/wire.Greeter/providers`)), ...(await children(`/${root}/${root}`))],
    };
  }

  it('is registered only after its init and start hooks, and then serves', async () => {
    const { registry, listed } = await useRegistry();
    const provider = launchProvider(registry, ['init', 'start']);
    for (const step of ['init', 'start']) {
      await provider.waitForLine(new RegExp(`^${step}$`));
      expect(await listed()).toEqual([]);
      provider.send(`go ${step}`);
    }
    const [, port] = await eventually(async () => /:(\d+)\//.exec((await listed())[0])!.slice());
    expect(await (await openProtocol('dubbo')).refer(+port, {}, GREETER).call('sayHello', 'a')).toBe('Node greets a');
  });

  it('stops hooks, unregisters, turns readonly, serves on, drains, and only then destroys beans', async () => {
    const { registry, listed } = await useRegistry();
    const neighbour = await startProvider();
    const farewell = `dubbo://127.0.0.1:${await portOf(neighbour)}`;
    const provider = await startProvider({ ...registry, farewell, 'dubbo.service.shutdown.grace': 5000 }, [
      'stop',
      'ran slow',
    ]);
    const { invoker, call } = await connectTo(provider);
    const slow = call('work', 'slow', 0);
    await provider.waitForLine('ran slow');

    provider.signal('SIGTERM');
    await provider.waitForLine(/^stop$/);
    expect([(await listed()).length, invoker.isAvailable()]).toEqual([2, true]);
    provider.send('go stop');
    await eventually(() => expect(invoker.isAvailable()).toBe(false));
    expect(await call('sayHello', 'a latecomer')).toBe('Node greets a latecomer');
    expect(await listed()).toEqual([]);

    await eventually(() => expect(call('sayHello', 'too late')).rejects.toThrow('shutting down'));
    const before = provider.lines.length;
    provider.send('go ran slow');
    expect(await slow).toBe('node');
    expect(await provider.exited).toEqual(BY_SIGTERM);
    expect(provider.lines.slice(before).toSorted()).toEqual(['Node greets the one who leaves', 'destroy']);
  });

  it('skips the grace time without consumers, and after two overlapping closes exits by itself', async () => {
    const { registry, listed } = await useRegistry();
    const provider = await startProvider({
      ...registry,
      'dubbo.service.shutdown.grace': FOREVER,
      'dubbo.service.shutdown.wait': FOREVER,
    });
    provider.send('close');
    expect(await provider.exited).toEqual({ code: 0, signal: null });
    expect(provider.lines.slice(-3)).toEqual(['stop', 'destroy', 'closed']);
    expect(await listed()).toEqual([]);
  });

  it.each(['stop', 'ran stuck', 'destroy'])('ends at the deadline when "%s" hangs', async (step) => {
    const provider = await startProvider({ 'dubbo.service.shutdown.wait': 1000, 'dubbo.service.shutdown.grace': 0 }, [
      step,
    ]);
    const { invoke } = await connectTo(provider);
    invoke('work', ['stuck', 0], { timeout: FOREVER }).catch(() => {});
    await provider.waitForLine('ran stuck');
    provider.send('close');
    expect(await provider.exited).toEqual({ code: 0, signal: null });
    expect(provider.lines).toContain('destroy');
  });

  it('ends at the deadline when the registry is frozen, and still drains and destroys', async () => {
    const { registry } = await useRegistry();
    const deadline = { 'dubbo.service.shutdown.wait': 5000, 'dubbo.service.shutdown.grace': 0 };
    const provider = await startProvider({ ...registry, ...deadline, 'dubbo.registry.timeout': FOREVER }, ['ran slow']);
    const slow = (await connectTo(provider)).call('work', 'slow', 0);
    await provider.waitForLine('ran slow');
    zookeeper.freeze();
    onTestFinished(() => zookeeper.thaw());
    provider.send('close');
    await provider.waitForLine(/^stop$/);
    provider.send('go ran slow');
    expect(await slow).toBe('node');
    expect(await provider.exited).toEqual({ code: 0, signal: null });
    expect(provider.lines).toContain('destroy');
  });

  it('exits at once on a second signal', async () => {
    const provider = await startProvider({ 'dubbo.service.shutdown.wait': FOREVER }, ['stop']);
    provider.signal('SIGTERM');
    await provider.waitForLine(/^stop$/);
    expect(await provider.stop('SIGINT')).toEqual({ code: null, signal: 'SIGINT' });
    expect(provider.lines).not.toContain('destroy');
  });

  it.each(['initializer', 'post-process', 'init', 'start', 'refreshed'])(
    'undoes its start on a signal during "%s"',
    async (step) => {
      const { registry, listed } = await useRegistry();
      const provider = launchProvider(registry, [step]);
      await provider.waitForLine(new RegExp(`^${step}$`));
      expect(await provider.stop('SIGTERM')).toEqual(BY_SIGTERM);
      expect(provider.lines).not.toContain('ready');
      expect(provider.lines.includes('destroy')).toBe(step !== 'initializer');
      expect(await listed()).toEqual([]);
    },
  );

  it('undoes its start on a signal while it waits for a frozen registry', async () => {
    const { registry, listed } = await useRegistry();
    const patience = { 'dubbo.registry.timeout': FOREVER, 'dubbo.service.shutdown.wait': 3000 };
    const provider = launchProvider({ ...registry, ...patience }, ['start']);
    await provider.waitForLine(/^start$/);
    zookeeper.freeze();
    onTestFinished(() => zookeeper.thaw());
    provider.send('go start');
    await provider.waitForLine(/^started$/);
    expect(await provider.stop('SIGTERM')).toEqual(BY_SIGTERM);
    expect(provider.lines.filter((line) => /^(ready|stop|destroy)$/.test(line))).toEqual(['stop', 'destroy']);
    zookeeper.thaw();
    expect(await listed()).toEqual([]);
  });

  it('listens on and registers a port for each worker of a node:cluster', async () => {
    const { registry, address, listed } = await useRegistry();
    const primary = launchProvider({ ...registry, 'dubbo.protocol.port': 21_500 }, [], 'workers');
    await eventually(() =>
      expect(
        primary.lines.filter((line) => line === 'ready'),
        primary.stderr,
      ).toHaveLength(2),
    );
    expect((await listed()).filter((entry) => !entry.includes('/')).toSorted()).toEqual([
      '127.0.0.1:21500',
      '127.0.0.1:21501',
    ]);
    const consumer = await startConsumer(address);
    const labels = new Set<string>();
    await eventually(async () => expect(labels.add(await consumer.call('call', 'work', '', 0)).size).toBe(2));
  }, 120_000);

  it('survives a service that throws what is no error, and calls no member outside the contract', async () => {
    const provider = await startProvider({ 'dubbo.provider.token': 'right-s3cret' });
    const { call } = await connectTo(provider, { token: 'right-s3cret' });
    for (const thrown of ['undefined', 'null', 'symbol', 'bare', 'hostile']) {
      await expect(call('crash', thrown), thrown).rejects.toMatchObject({ name: 'RemoteError' });
    }
    for (const name of OUTSIDE) {
      await expect(call(name)).rejects.toMatchObject({ code: 'BAD_REQUEST' });
      await expect(call('$invoke', name, [], [])).rejects.toThrow(name);
    }
    const refused = await (
      await connectTo(provider, { token: 'wrong-s3cret' })
    )
      .call('sayHello', '')
      .catch((error) => error);
    expect(refused.code).toBe('FORBIDDEN');
    expect(await call('sayHello', 'a')).toBe('Node greets a');
    await provider.stop();
    expect(provider.lines).not.toContain('dropped everything');
    expect(refused.stack + provider.stderr).not.toContain('s3cret');
  });

  it('reads a reply that came during SIGSTOP before it times the call out', async () => {
    const provider = await startProvider({}, ['ran held']);
    const consumer = await startConsumer();
    await consumer.call('refer', { url: `dubbo://127.0.0.1:${await portOf(provider)}`, timeout: 4000, retries: 0 });
    const held = consumer.call('call', 'work', 'held', 0);
    await provider.waitForLine('ran held');
    consumer.process.signal('SIGSTOP');
    provider.send('go ran held');
    await (await connectTo(provider)).call('work', 'outlasts the timeout', 4500);
    consumer.process.signal('SIGCONT');
    expect(await held).toBe('node');
  });
});
