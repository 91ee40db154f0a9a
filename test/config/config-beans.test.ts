import {
  Autowired,
  Bean,
  Component,
  Configuration,
  ConfigurationProperties,
  EnableDubboConfig,
  EnableDubboConfigBinding,
} from 'dubbean';
import { PostConstruct, PropertySource, Value, type DubboConfigBeanCustomizer } from 'dubbean';
import {
  ApplicationConfig,
  ConfigCenterConfig,
  ProtocolConfig,
  ProviderConfig,
  RegistryConfig,
  SslConfig,
} from 'dubbean/rpc';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { connectMemoryRegistry } from '../../packages/rpc/src';
import { inspect } from '../registry/inspector';
import { describeJava } from '../support/java';
import { freePort } from '../support/ports';
import { startZooKeeper } from '../support/zookeeper';
import { LOOPBACK, Ones, newRegistry, start } from './support';

@EnableDubboConfig()
class App {}

async function providersIn(address: string) {
  const connection = connectMemoryRegistry(address.slice('memory://'.length));
  return (await connection.list!().finally(() => connection.close())).providers;
}

describe('config beans', () => {
  it('come from single and plural keys, and are named by their ids', async () => {
    const yaml = `
spring.application.name: shop
dubbo:
  registries: {east: {address: N/A}, main: {address: N/A, timeout: 3s}}
  protocols: {main: {name: dubbo}}
  ssl.client-trust-cert-collection-path: classpath:ca.pem`;
    const context = await start(App, { 'application.yml': yaml });
    expect(context.getBean(ApplicationConfig)).toEqual(new ApplicationConfig({ name: 'shop' }));
    expect(context.getBeans(RegistryConfig).map(({ id }) => id)).toEqual(['east', 'main']);
    expect(context.getBean('main')).toMatchObject({ timeout: 3000 });
    expect(context.getBean(ProtocolConfig)).toMatchObject({ id: 'main', name: 'dubbo' });
    expect(context.getBean(SslConfig).clientTrustCertCollectionPath).toBe(`${context.environment.configDir}/ca.pem`);
  });

  it('can be declared with @Bean, take placeholders, and get the keys of their name or id', async () => {
    const [first, second] = [newRegistry(), newRegistry()];
    @Configuration()
    class Registries {
      @Bean() east(): RegistryConfig {
        return new RegistryConfig({ address: '${east.address}', zone: 'code' });
      }
      @Bean() another(): RegistryConfig {
        return new RegistryConfig({ id: 'west', address: 'N/A' });
      }
    }
    const properties = {
      ...LOOPBACK,
      'east.address': first,
      'dubbo.registries.east.zone': 'key',
      'dubbo.registries.west.address': second,
    };
    const context = await start(App, {}, { properties, beans: [Registries, Ones] });
    expect(context.getBean('east')).toMatchObject({ id: 'east', address: first, zone: 'key' });
    expect([(await providersIn(first)).length, (await providersIn(second)).length]).toEqual([1, 1]);
  });

  it("keep a protocol out of the registries with register=false, or out of one that doesn't accept it", async () => {
    const [all, onlyTriple] = [newRegistry(), newRegistry()];
    const at = { host: '127.0.0.1', port: 0 };
    const dubbo = {
      registries: { all: { address: all }, onlyTriple: { address: onlyTriple, accepts: 'tri' } },
      protocols: { dubbo: at, tri: at, hidden: { ...at, register: false } },
    };
    await start(App, {}, { properties: { dubbo }, beans: [Ones] });
    const listed = await Promise.all([all, onlyTriple].map(providersIn));
    expect(listed.map((urls) => urls.map(({ protocol }) => protocol).toSorted())).toEqual([['dubbo', 'tri'], ['tri']]);
  });

  it('are bound from a prefix of your own', async () => {
    @EnableDubboConfigBinding({ prefix: 'shop.dubbo', type: ApplicationConfig })
    @EnableDubboConfigBinding({ prefix: 'dubbo.mine', type: RegistryConfig, multiple: true })
    class Bound {}
    const address = newRegistry();
    const text = `shop.dubbo.name=bound\ndubbo.mine.a.address=${address}\ndubbo.mine.b.address=N/A`;
    const context = await start(Bound, { 'application.properties': text }, { properties: LOOPBACK, beans: [Ones] });
    expect(context.getBeans(RegistryConfig).map(({ id }) => id)).toEqual(['a', 'b']);
    expect((await providersIn(address)).map((url) => url.get('application'))).toEqual(['bound']);
    expect(context.warnings).toEqual([]);
  });

  it('are customized before a service uses them or another bean sees them', async () => {
    @Component()
    class Reader {
      seen?: string;
      @Autowired() provider!: ProviderConfig;
      @PostConstruct() look() {
        this.seen = this.provider.owner;
      }
    }
    @Component()
    class Customizer implements DubboConfigBeanCustomizer {
      @Value('${team}') team!: string;
      async customize(beanName: string, config: object) {
        if (config instanceof ProviderConfig) config.owner = `${config.owner} ${this.team} ${beanName}`;
      }
    }
    const address = newRegistry();
    const properties = { ...LOOPBACK, team: 'blue', 'dubbo.provider.owner': 'key', 'dubbo.registry.address': address };
    const context = await start(App, {}, { properties, beans: [Reader, Ones, Customizer] });
    expect([context.getBean(Reader).seen, (await providersIn(address))[0]?.get('owner')]).toEqual([
      'key blue providerConfig',
      'key blue providerConfig',
    ]);
  });

  it('refuse a bad value, naming the bean, and a config center that comes too late', async () => {
    @Configuration()
    class BadPort {
      @Bean() main(): ProtocolConfig {
        return new ProtocolConfig({ port: 99_999 });
      }
    }
    @Configuration()
    class LateCenter {
      @Bean() center(): ConfigCenterConfig {
        return new ConfigCenterConfig({ address: newRegistry() });
      }
    }
    await expect(start(App, {}, { beans: [BadPort] })).rejects.toThrow(
      /ProtocolConfig\.port of the bean main must be[^]*config-beans\.test\.ts/,
    );
    await expect(start(App, {}, { beans: [LateCenter] })).rejects.toThrow(
      /center is a ConfigCenterConfig[^]*dubbo\.config-center\.address/,
    );
  });

  it.each([
    ['dubbo.protocol.name=rest', 'protocol "rest"'],
    ['dubbo.registry.address=multicast://localhost:1234', 'registry "multicast"'],
    ['dubbo.config-center.address=apollo://localhost:1', 'registry "apollo"'],
    ['dubbo.protocol.serialization=kryo', 'serialization "kryo"'],
    ['dubbo.service.org.example.Counter.serialization=kryo', 'serialization "kryo"'],
    ['dubbo.service.org.example.Counter.registry=nowhere', 'registry "nowhere"'],
  ])('stop start-up at %s, naming the key, the file and the line', async (line, cause) => {
    const error = await start(
      App,
      { 'application.properties': `\n${line}` },
      { properties: LOOPBACK, beans: [Ones] },
    ).catch((thrown) => thrown);
    expect(error.message).toContain(`${line.split('=')[0]} (from application.properties, line 2)`);
    expect(error.message).toContain(cause);
  });
});

