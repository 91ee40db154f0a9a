import { actualClass, checkClassName, checkDate, inField, inItem, isDataObject, Mismatch } from '@dubbean/types';
import { scalarOfClass, setOwn, type PlainObject } from '@dubbean/types';
import { ClassCodec } from './class-codec';
import type { SharingCodec } from './codec';
import { ListCodec, SetCodec } from './collection-codecs';
import type { Compiler } from './compiler';
import { ErrorCodec } from './error-codec';
import type { Input } from './input';
import { MapCodec, RecordCodec } from './map-codecs';
import { readSteps, stepsOf, writeOpenObject } from './open-object';
import type { Output } from './output';
import { STRING } from './scalar-codecs';
import { Kind } from './tags';
import { jdkValueCodecs, type ValueObjectCodec } from './value-codecs';
import type { WireClass } from './wire-class';
import { noteFor, notesOf, readNoting } from './wire-notes';

type ObjectReader = (input: Input, wire: WireClass) => unknown;

const NO_FIELDS = new Map<string, never>();

/** By the end of its name: `java.util.HashSet`, `java.util.Collections$SingletonSet`, `…$KeySetView`. */
function isSetClass(type: string): boolean {
  return !type.startsWith('[') && (type.endsWith('Set') || type.endsWith('SetView') || type.endsWith('SetFromMap'));
}

