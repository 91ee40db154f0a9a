import type { ScalarName } from '../declarations';
import { JsonNumber } from './json-text';
import { Mismatch } from './mismatch';
import { isDataObject } from './plain-object';
import { isNumeric, numberIn, SCALAR_CHECKS } from './scalars';

const WHOLE = /^(-?\d+)(?:\.0+)?$/;
const BASE64 = /^[A-Za-z0-9+/_-]*={0,2}$/;
const ISO_DATE = /^[+-]?\d{4,6}-\d\d-\d\d(?:T[\d:.]{5,18}(?:Z|[+-]\d\d:\d\d))?$/;
/** What Java's generic calls take for a date, in the local time zone. */
const JAVA_DATE = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/;
/** Converting digits to a bigint takes more than linear time. */
const MAX_DIGITS = 10_000;

/** A number in a place without a type. */
export function looseNumber({ text }: JsonNumber): number | bigint {
  const number = Number(text);
  return /^-?\d+$/.test(text) && !Number.isSafeInteger(number) ? BigInt(text) : number;
}

function fromNumber(scalar: ScalarName, text: string): unknown {
  if (scalar === 'BigDecimal') return text;
  const whole = WHOLE.exec(text)?.[1];
  if (scalar === 'bigint' || scalar === 'BigInteger' || scalar === 'SafeLong') return whole ?? Number(text);
  if (scalar === 'Date' && whole) return new Date(Number(whole));
  if (whole && !Number.isSafeInteger(Number(whole)) && scalar !== 'number' && scalar !== 'Float') return BigInt(whole);
  return Number(text);
}

function fromString(scalar: ScalarName, text: string, spelled: boolean): unknown {
  if (isNumeric(scalar)) return spelled || /^(?:NaN|-?Infinity)$/.test(text) ? numberIn(text) : text;
  if (scalar === 'boolean' && spelled && /^(?:true|false)$/.test(text)) return text === 'true';
  if (scalar === 'BigInteger' && text.length > MAX_DIGITS) throw Mismatch.of(`at most ${MAX_DIGITS} digits`, text);
  if (scalar === 'bytes') {
    if (!BASE64.test(text) || text.length % 4 === 1) throw Mismatch.of('bytes in base64', text);
    return Buffer.from(text, 'base64');
  }
  if (scalar !== 'Date') return text;
  if (!ISO_DATE.test(text) && !JAVA_DATE.test(text)) throw Mismatch.of('a date such as "2024-02-29T10:15:30Z"', text);
  // Date would move February 30 into March.
  SCALAR_CHECKS.LocalDate(text.split(/[T ]/)[0]);
  return new Date(text);
}

/** Takes a scalar in any form that JSON or a generic call has for it. `spelled` allows numbers written as strings. */
export function looseScalar(scalar: ScalarName, given: unknown, spelled: boolean): unknown {
  let value = isDataObject(given) && typeof given['$class'] === 'string' && 'value' in given ? given['value'] : given;
  if (value instanceof JsonNumber) value = fromNumber(scalar, value.text);
  else if (typeof value === 'string') value = fromString(scalar, value, spelled);
  else if (typeof value === 'bigint' && scalar !== 'BigInteger' && BigInt.asIntN(64, value) === value)
    value = fromNumber(scalar, String(value));
  else if (typeof value === 'number' && (scalar === 'BigDecimal' || scalar === 'Date'))
    value = fromNumber(scalar, String(value));
  return SCALAR_CHECKS[scalar](value);
}
