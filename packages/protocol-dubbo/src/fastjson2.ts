export const FASTJSON2_ID = 23;

const ENCODINGS = new Map<number, BufferEncoding>([
  [0x79, 'latin1'],
  [0x7a, 'utf8'],
  [0x7c, 'utf16le'],
]);
const SHORT_ASCII = 0x49;
const UTF16_BE = 0x7d;

/**
 * Reads a body that holds one string in fastjson2's JSONB, or returns undefined. Dubbo 3.2 writes its failures and
 * its readonly event this way, whatever serialization the request had.
 */
export function readFastjson2String(body: Buffer): string | undefined {
  // Dubbo puts the length of the JSONB in the first four bytes, so the string is whatever follows its own header.
  const tag = body[4] ?? 0;
  if (tag >= SHORT_ASCII && tag < 0x79) return body.toString('latin1', 5);
  const text = body.subarray(5 + intSize(body[5] ?? 0));
  if (tag === UTF16_BE && text.length % 2 === 0) return Buffer.from(text).swap16().toString('utf16le');
  const encoding = ENCODINGS.get(tag);
  return encoding && text.toString(encoding);
}

function intSize(tag: number): number {
  if (tag < 0x30) return 1;
  if (tag < 0x40) return 2;
  return tag < 0x48 ? 3 : 5;
}
