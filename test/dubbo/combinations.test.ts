import { setImmediate } from 'node:timers/promises';
import { Activate, Autowired, Bean, Component, Configuration, EnableDubboConfig, Extension } from 'dubbean';
import { PostConstruct, PreDestroy, Profile, Reference, RpcContext, RpcError, Scope, Service } from 'dubbean';
import type { ApplicationContext, GenericService } from 'dubbean';
import type { ExporterListener, Filter, Invocation, Invoker } from 'dubbean/rpc';
import { bootstrapTest, mock } from 'dubbean/testing';
import { describe, expect, it, vi } from 'vitest';
import { freePort } from '../support/ports';
import type { Greeter } from './contracts';
import { BaseGreeter } from './greeters';
import { failureOf, memoryRegistry, start } from './support';

@EnableDubboConfig()
class TestApp {}

@Service()
class GreeterImpl extends BaseGreeter {}

@Component()
class Near {
  @Reference() greeter!: Greeter;
}

@Component()
class Far {
  @Reference({ scope: 'remote', registry: '${from:}' }) greeter!: Greeter;
}

/** @java org.example.Ticker */
interface Ticker {
  ticks(): AsyncIterable<string>;
}

describe('scopes', () => {
  const ended: string[] = [];

  @Component()
  @Scope('request')
  class Visitor {
    name = 'nobody';
    @PreDestroy() leave() {
      ended.push(this.name);
    }
  }

  @Extension({ name: 'login' })
  @Activate({ group: 'provider' })
  class Login implements Filter {
    @Autowired() visitor!: Visitor;
    invoke(next: Invoker, invocation: Invocation) {
      this.visitor.name = String(invocation.attachments['user']);
      return next.invoke(invocation);
    }
  }

  @Service()
  class Personal extends BaseGreeter {
    @Autowired() visitor!: Visitor;
    override async sayHello() {
      await setImmediate();
      return this.visitor.name;
    }
  }

  @Service({ scope: 'local' })
  class PersonalTicker implements Ticker {
    @Autowired() visitor!: Visitor;
    async *ticks() {
      for (const tick of ['tick', 'tock']) yield `${tick} ${this.visitor.name}`;
    }
  }

  const as = <T>(user: string, call: () => T) => RpcContext.run({ attachments: { user } }, call);

  it("give a provider's filters the request beans of their call", async () => {
    const { greeter } = (await start([Visitor, Login, Personal, Far])).getBean(Far);
    const users = ['first', 'second'];
    expect(await Promise.all(users.map((user) => as(user, () => greeter.sayHello(''))))).toEqual(users);
    expect(ended).toEqual(expect.arrayContaining(users));
  });

  it('keep those beans until the end of a stream', async () => {
    const ticker = await (await start([Visitor, Login, PersonalTicker])).getReference<Ticker>('Ticker');
    const seen: unknown[] = [];
    for await (const tick of as('reader', () => ticker.ticks())) seen.push(tick, ended.includes('reader'));
    expect(seen).toEqual(['tick reader', false, 'tock reader', false]);
    await expect.poll(() => ended, { timeout: 20_000 }).toContain('reader');
  });

  it('let a prototype service have an async init', async () => {
    @Service()
    @Scope('prototype')
    class Fresh extends BaseGreeter {
      @PostConstruct() async prepare() {
        this.greeting = await setImmediate('Ready');
      }
    }
    expect(await (await start([Fresh, Near])).getBean(Near).greeter.sayHello('x')).toBe('Ready, x');
  });
});

describe('a reference', () => {
  it('reaches the port of an own service that is in no registry', async () => {
    const context = await start([GreeterImpl, Far], { ...memoryRegistry(), 'dubbo.provider.register': false });
    expect(await context.getBean(Far).greeter.sayHello('x')).toBe('Hello, x');
  });

  it('is checked when its own application exports that interface only to another registry', async () => {
    const properties = {
      'dubbo.registries.inner.address': memoryRegistry()['dubbo.registry.address'],
      'dubbo.registries.outer.address': memoryRegistry()['dubbo.registry.address'],
      'dubbo.provider.registry': 'outer',
      from: 'inner',
    };
    expect(await failureOf(start([GreeterImpl, Far], properties))).toMatchObject({ code: 'NO_PROVIDER' });
  });

  it('has its extension names checked at start-up, also if it connects later', async () => {
    @Component()
    class Misspelt {
      @Reference({ scope: 'remote', loadbalance: 'roundrobbin' }) greeter!: Greeter;
    }
    const failure = await failureOf(start([GreeterImpl, Misspelt], { 'dubbo.provider.delay': 3_600_000 }));
    expect(failure.message).toContain('roundrobin');
  });

  it('does not connect for its check when it is lazy', async () => {
    const url = `dubbo://127.0.0.1:${await freePort()}`;
    const context = await start([GreeterImpl], { 'dubbo.provider.version': 'other' });
    const greeter = await context.getReference<Greeter>('Greeter', { url, lazy: true });
    await expect(greeter.sayHello('x')).rejects.toMatchObject({ code: 'NETWORK' });
  });

  it('is left out with the @Bean that it is', async () => {
    @Configuration()
    class OnlyInProduction {
      @Bean() @Reference() @Profile('prod') greeter!: Greeter;
    }
    expect((await start([OnlyInProduction])).getBean(OnlyInProduction).greeter).toBeUndefined();
    const failure = await failureOf(start([OnlyInProduction], {}, { profiles: ['prod'] }));
    expect(failure.code).toBe('NO_PROVIDER');
  });

  it('does not try an argument that cannot be sent again', async () => {
    const { greeter } = (await start([GreeterImpl, Near, Far])).getBean(Far);
    const failure = await failureOf(greeter.sayHello(5 as never));
    expect(failure.code).toBe('BAD_REQUEST');
    expect(failure.message).not.toContain('attempts');
  });
});

