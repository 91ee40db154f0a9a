/** The sizes of the constants that are only skipped, by tag. */
const CONSTANT_SIZES = new Map([
  ...[3, 4, 9, 10, 11, 12, 17, 18].map((tag) => [tag, 4] as const),
  ...[8, 16, 19, 20].map((tag) => [tag, 2] as const),
  [5, 8],
  [6, 8],
  [15, 3],
]);
const UTF8 = 1;
const CLASS = 7;

/** The JVM's own UTF-8, with surrogates one by one and two bytes for NUL. */
function decode(bytes: Buffer): string {
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const first = bytes[at++]!;
    let unit = first < 0x80 ? first : first < 0xe0 ? first & 0x1f : first & 0x0f;
    for (let more = first < 0x80 ? 0 : first < 0xe0 ? 1 : 2; more > 0; more--)
      unit = (unit << 6) | (bytes[at++]! & 0x3f);
    text += String.fromCharCode(unit);
  }
  return text;
}

/** A stretch of a class file, read from the front. */
export class ClassBytes {
  readonly #bytes: Buffer;
  /** Text, or for a class the index of its name. */
  readonly #pool: (Buffer | number | undefined)[];
  #at = 0;

  constructor(bytes: Buffer, pool: (Buffer | number | undefined)[] = []) {
    this.#bytes = bytes;
    this.#pool = pool;
  }

  take(length: number): Buffer {
    if (this.#at + length > this.#bytes.length) throw new Error('it is cut short');
    return this.#bytes.subarray(this.#at, (this.#at += length));
  }

  u1(): number {
    return this.take(1)[0]!;
  }

  u2(): number {
    return this.take(2).readUInt16BE();
  }

  u4(): number {
    return this.take(4).readUInt32BE();
  }

  list<T>(read: () => T, count = this.u2()): T[] {
    return Array.from({ length: count }, read);
  }

  readPool(): void {
    for (let index = 1, count = this.u2(); index < count; index++) {
      const tag = this.u1();
      const size = CONSTANT_SIZES.get(tag);
      if (tag === UTF8) this.#pool[index] = this.take(this.u2());
      else if (tag === CLASS) this.#pool[index] = this.u2();
      else if (size === undefined) throw new Error(`it has a constant of the unknown kind ${tag}`);
      else this.take(size);
      // A long or a double takes two places.
      if (size === 8) index++;
    }
  }

  text(index = this.u2()): string {
    const constant = this.#pool[index];
    if (typeof constant !== 'object') throw new Error('a name is missing from its constants');
    return decode(constant);
  }

  className(index = this.u2()): string {
    const constant = this.#pool[index];
    return this.text(typeof constant === 'number' ? constant : 0).replaceAll('/', '.');
  }

  attributes(): Map<string, ClassBytes> {
    return new Map(this.list(() => [this.text(), new ClassBytes(this.take(this.u4()), this.#pool)] as const));
  }
}
