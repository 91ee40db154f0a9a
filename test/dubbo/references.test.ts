import {
  Autowired,
  Bean,
  Component,
  Configuration,
  EnableDubboReferenceScan,
  PostConstruct,
  PreDestroy,
  Reference,
  RpcContext,
  Scope,
  Service,
  type GenericService,
} from 'dubbean';
import { RegistryConfig } from 'dubbean/rpc';
import { describe, expect, it } from 'vitest';
import { freePort } from '../support/ports';
import type { Cart, Greeter, Shop } from './contracts';
import { BaseGreeter } from './greeters';
import { failureOf, memoryRegistry, start, urlsOf } from './support';

@Service()
class GreeterImpl extends BaseGreeter {}

@Component()
class Caller {
  @Reference() greeter!: Greeter;
  early = '';
  late = '';

  @PostConstruct() async init() {
    this.early = await this.greeter.sayHello('early');
  }

  @PreDestroy() async destroy() {
    this.late = await this.greeter.sayHello('late');
  }
}

describe('a reference to a service of its own context', () => {
  it.each([
    ['after', [GreeterImpl, Caller]],
    ['before', [Caller, GreeterImpl]],
  ])('works from @PostConstruct to @PreDestroy when it is declared %s the service', async (_, beans) => {
    const context = await start(beans, memoryRegistry());
    const caller = context.getBean(Caller);
    expect(caller.early).toBe('Hello, early');
    expect(context.getBean(GreeterImpl).calls[0].remoteAddress).toBe('127.0.0.1:0');
    await context.close();
    expect(caller.late).toBe('Hello, late');
    await expect(caller.greeter.sayHello('closed')).rejects.toMatchObject({ code: 'CLOSED' });
  });

  it('copies values, passes the token and attachments, and wraps errors as the network would', async () => {
    @Service({ token: true })
    class ShopImpl implements Shop {
      async add(cart: Cart, item: string) {
        if (item === '') throw new RangeError('no item');
        cart.items.push(item, String(RpcContext.current()!.attachments.gift));
        return cart;
      }
    }
    const shop = await (await start([ShopImpl])).getReference<Shop>('Shop');
    const cart = { items: ['tea'] };
    expect(await RpcContext.run({ attachments: { gift: 'mint' } }, () => shop.add(cart, 'milk'))).toEqual({
      items: ['tea', 'milk', 'mint'],
    });
    expect(cart).toEqual({ items: ['tea'] });
    await expect(shop.add(cart, '')).rejects.toMatchObject({
      name: 'RemoteError',
      message: expect.stringContaining('no item'),
    });
    await expect(shop.add({ items: [1 as never] }, 'x')).rejects.toMatchObject({
      code: 'BAD_REQUEST',
      message: expect.stringContaining('cart.items[0]'),
    });
  });

  it('times out, retries and is cancelled as the network would', async () => {
    const context = await start([GreeterImpl]);
    const greeter = await context.getReference<Greeter>('Greeter', { timeout: 20, retries: 1 });
    await expect(greeter.slowHello(2000)).rejects.toMatchObject({ code: 'TIMEOUT' });
    expect(context.getBean(GreeterImpl).calls).toHaveLength(2);
    const cancelled = RpcContext.run({ timeout: 30_000, signal: AbortSignal.timeout(20) }, () =>
      greeter.slowHello(2000),
    );
    await expect(cancelled).rejects.toMatchObject({ code: 'CANCELLED' });
  });

  it.each([
    ['a registry', memoryRegistry()],
    ['no registry', {}],
  ])("goes over the network with scope 'remote' and %s, as soon as the start is over", async (_, properties) => {
    @Component()
    class Remote {
      @Reference({ scope: 'remote', retries: 0 }) greeter!: Greeter;
    }
    const context = await start([Remote, GreeterImpl], properties);
    expect(await context.getBean(Remote).greeter.sayHello('far')).toBe('Hello, far');
    expect(context.getBean(GreeterImpl).calls[0].remoteAddress).toMatch(/^127\.0\.0\.1:[1-9]/);
  });

  it('passes its check with a url of its own port', async () => {
    @Component()
    class Direct {
      @Reference({ url: 'dubbo://127.0.0.1:${dubbo.protocol.port}', retries: 0 }) greeter!: Greeter;
    }
    const context = await start([Direct, GreeterImpl], { 'dubbo.protocol.port': await freePort() });
    expect(await context.getBean(Direct).greeter.sayHello('me')).toBe('Hello, me');
  });

  it('works between two services that refer to each other, and shows the cycle to a call during start-up', async () => {
    const early: unknown[] = [];
    @Service()
    class Front extends BaseGreeter {
      @Reference() shop!: Shop;
      @PostConstruct() async init() {
        early.push(await this.shop.add({ items: [] }, 'a').catch((error) => error));
      }
    }
    @Service()
    class Back implements Shop {
      @Reference() greeter!: Greeter;
      @PostConstruct() async init() {
        early.push(await this.greeter.sayHello('b').catch((error) => error));
      }
      async add(cart: Cart, item: string) {
        return { items: [...cart.items, item] };
      }
    }
    const context = await start([Front, Back]);
    expect(await context.getBean(Front).shop.add({ items: [] }, 'c')).toEqual({ items: ['c'] });
    expect(await context.getBean(Back).greeter.sayHello('d')).toBe('Hello, d');
    expect(early[0]).toMatchObject({ code: 'STARTUP_CYCLE', path: expect.arrayContaining(['front', 'back']) });
    expect(early[1]).not.toBeInstanceOf(Error);
  });
});

