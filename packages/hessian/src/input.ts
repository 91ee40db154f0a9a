import { DubbeanError, Mismatch, type SerialLimits } from '@dubbean/types';
import { ByteReader } from './byte-reader';
import { tooDeep, type Codec, type SharingCodec } from './codec';
import { ReadReferences } from './references';
import { END, Kind, KIND_NAMES, KINDS, OBJECT, TYPED_MAP } from './tags';
import { recallClass, rememberClass, WireClass } from './wire-class';

/** What shared references may cost beyond reading the message once: this many times its size, plus a base. */
const SHARING_FACTOR = 8;
const SHARING_BASE = 1 << 18;
const FREELY_SHARED_LENGTH = 128;
/** One byte can ask for an object of hundreds, so a message may hold one for every few bytes of the payload limit. */
const BYTES_PER_OBJECT = 4;
const MIN_OBJECTS = 1 << 16;

/** The length of a list that ends with a mark instead. */
export const UNTIL_END = -1;

/** Reads lists, maps and objects, and keeps the three tables that one message's values share. */
export class Input extends ByteReader {
  /** The Java class of the list or map that was begun last, if it named one. */
  containerType: string | undefined;
  readonly #maxDepth: number;
  readonly #maxObjects: number;
  #depth = 0;
  #objects = 0;
  readonly #classes: WireClass[] = [];
  #types: string[] | undefined;
  /** Definitions and type names before this offset are in their tables, and are not added when read again. */
  #tabled = 0;
  readonly #refs = new ReadReferences();
  #nextRef = 0;
  /** By reference, what other owners have made of the same bytes. */
  #readings: Map<number, Map<object, unknown>> | undefined;
  #referred: Set<number> | undefined;
  #spent = 0;
  /** While bytes are read a second time, the offset up to which that has been paid for. */
  #paidUpTo = -1;

  constructor(bytes: Buffer, limits: SerialLimits) {
    super(bytes);
    this.#maxDepth = limits.maxDepth;
    this.#maxObjects = Math.max(MIN_OBJECTS, Math.floor(limits.maxBytes / BYTES_PER_OBJECT));
  }

  override takeBinary(): Buffer {
    this.#countObject();
    return super.takeBinary();
  }

  /** The kind of the next value. Class definitions in front of it are taken. */
  next(): number {
    const kind = KINDS[this.peekByte()]!;
    return kind === Kind.Definition ? this.#takeDefinitions() : kind;
  }

  /** The error for a next value that is not what its place needs. */
  unexpected(expected: string): Error {
    const kind = this.next();
    if (kind === Kind.Invalid) return this.malformed(`no value starts with 0x${this.peekByte().toString(16)}`);
    return new Mismatch(`expected ${expected}, but got ${KIND_NAMES[kind]}`);
  }

  /** The number that the list, map or object begun last has for references. */
  get lastRef(): number {
    return this.#nextRef - 1;
  }

  /** Returns the length, or `UNTIL_END`. */
  beginList(): number {
    const tag = this.#begin();
    const typed = tag === 0x55 || tag === 0x56 || (tag >= 0x70 && tag <= 0x77);
    this.containerType = typed ? this.#takeType() : undefined;
    if (tag >= 0x70) return tag & 7;
    return tag === 0x55 || tag === 0x57 ? UNTIL_END : this.#takeCount('a list');
  }

  beginMap(): void {
    this.containerType = this.#begin() === TYPED_MAP ? this.#takeType() : undefined;
  }

  beginObject(): WireClass {
    const tag = this.#begin();
    const wire = this.#classes[tag === OBJECT ? this.#takeIndex() : tag - 0x60];
    if (!wire) throw this.malformed('an object has a class that was not defined');
    return wire;
  }

  /** Takes the mark that ends a map or a list without a length, if it is next. */
  takeEnd(): boolean {
    if (this.peekByte() !== END) return false;
    this.offset++;
    return true;
  }

  /** Ends a list, a map or an object. */
  end(): void {
    this.#depth--;
  }

