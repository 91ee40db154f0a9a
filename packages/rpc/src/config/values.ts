import {
  DubbeanError,
  parseBoolean,
  parseDataSize,
  parseDuration,
  parseNumber,
  splitList,
  type SourceLocation,
} from '@dubbean/types';
import {
  ARGUMENT_KEYS,
  METHOD_KEYS,
  REFERENCE_KEYS,
  SERVICE_KEYS,
  type MethodSettings,
  type ReferenceSettings,
  type ServiceSettings,
} from './call-keys';
import { findKey, nearestKey } from './key-lookup';
import type { KeySpec, KeyTable } from './key-spec';
import { originOf, setValue, type Origin } from './origins';

export interface ValueReader {
  /** Resolves the placeholders of a text. */
  resolve(text: string): string;
  readonly location?: SourceLocation | undefined;
  warn(message: string): void;
}

/** Java's settings are ints, and so are Node's timers. */
const MAX_INT = 2 ** 31 - 1;
const UNITS = {
  integer: 'a whole number',
  time: 'milliseconds, or a time such as 3s',
  size: 'bytes, or a size such as 8MB',
};

/** The value is left out, because it may be a secret that went to the wrong key. */
function mismatch(origin: Origin, expected: string): DubbeanError {
  return new DubbeanError('BAD_CONFIG_VALUE', `${origin.name} must be ${expected}.`, {
    location: origin.location,
    fix: 'correct the value, or remove it to get the default.',
  });
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function textOf(raw: unknown, origin: Origin, reader: ValueReader, expected = 'text'): string {
  if (typeof raw === 'string') return reader.resolve(raw).trim();
  if (typeof raw === 'number' || typeof raw === 'boolean') return String(raw);
  throw mismatch(origin, expected);
}

function readNumber(spec: KeySpec, kind: keyof typeof UNITS, text: string, origin: Origin): number {
  const { min = 0, max = MAX_INT } = spec;
  const value = parseNumber(text) ?? { integer: undefined, time: parseDuration(text), size: parseDataSize(text) }[kind];
  if (value !== undefined && Number.isInteger(value) && value >= min && value <= max) return value + 0;
  throw mismatch(origin, `${UNITS[kind]}, from ${min} to ${max}`);
}

/** Takes an object, Dubbo's `[{k:v},{k2:v2}]`, `k=v;k2=v2`, and the `['k', 'v']` and `['k=v']` of its annotations. */
function parameterPairs(raw: unknown, origin: Origin, reader: ValueReader): [string, string][] {
  const expected = 'keys and values, such as [{a:1},{b:2}]';
  const text = (item: unknown): string => textOf(item, origin, reader, expected);
  const pair = (item: string): [string, string] => {
    const at = item.search(/[:=]/);
    if (at < 1) throw mismatch(origin, expected);
    return [item.slice(0, at).trim(), item.slice(at + 1).trim()];
  };
  if (isRecord(raw)) {
    return Object.entries(raw).flatMap(([key, value]) => (value === undefined ? [] : [[text(key), text(value)]]));
  }
  if (!Array.isArray(raw)) {
    const whole = text(raw);
    const braced = /^\[\s*(?:\{(.*)\}\s*)?\]$/s.exec(whole);
    return (braced ? (braced[1] ?? '').split(/\}\s*,\s*\{/) : whole.split(';')).filter((item) => item.trim()).map(pair);
  }
  const pairs: [string, string][] = [];
  for (const items = raw.map(text); items.length > 0;) {
    const item = items.shift()!;
    pairs.push(/[:=]/.test(item) || items.length === 0 ? pair(item) : [item, items.shift()!]);
  }
  return pairs;
}

function readParameters(raw: unknown, origin: Origin, reader: ValueReader): Record<string, string> | undefined {
  const pairs = [...new Map(parameterPairs(raw, origin, reader))].toSorted(([a], [b]) => (a < b ? -1 : 1));
  if (pairs.some(([key, value]) => /^(?:service\.)?auth$/.test(key) && parseBoolean(value) !== false)) {
    refuse(SERVICE_KEYS.auth, { ...origin, name: `auth in ${origin.name}` });
  }
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
}

function readNested(table: KeyTable, raw: unknown, origin: Origin, reader: ValueReader): object[] {
  if (!Array.isArray(raw) || !raw.every(isRecord)) throw mismatch(origin, 'a list of objects');
  return raw.map((item, index) =>
    readValues(table, item, {}, (key) => `${key} of entry ${index + 1} of ${origin.name}`, reader),
  );
}

function readMethods(raw: unknown, origin: Origin, reader: ValueReader): object[] {
  const methods = readNested(METHOD_KEYS, raw, origin, reader) as Partial<MethodSettings>[];
  const names = new Set(methods.map(({ name }) => name));
  if (names.has(undefined) || names.size < methods.length)
    throw mismatch(origin, 'a list in which each has a name of its own');
  return methods.toSorted((a, b) => (a.name! < b.name! ? -1 : 1));
}

function readArguments(raw: unknown, origin: Origin, reader: ValueReader): object[] {
  const items: { index?: number; type?: string }[] = readNested(ARGUMENT_KEYS, raw, origin, reader);
  if (items.some(({ index, type }) => (index ?? type) === undefined))
    throw mismatch(origin, 'a list in which each has an index');
  return items.toSorted((a, b) => (a.index ?? -1) - (b.index ?? -1) || String(a.type).localeCompare(String(b.type)));
}

function refuse(spec: KeySpec, origin: Origin): never {
  throw new DubbeanError('UNSUPPORTED_CONFIG', `${origin.name} cannot be honoured. ${spec.meaning}`, {
    location: origin.location,
    fix: 'remove it, if the application may run without it.',
  });
}

function readUnused(spec: KeySpec, text: string, origin: Origin, reader: ValueReader): unknown {
  if (spec.status === 'refused') return parseBoolean(text) === false ? false : refuse(spec, origin);
  reader.warn(`${origin.name} has no effect on Node. ${spec.meaning}`);
  if (text === 'true' || text === 'false') return text === 'true';
  return String(Number(text)) === text ? Number(text) : text;
}

/** Converts and checks one value. As in Dubbo, an empty text is the same as none, and gives undefined. */
export function readValue(spec: KeySpec, raw: unknown, origin: Origin, reader: ValueReader): unknown {
  if (raw === undefined || raw === null) return undefined;
  const unlessEmpty = (items: unknown[]): unknown => (items.length > 0 ? items : undefined);
  if (spec.kind === 'parameters') return readParameters(raw, origin, reader);
  if (spec.kind === 'methods') return unlessEmpty(readMethods(raw, origin, reader));
  if (spec.kind === 'arguments') return unlessEmpty(readArguments(raw, origin, reader));
  if (spec.kind === 'list') return unlessEmpty([raw].flat().flatMap((item) => splitList(textOf(item, origin, reader))));
  if (spec.kind === 'code' && (typeof raw === 'object' || typeof raw === 'function')) return raw;
  const text = textOf(raw, origin, reader, 'a plain value');
  if (text === '') return undefined;
  switch (spec.kind) {
    case 'any':
      return readUnused(spec, text, origin, reader);
    case 'code':
      if (spec.text) return text;
      if (text === 'false') return undefined;
      throw mismatch(origin, 'a class or a function, given in code: a name cannot be loaded');
    case 'boolean': {
      const value = parseBoolean(text);
      if (value === undefined) throw mismatch(origin, 'true or false');
      return value;
    }
    case 'choice': {
      const value = spec.choices!.find((choice) => choice.toLowerCase() === text.toLowerCase());
      if (value === undefined) throw mismatch(origin, `one of ${spec.choices!.join(', ')}`);
      return value;
    }
    case 'integer':
    case 'time':
    case 'size':
      return readNumber(spec, spec.kind, text, origin);
    default:
      return text;
  }
}

/** Converts what code gave into `target`, which may be `raw` itself. Values that are already converted are kept. */
export function readValues<Target extends object>(
  table: KeyTable,
  raw: object,
  target: Target,
  describe: (key: string) => string,
  reader: ValueReader,
): Target {
  for (const [key, value] of Object.entries(raw)) {
    if (value === undefined) continue;
    const known = originOf(raw, key);
    if (known) {
      setValue(target, key, value, known);
      continue;
    }
    const origin = { name: describe(key), location: reader.location };
    const match = findKey(table, key.split('.'));
    if (!match || (match.rest.length > 0 && !match.spec.tree)) {
      const nearest = nearestKey(table, key);
      throw new DubbeanError('UNKNOWN_ATTRIBUTE', `There is no such thing as ${origin.name}.`, {
        location: origin.location,
        fix: nearest ? `did you mean ${nearest}?` : 'put a setting of your own in parameters.',
      });
    }
    if (key === 'version' && typeof value === 'number') throw mismatch(origin, 'text, since the number 1.0 is just 1');
    Reflect.deleteProperty(target, key);
    setValue(target, [match.name, ...match.rest].join('.'), readValue(match.spec, value, origin, reader), origin);
  }
  return target;
}

/** Resolves, converts and checks attributes. Attributes that mean the same give equal data, and doing it again is harmless. */
export function normalizeAttributes(kind: 'service', raw: unknown, reader: ValueReader): ServiceSettings;
export function normalizeAttributes(kind: 'reference', raw: unknown, reader: ValueReader): ReferenceSettings;
export function normalizeAttributes(kind: 'service' | 'reference', raw: unknown, reader: ValueReader): object {
  const attributes = raw ?? {};
  if (!isRecord(attributes))
    throw mismatch({ name: `The attributes of a ${kind}`, location: reader.location }, 'an object');
  const table = kind === 'service' ? SERVICE_KEYS : REFERENCE_KEYS;
  return readValues(table, attributes, {}, (key) => `the ${kind} attribute ${key}`, reader);
}
