import { HEADER_LENGTH, MAGIC, parseHeader, type FrameHeader } from './frame';

export interface FrameSink {
  /** Asked as soon as the header is there. The body of a frame that is refused is dropped as it arrives. */
  admit(header: FrameHeader): boolean;
  receive(header: FrameHeader, body: Buffer): void;
}

const EMPTY = Buffer.alloc(0);

/** Cuts a stream into frames. It holds memory for the bytes that have come, not for those that a header promises. */
export class FrameReader {
  /** How many frames have ended. */
  frames = 0;
  #header: FrameHeader | undefined;
  #admitted = false;
  /** The start of the header or body that is being read, and how much of that has come. */
  #held = EMPTY;
  #count = 0;

  constructor(private readonly sink: FrameSink) {}

  get midFrame(): boolean {
    return this.#count > 0 || this.#header !== undefined;
  }

  /** False when the stream isn't dubbo://, after which no frame boundary can be trusted. */
  push(chunk: Buffer): boolean {
    for (let at = 0; ;) {
      let header = this.#header;
      if (!header) {
        if (at === chunk.length) return true;
        const end = at + HEADER_LENGTH - this.#count;
        if (this.#count === 0 && end <= chunk.length) {
          header = parseHeader(chunk, at);
        } else {
          this.#hold(chunk.subarray(at, end), HEADER_LENGTH);
          if (end > chunk.length) return this.#held[0] === MAGIC >> 8;
          header = parseHeader(this.#release(), 0);
        }
        if (!header) return false;
        at = end;
        this.#header = header;
        this.#admitted = this.sink.admit(header);
      }

      const end = at + header.length - this.#count;
      let body: Buffer | undefined;
      if (!this.#admitted) this.#count += Math.min(end, chunk.length) - at;
      else if (this.#count === 0 && end <= chunk.length) body = chunk.subarray(at, end);
      else this.#hold(chunk.subarray(at, end), header.length);
      if (end > chunk.length) return true;

      body ??= this.#release();
      at = end;
      this.#header = undefined;
      this.frames++;
      if (this.#admitted) this.sink.receive(header, body);
    }
  }

  #hold(bytes: Buffer, total: number): void {
    const count = this.#count + bytes.length;
    if (count > this.#held.length) {
      const larger = Buffer.allocUnsafe(Math.min(4 * count, total));
      this.#held.copy(larger, 0, 0, this.#count);
      this.#held = larger;
    }
    this.#held.set(bytes, this.#count);
    this.#count = count;
  }

  #release(): Buffer {
    const held = this.#held;
    this.#held = EMPTY;
    this.#count = 0;
    return held;
  }
}
