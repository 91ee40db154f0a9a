import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { eventually, gate, openProtocol } from '../../../test/support/protocol-kit';
import type { Invocation } from '../../rpc/src';
import { CALL, HEARTBEAT, decode, echoBody, encode, frame, header, rawConsumer } from './raw-peer';

const MIB = 1024 * 1024;

async function provider(options = {}) {
  const { serve, refer, logs } = await openProtocol('dubbo');
  const served = await serve(options);
  return { ...served, logs, refer, peer: await rawConsumer(served.port) };
}

describe('a dubbo:// provider', () => {
  it('echoes any 64-bit id, and marks its reply as a value or as null', async () => {
    const { peer } = await provider();
    peer.send(frame(CALL, 0, -(2n ** 63n) + 5n, echoBody('a')));
    expect(await peer.next()).toEqual({ flags: 2, status: 20, id: -(2n ** 63n) + 5n, body: encode(1, 'a') });
    peer.send(frame(CALL, 0, 2n ** 63n - 1n, encode('2.0.2', 'org.example.Sample', null, 'touch', '', {})));
    expect(await peer.next()).toEqual({ flags: 2, status: 20, id: 2n ** 63n - 1n, body: encode(2) });
  });

  it('sends reply attachments only to a peer that can read them', async () => {
    const { peer } = await provider({ handle: () => ({ value: 'a', attachments: { k: 'v' } }) });
    peer.send(frame(CALL, 0, 1n, echoBody('a')), frame(CALL, 0, 2n, echoBody('a', '2.5.3')));
    expect(decode((await peer.next()).body)).toEqual([4, 'a', { k: 'v' }]);
    expect(decode((await peer.next()).body)).toEqual([1, 'a']);
  });

  it('answers a heartbeat once, with its id and in its serialization, and runs nothing', async () => {
    const { peer, calls } = await provider();
    const fastjson2Null = Buffer.from('00000001af', 'hex');
    peer.send(frame(HEARTBEAT, 0, 7n, encode(null)), frame(0xe0 | 23, 0, 8n, fastjson2Null));
    // The reply to a heartbeat is itself not answered.
    peer.send(frame(0x22, 20, 9n, encode(null)), frame(CALL, 0, 10n, echoBody('last')));
    expect(await peer.next()).toEqual({ flags: 0x22, status: 20, id: 7n, body: encode(null) });
    expect(await peer.next()).toEqual({ flags: 0x20 | 23, status: 20, id: 8n, body: fastjson2Null });
    expect((await peer.next()).id).toBe(10n);
    expect(calls).toHaveLength(1);
  });

  it('does not answer a one-way call', async () => {
    const { peer, calls } = await provider();
    peer.send(frame(0x82, 0, 1n, echoBody('a')), frame(0x82, 0, 2n, encode('junk')), frame(CALL, 0, 3n, echoBody('b')));
    expect((await peer.next()).id).toBe(3n);
    expect(calls.map(({ oneWay }) => oneWay)).toEqual([true, false]);
  });

  it('answers with a timeout, not with an exception, when the service stops on its signal', async () => {
    const { peer } = await provider({
      handle: ({ cancellation }: Invocation) =>
        sleep(60_000, undefined, { signal: cancellation!.signal }).catch((error) => ({ error, attachments: {} })),
    });
    peer.send(frame(CALL, 0, 1n, encode('2.0.2', 'org.example.Sample', null, 'touch', '', { timeout: '20' })));
    expect(await peer.next()).toMatchObject({ id: 1n, status: 31 });
  });

  it('sends the readonly event, also to a consumer that connects later', async () => {
    const { peer, server, port } = await provider();
    await eventually(() => expect(server.connections).toBe(1));
    server.setReadonly(true);
    expect(await peer.next()).toMatchObject({ flags: 0xa2, body: encode('R') });
    expect(await (await rawConsumer(port)).next()).toMatchObject({ flags: 0xa2, body: encode('R') });
  });

  it('names a serialization that it lacks, and goes on serving', async () => {
    const { peer } = await provider();
    peer.send(frame(0xc0 | 8, 0, 1n, Buffer.from('kryo bytes')), frame(CALL, 0, 2n, echoBody('a')));
    const refusal = await peer.next();
    expect([refusal.status, ...decode(refusal.body)]).toEqual([40, expect.stringMatching(/kryo.*hessian2/)]);
    expect((await peer.next()).status).toBe(20);
  });

  it('refuses an oversized request from its header alone, and reads on after its body', async () => {
    const { peer } = await provider();
    peer.send(header(CALL, 0, 1n, 8 * MIB + 1));
    expect(decode((await peer.next()).body)[0]).toContain('payload limit of 8388608');
    peer.send(Buffer.alloc(8 * MIB + 1), frame(CALL, 0, 2n, echoBody('a')));
    expect(await peer.next()).toMatchObject({ id: 2n, status: 20 });
  });

  it("holds each service to its own payload, above or below the port's", async () => {
    const { add, refer, port } = await provider({ parameters: { payload: 2000 } });
    add({ parameters: { group: 'small', payload: 500 } });
    add({ parameters: { group: 'large', payload: 9000 } });
    const over = (limit: number) => new RegExp(`payload limit.* ${limit}`);
    for (const [parameters, limit] of [
      [{ group: 'small' }, 500],
      [{}, 2000],
      [{ group: 'large' }, 9000],
    ] as const) {
      const { call } = refer(port, parameters);
      expect(await call('echo', 'x'.repeat(limit - 300))).toHaveLength(limit - 300);
      await expect(call('repeat', 'x'.repeat(limit), 0)).rejects.toThrow(over(limit));
      await expect(call('repeat', 'x', limit)).rejects.toThrow(over(limit));
    }
  });

  it.each([{ 'max-calls': 1 }, { 'max-buffered-bytes': 10_000 }])(
    'refuses a call over %j with status 100 before decoding it, and still answers heartbeats',
    async (parameters) => {
      const { peer } = await provider({ parameters, handle: () => gate().opened });
      const notHessian = Buffer.alloc(6000, 0x40);
      peer.send(frame(CALL, 0, 1n, echoBody('x'.repeat(6000))), frame(CALL, 0, 2n, notHessian));
      peer.send(frame(HEARTBEAT, 0, 3n, encode(null)));
      expect(await peer.next()).toMatchObject({ id: 2n, status: 100 });
      expect(await peer.next()).toMatchObject({ id: 3n, status: 20 });
    },
  );

  it('drops a peer that takes too long over a frame, however steadily it drips', async () => {
    const { peer, logs } = await provider({ parameters: { 'frame-timeout': 300 } });
    peer.send(header(CALL, 0, 1n, MIB));
    const drip = setInterval(() => peer.send(Buffer.alloc(1)), 20);
    await peer.closed;
    clearInterval(drip);
    expect(logs[0].msg).toContain('frame-timeout (300 ms)');
  });

  it('stops reading from a peer that reads no replies, serves others, and resumes when it reads', async () => {
    const { peer, calls, refer, port } = await provider({ parameters: { 'max-buffered-bytes': 16 * MIB } });
    const other = refer(port);
    const request = frame(CALL, 0, 1n, echoBody('x'.repeat(30_000)));
    const sent = 4000;
    peer.socket.pause().removeAllListeners('data');
    for (let count = 0; count < sent; count++) peer.socket.write(request);
    const served = () => calls.filter(({ args }) => args[0] !== 'other').length;
    await eventually(async () => {
      const before = served();
      for (let turn = 0; turn < 50; turn++) await other.call('echo', 'other');
      expect([before > 0, served()]).toEqual([true, before]);
    });
    // What has been served is what the kernel's buffers hold, and one megabyte more.
    expect(served()).toBeLessThan(sent / 4);
    peer.socket.resume();
    await eventually(() => expect(served()).toBe(sent));
  });

  it('holds no more than max-buffered-bytes of replies for a peer that asks for much and reads nothing', async () => {
    const { peer, calls } = await provider({ parameters: { 'max-buffered-bytes': 2 * MIB } });
    const body = encode('2.0.2', 'org.example.Sample', '0.0.0', 'repeat', 'Ljava/lang/String;I', 'x', MIB, {});
    peer.socket.pause();
    peer.send(...Array.from({ length: 100 }, (_, id) => frame(CALL, 0, BigInt(id), body)));
    await eventually(() => expect(calls).toHaveLength(100));
    peer.socket.resume();
    await eventually(() => expect(peer.frames).toHaveLength(100));
    expect(peer.frames.filter(({ status }) => status === 20).length).toBeLessThan(30);
    expect(decode(peer.frames.at(-1)!.body)[0]).toContain('max-buffered-bytes');
  });

  it('runs no call that arrives while it closes', async () => {
    const { open, opened } = gate();
    const { peer, calls, server } = await provider({ handle: () => opened });
    peer.send(frame(CALL, 0, 1n, echoBody('running')));
    await eventually(() => expect(calls).toHaveLength(1));
    const closing = server.close(new AbortController().signal);
    expect((await peer.next()).body).toEqual(encode('R'));
    peer.send(frame(CALL, 0, 2n, echoBody('late')));
    expect(await peer.next()).toMatchObject({ id: 2n, status: 35 });
    open();
    expect(await peer.next()).toMatchObject({ id: 1n, status: 20 });
    await closing;
    expect(calls).toHaveLength(1);
  });

  it('reads requests that repeat their envelope as it reads any other', async () => {
    const { peer, calls, add, exporter } = await provider({
      handle({ attachments }: Invocation) {
        attachments['visits'] = Number(attachments['visits'] ?? 0) + 1;
      },
    });
    const head = encode('2.0.2', 'org.example.Sample', '0.0.0', 'any', 'Ljava/lang/Object;');
    const send = async (...bodies: Buffer[]) => {
      peer.send(...bodies.map((body) => frame(CALL, 0, 1n, Buffer.concat([head, body]))));
      await eventually(() => expect(peer.frames).toHaveLength(bodies.length));
      return peer.frames.splice(0).at(-1)!;
    };
    const usual = { k: 'v' };
    await send(...Array.from({ length: 200 }, (_, index) => encode(index, usual)));
    expect(calls.map(({ args, attachments }) => [args, attachments])).toEqual(
      Array.from({ length: 200 }, (_, index) => [[index], { k: 'v', visits: 1 }]),
    );

    // Other attachments, an argument that looks like the usual ones, and bytes after the attachments that do.
    await send(encode(1, { k: 'w' }), encode(usual), encode(2, { other: 'x' }, usual));
    expect(calls.slice(200).map(({ args, attachments }) => [args[0], attachments['k']])).toEqual([
      [1, 'w'],
      [expect.anything(), undefined],
      [2, undefined],
    ]);
    exporter.unexport();
    expect((await send(encode(1, usual))).status).toBe(60);
    add({ handle: () => ({ value: 'replaced', attachments: {} }) });
    expect(decode((await send(encode(1, usual))).body)).toEqual([1, 'replaced']);
  });

  it('keeps __proto__ among the attachments as plain data', async () => {
    const { peer, calls } = await provider();
    const attachments = Buffer.concat([Buffer.from('H'), encode('__proto__', { group: 'polluted' }), Buffer.from('Z')]);
    peer.send(frame(CALL, 0, 1n, Buffer.concat([echoBody('a').subarray(0, -2), attachments])));
    expect((await peer.next()).status).toBe(20);
    expect(Object.keys(calls[0].attachments)).toEqual(['__proto__']);
    expect(calls[0].attachments['group']).toBeUndefined();
  });

  it('answers every damaged request exactly once, and keeps the connection', async () => {
    const { peer, logs } = await provider();
    const nested = { list: [1, 'two', { $class: 'a.B', $: { c: 3.5 } }], date: new Date(0), bytes: Buffer.from('b') };
    const valid = encode('2.0.2', 'org.example.Sample', '', 'any', 'Ljava/lang/Object;', nested, { timeout: '5' });
    const damaged = fc
      .tuple(fc.array(fc.tuple(fc.nat(valid.length - 1), fc.nat(255)), { maxLength: 4 }), fc.nat(2 * valid.length))
      .map(([changes, length]) => {
        const body = Buffer.from(valid);
        for (const [at, value] of changes) body[at] = value;
        return body.subarray(0, length);
      });
    const numRuns = process.env['DUBBEAN_TEST_FULL'] === '1' ? 100_000 : 3000;
    const bodies = fc.sample(fc.oneof(damaged, damaged, fc.uint8Array()), { seed: 20880, numRuns });
    for (const [id, body] of bodies.entries()) peer.send(frame(CALL, 0, BigInt(id), Buffer.from(body)));
    await eventually(() => expect(peer.frames.length).toBe(numRuns));
    expect(new Set(peer.frames.map(({ id }) => id)).size).toBe(numRuns);
    expect(peer.frames.map(({ status }) => status)).toEqual(expect.arrayContaining([20, 40, 60]));
    expect(logs.length).toBeLessThan(30);
  });
});
