import type { Result } from '@dubbean/rpc';
import { isPrimitive, nullValueOf } from '@dubbean/types';
import type { JavaType, MethodCodec, SerialLimits, Serialization } from '@dubbean/types';
import { BLANK_HEADER, PROTOCOL_VERSION } from './frame';

// A reply starts with its kind. Adding WITH_ATTACHMENTS to one says that a map follows the value.
const EXCEPTION = 0;
const VALUE = 1;
const NULL = 2;
const WITH_ATTACHMENTS = 3;

/** An unsealed frame. */
export function encodeReply(
  serialization: Serialization,
  limits: SerialLimits,
  codec: MethodCodec,
  returns: JavaType,
  { value, error, attachments }: Result,
  peerReadsAttachments: boolean,
): Buffer {
  // A null where Java has none goes to the codec, to be refused.
  const kind = error !== undefined ? EXCEPTION : value == null && !isPrimitive(returns) ? NULL : VALUE;
  const attached = peerReadsAttachments && hasKeys(attachments);
  const output = serialization.createOutput(limits);
  output.writeRaw(BLANK_HEADER);
  output.writeInt(attached ? kind + WITH_ATTACHMENTS : kind);
  if (kind === VALUE) codec.result.write(output, value);
  else if (kind === EXCEPTION) codec.error.write(output, error);
  if (attached) output.writeAttachments(attachments);
  return output.finish();
}

export function decodeReply(
  serialization: Serialization,
  limits: SerialLimits,
  codec: MethodCodec,
  returns: JavaType,
  body: Buffer,
): Result {
  const input = serialization.createInput(body, limits);
  const kind = input.readInt();
  let value: unknown;
  let error: unknown;
  if (kind === VALUE || kind === VALUE + WITH_ATTACHMENTS) {
    value = codec.result.read(input);
  } else if (kind === NULL || kind === NULL + WITH_ATTACHMENTS) {
    value = nullValueOf(returns);
  } else if (kind === EXCEPTION || kind === EXCEPTION + WITH_ATTACHMENTS) {
    error = codec.error.read(input);
    if (error == null) throw new Error('it says that the service threw, but holds no exception');
  } else {
    throw new Error(`its kind is ${kind}, which is not one of 0 to 5`);
  }
  if (kind < WITH_ATTACHMENTS) return { value, error, attachments: {} };
  const attachments = input.readAttachments();
  // Java adds its protocol version to every reply.
  if (attachments['dubbo'] === PROTOCOL_VERSION) delete attachments['dubbo'];
  return { value, error, attachments };
}

/** Peers before Dubbo 2.6.3 send their release here, and fail on a reply with attachments. */
export function readsReplyAttachments(version: string | null): boolean {
  return version === PROTOCOL_VERSION || /^2\.0\.(?:[2-9]|[1-9]\d)$/.test(version ?? '');
}

function hasKeys(record: object | undefined): boolean {
  for (const _ in record) return true;
  return false;
}
