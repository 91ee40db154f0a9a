import { DubbeanError, isNumeric, isPrimitive, javaTypeName, Mismatch, missingValueOf } from '@dubbean/types';
import { nullValueOf, type Contract, type DataClass, type JavaType, type ScalarName } from '@dubbean/types';
import { AnyCodec } from './any-codec';
import { ClassCodec } from './class-codec';
import type { Codec } from './codec';
import { BYTE_ARRAY, CHAR_ARRAY, ListCodec, SetCodec } from './collection-codecs';
import { ErrorCodec } from './error-codec';
import type { Field } from './field-access';
import { MapCodec, RecordCodec } from './map-codecs';
import { BOOLEAN, BYTE, BYTES, CHAR, DOUBLE, FLOAT, INT, LONG, SAFE_LONG, SHORT, STRING } from './scalar-codecs';
import { dateCodec, enumCodec } from './value-codecs';

const SCALARS: Partial<Record<ScalarName, Codec>> = {
  string: STRING,
  boolean: BOOLEAN,
  number: DOUBLE,
  bigint: LONG,
  Int: INT,
  Short: SHORT,
  Byte: BYTE,
  Float: FLOAT,
  Char: CHAR,
  SafeLong: SAFE_LONG,
  bytes: BYTES,
};

/** The class to build for a declared collection interface. Undefined is Hessian's default, ArrayList or HashMap. */
const IMPLEMENTATIONS = new Map<string, string | undefined>([
  ...['java.lang.Iterable', 'java.lang.Object', 'java.io.Serializable'].map((name) => [name, undefined] as const),
  ...['Collection', 'List', 'ArrayList', 'Set', 'Map', 'HashMap'].map(
    (name) => [`java.util.${name}`, undefined] as const,
  ),
  ['java.util.Queue', 'java.util.LinkedList'],
  ['java.util.Deque', 'java.util.LinkedList'],
  ['java.util.SortedSet', 'java.util.TreeSet'],
  ['java.util.NavigableSet', 'java.util.TreeSet'],
  ['java.util.SortedMap', 'java.util.TreeMap'],
  ['java.util.NavigableMap', 'java.util.TreeMap'],
  ['java.util.concurrent.ConcurrentMap', 'java.util.concurrent.ConcurrentHashMap'],
]);

const ARRAY_ELEMENT_NAMES = new Map([
  ['java.lang.String', 'string'],
  ['java.lang.Object', 'object'],
  ['java.util.Date', 'date'],
]);

function wireTypeOf(javaName: string | undefined): string | undefined {
  if (javaName === undefined) return undefined;
  if (!javaName.endsWith('[]')) return IMPLEMENTATIONS.has(javaName) ? IMPLEMENTATIONS.get(javaName) : javaName;
  const element = javaName.slice(0, -2);
  return `[${element.endsWith('[]') ? wireTypeOf(element) : (ARRAY_ELEMENT_NAMES.get(element) ?? element)}`;
}

/** Makes the codecs of one contract. Equal types get the same codec, which is how shared values stay shared. */
export class Compiler {
  readonly classes: Contract['classes'];
  readonly any: AnyCodec = new AnyCodec(this);
  readonly errors: ErrorCodec = new ErrorCodec(this, []);
  readonly #classCodecs = new Map<DataClass, ClassCodec>();
  readonly #fields = new Map<DataClass, ReadonlyMap<string, Field>>();
  readonly #composed = new Map<string, Codec>();
  readonly #ids = new Map<object, number>();

  constructor(classes: Contract['classes']) {
    this.classes = classes;
  }

