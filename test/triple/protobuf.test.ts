import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as grpc from '@grpc/grpc-js';
import { Component, Reference, RemoteError, RpcContext, Service } from 'dubbean';
import { describe, expect, it, onTestFinished } from 'vitest';
import { failureOf, start } from '../dubbo/support';
import { eventually, startProvider } from './applications';
import { STOCK } from './descriptors';
import { grpcJsClient, same, startGrpcJsServer } from './grpc-js';
import { collect, itemsOf } from './services';

// grpc-js's own loader, so that the other end shares no protobuf code with this one.
const loader = createRequire(createRequire(import.meta.url).resolve('@grpc/grpc-js'))('@grpc/proto-loader');
const definition = loader.loadSync(join(import.meta.dirname, 'fixtures', 'stock.proto'), { longs: String });
const StockClient = (grpc.loadPackageDefinition(definition) as any).shop.v1.Stock;

interface Item {
  name?: string;
  count?: bigint;
}

interface Stock {
  restock(item: Item): Promise<Item>;
  split(item: Item): AsyncIterable<Item>;
  total(items: AsyncIterable<Item>): Promise<Item>;
  mirror(items: AsyncIterable<Item>): AsyncIterable<Item>;
}

@Service({ descriptor: STOCK, version: '2.0.0' })
class StockImpl {
  calls = 0;

  async restock({ name, count }: Required<Item>) {
    this.calls++;
    if (name === 'plain') throw new Error('sold out');
    if (name === 'invalid') throw Object.assign(new Error('no such item'), { grpcStatus: 3 });
    const { attachments, responseAttachments, signal } = RpcContext.current()!;
    if (name === 'slow') await once(signal, 'abort');
    responseAttachments['seen'] = attachments['trace'];
    return { name, count: count + 1n };
  }

  async *split({ name, count }: Required<Item>) {
    for (let piece = 1n; piece <= count; piece++) yield { name, count: piece };
  }

  async total(items: AsyncIterable<Required<Item>>) {
    return { name: 'total', count: (await collect(items)).reduce((sum, { count }) => sum + count, 0n) };
  }

  async *mirror(items: AsyncIterable<Item>) {
    yield { name: 'hello' };
    yield* items;
  }
}

@Component()
class Buyer {
  @Reference({ descriptor: STOCK, url: '${target:}', version: '2.0.0' }) stock!: Stock;
}

const names = (items: Item[]) => items.map(({ name }) => name);

describe('a protobuf service, called by grpc-js', () => {
  async function serve() {
    const { port, context } = await startProvider({}, [StockImpl]);
    const client = new StockClient(`127.0.0.1:${port}`, grpc.credentials.createInsecure(), {
      'grpc.enable_http_proxy': 0,
    });
    onTestFinished(() => client.close());
    const restock = (item: object, options = {}) =>
      new Promise((resolve) => client.Restock(item, options, (error, reply) => resolve(error ?? reply)));
    return { client, restock, port, context };
  }

  it('answers with 64-bit numbers and metadata intact, though the client knows of no version', async () => {
    const { client } = await serve();
    const metadata = new grpc.Metadata();
    metadata.set('trace-bin', Buffer.from([0, 255]));
    let reply: unknown;
    const call = client.Restock({ name: '茶', count: '9007199254740992' }, metadata, (_, item) => (reply = item));
    const [status] = await once(call, 'status');
    expect([reply, status.metadata.get('seen-bin')]).toEqual([
      { name: '茶', count: '9007199254740993' },
      [Buffer.from([0, 255])],
    ]);
  });

  it('streams replies, requests and both', async () => {
    const { client } = await serve();
    expect((await client.Split({ name: 'a', count: 2 }).toArray()).map(({ count }) => count)).toEqual(['1', '2']);
    const total = await new Promise((resolve) => {
      const upload = client.Total((error, reply) => resolve(error ?? reply));
      for (const count of [1, 2, 3]) upload.write({ count });
      upload.end();
    });
    expect(total).toEqual({ name: 'total', count: '6' });
    const mirror = client.Mirror();
    const replies = mirror[Symbol.asyncIterator]();
    expect((await replies.next()).value).toEqual({ name: 'hello' });
    mirror.end({ name: 'back' });
    expect(await collect(replies)).toEqual([{ name: 'back' }]);
  });

  it('gives the status that fits what went wrong', async () => {
    const { restock, port } = await serve();
    expect(await restock({ name: 'plain' })).toMatchObject({ code: grpc.status.UNKNOWN, details: 'sold out' });
    expect(await restock({ name: 'invalid' })).toMatchObject({ code: grpc.status.INVALID_ARGUMENT });
    expect(await restock({ name: 'slow' }, { deadline: Date.now() + 200 })).toMatchObject({ code: 4 });
    using raw = grpcJsClient(port);
    await expect(raw.unary('/shop.v1.Stock/Burn', Buffer.alloc(0))).rejects.toMatchObject({ code: 12 });
    await expect(raw.unary('/shop.v1.Stock/Restock', Buffer.from([0x0a, 0x7f]))).rejects.toMatchObject({ code: 3 });
  });

  it("takes protobuf's JSON over plain HTTP", async () => {
    const { port } = await serve();
    const response = await fetch(`http://127.0.0.1:${port}/shop.v1.Stock/Restock`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{"name":"a","count":"9007199254740992"}',
    });
    expect(await response.text()).toBe('{"name":"a","count":"9007199254740993"}');
  });

  it('reports its health, for itself and by service, up to its shutdown', async () => {
    const { port, context } = await serve();
    using client = grpcJsClient(port);
    const request = (service: string) => Buffer.from([0x0a, service.length, ...Buffer.from(service)]);
    const check = (service: string) =>
      client.unary('/grpc.health.v1.Health/Check', request(service)).then(
        (reply) => reply.toString('hex'),
        ({ code }) => code,
      );
    expect(await Promise.all(['', 'shop.v1.Stock', 'shop.v1.Other'].map(check))).toEqual(['0801', '0801', 5]);
    const watch = client.makeServerStreamRequest('/grpc.health.v1.Health/Watch', same, same, request(''));
    const seen: Buffer[] = [];
    const watching = collect<Buffer>(watch, seen);
    await eventually(() => seen.length).toBe(1);
    await context.close();
    expect((await watching).map((reply) => reply.toString('hex'))).toEqual(['0801', '0802']);
  });
});

