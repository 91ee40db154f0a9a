import { RpcError, maskUrlText, type RpcErrorCode } from '@dubbean/rpc';
import { DubbeanError, messageOf } from '@dubbean/types';

export const OK = 20;
export const BAD_REQUEST = 40;
export const BAD_RESPONSE = 50;
export const SERVICE_ERROR = 70;

const STATUS_OF: Readonly<Record<RpcErrorCode, number>> = {
  TIMEOUT: 31,
  NETWORK: 35,
  BAD_REQUEST,
  BAD_RESPONSE,
  NO_PROVIDER: 60,
  FORBIDDEN: SERVICE_ERROR,
  VALIDATION: SERVICE_ERROR,
  CANCELLED: SERVICE_ERROR,
  CLOSED: SERVICE_ERROR,
  LIMIT_EXCEEDED: 100,
};

const CODE_OF = new Map<number, RpcErrorCode>([
  [25, 'BAD_REQUEST'],
  [30, 'TIMEOUT'],
  [31, 'TIMEOUT'],
  [35, 'NETWORK'],
  [BAD_REQUEST, 'BAD_REQUEST'],
  [60, 'NO_PROVIDER'],
  [90, 'NETWORK'],
  [100, 'LIMIT_EXCEEDED'],
]);

/** Java gives these no status of their own. */
const JAVA_MESSAGES: readonly (readonly [RegExp, RpcErrorCode])[] = [
  [/Invalid token!/, 'FORBIDDEN'],
  [/Not found exported service/, 'NO_PROVIDER'],
  [/Data length too large|using threads greater than|exceed max service tps/, 'LIMIT_EXCEEDED'],
];

const LONGEST_MESSAGE = 2000;

export function statusOf(code: RpcErrorCode): number {
  return STATUS_OF[code] ?? SERVICE_ERROR;
}

/** The body of a failure. Statuses are fewer than codes, so the code goes into the text. */
export function failureText({ code, message }: RpcError): string {
  return `[${code}] ${message.slice(0, LONGEST_MESSAGE)}`;
}

/** What a reply whose status isn't OK means. */
export function parseFailure(status: number, body: string, token: string | undefined): [RpcErrorCode, string] {
  // Java repeats URLs and attachments in its messages, tokens included.
  const text = maskUrlText((token ? body.replaceAll(token, '******') : body).slice(0, LONGEST_MESSAGE));
  const [prefix, code] = /^\[([A-Z_]+)\] /.exec(text) ?? [];
  if (prefix && code && Object.hasOwn(STATUS_OF, code)) return [code as RpcErrorCode, text.slice(prefix.length)];
  const known = JAVA_MESSAGES.find(([pattern]) => pattern.test(text))?.[1];
  return [known ?? CODE_OF.get(status) ?? 'BAD_RESPONSE', `status ${status}: ${text}`];
}

/** What a codec threw, as the failure of a call. */
export function codecFailure(code: RpcErrorCode, what: string, cause: unknown): RpcError {
  if (cause instanceof RpcError) return cause;
  if (!(cause instanceof DubbeanError)) return new RpcError(code, `${what}: ${messageOf(cause)}`, { cause });
  return new RpcError(cause.code === 'LIMIT_EXCEEDED' ? cause.code : code, `${what}: ${cause.description}`, { cause });
}

/** Text from the wire, made fit for a message. */
export function quote(text: unknown): string {
  return typeof text === 'string' ? JSON.stringify(text.slice(0, 200)) : 'none';
}