  /** For a parameter, a result, a field or an array's element, where Java may declare a primitive. */
  codecOf(type: JavaType): Codec {
    const codec = this.#boxed(type);
    if (!isPrimitive(type)) return codec;
    // `x?: Java<'int', Int>` may be left out, but Java has no null for it.
    const zero = type.optional ? missingValueOf({ ...type, optional: false }) : undefined;
    return this.#once(['primitive', codec, typeof zero], () => ({
      inner: codec,
      write(output, given) {
        const value = given ?? zero;
        if (value == null) throw Mismatch.of(`a value for the primitive ${javaTypeName(type)}`, given);
        codec.write(output, value);
      },
      read: (input) => codec.read(input),
    }));
  }

  classCodec(dataClass: DataClass): ClassCodec {
    let codec = this.#classCodecs.get(dataClass);
    if (!codec) this.#classCodecs.set(dataClass, (codec = new ClassCodec(dataClass, this)));
    return codec;
  }

  fieldsOf(dataClass: DataClass): ReadonlyMap<string, Field> {
    let fields = this.#fields.get(dataClass);
    if (!fields) {
      fields = new Map(
        dataClass.fields.map(({ name, type }) => [
          name,
          { name, codec: this.codecOf(type), missing: missingValueOf(type) },
        ]),
      );
      this.#fields.set(dataClass, fields);
    }
    return fields;
  }

  #boxed(type: JavaType): Codec {
    const codec = this.#nullable(type);
    if (nullValueOf(type) === null) return codec;
    return this.#once(['optional', codec], () => ({
      write: (output, value) => codec.write(output, value),
      read: (input) => codec.read(input) ?? undefined,
    }));
  }

  #nullable(type: JavaType): Codec {
    const { any } = this;
    switch (type.kind) {
      case 'unknown':
        return any;
      case 'void':
      case 'callback':
        return this.#once(['nothing'], () => ({
          write: (output) => output.writeNull(),
          read(input) {
            any.read(input);
            return null;
          },
        }));
      case 'scalar': {
        const codec = any.values.get(type.declaredAs ?? '') ?? SCALARS[type.scalar];
        if (codec) return codec;
        if (type.scalar === 'Date') return this.#once(['Date'], () => dateCodec(any.values.get('java.sql.Timestamp')!));
        return any.values.get(javaTypeName({ kind: 'scalar', scalar: type.scalar }))!;
      }
      case 'enum':
        return this.#once([type.class], () => enumCodec(type.class, any));
      case 'data':
        return type.class.errorName === undefined ? this.classCodec(type.class) : this.errors;
      case 'array': {
        const javaName = javaTypeName({ kind: 'array', element: type.element });
        if (javaName === 'char[]') return CHAR_ARRAY;
        return javaName === 'byte[]' ? BYTE_ARRAY : this.#list(this.codecOf(type.element), wireTypeOf(javaName));
      }
      case 'list':
        return this.#list(this.#boxed(type.element), wireTypeOf(type.declaredAs));
      case 'set': {
        const element = this.#boxed(type.element);
        const wireType = wireTypeOf(type.declaredAs) ?? 'java.util.LinkedHashSet';
        return this.#once(['set', element, wireType], () => new SetCodec(element, wireType, any));
      }
      case 'map':
      case 'record': {
        const [key, value, wireType] = [this.#boxed(type.key), this.#boxed(type.value), wireTypeOf(type.declaredAs)];
        const numeric = type.key.kind === 'scalar' && isNumeric(type.key.scalar);
        return this.#once([type.kind, key, value, wireType], () =>
          type.kind === 'map' ? new MapCodec(key, value, wireType) : new RecordCodec(key, value, wireType, numeric),
        );
      }
      case 'protobuf':
        throw new DubbeanError(
          'INVALID_CONTRACT',
          `${type.javaName} is a protobuf message, which Hessian can't carry.`,
          {
            fix: 'use the protocol "tri" for this service.',
          },
        );
    }
  }

  #list(element: Codec, wireType: string | undefined): Codec {
    return this.#once(['list', element, wireType], () => new ListCodec(element, wireType));
  }

  #once(parts: readonly (string | object | undefined)[], create: () => Codec): Codec {
    for (const part of parts) if (typeof part === 'object' && !this.#ids.has(part)) this.#ids.set(part, this.#ids.size);
    const key = parts.map((part) => (typeof part === 'object' ? this.#ids.get(part) : part)).join();
    let codec = this.#composed.get(key);
    if (!codec) this.#composed.set(key, (codec = create()));
    return codec;
  }
}
