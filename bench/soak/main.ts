// A million calls while providers come and go, then a thousand contexts that start and close. It fails unless heap,
// sockets and timers are back at their baseline. Providers and consumers share this process, so both are measured.
import { parseArgs } from 'node:util';
import { bootstrap, type ApplicationContext } from 'dubbean';
import { pino } from 'pino';
import { Caller, ConsumerApp } from './consumer/app.js';
import { ProviderApp } from './provider/app.js';
import { measure, type Usage } from './usage.js';

const { values: options } = parseArgs({
  options: {
    registry: { type: 'string', default: 'memory://soak' },
    protocol: { type: 'string', default: 'dubbo' },
    calls: { type: 'string', default: '1000000' },
    contexts: { type: 'string', default: '1000' },
  },
});
const CALLS_PER_DEPLOY = 5000;
/** What the engine's own tables may add. It comes to about a byte a call, or a kilobyte a context. */
const HEAP_SLACK_KIB = 1024;
/** In applications that are running, a few timers come and go. One left by each deploy would be hundreds. */
const RUNNING_TIMER_SLACK = 8;

const logger = pino({ level: 'error' });
const properties = {
  'dubbo.registry.address': options.registry,
  'dubbo.protocol.name': options.protocol,
  'dubbo.protocol.host': '127.0.0.1',
  'dubbo.protocol.port': 0,
  'dubbo.service.shutdown.grace': 0,
};
const start = (app: new () => object, name: string): Promise<ApplicationContext> =>
  bootstrap(app, { logger, properties: { ...properties, 'dubbo.application.name': name } });
const startProvider = (): Promise<ApplicationContext> => start(ProviderApp, 'soak-provider');
const startConsumer = (): Promise<ApplicationContext> => start(ConsumerApp, 'soak-consumer');

const rows: Record<string, Usage> = {};

function compare(name: string, baseline: Usage, usage: Usage, timerSlack = 0): void {
  rows[`before ${name}`] = baseline;
  rows[`after ${name}`] = usage;
  const grew = usage.heapKiB > baseline.heapKiB + HEAP_SLACK_KIB;
  if (grew || usage.sockets > baseline.sockets || usage.timers > baseline.timers + timerSlack) process.exitCode = 1;
}

/** One consumer lives through all of it, and is measured while it is still open. */
async function soakCalls(calls: number): Promise<void> {
  const providers = [await startProvider(), await startProvider(), await startProvider()];
  const consumer = await startConsumer();
  const replaceOldest = async (): Promise<void> => {
    await providers.shift()?.close();
    providers.push(await startProvider());
  };
  const run = async (count: number): Promise<void> => {
    for (let left = count; left > 0; left -= CALLS_PER_DEPLOY) {
      await Promise.all([consumer.getBean(Caller).call(Math.min(left, CALLS_PER_DEPLOY)), replaceOldest()]);
    }
  };
  await run(calls / 5);
  const baseline = await measure();
  await run(calls);
  compare(`${calls} calls`, baseline, await measure(), RUNNING_TIMER_SLACK);
  for (const context of [consumer, ...providers]) await context.close();
}

async function cycleContexts(count: number): Promise<void> {
  for (let started = 0; started < count; started += 2) {
    const provider = await startProvider();
    const consumer = await startConsumer();
    await consumer.getBean(Caller).call(1);
    await consumer.close();
    await provider.close();
  }
}

async function soakContexts(count: number): Promise<void> {
  await cycleContexts(count / 5);
  const baseline = await measure();
  await cycleContexts(count);
  compare(`${count} contexts`, baseline, await measure());
}

rows['at the start'] = await measure();
await soakCalls(Number(options.calls));
await soakContexts(Number(options.contexts));
console.table(rows);
console.log(process.exitCode ? 'Something was not given back.' : 'Heap, sockets and timers are at their baseline.');
