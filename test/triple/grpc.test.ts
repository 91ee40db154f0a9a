import { once } from 'node:events';
import { connect as connectHttp2 } from 'node:http2';
import { connect } from 'node:net';
import { gzipSync } from 'node:zlib';
import * as grpc from '@grpc/grpc-js';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { GrpcChannel, GrpcError, GrpcServer, Status, requestHeaders } from '../../packages/grpc/src';
import type { ClientCall, ServerCall } from '../../packages/grpc/src';
import { startFaultProxy } from '../support/fault-proxy';
import { bytesMethod, grpcJsClient, same, startGrpcJsServer } from './grpc-js';

const MIB = 1024 * 1024;
const LIMITS = { maxMessageBytes: 4 * MIB, streamBufferBytes: MIB, heartbeat: 60_000, idleTimeout: 180_000 };
const SOON = { timeout: 30_000, interval: 10 };

const echo = (call: ServerCall) => call.inbox.read((_, message) => message && call.finish(message));

async function serve(onCall: (call: ServerCall) => void, options = {}, wanted = 0) {
  const server = new GrpcServer({
    ...LIMITS,
    maxBufferedBytes: 64 * MIB,
    frameTimeout: 30_000,
    maxConnections: 100,
    maxStreams: 1000,
    onCall,
    onRequest: (request, response) => void response.end(`${request.httpVersion} ${request.url}`),
    onFailure() {},
    ...options,
  });
  onTestFinished(() => server.destroy());
  return { server, port: await server.listen('127.0.0.1', wanted) };
}

function channelTo(port: number, options = {}) {
  const channel = new GrpcChannel({
    ...LIMITS,
    host: '127.0.0.1',
    port,
    connectTimeout: 30_000,
    retryDelay: () => 20,
    queueDial: (dial) => dial(),
    onFailure() {},
    ...options,
  });
  onTestFinished(() => channel.destroy(new GrpcError(Status.CANCELLED, 'the test is over')));
  return channel;
}

const replyOf = (call: ClientCall) =>
  new Promise<Buffer>((resolve, reject) => call.readOnly((error, reply) => (error ? reject(error) : resolve(reply!))));

function unary(channel: GrpcChannel, message: Buffer | string, gzip = false) {
  const call = channel.call(requestHeaders('/t.T/unary', gzip));
  call.end(Buffer.from(message));
  return replyOf(call);
}

/** Resolves once `count` has stayed the same over many round trips on the connection. */
async function settled(count: () => number, roundTrip: () => Promise<unknown>) {
  for (let before = -1; before !== count();) {
    before = count();
    for (let i = 0; i < 20; i++) await roundTrip();
  }
}

describe('the gRPC server, called by grpc-js', () => {
  it.each([0, 2])('answers empty, small and large messages with compression %i', async (algorithm) => {
    const { port } = await serve(echo);
    using client = grpcJsClient(port, { 'grpc.default_compression_algorithm': algorithm });
    const messages = [Buffer.alloc(0), Buffer.from('hi'), Buffer.alloc(3 * MIB, 'abcdefg')];
    const replies = await Promise.all(messages.map((message) => client.unary('/t.T/unary', message)));
    expect(replies.map((reply, i) => reply.equals(messages[i]))).toEqual([true, true, true]);
  });

  it('sends a status with any text and its trailers', async () => {
    const { port } = await serve((call) => call.fail(new GrpcError(Status.NOT_FOUND, '没有 100%\n😀'), { why: 'so' }));
    using client = grpcJsClient(port);
    const error = await client.unary('/t.T/unary', Buffer.alloc(0)).catch((thrown) => thrown);
    expect([error.code, error.details, error.metadata.get('why')]).toEqual([5, '没有 100%\n😀', ['so']]);
  });

  it.each([0, 2])('refuses a message over the limit with compression %i, and serves the next', async (algorithm) => {
    const { port } = await serve(echo, { maxMessageBytes: 100_000 });
    using client = grpcJsClient(port, { 'grpc.default_compression_algorithm': algorithm });
    await expect(client.unary('/t.T/unary', Buffer.alloc(20 * MIB))).rejects.toMatchObject({
      code: Status.RESOURCE_EXHAUSTED,
      details: expect.stringContaining('payload limit of 100000 bytes'),
    });
    expect(String(await client.unary('/t.T/unary', Buffer.from('next')))).toBe('next');
  });

  it('tells the handler when the caller cancels', async () => {
    const cancelled = vi.fn();
    const { port } = await serve((call) => {
      call.onCancel = cancelled;
      void call.write(Buffer.from('first'));
    });
    using client = grpcJsClient(port);
    const stream = client.makeServerStreamRequest('/t.T/watch', same, same, Buffer.alloc(0)).on('error', () => {});
    await once(stream, 'data');
    stream.cancel();
    await vi.waitFor(() => expect(cancelled).toHaveBeenCalledTimes(1), SOON);
  });

  it('holds its GOAWAY back while a client that would fail on it keeps calling', async () => {
    const { server, port } = await serve((call) => {
      call.peer.fragileCallAt = String(call.headers[':path']).endsWith('more') ? Infinity : performance.now();
      echo(call);
    });
    using client = grpcJsClient(port);
    await client.unary('/t.T/more', Buffer.alloc(0));
    server.setReadonly(true);
    const closed = server.close();
    for (let call = 0; call < 20; call++) await client.unary('/t.T/more', Buffer.alloc(0));
    expect(server.connections).toBe(1);
    await client.unary('/t.T/last', Buffer.alloc(0));
    await closed;
  });

  it('finishes a running call when it closes', async () => {
    let running: ServerCall | undefined;
    const { server, port } = await serve((call) => (running = call));
    using client = grpcJsClient(port);
    const reply = client.unary('/t.T/unary', Buffer.alloc(0));
    await vi.waitFor(() => expect(running).toBeDefined(), SOON);
    const closed = server.close();
    running!.finish(Buffer.from('late'));
    expect(String(await reply)).toBe('late');
    await closed;
  });
});