  /** Says what a list, map or object is read as. A container does so before its contents, which may refer to it. */
  share(ref: number, value: unknown, owner: object): void {
    const known = this.#refs.ownerOf(ref);
    if (known === undefined || (known === owner && this.#paidUpTo < 0)) return this.#refs.set(ref, value, owner);
    this.#readings ??= new Map();
    const readings = this.#readings.get(ref) ?? new Map<object, unknown>();
    this.#readings.set(ref, readings.set(owner, value));
  }

  isReferredTo(ref: number): boolean {
    return this.#referred?.has(ref) ?? false;
  }

  /**
   * Follows a reference. Java shares one object between places of different types (an empty list, a value in a field
   * that we lack), so where no reading so far suits `codec`, it reads the same bytes again.
   */
  takeRef(codec: SharingCodec): unknown {
    this.offset++;
    const ref = this.#takeIndex();
    const refs = this.#refs;
    if (ref < 0 || ref >= this.#nextRef) throw this.malformed('a reference points at nothing');
    const owner = refs.ownerOf(ref);
    if (owner && 'watchesCycles' in owner) (this.#referred ??= new Set()).add(ref);
    if (owner && codec.adopts(owner, refs.readingOf(ref))) return this.#reuse(refs.readingOf(ref));
    for (const [other, value] of this.#readings?.get(ref) ?? [])
      if (codec.adopts(other, value)) return this.#reuse(value);
    return this.#readAgain(refs.offsetOf(ref), ref, codec);
  }

  /** Reads the next value with `codec` or, if it doesn't fit, returns why and reads past it with `skipper`. */
  tryRead(codec: Codec, skipper: Codec): unknown {
    const [offset, depth, nextRef] = [this.offset, this.#depth, this.#nextRef];
    try {
      return codec.read(this);
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      this.spend(this.offset - offset + 64);
      for (let ref = nextRef; ref < this.#nextRef; ref++) {
        this.#refs.set(ref, undefined, undefined);
        this.#readings?.delete(ref);
      }
      [this.offset, this.#depth, this.#nextRef] = [offset, depth, nextRef];
      if (this.#paidUpTo >= 0) this.#paidUpTo = offset;
      skipper.read(this);
      return error;
    }
  }

  /** Accounts for work that a few bytes can ask for again and again, so that the total stays linear. */
  spend(bytes: number): void {
    this.#spent += bytes;
    if (this.#spent > this.bytes.length * SHARING_FACTOR + SHARING_BASE)
      throw new DubbeanError(
        'LIMIT_EXCEEDED',
        `Shared references would expand the message to more than ${SHARING_FACTOR} times its size.`,
      );
  }

  /** A string or a bigint has no identity, so whoever walks the value later can't tell that it is shared. */
  #reuse(value: unknown): unknown {
    if (typeof value === 'object') return value;
    const { length } = typeof value === 'bigint' ? value.toString(16) : (value as string);
    if (length > FREELY_SHARED_LENGTH) this.spend(length);
    return value;
  }

  #readAgain(start: number, ref: number, codec: Codec): unknown {
    const [offset, nextRef, nested] = [this.offset, this.#nextRef, this.#paidUpTo >= 0];
    if (nested) this.spend(offset - this.#paidUpTo);
    this.offset = this.#paidUpTo = start;
    this.#nextRef = ref;
    try {
      return codec.read(this);
    } catch (error) {
      this.#readings?.delete(ref);
      throw error;
    } finally {
      const read = this.offset - this.#paidUpTo;
      this.offset = offset;
      this.#nextRef = nextRef;
      this.#paidUpTo = nested ? offset : -1;
      this.spend(read);
    }
  }

  #countObject(): void {
    if (++this.#objects > this.#maxObjects)
      throw new DubbeanError(
        'LIMIT_EXCEEDED',
        `The message holds more than ${this.#maxObjects} objects, one for every ${BYTES_PER_OBJECT} bytes of the payload limit.`,
      );
  }

  #begin(): number {
    this.#countObject();
    if (++this.#depth > this.#maxDepth) throw tooDeep(this.#maxDepth);
    if (this.#nextRef++ === this.#refs.size) this.#refs.add(this.offset);
    return this.takeByte();
  }

  #takeDefinitions(): number {
    let kind: number;
    do {
      const start = ++this.offset;
      const known = recallClass(this.bytes, start);
      if (known) this.offset += known.bytes.length;
      const wire = known?.wire ?? this.#takeClass();
      if (!known) rememberClass(this.bytes, start, this.offset, wire);
      if (start > this.#tabled) {
        this.#classes.push(wire);
        this.#tabled = start;
      }
      kind = KINDS[this.peekByte()]!;
    } while (kind === Kind.Definition);
    return kind;
  }

  #takeClass(): WireClass {
    const name = this.#takeName();
    const fields: string[] = [];
    for (let count = this.#takeCount('a class'); count > 0; count--) fields.push(this.#takeName());
    // Such an object is followed by values that its class doesn't announce, so nothing after it could be trusted.
    if (fields.length === 0 && name.startsWith('java.time.'))
      throw this.malformed("java.time values are in hessian-lite's compact mode, which is not supported");
    return new WireClass(name, fields);
  }

  #takeType(): string | undefined {
    const types = (this.#types ??= []);
    const start = this.offset;
    const named = KINDS[this.peekByte()] === Kind.String;
    const type = named ? this.takeString() : types[this.#takeIndex()];
    if (type === undefined) throw this.malformed('a list or map has a type that was not named');
    if (named && start > this.#tabled) {
      types.push(type);
      this.#tabled = start;
    }
    return type === '' ? undefined : type;
  }

  #takeName(): string {
    if (KINDS[this.peekByte()] !== Kind.String) throw this.malformed('a class or field has no name');
    return this.takeString();
  }

  #takeIndex(): number {
    if (KINDS[this.peekByte()] !== Kind.Int) throw this.malformed('an int is missing');
    return this.takeInt();
  }

  /** Each member takes a byte at least. */
  #takeCount(what: string): number {
    const count = this.#takeIndex();
    const left = this.bytes.length - this.offset;
    if (count < 0 || count > left) throw this.malformed(`${what} claims ${count} members, with ${left} bytes left`);
    return count;
  }
}
