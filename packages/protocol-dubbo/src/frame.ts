export const HEADER_LENGTH = 16;
export const MAGIC = 0xdabb;
/** What a request starts with. Peers choose features by it. */
export const PROTOCOL_VERSION = '2.0.2';

export const REQUEST = 0x80;
export const TWO_WAY = 0x40;
export const EVENT = 0x20;
export const SERIALIZATION_MASK = 0x1f;

/** The 64-bit id is kept as two halves, since it is only ever compared and echoed. */
interface FrameId {
  readonly idHigh: number;
  readonly idLow: number;
}

export interface FrameHeader extends FrameId {
  readonly flags: number;
  readonly status: number;
  readonly length: number;
}

/** Written first into every message, to be filled in by {@link sealFrame}. */
export const BLANK_HEADER: Uint8Array = new Uint8Array(HEADER_LENGTH);

/** Fills in the header of a message that starts with {@link BLANK_HEADER}. */
export function sealFrame(frame: Buffer, flags: number, status: number, { idHigh, idLow }: FrameId): Buffer {
  putInt(frame, 0, (MAGIC << 16) | (flags << 8) | status);
  putInt(frame, 4, idHigh);
  putInt(frame, 8, idLow);
  putInt(frame, 12, frame.length - HEADER_LENGTH);
  return frame;
}

/** Undefined when the bytes are no header. */
export function parseHeader(bytes: Buffer, at: number): FrameHeader | undefined {
  const start = getInt(bytes, at);
  const length = getInt(bytes, at + 12);
  if (start >>> 16 !== MAGIC || length < 0) return undefined;
  const idHigh = getInt(bytes, at + 4);
  return { flags: (start >> 8) & 0xff, status: start & 0xff, idHigh, idLow: getInt(bytes, at + 8), length };
}

// Buffer's own methods check their arguments, which shows in a profile of small calls.
function getInt(bytes: Buffer, at: number): number {
  return (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;
}

function putInt(bytes: Buffer, at: number, value: number): void {
  bytes[at] = value >> 24;
  bytes[at + 1] = value >> 16;
  bytes[at + 2] = value >> 8;
  bytes[at + 3] = value;
}
