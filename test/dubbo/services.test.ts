import { createServer } from 'node:net';
import {
  Autowired,
  Bean,
  Component,
  Configuration,
  EventListener,
  PostConstruct,
  Reference,
  Scope,
  Service,
  ServiceBeanExportedEvent,
  type BeanPostProcessor,
  type ServiceBean,
} from 'dubbean';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { connectMemoryRegistry, DubboUrl } from '../../packages/rpc/src';
import { freePort } from '../support/ports';
import type { Cart, Greeter, Shop } from './contracts';
import { BaseGreeter } from './greeters';
import { failureOf, memoryRegistry, start, urlsOf } from './support';

@Service()
class GreeterImpl extends BaseGreeter {}

@Component()
class Client {
  @Reference({ check: false, lazy: true }) greeter!: Greeter;
}

async function providersIn(address: string) {
  return (await connectMemoryRegistry(address.slice('memory://'.length)).list!()).providers;
}

async function occupy(port: number) {
  const server = createServer();
  await new Promise((resolve) => server.listen(port, '127.0.0.1', () => resolve(undefined)));
  onTestFinished(() => void server.close());
}

describe('@Service', () => {
  it('registers the implementation and a ServiceBean, and announces the export', async () => {
    @Service({ version: '1.0.0', group: 'blue' })
    class Blue extends BaseGreeter {
      exported: ServiceBean[] = [];
      @EventListener() onExport(event: ServiceBeanExportedEvent) {
        this.exported.push(event.serviceBean);
      }
    }
    const context = await start([Blue]);
    const serviceBean = context.getBean<ServiceBean>('ServiceBean:org.example.Greeter:1.0.0:blue');
    expect(context.getBean(Blue).exported).toEqual([serviceBean]);
    expect(serviceBean.urls[0].parameters).toMatchObject({
      interface: 'org.example.Greeter',
      methods: 'sayHello,slowHello',
      side: 'provider',
    });
  });

  it('exports groups side by side, one class several times, and a @Bean method', async () => {
    @Service({ group: 'a' })
    @Service({ group: 'a', version: '2' })
    class First extends BaseGreeter {
      greeting = 'First';
    }
    @Configuration()
    class Services {
      @Bean() @Service({ group: 'b' }) second(): Greeter {
        return Object.assign(new BaseGreeter(), { greeting: 'Second' });
      }
    }
    const registry = memoryRegistry();
    await start([First, Services], registry);
    const consumer = await start([Client], registry);
    const call = async (attributes) => (await consumer.getReference<Greeter>('Greeter', attributes)).sayHello('x');
    expect([await call({ group: 'a' }), await call({ group: 'a', version: '2' }), await call({ group: 'b' })]).toEqual([
      'First, x',
      'First, x',
      'Second, x',
    ]);
  });

  it('refuses two services with one key, naming both, also when a default makes them equal', async () => {
    @Service()
    class Twin extends BaseGreeter {}
    @Service({ version: '1' })
    class Versioned extends BaseGreeter {}
    expect((await failureOf(start([GreeterImpl, Twin]))).message).toMatch(
      /DUPLICATE_SERVICE: GreeterImpl .*:\d+.* and Twin/,
    );
    const byDefault = await failureOf(start([GreeterImpl, Versioned], { 'dubbo.provider.version': '1' }));
    expect(byDefault.message).toMatch(/DUPLICATE_SERVICE: GreeterImpl .* and Versioned/);
  });

  it('takes the tagged interface, or the one that interfaceName names', async () => {
    interface Helper {
      help(): void;
    }
    @Service()
    class Tagged extends BaseGreeter implements Helper {
      help() {}
    }
    @Service({ interfaceName: 'org.example.Shop' })
    class Named extends BaseGreeter implements Shop {
      async add(cart: Cart) {
        return cart;
      }
    }
    const names = (await start([Tagged, Named])).getBeanNames().filter((name) => name.startsWith('ServiceBean'));
    expect(names).toEqual(['ServiceBean:org.example.Greeter::', 'ServiceBean:org.example.Shop::']);
  });

  it('reports a class with no interface, with several, or with a type that cannot travel', async () => {
    /** @java org.example.Odd */
    interface Odd {
      take(value: symbol): Promise<void>;
    }
    @Service()
    class Bare {}
    @Service()
    class Both extends BaseGreeter implements Shop {
      async add(cart: Cart) {
        return cart;
      }
    }
    @Service()
    class OddImpl implements Odd {
      async take() {}
    }
    const { faults } = (await failureOf(start([Bare, Both, OddImpl]))) as any;
    expect(faults.map((fault) => [fault.code, fault.location.file])).toEqual(
      ['NO_SERVICE_INTERFACE', 'AMBIGUOUS_SERVICE_INTERFACE', 'INVALID_CONTRACT'].map((code) => [
        code,
        import.meta.filename,
      ]),
    );
  });

  it('refuses a serialization that there is no extension for', async () => {
    @Service({ serialization: 'kryo' })
    class Kryo extends BaseGreeter {}
    expect((await failureOf(start([Kryo]))).message).toContain('no Serialization named "kryo"');
  });

  it('is exported as a post-processor wrapped it', async () => {
    @Component()
    class Shouting implements BeanPostProcessor {
      postProcessAfterInitialization(bean: unknown) {
        if (bean instanceof BaseGreeter)
          return { sayHello: async (name: string) => (await bean.sayHello(name)).toUpperCase() };
      }
    }
    const registry = memoryRegistry();
    await start([GreeterImpl, Shouting], registry);
    expect(await (await start([Client], registry)).getBean(Client).greeter.sayHello('you')).toBe('HELLO, YOU');
  });

  it('gives each incoming call its own request-scoped beans', async () => {
    let count = 0;
    @Component()
    @Scope('request')
    class Visit {
      readonly id = ++count;
    }
    @Service()
    class Scoped extends BaseGreeter {
      @Autowired() visit!: Visit;
      async sayHello() {
        const before = this.visit.id;
        await this.slowHello(5);
        return `${before} ${this.visit.id}`;
      }
    }
    const registry = memoryRegistry();
    await start([Scoped, Visit], registry);
    const { greeter } = (await start([Client], registry)).getBean(Client);
    expect((await Promise.all([greeter.sayHello(''), greeter.sayHello('')])).toSorted()).toEqual(['1 1', '2 2']);
  });
});

