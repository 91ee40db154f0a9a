// Every message is one protobuf `Payload`: a type name, headers, and JSON inside a `google.protobuf.Any`.
import { encodeFields, fieldOf, type Field } from '@dubbean/grpc';
import { objectOf, type JsonObject } from './json';

const PAYLOAD = { metadata: 2, body: 3 };
const METADATA = { type: 3, header: 7, clientIp: 8 };
const ANY_VALUE = 2;

export interface Payload {
  /** The simple name of Java's request or response class. */
  readonly type: string;
  readonly body: JsonObject;
}

export function encodePayload({ type, body }: Payload, clientIp: string, headers: Record<string, string> = {}): Buffer {
  const entries = Object.entries(headers).map(([key, value]): Field => {
    const entry = encodeFields([
      [1, key],
      [2, value],
    ]);
    return [METADATA.header, entry];
  });
  return encodeFields([
    [PAYLOAD.metadata, encodeFields([[METADATA.type, type], ...entries, [METADATA.clientIp, clientIp]])],
    [PAYLOAD.body, encodeFields([[ANY_VALUE, JSON.stringify(body)]])],
  ]);
}

export function decodePayload(message: Buffer): Payload {
  return {
    type: fieldOf(fieldOf(message, PAYLOAD.metadata), METADATA.type).toString(),
    body: objectOf(JSON.parse(fieldOf(fieldOf(message, PAYLOAD.body), ANY_VALUE).toString())),
  };
}