describe('check', () => {
  it('lists the versions and groups that exist, with the place of the reference', async () => {
    @Service({ version: '1.0.0', group: 'blue' })
    class Blue extends BaseGreeter {}
    const registry = memoryRegistry();
    await start([Blue], registry);
    const error = await failureOf(start([Caller], registry));
    expect(error).toMatchObject({ code: 'NO_PROVIDER', location: { file: import.meta.filename } });
    expect(error.message).toMatch(/1\.0\.0.*blue|blue.*1\.0\.0/);
  });

  it('says so when there is no registry and no url, or the address is dead', async () => {
    expect((await failureOf(start([Caller]))).message).toMatch(/NO_PROVIDER.*no url.*no registry/s);
    const url = `dubbo://127.0.0.1:${await freePort()}`;
    const error = await failureOf(start([Caller], { 'dubbo.reference.org.example.Greeter.url': url }));
    expect(error.message).toMatch(/NO_PROVIDER.*ECONNREFUSED/s);
  });

  it('passes when one of several direct addresses answers, and calls go there', async () => {
    const urls = [`dubbo://127.0.0.1:${await freePort()}`, ...urlsOf(await start([GreeterImpl]))];
    const context = await start([Caller], { 'dubbo.reference.org.example.Greeter.url': urls.join(';') });
    expect(context.getBean(Caller).early).toBe('Hello, early');
    await context.close();
  });

  it('can be tried again by getReference after it failed', async () => {
    const registry = memoryRegistry();
    const context = await start([GreeterImpl], registry);
    await expect(context.getReference('Greeter', { version: '2' })).rejects.toMatchObject({ code: 'NO_PROVIDER' });
    @Service({ version: '2' })
    class Second extends BaseGreeter {}
    await start([Second], registry);
    expect(await (await context.getReference<Greeter>('Greeter', { version: '2' })).sayHello('x')).toBe('Hello, x');
  });
});

