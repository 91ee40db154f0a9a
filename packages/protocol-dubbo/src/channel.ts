import type { Socket } from 'node:net';
import { Alarm, type RpcErrorCode, type TransportLimits } from '@dubbean/rpc';
import { messageOf } from '@dubbean/types';
import type { Dispatcher } from './dispatcher';
import { Envelopes } from './envelopes';
import { BLANK_HEADER, EVENT, REQUEST, SERIALIZATION_MASK, TWO_WAY, sealFrame, type FrameHeader } from './frame';
import { FrameReader, type FrameSink } from './frame-reader';
import { FrameWriter } from './frame-writer';
import { Heartbeat } from './heartbeat';
import { OutgoingCalls } from './outgoing-calls';
import { OK } from './status';
import type { Transport } from './transport';

/** An event is a null or a letter. */
const LONGEST_EVENT = 64;
/** How long a peer that has been sent everything may take to close its end, in milliseconds. */
const LINGER = 500;

/**
 * One connection. Calls go both ways on it, since a provider calls its consumer's callbacks. A consumer's channel
 * takes calls before it has a socket.
 */
export class Channel implements FrameSink {
  readonly calls: OutgoingCalls;
  readonly envelopes = new Envelopes();
  /** Called once, with the reason, when it closes. */
  readonly onClose = new Set<(reason: string) => void>();
  /** The peer has asked for no new calls. */
  readonly = false;
  closed = false;
  readonly #reader = new FrameReader(this);
  readonly #frameAlarm = new Alarm(() =>
    this.#abandon(`a frame was not finished within frame-timeout (${this.limits.frameTimeout} ms)`),
  );
  readonly #lingerAlarm = new Alarm(() => this.close('it was shut down'));
  #socket: Socket | undefined;
  #writer: FrameWriter | undefined;
  #heartbeat: Heartbeat | undefined;
  #largestFrame = 0;
  #ending = false;

  constructor(
    readonly transport: Transport,
    readonly limits: TransportLimits,
    private readonly dispatcher: Dispatcher,
    /** The peer's `host:port`. */
    readonly address: string,
  ) {
    this.calls = new OutgoingCalls(this);
  }

  get connected(): boolean {
    return this.#writer !== undefined && !this.closed;
  }

  /** Whether the peer has shown that it speaks dubbo://. */
  get proven(): boolean {
    return this.#reader.frames > 0;
  }

  /** When the last bytes came, by the monotonic clock. */
  get heardAt(): number {
    return this.#heartbeat!.heardAt;
  }

  get buffered(): number {
    return this.#writer?.buffered ?? 0;
  }

  attach(socket: Socket): void {
    const { deadlines } = this.transport;
    this.#socket = socket;
    this.#writer = new FrameWriter(socket);
    this.#heartbeat = new Heartbeat(
      deadlines,
      this.limits,
      () => this.sendEvent(null),
      () => this.#abandon(`it answered no heartbeat within heartbeat-timeout (${this.limits.heartbeatTimeout} ms)`),
    );
    socket.on('data', (chunk: Buffer) => this.#read(chunk));
    socket.on('drain', () => socket.resume());
    socket.on('error', (error) => this.close(error.message));
    socket.on('end', () => this.close('the peer closed it'));
    socket.on('close', () => this.close('the peer closed it'));
    this.calls.sendWaiting();
  }

  send(frame: Buffer, atOnce = false): void {
    if (this.closed) return;
    // Calls and results stop at the limit, which the last of them may overshoot. Only small answers to a peer that
    // sends but never reads get to twice that.
    this.#largestFrame = Math.max(this.#largestFrame, frame.length);
    if (this.buffered > 2 * this.limits.maxBufferedBytes + this.#largestFrame) this.#abandon('it does not read');
    else this.#writer!.write(frame, atOnce);
  }

  /** Null is a heartbeat, `R` asks the peer for no new calls, and `W` for calls again. */
  sendEvent(event: 'R' | 'W' | null): void {
    const { serializations } = this.transport;
    const flags = REQUEST | EVENT | (event === null ? TWO_WAY : 0) | serializations.standard.id;
    this.send(sealFrame(serializations.textFrame(event), flags, 0, { idHigh: 0, idLow: this.calls.nextId() }));
  }

  /** Reads no more requests until the peer has taken the replies. Only one side may do this, or both could wait. */
  pauseUntilDrained(): void {
    if (this.#socket?.writableNeedDrain) this.#socket.pause();
  }

  /** Closes it once what has been sent is delivered, or after `patience` milliseconds. */
  end(patience = LINGER): void {
    if (!this.connected) return this.close('it was shut down');
    const { deadlines } = this.transport;
    deadlines.set(this.#lingerAlarm, patience);
    if (this.#ending) return;
    this.#ending = true;
    this.#writer!.flush();
    this.#socket!.resume().end(() => this.closed || deadlines.set(this.#lingerAlarm, LINGER));
  }

  close(reason: string, code: RpcErrorCode = 'NETWORK'): void {
    if (this.closed) return;
    const { deadlines } = this.transport;
    const what = this.connected ? `the connection closed: ${reason}` : `it can't be reached: ${reason}`;
    this.closed = true;
    this.#socket?.destroy();
    deadlines.clear(this.#frameAlarm);
    deadlines.clear(this.#lingerAlarm);
    if (this.#heartbeat) deadlines.clear(this.#heartbeat);
    this.calls.failAll(code, what);
    for (const listener of this.onClose) listener(reason);
    this.onClose.clear();
  }

  admit(header: FrameHeader): boolean {
    // A request that can no longer be answered must not run.
    if (this.closed || this.#ending) return false;
    if (header.flags & EVENT) return header.length <= LONGEST_EVENT;
    return header.flags & REQUEST ? this.dispatcher.admit(this, header) : this.calls.admit(header);
  }

  receive(header: FrameHeader, body: Buffer): void {
    const { flags } = header;
    if (flags & EVENT) this.#receiveEvent(header, body);
    else if (flags & REQUEST) this.dispatcher.dispatch(this, header, body);
    else this.calls.receive(header, body);
  }

  #receiveEvent(header: FrameHeader, body: Buffer): void {
    if (!(header.flags & REQUEST)) return;
    const id = header.flags & SERIALIZATION_MASK;
    if (header.flags & TWO_WAY) {
      // A heartbeat's body is null in the peer's serialization, so it is the right answer whichever that is.
      this.send(sealFrame(Buffer.concat([BLANK_HEADER, body]), EVENT | id, OK, header));
      return;
    }
    const event = this.transport.serializations.readText(id, body);
    if (event === 'R' || event === 'W') this.readonly = event === 'R';
  }

  #read(chunk: Buffer): void {
    const reader = this.#reader;
    const { frames, midFrame } = reader;
    this.#heartbeat!.heard();
    try {
      if (!reader.push(chunk)) return this.#abandon('it sent bytes that are not a dubbo:// frame');
    } catch (error) {
      return this.#abandon(messageOf(error));
    }
    const { deadlines } = this.transport;
    if (!reader.midFrame || this.closed) deadlines.clear(this.#frameAlarm);
    else if (!midFrame || reader.frames !== frames) deadlines.set(this.#frameAlarm, this.limits.frameTimeout);
  }

  #abandon(reason: string): void {
    if (this.closed) return;
    this.transport.log.warn('connection-dropped', `Closed the connection with ${this.address}: ${reason}.`);
    this.close(reason);
  }
}
