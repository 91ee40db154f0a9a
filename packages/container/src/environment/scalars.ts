import { parseBoolean, parseDataSize, parseDuration, parseNumber, type ScalarName } from '@dubbean/types';

/** `read` gives undefined for text that isn't what `expected` says. */
export interface Conversion {
  readonly expected: string;
  read(text: string): unknown;
}

const quantity = (text: string): number | undefined => parseNumber(text) ?? parseDuration(text) ?? parseDataSize(text);

/** A long id would silently lose digits as a number. */
function exactQuantity(text: string): number | undefined {
  const value = quantity(text);
  return /^[+-]?\d+$/.test(text) && !Number.isSafeInteger(value) ? undefined : value;
}

function integer(limit: number): Conversion {
  return {
    expected: `a whole number from ${-limit} to ${limit - 1}`,
    read(text) {
      const value = quantity(text);
      return value !== undefined && Number.isSafeInteger(value) && value >= -limit && value < limit ? value : undefined;
    },
  };
}

function matching(pattern: RegExp, expected: string, convert: (text: string) => unknown = String): Conversion {
  return { expected, read: (text) => (pattern.test(text) ? convert(text) : undefined) };
}

function date(text: string): Date | undefined {
  return Number.isNaN(Date.parse(text)) ? undefined : new Date(text);
}

const NUMBER: Conversion = { expected: 'a number, a time such as 3s or a size such as 8MB', read: exactQuantity };
const BIGINT = matching(/^[+-]?\d+$/, 'a whole number', BigInt);

export const SCALARS: Readonly<Record<ScalarName, Conversion>> = {
  string: { expected: 'text', read: String },
  boolean: { expected: 'true or false', read: parseBoolean },
  number: NUMBER,
  Float: NUMBER,
  bigint: BIGINT,
  BigInteger: BIGINT,
  Byte: integer(2 ** 7),
  Short: integer(2 ** 15),
  Int: integer(2 ** 31),
  SafeLong: integer(2 ** 53),
  Char: matching(/^.$/s, 'one character'),
  BigDecimal: matching(/^[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i, 'a decimal number'),
  Date: matching(/^\d{4}-\d\d-\d\d(?:T.+)?$/, 'a date such as 2024-01-31T12:00:00Z', date),
  LocalDate: matching(/^\d{4}-\d\d-\d\d$/, 'a date such as 2024-01-31'),
  LocalTime: matching(/^\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/, 'a time such as 12:00:00'),
  LocalDateTime: matching(/^\d{4}-\d\d-\d\dT[\d:.]+$/, 'a date and time such as 2024-01-31T12:00:00'),
  Instant: matching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/, 'an instant such as 2024-01-31T12:00:00Z'),
  bytes: { expected: 'text', read: (text) => Buffer.from(text) },
};
