// Attachments as HTTP headers, the way Java Dubbo writes them.
import type { IncomingHttpHeaders, OutgoingHttpHeaders } from 'node:http2';
import { hessian2 } from '@dubbean/hessian';
import { RpcError, type Attachments } from '@dubbean/rpc';
import type { SerialLimits } from '@dubbean/types';

/** Headers are lower case. This one holds the keys as they were written, as percent-encoded JSON. */
const ORIGINAL_KEYS = 'tri-header-convert';
/** What a header can't hold exactly (a number, an object, text beyond ASCII) is also in this one, in Hessian. */
const EXACT_VALUES = 'dubbean-attachments-bin';
const BINARY = '-bin';
/** Java's limit for all the headers of a call is 32 KiB; with its per-header overhead, less the protocol's own. */
const MAX_HEADER_BYTES = 30 * 1024;
const HEADER_OVERHEAD = 32;

const HEADER_NAME = /^[a-z\d][\w.-]*$/i;
const HEADER_VALUE = /^(?! )[ -~]*(?<! )$/;
const PROTOCOL_HEADER = /^(?::|grpc-|tri-|dubbean-)/;
const HTTP_HEADERS = new Set([
  'accept-encoding',
  'connection',
  'content-encoding',
  'content-length',
  'content-type',
  'expect',
  'host',
  'http2-settings',
  'keep-alive',
  'proxy-connection',
  'te',
  'transfer-encoding',
  'upgrade',
]);
/** Triple says these in its path and its own headers. */
const ADDRESSING_KEYS = new Set(['group', 'interface', 'path', 'remote.application', 'version']);

function isReserved(name: string): boolean {
  return HTTP_HEADERS.has(name) || PROTOCOL_HEADER.test(name);
}

/** Also for a key such as `__proto__`. */
function put(target: Attachments, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

function headerText(value: unknown): string | undefined {
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64').replace(/=+$/, '');
  if (typeof value === 'string') return HEADER_VALUE.test(value) ? value : undefined;
  if (value instanceof Date) return value.toUTCString();
  return typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean' ? `${value}` : undefined;
}

/** Undefined when there are none. */
export function attachmentHeaders(attachments: Attachments, limits: SerialLimits): OutgoingHttpHeaders | undefined {
  let headers: Record<string, string> | undefined;
  let originals: Record<string, string> | undefined;
  let exact: Attachments | undefined;
  for (const key of Object.keys(attachments)) {
    const value = attachments[key];
    if (value === undefined || ADDRESSING_KEYS.has(key)) continue;
    headers ??= {};
    const lower = key.toLowerCase();
    const binary = value instanceof Uint8Array;
    const name = binary ? lower + BINARY : lower;
    const taken = Object.hasOwn(headers, lower) || Object.hasOwn(headers, lower + BINARY);
    const fits = HEADER_NAME.test(key) && !isReserved(name) && !lower.endsWith(BINARY) && !taken;
    const text = fits ? headerText(value) : undefined;
    if (text !== undefined) {
      headers[name] = text;
      if (lower !== key) (originals ??= {})[lower] = key;
    }
    if (text === undefined || (typeof value !== 'string' && !binary)) put((exact ??= {}), key, value);
  }
  if (!headers) return undefined;
  if (originals) headers[ORIGINAL_KEYS] = encodeURIComponent(JSON.stringify(originals));
  if (exact) {
    const output = hessian2.createOutput(limits);
    output.writeAttachments(exact);
    headers[EXACT_VALUES] = headerText(output.finish())!;
  }
  let size = 0;
  for (const name in headers) size += name.length + headers[name]!.length + HEADER_OVERHEAD;
  if (size > MAX_HEADER_BYTES) {
    const message = `The attachments take ${size} bytes as headers, and Triple's limit is ${MAX_HEADER_BYTES}.`;
    throw new RpcError('LIMIT_EXCEEDED', message);
  }
  return headers;
}

export function readAttachments(headers: IncomingHttpHeaders, limits: SerialLimits): Attachments {
  const attachments: Attachments = {};
  const converted = headers[ORIGINAL_KEYS];
  const originals = converted === undefined ? undefined : readOriginalKeys(String(converted));
  for (const name in headers) {
    if (isReserved(name) || ADDRESSING_KEYS.has(name)) continue;
    const text = String(headers[name]);
    const binary = name.endsWith(BINARY);
    const key = binary ? name.slice(0, -BINARY.length) : name;
    put(attachments, originals?.get(key) ?? key, binary ? new Uint8Array(Buffer.from(text, 'base64')) : text);
  }
  const encoded = headers[EXACT_VALUES];
  if (encoded === undefined) return attachments;
  const exact = hessian2.createInput(Buffer.from(String(encoded), 'base64'), limits).readAttachments();
  for (const key of Object.keys(exact)) {
    // A Java service passes its caller's headers on, and may have changed the plain one.
    const changed = Object.hasOwn(attachments, key) && attachments[key] !== headerText(exact[key]);
    if (!changed && !ADDRESSING_KEYS.has(key)) put(attachments, key, exact[key]);
  }
  return attachments;
}

function readOriginalKeys(header: string): Map<string, string> {
  const keys: unknown[] = Object.values(JSON.parse(decodeURIComponent(header)) as object);
  return new Map(keys.filter((key) => typeof key === 'string').map((key) => [key.toLowerCase(), key]));
}
