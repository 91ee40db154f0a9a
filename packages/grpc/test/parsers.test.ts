import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FieldReader, GrpcError, encodeFields, formatTimeout, parseTimeout } from '../src';
import { frameMessage } from '../src/framing';
import { Inbox } from '../src/inbox';

const RUNS = { seed: 8, numRuns: process.env['DUBBEAN_TEST_FULL'] === '1' ? 3000 : 300 };

async function messagesOf(bytes: Buffer, cuts: number[], eager: boolean) {
  const inbox = new Inbox({ setPaused() {}, abort() {} }, 1000);
  inbox.encoding = 'gzip';
  const readAll = async () => {
    const messages: Buffer[] = [];
    for (let message = await inbox.next(); message; message = await inbox.next()) messages.push(message);
    return messages;
  };
  const early = eager ? readAll() : undefined;
  const bounds = [0, ...cuts.map((cut) => cut % (bytes.length + 1)).toSorted((a, b) => a - b), bytes.length];
  for (let i = 1; i < bounds.length; i++) inbox.push(bytes.subarray(bounds[i - 1], bounds[i]));
  inbox.end();
  return early ?? readAll();
}

function fieldsOf(message: Buffer) {
  const reader = new FieldReader(message);
  const fields: [number, Buffer][] = [];
  for (let field = reader.next(); field !== 0; field = reader.next()) fields.push([field, reader.bytes()]);
  return fields;
}

const bytes = fc.uint8Array({ maxLength: 600, size: 'max' }).map((array) => Buffer.from(array));

it('reads the same messages however their bytes are split or joined', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(bytes),
      fc.array(fc.nat()),
      fc.boolean(),
      fc.boolean(),
      async (all, cuts, gzip, eager) => {
        const stream = Buffer.concat(all.map((message) => frameMessage(message, gzip)));
        expect(await messagesOf(stream, cuts, eager)).toEqual(all);
      },
    ),
    RUNS,
  ));

it('fails on damaged frames and fields with a status and nothing else', () =>
  fc.assert(
    fc.asyncProperty(bytes, fc.nat(), fc.nat(255), fc.boolean(), async (content, at, byte, gzip) => {
      const frame = frameMessage(encodeFields([[1, content]]), gzip);
      frame[at % Math.min(frame.length, 12)] = byte;
      const outcome = await messagesOf(frame, [at], true)
        .then((messages) => messages.map(fieldsOf))
        .catch((error: unknown) => error);
      expect(Array.isArray(outcome) || outcome instanceof GrpcError).toBe(true);
    }),
    RUNS,
  ));

it("writes protobuf's own example, and skips the fields that it has no use for", () => {
  expect(encodeFields([[2, 'testing']]).toString('hex')).toBe('120774657374696e67');
  const message = Buffer.from('089601' + '1d01020304' + '210102030405060708' + '12026869', 'hex');
  expect(fieldsOf(message)).toEqual([[2, Buffer.from('hi')]]);
});

it('reads and writes timeouts in every unit', () => {
  const headers = ['1H', '2M', '3S', '4m', '4500u', '1n', '', '5', '-1m', '1.5S'];
  expect(headers.map(parseTimeout)).toEqual([3_600_000, 120_000, 3000, 4, 5, 1, ...Array(4).fill(undefined)]);
  expect([0.2, 1000, 2 ** 31].map(formatTimeout)).toEqual(['1m', '1000m', '2147484S']);
});