describe('the gRPC client, calling grpc-js', () => {
  const service = { unary: bytesMethod('/t.T/unary'), chat: bytesMethod('/t.T/chat', true, true) };
  const implementation = {
    unary: (call, done) =>
      String(call.request) === 'fail'
        ? done({ code: grpc.status.ABORTED, details: 'a+b 没有' })
        : done(null, call.request),
    chat: (call) => call.on('data', (message) => call.write(message)).on('end', () => call.end()),
  };

  it.each([false, true])('gets replies and statuses with gzip %s', async (gzip) => {
    using server = await startGrpcJsServer(service, implementation);
    const channel = channelTo(server.port);
    const large = Buffer.alloc(3 * MIB, 'xyz');
    expect((await unary(channel, large, gzip)).equals(large)).toBe(true);
    await expect(unary(channel, 'fail', gzip)).rejects.toMatchObject({ grpcStatus: 10, message: 'a+b 没有' });
  });

  it('streams both ways, one message at a time', async () => {
    using server = await startGrpcJsServer(service, implementation);
    const call = channelTo(server.port).call(requestHeaders('/t.T/chat'), { streaming: true });
    for (const word of ['one', 'two']) {
      await call.write(Buffer.from(word));
      expect(String(await call.inbox.next())).toBe(word);
    }
    call.end();
    expect(await call.inbox.next()).toBeUndefined();
  });

  it('loses no call and runs none twice while the server keeps sending GOAWAY', async () => {
    const seen: string[] = [];
    const slow = (call, done) => {
      seen.push(String(call.request));
      setTimeout(() => done(null, call.request), 2);
    };
    using server = await startGrpcJsServer(
      { unary: service.unary },
      { unary: slow },
      { 'grpc.max_connection_age_ms': 600 },
    );
    await using proxy = await startFaultProxy(server.port);
    const channel = channelTo(proxy.port);
    let sent = 0;
    const caller = async () => {
      while (proxy.accepted < 6) {
        const text = String(sent++);
        expect(String(await unary(channel, text))).toBe(text);
      }
    };
    await Promise.all(Array.from({ length: 32 }, caller));
    expect([seen.length, new Set(seen).size]).toEqual([sent, sent]);
  });
});

