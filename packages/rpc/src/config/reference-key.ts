import { isSecretKey, maskUrlText } from '../url';
import { METHOD_KEYS, REFERENCE_KEYS, type ReferenceSettings } from './call-keys';
import type { KeyTable } from './key-spec';

const identities = new WeakMap<object, number>();
let nextIdentity = 0;

/** Classes, functions and descriptors are equal only to themselves. */
function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, nextIdentity++);
  return identities.get(value)!;
}

function sortedEntries(value: object): [string, unknown][] {
  return Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .toSorted(([a], [b]) => (a < b ? -1 : 1));
}

function describe(value: unknown, table: KeyTable, name = ''): { key: string; label: string } {
  if (Object(value) !== value) {
    const label = isSecretKey(name) ? '******' : String(value).split(';').map(maskUrlText).join(';');
    return { key: JSON.stringify(value), label };
  }
  if (Object.hasOwn(table, name) && table[name]!.kind === 'code') {
    const { name: ownName, typeName } = value as { name?: unknown; typeName?: unknown };
    const label = [typeName, ownName].find((text): text is string => typeof text === 'string' && text !== '');
    return { key: `#${identityOf(value as object)}`, label: label ?? 'code' };
  }
  const inner = name === 'methods' ? METHOD_KEYS : table;
  const parts = Array.isArray(value)
    ? value.map((item) => describe(item, inner))
    : sortedEntries(value as object).map(([field, item]) => {
        const part = describe(item, inner, field);
        return { key: `${JSON.stringify(field)}:${part.key}`, label: `${field}=${part.label}` };
      });
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return {
    key: `${open}${parts.map((part) => part.key).join(',')}${close}`,
    label: `${open}${parts.map((part) => part.label).join(',')}${close}`,
  };
}

/**
 * `key` is equal exactly when the normalized attributes are, and has their secrets. `label` is for people and has none,
 * so two references that differ only in a secret, or in classes of one name, have the same label.
 */
export function referenceKey(attributes: ReferenceSettings): { key: string; label: string } {
  const { key, label } = describe(attributes, REFERENCE_KEYS);
  return { key, label: label.slice(1, -1) };
}
