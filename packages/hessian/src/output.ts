import type { SerialLimits } from '@dubbean/types';
import { ByteWriter } from './byte-writer';
import { tooDeep } from './codec';
import { WrittenReferences } from './references';
import { DEFINITION, END, OBJECT, REF, TYPED_MAP, UNTYPED_MAP } from './tags';

/** Up to this many objects, searching a list is faster than keeping a Map. */
const LISTED_OBJECTS = 24;
/** This many classes have their number in an object's first byte. */
const COMPACT_CLASSES = 16;
/** How many layouts of one class name are looked through before another is defined. */
const REMEMBERED_LAYOUTS = 4;

/** A class's name and fields, encoded once. */
export class ClassDefinition {
  readonly fields: readonly string[];
  readonly bytes: Uint8Array;

  constructor(name: string, fields: readonly string[], maxBytes = Infinity) {
    const writer = new ByteWriter(maxBytes);
    writer.writeByte(DEFINITION);
    writer.writeString(name);
    writer.writeInt(fields.length);
    for (const field of fields) writer.writeString(field);
    this.fields = fields;
    this.bytes = new Uint8Array(writer.finish());
  }
}

/** Writes lists, maps and objects, and keeps the three tables that one message's values share. */
export class Output extends ByteWriter {
  readonly #limits: SerialLimits;
  #depth = 0;
  #refCount = 0;
  /** Value, owner and reference number of the first objects. */
  readonly #listed: unknown[] = [];
  #mapped: Map<object, WrittenReferences> | undefined;
  readonly #firstDefinitions: ClassDefinition[] = [];
  #laterDefinitions: Map<ClassDefinition, number> | undefined;
  #layouts: Map<string, ClassDefinition[]> | undefined;
  #types: Map<string, number> | undefined;

  constructor(limits: SerialLimits) {
    super(limits.maxBytes);
    this.#limits = limits;
  }

  /**
   * Writes a reference if `owner` has written this value before. Otherwise the caller must begin it next. One object
   * may be sent as two Java types, so each owner has its own copy.
   */
  writeRef(value: object, owner: object): boolean {
    const listed = this.#listed;
    for (let index = 0; index < listed.length; index += 3)
      if (listed[index] === value && listed[index + 1] === owner) return this.#writeRefTo(listed[index + 2] as number);
    if (listed.length < LISTED_OBJECTS * 3) {
      listed.push(value, owner, this.#refCount);
      return false;
    }
    this.#mapped ??= new Map();
    let written = this.#mapped.get(owner);
    if (!written) this.#mapped.set(owner, (written = new WrittenReferences()));
    const number = written.add(value, this.#refCount);
    return number !== undefined && this.#writeRefTo(number);
  }

  beginList(length: number, type: string | undefined): void {
    this.#begin();
    const short = length <= 7;
    if (type === undefined) this.writeByte(short ? 0x78 + length : 0x58);
    else {
      this.writeByte(short ? 0x70 + length : 0x56);
      this.#writeType(type);
    }
    if (!short) this.writeInt(length);
  }

  beginMap(type: string | undefined): void {
    this.#begin();
    this.writeByte(type === undefined ? UNTYPED_MAP : TYPED_MAP);
    if (type !== undefined) this.#writeType(type);
  }

  beginObject(definition: ClassDefinition): void {
    this.#begin();
    const first = this.#firstDefinitions;
    let index = 0;
    while (index < first.length && first[index] !== definition) index++;
    if (index === COMPACT_CLASSES) return this.#beginLaterObject(definition);
    if (index === first.length) {
      first.push(definition);
      this.writeBytes(definition.bytes);
    }
    this.writeByte(0x60 + index);
  }

  /** The definition for an object of a class that no contract describes. */
  define(name: string, fields: readonly string[]): ClassDefinition {
    this.#layouts ??= new Map();
    const layouts = this.#layouts.get(name) ?? [];
    const known = layouts.find(
      (layout) => layout.fields.length === fields.length && layout.fields.every((field, i) => field === fields[i]),
    );
    if (known) return known;
    const definition = new ClassDefinition(name, fields, this.#limits.maxBytes);
    this.#layouts.set(name, [definition, ...layouts.slice(0, REMEMBERED_LAYOUTS - 1)]);
    return definition;
  }

  /** Ends a list or an object. */
  end(): void {
    this.#depth--;
  }

  endMap(): void {
    this.#depth--;
    this.writeByte(END);
  }

  #beginLaterObject(definition: ClassDefinition): void {
    const later = (this.#laterDefinitions ??= new Map<ClassDefinition, number>());
    if (!later.has(definition)) {
      later.set(definition, COMPACT_CLASSES + later.size);
      this.writeBytes(definition.bytes);
    }
    this.writeByte(OBJECT);
    this.writeInt(later.get(definition)!);
  }

  #begin(): void {
    this.#refCount++;
    if (++this.#depth > this.#limits.maxDepth) throw tooDeep(this.#limits.maxDepth);
  }

  #writeRefTo(number: number): true {
    this.writeByte(REF);
    this.writeInt(number);
    return true;
  }

  #writeType(type: string): void {
    const types = (this.#types ??= new Map<string, number>());
    const index = types.get(type);
    if (index !== undefined) return this.writeInt(index);
    types.set(type, types.size);
    this.writeString(type);
  }
}
