import type * as Library from '@bufbuild/protobuf';
import { tooLarge } from '@dubbean/grpc';
import type { ContractMethod, JavaType, SerialLimits } from '@dubbean/types';
import type { MessageCodec } from './codecs';

export type Protobuf = typeof Library;

function schemaOf(type: JavaType): Library.DescMessage {
  return (type as Extract<JavaType, { kind: 'protobuf' }>).schema as Library.DescMessage;
}

/** A protobuf method's messages, which travel as they are. What is sent may be any object with the message's fields. */
export class ProtobufCodec implements MessageCodec {
  readonly #library: Protobuf;
  readonly #input: Library.DescMessage;
  readonly #output: Library.DescMessage;
  readonly #maxBytes: number;
  readonly #reading: { readonly recursionLimit: number };

  constructor(library: Protobuf, method: ContractMethod, limits: SerialLimits) {
    this.#library = library;
    this.#input = schemaOf(method.parameters[0]!.type);
    this.#output = schemaOf(method.returns);
    this.#maxBytes = limits.maxBytes;
    this.#reading = { recursionLimit: limits.maxDepth };
  }

  encodeRequest([request]: readonly unknown[]): Uint8Array {
    return this.#encode(this.#input, request);
  }

  decodeRequest(message: Buffer): unknown[] {
    return [this.#decode(this.#input, message)];
  }

  encodeReply(value: unknown): Uint8Array {
    return this.#encode(this.#output, value);
  }

  decodeReply(message: Buffer): unknown {
    return this.#decode(this.#output, message);
  }

  /** In protobuf's own JSON mapping. */
  requestFromJson(json: unknown): unknown {
    return this.#library.fromJson(this.#input, json as Library.JsonValue, this.#reading);
  }

  replyToJson(value: unknown): unknown {
    return this.#library.toJson(this.#output, this.#create(this.#output, value));
  }

  #create(schema: Library.DescMessage, value: unknown): Library.Message {
    const other = this.#library.isMessage(value) && value.$typeName !== schema.typeName;
    if (other || (value !== undefined && (typeof value !== 'object' || value === null || Array.isArray(value)))) {
      throw new TypeError(`the value is not a ${schema.typeName} message`);
    }
    return this.#library.create(schema, value as Library.MessageInitShape<Library.DescMessage>);
  }

  #encode(schema: Library.DescMessage, value: unknown): Uint8Array {
    const bytes = this.#library.toBinary(schema, this.#create(schema, value));
    if (bytes.length > this.#maxBytes) throw tooLarge(`a message of ${bytes.length} bytes`, this.#maxBytes);
    return bytes;
  }

  #decode(schema: Library.DescMessage, message: Buffer): Library.Message {
    // A copy, since `bytes` fields are views of what is read, and this is a view of the socket's buffer.
    return this.#library.fromBinary(schema, new Uint8Array(message), this.#reading);
  }
}