describe('ways to declare a reference', () => {
  it('injects setters and constructor parameters, and generic references', async () => {
    @Component()
    class Holder {
      fromSetter!: Greeter;
      @Reference({ generic: true, interfaceName: 'org.example.Greeter' }) generic!: GenericService;
      constructor(@Reference() readonly fromConstructor: Greeter) {}
      @Reference() setGreeter(greeter: Greeter) {
        this.fromSetter = greeter;
      }
    }
    const holder = (await start([Holder, GreeterImpl])).getBean(Holder);
    expect(holder.fromSetter).toBe(holder.fromConstructor);
    expect(await holder.fromSetter.sayHello('set')).toBe('Hello, set');
    expect(await holder.generic.$invoke('sayHello', ['java.lang.String'], ['any'])).toBe('Hello, any');
  });

  @Component()
  class Wired {
    constructor(readonly greeter: Greeter) {}
  }

  it('keeps a plain reference away from @Autowired, and offers one that is a @Bean', async () => {
    @Configuration()
    class BeanReferences {
      @Bean() @Reference() greeter!: Greeter;
    }
    const registry = memoryRegistry();
    await start([GreeterImpl], registry);
    expect((await failureOf(start([Caller, Wired], registry))).code).toBe('NO_SUCH_BEAN');
    const context = await start([BeanReferences, Wired], registry);
    expect(await context.getBean(Wired).greeter.sayHello('bean')).toBe('Hello, bean');
  });

  it('offers the contracts of a reference scan, and connects only those that are used', async () => {
    @EnableDubboReferenceScan({ basePackages: ['./contracts.ts'], url: '${greeter.url}' })
    class References {}
    @Component()
    class Unused {
      @Autowired() shop!: Shop;
    }
    const dead = `dubbo://127.0.0.1:${await freePort()}`;
    await start([References], { 'greeter.url': dead });
    expect((await failureOf(start([References, Unused], { 'greeter.url': dead }))).code).toBe('NO_PROVIDER');
    const context = await start([References, Wired], { 'greeter.url': urlsOf(await start([GreeterImpl]))[0] });
    expect(await context.getBean(Wired).greeter.sayHello('scan')).toBe('Hello, scan');
  });

  it('works in a configuration that also declares the registry', async () => {
    const registry = memoryRegistry();
    await start([GreeterImpl], registry);
    @Configuration()
    class Both {
      @Reference() greeter!: Greeter;
      @Bean() registry(): RegistryConfig {
        return new RegistryConfig({ address: registry['dubbo.registry.address'] });
      }
    }
    expect(await (await start([Both])).getBean(Both).greeter.sayHello('both')).toBe('Hello, both');
  });

  it('works in a bean that is built later and synchronously', async () => {
    @Component()
    @Scope('prototype')
    class Later {
      @Reference() greeter!: Greeter;
    }
    expect(await (await start([Later, GreeterImpl])).getBean(Later).greeter.sayHello('p')).toBe('Hello, p');
  });
});

describe('bad references', () => {
  it('are all reported at once, each with its line', async () => {
    interface Broken {
      now(): string;
    }
    @Component()
    class Mistaken {
      @Reference({ version: '${missing.key}' }) placeholder!: Greeter;
      @Reference({ timeout: 'soon' as never }) value!: Greeter;
      @Reference() contract!: Broken;
      @Reference() scalar!: string;
      @Reference({ generic: true }) nameless!: GenericService;
      @Reference({ interfaceName: 'org.example.Other' }) renamed!: Greeter;
    }
    @Component()
    class AlsoMistaken {
      @Reference() contract!: Broken;
    }
    const { faults } = (await failureOf(start([Mistaken, AlsoMistaken]))) as any;
    expect(faults.map((fault) => fault.code)).toEqual([
      'UNRESOLVED_PLACEHOLDER',
      'BAD_CONFIG_VALUE',
      'INVALID_CONTRACT',
      'BAD_REFERENCE',
      'BAD_REFERENCE',
      'BAD_INTERFACE_NAME',
    ]);
    expect(new Set(faults.map((fault) => fault.location.line)).size).toBe(6);
  });

  it('include one that a post-processor needs', async () => {
    @Component()
    class Processor {
      @Reference() greeter!: Greeter;
      postProcessAfterInitialization() {}
    }
    expect((await failureOf(start([Processor, GreeterImpl]))).message).toMatch(/post-processor.*reference/is);
  });

  it('suggest the nearest interface to getReference', async () => {
    await expect((await start([GreeterImpl])).getReference('Greter')).rejects.toThrow(/NO_SUCH_CONTRACT.*"Greeter"/s);
  });
});
