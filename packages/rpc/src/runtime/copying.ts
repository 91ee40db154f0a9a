import type * as Protobuf from '@bufbuild/protobuf';
import {
  BUILTIN_METHODS,
  messageOf,
  type Contract,
  type ContractMethod,
  type JavaType,
  type MethodCodec,
  type SerialLimits,
  type Serialization,
  type ValueCodec,
} from '@dubbean/types';
import type { Attachments, Result } from '../invoker';
import { RpcError } from '../rpc-error';

/** What the two ends of an in-process call need to exchange values as they would over the network. */
export interface CopySettings {
  readonly serialization: Serialization;
  readonly limits: SerialLimits;
  readonly consumer: Contract;
  readonly provider: Contract;
}

function failure(code: 'BAD_REQUEST' | 'BAD_RESPONSE', cause: unknown): RpcError {
  const overLimit = (cause as { code?: unknown } | undefined)?.code === 'LIMIT_EXCEEDED';
  return new RpcError(overLimit ? 'LIMIT_EXCEEDED' : code, messageOf(cause), { cause });
}

async function* mapStream(stream: unknown, copy: (item: unknown) => unknown): AsyncIterable<unknown> {
  for await (const item of stream as AsyncIterable<unknown>) yield copy(item);
}

/** Copies one method's values through the codec: written by one side's contract, and read by the other's. */
export class MethodCopier {
  /** The provider's method. */
  readonly signature: ContractMethod;
  readonly #settings: CopySettings;
  readonly #called: ContractMethod;
  /** Protobuf messages have no codec here, and are cloned by their library. */
  readonly #protobuf: typeof Protobuf | undefined;
  readonly #codecs: { readonly consumer: MethodCodec; readonly provider: MethodCodec } | undefined;

  constructor(settings: CopySettings, called: ContractMethod, protobuf?: typeof Protobuf) {
    const { serialization, consumer, provider } = settings;
    const signature = [...provider.methods, ...BUILTIN_METHODS].find(
      ({ javaName, descriptor }) => javaName === called.javaName && descriptor === called.descriptor,
    );
    if (!signature) {
      throw new RpcError(
        'BAD_REQUEST',
        `${provider.javaName} has no method ${called.javaName}(${called.parameterTypes.join(', ')}).`,
      );
    }
    this.signature = signature;
    this.#settings = settings;
    this.#called = called;
    this.#protobuf = protobuf;
    this.#codecs =
      called.returns.kind === 'protobuf'
        ? undefined
        : { consumer: serialization.compile(consumer, called), provider: serialization.compile(provider, signature) };
  }

  arguments(args: readonly unknown[]): unknown[] {
    const { streaming } = this.#called;
    if (streaming !== 'client' && streaming !== 'bidirectional') return this.#arguments(args);
    return [mapStream(args[0], (item) => this.#arguments([item])[0])];
  }

  attachments(attachments: Attachments, code: 'BAD_REQUEST' | 'BAD_RESPONSE'): Attachments {
    const { serialization, limits } = this.#settings;
    try {
      const output = serialization.createOutput(limits);
      output.writeAttachments(attachments);
      return serialization.createInput(output.finish(), limits).readAttachments();
    } catch (error) {
      throw failure(code, error);
    }
  }

  result(result: Result): Result {
    const attachments = this.attachments(result.attachments, 'BAD_RESPONSE');
    if (result.error !== undefined) return { error: this.#back('error', result.error), attachments };
    const { streaming } = this.#called;
    const streamed = streaming === 'server' || streaming === 'bidirectional';
    return { value: streamed ? this.#streamBack(result.value) : this.#back('result', result.value), attachments };
  }

  async *#streamBack(stream: unknown): AsyncIterable<unknown> {
    try {
      yield* mapStream(stream, (item) => this.#back('result', item));
    } catch (error) {
      throw error instanceof RpcError ? error : this.#back('error', error);
    }
  }

  #arguments(args: readonly unknown[]): unknown[] {
    const codecs = this.#codecs;
    if (!codecs) return [this.#clone('BAD_REQUEST', this.#called.parameters[0]!.type, args[0])];
    const copies = this.#copy('BAD_REQUEST', args, codecs.consumer.parameters, codecs.provider.parameters);
    const isCallback = (type: JavaType): boolean => type.kind === 'callback';
    return this.#called.parameters.map(({ type }, index) => (isCallback(type) ? args[index] : copies[index]));
  }

  #back(part: 'result' | 'error', value: unknown): unknown {
    const codecs = this.#codecs;
    if (!codecs) return part === 'error' ? value : this.#clone('BAD_RESPONSE', this.#called.returns, value);
    return this.#copy('BAD_RESPONSE', [value], [codecs.provider[part]], [codecs.consumer[part]])[0];
  }

  /** Fields that were left out get their defaults, as they do over the network. */
  #clone(code: 'BAD_REQUEST' | 'BAD_RESPONSE', type: JavaType, value: unknown): unknown {
    const { create, fromBinary, toBinary } = this.#protobuf!;
    const schema = (type as Extract<JavaType, { kind: 'protobuf' }>).schema as Protobuf.DescMessage;
    try {
      return fromBinary(schema, toBinary(schema, create(schema, value as Protobuf.Message)));
    } catch (error) {
      throw failure(code, error);
    }
  }

  #copy(
    code: 'BAD_REQUEST' | 'BAD_RESPONSE',
    values: readonly unknown[],
    writers: readonly ValueCodec[],
    readers: readonly ValueCodec[],
  ): unknown[] {
    const { serialization, limits } = this.#settings;
    try {
      const output = serialization.createOutput(limits);
      writers.forEach((writer, index) => writer.write(output, values[index]));
      const input = serialization.createInput(output.finish(), limits);
      return readers.map((reader) => reader.read(input));
    } catch (error) {
      throw failure(code, error);
    }
  }
}
