import { createHash } from 'node:crypto';

/** An object's own keys, and the getters of its class, which may be all that shows of its private state. */
function keysOf(value: object): string[] {
  const keys = Object.keys(value);
  for (let type = Object.getPrototypeOf(value); type && type !== Object.prototype; type = Object.getPrototypeOf(type)) {
    for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(type))) if (member.get) keys.push(key);
  }
  if (value instanceof Error) keys.push('name', 'message');
  return keys.toSorted();
}

/**
 * A short text that is equal for equal values, or undefined for one that holds a function or a stream. An object or a
 * key that occurs again is written as a number, so the work is linear in the size of the message that brought it.
 */
export function digestOf(root: unknown): string | undefined {
  const hash = createHash('sha256');
  const numbers = new Map<object | string, number>();
  const isRepeated = (value: object | string): boolean => {
    const number = numbers.get(value);
    if (number === undefined) numbers.set(value, numbers.size);
    else hash.update(`#${number};`);
    return number !== undefined;
  };
  // UTF-8 would write every lone surrogate alike.
  const writeText = (text: string): void => void hash.update(`"${text.length};`).update(text, 'utf16le');

  const pending = [root];
  const writeItems = (kind: string, items: readonly unknown[]): void => {
    hash.update(`${kind}${items.length};`);
    for (const item of items) pending.push(item);
  };
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value === 'function' || typeof value === 'symbol') return undefined;
    if (typeof value === 'string') writeText(value);
    else if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean')
      hash.update(`${typeof value}${Object.is(value, -0) ? '-0' : value};`);
    else if (typeof value !== 'object' || value === null) hash.update('null;');
    else if (isRepeated(value)) continue;
    else if (Symbol.asyncIterator in value) return undefined;
    else if (value instanceof Date) hash.update(`date${value.getTime()};`);
    else if (value instanceof Uint8Array) hash.update(`bytes${value.length};`).update(value);
    else if (Array.isArray(value)) writeItems('list', value);
    else if (value instanceof Set) writeItems('set', [...value]);
    else if (value instanceof Map) writeItems('map', [...value.keys(), ...value.values()]);
    else {
      const keys = keysOf(value);
      writeItems(
        'object',
        keys.map((key) => Reflect.get(value, key)),
      );
      for (const key of keys) if (!isRepeated(key)) writeText(key);
    }
  }
  return hash.digest('base64');
}
