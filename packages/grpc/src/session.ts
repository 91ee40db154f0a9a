// What both ends of an HTTP/2 connection do alike.
import type { Http2Session, SessionOptions } from 'node:http2';
import type { Socket } from 'node:net';

export interface SessionLimits {
  readonly maxMessageBytes: number;
  /** How much unread data one stream may hold. */
  readonly streamBufferBytes: number;
  /** A connection that has been silent for this many milliseconds is pinged. */
  readonly heartbeat: number;
  /** One that has been silent for this many is dead. */
  readonly idleTimeout: number;
}

/** What Node's own stream buffer and the inbox hold beside the flow-control window. */
const OUTSIDE_WINDOW_BYTES = 128 * 1024;
const DEFAULT_WINDOW_BYTES = 65_535;
const MAX_WINDOW_BYTES = 2 ** 31 - 1;
/** Node credits the connection's window on arrival, so this only has to be wide enough not to slow the streams. */
const CONNECTION_WINDOW_BYTES = 16 * 1024 * 1024;
/** How long a peer has to close its side after we have closed ours. */
export const LINGER = 1000;

/**
 * HTTP/2 has no way to say "prefer others, but I still serve": after Node's GOAWAY, new streams are refused. So that is
 * said in the eight bytes of a PING, which other implementations acknowledge and ignore.
 */
export const READONLY_PING = Buffer.from('readonly');
export const WRITABLE_PING = Buffer.from('writable');
/** A client's answer to the first of these, by which the server knows that it also copes with a GOAWAY. */
export const HEEDING_PING = Buffer.from('heeding!');

export function ignore(): void {}

export function sessionOptions(limits: SessionLimits): SessionOptions {
  const window = Math.max(limits.streamBufferBytes - OUTSIDE_WINDOW_BYTES, DEFAULT_WINDOW_BYTES);
  return {
    settings: { enablePush: false, initialWindowSize: Math.min(window, MAX_WINDOW_BYTES) },
    // In megabytes. Node's limit resets other calls' streams without a status, so buffered bytes are counted by us.
    maxSessionMemory: 1_000_000,
    maxHeaderListPairs: 1024,
  };
}

export function ping(session: Http2Session, payload?: Buffer): void {
  if (session.destroyed || session.closed) return;
  if (payload) session.ping(payload, ignore);
  else session.ping(ignore);
}

/** Widens the connection's window, and closes the socket when the peer has gone silent or won't hang up. */
export function superviseSession(session: Http2Session, socket: Socket, limits: SessionLimits): void {
  session.setLocalWindowSize(CONNECTION_WINDOW_BYTES);
  let bytesRead = 0;
  let silence = 0;
  // Silence is counted in ticks, between which input is read, so a stalled event loop doesn't look like a dead peer.
  const check = (): void => {
    silence = socket.bytesRead === bytesRead ? silence + limits.heartbeat : 0;
    bytesRead = socket.bytesRead;
    if (silence >= Math.max(limits.idleTimeout, 2 * limits.heartbeat)) {
      socket.destroy(new Error(`the peer has not answered heartbeats for ${silence} ms`));
    } else if (silence > 0) ping(session);
  };
  const heartbeat = limits.heartbeat > 0 ? setInterval(check, limits.heartbeat).unref() : undefined;
  let linger: NodeJS.Timeout | undefined;
  socket.once('finish', () => (linger = setTimeout(() => socket.destroy(), LINGER).unref()));
  socket.once('close', () => {
    clearInterval(heartbeat);
    clearTimeout(linger);
  });
}
