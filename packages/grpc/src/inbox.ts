import { PREFIX_BYTES, inflate, tooLarge } from './framing';
import { GrpcError, Status } from './status';

/** Is given a message, or an error, or neither at the end. */
export type Receiver = (error: GrpcError | undefined, message?: Buffer) => void;

export interface InboxOwner {
  /** Stops or resumes the flow of bytes, and with it the peer's flow-control window. */
  setPaused(paused: boolean): void;
  /** A message of this size is arriving in parts; 0 when it is whole. Throwing a `GrpcError` refuses it. */
  assembling?(bytes: number): void;
  /** The bytes broke the protocol or a limit. */
  abort(error: GrpcError): void;
}

const EMPTY = Buffer.alloc(0);

/** Cuts one stream's bytes into messages, only as fast as they are asked for. */
export class Inbox {
  /** The peer's `grpc-encoding`. */
  encoding: unknown;
  readonly #owner: InboxOwner;
  readonly #maxBytes: number;
  #unread: Buffer = EMPTY;
  #body: Buffer | undefined;
  #filled = 0;
  #compressed = false;
  #receiver: Receiver | undefined;
  #paused = false;
  #ended = false;
  #error: GrpcError | undefined;

  constructor(owner: InboxOwner, maxBytes: number) {
    this.#owner = owner;
    this.#maxBytes = maxBytes;
  }

  push(chunk: Buffer): void {
    if (this.#ended) return;
    this.#unread = this.#unread.length === 0 ? chunk : Buffer.concat([this.#unread, chunk]);
    if (this.#receiver) this.#deliver();
    else this.#setPaused(true);
  }

  /** No more bytes will come. The messages that are here are still read, and then `error`. */
  end(error?: GrpcError): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#error = error;
    this.#setPaused(false);
    this.#deliver();
  }

  /** Drops what is here and whatever still comes. */
  discard(error: GrpcError | undefined): void {
    this.#unread = EMPTY;
    this.#dropBody();
    this.#ended = false;
    this.end(error);
  }

  /** Calls `receiver` once, at once if it can. One read may be pending at a time. */
  read(receiver: Receiver): void {
    this.#receiver = receiver;
    this.#deliver();
  }

  /** The next message, or undefined at the end. */
  next(): Promise<Buffer | undefined> {
    return new Promise((resolve, reject) => this.read((error, message) => (error ? reject(error) : resolve(message))));
  }

  #deliver(): void {
    const receiver = this.#receiver;
    if (!receiver) return;
    let message: Buffer | undefined;
    try {
      message = this.#cut();
    } catch (error) {
      this.#owner.abort(error as GrpcError);
      this.discard(error as GrpcError);
      return;
    }
    if (!message && !this.#ended) return this.#setPaused(false);
    this.#receiver = undefined;
    receiver(message ? undefined : this.#error, message);
  }

  #cut(): Buffer | undefined {
    let unread = this.#unread;
    if (!this.#body) {
      if (unread.length < PREFIX_BYTES) return unread.length === 0 ? undefined : this.#incomplete();
      if (unread[0]! > 1) throw new GrpcError(Status.INTERNAL, 'the bytes are not a gRPC message');
      this.#compressed = unread[0] === 1;
      const length = unread.readUInt32BE(1);
      if (length > this.#maxBytes) throw tooLarge(`a message of ${length} bytes`, this.#maxBytes);
      const end = PREFIX_BYTES + length;
      if (unread.length >= end) {
        this.#unread = unread.length === end ? EMPTY : unread.subarray(end);
        return this.#decode(unread.subarray(PREFIX_BYTES, end));
      }
      this.#owner.assembling?.(length);
      // Copying keeps memory linear, however small the parts are.
      this.#body = Buffer.allocUnsafe(length);
      this.#filled = 0;
      unread = unread.subarray(PREFIX_BYTES);
    }
    const body = this.#body;
    const copied = unread.copy(body, this.#filled);
    this.#filled += copied;
    this.#unread = unread.subarray(copied);
    if (this.#filled < body.length) return this.#incomplete();
    this.#dropBody();
    return this.#decode(body);
  }

  #incomplete(): undefined {
    if (this.#ended) throw this.#error ?? new GrpcError(Status.INTERNAL, 'the stream ended inside a message');
    return undefined;
  }

  #dropBody(): void {
    if (!this.#body) return;
    this.#body = undefined;
    this.#owner.assembling?.(0);
  }

  #decode(body: Buffer): Buffer {
    return this.#compressed ? inflate(body, this.encoding, this.#maxBytes) : body;
  }

  #setPaused(paused: boolean): void {
    if (this.#paused === paused) return;
    this.#paused = paused;
    this.#owner.setPaused(paused);
  }
}