describe('exporting', () => {
  it('registers only after every init hook, and unregisters on close', async () => {
    const registry = memoryRegistry();
    const address = registry['dubbo.registry.address'];
    @Component()
    class Slow {
      seen = -1;
      @PostConstruct() async init() {
        await new Promise((resolve) => setTimeout(resolve, 50));
        this.seen = (await providersIn(address)).length;
      }
    }
    const context = await start([GreeterImpl, Slow], registry);
    expect([context.getBean(Slow).seen, (await providersIn(address)).length]).toEqual([0, 1]);
    await context.close();
    expect(await providersIn(address)).toEqual([]);
  });

  it('fails on a port in use, and leaves nothing registered or listening', async () => {
    const [free, taken] = [await freePort(), await freePort()];
    await occupy(taken);
    const registry = memoryRegistry();
    const protocols = {
      a: { name: 'dubbo', host: '127.0.0.1', port: free },
      b: { name: 'dubbo', host: '127.0.0.1', port: taken },
    };
    const error = await failureOf(
      start([GreeterImpl], { ...registry, 'dubbo.protocols.a': protocols.a, 'dubbo.protocols.b': protocols.b }),
    );
    expect(error.message).toContain(`PORT_IN_USE: dubbo:// can't listen on 127.0.0.1:${taken}`);
    expect(await providersIn(registry['dubbo.registry.address'])).toEqual([]);
    await occupy(free);
  });

  it("takes the first free port from the protocol's default for -1", async () => {
    const ports = [];
    for (let count = 0; count < 2; count++) {
      ports.push(
        Number(
          urlsOf(await start([GreeterImpl], { 'dubbo.protocol.port': -1 }))[0]
            .split(':')
            .at(-1),
        ),
      );
    }
    expect(ports[0]).not.toBe(ports[1]);
    for (const port of ports) expect(port).toSatisfy((taken) => taken >= 20880 && taken < 20980);
  });

  it('serves on the bound port while it registers another address', async () => {
    vi.stubEnv('DUBBO_IP_TO_REGISTRY', '127.0.0.9');
    vi.stubEnv('DUBBO_PORT_TO_REGISTRY', '9');
    onTestFinished(() => void vi.unstubAllEnvs());
    const [port, registry] = [await freePort(), memoryRegistry()];
    await start([GreeterImpl], { ...registry, 'dubbo.protocol.port': port });
    expect((await providersIn(registry['dubbo.registry.address'])).map((url) => url.address)).toEqual(['127.0.0.9:9']);
    const greeter = await (
      await start([Client])
    ).getReference<Greeter>('Greeter', { url: `dubbo://127.0.0.1:${port}` });
    expect(await greeter.sayHello('mapped')).toBe('Hello, mapped');
  });

  it('chooses registries and protocols by id, for services and references', async () => {
    @Service({ group: 'all' })
    @Service({ group: 'one', registry: 'east', protocol: 'b' })
    class Chosen extends BaseGreeter {}
    const [east, west] = [memoryRegistry(), memoryRegistry()].map((registry) => registry['dubbo.registry.address']);
    const registries = { 'dubbo.registries.east.address': east, 'dubbo.registries.west.address': west };
    const [a, b] = [await freePort(), await freePort()];
    const protocol = (port) => ({ name: 'dubbo', host: '127.0.0.1', port });
    await start([Chosen], { ...registries, 'dubbo.protocols.a': protocol(a), 'dubbo.protocols.b': protocol(b) });
    const listed = async (address) => (await providersIn(address)).map((url) => `${url.group} ${url.port}`).toSorted();
    expect(await listed(east)).toEqual([`all ${a}`, `all ${b}`, `one ${b}`].toSorted());
    expect(await listed(west)).toEqual([`all ${a}`, `all ${b}`].toSorted());

    const consumer = await start([Client], registries);
    expect(await (await consumer.getReference<Greeter>('Greeter', { group: 'one' })).sayHello('x')).toBe('Hello, x');
    await expect(consumer.getReference('Greeter', { group: 'one', registry: 'west' })).rejects.toMatchObject({
      code: 'NO_PROVIDER',
    });
  });

  it.each([
    [{ scope: 'local' }, { served: 0, registered: 0, inProcess: true }],
    [{ scope: 'remote' }, { served: 1, registered: 1, inProcess: false }],
    [{ scope: 'none' }, { served: 0, registered: 0, inProcess: false }],
    [{ export: false }, { served: 0, registered: 0, inProcess: false }],
    [{ register: false }, { served: 1, registered: 0, inProcess: true }],
  ])('follows %j', async (attributes, expected) => {
    const registry = memoryRegistry();
    const context = await start([GreeterImpl], { ...registry, 'dubbo.provider': attributes });
    expect({
      served: urlsOf(context).length,
      registered: (await providersIn(registry['dubbo.registry.address'])).length,
      inProcess: await context.getReference('Greeter', { scope: 'local' }).then(Boolean, () => false),
    }).toEqual(expected);
  });

  it('registers a protocol only where it is accepted, and not with register=false', async () => {
    const [any, onlyTriple] = [memoryRegistry(), memoryRegistry()].map(
      (registry) => registry['dubbo.registry.address'],
    );
    const on = (name: string, register: boolean) => ({ name, register, host: '127.0.0.1', port: 0 });
    await start([GreeterImpl], {
      'dubbo.registries': { any: { address: any }, onlyTriple: { address: onlyTriple, accepts: 'tri' } },
      'dubbo.protocols.a': on('dubbo', true),
      'dubbo.protocols.b': on('tri', true),
      'dubbo.protocols.c': on('dubbo', false),
    });
    const protocolsIn = async (address: string) => (await providersIn(address)).map((url) => url.protocol).toSorted();
    expect([await protocolsIn(any), await protocolsIn(onlyTriple)]).toEqual([['dubbo', 'tri'], ['tri']]);
  });

  it('follows an override:// URL for its address, and registers again without it once it is removed', async () => {
    const registry = memoryRegistry();
    const address = registry['dubbo.registry.address'];
    const [url] = urlsOf(await start([GreeterImpl], registry));
    const greeter = await (await start([Client])).getReference<Greeter>('Greeter', { url, retries: 0 });
    const published = async () => (await providersIn(address)).map((provider) => provider.get('tps'));
    const admin = connectMemoryRegistry(address.slice('memory://'.length));
    const rule = DubboUrl.parse(`${url.replace('dubbo', 'override')}/org.example.Greeter?category=configurators&tps=1`);

    await admin.register(rule);
    await expect.poll(published, { timeout: 20_000 }).toEqual(['1']);
    await greeter.sayHello('first');
    await expect(greeter.sayHello('second')).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
    await admin.unregister(rule);
    await expect.poll(published, { timeout: 20_000 }).toEqual([undefined]);
    expect(await greeter.sayHello('third')).toBe('Hello, third');
  });

  it('follows delay in the background, and not at all after a close', async () => {
    @Service({ group: 'soon', delay: 100 })
    @Service({ group: 'never', delay: 600_000 })
    class Delayed extends BaseGreeter {}
    const registry = memoryRegistry();
    const groups = async () => (await providersIn(registry['dubbo.registry.address'])).map((url) => url.group);
    const context = await start([Delayed], registry);
    await expect.poll(groups, { timeout: 20_000 }).toEqual(['soon']);
    await context.close();
    expect(await groups()).toEqual([]);
  });
});