/** `Object`: the value itself, or the wire, says what it is. */
export class AnyCodec implements SharingCodec {
  readonly untyped = true;
  /** The JDK's value classes, by the names that Java code has for them. */
  readonly values: ReadonlyMap<string, ValueObjectCodec> = jdkValueCodecs(this);
  readonly #valuesOnWire = new Map([...this.values.values()].map((codec) => [codec.wireName, codec]));
  readonly #list = new ListCodec(this, undefined);
  readonly #set = new SetCodec(this, 'java.util.LinkedHashSet', this);
  readonly #map = new MapCodec(this, this, undefined);
  readonly #record = new RecordCodec(STRING, this, undefined, false);
  /** The owner of maps, which start as plain objects and may have to become a Map. */
  readonly #maps = { watchesCycles: true };
  readonly #compiler: Compiler;

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
  }

  isValueClass(wireName: string): boolean {
    return this.#valuesOnWire.has(wireName);
  }

  write(output: Output, value: unknown): void {
    if (typeof value === 'string') return output.writeString(value);
    if (value == null) return output.writeNull();
    if (typeof value === 'boolean') return output.writeBoolean(value);
    if (typeof value === 'number')
      return Object.is(value | 0, value) ? output.writeInt(value) : output.writeDouble(value);
    if (typeof value === 'bigint') {
      if (BigInt.asIntN(64, value) === value) return output.writeLong(value);
      return this.values.get('java.math.BigInteger')!.write(output, value);
    }
    if (Array.isArray(value)) return this.#list.writeItems(output, value, notesOf(value)?.type);
    if (isDataObject(value)) return this.#writeObject(output, value);
    if (value instanceof Map) return this.#map.writeEntries(output, value, notesOf(value)?.type);
    if (value instanceof Set) return this.#set.writeItems(output, value, notesOf(value)?.type);
    if (value instanceof Date) return output.writeDate(checkDate(value).getTime());
    if (value instanceof Uint8Array) return output.writeBinary(value);
    if (value instanceof Error) return this.#compiler.errors.write(output, value);
    throw Mismatch.of('a value that Java can hold', value);
  }

  read(input: Input): unknown {
    switch (input.next()) {
      case Kind.String:
        return input.takeString();
      case Kind.Null:
        return input.takeNull();
      case Kind.Boolean:
        return input.takeBoolean();
      case Kind.Int:
        return input.takeInt();
      case Kind.Long:
        return BigInt(input.takeLong());
      case Kind.Double:
        return input.takeDouble();
      case Kind.Date:
        return input.takeDate();
      case Kind.Binary:
        return input.takeBinary();
      case Kind.List:
        return this.#readList(input);
      case Kind.Map:
        return this.#readMap(input);
      case Kind.Object: {
        const wire = input.beginObject();
        return wire.planOf<ObjectReader>(this)(input, wire);
      }
      case Kind.Ref:
        return input.takeRef(this);
      default:
        throw input.unexpected('a value');
    }
  }

  plan(wire: WireClass): ObjectReader {
    const value = this.#valuesOnWire.get(wire.name);
    if (value)
      return (input) => {
        const target: PlainObject = { $class: value.javaName, value: null };
        input.share(input.lastRef, target, this);
        target['value'] = value.readFields(input, wire);
        return target;
      };
    const known = actualClass(this.#compiler.classes, undefined, wire.name);
    if (known?.errorName !== undefined) return (input) => this.#compiler.errors.readFields(input, wire);
    if (known) {
      const codec = this.#compiler.classCodec(known);
      return (input) => Object.assign(codec.readFields(input, wire), { $class: known.javaName });
    }
    const steps = stepsOf(wire, (name) => (name === '$class' ? undefined : this));
    return (input) => {
      const target: PlainObject = { $class: wire.name };
      input.share(input.lastRef, target, this);
      readSteps(input, target, steps, this);
      input.end();
      return target;
    };
  }

  adopts(owner: object, value: unknown): boolean {
    if (owner instanceof ClassCodec) return owner.standsFor(undefined, value);
    return (
      owner === this ||
      owner === this.#maps ||
      owner === this.#list ||
      owner === this.#set ||
      owner instanceof ErrorCodec
    );
  }

  #writeObject(output: Output, value: PlainObject): void {
    if (value['$class'] == null) return this.#record.writeEntries(output, value, notesOf(value)?.type);
    const className = checkClassName(value['$class']);
    const scalar = scalarOfClass(className);
    const codec = scalar
      ? this.#compiler.codecOf({ kind: 'scalar', scalar, nullable: true })
      : this.values.get(className);
    if (codec) {
      try {
        if (!('value' in value)) throw new Mismatch(`expected the value of a ${className}, but there is none`);
        return codec.write(output, value['value']);
      } catch (error) {
        throw inField(error, 'value');
      }
    }
    const known = actualClass(this.#compiler.classes, undefined, className);
    if (known && known.errorName === undefined) return this.#compiler.classCodec(known).writeExactly(output, value);
    if (!output.writeRef(value, this)) writeOpenObject(output, value, className, NO_FIELDS, this);
  }

  #readList(input: Input): unknown {
    const length = input.beginList();
    const type = input.containerType;
    if (type === undefined || type === 'java.util.ArrayList') return this.#list.readItems(input, length);
    const items = (isSetClass(type) ? this.#set : this.#list).readItems(input, length);
    noteFor(items).type = type;
    return items;
  }

  /** A plain object as long as the keys are strings, and can't be taken for the name of a class. */
  #readMap(input: Input): unknown {
    input.beginMap();
    const { containerType: type, lastRef: ref } = input;
    const record: PlainObject = {};
    if (type !== undefined) noteFor(record).type = type;
    input.share(ref, record, this.#maps);
    while (!input.takeEnd()) {
      if (input.next() !== Kind.String) return this.#map.readEntries(input, this.#asMap(input, ref, record));
      const key = input.takeString();
      const map = key === '$class' ? this.#asMap(input, ref, record) : undefined;
      try {
        const value = readNoting(input, this, map ?? record, key);
        if (map) map.set(key, value);
        else setOwn(record, key, value);
      } catch (error) {
        throw inItem(error, key);
      }
      if (map) return this.#map.readEntries(input, map);
    }
    input.end();
    return record;
  }

  #asMap(input: Input, ref: number, record: PlainObject): Map<unknown, unknown> {
    const entries = Object.entries(record);
    if (entries.length > 0 && input.isReferredTo(ref))
      throw new Mismatch('a map with keys of mixed types contains itself; declare it as a Map');
    const map = new Map<unknown, unknown>(entries);
    const notes = notesOf(record);
    if (notes) Object.assign(noteFor(map), notes);
    input.share(ref, map, this.#maps);
    return map;
  }
}