describe('a gRPC connection', () => {
  it('reads messages that are split at every byte', async () => {
    const { port } = await serve(echo);
    await using proxy = await startFaultProxy(port);
    proxy.chunkSize = 1;
    expect(String(await unary(channelTo(proxy.port), 'in pieces'))).toBe('in pieces');
  });

  it('holds at most 1 MiB of replies that nobody reads, and other calls go on', async () => {
    let written = 0;
    const { port } = await serve((call) => {
      if (call.headers[':path'] === '/t.T/unary') return echo(call);
      void (async () => {
        for (; written < 4 * MIB; written += 1024) await call.write(Buffer.alloc(1019));
        call.finish();
      })();
    });
    const channel = channelTo(port);
    const call = channel.call(requestHeaders('/t.T/flood'));
    call.end(Buffer.alloc(0));
    let read = 0;
    for (const upTo of [1024, MIB / 2, 2 * MIB]) {
      for (; read < upTo; read += 1024) await call.inbox.next();
      await settled(
        () => written,
        () => unary(channel, 'x'),
      );
      expect(written - read).toBeGreaterThan(MIB / 4);
      expect(written - read).toBeLessThanOrEqual(MIB);
    }
    while (await call.inbox.next()) read += 1024;
    expect(read).toBe(4 * MIB);
  });

  it('keeps the unread replies of a finished call when the server closes', async () => {
    const { server, port } = await serve((call) => {
      void (async () => {
        for (let i = 0; i < 300; i++) await call.write(Buffer.alloc(1000));
        call.finish();
      })();
    });
    const call = channelTo(port).call(requestHeaders('/t.T/list'));
    call.end(Buffer.alloc(0));
    await call.inbox.next();
    await server.close();
    let count = 1;
    while (await call.inbox.next()) count++;
    expect(count).toBe(300);
  });

  it.each(['cancelled', 'cut off'])('never shows a request stream that was %s as complete', async (how) => {
    let served: ServerCall | undefined;
    const { port } = await serve((call) => (served = call));
    await using proxy = await startFaultProxy(port);
    const call = channelTo(proxy.port).call(requestHeaders('/t.T/upload'), { streaming: true });
    await call.write(Buffer.from('part'));
    await vi.waitFor(() => expect(served).toBeDefined(), SOON);
    expect(String(await served!.inbox.next())).toBe('part');
    const rest = served!.inbox.next();
    if (how === 'cancelled') call.abort(new GrpcError(Status.CANCELLED, 'no more'));
    else proxy.cut();
    await expect(rest).rejects.toMatchObject({ grpcStatus: Status.CANCELLED });
  });

  it('keeps other calls alive while thousands are cancelled', async () => {
    const held: ServerCall[] = [];
    const { port } = await serve((call) => call.headers[':path'] === '/t.T/unary' && held.push(call));
    const channel = channelTo(port);
    const bystander = unary(channel, 'x');
    await vi.waitFor(() => expect(held).toHaveLength(1), SOON);
    for (let round = 0; round < 50; round++) {
      await channel.connect();
      const calls = Array.from({ length: 50 }, () => channel.call(requestHeaders('/t.T/never')));
      await new Promise(setImmediate);
      for (const call of calls) call.abort(new GrpcError(Status.CANCELLED, 'no more'));
    }
    held[0].finish(Buffer.from('alive'));
    expect(String(await bystander)).toBe('alive');
  });

  it('fails pending calls when it is cut, and comes back by itself after the server does', async () => {
    let arrived = false;
    const first = await serve(() => (arrived = true));
    const failures: unknown[] = [];
    const channel = channelTo(first.port, { onFailure: (error) => failures.push(error) });
    const pending = unary(channel, 'x').catch((error) => error);
    await vi.waitFor(() => expect(arrived).toBe(true), SOON);
    await first.server.destroy();
    expect(await pending).toMatchObject({ grpcStatus: Status.UNAVAILABLE });
    await vi.waitFor(() => expect(failures.length).toBeGreaterThan(5), SOON);
    expect(channel.available).toBe(false);
    const second = await serve(echo, {}, first.port);
    await vi.waitFor(() => expect(channel.available).toBe(true), SOON);
    expect([String(await unary(channel, 'back')), second.server.connections]).toEqual(['back', 1]);
  });

  it('is found dead by heartbeat on both sides, and reopened', async () => {
    const quick = { heartbeat: 200, idleTimeout: 1000 };
    const calls: ServerCall[] = [];
    const { port } = await serve((call) => calls.push(call), quick);
    await using proxy = await startFaultProxy(port);
    const channel = channelTo(proxy.port, quick);
    const pending = unary(channel, 'x').catch((error) => error);
    await vi.waitFor(() => expect(calls).toHaveLength(1), SOON);
    proxy.silence();
    expect((await pending).message).toContain('has not answered heartbeats');
    await vi.waitFor(() => expect([calls[0].finished, channel.available]).toEqual([true, true]), SOON);
  });

  it('can be destroyed from a reply while other calls are being written', async () => {
    const { port } = await serve(echo);
    // Done the obvious way, this makes Node 20 use freed memory, and soon ends the process.
    for (let round = 0; round < 100; round++) {
      const channel = channelTo(port);
      await Promise.any([unary(channel, 'a'), unary(channel, 'b'), unary(channel, 'c')]);
      const late = unary(channel, 'd').catch((error) => error.message);
      await channel.destroy(new GrpcError(Status.CANCELLED, 'enough'));
      expect(await late).toBe('enough');
    }
  });

  it('gives up on a port that accepts and never answers', async () => {
    const { port } = await serve(echo);
    await using proxy = await startFaultProxy(port);
    proxy.stall();
    await expect(channelTo(proxy.port, { connectTimeout: 100 }).connect()).rejects.toThrow('no answer within 100 ms');
    await proxy.restore();
  });

  it('tells clients that it is read-only, old and new ones, and still serves them', async () => {
    const { server, port } = await serve(echo);
    const [early, late] = [channelTo(port), channelTo(port)];
    await unary(early, 'x');
    server.setReadonly(true);
    await late.connect();
    await vi.waitFor(() => expect([early.available, late.available]).toEqual([false, false]), SOON);
    expect(String(await unary(early, 'still'))).toBe('still');
    server.setReadonly(false);
    await vi.waitFor(() => expect([early.available, late.available]).toEqual([true, true]), SOON);
  });
});

