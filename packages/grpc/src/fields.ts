// The little of protobuf's wire format that Triple's wrappers, Nacos's envelope and the health service need, so that
// an application without protobuf services never loads a protobuf library.
import { GrpcError, Status } from './status';

const VARINT = 0;
const FIXED_64 = 1;
const DELIMITED = 2;
const FIXED_32 = 5;

/** A field number below 16, and a string, bytes or an encoded message. */
export type Field = readonly [number: number, value: Uint8Array | string];

function varintSize(value: number): number {
  let size = 1;
  for (let rest = value >>> 7; rest > 0; rest >>>= 7) size++;
  return size;
}

function lengthOf(value: Uint8Array | string): number {
  return typeof value === 'string' ? Buffer.byteLength(value) : value.length;
}

export function encodeFields(fields: readonly Field[]): Buffer {
  let size = 0;
  for (const [, value] of fields) {
    const length = lengthOf(value);
    size += 1 + varintSize(length) + length;
  }
  const message = Buffer.allocUnsafe(size);
  let at = 0;
  for (const [number, value] of fields) {
    const length = lengthOf(value);
    message[at++] = (number << 3) | DELIMITED;
    let rest = length;
    for (; rest > 0x7f; rest >>>= 7) message[at++] = (rest & 0x7f) | 0x80;
    message[at++] = rest;
    if (typeof value === 'string') message.write(value, at);
    else message.set(value, at);
    at += length;
  }
  return message;
}

/** Steps through a message's length-delimited fields, and skips the others. */
export class FieldReader {
  readonly #message: Buffer;
  #start = 0;
  #at = 0;

  constructor(message: Buffer) {
    this.#message = message;
  }

  /** Moves to the next field and gives its number, or 0 at the end. */
  next(): number {
    while (this.#at < this.#message.length) {
      const tag = this.#varint();
      const type = tag & 7;
      if (tag < 8 || tag > 0xffff_ffff) throw malformed('a field number is out of range');
      if (type === DELIMITED) {
        this.#take(this.#varint());
        return tag >>> 3;
      }
      if (type === VARINT) this.#varint();
      else if (type === FIXED_64) this.#take(8);
      else if (type === FIXED_32) this.#take(4);
      else throw malformed(`it has the wire type ${type}`);
    }
    return 0;
  }

  bytes(): Buffer {
    return this.#message.subarray(this.#start, this.#at);
  }

  text(): string {
    return this.#message.toString('utf8', this.#start, this.#at);
  }

  #take(length: number): void {
    if (length > this.#message.length - this.#at) throw malformed('a field is longer than the message');
    this.#start = this.#at;
    this.#at += length;
  }

  #varint(): number {
    for (let value = 0, scale = 1; scale < 2 ** 70; scale *= 128) {
      const byte = this.#message[this.#at++];
      if (byte === undefined) break;
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    throw malformed('a number has no end');
  }
}

function malformed(reason: string): GrpcError {
  return new GrpcError(Status.INVALID_ARGUMENT, `the message is not valid protobuf: ${reason}`);
}

/** The last value of a length-delimited field; empty if there is none, as in protobuf. */
export function fieldOf(message: Buffer, number: number): Buffer {
  const reader = new FieldReader(message);
  let value = message.subarray(0, 0);
  for (let field = reader.next(); field !== 0; field = reader.next()) if (field === number) value = reader.bytes();
  return value;
}
