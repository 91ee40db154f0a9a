import { Activate, Autowired, Component, Extension, PreDestroy, Reference, Service } from 'dubbean';
import { ServiceBeanExportedEvent, type ApplicationContext } from 'dubbean';
import type { ExporterListener } from 'dubbean/rpc';
import { describe, expect, it } from 'vitest';
import type { Greeter } from './contracts';
import { BaseGreeter } from './greeters';
import { memoryRegistry, start, urlsOf } from './support';

@Component()
class Caller {
  @Reference({ check: false, retries: 0 }) greeter!: Greeter;
}

/** Answers when it is told to. */
@Service()
class Waiter extends BaseGreeter {
  destroyed = false;
  answer: (() => void) | undefined;

  override async sayHello() {
    await new Promise<void>((resolve) => (this.answer = resolve));
    return this.destroyed ? 'destroyed' : 'whole';
  }

  @PreDestroy() destroy() {
    this.destroyed = true;
  }
}

@Service()
class Closer extends BaseGreeter {
  @Autowired() context!: ApplicationContext;

  override async sayHello(how: string) {
    const closing = this.context.close();
    if (how === 'waiting') await closing;
    return 'bye';
  }
}

async function callWaiter(properties = {}) {
  const context = await start([Waiter, Caller], { 'dubbo.provider.scope': 'local', ...properties });
  const waiter = context.getBean(Waiter);
  const call = context.getBean(Caller).greeter.sayHello('x');
  await expect.poll(() => waiter.answer, { timeout: 20_000 }).toBeDefined();
  return { context, waiter, call };
}

describe('close', () => {
  it('lets an in-process call finish before it destroys the service', async () => {
    const { context, waiter, call } = await callWaiter();
    const closing = context.close();
    setTimeout(waiter.answer!, 100);
    expect(await call).toBe('whole');
    await closing;
    expect(waiter.destroyed).toBe(true);
  });

  it('fails an in-process call that outlasts its deadline', async () => {
    const { context, call } = await callWaiter({ 'dubbo.service.shutdown.wait': 50 });
    await Promise.all([expect(call).rejects.toMatchObject({ name: 'RpcError', code: 'CLOSED' }), context.close()]);
  });

  it('fails a later call as CLOSED, also the first one of its reference', async () => {
    const context = await start([Waiter, Caller]);
    const { greeter } = context.getBean(Caller);
    await context.close();
    await expect(greeter.slowHello(0)).rejects.toMatchObject({ name: 'RpcError', code: 'CLOSED' });
  });

  it('announces no export that it has overtaken', async () => {
    @Extension({ name: 'quitter' })
    @Activate()
    class Quitter implements ExporterListener {
      @Autowired() context!: ApplicationContext;
      closing: Promise<void> | undefined;
      exported() {
        this.closing = this.context.close();
      }
    }
    const events: object[] = [];
    const listeners = [(event: object) => void events.push(event)];
    const context = await start([Waiter, Quitter], { ...memoryRegistry(), 'dubbo.provider.delay': 1 }, { listeners });
    const quitter = context.getBean(Quitter);
    await expect.poll(() => quitter.closing !== undefined, { timeout: 20_000 }).toBe(true);
    await quitter.closing;
    expect(events.filter((event) => event instanceof ServiceBeanExportedEvent)).toEqual([]);
  });

  it('may be started by a remote call, which is still answered', async () => {
    const provider = await start([Closer]);
    const consumer = await start([Caller], { 'dubbo.reference.org.example.Greeter.url': urlsOf(provider)[0] });
    expect(await consumer.getBean(Caller).greeter.sayHello('not waiting')).toBe('bye');
  });

  it('does not wait for an in-process call that waits for it', async () => {
    const context = await start([Closer, Caller], { 'dubbo.service.shutdown.wait': 600_000 });
    const call = context.getBean(Caller).greeter.sayHello('waiting');
    await expect(call).rejects.toMatchObject({ code: 'CLOSED' });
    await context.close();
  });
});
