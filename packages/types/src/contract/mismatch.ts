import { DubbeanError } from '../errors';

const SHOWN_CHARACTERS = 60;
const SHOWN_STEPS = 24;

/** Text from a peer or a caller, short enough for a message. */
export function abridged(text: string, length = SHOWN_CHARACTERS): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

function describeValue(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return `the string ${JSON.stringify(abridged(value))}`;
    case 'number':
      return `the number ${value}`;
    case 'bigint':
      return BigInt.asIntN(200, value) === value ? `the bigint ${value}` : 'a very large bigint';
    case 'boolean':
    case 'undefined':
      return String(value);
    case 'object':
      if (value === null) return 'null';
      return Array.isArray(value) ? 'an array' : `an object (${Object.prototype.toString.call(value).slice(8, -1)})`;
    default:
      return `a ${typeof value}`;
  }
}

/** A value that doesn't fit its type. Each container that it leaves adds its step, so the path costs nothing before. */
export class Mismatch extends Error {
  readonly steps: string[] = [];

  static of(expected: string, value: unknown): Mismatch {
    return new Mismatch(`expected ${expected}, but got ${describeValue(value)}`);
  }
}

export function inField(error: unknown, name: string): unknown {
  if (error instanceof Mismatch) error.steps.push(`.${abridged(name)}`);
  return error;
}

/** `key` is an index, or a map's key. */
export function inItem(error: unknown, key: unknown): unknown {
  if (!(error instanceof Mismatch)) return error;
  if (typeof key === 'string') error.steps.push(`[${JSON.stringify(abridged(key))}]`);
  else if (typeof key === 'number' || typeof key === 'bigint') error.steps.push(`[${abridged(String(key))}]`);
  else error.steps.push(`[${describeValue(key)}]`);
  return error;
}

/** What to throw for an error that reached the outermost value, which is called `root`. */
export function atRoot(error: unknown, root: string): unknown {
  if (error instanceof RangeError && error.message.includes('call stack'))
    return new DubbeanError('LIMIT_EXCEEDED', `${root} is nested more deeply than the call stack allows.`);
  if (!(error instanceof Mismatch)) return error;
  const steps = error.steps.toReversed();
  if (steps.length > SHOWN_STEPS) steps.splice(SHOWN_STEPS / 2, steps.length - SHOWN_STEPS, '…');
  return new DubbeanError('VALUE_MISMATCH', `${root}${steps.join('')}: ${error.message}.`);
}
