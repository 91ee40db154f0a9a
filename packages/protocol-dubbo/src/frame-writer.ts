import type { Socket } from 'node:net';

// A write costs about as much as a whole small call, so frames share one. But a batch that waits for the end of a
// long turn leaves the peer idle, so it goes as soon as it has this many frames or bytes.
const BATCH_FRAMES = 32;
const BATCH_BYTES = 16 * 1024;

/** Writes the frames of one turn of the event loop together. */
export class FrameWriter {
  #frames: Buffer[] = [];
  #bytes = 0;
  #scheduled = false;

  constructor(private readonly socket: Socket) {}

  /** The bytes that the operating system hasn't taken yet. */
  get buffered(): number {
    return this.#bytes + this.socket.writableLength;
  }

  write(frame: Buffer, atOnce: boolean): void {
    // A large frame goes alone, which saves copying it.
    if (frame.length >= BATCH_BYTES) this.flush();
    this.#frames.push(frame);
    this.#bytes += frame.length;
    if (atOnce || this.#bytes >= BATCH_BYTES || this.#frames.length >= BATCH_FRAMES) {
      this.flush();
    } else if (!this.#scheduled) {
      this.#scheduled = true;
      process.nextTick(this.#endOfTurn);
    }
  }

  flush(): void {
    const frames = this.#frames;
    if (frames.length === 0) return;
    const bytes = frames.length === 1 ? frames[0]! : Buffer.concat(frames, this.#bytes);
    this.#frames = [];
    this.#bytes = 0;
    if (this.socket.writable) this.socket.write(bytes);
  }

  readonly #endOfTurn = (): void => {
    this.#scheduled = false;
    this.flush();
  };
}
