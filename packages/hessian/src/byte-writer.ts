import { DubbeanError } from '@dubbean/types';
import { FALSE, NULL, TRUE } from './tags';

const SLAB_BYTES = 32 * 1024;
const MIN_ROOM = 512;
/** Java's chunk size, in UTF-16 units or bytes. */
const CHUNK = 0x8000;
/** From this length on, a native call is faster than a loop. */
const NATIVE_LENGTH = 48;
const SURROGATE = /[\ud800-\udfff]/;

interface Slab {
  readonly bytes: Buffer;
  readonly view: DataView;
}

function createSlab(size: number): Slab {
  const bytes = Buffer.allocUnsafeSlow(size);
  return { bytes, view: new DataView(bytes.buffer) };
}

// Messages are cut from a shared slab, one after another. A writer takes it, so two writers never share one.
let spareSlab: Slab | undefined;
let spareOffset = 0;

/** Writes Hessian's scalars, each in its shortest form. */
export class ByteWriter {
  #slab: Slab;
  #start: number;
  #offset: number;
  /** Raw bytes at the very start are a frame's header, which the limit doesn't count. */
  #headerBytes = 0;
  readonly #maxBytes: number;

  constructor(maxBytes: number) {
    this.#slab = spareSlab ?? createSlab(SLAB_BYTES);
    this.#offset = this.#start = spareSlab ? spareOffset : 0;
    this.#maxBytes = maxBytes;
    spareSlab = undefined;
  }

  finish(): Buffer {
    const { bytes } = this.#slab;
    this.#checkSize(0);
    if (bytes.length === SLAB_BYTES && this.#offset + MIN_ROOM <= SLAB_BYTES) {
      spareSlab = this.#slab;
      spareOffset = this.#offset;
    }
    return bytes.subarray(this.#start, this.#offset);
  }

  writeByte(byte: number): void {
    this.#room(1)[this.#offset++] = byte;
  }

  writeRaw(source: Uint8Array): void {
    if (this.#offset === this.#start) this.#headerBytes = source.length;
    this.writeBytes(source);
  }

  protected writeBytes(source: Uint8Array): void {
    if (source.length > SLAB_BYTES) this.#checkSize(source.length);
    this.#room(source.length).set(source, this.#offset);
    this.#offset += source.length;
  }

  writeNull(): void {
    this.writeByte(NULL);
  }

  writeBoolean(value: boolean): void {
    this.writeByte(value ? TRUE : FALSE);
  }

  writeInt(value: number): void {
    if (value >= -16 && value <= 47) this.writeByte(0x90 + value);
    else if (value >= -2048 && value <= 2047) this.#write8(0xc8 + (value >> 8), value);
    else if (value >= -262144 && value <= 262143) this.#write16(0xd4 + (value >> 16), value);
    else this.#write32(0x49, value);
  }

  writeSafeLong(value: number): void {
    if (value >= -8 && value <= 15) this.writeByte(0xe0 + value);
    else if (value >= -2048 && value <= 2047) this.#write8(0xf8 + (value >> 8), value);
    else if (value >= -262144 && value <= 262143) this.#write16(0x3c + (value >> 16), value);
    else if ((value | 0) === value) this.#write32(0x59, value);
    else this.#write64(0x4c, value);
  }

  writeLong(value: bigint): void {
    const number = Number(value);
    if (Number.isSafeInteger(number)) return this.writeSafeLong(number);
    this.writeByte(0x4c);
    this.#offset = this.#room(8).writeBigInt64BE(value, this.#offset);
  }

  writeDouble(value: number): void {
    // The short forms have no -0.
    if (!Object.is(value, -0)) {
      if (value === 0 || value === 1) return this.writeByte(0x5b + value);
      if ((value << 24) >> 24 === value) return this.#write8(0x5d, value);
      if ((value << 16) >> 16 === value) return this.#write16(0x5e, value);
      const thousandths = (value * 1000) | 0;
      if (0.001 * thousandths === value) return this.#write32(0x5f, thousandths);
    }
    this.writeByte(0x44);
    this.#offset = this.#room(8).writeDoubleBE(value, this.#offset);
  }

  writeDate(milliseconds: number): void {
    const minutes = milliseconds / 60_000;
    if (milliseconds % 60_000 === 0 && (minutes | 0) === minutes) this.#write32(0x4b, minutes);
    else this.#write64(0x4a, milliseconds);
  }

  writeBinary(value: Uint8Array): void {
    this.#checkSize(value.length);
    this.#room(value.length + 3 * Math.ceil((value.length + 1) / CHUNK));
    let from = 0;
    for (; value.length - from > CHUNK; from += CHUNK) {
      this.#write16(0x41, CHUNK);
      this.writeBytes(value.subarray(from, from + CHUNK));
    }
    const length = value.length - from;
    if (length <= 15) this.writeByte(0x20 + length);
    else if (length <= 1023) this.#write8(0x34 + (length >> 8), length);
    else this.#write16(0x42, length);
    this.writeBytes(from === 0 ? value : value.subarray(from));
  }

  writeString(value: string | null): void {
    if (value === null) this.writeNull();
    else if (value.length > 31 || !this.#writeShortAscii(value)) this.#writeAnyString(value);
  }

  /** Most strings are like this, so their bytes are written first and checked afterwards. */
  #writeShortAscii(value: string): boolean {
    const { length } = value;
    const bytes = this.#room(32);
    const { view } = this.#slab;
    const start = this.#offset + 1;
    let bits = 0;
    let index = 0;
    for (; index + 4 <= length; index += 4) {
      const a = value.charCodeAt(index);
      const b = value.charCodeAt(index + 1);
      const c = value.charCodeAt(index + 2);
      const d = value.charCodeAt(index + 3);
      bits |= a | b | c | d;
      view.setInt32(start + index, a | (b << 8) | (c << 16) | (d << 24), true);
    }
    for (; index < length; index++) bits |= bytes[start + index] = value.charCodeAt(index);
    if (bits >= 0x80) return false;
    bytes[start - 1] = length;
    this.#offset = start + length;
    return true;
  }

  #writeAnyString(value: string): void {
    const rest = value.length > CHUNK ? this.#writeLeadingChunks(value) : value;
    const { length } = rest;
    if (length <= 31) this.writeByte(length);
    else if (length <= 1023) this.#write8(0x30 + (length >> 8), length);
    else this.#write16(0x53, length);
    this.#writeUnits(rest);
  }

  #writeLeadingChunks(value: string): string {
    this.#checkSize(value.length);
    this.#room(value.length + 4 * CHUNK);
    let from = 0;
    while (value.length - from > CHUNK) {
      const endsInPair = (value.charCodeAt(from + CHUNK - 1) & 0xfc00) === 0xd800;
      const length = endsInPair ? CHUNK - 1 : CHUNK;
      this.#write16(0x52, length);
      this.#writeUnits(value.slice(from, (from += length)));
    }
    return value.slice(from);
  }

