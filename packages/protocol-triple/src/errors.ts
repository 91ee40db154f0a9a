// Between gRPC's statuses and RpcError's codes.
import type { IncomingHttpHeaders } from 'node:http2';
import { GrpcError, Status, statusName } from '@dubbean/grpc';
import { RpcError, maskUrlText, type RpcErrorCode } from '@dubbean/rpc';
import { DubbeanError, RemoteError, messageOf } from '@dubbean/types';
import { BUSINESS_EXCEPTION } from './settings';

/** Several codes share a status, so the code itself travels too. `REMOTE` says that the service threw. */
export const CODE_TRAILER = 'dubbean-code';
export const THROWN_BY_SERVICE = 'REMOTE';
const RPC_EXCEPTION = 'org.apache.dubbo.rpc.RpcException';
const STATUS_EXCEPTION = 'org.apache.dubbo.rpc.StatusRpcException';

const STATUS_OF_CODE: Readonly<Record<RpcErrorCode, number>> = {
  TIMEOUT: Status.DEADLINE_EXCEEDED,
  NETWORK: Status.UNAVAILABLE,
  NO_PROVIDER: Status.UNAVAILABLE,
  BAD_REQUEST: Status.INVALID_ARGUMENT,
  BAD_RESPONSE: Status.INTERNAL,
  FORBIDDEN: Status.PERMISSION_DENIED,
  LIMIT_EXCEEDED: Status.RESOURCE_EXHAUSTED,
  VALIDATION: Status.INVALID_ARGUMENT,
  CANCELLED: Status.CANCELLED,
  CLOSED: Status.UNAVAILABLE,
};

/** The statuses that aren't here are a service's own answer: `NOT_FOUND`, `ABORTED`, `UNKNOWN`. */
const CODE_OF_STATUS = new Map<number, RpcErrorCode>([
  [Status.CANCELLED, 'CANCELLED'],
  [Status.INVALID_ARGUMENT, 'BAD_REQUEST'],
  [Status.DEADLINE_EXCEEDED, 'TIMEOUT'],
  [Status.PERMISSION_DENIED, 'FORBIDDEN'],
  [Status.RESOURCE_EXHAUSTED, 'LIMIT_EXCEEDED'],
  [Status.UNIMPLEMENTED, 'BAD_REQUEST'],
  [Status.INTERNAL, 'BAD_RESPONSE'],
  [Status.UNAVAILABLE, 'NETWORK'],
  [Status.DATA_LOSS, 'BAD_RESPONSE'],
  [Status.UNAUTHENTICATED, 'FORBIDDEN'],
]);

export function codeOfStatus(status: number): RpcErrorCode | undefined {
  return CODE_OF_STATUS.get(status);
}

export function statusOf(error: RpcError): number {
  // A provider's own faults keep the finer status that they began as. That of another server's is not passed on.
  return error instanceof Refusal ? error.grpcStatus : (STATUS_OF_CODE[error.code] ?? Status.INTERNAL);
}

/** A provider's failure that has a more exact status than its code would give. */
export class Refusal extends RpcError {
  readonly grpcStatus: number;

  constructor(status: number, code: RpcErrorCode, message: string) {
    super(code, message);
    this.grpcStatus = status;
  }
}

/** What went wrong in encoding or decoding, as the failure of a call. */
export function codecFailure(thrown: unknown, code: RpcErrorCode, what: string): RpcError {
  if (thrown instanceof RpcError) return thrown;
  const overLimit =
    (thrown instanceof DubbeanError && thrown.code === 'LIMIT_EXCEEDED') ||
    (thrown instanceof GrpcError && thrown.grpcStatus === Status.RESOURCE_EXHAUSTED);
  const reason = thrown instanceof DubbeanError ? thrown.description : messageOf(thrown);
  return new RpcError(overLimit ? 'LIMIT_EXCEEDED' : code, `${what}: ${reason}`, { cause: thrown });
}

/** A service chooses the status of what it throws with a numeric `grpcStatus` property. */
export function statusOfThrown(thrown: unknown): number {
  const status = (thrown as { grpcStatus?: unknown } | null | undefined)?.grpcStatus;
  const valid = typeof status === 'number' && Number.isInteger(status) && status > 0;
  return valid && status <= Status.UNAUTHENTICATED ? status : Status.UNKNOWN;
}

/** Java gives these no status of their own. */
const JAVA_MESSAGES: readonly (readonly [RegExp, RpcErrorCode])[] = [
  [/^Invalid token!|consumer incorrect token/, 'FORBIDDEN'],
  [/^Invoker (for gRPC )?not found|^Service not found/, 'NO_PROVIDER'],
  [/using threads greater than|exceed max service tps/, 'LIMIT_EXCEEDED'],
];

/** The call that a failure is about. */
export interface CallName {
  /** `The call to org.example.Greeter.sayHello at 127.0.0.1:50051`. */
  readonly label: string;
  readonly token: string | undefined;
}

/** Java repeats URLs and attachments in its messages, tokens included. */
function masked(message: string, { token }: CallName): string {
  return maskUrlText(token ? message.replaceAll(token, '******') : message);
}

function codeOf(status: number, message: string): RpcErrorCode | undefined {
  return JAVA_MESSAGES.find(([pattern]) => pattern.test(message))?.[1] ?? codeOfStatus(status);
}

/** What a status means to the caller: a failed call, or something that the service threw. */
export function errorOfStatus(error: GrpcError, trailers: IncomingHttpHeaders, call: CallName): RpcError | RemoteError {
  const { grpcStatus } = error;
  const message = masked(error.message, call) || statusName(grpcStatus);
  const named = trailers[CODE_TRAILER];
  const exact = typeof named === 'string' && Object.hasOwn(STATUS_OF_CODE, named) ? (named as RpcErrorCode) : undefined;
  const code = exact ?? (named === THROWN_BY_SERVICE ? undefined : codeOf(grpcStatus, message));
  if (!code) return new RemoteError(message, { javaClass: STATUS_EXCEPTION, fields: { grpcStatus } });
  const cause = new GrpcError(grpcStatus, message, error.cause === undefined ? undefined : { cause: error.cause });
  return new RpcError(code, `${call.label} failed: ${message}`, { cause });
}

/** Java sends what its own filters throw as if the service had thrown it, with a status in the exception's header. */
export function refusalByJava(thrown: unknown, header: string, call: CallName): RpcError | undefined {
  if (
    !(thrown instanceof RemoteError) ||
    (thrown.javaClass !== RPC_EXCEPTION && thrown.javaClass !== STATUS_EXCEPTION)
  ) {
    return undefined;
  }
  const code = codeOf(header === BUSINESS_EXCEPTION ? Status.UNKNOWN : Number(header), thrown.message);
  return code && new RpcError(code, `${call.label} failed: ${masked(thrown.message, call)}`);
}