it('converts @Value and @ConfigurationProperties by the types in the source', async () => {
  interface Server {
    host: string;
    port: number;
  }
  @Component()
  @ConfigurationProperties('shop')
  class Shop {
    retries = 2;
    open = true;
    servers: Server[] = [];
    @Value('${shop.api-version}') version!: string;
    @Value('${shop.wait:3s}') wait!: number;
  }
  const yaml = 'shop:\n  retries: 0\n  open: off\n  api-version: 1.10\n  servers:\n    - {host: a, port: 1}';
  const context = await start(App, { 'application.yml': yaml }, { beans: [Shop] });
  expect({ ...(context.getBean(Shop) as object) }).toEqual({
    retries: 0,
    open: false,
    version: '1.10',
    wait: 3000,
    servers: [{ host: 'a', port: 1 }],
  });
});

describeJava('a config center on ZooKeeper', () => {
  let server: Awaited<ReturnType<typeof startZooKeeper>>;
  beforeAll(async () => void (server = await startZooKeeper()));
  afterAll(() => server.close());

  it("is read at Java's paths, the application's document first, and may supply the registry", async () => {
    const zk = await inspect(server.address);
    const registry = newRegistry();
    await zk.create(
      '/dubbo/config/dubbo/dubbo.properties',
      `dubbo.registry.address=${registry}\na=global\nb=global\nremote.owner=far`,
    );
    await zk.create('/dubbo/config/shop/dubbo.properties', 'a=application');
    const text = `dubbo.application.name=shop\ndubbo.application.owner=\${remote.owner}\ndubbo.config-center.address=${server.url}\ndubbo.config-center.timeout=60s\nb=file`;
    const context = await start(App, { 'application.properties': text }, { properties: LOOPBACK, beans: [Ones] });
    expect([context.getProperty('a'), context.getProperty('b')]).toEqual(['application', 'global']);
    expect((await providersIn(registry)).map((url) => url.get('owner'))).toEqual(['far']);
  });

  it('is the registry unless that says otherwise', async () => {
    await (await inspect(server.address)).create('/team/config/team/dubbo.properties', 'a=registry');
    const properties = { 'dubbo.registry.address': `${server.url}?group=team&timeout=60000` };
    expect((await start(App, {}, { properties })).getProperty('a')).toBe('registry');
    expect(
      (
        await start(App, {}, { properties: { ...properties, 'dubbo.registry.use-as-config-center': false } })
      ).getProperty('a'),
    ).toBeUndefined();
  });

  it('may be named by a @PropertySource, with a namespace, a group and a file of its own', async () => {
    @EnableDubboConfig()
    @PropertySource('center.properties')
    class Late {}
    await (await inspect(server.address)).create('/space/config/g/all.yml', 'dubbo:\n  provider:\n    version: 1.10');
    const keys = [`address=${server.url}`, 'namespace=space', 'group=g', 'config-file=all.yml', 'timeout=60s'];
    const context = await start(Late, {
      'center.properties': keys.map((key) => `dubbo.config-center.${key}`).join('\n'),
    });
    expect(context.getBean(ProviderConfig).version).toBe('1.10');
  });

  it('is named, with the line, when it holds a bad value', async () => {
    await (await inspect(server.address)).create('/bad/config/dubbo/dubbo.properties', '\ndubbo.protocol.port=http');
    const properties = { 'dubbo.config-center.address': `${server.url}?namespace=bad&timeout=60000` };
    await expect(start(App, {}, { properties })).rejects.toThrow(
      "dubbo.protocol.port (from the config center's dubbo/dubbo.properties, line 2)",
    );
  });

  it('stops start-up when it is away, unless check is false', async () => {
    const address = `127.0.0.1:${await freePort()}`;
    const properties = { 'dubbo.config-center.address': `zookeeper://${address}?timeout=300` };
    await expect(start(App, {}, { properties })).rejects.toThrow(address);
    const context = await start(App, {}, { properties: { ...properties, 'dubbo.config-center.check': false } });
    expect(context.warnings.join('\n')).toContain(address);
  });
});