  /** UTF-8, but with three bytes for each half of a surrogate pair: Java rejects the four-byte form. */
  #writeUnits(text: string): void {
    const { length } = text;
    const bytes = this.#room(length * 3);
    let offset = this.#offset;
    if (length >= NATIVE_LENGTH && !SURROGATE.test(text)) {
      this.#offset += bytes.write(text, offset);
      return;
    }
    for (let index = 0; index < length; index++) {
      const unit = text.charCodeAt(index);
      if (unit < 0x80) {
        bytes[offset++] = unit;
        continue;
      }
      if (unit < 0x800) bytes[offset++] = 0xc0 | (unit >> 6);
      else {
        bytes[offset++] = 0xe0 | (unit >> 12);
        bytes[offset++] = 0x80 | ((unit >> 6) & 0x3f);
      }
      bytes[offset++] = 0x80 | (unit & 0x3f);
    }
    this.#offset = offset;
  }

  #write8(tag: number, value: number): void {
    const bytes = this.#room(2);
    bytes[this.#offset++] = tag;
    bytes[this.#offset++] = value;
  }

  #write16(tag: number, value: number): void {
    this.#write8(tag, value >> 8);
    this.writeByte(value);
  }

  #write32(tag: number, value: number): void {
    this.#room(5)[this.#offset] = tag;
    this.#slab.view.setInt32(this.#offset + 1, value);
    this.#offset += 5;
  }

  #write64(tag: number, value: number): void {
    this.#write32(tag, Math.floor(value / 2 ** 32));
    this.#offset = this.#room(4).writeInt32BE(value | 0, this.#offset);
  }

  #room(length: number): Buffer {
    const { bytes } = this.#slab;
    return this.#offset + length <= bytes.length ? bytes : this.#grow(length);
  }

  #grow(length: number): Buffer {
    this.#checkSize(0);
    const used = this.#offset - this.#start;
    const grown = createSlab(Math.max(SLAB_BYTES, used * 2, used + length + MIN_ROOM));
    this.#slab.bytes.copy(grown.bytes, 0, this.#start, this.#offset);
    this.#start = 0;
    this.#offset = used;
    this.#slab = grown;
    return grown.bytes;
  }

  #checkSize(more: number): void {
    if (this.#offset - this.#start - this.#headerBytes + more > this.#maxBytes)
      throw new DubbeanError(
        'LIMIT_EXCEEDED',
        `The message is larger than the payload limit, ${this.#maxBytes} bytes.`,
      );
  }
}
