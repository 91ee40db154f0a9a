import type { Contract, ContractMethod } from './contract';

export interface SerialLimits {
  /** How deeply values may nest. */
  readonly maxDepth: number;
  /** How large one message may grow, in bytes. */
  readonly maxBytes: number;
}

/** One message being written. Its values share reference tables. */
export interface SerialOutput {
  writeNull(): void;
  writeInt(value: number): void;
  writeString(value: string | null): void;
  writeAttachments(attachments: Readonly<Record<string, unknown>>): void;
  /** Copies bytes as they are: room for a frame header, or strings and ints that were encoded earlier. */
  writeRaw(bytes: Uint8Array): void;
  /** The message. The caller owns the bytes, and the output can't be used again. */
  finish(): Buffer;
}

/** One message being read. */
export interface SerialInput {
  readonly atEnd: boolean;
  readInt(): number;
  readString(): string | null;
  /** Reads the next value as if it were declared `unknown`. */
  readAny(): unknown;
  readAttachments(): Record<string, unknown>;
}

/**
 * Both methods throw a `DubbeanError`: `VALUE_MISMATCH` names the path of a value that doesn't fit its type,
 * `MALFORMED_DATA` is for bytes that aren't valid, and `LIMIT_EXCEEDED` names the limit.
 */
export interface ValueCodec {
  write(output: SerialOutput, value: unknown): void;
  read(input: SerialInput): unknown;
}

export interface MethodCodec {
  /** One for each parameter. A callback parameter travels as null. */
  readonly parameters: readonly ValueCodec[];
  readonly result: ValueCodec;
  /** Writes anything that a service can throw; reads a tagged error or a `RemoteError`. */
  readonly error: ValueCodec;
}

/** The extension point that turns values into bytes. */
export interface Serialization {
  /** Its id in a dubbo:// header. */
  readonly id: number;
  createOutput(limits: SerialLimits): SerialOutput;
  createInput(bytes: Buffer, limits: SerialLimits): SerialInput;
  /** Compiles a method's codecs. Asking again for the same method is cheap. */
  compile(contract: Contract, method: ContractMethod): MethodCodec;
}
