import { inspect, isDeepStrictEqual } from 'node:util';
import { Component, Reference, ReferenceBeanCreatedEvent, Service } from 'dubbean';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { connectMemoryRegistry } from '../../packages/rpc/src';
import { freePort } from '../support/ports';
import type { Greeter } from './contracts';
import { BaseGreeter } from './greeters';
import { memoryRegistry, start, urlsOf } from './support';

@Service()
class GreeterImpl extends BaseGreeter {}

@Component()
class Patient {
  @Reference({ url: '${greeter.url}', timeout: 50_000, validation: true }) greeter!: Greeter;
}

@Component()
class Hasty {
  @Reference({ url: '${greeter.url}', timeout: 50, retries: 0 }) greeter!: Greeter;
}

describe('references to one service', () => {
  it.each([
    ['the patient one first', [Patient, Hasty]],
    ['the hasty one first', [Hasty, Patient]],
  ])('each keep their own settings, with %s', async (_, beans) => {
    const provider = await start([GreeterImpl]);
    const consumer = await start(beans, { 'greeter.url': urlsOf(provider)[0] });
    const [patient, hasty] = [consumer.getBean(Patient).greeter, consumer.getBean(Hasty).greeter];

    await expect(hasty.slowHello(1500)).rejects.toMatchObject({ code: 'TIMEOUT' });
    expect(await patient.slowHello(1500)).toBe('at last');
    expect(provider.getBean(GreeterImpl).calls).toHaveLength(2);
    await expect(patient.sayHello(null as never)).rejects.toMatchObject({ code: 'VALIDATION' });
  });

  it('are named by their sorted attributes, without secrets', async () => {
    @Component()
    class Holder {
      @Reference({ version: '${v}', check: false, token: 'hidden-1', timeout: 7 }) first!: Greeter;
      @Reference({ version: '${v}', check: false, token: 'hidden-2', timeout: 7 }) second!: Greeter;
    }
    const context = await start([Holder], { v: '1.0' });
    const name = '@Reference(check=false,timeout=7,token=******,version=1.0) org.example.Greeter';
    expect(context.getBeanNames().filter((bean) => bean.startsWith('@Reference'))).toEqual([name, `${name}#2`]);
    expect(context.getBean(name)).toBe(context.getBean(Holder).first);
    expect(context.getBean(Holder).second).not.toBe(context.getBean(Holder).first);
  });

  it('share one proxy when they are equal however they are written, and both reach a late provider', async () => {
    @Component()
    class First {
      @Reference({
        check: false,
        timeout: 9000,
        methods: [{ name: 'sayHello', retries: 1 }],
        parameters: { a: '1', b: '2' },
      })
      greeter!: Greeter;
    }
    @Component()
    class Second {
      @Reference({
        parameters: { b: '2', a: '1' },
        methods: [{ retries: 1, name: 'sayHello' }],
        timeout: '${t}',
        check: false,
      })
      greeter!: Greeter;
    }
    const registry = memoryRegistry();
    const context = await start([First, Second], { ...registry, t: 9000 });
    const { greeter } = context.getBean(First);
    expect(context.getBean(Second).greeter).toBe(greeter);
    await expect(greeter.sayHello('early')).rejects.toMatchObject({ code: 'NO_PROVIDER' });

    await start([GreeterImpl], registry);
    await expect.poll(() => greeter.sayHello('late'), { timeout: 20_000 }).toBe('Hello, late');
  });

  it('differ when any one attribute does', async () => {
    const port = await freePort();
    const variations = Object.entries({
      version: '2',
      group: 'g',
      url: `dubbo://127.0.0.1:${port}`,
      timeout: 5,
      retries: 0,
      lazy: true,
      loadbalance: 'roundrobin',
      cluster: 'failfast',
      filter: '-default',
      token: 't',
      scope: 'remote',
      registry: 'other',
      validation: true,
      cache: 'lru',
      actives: 3,
      sticky: true,
      connections: 2,
      tag: 'blue',
      mock: 'return null',
      methods: [{ name: 'sayHello', timeout: 5 }],
      parameters: { a: 'b' },
    });
    const context = await start([GreeterImpl], { 'dubbo.registries.other.address': 'memory://identity' });
    const proxies = [await context.getReference('Greeter', { check: false })];
    for (const [key, value] of variations)
      proxies.push(await context.getReference('Greeter', { check: false, [key]: value }));
    expect(new Set(proxies).size).toBe(variations.length + 1);
  });

  it('share a proxy exactly when their attributes are equal', async () => {
    const context = await start([GreeterImpl]);
    const small = fc.constantFrom(0, 1);
    const text = fc.constantFrom('a', 'a,timeout=1', '1');
    const attributes = fc.record(
      {
        timeout: fc.constantFrom(1, 2),
        retries: small,
        sticky: fc.boolean(),
        version: text,
        parameters: fc.dictionary(fc.constantFrom('x', 'y'), text, { minKeys: 1, noNullPrototype: true }),
        methods: fc.tuple(
          fc.record({ name: fc.constantFrom('sayHello', 'slowHello'), retries: small }, { noNullPrototype: true }),
        ),
      },
      { requiredKeys: [], noNullPrototype: true },
    );
    const reversed = (object) => Object.fromEntries(Object.entries(structuredClone(object)).toReversed());
    const pairs = attributes.chain((a) =>
      fc.tuple(
        fc.constant(a),
        fc.oneof(
          attributes,
          attributes.map((b) => ({ ...b, ...a })),
          fc.constant(reversed(a)),
        ),
      ),
    );
    await fc.assert(
      fc.asyncProperty(pairs, async ([a, b]) => {
        const get = (given) => context.getReference('org.example.Greeter', { ...given, check: false });
        expect((await get(a)) === (await get(b))).toBe(isDeepStrictEqual(a, b));
      }),
      { seed: 273, numRuns: 300 },
    );
  });

  it('are one proxy, one event and one consumer entry when asked for a thousand times at once', async () => {
    const registry = memoryRegistry();
    await start([GreeterImpl], registry);
    const events: object[] = [];
    @Component()
    class Asker {
      @Reference({ check: false, version: 'other' }) greeter!: Greeter;
    }
    const context = await start([Asker], registry, { listeners: [(event) => void events.push(event)] });
    const proxies = await Promise.all(
      Array.from({ length: 1000 }, () => context.getReference<Greeter>('Greeter', { retries: 1 })),
    );

    expect(new Set(proxies).size).toBe(1);
    expect(await proxies[0].sayHello('all')).toBe('Hello, all');
    expect(await context.getReference('Greeter', { version: 'other', check: false })).toBe(
      context.getBean(Asker).greeter,
    );
    expect(events.filter((event) => event instanceof ReferenceBeanCreatedEvent)).toHaveLength(2);
    const listing = await connectMemoryRegistry(registry['dubbo.registry.address'].slice('memory://'.length)).list!();
    expect(listing.consumers).toHaveLength(2);
  });
});

describe('a proxy', () => {
  it('can be awaited, returned, logged and put in JSON without a call', async () => {
    const provider = await start([GreeterImpl]);
    const { greeter } = (await start([Patient], { 'greeter.url': urlsOf(provider)[0] })).getBean(Patient);
    expect(await (async () => greeter)()).toBe(greeter);
    expect(JSON.stringify({ greeter })).toBe('{"greeter":{}}');
    expect(inspect(greeter)).toContain('org.example.Greeter');
    expect(provider.getBean(GreeterImpl).calls).toEqual([]);
  });
});
