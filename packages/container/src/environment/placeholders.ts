import { DubbeanError, type SourceLocation } from '@dubbean/types';
import { describeProperty, type Property } from './property';

/** A few values that each name the next one twice would otherwise expand without practical end. */
const MAX_EXPANSIONS = 10_000;
const MAX_LENGTH = 16 * 1024 * 1024;
const MAX_DEPTH = 100;

interface Placeholder {
  readonly key: string;
  readonly fallback: string | undefined;
  /** The index after its closing brace. */
  readonly end: number;
}

/** The placeholder whose `${` is at `start`, or undefined when it is never closed. */
export function placeholderAt(text: string, start: number): Placeholder | undefined {
  let depth = 0;
  let colon: number | undefined;
  for (let index = start + 2; index < text.length; index++) {
    const character = text[index];
    if (character === '{') depth++;
    else if (character === ':' && depth === 0) colon ??= index;
    else if (character === '}' && depth-- === 0) {
      const fallback = colon === undefined ? undefined : text.slice(colon + 1, index);
      return { key: text.slice(start + 2, colon ?? index).trim(), fallback, end: index + 1 };
    }
  }
  return undefined;
}

/** Replaces each `${key}` and `${key:default}`. `\${` stands for the text `${`. */
export function expandPlaceholders(
  start: string | Property,
  find: (key: string) => Property | undefined,
  location?: SourceLocation,
): string {
  const chain: Property[] = [];
  let expansions = 0;

  function fault(code: string, description: string, fix: string): DubbeanError {
    const holder = chain.at(-1);
    return new DubbeanError(code, `${description}${holder ? `, in ${describeProperty(holder)}` : ''}.`, {
      location: holder?.location ?? location,
      path: chain.length > 1 ? chain.map(({ key }) => key) : undefined,
      fix,
    });
  }

  function expandProperty(property: Property, depth: number): string {
    if (chain.includes(property)) {
      const fix = 'give one of these keys a value that does not depend on the others.';
      throw fault('CIRCULAR_PLACEHOLDER', `The placeholder \${${property.key}} leads back to itself`, fix);
    }
    chain.push(property);
    const value = expand(property.value, depth);
    chain.pop();
    return value;
  }

  function valueOf(placeholder: Placeholder, depth: number): string {
    const key = expand(placeholder.key, depth);
    const property = find(key);
    if (property) return expandProperty(property, depth);
    if (placeholder.fallback !== undefined) return expand(placeholder.fallback, depth);
    const fix = `set ${key}, or give it a default: \${${key}:default}.`;
    throw fault('UNRESOLVED_PLACEHOLDER', `The placeholder \${${key}} has no value`, fix);
  }

  function expand(text: string, depth: number): string {
    let result = '';
    let done = 0;
    for (let at = text.indexOf('${'); at >= 0; at = text.indexOf('${', done)) {
      const placeholder = placeholderAt(text, at);
      if (!placeholder) break;
      if (++expansions > MAX_EXPANSIONS || depth > MAX_DEPTH || result.length > MAX_LENGTH) {
        throw fault('CIRCULAR_PLACEHOLDER', 'Placeholders expand without end', 'nest fewer of them.');
      }
      result +=
        text[at - 1] === '\\'
          ? text.slice(done, at - 1) + text.slice(at, placeholder.end)
          : text.slice(done, at) + valueOf(placeholder, depth + 1);
      done = placeholder.end;
    }
    return result + text.slice(done);
  }

  return typeof start === 'string' ? expand(start, 0) : expandProperty(start, 0);
}