describe('getReference', () => {
  it('does not stop start-up with a failure that its caller has handled', async () => {
    @Component()
    class Optional {
      outcome: unknown;
      constructor(readonly context: ApplicationContext) {}
      @PostConstruct() async look() {
        this.outcome = await this.context.getReference('Greeter', { group: 'absent' }).catch(({ code }) => code);
      }
    }
    expect((await start([GreeterImpl, Optional])).getBean(Optional).outcome).toBe('NO_PROVIDER');
  });

  it('is refused in an initializer, and for a class', async () => {
    const early = async (context: ApplicationContext) => {
      await context.getReference('a.B', { generic: true });
    };
    expect((await failureOf(start([GreeterImpl], {}, { initializers: [early] }))).code).toBe('BEAN_NOT_READY');
    expect((await failureOf((await start([GreeterImpl])).getReference(Near as never))).code).toBe('BAD_REFERENCE');
  });

  it('takes a mock, and then leaves the local service unbuilt', async () => {
    @Component()
    class Chooser {
      constructor(readonly context: ApplicationContext) {}
    }
    const mocks = [mock<Greeter>('Greeter', { sayHello: async () => 'Hi' }, { group: 'chosen' })];
    await using context = await bootstrapTest(TestApp, { beans: [GreeterImpl, Chooser], only: [Chooser], mocks });
    const greeter = await context.getReference<Greeter>('Greeter', { group: 'chosen' });
    expect(await greeter.sayHello('x')).toBe('Hi');
    expect(context.trace.beans('init')).toEqual(['chooser']);
  });

  it('builds what `only` has left out', async () => {
    const passed = vi.fn();
    @Extension({ name: 'slow-starter' })
    @Activate({ group: 'consumer' })
    class SlowStarter implements Filter {
      @PostConstruct() async prepare() {
        await setImmediate();
      }
      invoke(next: Invoker, invocation: Invocation) {
        passed();
        return next.invoke(invocation);
      }
    }
    await using context = await bootstrapTest(TestApp, { beans: [GreeterImpl, SlowStarter], only: [GreeterImpl] });
    expect(await (await context.getReference<Greeter>('Greeter')).sayHello('x')).toBe('Hello, x');
    expect(passed).toHaveBeenCalledOnce();
  });
});

describe('a generic reference in a test', () => {
  @Component()
  class Gateway {
    @Reference({ generic: true, interfaceName: 'org.example.Greeter' }) service!: GenericService;
    @Reference() typed!: Greeter;
  }

  it.each(['Greeter', 'org.example.Greeter'])('is answered by the methods of the mock of %s', async (name) => {
    const sayHello = async (who: string) => (who === 'late' ? Promise.reject(new RpcError('TIMEOUT', 'slow')) : who);
    await using context = await bootstrapTest(TestApp, {
      beans: [Gateway],
      mocks: [mock<Greeter>(name, { sayHello })],
    });
    const { service } = context.getBean(Gateway);
    expect(await service.$invoke('sayHello', ['java.lang.String'], ['x'])).toBe('x');
    await expect(service.$invoke('sayHello', null, ['late'])).rejects.toMatchObject({ code: 'TIMEOUT' });
    await expect(service.$invoke('slowHello', null, [1])).rejects.toMatchObject({ code: 'NOT_MOCKED' });
  });

  it("is answered by the mock's own $invoke, if it has one", async () => {
    const mocks = [mock<GenericService>('org.example.Greeter', { $invoke: async (method) => method })];
    await using context = await bootstrapTest(TestApp, { beans: [Gateway], mocks });
    expect(await context.getBean(Gateway).service.$invoke('anything', null, [])).toBe('anything');
  });
});

it('checks the filters of a delayed service at start-up', async () => {
  const properties = { 'dubbo.provider.delay': 3_600_000, 'dubbo.service.org.example.Greeter.filter': 'nope' };
  expect((await failureOf(start([GreeterImpl], properties))).code).toBe('NO_SUCH_EXTENSION');
});

it('logs the failure of an async ExporterListener', async () => {
  @Extension({ name: 'failing' })
  @Activate()
  class Failing implements ExporterListener {
    exported = vi.fn().mockRejectedValue(new Error('no'));
  }
  const { logs } = await start([GreeterImpl, Failing]);
  await expect.poll(() => logs).toEqual(['An ExporterListener of org.example.Greeter failed.']);
});

it('refuses an @Activate whose side is misspelt', async () => {
  @Extension({ name: 'never' })
  @Activate({ group: 'consumers' as never })
  class Never implements Filter {
    invoke(next: Invoker, invocation: Invocation) {
      return next.invoke(invocation);
    }
  }
  expect((await failureOf(start([Never]))).message).toMatch(/BAD_EXTENSION.*consumers/);
});
