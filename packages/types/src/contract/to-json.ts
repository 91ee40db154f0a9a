import { DubbeanError } from '../errors';
import { RemoteError } from '../remote-error';
import { atRoot, inField, inItem, Mismatch } from './mismatch';
import { isDataObject, setOwn } from './plain-object';
import { checkDate } from './scalars';

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** JSON has no references, so a shared value is written out each time. This bounds what that may add. */
const MAX_EXPANSION = 100;
const FREE_CHARACTERS = 1 << 22;

function isScalarKey(key: unknown): boolean {
  return (typeof key !== 'object' && key !== undefined) || key instanceof Date;
}

function membersOf(error: Error): object {
  const { name, message, cause } = error;
  if (error instanceof RemoteError) return { name, message, javaClass: error.javaClass, fields: error.fields, cause };
  return { name, message, ...Object.fromEntries(Object.entries(error)), cause };
}

class JsonMaker {
  /** Undefined while a value's members are being converted. */
  readonly #done = new Map<object, { json: Json; size: number } | undefined>();
  /** About how long the text will be, and how much of that is there only once. */
  #size = 0;
  #ownSize = 0;

  convert(value: unknown): Json {
    const json = typeof value === 'object' && value !== null ? this.#shared(value) : this.#scalar(value);
    if (this.#size > this.#ownSize * MAX_EXPANSION + FREE_CHARACTERS)
      throw new DubbeanError(
        'LIMIT_EXCEEDED',
        `Shared objects would make the JSON more than ${MAX_EXPANSION} times as large as the value.`,
      );
    return json;
  }

  #scalar(value: unknown): Json {
    if (typeof value === 'function' || typeof value === 'symbol') throw Mismatch.of('data', value);
    const asText = typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
    const json = asText ? String(value) : ((value ?? null) as Json);
    const size = typeof json === 'string' ? json.length + 2 : 2;
    this.#size += size;
    this.#ownSize += size;
    return json;
  }

  #shared(value: object): Json {
    const done = this.#done.get(value);
    if (done) {
      this.#size += done.size;
      this.#ownSize += 2;
      return done.json;
    }
    if (this.#done.has(value)) throw new Mismatch('the value contains itself, which JSON cannot express');
    this.#done.set(value, undefined);
    const before = this.#size;
    this.#size += 2;
    const json = this.#object(value);
    this.#done.set(value, { json, size: this.#size - before });
    return json;
  }

  #object(value: object): Json {
    if (value instanceof Date) return this.#scalar(checkDate(value).toISOString());
    if (value instanceof Uint8Array)
      return this.#scalar(Buffer.from(value.buffer, value.byteOffset, value.length).toString('base64'));
    if (Array.isArray(value) || value instanceof Set) return this.#items(value);
    if (value instanceof Map) return this.#map(value);
    if (!(value instanceof Error) && !isDataObject(value)) throw Mismatch.of('data', value);
    const json: Record<string, Json> = {};
    for (const [key, member] of Object.entries(value instanceof Error ? membersOf(value) : value)) {
      if (member === undefined) continue;
      // Names come from a class definition, which any number of objects share.
      this.#size += key.length;
      try {
        setOwn(json, key, this.convert(member));
      } catch (error) {
        throw inField(error, key);
      }
      if (key === '$class' && typeof member === 'string') this.#ownSize -= member.length;
    }
    return json;
  }

  #items(items: Iterable<unknown>): Json[] {
    const json: Json[] = [];
    try {
      for (const item of items) json.push(this.convert(item));
    } catch (error) {
      throw inItem(error, json.length);
    }
    return json;
  }

  /** An object; or, if some key can't be a property's name or two would be the same, a list of pairs. */
  #map(map: ReadonlyMap<unknown, unknown>): Json {
    const pairs = [...map].map(([key, value]): [Json, Json] => {
      try {
        return [this.convert(key), this.convert(value)];
      } catch (error) {
        throw inItem(error, key);
      }
    });
    if (![...map.keys()].every(isScalarKey)) return pairs;
    const json = Object.fromEntries(pairs as [string, Json][]);
    return Object.keys(json).length === pairs.length ? json : pairs;
  }
}

/**
 * Data that is safe for `JSON.stringify`: longs, NaN and the infinities become strings, dates ISO strings, bytes
 * base64, sets arrays, and maps objects (or arrays of pairs, when their keys are objects).
 */
export function toJson(value: unknown): Json {
  try {
    return new JsonMaker().convert(value);
  } catch (error) {
    throw atRoot(error, 'value');
  }
}
