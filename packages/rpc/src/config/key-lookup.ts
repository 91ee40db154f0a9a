import { DubbeanError, nearestName } from '@dubbean/types';
import { kebabCase, lettersOf, type KeySpec, type KeyTable } from './key-spec';
import type { Origin } from './origins';

export interface KeyMatch {
  readonly name: string;
  readonly spec: KeySpec;
  /** What follows the name of a key that has keys under it, such as `parameters`. */
  readonly rest: readonly string[];
}

const PROTECTION = /(?:^|[-_.])(?:ssl|m?tls|auth(?:entic\w*|oriz\w*)?|cert\w*|(?:access|secret)-?key)(?:$|[-_.])/i;
const indexes = new WeakMap<KeyTable, Map<string, string>>();

function indexOf(table: KeyTable): Map<string, string> {
  let index = indexes.get(table);
  if (!index) {
    const spellings = Object.entries(table).flatMap(([name, { aliases = [] }]) =>
      [name, ...aliases].map((spelling) => [lettersOf(spelling), name] as const),
    );
    indexes.set(table, (index = new Map(spellings)));
  }
  return index;
}

/** The key that these segments spell, in whatever way. The longest name wins. */
export function findKey(table: KeyTable, segments: readonly string[]): KeyMatch | undefined {
  for (let length = segments.length; length > 0; length--) {
    const name = indexOf(table).get(lettersOf(segments.slice(0, length).join('')));
    if (name === undefined) continue;
    const spec = table[name]!;
    if (length === segments.length || spec.tree || spec.kind === 'parameters') {
      return { name, spec, rest: segments.slice(length) };
    }
  }
  return undefined;
}

/** The key that was most likely meant. One that works comes before one that is ignored. */
export function nearestKey(table: KeyTable, written: string): string | undefined {
  const index = indexOf(table);
  const working = [...index].flatMap(([letters, name]) => (table[name]!.status ? [] : [letters]));
  const letters = nearestName(lettersOf(written), working) ?? nearestName(lettersOf(written), index.keys());
  return letters === undefined ? undefined : index.get(letters);
}

/**
 * The warning for a key that isn't in the table. It throws instead when the key seems to ask for a protection,
 * since running without that must not go unnoticed.
 */
export function unknownKey(table: KeyTable, written: string, prefix: string, origin: Origin): string {
  const nearest = nearestKey(table, written);
  const spec = nearest === undefined ? undefined : table[nearest];
  const message = `${origin.name} is not a known key.${nearest ? ` Did you mean ${prefix}${kebabCase(nearest)}?` : ''}`;
  if (!spec?.protection && spec?.status !== 'refused' && !PROTECTION.test(prefix + kebabCase(written)))
    return `${message} It is ignored.`;
  throw new DubbeanError('UNSUPPORTED_CONFIG', `${message} It seems to ask for a protection, so it is not ignored.`, {
    location: origin.location,
    fix: 'correct or remove it. TLS is dubbo.protocol.ssl-enabled with dubbo.ssl.*, and a token is dubbo.provider.token.',
  });
}
