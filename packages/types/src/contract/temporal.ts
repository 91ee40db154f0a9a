// ISO 8601 text for java.time, over its whole range: far more years than a Date has, and nanoseconds.
import { Mismatch } from './mismatch';

export interface DateParts {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface TimeParts {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly nano: number;
}

export interface DateTimeParts {
  readonly date: DateParts;
  readonly time: TimeParts;
}

export interface InstantParts {
  readonly seconds: bigint;
  readonly nanos: number;
}

const DATE = /^(\d{4}|[+-]\d{4,10})-(\d\d)-(\d\d)$/;
const TIME = /^(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?$/;
const INSTANT = /^([^T]{10,17})T([\d:.]{5,18})(?:Z|([+-])([01]\d):([0-5]\d))$/;
const MAX_YEAR = 999_999_999;
const DAY_SECONDS = 86_400n;
const DAY_MILLISECONDS = 86_400_000;
/** The calendar repeats every 400 years, so any date can be moved into the range of a Date and back. */
const CYCLE_YEARS = 400;
const CYCLE_DAYS = 146_097;

function epochDay({ year, month, day }: DateParts): number {
  const cycles = Math.floor((year - 2000) / CYCLE_YEARS);
  return Date.UTC(year - cycles * CYCLE_YEARS, month - 1, day) / DAY_MILLISECONDS + cycles * CYCLE_DAYS;
}

function dateOfEpochDay(days: number): DateParts {
  const cycles = Math.floor(days / CYCLE_DAYS);
  const date = new Date((days - cycles * CYCLE_DAYS) * DAY_MILLISECONDS);
  return { year: date.getUTCFullYear() + cycles * CYCLE_YEARS, month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

function dateIn(text: string, maxYear = MAX_YEAR): DateParts | undefined {
  const match = DATE.exec(text);
  if (!match) return undefined;
  const date = { year: Number(match[1]), month: Number(match[2]), day: Number(match[3]) };
  if (Math.abs(date.year) > maxYear || date.month < 1 || date.month > 12 || date.day < 1) return undefined;
  return date.day <= 28 || dateOfEpochDay(epochDay(date)).day === date.day ? date : undefined;
}

function timeIn(text: string): TimeParts | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hour, minute, second = '0', fraction = ''] = match;
  const time = { hour: +hour!, minute: +minute!, second: +second, nano: +fraction.padEnd(9, '0') };
  return time.hour < 24 && time.minute < 60 && time.second < 60 ? time : undefined;
}

export function parseDate(value: unknown): DateParts {
  const date = typeof value === 'string' && dateIn(value);
  if (date) return date;
  throw Mismatch.of('a LocalDate (a string such as "2024-02-29")', value);
}

export function parseTime(value: unknown): TimeParts {
  const time = typeof value === 'string' && timeIn(value);
  if (time) return time;
  throw Mismatch.of('a LocalTime (a string such as "10:15:30")', value);
}

export function parseDateTime(value: unknown): DateTimeParts {
  if (typeof value === 'string') {
    const separator = value.indexOf('T');
    const date = dateIn(value.slice(0, separator));
    const time = timeIn(value.slice(separator + 1));
    if (date && time) return { date, time };
  }
  throw Mismatch.of('a LocalDateTime (a string such as "2024-02-29T10:15:30")', value);
}

export function parseInstant(value: unknown): InstantParts {
  const match = typeof value === 'string' && INSTANT.exec(value);
  const date = match && dateIn(match[1]!, MAX_YEAR + 1);
  const time = match && timeIn(match[2]!);
  if (!match || !date || !time) throw Mismatch.of('an Instant (a string such as "2024-02-29T10:15:30Z")', value);
  const offset = match[3] ? Number(`${match[3]}60`) * (Number(match[4]) * 60 + Number(match[5])) : 0;
  const inDay = time.hour * 3600 + time.minute * 60 + time.second - offset;
  return { seconds: BigInt(epochDay(date)) * DAY_SECONDS + BigInt(inDay), nanos: time.nano };
}

function padded(value: number, length: number): string {
  return String(value).padStart(length, '0');
}

export function formatDate({ year, month, day }: DateParts): string {
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  return `${sign}${padded(Math.abs(year), 4)}-${padded(month, 2)}-${padded(day, 2)}`;
}

/** Always with seconds; a fraction has three, six or nine digits. */
export function formatTime({ hour, minute, second, nano }: TimeParts): string {
  const fraction = nano === 0 ? '' : `.${padded(nano, 9).replace(/(?:000){1,2}$/, '')}`;
  return `${padded(hour, 2)}:${padded(minute, 2)}:${padded(second, 2)}${fraction}`;
}

export function formatDateTime({ date, time }: DateTimeParts): string {
  return `${formatDate(date)}T${formatTime(time)}`;
}

export function formatInstant({ seconds, nanos }: InstantParts): string {
  const inDay = Number(((seconds % DAY_SECONDS) + DAY_SECONDS) % DAY_SECONDS);
  const date = dateOfEpochDay(Number((seconds - BigInt(inDay)) / DAY_SECONDS));
  const time = { hour: Math.floor(inDay / 3600), minute: Math.floor(inDay / 60) % 60, second: inDay % 60, nano: nanos };
  return `${formatDateTime({ date, time })}Z`;
}
