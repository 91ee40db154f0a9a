import type { SourceLocation } from '@dubbean/types';

/** One key and its value, as one source has it. */
export interface Property {
  /** As it was written. */
  readonly key: string;
  /** The parts of the key. An index is a part: `a.b[0]` is `a`, `b`, `0`. */
  readonly segments: readonly string[];
  /** Its placeholders are not resolved. For a list, the items joined by commas. */
  readonly value: string;
  /** The name of the source, such as `application.yml` or `the environment`. */
  readonly source: string;
  /** It is the same object for the properties of one document. */
  readonly origin?: object;
  readonly location?: SourceLocation | undefined;
  /** An environment variable, whose `_` may stand for a dot or a hyphen, so one name may span several segments. */
  readonly variable?: boolean;
  /** A value given in code wins over it. */
  readonly belowCode?: boolean;
  /** `items` stands for a list of plain values, and each of those is an `item`. */
  readonly list?: 'items' | 'item';
}

/** What a reader makes of a source. */
export type PropertyEntry = Pick<Property, 'key' | 'value' | 'location'>;

/** The parts of a key. Square brackets hold an index, or a name that has dots in it. */
export function splitKey(key: string): string[] {
  return Array.from(key.matchAll(/\[([^[\]]*)\]|[^.[]+/g), (match) => match[1] ?? match[0]);
}

/** What `base-packages`, `basePackages` and `base_packages` have in common. */
export function relaxName(name: string): string {
  return name.replace(/[-_]/g, '').toLowerCase();
}

/** The rest of the property's key if it starts with these segments, else undefined. */
export function segmentsAfter(property: Property, prefix: readonly string[]): readonly string[] | undefined {
  let next = 0;
  for (const segment of prefix) {
    const wanted = relaxName(segment);
    let found = '';
    do {
      const part = property.segments[next++];
      if (part === undefined) return undefined;
      found += relaxName(part);
    } while (property.variable && found.length < wanted.length);
    if (found !== wanted) return undefined;
  }
  return property.segments.slice(next);
}

/** Names a property and its source, for a message. */
export function describeProperty({ key, source, location }: Property): string {
  return `${key} (from ${source}${location ? `, line ${location.line}` : ''})`;
}
