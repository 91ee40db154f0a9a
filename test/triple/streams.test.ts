import { PassThrough } from 'node:stream';
import { RpcContext } from 'dubbean';
import { describe, expect, it } from 'vitest';
import { memoryRegistry, urlsOf } from '../dubbo/support';
import { startFaultProxy } from '../support/fault-proxy';
import { eventually, startConsumer, startProvider } from './applications';
import { Declined, TickerImpl, collect, itemsOf, type Ticker, type Till } from './services';

async function connect(properties = {}) {
  const { context, url } = await startProvider();
  return {
    ...(await startConsumer({ target: url, ...properties })),
    provider: context,
    service: context.getBean(TickerImpl),
    url,
  };
}

describe('a stream over Triple', () => {
  it('carries replies, requests, or both in turn', async () => {
    const { ticker } = await connect();
    expect(await collect(ticker.count(3))).toEqual([1, 2, 3]);
    expect([await ticker.sum(itemsOf(2n ** 62n, 1n)), await ticker.sum(itemsOf())]).toEqual([2n ** 62n + 1n, 0n]);
    const words = new PassThrough({ objectMode: true });
    const replies = ticker.shout(words)[Symbol.asyncIterator]();
    for (const word of ['a', 'b']) {
      words.write(word);
      expect((await replies.next()).value).toBe(word.toUpperCase());
    }
    words.end();
    expect((await replies.next()).done).toBe(true);
  });

  it("gives its items, then the service's tagged error; and its attachments at the end", async () => {
    const { ticker } = await connect();
    const items: number[] = [];
    const error = await collect(ticker.count(-1), items).catch((thrown) => thrown);
    expect([items, error instanceof Declined, error.attempts]).toEqual([[1], true, 1]);
    await RpcContext.run({}, async ({ responseAttachments }) => {
      await collect(ticker.count(2));
      expect(responseAttachments).toEqual({ Counted: 2 });
    });
  });

  it('is cancelled by leaving the loop, by a signal, and by the end of the consumer', async () => {
    const { ticker, service, context } = await connect();
    for await (const _ of ticker.count(0)) break;
    await eventually(() => service.cancelled).toBe(1);

    const controller = new AbortController();
    const signalled = RpcContext.run({ signal: controller.signal }, async () => {
      for await (const _ of ticker.count(0)) controller.abort();
    });
    await expect(signalled).rejects.toMatchObject({ code: 'CANCELLED' });
    await eventually(() => service.cancelled).toBe(2);

    const open = ticker.count(0)[Symbol.asyncIterator]();
    await open.next();
    await context.close();
    await expect(open.next()).rejects.toMatchObject({ code: 'CLOSED' });
    await eventually(() => service.cancelled).toBe(3);
  });

  it('makes the service wait for a reader that has stopped, within 1 MiB', async () => {
    const { ticker, service, till } = await connect();
    const numbers = ticker.count(10_000_000)[Symbol.asyncIterator]();
    await numbers.next();
    for (let before = -1; before !== service.produced;) {
      before = service.produced;
      for (let trip = 0; trip < 20; trip++) await till.touch();
    }
    // Each is at least 23 bytes with its wrapper and its prefix.
    expect(service.produced * 23).toBeLessThan(1024 * 1024);
    const paused = service.produced;
    while ((await numbers.next()).value < paused + 100);
    await numbers.return!();
    await eventually(() => service.cancelled).toBe(1);
  });

  it('takes from a source only as fast as the far end reads, and then releases it', async () => {
    const { ticker, till } = await connect();
    let taken = 0;
    let released = false;
    async function* endless() {
      try {
        for (; ; taken++) yield 'x'.repeat(10_000);
      } finally {
        released = true;
      }
    }
    const replies = ticker.shout(endless())[Symbol.asyncIterator]();
    await replies.next();
    for (let before = -1; before !== taken;) {
      before = taken;
      for (let trip = 0; trip < 20; trip++) await till.touch();
    }
    // One stream's worth in each direction.
    expect(taken * 10_000).toBeLessThan(2 * 1024 * 1024 + 100_000);
    await replies.return!();
    await eventually(() => released).toBe(true);
  });

  it('fails with what its source threw, and the service never sees a regular end', async () => {
    const { ticker, service } = await connect();
    const broken = new Error('the disk is gone');
    async function* failing() {
      yield 1n;
      await eventually(() => service.endings).toEqual(['at 1']);
      throw broken;
    }
    await expect(ticker.sum(failing())).rejects.toBe(broken);
    await eventually(() => service.endings).toEqual(['at 1', 'CANCELLED']);
  });

  it('refuses an item that does not fit, and an argument that is no stream', async () => {
    const { ticker } = await connect();
    await expect(ticker.sum(itemsOf<any>(1n, 'two'))).rejects.toMatchObject({ code: 'BAD_REQUEST' });
    await expect(ticker.sum([1n] as never)).rejects.toThrow('must be an AsyncIterable');
  });

  it("outlives the reference's timeout, and ends at its method's or its context's", async () => {
    const { context, url, ticker } = await connect();
    const refer = (attributes: object) => context.getReference<Ticker>('triple.Ticker', { url, ...attributes });
    const lasting = (await refer({ timeout: 1 })).count(0)[Symbol.asyncIterator]();
    await lasting.next();
    const next = lasting.next();
    const timed = await refer({ methods: [{ name: 'count', timeout: 300 }] });
    await expect(collect(timed.count(0))).rejects.toMatchObject({ code: 'TIMEOUT' });
    await expect(RpcContext.run({ timeout: 300 }, () => collect(ticker.count(0)))).rejects.toMatchObject({
      code: 'TIMEOUT',
    });
    expect(await Promise.race([next, new Promise((resolve) => setImmediate(resolve, 'open'))])).toBe('open');
    await lasting.return!();
  });

  it('never looks complete when its service stops at the deadline, however late the timers are', async () => {
    const { ticker } = await connect();
    for (let round = 0; round < 3; round++) {
      const replies = RpcContext.run({ timeout: 400 }, () => collect(ticker.count(0)));
      // After this stall the service's signal aborts at once, while deadlines first wait for input.
      setTimeout(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400), 200);
      await expect(replies).rejects.toMatchObject({ code: 'TIMEOUT' });
    }
  });

  it('runs to its end while the provider shuts down', async () => {
    const { ticker, provider, till } = await connect();
    const words = new PassThrough({ objectMode: true });
    words.write('before');
    const replies = ticker.shout(words)[Symbol.asyncIterator]();
    await replies.next();
    const closing = provider.close();
    await eventually(() => till.touch().catch(({ name }) => name)).toBe('RpcError');
    words.end('after');
    expect([(await replies.next()).value, (await replies.next()).done]).toEqual(['AFTER', true]);
    await closing;
  });
});

