import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { startFaultProxy } from '../support/fault-proxy';
import { openProtocol } from '../support/protocol-kit';
import { describeProtocol } from '../support/protocol-suite';
import { grpcJsClient } from './grpc-js';

const RUNS = { seed: 8, numRuns: process.env['DUBBEAN_TEST_FULL'] === '1' ? 3000 : 100 };

describeProtocol('tri');

describe('tri:// beyond what dubbo:// does', () => {
  async function mirror() {
    const { serve, refer } = await openProtocol('tri');
    const { port } = await serve({ handle: ({ attachments }) => ({ value: '', attachments }) });
    const { invoke } = refer(port);
    return async (attachments: Record<string, unknown>) => (await invoke('echo', [''], { attachments })).attachments;
  }

  it('carries attachments that a header cannot hold', async () => {
    const sent = {
      ...JSON.parse('{"__proto__": "plain", "constructor": "data"}'),
      TraceId: 'upper',
      traceid: 'lower',
      Bytes: new Uint8Array([0, 255]),
      'looks-bin': 'text',
      'grpc-status': '7',
      'content-type': 'mine',
      名字: '张三\r\n',
      padded: ' a ',
      count: 3,
      nested: { list: [true, null] },
    };
    const received = await (await mirror())(sent);
    expect(
      Object.fromEntries(Object.entries(received).map(([k, v]) => [k, v instanceof Uint8Array ? [...v] : v])),
    ).toEqual({
      ...sent,
      Bytes: [0, 255],
    });
  });

  it('carries any text under any key', async () => {
    const roundTrip = await mirror();
    const text = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }));
    const key = text.filter((name) => !/^(group|interface|path|version)$/.test(name));
    await fc.assert(
      fc.asyncProperty(fc.dictionary(key, text), async (sent) => {
        expect(new Map(Object.entries(await roundTrip(sent)))).toEqual(new Map(Object.entries(sent)));
      }),
      RUNS,
    );
  });

  it('refuses attachments that are too large for headers, and goes on', async () => {
    const roundTrip = await mirror();
    await expect(roundTrip({ large: 'x'.repeat(40_000) })).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
    expect(await roundTrip({ small: 'x' })).toEqual({ small: 'x' });
  });

  it('compresses both ways with compressor=gzip, and refuses another compressor by name', async () => {
    const { serve, refer } = await openProtocol('tri');
    await using proxy = await startFaultProxy((await serve()).port);
    let bytes = 0;
    proxy.onData = (data) => (bytes += data.length);
    expect((await refer(proxy.port, { compressor: 'gzip' }).call('echo', 'x'.repeat(500_000))).length).toBe(500_000);
    expect(bytes).toBeLessThan(10_000);
    expect(() => refer(proxy.port, { compressor: 'snappy' })).toThrow('"snappy"');
  });

  it('answers any bytes in place of a wrapper with a status, and goes on', async () => {
    const { serve, refer } = await openProtocol('tri');
    const { port } = await serve();
    using client = grpcJsClient(port);
    const valid = Buffer.from('0a086865737369616e34' + '12020161' + '1a0149', 'hex');
    expect((await client.unary('/org.example.Sample/echo', valid)).toString('hex')).toContain('12020161');
    await fc.assert(
      fc.asyncProperty(fc.nat(valid.length), fc.uint8Array(), async (keep, rest) => {
        const request = Buffer.concat([valid.subarray(0, keep), rest]);
        const status = await client.unary('/org.example.Sample/echo', request).then(
          () => 0,
          ({ code }) => code,
        );
        expect([0, 3]).toContain(status);
      }),
      RUNS,
    );
    expect(await refer(port).call('echo', 'still')).toBe('still');
  });
});
