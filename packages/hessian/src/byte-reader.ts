import { isAscii } from 'node:buffer';
import { DubbeanError, Mismatch } from '@dubbean/types';
import { Kind, KINDS, TRUE } from './tags';

/** Short strings are cut from one decoded stretch of the message, since each native call costs more than the cut. */
const WINDOW_BYTES = 1024;
const WINDOWED_LENGTH = 128;
const MAX_DATE = 8.64e15;

const units = new Uint16Array(0x10000);
const unitBytes = Buffer.from(units.buffer);
const BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;

/** Reads Hessian's scalars. Each method expects that the next byte starts a value of its kind. */
export class ByteReader {
  protected readonly bytes: Buffer;
  protected offset = 0;
  #window = '';
  #windowStart = 0;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
  }

  get atEnd(): boolean {
    return this.offset >= this.bytes.length;
  }

  malformed(what: string): DubbeanError {
    return new DubbeanError('MALFORMED_DATA', `The Hessian data is not valid at byte ${this.offset}: ${what}.`);
  }

  takeNull(): null {
    this.offset++;
    return null;
  }

  takeBoolean(): boolean {
    return this.takeByte() === TRUE;
  }

  takeInt(): number {
    const tag = this.takeByte();
    if (tag === 0x49) return this.#takeWord();
    if (tag <= 0xbf) return tag - 0x90;
    if (tag <= 0xcf) return ((tag - 0xc8) << 8) | this.takeByte();
    return ((tag - 0xd4) << 16) | this.#takeShort();
  }

  /** A number if that is exact. */
  takeLong(): number | bigint {
    const tag = this.takeByte();
    if (tag >= 0xf0) return ((tag - 0xf8) << 8) | this.takeByte();
    if (tag >= 0xd8) return tag - 0xe0;
    if (tag <= 0x3f) return ((tag - 0x3c) << 16) | this.#takeShort();
    if (tag === 0x59) return this.#takeWord();
    const number = this.#takeWords();
    return Number.isSafeInteger(number) ? number : this.bytes.readBigInt64BE(this.offset - 8);
  }

  takeDouble(): number {
    const tag = this.takeByte();
    if (tag === 0x5f) return 0.001 * this.#takeWord();
    if (tag === 0x44) return this.bytes.readDoubleBE(this.#skip(8));
    if (tag === 0x5d) return (this.takeByte() << 24) >> 24;
    return tag === 0x5e ? (this.#takeShort() << 16) >> 16 : tag - 0x5b;
  }

  takeDate(): Date {
    const milliseconds = this.takeByte() === 0x4b ? this.#takeWord() * 60_000 : this.#takeWords();
    if (Math.abs(milliseconds) > MAX_DATE) throw new Mismatch('the date is outside the range of a JavaScript Date');
    return new Date(milliseconds);
  }

  /** A copy, so that keeping it doesn't keep the message. */
  takeBinary(): Buffer {
    const start = this.offset;
    let size = 0;
    this.#eachChunk((from, to) => (size += to - from));
    const value = Buffer.allocUnsafe(size);
    let filled = 0;
    this.offset = start;
    this.#eachChunk((from, to) => (filled += this.bytes.copy(value, filled, from, to)));
    return value;
  }

  takeString(): string {
    let tag = this.takeByte();
    if (tag <= 0x1f) return this.#takeUnits(tag);
    let text = '';
    while (tag === 0x52) {
      text += this.#takeUnits(this.#takeShort());
      tag = this.takeByte();
      if (KINDS[tag] !== Kind.String) throw this.malformed('a string has no last chunk');
    }
    if (tag <= 0x1f) return text + this.#takeUnits(tag);
    return text + this.#takeUnits(tag === 0x53 ? this.#takeShort() : ((tag - 0x30) << 8) | this.takeByte());
  }

  protected peekByte(): number {
    if (this.offset >= this.bytes.length) throw this.#truncated();
    return this.bytes[this.offset]!;
  }

  protected takeByte(): number {
    if (this.offset >= this.bytes.length) throw this.#truncated();
    return this.bytes[this.offset++]!;
  }

  #eachChunk(visit: (from: number, to: number) => void): void {
    for (let tag = 0x41; tag === 0x41;) {
      tag = this.takeByte();
      if (KINDS[tag] !== Kind.Binary) throw this.malformed('a byte array has no last chunk');
      const length = tag <= 0x2f ? tag - 0x20 : tag <= 0x37 ? ((tag - 0x34) << 8) | this.takeByte() : this.#takeShort();
      visit(this.#skip(length), this.offset);
    }
  }

  #takeUnits(length: number): string {
    const { bytes } = this;
    const start = this.#skip(length);
    const end = this.offset;
    if (length > WINDOWED_LENGTH)
      return isAscii(bytes.subarray(start, end)) ? bytes.toString('latin1', start, end) : this.#decode(start, length);
    let bits = 0;
    for (let index = start; index < end; index++) bits |= bytes[index]!;
    if (bits >= 0x80) return this.#decode(start, length);
    if (start < this.#windowStart || end > this.#windowStart + this.#window.length) {
      this.#window = bytes.toString('latin1', start, start + WINDOW_BYTES);
      this.#windowStart = start;
    }
    return this.#window.slice(start - this.#windowStart, end - this.#windowStart);
  }

  /** Not Node's UTF-8 decoder, which would replace the surrogates that Java writes one by one. */
  #decode(start: number, length: number): string {
    this.offset = start;
    for (let index = 0; index < length; index++) {
      const first = this.takeByte();
      if (first < 0x80) units[index] = first;
      else if ((first & 0xe0) === 0xc0) units[index] = ((first & 0x1f) << 6) | this.#takeContinuation();
      else if ((first & 0xf0) === 0xe0)
        units[index] = ((first & 0x0f) << 12) | (this.#takeContinuation() << 6) | this.#takeContinuation();
      else throw this.malformed('a string is not in the UTF-8 that Hessian uses');
    }
    if (BIG_ENDIAN) unitBytes.subarray(0, length * 2).swap16();
    return unitBytes.toString('utf16le', 0, length * 2);
  }

  #takeContinuation(): number {
    const byte = this.takeByte();
    if ((byte & 0xc0) !== 0x80) throw this.malformed('a character in a string is cut short');
    return byte & 0x3f;
  }

  #takeShort(): number {
    const at = this.#skip(2);
    return (this.bytes[at]! << 8) | this.bytes[at + 1]!;
  }

  #takeWord(): number {
    const { bytes } = this;
    const at = this.#skip(4);
    return (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;
  }

  #takeWords(): number {
    return this.#takeWord() * 2 ** 32 + (this.#takeWord() >>> 0);
  }

  /** Returns where the skipped bytes start. */
  #skip(length: number): number {
    const start = this.offset;
    if (start + length > this.bytes.length) throw this.#truncated();
    this.offset = start + length;
    return start;
  }

  #truncated(): DubbeanError {
    return this.malformed('the message ends in the middle of a value');
  }
}
