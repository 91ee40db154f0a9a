import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FrameReader } from '../src/frame-reader';
import { frame } from './raw-peer';

const RUNS = { seed: 20880, numRuns: process.env['DUBBEAN_TEST_FULL'] === '1' ? 20_000 : 300 };

function read(stream: Buffer, cuts: number[]) {
  const frames: { flags: number; status: number; id: bigint; body: string }[] = [];
  const reader = new FrameReader({
    admit: ({ status }) => status % 3 !== 0,
    receive: ({ flags, status, idHigh, idLow }, body) =>
      frames.push({ flags, status, id: (BigInt(idHigh) << 32n) | BigInt(idLow >>> 0), body: body.toString('hex') }),
  });
  const ends = [...cuts.map((cut) => cut % (stream.length + 1)).toSorted((a, b) => a - b), stream.length];
  const valid = ends.every((end, index) => reader.push(stream.subarray(ends[index - 1] ?? 0, end)));
  return { frames, valid, midFrame: reader.midFrame };
}

const byte = fc.integer({ min: 0, max: 255 });
const someFrames = fc.array(
  fc.record({
    flags: byte,
    status: byte,
    id: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
    body: fc.uint8Array({ maxLength: 200, size: 'max' }).map((bytes) => Buffer.from(bytes).toString('hex')),
  }),
  { maxLength: 6 },
);
const streamOf = (frames: ReturnType<typeof read>['frames']) =>
  Buffer.concat(frames.map(({ flags, status, id, body }) => frame(flags, status, id, Buffer.from(body, 'hex'))));

describe('FrameReader', () => {
  it('reads the same frames when the stream is split at any one byte, or at all of them', () => {
    const frames = [
      { flags: 0xc2, status: 1, id: -1n, body: 'dabbdabb'.repeat(10) },
      { flags: 0x22, status: 20, id: 2n ** 40n, body: '' },
      { flags: 0x02, status: 20, id: 3n, body: '4e' },
    ];
    const stream = streamOf(frames);
    const whole = { frames, valid: true, midFrame: false };
    for (const cut of stream.keys()) expect(read(stream, [cut])).toEqual(whole);
    expect(read(stream, [...stream.keys()])).toEqual(whole);
  });

  it('delivers exactly the admitted frames, however they are split and joined', () => {
    fc.assert(
      fc.property(someFrames, fc.array(fc.nat(), { maxLength: 30 }), (frames, cuts) => {
        const admitted = frames.filter(({ status }) => status % 3 !== 0);
        expect(read(streamOf(frames), cuts)).toEqual({ frames: admitted, valid: true, midFrame: false });
      }),
      RUNS,
    );
  });

  it('finds the same frames in a damaged stream wherever it is split', () => {
    fc.assert(
      fc.property(someFrames, fc.array(fc.tuple(fc.nat(), byte)), fc.array(fc.nat()), (frames, damage, cuts) => {
        const stream = streamOf(frames);
        for (const [at, value] of damage) stream[at % stream.length] = value;
        expect(read(stream, cuts).frames).toEqual(read(stream, []).frames);
      }),
      RUNS,
    );
  });

  it('refuses text, and a negative length', () => {
    expect(read(Buffer.from('ls\r\n'), []).valid).toBe(false);
    expect(read(Buffer.from(`dabbc200${'00'.repeat(8)}ffffffff`, 'hex'), []).valid).toBe(false);
  });
});