it('exports one service on both protocols, and sends streams to the one that has them', async () => {
  const registry = memoryRegistry();
  const protocol = (name: string) => ({
    [`dubbo.protocols.${name}.host`]: '127.0.0.1',
    [`dubbo.protocols.${name}.port`]: 0,
  });
  const provider = await startProvider({ ...registry, ...protocol('dubbo'), ...protocol('tri') });
  const urls = [...new Set(urlsOf(provider.context))];
  expect(urls.map((url) => url.split(':')[0]).toSorted()).toEqual(['dubbo', 'tri']);
  const { context, ticker } = await startConsumer(registry);
  for (const url of urls)
    expect(await (await context.getReference<Till>('triple.Till', { url })).greet('a')).toBe('Node greets a');
  for (let turn = 0; turn < 10; turn++) expect(await collect(ticker.count(1))).toEqual([1]);
});

it('compresses for a consumer that sets compressor in its parameters, and not otherwise', async () => {
  await using proxy = await startFaultProxy((await startProvider()).port);
  const bytesWith = async (properties: object) => {
    let bytes = 0;
    proxy.onData = (data) => (bytes += data.length);
    const { till } = await startConsumer({ target: `tri://${proxy.address}`, ...properties });
    await till.greet('x'.repeat(100_000));
    return bytes;
  };
  expect(await bytesWith({ 'dubbo.consumer.parameters.compressor': 'gzip' })).toBeLessThan(10_000);
  expect(await bytesWith({})).toBeGreaterThan(200_000);
});
