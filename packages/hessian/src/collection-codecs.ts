import { checkByte, checkChar, inItem, Mismatch } from '@dubbean/types';
import type { Codec, SharingCodec } from './codec';
import { UNTIL_END, type Input } from './input';
import type { Output } from './output';
import { BYTES, readNull, readString } from './scalar-codecs';
import { Kind } from './tags';
import { notesOf, readNoting, writeNoted } from './wire-notes';

const ENUM_SET = 'com.alibaba.com.caucho.hessian.io.EnumSetHandler';

/** A `List`, an array or any other collection that is an array in TypeScript. */
export class ListCodec implements SharingCodec {
  readonly #element: Codec;
  readonly #untyped: boolean;
  readonly #type: string | undefined;

  constructor(element: Codec, type: string | undefined) {
    this.#element = element;
    this.#untyped = element.untyped === true;
    this.#type = type;
  }

  write(output: Output, value: unknown): void {
    if (value == null) return output.writeNull();
    if (!Array.isArray(value)) throw Mismatch.of('an array', value);
    this.writeItems(output, value, this.#type);
  }

  writeItems(output: Output, items: readonly unknown[], type: string | undefined): void {
    if (output.writeRef(items, this)) return;
    const { length } = items;
    const doubles = this.#untyped ? notesOf(items)?.doubles : undefined;
    output.beginList(length, type);
    let index = 0;
    try {
      for (; index < length; index++) writeNoted(output, this.#element, items[index], doubles, index);
    } catch (error) {
      throw inItem(error, index);
    }
    output.end();
  }

  read(input: Input): unknown {
    const kind = input.next();
    if (kind === Kind.List) return this.readItems(input, input.beginList());
    return kind === Kind.Ref ? input.takeRef(this) : readNull(input, 'a list');
  }

  /** Reads and ends a list that has been begun. It grows as items come: the length is only the peer's word. */
  readItems(input: Input, length: number): unknown[] {
    const items: unknown[] = [];
    const element = this.#element;
    input.share(input.lastRef, items, this);
    try {
      while (length === UNTIL_END ? !input.takeEnd() : items.length < length)
        items.push(this.#untyped ? readNoting(input, element, items, items.length) : element.read(input));
    } catch (error) {
      throw inItem(error, items.length);
    }
    input.end();
    return items;
  }

  adopts(owner: object): boolean {
    return owner === this;
  }
}

export class SetCodec implements SharingCodec {
  readonly #element: Codec;
  readonly #type: string;
  readonly #asList: ListCodec;
  readonly #skipper: Codec;

  constructor(element: Codec, type: string, skipper: Codec) {
    this.#element = element;
    this.#type = type;
    this.#asList = new ListCodec(element, undefined);
    this.#skipper = skipper;
  }

  write(output: Output, value: unknown): void {
    if (value == null) return output.writeNull();
    if (!(value instanceof Set)) throw Mismatch.of('a Set', value);
    this.writeItems(output, value, this.#type);
  }

  writeItems(output: Output, items: ReadonlySet<unknown>, type = this.#type): void {
    if (output.writeRef(items, this)) return;
    const doubles = this.#element.untyped ? notesOf(items)?.doubles : undefined;
    output.beginList(items.size, type);
    let index = 0;
    try {
      for (const item of items) {
        writeNoted(output, this.#element, item, doubles, item);
        index++;
      }
    } catch (error) {
      throw inItem(error, index);
    }
    output.end();
  }

  read(input: Input): unknown {
    const kind = input.next();
    if (kind === Kind.List) return this.readItems(input, input.beginList());
    if (kind === Kind.Object) return this.#readEnumSet(input);
    return kind === Kind.Ref ? input.takeRef(this) : readNull(input, 'a set');
  }

  readItems(input: Input, length: number): Set<unknown> {
    const items = new Set<unknown>();
    const element = this.#element;
    input.share(input.lastRef, items, this);
    let index = 0;
    try {
      for (; length === UNTIL_END ? !input.takeEnd() : index < length; index++)
        items.add(element.untyped ? readNoting(input, element, items) : element.read(input));
    } catch (error) {
      throw inItem(error, index);
    }
    input.end();
    return items;
  }

  adopts(owner: object): boolean {
    return owner === this;
  }

  #readEnumSet(input: Input): Set<unknown> {
    const wire = input.beginObject();
    if (wire.name !== ENUM_SET) throw new Mismatch('expected a set, but got an object');
    const items = new Set<unknown>();
    input.share(input.lastRef, items, this);
    for (const field of wire.fields) {
      if (field !== 'objects') this.#skipper.read(input);
      else
        for (const item of (this.#asList.read(input) as unknown[] | null) ?? []) {
          input.spend(1);
          items.add(item);
        }
    }
    input.end();
    return items;
  }
}

function checkItems<T>(value: unknown, check: (item: unknown) => T): T[] {
  if (!Array.isArray(value)) throw Mismatch.of('an array', value);
  return Array.from(value, (item, index) => {
    try {
      return check(item);
    } catch (error) {
      throw inItem(error, index);
    }
  });
}

/** `char[]` travels as a string. */
export const CHAR_ARRAY: Codec = {
  write: (output, value) => output.writeString(value == null ? null : checkItems(value, checkChar).join('')),
  read: (input) => readString(input)?.split('') ?? null,
};

/** `byte[]`, where it is declared as an array of numbers. */
export const BYTE_ARRAY: Codec = {
  write: (output, value) => BYTES.write(output, value == null ? null : Uint8Array.from(checkItems(value, checkByte))),
  read(input) {
    const bytes = BYTES.read(input) as Buffer | null;
    return bytes && Array.from(new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length));
  },
};
