export type RpcErrorCode =
  | 'TIMEOUT'
  | 'NETWORK'
  | 'NO_PROVIDER'
  | 'BAD_REQUEST'
  | 'BAD_RESPONSE'
  | 'FORBIDDEN'
  | 'LIMIT_EXCEEDED'
  | 'VALIDATION'
  | 'CANCELLED'
  | 'CLOSED';

/** A call that failed before or after the service ran. What the service itself throws is never one of these. */
export class RpcError extends Error {
  override readonly name: string = 'RpcError';
  readonly code: RpcErrorCode;

  constructor(code: RpcErrorCode, message: string, options?: { readonly cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
