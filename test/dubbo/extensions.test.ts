import {
  Activate,
  Adaptive,
  Autowired,
  Component,
  Extension,
  PostConstruct,
  PreDestroy,
  Qualifier,
  Reference,
  Service,
  Value,
  Wrapper,
} from 'dubbean';
import {
  DubboUrl,
  type ExporterListener,
  type ExtensionLoader,
  type Filter,
  type Invocation,
  type Invoker,
  type InvokerListener,
  type LoadBalance,
} from 'dubbean/rpc';
import { describe, expect, it } from 'vitest';
import type { Cart, Greeter, Shop } from './contracts';
import { BaseGreeter } from './greeters';
import { failureOf, memoryRegistry, start } from './support';

@Service()
class GreeterImpl extends BaseGreeter {}

/** Adds its mark to the first argument, so the answer shows which filters ran, in order. */
class Marking implements Filter {
  mark = '';
  invoke(next: Invoker, invocation: Invocation) {
    invocation.args[0] = `${String(invocation.args[0])}${this.mark}`;
    return next.invoke(invocation);
  }
}

describe('an extension', () => {
  it('is injected and initialised before the first call, on both sides, and destroyed on close', async () => {
    const steps: string[] = [];
    @Component()
    class Marks {
      of = (side: string) => `[${side}]`;
    }
    class Injected extends Marking {
      @Autowired() marks!: Marks;
      side = '';
      @PostConstruct() async init() {
        await Promise.resolve();
        this.mark = this.marks.of(this.side);
      }
      @PreDestroy() destroy() {
        steps.push(this.side);
      }
    }
    @Extension({ name: 'out' })
    @Activate({ group: 'consumer' })
    class Outgoing extends Injected {
      @Value('${out}') side = '';
    }
    @Extension({ name: 'in' })
    @Activate({ group: 'provider' })
    class Incoming extends Injected {
      side = 'in';
    }
    @Component()
    class Early {
      @Reference() greeter!: Greeter;
      @PostConstruct() async init() {
        steps.push(await this.greeter.sayHello(''));
      }
      @PreDestroy() destroy() {
        steps.push('caller');
      }
    }
    await (await start([Early, GreeterImpl, Outgoing, Incoming, Marks], { out: 'out' })).close();
    expect(steps.slice(0, 2)).toEqual(['Hello, [out][in]', 'caller']);
    expect(steps.slice(2).toSorted()).toEqual(['in', 'out']);
  });

  it('fails start-up when one of its dependencies is missing', async () => {
    @Extension({ name: 'needy' })
    class Needy extends Marking {
      @Autowired() shop!: Shop;
    }
    expect(await failureOf(start([Needy]))).toMatchObject({ code: 'NO_SUCH_BEAN' });
  });

  it('is skipped by its own references, and not by equal ones elsewhere', async () => {
    @Extension({ name: 'asking' })
    @Activate({ group: 'consumer' })
    class Asking implements Filter {
      @Reference() greeter!: Greeter;
      async invoke(next: Invoker, invocation: Invocation) {
        return next.invoke({ ...invocation, args: [await this.greeter.sayHello('filter')] });
      }
    }
    const greeter = await (await start([Asking, GreeterImpl])).getReference<Greeter>('Greeter');
    expect(await greeter.sayHello('caller')).toBe('Hello, Hello, filter');
  });

  it('shows the cycle to a call during start-up from a bean that it depends on', async () => {
    @Component()
    class Audit {
      @Reference() greeter!: Greeter;
      early: unknown;
      @PostConstruct() async init() {
        this.early = await this.greeter.sayHello('').catch((error) => error);
      }
    }
    @Extension({ name: 'audited' })
    @Activate({ group: 'consumer' })
    class Audited extends Marking {
      mark = '!';
      constructor(readonly audit: Audit) {
        super();
      }
    }
    const audit = (await start([Audit, Audited, GreeterImpl])).getBean(Audit);
    expect(audit.early).toMatchObject({ code: 'STARTUP_CYCLE', path: expect.arrayContaining(['audited', 'audit']) });
    expect(await audit.greeter.sayHello('')).toBe('Hello, !');
  });

  it('is refused without a point, without a name, or with a name that is taken', async () => {
    @Extension({ name: 'pointless' })
    class Pointless {}
    @Activate()
    class Nameless extends Marking {}
    @Extension({ name: 'token' })
    class Taken extends Marking {}
    const { faults } = (await failureOf(start([Pointless, Nameless, Taken]))) as any;
    expect(faults.map((fault) => fault.code)).toEqual(['BAD_EXTENSION', 'BAD_EXTENSION', 'DUPLICATE_EXTENSION']);
  });

  it.each([
    ['dubbo.consumer.loadbalance', 'rondom', /NO_SUCH_EXTENSION.*roundrobin.*did you mean "random"/s],
    ['dubbo.consumer.filter', 'nothing', /NO_SUCH_EXTENSION.*"nothing".*validation/s],
    ['dubbo.provider.filter', 'nothing', /NO_SUCH_EXTENSION.*"nothing".*validation/s],
  ])('that %s names but nobody declares stops start-up, with the known ones', async (key, name, message) => {
    @Component()
    class Caller {
      @Reference({ check: false, init: false, version: 'remote' }) greeter!: Greeter;
    }
    expect(
      (await failureOf(start([Caller, GreeterImpl], { [key]: name, 'dubbo.provider.scope': 'local' }))).message,
    ).toMatch(message);
  });

  it('hears of exports and of providers, as a listener', async () => {
    const heard: string[] = [];
    @Extension({ name: 'ears' })
    @Activate()
    class Ears implements ExporterListener, InvokerListener {
      exported = ({ url }: Invoker) => void heard.push(`exported ${url.serviceKey}`);
      unexported = () => void heard.push('unexported');
      referred = () => void heard.push('referred');
      destroyed = () => void heard.push('destroyed');
    }
    const context = await start([Ears, GreeterImpl], memoryRegistry());
    await context.getReference('Greeter', { scope: 'remote' }).then((greeter: any) => greeter.sayHello(''));
    await context.close();
    expect(heard.slice(0, 2)).toEqual(['exported org.example.Greeter', 'referred']);
    expect(heard.slice(2).toSorted()).toEqual(['destroyed', 'unexported']);
  });
});

