import type { SerialLimits } from '@dubbean/types';
import type { DubboUrl } from '../url';

/** What a URL's parameters allow. Times are in milliseconds. A parameter of 0 or less gives Infinity. */
export interface TransportLimits extends SerialLimits {
  /** Calls in flight: on a provider for one port, on a consumer for one connection. */
  readonly maxCalls: number;
  /** Bytes waiting to be written to one connection; on a provider, also those of all requests being served. */
  readonly maxBufferedBytes: number;
  readonly maxConnections: number;
  /** From a frame's first byte to its last, and for a TLS handshake on a provider. */
  readonly frameTimeout: number;
  readonly connectTimeout: number;
  /** The silence after which the peer is asked for a sign of life. */
  readonly heartbeat: number;
  /** The silence after which it is taken for dead. */
  readonly heartbeatTimeout: number;
}

const MIB = 1024 * 1024;

export function readLimits(url: DubboUrl, side: 'provider' | 'consumer'): TransportLimits {
  const limit = (key: string, fallback: number): number => {
    const value = url.getNumber(key, fallback);
    return value > 0 ? value : Infinity;
  };
  const heartbeat = limit('heartbeat', 60_000);
  return {
    maxBytes: limit('payload', 8 * MIB),
    maxDepth: limit('max-depth', 1000),
    maxCalls: limit('max-calls', side === 'provider' ? 10_000 : 100_000),
    maxBufferedBytes: limit('max-buffered-bytes', 128 * MIB),
    maxConnections: limit('accepts', 10_000),
    frameTimeout: limit('frame-timeout', 30_000),
    connectTimeout: limit('connect.timeout', 3000),
    heartbeat,
    // As in Java, there is time for at least one answer.
    heartbeatTimeout: Math.max(limit('heartbeat.timeout', 3 * heartbeat), 2 * heartbeat),
  };
}
