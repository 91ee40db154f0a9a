import {
  Autowired,
  Component,
  DubboOperations,
  PostConstruct,
  PreDestroy,
  Reference,
  RpcContext,
  Service,
  type GenericService,
} from 'dubbean';
import { describe, expect, it, vi } from 'vitest';
import { newRegistry } from '../config/support';
import { describeJava } from '../support/java';
import { freePort } from '../support/ports';
import { startZooKeeper } from '../support/zookeeper';
import { Baker, QOS, StoneOven, ask, sample, startApp } from './support';

const patiently = { timeout: 30_000 };
const portOf = (context: { getBean(type: typeof DubboOperations): DubboOperations }) =>
  context.getBean(DubboOperations).qosPort;
const probes = (port: number | undefined) =>
  Promise.all(['live', 'startup', 'ready'].map(async (name) => (await ask(port, `GET /${name}`)).status));

describe('the QoS endpoint', () => {
  it('is closed unless it is enabled', async () => {
    expect(portOf(await startApp([StoneOven]))).toBeUndefined();
  });

  it('is live but not ready while the application starts and stops, and is gone afterwards', async () => {
    const port = await freePort();
    const seen: number[][] = [];
    @Component()
    class Slow {
      @PostConstruct() async starting() {
        seen.push(await probes(port));
      }
      @PreDestroy() async stopping() {
        seen.push(await probes(port));
      }
    }
    const context = await startApp([Slow, StoneOven], { ...QOS, 'dubbo.application.qos-port': port });
    seen.push(await probes(port));
    await context.close();
    expect(seen).toEqual([
      [200, 503, 503],
      [200, 200, 200],
      [200, 200, 503],
    ]);
    await expect(ask(port, 'GET /live')).rejects.toMatchObject({ code: 'ECONNREFUSED' });
  });

  it('takes services out of the registry and puts them back', async () => {
    const registry = { 'dubbo.registry.address': newRegistry() };
    const port = portOf(await startApp([StoneOven], { ...QOS, ...registry, 'dubbo.provider.token': 'hunter2' }));
    const consumer = await startApp([Baker], { ...QOS, ...registry });
    const bake = () =>
      consumer
        .getBean(Baker)
        .oven.bake('bread')
        .catch((error) => error.code);
    const list = async (at: number | undefined) => JSON.parse((await ask(at, 'GET /ls')).body);
    expect((await list(port)).services).toEqual([
      {
        service: 'org.example.Oven:1.0',
        online: true,
        addresses: [expect.stringMatching(/^dubbo:\/\/127\.0\.0\.1:\d+$/)],
      },
    ]);
    expect((await list(portOf(consumer))).references).toEqual([
      { service: 'org.example.Oven:1.0', providers: 1, available: 1 },
    ]);

    expect((await ask(port, 'GET /offline')).status).toBe(405);
    expect((await ask(port, 'POST /offline/org.example.Other')).status).toBe(404);
    expect(await probes(port)).toEqual([200, 200, 200]);
    expect(JSON.parse((await ask(port, 'POST /offline')).body)).toEqual({ offline: ['org.example.Oven:1.0'] });
    await expect.poll(bake, patiently).toBe('NO_PROVIDER');
    expect(await probes(port)).toEqual([200, 200, 503]);

    await ask(port, 'POST /online?service=org.example.Oven');
    await expect.poll(bake, patiently).toBe('baked bread');
    expect(await probes(port)).toEqual([200, 200, 200]);
  });

  it.each([
    [{}, []],
    [{ 'dubbo.application.qos-accept-foreign-ip': true }, ['GET /live', 'GET /ready', 'GET /startup', 'GET /metrics']],
    [
      { 'dubbo.application.qos-accept-foreign-ip-whitelist': '127.0.0.4/30' },
      ['GET /live', 'GET /ready', 'GET /startup', 'GET /metrics'],
    ],
    [{ 'dubbo.application.qos-accept-foreign-ip-whitelist': '127.0.0.9' }, []],
  ])('with %j serves another host only %j', async (keys, allowed) => {
    const port = portOf(await startApp([StoneOven], { ...QOS, 'dubbo.application.qos-host': '127.0.0.1', ...keys }));
    for (const line of [
      'POST /offline',
      'POST /online',
      'GET /ls',
      'GET /live',
      'GET /ready',
      'GET /startup',
      'GET /metrics',
    ]) {
      expect([line, (await ask(port, line, { from: '127.0.0.6' })).status]).toEqual([
        line,
        (allowed as string[]).includes(line) ? 200 : 403,
      ]);
    }
  });

  it('takes no order from a web page, and answers odd requests plainly', async () => {
    const port = portOf(await startApp([StoneOven], QOS));
    const statuses = await Promise.all([
      ask(port, 'POST /offline', { headers: { origin: 'http://page.example' } }),
      ask(port, 'GET /ls', { headers: { host: 'page.example' } }),
      ask(port, 'GET /constructor'),
      ask(port, 'POST /offline/%E0'),
    ]);
    expect(statuses.map(({ status }) => status)).toEqual([403, 403, 404, 400]);
    expect(await probes(port)).toEqual([200, 200, 200]);
  });

  it('stops start-up when its port is taken, unless qos-check is false', async () => {
    const taken = { ...QOS, 'dubbo.application.qos-port': portOf(await startApp([], QOS)) };
    await expect(startApp([StoneOven], taken)).rejects.toThrow(/QoS can't listen[^]*qos-port/);
    expect((await startApp([StoneOven], { ...taken, 'dubbo.application.qos-check': false })).warnings).toEqual([
      expect.stringContaining('without QoS'),
    ]);
  });
});

describeJava('a registry outage', () => {
  it('fails no probe', async () => {
    await using server = await startZooKeeper();
    const properties = {
      ...QOS,
      'dubbo.registry.address': `${server.url}?timeout=30000`,
      'dubbo.service.shutdown.wait': 3000,
    };
    const context = await startApp([StoneOven], properties);
    await server.stop();
    await vi.waitFor(() => expect(context.warnings.join()).toContain(server.address), patiently);
    expect(await probes(portOf(context))).toEqual([200, 200, 200]);
  });
});

describe('metrics', () => {
  it("count the calls of both sides by outcome, under Dubbo's names", async () => {
    const shared = { ...QOS, 'dubbo.registry.address': newRegistry(), 'dubbo.metrics.histogram.enabled': true };
    const provider = await startApp([StoneOven], { ...shared, 'dubbo.service.org.example.Oven.hold.executes': 1 });
    const consumer = await startApp([Baker], shared);
    const { oven } = consumer.getBean(Baker);
    const { held } = provider.getBean(StoneOven);
    await Promise.allSettled([oven.bake('a'), oven.bake('b'), oven.bake('stone')]);
    const holding = oven.hold();
    await vi.waitFor(() => expect(held).toHaveLength(1), patiently);
    await expect(oven.hold()).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });

    const [{ body: served, type }, { body: called }] = await Promise.all([
      ask(portOf(provider), 'GET /metrics'),
      ask(portOf(consumer), 'GET /metrics'),
    ]);
    held[0]!();
    await holding;
    expect(type).toContain('version=0.0.4');
    expect(served).toMatch(
      /^dubbo_provider_requests_total\{interface="org\.example\.Oven",group="",version="1\.0",method="bake",application_name="bakery",.*\} 3$/m,
    );
    for (const [side, text] of [
      ['provider', served],
      ['consumer', called],
    ] as const) {
      const values = [
        'requests_succeed_total',
        'requests_business_failed_total',
        'requests_failed_total',
        'rt_milliseconds_histogram_seconds_count',
      ];
      expect(values.map((name) => sample(text, `dubbo_${side}_${name}`))).toEqual([2, 1, 1, 3]);
      expect(sample(text, `dubbo_${side}_requests_limit_total`, 'hold')).toBe(1);
      expect(sample(text, `dubbo_${side}_rt_milliseconds_max`)).toBeGreaterThan(0);
    }
    expect(sample(served, 'dubbo_provider_requests_processing_total', 'hold')).toBe(1);
    expect(called).toMatch(/^dubbo_registry_directory_num_valid_total\{interface="org\.example\.Oven".*\} 1$/m);
  });

  it('count a call that times out', async () => {
    const context = await startApp([StoneOven, Baker], { ...QOS, 'dubbo.service.shutdown.wait': 2000 });
    const { oven } = context.getBean(Baker);
    await expect(RpcContext.run({ timeout: 20 }, () => oven.hold())).rejects.toMatchObject({ code: 'TIMEOUT' });
    context.getBean(StoneOven).held.forEach((release) => release());
    expect(
      sample(await context.getBean(DubboOperations).metrics(), 'dubbo_consumer_requests_timeout_total', 'hold'),
    ).toBe(1);
  });

  it('count a streamed reply until its last item, or until the caller leaves', async () => {
    /** @java org.example.Belt */
    interface Belt {
      bake(): AsyncIterable<string>;
    }
    @Service()
    class Endless implements Belt {
      async *bake() {
        for (;;) yield 'bun';
      }
    }
    @Component()
    class Packer {
      @Reference({ scope: 'remote' }) belt!: Belt;
    }
    const context = await startApp([Endless, Packer], { ...QOS, 'dubbo.protocol.name': 'tri' });
    const inFlight = async () => {
      const text = await context.getBean(DubboOperations).metrics();
      return ['provider', 'consumer'].map((side) => sample(text, `dubbo_${side}_requests_processing_total`));
    };
    for await (const _ of context.getBean(Packer).belt.bake()) {
      expect(await inFlight()).toEqual([1, 1]);
      break;
    }
    await expect.poll(inFlight, patiently).toEqual([0, 0]);
  });

  it('never take a label from a name that the contract lacks', async () => {
    const shared = { ...QOS, 'dubbo.registry.address': newRegistry() };
    const provider = await startApp([StoneOven], shared);
    const consumer = await startApp([], shared);
    const generic = await consumer.getReference<GenericService>('org.example.Oven', {
      generic: true,
      version: '1.0',
      retries: 0,
      timeout: 30_000,
    });
    await generic.$invoke('bake', ['java.lang.String'], ['a']);
    await expect(generic.$invoke('madeUp', [], [])).rejects.toThrow('madeUp');
    const [served, called] = await Promise.all(
      [provider, consumer].map((context) => context.getBean(DubboOperations).metrics()),
    );
    expect([
      sample(served!, 'dubbo_provider_requests_total'),
      sample(served!, 'dubbo_provider_requests_total', '$invoke'),
    ]).toEqual([1, 1]);
    expect(sample(called!, 'dubbo_consumer_requests_total', '$invoke')).toBe(2);
    expect(served! + called!).not.toContain('madeUp');
  });

  it('and health can be injected, for a server of your own', async () => {
    @Component()
    class Routes {
      @Autowired() operations!: DubboOperations;
    }
    const context = await startApp([Routes, StoneOven, Baker]);
    const { operations } = context.getBean(Routes);
    await context.getBean(Baker).oven.bake('a');
    expect(sample(await operations.metrics(), 'dubbo_consumer_requests_succeed_total')).toBe(1);
    expect(operations.health()).toEqual({ live: true, started: true, ready: true });
    await context.close();
    expect(operations.health()).toMatchObject({ live: false, ready: false });
  });

  it('add no filter to an application that asks for none', async () => {
    const context = await startApp([StoneOven]);
    expect(
      context
        .getExtensionLoader('Filter')
        .getSupportedExtensions()
        .filter((name) => /metrics|tracing|monitor/.test(name)),
    ).toEqual([]);
  });
});
