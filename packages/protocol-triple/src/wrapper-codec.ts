// Triple's wrapper mode: each value is serialized on its own, and put in a small protobuf message.
import { FieldReader, encodeFields, tooLarge, type Field } from '@dubbean/grpc';
import { descriptorOf, javaTypeName } from '@dubbean/types';
import type { Contract, ContractMethod, MethodCodec, SerialLimits, Serialization, ValueCodec } from '@dubbean/types';
import type { MessageCodec } from './codecs';

const SERIALIZATION = 1;
const VALUE = 2;
const TYPE = 3;
/** The JVM's limit. */
const MAX_PARAMETERS = 255;
/** Triple's name for Hessian 2. */
const HESSIAN = 'hessian4';

/** As `Class.getName` gives it: `int`, `[Ljava.lang.String;`. */
function className(typeName: string): string {
  return typeName.endsWith('[]') ? descriptorOf(typeName).replaceAll('/', '.') : typeName;
}

/** The types that a request names, by which overloads are told apart. */
export function argumentTypes(method: ContractMethod): string[] {
  const types = method.parameterTypes.map(className);
  return method.streaming === 'server' ? [...types, 'org.apache.dubbo.common.stream.StreamObserver'] : types;
}

export function readArgumentTypes(request: Buffer): string[] {
  const reader = new FieldReader(request);
  const types: string[] = [];
  for (let field = reader.next(); field !== 0 && types.length <= MAX_PARAMETERS; field = reader.next()) {
    if (field === TYPE) types.push(reader.text());
  }
  return types;
}

export class WrapperCodec implements MessageCodec {
  readonly #name: string;
  readonly #serialization: Serialization;
  readonly #values: MethodCodec;
  readonly #limits: SerialLimits;
  readonly #nameField: Field;
  readonly #argumentTypes: readonly Field[];
  readonly #replyType: Field;

  constructor(
    name: string,
    serialization: Serialization,
    contract: Contract,
    method: ContractMethod,
    limits: SerialLimits,
  ) {
    this.#name = name;
    this.#serialization = serialization;
    this.#values = serialization.compile(contract, method);
    this.#limits = limits;
    this.#nameField = [SERIALIZATION, Buffer.from(name === 'hessian2' ? HESSIAN : name)];
    this.#argumentTypes = argumentTypes(method).map((type) => [TYPE, Buffer.from(type)]);
    this.#replyType = [TYPE, Buffer.from(className(javaTypeName(method.returns)))];
  }

  encodeRequest(args: readonly unknown[]): Uint8Array {
    const values = this.#values.parameters.map((codec, index) => this.#write(codec, args[index]));
    return this.#wrap([this.#nameField, ...values, ...this.#argumentTypes]);
  }

  decodeRequest(message: Buffer): unknown[] {
    const { parameters } = this.#values;
    return this.#unwrap(message, parameters.length).map((bytes, index) => this.#read(parameters[index]!, bytes));
  }

  encodeReply(value: unknown): Uint8Array {
    return this.#wrap([this.#nameField, this.#write(this.#values.result, value), this.#replyType]);
  }

  decodeReply(message: Buffer): unknown {
    return this.#read(this.#values.result, this.#unwrap(message, 1)[0]!);
  }

  encodeError(thrown: unknown): Buffer {
    return this.#wrap([this.#nameField, this.#write(this.#values.error, thrown), this.#replyType]);
  }

  decodeError(message: Buffer): unknown {
    return this.#read(this.#values.error, this.#unwrap(message, 1)[0]!);
  }

  #write(codec: ValueCodec, value: unknown): Field {
    const output = this.#serialization.createOutput(this.#limits);
    codec.write(output, value);
    return [VALUE, output.finish()];
  }

  #read(codec: ValueCodec, bytes: Buffer): unknown {
    return codec.read(this.#serialization.createInput(bytes, this.#limits));
  }

  #wrap(fields: readonly Field[]): Buffer {
    const message = encodeFields(fields);
    const { maxBytes } = this.#limits;
    if (message.length > maxBytes) throw tooLarge(`a message of ${message.length} bytes`, maxBytes);
    return message;
  }

  #unwrap(message: Buffer, count: number): Buffer[] {
    const reader = new FieldReader(message);
    const values: Buffer[] = [];
    let name = '';
    for (let field = reader.next(); field !== 0 && values.length <= count; field = reader.next()) {
      if (field === VALUE) values.push(reader.bytes());
      else if (field === SERIALIZATION) name = reader.text();
    }
    if ((name === HESSIAN ? 'hessian2' : name) !== this.#name) {
      throw new Error(
        `it is serialized as ${JSON.stringify(name.slice(0, 40))}, not wrapped ${this.#name}. ` +
          `For a Java peer, set prefer-serialization=${this.#name}; a protobuf service needs its descriptor.`,
      );
    }
    if (values.length === count) return values;
    throw new Error(`it has ${values.length > count ? 'more' : 'fewer'} values than the ${count} that are declared`);
  }
}
