import { expect, onTestFinished } from 'vitest';
import { inspect } from './inspector';
import { NAMED, startConsumer, startProvider, type Properties } from './node-application';
import { eventually } from './peer';

/** Servers are closed after the clients that a test opens later, which could not say goodbye otherwise. */
export async function closedLast<T extends { close(): Promise<void> }>(starting: Promise<T>): Promise<T> {
  const servers = await starting;
  onTestFinished(() => servers.close());
  return servers;
}

interface Outage {
  readonly registry: string;
  readonly properties?: Properties;
  /** Resolves, with the address of a server that answers, when ZooKeeper is back. */
  readonly happen: () => Promise<string>;
}

/**
 * Calls without retries throughout the outage, none of which may fail. Afterwards both sides are registered and the
 * consumer hears of a new provider. Gives the milliseconds that registering again took.
 */
export async function rideOut({ registry, properties, happen }: Outage): Promise<number> {
  const provider = await startProvider('a', registry, properties);
  const consumer = await startConsumer(registry, { ...properties, 'dubbo.consumer.check': false });
  await eventually(consumer.answers).toEqual(['a']);
  const answers = new Set<string>();
  const load = new AbortController();
  const calling = (async () => {
    while (!load.signal.aborted) {
      for (const answer of await consumer.call(5)) answers.add(answer);
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  })();

  let took: number;
  try {
    const zk = await inspect(await happen());
    const back = performance.now();
    const folders = [`/dubbo/${NAMED}/providers`, `/dubbo/${NAMED}/consumers`, `/services/${provider.name}`];
    const counts = () => Promise.all(folders.map(async (folder) => (await zk.children(folder)).length));
    await eventually(() => [provider, consumer].map(({ stderr }) => stderr.includes('is back'))).toEqual([true, true]);
    await eventually(counts).toEqual([1, 1, 1]);
    took = performance.now() - back;
    await startProvider('b', registry, properties);
    await eventually(() => answers.has('b')).toBe(true);
  } finally {
    load.abort();
    await calling;
  }
  expect([...answers]).toEqual(['a', 'b']);
  return took;
}
