// Java objects that are single values in TypeScript: enums, big numbers, dates and times.
import { abridged, checkBigDecimal, checkBigInteger, checkConstant, checkDate, checkInt } from '@dubbean/types';
import { checkLong, checkString, formatDate, formatInstant, formatTime, Mismatch } from '@dubbean/types';
import { parseDate, parseDateTime, parseInstant, parseTime, SCALAR_CHECKS } from '@dubbean/types';
import type { DateParts, EnumClass, TimeParts } from '@dubbean/types';
import type { Codec, SharingCodec } from './codec';
import { ListCodec } from './collection-codecs';
import type { Input } from './input';
import { ClassDefinition, type Output } from './output';
import { INT, LONG, readNull, STRING } from './scalar-codecs';
import { Kind } from './tags';
import type { WireClass } from './wire-class';

interface ValueClass {
  /** The class that Java code sees. */
  readonly javaName: string;
  /** The class that stands for it on the wire, if that is another. */
  readonly wireName?: string;
  readonly fields: Readonly<Record<string, Codec>>;
  /** The values of `fields`, in order. */
  split(value: unknown): readonly unknown[];
  join(parts: unknown[], input: Input): unknown;
  /** Reads the value from a form that is not an object. */
  readOther?(input: Input): unknown;
}

export class ValueObjectCodec implements SharingCodec {
  readonly javaName: string;
  readonly wireName: string;
  readonly #class: ValueClass;
  readonly #names: readonly string[];
  readonly #codecs: readonly Codec[];
  readonly #definition: ClassDefinition;
  readonly #skipper: Codec;

  constructor(valueClass: ValueClass, skipper: Codec) {
    this.javaName = valueClass.javaName;
    this.wireName = valueClass.wireName ?? valueClass.javaName;
    this.#class = valueClass;
    this.#names = Object.keys(valueClass.fields);
    this.#codecs = Object.values(valueClass.fields);
    this.#definition = new ClassDefinition(this.wireName, this.#names);
    this.#skipper = skipper;
  }

