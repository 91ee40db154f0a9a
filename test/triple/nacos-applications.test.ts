import { Component, DiscoveryClient, Value, type Lifecycle } from 'dubbean';
import { bootstrapTest } from 'dubbean/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { failureOf, start } from '../dubbo/support';
import { unique } from '../registry/peer';
import { describeJava } from '../support/java';
import { Project, succeeded } from '../support/project';
import { startZooKeeper } from '../support/zookeeper';
import { eventually, startConsumer, startProvider } from './applications';
import { describeNacos, freeNacosPort, startNacos, type NacosServer } from './nacos-server';
import type { Till } from './services';

const DISCOVERY = 'spring.cloud.nacos.discovery';

@Component()
class Banner {
  @Value('${banner}') text!: string;
}

@Component()
class Gateway {
  constructor(readonly discovery: DiscoveryClient) {}
}

let duringHooks: (hook: string) => Promise<unknown>;

@Component()
class WebServer implements Lifecycle {
  async start() {
    await duringHooks('start');
  }

  async stop() {
    await duringHooks('stop');
  }
}

describeNacos('an application on Nacos', () => {
  let nacos: NacosServer;
  beforeAll(async () => void (nacos = await startNacos()));
  afterAll(() => nacos?.close());

  async function namespace() {
    const id = unique('ns-');
    await nacos.createNamespace(id);
    return { id, registry: { 'dubbo.registry.address': `${nacos.url}?namespace=${id}&timeout=30000` } };
  }

  it('takes its properties and its routing rules from the config center', async () => {
    const { id, registry } = await namespace();
    const publish = (dataId: string, group: string, content: string) =>
      nacos.http('POST', 'cs/configs', { tenant: id, dataId, group, content });
    await publish('dubbo.properties', 'dubbo', 'banner=global');
    await publish('dubbo.properties', 'special', 'banner=its own');
    const bannerOf = async (name: string) =>
      (await start([Banner], { ...registry, 'dubbo.application.name': name })).getBean(Banner).text;
    expect([await bannerOf('usual'), await bannerOf('special')]).toEqual(['global', 'its own']);

    await startProvider(registry);
    const { till } = await startConsumer(registry);
    const outcome = () => till.greet('a').catch(({ code }) => code);
    await eventually(outcome).toBe('Node greets a');
    await publish(
      'triple.Till::.condition-router',
      'dubbo',
      'scope: service\nkey: triple.Till\nconditions: ["=> false"]',
    );
    await eventually(outcome).toBe('NO_PROVIDER');
  });

  it('fails to start with the cause when the namespace is missing', async () => {
    const failure = await failureOf(
      startProvider({ 'dubbo.registry.address': `${nacos.url}?namespace=none&timeout=30000` }),
    );
    expect(failure.message).toContain('has no namespace with the id "none"');
  });

  it('ends by itself after close or a failed start, and loads no protobuf library', { timeout: 180_000 }, async () => {
    const { id } = await namespace();
    using project = new Project({
      'src/beans.ts': `
        import { Component, Reference, Service } from 'dubbean';
        export interface Clock { ticks(): AsyncIterable<string>; }
        @Service() export class ClockImpl implements Clock { async *ticks() { yield 'tick'; } }
        @Component() export class Watcher { @Reference({ scope: 'remote', timeout: 30000 }) clock!: Clock; }`,
      'src/main.ts': `
        import { createRequire } from 'node:module';
        import { bootstrap, EnableDubbo } from 'dubbean';
        import { Watcher } from './beans.js';
        @EnableDubbo() class App {}
        const start = (namespace: string) => bootstrap(App, { properties: {
          'dubbo.registry': { address: '${nacos.url}', namespace, timeout: 30000 },
          'dubbo.protocol': { name: 'tri', host: '127.0.0.1', port: 0 },
          'dubbo.service.shutdown.grace': 0,
        } });
        console.log(await start('missing').catch((error) => error.code));
        const context = await start('${id}');
        for await (const tick of context.getBean(Watcher).clock.ticks()) console.log(tick);
        await context.close();
        console.log(Object.keys(createRequire(import.meta.url).cache).filter((file) => /bufbuild|zookeeper/.test(file)));`,
    });
    await project.build();
    expect(succeeded(await project.run()).lines).toEqual(['NO_SUCH_NAMESPACE', 'tick', '[]']);
  });

  describeJava('and on ZooKeeper at once', () => {
    it(
      'is found in each, and a reference to both goes on with whichever has a provider',
      { timeout: 180_000 },
      async () => {
        await using zookeeper = await startZooKeeper();
        const addresses = {
          zk: `${zookeeper.url}?timeout=30000`,
          nacos: (await namespace()).registry['dubbo.registry.address'],
        };
        const both = { 'dubbo.registries.zk.address': addresses.zk, 'dubbo.registries.nacos.address': addresses.nacos };
        const provider = await startProvider(both);
        const { context, till } = await startConsumer(both);
        const greeting = (reference: Till) => () => reference.greet('a').catch(({ code }) => code);
        for (const registry of ['zk', 'nacos']) {
          const reference = await context.getReference<Till>('triple.Till', { registry, check: false });
          await eventually(greeting(reference)).toBe('Node greets a');
        }
        await provider.context.close();
        for (const address of Object.values(addresses)) {
          await eventually(greeting(till)).toBe('NO_PROVIDER');
          const single = await startProvider({ 'dubbo.registry.address': address });
          await eventually(greeting(till)).toBe('Node greets a');
          await single.context.close();
        }
      },
    );
  });

  describe('beside Spring Cloud', () => {
    const cloud = (settings: object, more = {}) => ({
      [DISCOVERY]: { 'server-addr': nacos.address, timeout: 30_000, ip: '127.0.0.1', ...settings },
      ...more,
    });

    it('registers its HTTP port, which a DiscoveryClient lists and Dubbo consumers skip', async () => {
      const { id, registry } = await namespace();
      const { discovery } = (await start([Gateway], cloud({ namespace: id }))).getBean(Gateway);
      expect(await discovery.getInstances('shop')).toEqual([]);
      const names = { 'spring.application.name': 'shop', 'dubbo.application.name': 'shop', 'server.port': 8080 };
      const settings = { namespace: id, weight: 2, 'cluster-name': 'east', metadata: { 'app.Zone': 'a' } };
      const shop = await startProvider(cloud(settings, { ...registry, ...names }));

      const listed = await nacos.instances('shop', { namespaceId: id });
      expect(listed.map(({ port }) => port)).toEqual([8080, shop.port]);
      const metadata = { 'app.Zone': 'a', 'preserved.register.source': 'SPRING_CLOUD' };
      const address = { host: '127.0.0.1', port: 8080, secure: false, uri: 'http://127.0.0.1:8080' };
      await eventually(() => discovery.getInstances('shop')).toEqual([
        { serviceId: 'shop', ...address, weight: 2, cluster: 'east', metadata },
      ]);
      expect(await discovery.getServices()).toEqual(['shop']);

      const consumer = await startConsumer({
        ...registry,
        'dubbo.application.service-discovery.migration': 'FORCE_APPLICATION',
      });
      await eventually(() => consumer.till.greet('a').catch(String)).toBe('Node greets a');
      for (let turn = 0; turn < 20; turn++) await consumer.till.touch();
      expect(consumer.context.logs).toEqual([]);
      await shop.context.close();
      await eventually(() => discovery.getInstances('shop')).toEqual([]);
    });

    it('is registered only between the start of its server and its stop', async () => {
      const service = unique('web-');
      const seen: unknown[] = [];
      const count = async () => (await nacos.instances(service, { groupName: 'web' })).length;
      duringHooks = async (hook) => seen.push([hook, await count()]);
      const context = await start([WebServer], cloud({ service, group: 'web', port: 8080 }));
      seen.push(['running', await count()]);
      await context.close();
      expect(seen).toEqual([
        ['start', 0],
        ['running', 1],
        ['stop', 0],
      ]);
    });

    it('registers nothing with register-enabled=false or in a test, and warns of a key that it ignores', async () => {
      const service = unique('web-');
      const { logs } = await start([], cloud({ service, port: 8080, 'register-enabled': false, 'log-name': 'x' }));
      await using test = await bootstrapTest(Gateway, { properties: cloud({ service, port: 8080 }) });
      expect([await nacos.instances(service), await test.getBean(DiscoveryClient).getServices()]).toEqual([[], []]);
      expect(logs).toEqual([`${DISCOVERY}.log-name is not supported, and has no effect.`]);
    });

    it('fails to start on a bad setting or an absent server, unless fail-fast is off', async () => {
      const messageOf = async (settings: object) =>
        (await failureOf(start([], cloud({ service: 'web', ...settings })))).message;
      expect(await messageOf({ port: 0 })).toContain(`${DISCOVERY}.port is not a port`);
      expect(await messageOf({ port: 80, weight: 'heavy' })).toContain(`${DISCOVERY}.weight`);
      expect(await messageOf({ 'server-addr': 'https://a/b' })).toContain(`${DISCOVERY}.server-addr`);
      const absent = { 'server-addr': `127.0.0.1:${await freeNacosPort()}`, timeout: 300, port: 80 };
      expect(await messageOf(absent)).toContain('REGISTRY_UNREACHABLE');
      const context = await start([], cloud({ ...absent, service: 'web', 'fail-fast': false }));
      expect(await context.getBean(DiscoveryClient).getInstances('web')).toEqual([]);
    });
  });
});
