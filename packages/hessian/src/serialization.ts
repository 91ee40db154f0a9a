import { atRoot, inItem, Mismatch, setOwn } from '@dubbean/types';
import type { Contract, ContractMethod, MethodCodec, Serialization } from '@dubbean/types';
import type { SerialInput, SerialOutput, ValueCodec } from '@dubbean/types';
import type { Codec } from './codec';
import { Compiler } from './compiler';
import { ErrorCodec } from './error-codec';
import { Input } from './input';
import { Output } from './output';
import { readNull, readString } from './scalar-codecs';
import { Kind } from './tags';

/** For what a message holds beside a method's values. */
const untyped = new Compiler(new Map()).any;

class MessageOutput extends Output implements SerialOutput {
  writeAttachments(attachments: Readonly<Record<string, unknown>>): void {
    this.beginMap(undefined);
    for (const key of Object.keys(attachments)) {
      const value = attachments[key];
      if (value === undefined) continue;
      this.writeString(key);
      try {
        untyped.write(this, value);
      } catch (error) {
        throw atRoot(inItem(error, key), 'attachments');
      }
    }
    this.endMap();
  }
}

class MessageInput extends Input implements SerialInput {
  readInt(): number {
    if (this.next() !== Kind.Int) throw this.malformed('an int is missing');
    return this.takeInt();
  }

  readString(): string | null {
    const kind = this.next();
    if (kind !== Kind.String && kind !== Kind.Null) throw this.malformed('a string is missing');
    return readString(this);
  }

  readAny(): unknown {
    try {
      return untyped.read(this);
    } catch (error) {
      throw atRoot(error, 'value');
    }
  }

  readAttachments(): Record<string, unknown> {
    const attachments: Record<string, unknown> = {};
    try {
      if (this.next() !== Kind.Map) return readNull(this, 'a map') ?? attachments;
      this.beginMap();
      while (!this.takeEnd()) {
        const key = readString(this);
        const value = untyped.read(this);
        if (key !== null) setOwn(attachments, key, value);
      }
      this.end();
      return attachments;
    } catch (error) {
      throw atRoot(error, 'attachments');
    }
  }
}

/** A codec for an outermost value, whose errors name the path from `root`. */
class RootCodec implements ValueCodec {
  readonly #codec: Codec;
  readonly #root: string;

  constructor(codec: Codec, root: string) {
    this.#codec = codec;
    this.#root = root;
  }

  write(output: SerialOutput, value: unknown): void {
    try {
      this.#codec.write(output as MessageOutput, value);
    } catch (error) {
      throw atRoot(error, this.#root);
    }
  }

  read(input: SerialInput): unknown {
    try {
      return this.#codec.read(input as MessageInput);
    } catch (error) {
      throw atRoot(error, this.#root);
    }
  }
}

function compileMethod(compiler: Compiler, method: ContractMethod): MethodCodec {
  const errors = new ErrorCodec(compiler, method.throws ?? []);
  const thrown: Codec = {
    write: (output, value) => errors.writeThrown(output, value),
    read(input) {
      const error = errors.read(input);
      if (error === null) throw Mismatch.of('an exception', error);
      return error;
    },
  };
  return {
    parameters: method.parameters.map(({ name, type }) => new RootCodec(compiler.codecOf(type), name)),
    result: new RootCodec(compiler.codecOf(method.returns), 'result'),
    error: new RootCodec(thrown, 'error'),
  };
}

const compiled = new WeakMap<Contract, { compiler: Compiler; methods: WeakMap<ContractMethod, MethodCodec> }>();

export const hessian2: Serialization = {
  id: 2,
  createOutput: (limits) => new MessageOutput(limits),
  createInput: (bytes, limits) => new MessageInput(bytes, limits),
  compile(contract, method) {
    let known = compiled.get(contract);
    if (!known) compiled.set(contract, (known = { compiler: new Compiler(contract.classes), methods: new WeakMap() }));
    let codec = known.methods.get(method);
    if (!codec) known.methods.set(method, (codec = compileMethod(known.compiler, method)));
    return codec;
  },
};