  write(output: Output, value: unknown): void {
    if (value == null) return output.writeNull();
    const parts = this.#class.split(value);
    output.beginObject(this.#definition);
    for (let index = 0; index < parts.length; index++) this.#codecs[index]!.write(output, parts[index]);
    output.end();
  }

  read(input: Input): unknown {
    const kind = input.next();
    if (kind === Kind.Ref) return input.takeRef(this);
    if (kind !== Kind.Object)
      return kind !== Kind.Null && this.#class.readOther
        ? this.#class.readOther(input)
        : readNull(input, this.javaName);
    const wire = input.beginObject();
    const ref = input.lastRef;
    const value = this.readFields(input, wire);
    input.share(ref, value, this);
    return value;
  }

  /** Reads and ends an object that has been begun. */
  readFields(input: Input, wire: WireClass): unknown {
    const parts: unknown[] = [];
    for (const index of wire.planOf<number[]>(this)) {
      if (index < 0) this.#skipper.read(input);
      else parts[index] = this.#codecs[index]!.read(input);
    }
    input.end();
    return this.#class.join(parts, input);
  }

  plan(wire: WireClass): number[] {
    if (!this.#names.every((name) => wire.fields.includes(name)))
      throw new Mismatch(`expected ${this.javaName}, but got ${abridged(wire.name, 200)}`);
    return wire.fields.map((name) => this.#names.indexOf(name));
  }

  adopts(owner: object): boolean {
    return owner === this;
  }
}

export function enumCodec({ javaName, constants }: EnumClass, skipper: Codec): Codec {
  const check = (value: unknown): string => checkConstant(constants, value);
  const readName = (input: Input): string | null =>
    input.next() === Kind.String ? check(input.takeString()) : readNull(input, javaName);
  if (javaName === 'java.lang.String')
    return { write: (output, value) => output.writeString(value == null ? null : check(value)), read: readName };
  return new ValueObjectCodec(
    {
      javaName,
      fields: { name: STRING },
      split: (value) => [check(value)],
      join: ([name]) => check(name),
      readOther: readName,
    },
    skipper,
  );
}

function magnitudeOf(value: bigint): number[] {
  if (value === 0n) return [];
  const hex = (value < 0n ? -value : value).toString(16);
  const bytes = Buffer.from(hex.padStart(Math.ceil(hex.length / 8) * 8, '0'), 'hex');
  return Array.from({ length: bytes.length / 4 }, (_, index) => bytes.readInt32BE(index * 4));
}

function bigIntegerOf([signum, magnitude]: unknown[], input: Input): bigint {
  if (!Array.isArray(magnitude)) throw Mismatch.of('the magnitude of a BigInteger', magnitude);
  // Any number of BigIntegers may share one magnitude.
  input.spend(magnitude.length * 4);
  const bytes = Buffer.allocUnsafe(magnitude.length * 4);
  magnitude.forEach((word, index) => bytes.writeInt32BE(checkInt(word), index * 4));
  return BigInt(Math.sign(checkInt(signum))) * BigInt(`0x0${bytes.toString('hex')}`);
}

const PLAIN_DATE: Codec = {
  write: (output, value) => output.writeDate(checkDate(value).getTime()),
  read: (input) => (input.next() === Kind.Date ? input.takeDate() : readNull(input, 'a date')),
};

/** The codecs of the JDK's value classes, by the names that Java code has for them. */
export function jdkValueCodecs(skipper: Codec): Map<string, ValueObjectCodec> {
  const codecs = new Map<string, ValueObjectCodec>();
  const add = (valueClass: ValueClass): ValueObjectCodec => {
    const codec = new ValueObjectCodec(valueClass, skipper);
    codecs.set(valueClass.javaName, codec);
    return codec;
  };
  const addWrapper = (javaName: string, codec: Codec, check: (value: unknown) => unknown): ValueObjectCodec =>
    add({
      javaName,
      fields: { value: codec },
      split: (value) => [check(value)],
      join: ([value]) => check(value),
      readOther: (input) => check(codec.read(input)),
    });
  const addTime = (
    name: 'LocalDate' | 'LocalTime' | 'LocalDateTime' | 'Instant',
    fields: ValueClass['fields'],
    split: ValueClass['split'],
    format: (parts: unknown[]) => string,
  ): ValueObjectCodec =>
    add({
      javaName: `java.time.${name}`,
      wireName: `com.alibaba.com.caucho.hessian.io.java8.${name}Handle`,
      fields,
      split,
      join: (parts) => SCALAR_CHECKS[name](format(parts)),
    });

  addWrapper('java.math.BigDecimal', STRING, checkBigDecimal);
  addWrapper('java.util.UUID', STRING, checkString);
  for (const name of ['Date', 'Time', 'Timestamp']) addWrapper(`java.sql.${name}`, PLAIN_DATE, checkDate);
  add({
    javaName: 'java.math.BigInteger',
    fields: { signum: INT, mag: new ListCodec(INT, '[int') },
    split(value) {
      const integer = checkBigInteger(value);
      return [integer < 0n ? -1 : Number(integer > 0n), magnitudeOf(integer)];
    },
    join: bigIntegerOf,
    readOther: (input) => LONG.read(input),
  });
  const date = addTime(
    'LocalDate',
    { year: INT, month: INT, day: INT },
    (value) => Object.values(parseDate(value)),
    ([year, month, day]) => formatDate({ year: checkInt(year), month, day } as DateParts),
  );
  const time = addTime(
    'LocalTime',
    { hour: INT, minute: INT, second: INT, nano: INT },
    (value) => Object.values(parseTime(value)),
    ([hour, minute, second, nano]) => formatTime({ hour, minute, second, nano } as TimeParts),
  );
  addTime(
    'LocalDateTime',
    { date, time },
    (value) => parseDateTime(value) && (value as string).split('T'),
    (parts) => parts.join('T'),
  );
  addTime(
    'Instant',
    { seconds: LONG, nanos: INT },
    (value) => Object.values(parseInstant(value)),
    ([seconds, nanos]) => formatInstant({ seconds: checkLong(seconds), nanos: checkInt(nanos) }),
  );
  return codecs;
}

/** A `java.util.Date` may turn out to be one of its `java.sql` subclasses, which are objects. */
export function dateCodec(sqlDate: Codec): Codec {
  return {
    write: (output, value) => (value == null ? output.writeNull() : PLAIN_DATE.write(output, value)),
    read: (input) => (input.next() === Kind.Date ? input.takeDate() : sqlDate.read(input)),
  };
}
