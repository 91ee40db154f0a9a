import type { Http2Stream } from 'node:http2';
import { gunzipSync, gzipSync } from 'node:zlib';
import { GrpcError, Status } from './status';

/** A compression flag and a length. */
export const PREFIX_BYTES = 5;
/** Below this, gzip's own header eats what it saves. */
const MIN_COMPRESSED_BYTES = 256;

export function frameMessage(message: Uint8Array, gzip: boolean): Buffer {
  const compressed = gzip && message.length >= MIN_COMPRESSED_BYTES;
  const body = compressed ? gzipSync(message) : message;
  const frame = Buffer.allocUnsafe(PREFIX_BYTES + body.length);
  frame[0] = compressed ? 1 : 0;
  frame.writeUInt32BE(body.length, 1);
  frame.set(body, PREFIX_BYTES);
  return frame;
}

export function tooLarge(what: string, limit: number): GrpcError {
  return new GrpcError(Status.RESOURCE_EXHAUSTED, `${what} is over the payload limit of ${limit} bytes`);
}

/** Stops inflating as soon as the result passes `limit`. */
export function inflate(body: Buffer, encoding: unknown, limit: number): Buffer {
  if (encoding === undefined || encoding === 'identity') {
    throw new GrpcError(Status.INTERNAL, 'a message is marked as compressed, but no encoding was named');
  }
  if (encoding !== 'gzip') throw new GrpcError(Status.UNIMPLEMENTED, 'the only compression supported is gzip');
  try {
    return body.length === 0 ? body : gunzipSync(body, { maxOutputLength: limit });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge('an inflated message', limit);
    throw new GrpcError(Status.INTERNAL, 'a compressed message is not valid gzip', { cause });
  }
}

/** Resolves when the stream has room for more, or will never have. */
export function drained(stream: Http2Stream): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      stream.off('drain', done).off('close', done);
      resolve();
    };
    if (stream.destroyed || !stream.writableNeedDrain) resolve();
    else stream.on('drain', done).on('close', done);
  });
}
