import type { IncomingHttpHeaders } from 'node:http2';

export const Status = {
  OK: 0,
  CANCELLED: 1,
  UNKNOWN: 2,
  INVALID_ARGUMENT: 3,
  DEADLINE_EXCEEDED: 4,
  NOT_FOUND: 5,
  ALREADY_EXISTS: 6,
  PERMISSION_DENIED: 7,
  RESOURCE_EXHAUSTED: 8,
  FAILED_PRECONDITION: 9,
  ABORTED: 10,
  OUT_OF_RANGE: 11,
  UNIMPLEMENTED: 12,
  INTERNAL: 13,
  UNAVAILABLE: 14,
  DATA_LOSS: 15,
  UNAUTHENTICATED: 16,
} as const;

const STATUS_NAMES = Object.keys(Status);

export function statusName(status: number): string {
  return STATUS_NAMES[status] ?? `status ${status}`;
}

/** A call that ended with a status other than OK, be it the peer's or one that stands for a fault on the way. */
export class GrpcError extends Error {
  override readonly name: string = 'GrpcError';
  readonly grpcStatus: number;

  constructor(status: number, message: string, options?: { readonly cause?: unknown }) {
    super(message, options);
    this.grpcStatus = status;
  }
}

/** Peers refuse large trailers, and the status would be lost with them. */
const MAX_MESSAGE_BYTES = 2048;

/** Escapes `+` too, which gRPC leaves alone, because Java Dubbo reads it as a space. */
export function encodeStatusMessage(message: string): string {
  return Buffer.from(message.slice(0, MAX_MESSAGE_BYTES))
    .toString('latin1', 0, MAX_MESSAGE_BYTES)
    .replace(/[^ -~]|[%+]|^ | $/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
}

function decodeStatusMessage(header: string): string {
  const bytes = header.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1').toString();
}

const HTTP_STATUSES = new Map<number, number>([
  [400, Status.INTERNAL],
  [401, Status.UNAUTHENTICATED],
  [403, Status.PERMISSION_DENIED],
  [404, Status.UNIMPLEMENTED],
  [429, Status.UNAVAILABLE],
  [502, Status.UNAVAILABLE],
  [503, Status.UNAVAILABLE],
  [504, Status.UNAVAILABLE],
]);

/** What a reply's last headers say. Without a gRPC status the reply is a proxy's, or not gRPC at all. */
export function errorOfTrailers(trailers: IncomingHttpHeaders, httpStatus: number): GrpcError | undefined {
  const status = trailers['grpc-status'];
  if (status === '0') return undefined;
  if (typeof status !== 'string' || !/^[1-9]\d?$/.test(status)) {
    const message = `the reply has HTTP status ${httpStatus} and no gRPC status`;
    return new GrpcError(HTTP_STATUSES.get(httpStatus) ?? Status.INTERNAL, message);
  }
  return new GrpcError(Number(status), decodeStatusMessage(String(trailers['grpc-message'] ?? '')));
}

const TIMEOUT_UNITS = { H: 3_600_000, M: 60_000, S: 1000, m: 1, u: 1e-3, n: 1e-6 };
const MAX_TIMEOUT_DIGITS = 99_999_999;

/** The `grpc-timeout` header for this many milliseconds. */
export function formatTimeout(timeout: number): string {
  if (timeout <= MAX_TIMEOUT_DIGITS) return `${Math.max(0, Math.ceil(timeout))}m`;
  return `${Math.min(Math.ceil(timeout / 1000), MAX_TIMEOUT_DIGITS)}S`;
}

/** In milliseconds; undefined if the header isn't a timeout. */
export function parseTimeout(header: string): number | undefined {
  if (!/^\d{1,10}[HMSmun]$/.test(header)) return undefined;
  return Math.ceil(Number.parseInt(header, 10) * TIMEOUT_UNITS[header.at(-1) as keyof typeof TIMEOUT_UNITS]);
}
