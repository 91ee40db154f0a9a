import type { SessionLimits } from '@dubbean/grpc';
import type { DubboUrl, TransportLimits } from '@dubbean/rpc';
import { DubbeanError } from '@dubbean/types';

export const VERSION_HEADER = 'tri-service-version';
export const GROUP_HEADER = 'tri-service-group';
export const APPLICATION_HEADER = 'tri-consumer-appname';
/** In a reply's headers: the message is an exception, not a value. */
export const EXCEPTION_HEADER = 'tri-exception-code';
/** `RpcException.BIZ_EXCEPTION`. Java gives a gRPC status there for the failures of its own filters. */
export const BUSINESS_EXCEPTION = '3';
/** Java reports what a stream throws by its message alone. This trailer has the whole of it. */
export const EXCEPTION_TRAILER = 'dubbean-exception-bin';

const MIB = 1024 * 1024;

/** "No limit" as a number that timers, zlib and HTTP/2 settings all take. */
export function finite(limit: number): number {
  return Math.min(Math.ceil(limit), 2 ** 31 - 1);
}

export function sessionLimits(url: DubboUrl, limits: TransportLimits): SessionLimits {
  const streamBuffer = url.getNumber('stream-buffer', MIB);
  return {
    maxMessageBytes: finite(limits.maxBytes),
    streamBufferBytes: finite(streamBuffer > 0 ? streamBuffer : Infinity),
    heartbeat: finite(limits.heartbeat),
    idleTimeout: finite(limits.heartbeatTimeout),
  };
}

export function compresses(url: DubboUrl): boolean {
  const compressor = url.get('compressor') ?? 'identity';
  if (compressor === 'gzip' || compressor === 'identity') return compressor === 'gzip';
  throw new DubbeanError('BAD_CONFIG_VALUE', `Triple has no compressor "${compressor}".`, {
    fix: 'set compressor to gzip or identity.',
  });
}

/** Dubbo writes "no version" in several ways. */
export function realVersion(version: string | undefined): string | undefined {
  return version === '' || version === '0.0.0' || version === '*' ? undefined : version;
}

/** A header can't hold text beyond ASCII, so a group or version that has some is percent-encoded on both sides. */
export function asciiText(text: string): string {
  return text.replace(/[^ -~]+/g, (run) => Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'));
}