describe('@Activate', () => {
  @Extension({ name: 'a' })
  @Activate({ group: 'consumer', order: 2 })
  class A extends Marking {
    mark = 'a';
  }
  @Extension({ name: 'b' })
  @Activate({ group: 'consumer', order: 1 })
  class B extends Marking {
    mark = 'b';
  }
  @Extension({ name: 'c' })
  @Activate({ group: 'consumer', value: 'colour:red', order: 5, before: 'b' })
  class C extends Marking {
    mark = 'c';
  }
  @Extension({ name: 'd' })
  @Activate({ group: 'consumer', value: 'depth', order: -5, after: 'a' })
  class D extends Marking {
    mark = 'd';
  }
  @Extension({ name: 'n' })
  class Named extends Marking {
    mark = 'n';
  }

  it.each([
    [{}, 'ba'],
    [{ parameters: { colour: 'red' } }, 'cba'],
    [{ parameters: { colour: 'blue', depth: 'false' } }, 'ba'],
    [{ parameters: { depth: '3' } }, 'bad'],
    [{ methods: [{ name: 'slowHello', parameters: { colour: 'red' } }] }, 'cba'],
    [{ filter: '-b' }, 'a'],
    [{ filter: 'n' }, 'nba'],
    [{ filter: 'default,n' }, 'ban'],
    [{ filter: 'a,default,c' }, 'abc'],
    [{ filter: '-default,n,a' }, 'na'],
  ])('with %j runs %s', async (attributes, marks) => {
    const greeter = await (await start([A, B, C, D, Named, GreeterImpl])).getReference<Greeter>('Greeter', attributes);
    expect(await greeter.sayHello('')).toBe(`Hello, ${marks}`);
  });
});

/** @spi plain */
interface Format {
  /** @adaptive format style */
  format(url: DubboUrl, text: string): string;
  /** @adaptive */
  later(holder: { url: DubboUrl }): Promise<string>;
  describe(): string;
}

@Extension({ name: 'plain' })
class Plain implements Format {
  format = (_: DubboUrl, text: string) => text;
  later = async () => this.describe();
  describe = () => 'plain';
}

@Extension({ name: 'loud' })
class Loud extends Plain {
  format = (_: DubboUrl, text: string) => text.toUpperCase();
  describe = () => 'loud';
}

const urlWith = (query: string) => DubboUrl.parse(`dubbo://127.0.0.1/x?${query}`);

