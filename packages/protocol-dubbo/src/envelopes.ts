import type { Attachments } from '@dubbean/rpc';
import type { SerialOutput, Serialization } from '@dubbean/types';
import { encodeOnce } from './serializations';

/** The strings that a request starts with. */
export interface Prefix {
  readonly protocolVersion: string | null;
  readonly name: string;
  readonly version: string | null;
  readonly method: string;
  readonly descriptor: string;
}

/** What surrounded the arguments of an earlier request, as bytes and as values. */
export interface Envelope {
  readonly serialization: Serialization;
  readonly head: Buffer;
  readonly prefix: Prefix;
  /** Undefined when the attachments weren't all strings. */
  readonly tail: Buffer | undefined;
  readonly attachments: Attachments;
}

const MOST_ENVELOPES = 8;
const MOST_BYTES = 512;
/** Learning costs more than decoding, and attachments that differ in every call would never repay it. */
const MISSES_PER_LESSON = 32;

/**
 * The envelopes that one connection repeats. In a small call they are most of the bytes, and comparing them is far
 * cheaper than decoding their fifteen or so strings.
 */
export class Envelopes {
  #known: Envelope[] = [];
  #misses = 0;

  /** The one that `body` starts with. */
  find(serialization: Serialization, body: Buffer): Envelope | undefined {
    for (const envelope of this.#known) {
      if (envelope.serialization === serialization && holds(body, envelope.head, 0)) return envelope;
    }
    return undefined;
  }

  /** Takes note of a request that had to be decoded. */
  missed(serialization: Serialization, prefix: Prefix, attachments: Attachments): void {
    if (++this.#misses < MISSES_PER_LESSON) return;
    this.#misses = 0;
    const encode = (write: (output: SerialOutput) => void): Buffer | undefined => {
      const bytes = encodeOnce(serialization, write);
      return bytes.length <= MOST_BYTES ? bytes : undefined;
    };
    const { protocolVersion, name, version, method, descriptor } = prefix;
    const head = encode((output) => {
      for (const text of [protocolVersion, name, version, method, descriptor]) output.writeString(text);
    });
    if (!head) return;
    const plain = Object.values(attachments).every((value) => typeof value === 'string');
    const tail = plain ? encode((output) => output.writeAttachments(attachments)) : undefined;
    const others = this.#known.filter((known) => !known.head.equals(head)).slice(0, MOST_ENVELOPES - 1);
    this.#known = [{ serialization, head, prefix, tail, attachments: tail ? { ...attachments } : {} }, ...others];
  }
}

/** The bytes between the envelope's head and its tail, if `body` has that tail. */
export function contentsOf({ head, tail }: Envelope, body: Buffer): Buffer | undefined {
  const end = body.length - (tail?.length ?? Infinity);
  return end >= head.length && holds(body, tail!, end) ? body.subarray(head.length, end) : undefined;
}

// Backwards, since heads differ at their end, in the method. Buffer's own compare costs more to call than this to run.
function holds(body: Buffer, part: Buffer, at: number): boolean {
  if (at + part.length > body.length) return false;
  for (let index = part.length - 1; index >= 0; index--) if (body[at + index] !== part[index]) return false;
  return true;
}
