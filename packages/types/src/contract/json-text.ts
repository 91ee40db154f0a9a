import { DubbeanError } from '../errors';
import { atRoot } from './mismatch';
import { setOwn, type PlainObject } from './plain-object';

/** A JSON number that a JavaScript number would change, such as 9007199254740993 or 17.60. */
export class JsonNumber {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  get [Symbol.toStringTag](): string {
    return 'Number';
  }
}

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /true|false|null/y;
const SPACE = /[ \t\r\n]*/y;
/** Converting digits to a bigint takes more than linear time. */
const MAX_NUMBER_LENGTH = 10_000;

class JsonParser {
  readonly #text: string;
  readonly #maxDepth: number;
  #at = 0;

  constructor(text: string, maxDepth: number) {
    this.#text = text;
    this.#maxDepth = maxDepth;
  }

  document(): unknown {
    const value = this.#value(0);
    if (this.#peek() !== undefined) throw this.#expected('the end');
    return value;
  }

  #value(depth: number): unknown {
    const first = this.#peek();
    if (first === '"') return this.#string();
    if (first !== '[' && first !== '{') return this.#literal();
    if (depth >= this.#maxDepth)
      throw new DubbeanError('LIMIT_EXCEEDED', `The JSON is nested more deeply than ${this.#maxDepth} levels.`);
    this.#at++;
    const close = first === '[' ? ']' : '}';
    const result: unknown[] | PlainObject = first === '[' ? [] : {};
    if (this.#take(close)) return result;
    do {
      if (Array.isArray(result)) result.push(this.#value(depth + 1));
      else setOwn(result, this.#key(), this.#value(depth + 1));
    } while (this.#take(','));
    if (!this.#take(close)) throw this.#expected(`"," or "${close}"`);
    return result;
  }

  #key(): string {
    if (this.#peek() !== '"') throw this.#expected('a key in double quotes');
    const key = this.#string();
    if (!this.#take(':')) throw this.#expected('":"');
    return key;
  }

  #string(): string {
    const text = this.#text;
    let end = this.#at + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    try {
      const value = JSON.parse(text.slice(this.#at, end + 1)) as string;
      this.#at = end + 1;
      return value;
    } catch {
      throw this.#expected('a valid string');
    }
  }

  #literal(): unknown {
    const word = this.#match(WORD);
    if (word) return JSON.parse(word);
    const text = this.#match(NUMBER);
    if (!text) throw this.#expected('a value');
    if (text.length > MAX_NUMBER_LENGTH)
      throw new DubbeanError('LIMIT_EXCEEDED', `A number in the JSON has more than ${MAX_NUMBER_LENGTH} digits.`);
    const number = Number(text);
    return String(number) === text && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : new JsonNumber(text);
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text)?.[0];
    this.#at += match?.length ?? 0;
    return match;
  }

  #peek(): string | undefined {
    if (this.#text.charCodeAt(this.#at) <= 0x20) this.#match(SPACE);
    return this.#text[this.#at];
  }

  #take(character: string): boolean {
    if (this.#peek() !== character) return false;
    this.#at++;
    return true;
  }

  #expected(what: string): DubbeanError {
    return new DubbeanError('MALFORMED_DATA', `The JSON is not valid: expected ${what} at character ${this.#at + 1}.`);
  }
}

/** Like `JSON.parse`, but no number loses a digit: see {@link JsonNumber}. */
export function parseJson(text: string, maxDepth = 1000): unknown {
  try {
    return new JsonParser(text, maxDepth).document();
  } catch (error) {
    throw atRoot(error, 'The JSON');
  }
}