describe("users' own extension points", () => {
  @Component()
  class Printer {
    @Autowired() format!: Format;
    @Autowired() all!: Format[];
    @Autowired() @Qualifier('loud') loud!: Format;
    @Autowired() loader!: ExtensionLoader<Format>;
  }

  it('are injected as an object that picks the extension for each call', async () => {
    const { format, all, loud } = (await start([Printer, Plain, Loud])).getBean(Printer);
    expect(
      ['format=loud', 'style=loud', 'format=plain&style=loud', ''].map((query) => format.format(urlWith(query), 'hi')),
    ).toEqual(['HI', 'HI', 'hi', 'hi']);
    expect([
      await format.later({ url: urlWith('format=loud') }),
      format.describe(),
      loud.describe(),
      all.length,
    ]).toEqual(['loud', 'plain', 'loud', 2]);
    expect(() => format.format(urlWith('format=quiet'), '')).toThrow(/Known: loud, plain/);
    expect(() => format.format(undefined as never, '')).toThrow(/NO_ADAPTIVE_URL/);
  });

  it("are injected as the user's @Adaptive class, if there is one", async () => {
    @Adaptive()
    class Own extends Plain {}
    const context = await start([Printer, Plain, Loud, Own]);
    expect(context.getBean(Printer).format).toBe(context.getBean(Own));
  });

  it('have a loader of their own in each context', async () => {
    const [context, other] = [await start([Printer, Plain, Loud]), await start([Plain])];
    const { loader, format } = context.getBean(Printer);
    expect(context.getExtensionLoader('Format')).toBe(loader);
    expect([await loader.getExtension('loud'), await loader.getDefaultExtension()]).toEqual([
      context.getBean('loud'),
      context.getBean('plain'),
    ]);
    loader.addExtension('added', Object.assign(new Plain(), { format: () => 'added' }));
    expect([loader.getSupportedExtensions(), format.format(urlWith('format=added'), '')]).toEqual([
      ['added', 'loud', 'plain'],
      'added',
    ]);
    expect(other.getExtensionLoader('Format').hasExtension('added')).toBe(false);
  });

  it('are wrapped in order, by one bean for each extension', async () => {
    const destroyed: string[] = [];
    @Wrapper({ order: 2 })
    class Inner extends Plain {
      @Value('${open}') open!: string;
      constructor(readonly wrapped: Format) {
        super();
      }
      describe = () => `${this.open}${this.wrapped.describe()})`;
      @PreDestroy() destroy() {
        destroyed.push(this.describe());
      }
    }
    @Wrapper({ order: 1, mismatches: ['plain'] })
    class Outer extends Plain {
      @Autowired() wrapped!: Format;
      describe = () => `[${this.wrapped.describe()}]`;
    }
    const context = await start([Printer, Outer, Inner, Plain, Loud], { open: '(' });
    const { format, loud } = context.getBean(Printer);
    expect([format.describe(), loud.describe()]).toEqual(['(plain)', '[(loud)]']);
    await context.close();
    expect(destroyed.toSorted()).toEqual(['(loud)', '(plain)']);
  });
});

describe("dubbean's extension points", () => {
  it('can be wrapped', async () => {
    @Wrapper({ matches: ['echo'] })
    class Echoing implements Filter {
      constructor(readonly wrapped: Filter) {}
      invoke(next: Invoker, invocation: Invocation) {
        return this.wrapped.invoke(next, { ...invocation, args: ['wrapped'] });
      }
    }
    const greeter = await (await start([Echoing, GreeterImpl])).getReference<any>('Greeter');
    expect(await greeter.$echo('plain')).toBe('wrapped');
  });

  it('are injected as an adaptive object, by the keys that Dubbo uses', async () => {
    @Extension({ name: 'last' })
    class Last implements LoadBalance {
      select = (invokers: readonly Invoker[]) => invokers.at(-1)!;
    }
    @Component()
    class Chooser {
      @Autowired() balance!: LoadBalance;
    }
    const { balance } = (await start([Last, Chooser])).getBean(Chooser);
    const invocation = { signature: { javaName: 'go' } } as Invocation;
    expect(
      balance.select(['first', 'second'] as never, urlWith('loadbalance=random&go.loadbalance=last'), invocation),
    ).toBe('second');
  });

  it('take extensions from code', async () => {
    @Component()
    class Adder {
      constructor(filters: ExtensionLoader<Filter>) {
        filters.addExtension('added', Object.assign(new Marking(), { mark: '+' }));
      }
    }
    @Service()
    class ShopImpl implements Shop {
      @Reference({ filter: 'added' }) greeter!: Greeter;
      async add(cart: Cart) {
        return cart;
      }
    }
    const context = await start([ShopImpl, Adder, GreeterImpl]);
    expect(await context.getBean(ShopImpl).greeter.sayHello('')).toBe('Hello, +');
  });
});
