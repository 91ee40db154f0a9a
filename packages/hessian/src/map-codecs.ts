import { inItem, isDataObject, Mismatch, numberIn, setOwn, type PlainObject } from '@dubbean/types';
import type { Codec, SharingCodec } from './codec';
import type { Input } from './input';
import type { Output } from './output';
import { readNull } from './scalar-codecs';
import { Kind } from './tags';
import { notesOf, readNoting, writeNoted } from './wire-notes';

export class MapCodec implements SharingCodec {
  readonly #key: Codec;
  readonly #value: Codec;
  readonly #type: string | undefined;

  constructor(key: Codec, value: Codec, type: string | undefined) {
    this.#key = key;
    this.#value = value;
    this.#type = type;
  }

  write(output: Output, value: unknown): void {
    if (value == null) return output.writeNull();
    if (!(value instanceof Map)) throw Mismatch.of('a Map', value);
    this.writeEntries(output, value, this.#type);
  }

  writeEntries(output: Output, map: ReadonlyMap<unknown, unknown>, type: string | undefined): void {
    if (output.writeRef(map, this)) return;
    const notes = notesOf(map);
    const doubleKeys = this.#key.untyped ? notes?.doubleKeys : undefined;
    const doubles = this.#value.untyped ? notes?.doubles : undefined;
    output.beginMap(type);
    for (const [key, value] of map) {
      try {
        writeNoted(output, this.#key, key, doubleKeys, key);
        writeNoted(output, this.#value, value, doubles, key);
      } catch (error) {
        throw inItem(error, key);
      }
    }
    output.endMap();
  }

  read(input: Input): unknown {
    const kind = input.next();
    if (kind !== Kind.Map) return kind === Kind.Ref ? input.takeRef(this) : readNull(input, 'a map');
    input.beginMap();
    const map = new Map<unknown, unknown>();
    input.share(input.lastRef, map, this);
    return this.readEntries(input, map);
  }

  /** Reads the rest of a map that has been begun, and ends it. */
  readEntries(input: Input, map: Map<unknown, unknown>): Map<unknown, unknown> {
    while (!input.takeEnd()) {
      const key = this.#key.untyped
        ? readNoting(input, this.#key, map, undefined, 'doubleKeys')
        : this.#key.read(input);
      try {
        map.set(key, this.#value.untyped ? readNoting(input, this.#value, map, key) : this.#value.read(input));
      } catch (error) {
        throw inItem(error, key);
      }
    }
    input.end();
    return map;
  }

  adopts(owner: object): boolean {
    return owner === this;
  }
}

/** A Java map that is a plain object in TypeScript. */
export class RecordCodec implements SharingCodec {
  readonly #key: Codec;
  readonly #value: Codec;
  readonly #type: string | undefined;
  readonly #numericKeys: boolean;

  constructor(key: Codec, value: Codec, type: string | undefined, numericKeys: boolean) {
    this.#key = key;
    this.#value = value;
    this.#type = type;
    this.#numericKeys = numericKeys;
  }

  write(output: Output, value: unknown): void {
    if (value == null) return output.writeNull();
    if (!isDataObject(value)) throw Mismatch.of('a plain object', value);
    this.writeEntries(output, value, this.#type);
  }

  writeEntries(output: Output, record: PlainObject, type: string | undefined): void {
    if (output.writeRef(record, this)) return;
    const doubles = this.#value.untyped ? notesOf(record)?.doubles : undefined;
    output.beginMap(type);
    for (const key of Object.keys(record)) {
      try {
        this.#key.write(output, this.#numericKeys ? numberIn(key) : key);
        writeNoted(output, this.#value, record[key], doubles, key);
      } catch (error) {
        throw inItem(error, key);
      }
    }
    output.endMap();
  }

  read(input: Input): unknown {
    const kind = input.next();
    if (kind !== Kind.Map) return kind === Kind.Ref ? input.takeRef(this) : readNull(input, 'a map');
    input.beginMap();
    const record: PlainObject = {};
    input.share(input.lastRef, record, this);
    while (!input.takeEnd()) {
      const key = this.#key.read(input) as string | number | bigint | null | undefined;
      if (key == null) throw new Mismatch('a key is null, which only a Map can hold');
      const name = typeof key === 'string' ? key : String(key);
      try {
        setOwn(
          record,
          name,
          this.#value.untyped ? readNoting(input, this.#value, record, name) : this.#value.read(input),
        );
      } catch (error) {
        throw inItem(error, key);
      }
    }
    input.end();
    return record;
  }

  adopts(owner: object): boolean {
    return owner === this;
  }
}