describe('a protobuf reference', () => {
  async function referTo(implementation: grpc.UntypedServiceImplementation) {
    const server = await startGrpcJsServer(StockClient.service, implementation);
    onTestFinished(() => server[Symbol.dispose]());
    return (await start([Buyer], { target: `tri://127.0.0.1:${server.port}` })).getBean(Buyer).stock;
  }

  it('calls a grpc-js server in all four ways', async () => {
    const stock = await referTo({
      Restock: (call, done) => done(null, { name: call.metadata.get('trace')[0], count: call.request.count }),
      Split: (call) => ['a', 'b'].reduce((stream, name) => (stream.write({ name }), stream), call).end(),
      Total: (call, done) => void call.toArray().then((items) => done(null, { count: items.length })),
      Mirror: (call) => void call.pipe(call),
    });
    const restocked = await RpcContext.run({ attachments: { trace: 't' } }, () =>
      stock.restock({ count: -(2n ** 63n) }),
    );
    expect(restocked).toEqual({ $typeName: 'shop.v1.Item', name: 't', count: -(2n ** 63n) });
    expect(names(await collect(stock.split({})))).toEqual(['a', 'b']);
    expect((await stock.total(itemsOf({}, {}, {}))).count).toBe(3n);
    expect(names(await collect(stock.mirror(itemsOf({ name: 'x' }, { name: 'y' }))))).toEqual(['x', 'y']);
  });

  it('turns each status into the matching code', async () => {
    const stock = await referTo({
      Restock: (call, done) => done({ code: Number(call.request.count), details: 'why' }),
    });
    const outcomes: Record<string, string> = {};
    for (let status = 1; status <= 16; status++) {
      const error = await stock.restock({ count: BigInt(status) }).catch((thrown) => thrown);
      expect(error.message).toContain('why');
      if (error instanceof RemoteError) expect(error.fields).toEqual({ grpcStatus: status });
      outcomes[grpc.status[status]] = error.code;
    }
    expect(outcomes).toEqual({
      CANCELLED: 'CANCELLED',
      INVALID_ARGUMENT: 'BAD_REQUEST',
      DEADLINE_EXCEEDED: 'TIMEOUT',
      PERMISSION_DENIED: 'FORBIDDEN',
      UNAUTHENTICATED: 'FORBIDDEN',
      RESOURCE_EXHAUSTED: 'LIMIT_EXCEEDED',
      UNIMPLEMENTED: 'BAD_REQUEST',
      INTERNAL: 'BAD_RESPONSE',
      DATA_LOSS: 'BAD_RESPONSE',
      UNAVAILABLE: 'NETWORK',
      UNKNOWN: 'REMOTE',
      NOT_FOUND: 'REMOTE',
      ALREADY_EXISTS: 'REMOTE',
      FAILED_PRECONDITION: 'REMOTE',
      ABORTED: 'REMOTE',
      OUT_OF_RANGE: 'REMOTE',
    });
  });

  it('never retries what a dubbean service threw, whatever its status, and refuses what is no message', async () => {
    const { url, context } = await startProvider({}, [StockImpl]);
    const { stock } = (await start([Buyer], { target: url })).getBean(Buyer);
    await expect(stock.restock({ name: 'invalid' })).rejects.toMatchObject({
      code: 'REMOTE',
      fields: { grpcStatus: 3 },
    });
    await expect(stock.restock('tea' as never)).rejects.toMatchObject({ code: 'BAD_REQUEST' });
    await expect(stock.restock({ count: 'many' as never })).rejects.toMatchObject({ code: 'BAD_REQUEST' });
    expect(context.getBean(StockImpl).calls).toBe(1);
  });

  it('gets whole messages from a service of its own application too', async () => {
    const { context } = await startProvider({}, [StockImpl, Buyer]);
    const { stock } = context.getBean(Buyer);
    expect(await stock.restock({ name: 'a' })).toEqual({ $typeName: 'shop.v1.Item', name: 'a', count: 1n });
    expect((await stock.total(itemsOf({}, { count: 2n }))).count).toBe(2n);
    expect((await collect(stock.mirror(itemsOf()))).map(({ count }) => count)).toEqual([0n]);
  });

  it("fails start-up on dubbo://, and on a descriptor that is not a service's", async () => {
    expect((await failureOf(start([StockImpl]))).message).toMatch(/protobuf[^]*tri/);
    @Service({ descriptor: STOCK.methods[0].input })
    class Wrong {}
    expect((await failureOf(start([Wrong]))).message).toContain('BAD_DESCRIPTOR');
  });
});