describe("the gRPC server's port", () => {
  async function rawCall(port: number, body: Buffer, headers = {}, end = true) {
    const session = connectHttp2(`http://127.0.0.1:${port}`).on('error', () => {});
    onTestFinished(() => session.destroy());
    const stream = session.request({ ...requestHeaders('/t.T/unary'), ...headers }).on('error', () => {});
    stream[end ? 'end' : 'write'](body);
    const [reply] = await once(stream, 'response');
    return `${reply['grpc-status']} ${reply['grpc-message']}`;
  }
  const framed = (flag: number, body: Buffer, length = body.length) =>
    Buffer.concat([Buffer.from([flag]), Buffer.from(length.toString(16).padStart(8, '0'), 'hex'), body]);

  it('serves HTTP/1.1 too', async () => {
    const { port } = await serve(echo);
    expect(await (await fetch(`http://127.0.0.1:${port}/a/b`)).text()).toBe('1.1 /a/b');
  });

  it('names what is wrong with a bad message', async () => {
    const { port } = await serve(echo);
    const text = Buffer.from('text');
    expect(await rawCall(port, framed(0, text, 9))).toBe('13 the stream ended inside a message');
    expect(await rawCall(port, framed(7, text))).toBe('13 the bytes are not a gRPC message');
    expect(await rawCall(port, framed(1, gzipSync(text)))).toMatch(/^13 .*no encoding was named/);
    expect(await rawCall(port, framed(1, text), { 'grpc-encoding': 'gzip' })).toMatch(/^13 .*not valid gzip/);
    expect(await rawCall(port, framed(1, text), { 'grpc-encoding': 'snappy' })).toMatch(/^12 .*is gzip/);
    expect(await rawCall(port, framed(0, text, 0xffffffff), {}, false)).toMatch(/^8 a message of 4294967295 bytes/);
  });

  it('gives a message only so long to arrive, and a connection only so long to speak', async () => {
    const { port } = await serve(echo, { frameTimeout: 3000 });
    const mute = once(connect(port, '127.0.0.1').resume(), 'close');
    expect(await rawCall(port, framed(0, Buffer.alloc(1), 9), {}, false)).toMatch(/^4 .*over 3000 ms to arrive/);
    await mute;
  });

  it('refuses new calls of a connection whose replies pile up, and only of that one', async () => {
    const { port } = await serve(
      (call) => {
        if (call.headers[':path'] === '/t.T/unary') return echo(call);
        void call.write(Buffer.alloc(0));
        call.finish(Buffer.alloc(3 * MIB));
      },
      { maxBufferedBytes: 2 * MIB },
    );
    const channel = channelTo(port);
    const unread = channel.call(requestHeaders('/t.T/large'));
    unread.end(Buffer.alloc(0));
    await unread.inbox.next();
    await expect(unary(channel, 'x')).rejects.toMatchObject({ grpcStatus: Status.RESOURCE_EXHAUSTED });
    expect(String(await unary(channelTo(port), 'other'))).toBe('other');
    await replyOf(unread);
    await vi.waitFor(() => unary(channel, 'x'), SOON);
  });

  it('refuses connections over its limit', async () => {
    const onFailure = vi.fn();
    const { port } = await serve(echo, { maxConnections: 1, onFailure });
    await channelTo(port).connect();
    await expect(channelTo(port).connect()).rejects.toMatchObject({ grpcStatus: Status.UNAVAILABLE });
    expect(onFailure.mock.calls[0][0].message).toContain('limit of 1 connections');
  });
});
