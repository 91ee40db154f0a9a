// What fits each scalar type. Every check returns the value as that type holds it, or throws a Mismatch.
import type { ScalarName } from '../declarations';
import { Mismatch } from './mismatch';
import { formatDate, formatDateTime, formatInstant, formatTime } from './temporal';
import { parseDate, parseDateTime, parseInstant, parseTime } from './temporal';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,10})?$/;
const INTEGER = /^-?\d+$/;
/** Nine significant digits tell any two floats apart. */
const FLOAT_DIGITS = 9;

export function checkString(value: unknown): string {
  if (typeof value === 'string') return value;
  throw Mismatch.of('a string', value);
}

export function checkBoolean(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw Mismatch.of('a boolean', value);
}

export function checkDouble(value: unknown): number {
  if (typeof value === 'number') return value;
  throw Mismatch.of('a number', value);
}

export function checkInt(value: unknown): number {
  if (typeof value === 'number' && (value | 0) === value) return value | 0;
  throw Mismatch.of('an int (a whole number from -2147483648 to 2147483647)', value);
}

export function checkShort(value: unknown): number {
  if (typeof value === 'number' && (value << 16) >> 16 === value) return value | 0;
  throw Mismatch.of('a short (a whole number from -32768 to 32767)', value);
}

export function checkByte(value: unknown): number {
  if (typeof value === 'number' && (value << 24) >> 24 === value) return value | 0;
  throw Mismatch.of('a byte (a whole number from -128 to 127)', value);
}

export function checkChar(value: unknown): string {
  if (typeof value === 'string' && value.length === 1) return value;
  throw Mismatch.of('a char (a string of one UTF-16 unit)', value);
}

/** Whether a number is a float, or is how one is written: 0.1 stands for the float nearest to it, as in Java. */
export function isFloat(value: number): boolean {
  const float = Math.fround(value);
  if (float === value || Number.isNaN(value)) return true;
  for (let digits = 1; digits <= FLOAT_DIGITS; digits++) if (Number(float.toPrecision(digits)) === value) return true;
  return false;
}

/** The shortest decimal that stands for the same float: 0.1 for 0.10000000149011612. */
export function shortestFloat(value: number): number {
  const float = Math.fround(value);
  if (float === 0 || !Number.isFinite(float)) return float;
  for (let digits = 1; digits < FLOAT_DIGITS; digits++) {
    const candidate = Number(float.toPrecision(digits));
    if (Math.fround(candidate) === float) return candidate;
  }
  return Number(float.toPrecision(FLOAT_DIGITS));
}

export function checkFloat(value: unknown): number {
  if (typeof value === 'number' && isFloat(value)) return value;
  throw Mismatch.of('a number that a float can hold (round it with Math.fround)', value);
}

function exactInteger(value: unknown): bigint | undefined {
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number') return Number.isSafeInteger(value) ? BigInt(value) : undefined;
  return typeof value === 'string' && INTEGER.test(value) ? BigInt(value) : undefined;
}

export function checkLong(value: unknown): bigint {
  const long = typeof value === 'string' && value.length > 20 ? undefined : exactInteger(value);
  if (long !== undefined && BigInt.asIntN(64, long) === long) return long;
  throw Mismatch.of('a long (a bigint of 64 bits, a safe integer, or its digits as a string)', value);
}

export function checkSafeLong(value: unknown): number {
  const digits = typeof value === 'bigint' || (typeof value === 'string' && INTEGER.test(value));
  const number = digits ? Number(value) : value;
  if (Number.isSafeInteger(number)) return (number as number) + 0;
  throw Mismatch.of('a SafeLong (a whole number below 2^53 in size)', value);
}

export function checkBigInteger(value: unknown): bigint {
  const integer = exactInteger(value);
  if (integer !== undefined) return integer;
  throw Mismatch.of('a BigInteger (a bigint, a safe integer, or its digits as a string)', value);
}

export function checkBigDecimal(value: unknown): string {
  if (typeof value === 'string' && DECIMAL.test(value)) return value;
  throw Mismatch.of('a BigDecimal (a string such as "17.60")', value);
}

export function checkDate(value: unknown): Date {
  if (!(value instanceof Date)) throw Mismatch.of('a Date', value);
  if (Number.isNaN(value.getTime())) throw new Mismatch('expected a Date, but got an invalid one');
  return value;
}

export function checkBytes(value: unknown): Uint8Array {
  if (value instanceof Uint8Array) return value;
  throw Mismatch.of('a Uint8Array', value);
}

export const SCALAR_CHECKS: Readonly<Record<ScalarName, (value: unknown) => unknown>> = {
  string: checkString,
  boolean: checkBoolean,
  number: checkDouble,
  bigint: checkLong,
  Int: checkInt,
  Short: checkShort,
  Byte: checkByte,
  Float: checkFloat,
  Char: checkChar,
  SafeLong: checkSafeLong,
  BigDecimal: checkBigDecimal,
  BigInteger: checkBigInteger,
  Date: checkDate,
  LocalDate: (value) => formatDate(parseDate(value)),
  LocalTime: (value) => formatTime(parseTime(value)),
  LocalDateTime: (value) => formatDateTime(parseDateTime(value)),
  Instant: (value) => formatInstant(parseInstant(value)),
  bytes: checkBytes,
};

const NUMERIC = new Set<ScalarName>(['number', 'Int', 'Short', 'Byte', 'Float']);

/** Whether its values are numbers that a string, such as an object's key, must first be converted to. */
export function isNumeric(scalar: ScalarName): boolean {
  return NUMERIC.has(scalar);
}

/** The number that a string spells, or else the string. */
export function numberIn(text: string): number | string {
  return DECIMAL.test(text) || /^(?:NaN|-?Infinity)$/.test(text) ? Number(text) : text;
}
