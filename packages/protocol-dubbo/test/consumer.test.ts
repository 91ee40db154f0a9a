import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startFaultProxy } from '../../../test/support/fault-proxy';
import { SAMPLE, STRING, eventually, method, openProtocol } from '../../../test/support/protocol-kit';
import { RpcError } from '../../rpc/src';
import { defineContract } from '../../types/src';
import { HEARTBEAT, REPLY, decode, encode, frame, header, rawProvider } from './raw-peer';

async function consumer(parameters = {}) {
  const { refer, logs } = await openProtocol('dubbo');
  const provider = await rawProvider();
  const reference = refer(provider.port, parameters);
  const peer = await provider.peer;
  /** The outcome of a call that is answered with this frame. */
  const answered = async (status: number, body: Buffer, flags = REPLY) => {
    const outcome = reference.invoke('echo', ['a']).catch((error: RpcError) => error);
    peer.send(frame(flags, status, (await peer.next()).id, body));
    return outcome;
  };
  return { ...reference, logs, peer, answered };
}

describe('a dubbo:// consumer', () => {
  it('writes a request as Java does, and lets no attachment redirect it', async () => {
    const { invoke, peer } = await consumer({ version: '1.0.0', path: 'ctx/sample', token: 't' });
    const attachments = { k: 'v', group: 'other', path: 'other', version: '9' };
    invoke('repeat', ['a', 3], { attachments, timeout: 44_000.5 }).catch(() => {});
    const { flags, body } = await peer.next();
    expect([flags, ...decode(body)]).toEqual([
      0xc2,
      '2.0.2',
      'org.example.Sample',
      '1.0.0',
      'repeat',
      'Ljava/lang/String;I',
      'a',
      3,
      { k: 'v', path: 'ctx/sample', interface: 'org.example.Sample', version: '1.0.0', token: 't', timeout: '44001' },
    ]);
  });

  it('sends default.group and default.version when an older provider has no others', async () => {
    const { call, peer } = await consumer({ 'default.group': 'g', 'default.version': '2' });
    call('touch').catch(() => {});
    expect(decode((await peer.next()).body).at(-1)).toMatchObject({ group: 'g', version: '2' });
  });

  it('reads all six kinds of reply', async () => {
    const { answered } = await consumer();
    const exception = { $class: 'java.lang.IllegalStateException', $: { detailMessage: 'no' } };
    const error = expect.objectContaining({ message: 'no', javaClass: exception.$class });
    const attachments = { k: 'v' };
    expect(await answered(20, encode(0, exception))).toEqual({ error, attachments: {} });
    expect(await answered(20, encode(1, 'a'))).toEqual({ value: 'a', attachments: {} });
    expect(await answered(20, encode(2))).toEqual({ value: null, attachments: {} });
    expect(await answered(20, encode(3, exception, attachments))).toEqual({ error, attachments });
    expect(await answered(20, encode(4, 'a', { ...attachments, dubbo: '2.0.2' }))).toEqual({ value: 'a', attachments });
    expect(await answered(20, encode(5, attachments))).toEqual({ value: null, attachments });
    expect(await answered(20, encode(6))).toMatchObject({ code: 'BAD_RESPONSE' });
  });

  it("gives each of Java's statuses a code", async () => {
    const { answered } = await consumer();
    const codes = { 31: 'TIMEOUT', 35: 'NETWORK', 40: 'BAD_REQUEST', 50: 'BAD_RESPONSE', 100: 'LIMIT_EXCEEDED' };
    for (const [status, code] of Object.entries(codes)) {
      expect(await answered(+status, encode('why'))).toMatchObject({ code, message: expect.stringContaining('why') });
    }
  });

  it('keeps tokens that a provider repeats out of its errors', async () => {
    const { answered } = await consumer({ token: 'my-s3cret' });
    const text = 'Invalid token! consumer incorrect token is my-s3cret, url dubbo://h:1/S?a=b&token=their-s3cret&c=d';
    const error = (await answered(70, encode(text))) as RpcError;
    expect(error.code).toBe('FORBIDDEN');
    expect(error.stack).not.toContain('s3cret');
  });

  it('fails only that call when a reply is in a serialization that it lacks', async () => {
    const { answered } = await consumer();
    const lacking = (code: string) => ({ code, message: expect.stringContaining('kryo') });
    expect(await answered(20, Buffer.from('bytes'), 8)).toMatchObject(lacking('BAD_RESPONSE'));
    expect(await answered(100, Buffer.from('bytes'), 8)).toMatchObject(lacking('LIMIT_EXCEEDED'));
    expect(await answered(20, encode(1, 'a'))).toMatchObject({ value: 'a' });
  });

  it('fails a call from the header of an oversized reply, before its body comes', async () => {
    const { call, peer } = await consumer();
    const outcome = call('echo', 'a').catch((error) => error);
    peer.send(header(REPLY, 20, (await peer.next()).id, 2 ** 31 - 1));
    expect(await outcome).toMatchObject({ code: 'LIMIT_EXCEEDED', message: expect.stringContaining('8388608') });
  });

  it('drops replies that nobody waits for', async () => {
    const { call, peer } = await consumer();
    const reply = call('echo', 'a');
    const { id } = await peer.next();
    const ids = [id + 1n, id + 2n ** 32n, id, id];
    peer.send(...ids.map((each, index) => frame(REPLY, 20, each, encode(1, `reply ${index}`))));
    expect(await reply).toBe('reply 2');
  });

  it('sends heartbeats when idle, and answers those of the provider', async () => {
    const { peer } = await consumer({ heartbeat: 100, 'heartbeat.timeout': 60_000 });
    expect(await peer.next()).toMatchObject({ flags: HEARTBEAT, body: encode(null) });
    peer.send(frame(HEARTBEAT, 0, 77n, encode(null)));
    const answers = () => peer.frames.filter(({ flags }) => flags !== HEARTBEAT);
    await eventually(() => expect(answers()).toEqual([{ flags: 0x22, status: 20, id: 77n, body: encode(null) }]));
  });

  it.each([{ 'max-calls': 3 }, { 'max-buffered-bytes': 1_000_000 }])(
    'refuses calls over %j while the provider reads nothing',
    async (parameters) => {
      const { call, peer } = await consumer(parameters);
      peer.socket.pause();
      const big = 'x'.repeat(1_000_000);
      const codes: string[] = [];
      for (let count = 0; count < 50; count++) call('echo', big).catch(({ code }) => codes.push(code));
      await eventually(() => expect(codes.filter((code) => code === 'LIMIT_EXCEEDED').length).toBeGreaterThan(30));
    },
  );

  it('drops a provider that sends heartbeats without end and reads no answer', async () => {
    const { peer, logs } = await consumer({ 'max-buffered-bytes': 100_000 });
    const flood = Buffer.concat(Array.from({ length: 10_000 }, () => frame(HEARTBEAT, 0, 1n, Buffer.alloc(64))));
    peer.socket.pause();
    while (!peer.socket.destroyed) await new Promise((resolve) => peer.socket.write(flood, resolve));
    expect(logs[0].msg).toContain('does not read');
  });

  it('settles every call whose reply is damaged, and keeps the connection', async () => {
    const { invoke, peer, answered } = await consumer();
    const numRuns = process.env['DUBBEAN_TEST_FULL'] === '1' ? 50_000 : 2000;
    const replies = fc.sample(
      fc.tuple(fc.constantFrom(2, 2, 2, 23, 31), fc.constantFrom(20, 20, 20, 70, 255), fc.nat(6), fc.uint8Array()),
      { seed: 20880, numRuns },
    );
    const outcomes = replies.map(() => invoke('any', [null]).catch((error: unknown) => error));
    await eventually(() => expect(peer.frames.length).toBe(numRuns));
    for (const [index, { id }] of peer.frames.splice(0).entries()) {
      const [flags, status, kind, bytes] = replies[index];
      peer.send(frame(flags, status, id, Buffer.concat([encode(kind), bytes])));
    }
    const kinds = (await Promise.all(outcomes)).map((outcome) =>
      outcome instanceof Error ? (outcome as RpcError).code : 'result',
    );
    expect(new Set(kinds)).toEqual(new Set(['BAD_RESPONSE', 'result']));
    expect(await answered(20, encode(1, 'a'))).toMatchObject({ value: 'a' });
  });

  it('refuses a streaming method, and says what it needs', async () => {
    const { serve, refer } = await openProtocol('dubbo');
    const methods = [method('watch', [], STRING, { streaming: 'server' })];
    const { call } = refer((await serve()).port, {}, defineContract({ ...SAMPLE, methods }));
    await expect(call('watch')).rejects.toThrow('tri://');
  });

  it('uses the first serialization that the provider prefers and that exists here', async () => {
    const { serve, refer, extensions } = await openProtocol('dubbo');
    const loader = extensions.of('Serialization');
    loader.addExtension('mine', Object.create(await loader.getDefaultExtension(), { id: { value: 30 } }));
    await using proxy = await startFaultProxy((await serve()).port);
    const ids: number[] = [];
    proxy.onData = (data) => ids.push(data[2] & 0x1f);
    for (const preferred of ['fastjson2,mine,hessian2', 'fastjson2']) {
      expect(await refer(proxy.port, { 'prefer.serialization': preferred }).call('echo', 'a')).toBe('a');
    }
    expect(ids).toEqual([30, 30, 2, 2]);
  });

  it('never sends a call that timed out while it waited for the connection', async () => {
    const { serve, refer } = await openProtocol('dubbo');
    const { port, calls } = await serve();
    await using proxy = await startFaultProxy(port);
    proxy.refuse();
    const { invoker, invoke, call } = refer(proxy.port);
    await expect(invoker.connect()).rejects.toThrow(RpcError);
    await expect(invoke('echo', ['stale'], { timeout: 1 })).rejects.toThrow(RpcError);
    await proxy.restore();
    await eventually(() => call('echo', 'fresh'));
    expect(calls.map(({ args }) => args[0])).toEqual(['fresh']);
  });

  it('redials a provider that drops every connection with one socket at a time, and stops when destroyed', async () => {
    const { serve, refer, logs } = await openProtocol('dubbo');
    const dials: number[] = [];
    const server = createServer((socket) => {
      dials.push(performance.now());
      socket.destroy();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const start = performance.now();
    const references = [0, 1, 2].map((retries) => refer((server.address() as AddressInfo).port, { retries }));
    await eventually(() => expect(dials.length).toBeGreaterThanOrEqual(5));
    // Four pauses of at least 75, 150, 300 and 600 ms.
    expect(dials[4] - start).toBeGreaterThan(1100);
    expect(logs.filter(({ count }) => count === undefined).length).toBeLessThanOrEqual(2);

    for (const { invoker } of references) invoker.destroy();
    // A call that times out spans the next pause, which is at most 1,600 ms.
    const witness = await serve({ handle: () => new Promise(() => {}) });
    await refer(witness.port).invoker.connect();
    const count = dials.length;
    await expect(refer(witness.port, { timeout: 2000 }).call('echo', '')).rejects.toThrow(RpcError);
    expect(dials).toHaveLength(count);
  });
});
