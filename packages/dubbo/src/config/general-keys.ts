// The `dubbo.*` keys that belong to no config object.
import { segmentsAfter, type Property } from '@dubbean/container';
import {
  GENERAL_KEYS,
  METHOD_KEYS,
  REFERENCE_KEYS,
  SECTIONS,
  SERVICE_KEYS,
  findKey,
  nearestKey,
  lettersOf,
} from '@dubbean/rpc';
import type { AttributeOverride, DubboSettings, KeyTable } from '@dubbean/rpc';
import { originOfProperty, type Item, type ItemReader } from './property-items';

const { name: _, ...METHOD_ITEMS } = METHOD_KEYS;
const OVERRIDE_KEYS = {
  service: { ...METHOD_ITEMS, ...SERVICE_KEYS },
  reference: { ...METHOD_ITEMS, ...REFERENCE_KEYS },
};
const ADDRESS_VARIABLE = /^(?:dubbo)?(?:ip|port)to(?:bind|registry)$/;

/** Every key under `dubbo` in its singular form, for suggestions. */
function allKeys(): KeyTable {
  const keys = SECTIONS.flatMap((section) =>
    Object.entries(section.keys).map(([name, spec]) => [`${section.name}.${name}`, spec]),
  );
  return { ...GENERAL_KEYS, ...Object.fromEntries(keys) };
}

function readOverride(
  reader: ItemReader,
  side: 'service' | 'reference',
  property: Property,
  rest: readonly string[],
): [string, Item] | undefined {
  const keys = OVERRIDE_KEYS[side];
  // A method may be called `connect`, so `connect.timeout` is its timeout. A variable has no other way to spell two words.
  const starts = rest.map((__, index) => index).slice(1);
  const start = (property.variable ? starts : starts.toReversed()).find((index) => findKey(keys, rest.slice(index)));
  const parameters = rest.indexOf('parameters', 1);
  const at = parameters > 0 ? parameters : start;
  if (at !== undefined) return [rest.slice(0, at).join('.'), { ...findKey(keys, rest.slice(at))!, property }];
  reader.unknown(keys, rest.slice(-1), `dubbo.${side}.${rest.slice(0, -1).join('.') || '<interface>'}.`, property);
  return undefined;
}

function reportUnknown(
  reader: ItemReader,
  property: Property,
  rest: readonly string[],
  ownPrefixes: readonly string[][],
): void {
  if (ADDRESS_VARIABLE.test(lettersOf(rest.join('')))) return;
  if (ownPrefixes.some((prefix) => segmentsAfter(property, prefix))) return;
  // `port: ${dubbo.port:20880}` makes dubbo.port a key of the application's own.
  const mentions = reader.environment.findProperties('').flatMap(({ value }) => value.match(/(?<=\$\{)[^:}]+/g) ?? []);
  if (mentions.some((key) => lettersOf(key) === lettersOf(property.key))) return;
  const keys = allKeys();
  // Images set DUBBO_HOME and the like for other ends.
  if (property.variable && !nearestKey(keys, rest.join('.'))) return;
  reader.unknown(keys, rest, 'dubbo.', property);
}

/** Also warns of each `dubbo.*` key that is neither these, nor a config object's, nor under one of `ownPrefixes`. */
export function readGeneralKeys(
  reader: ItemReader,
  ownPrefixes: readonly string[][],
): Pick<DubboSettings, 'general' | 'overrides'> {
  const general: Item[] = [];
  const overrides: AttributeOverride[] = [];
  const seen = new Set<string>();
  for (const [property, rest] of reader.under('dubbo')) {
    const after = (name: string): readonly string[] | undefined => segmentsAfter(property, ['dubbo', name]);
    const match = findKey(GENERAL_KEYS, rest);
    const side = (['service', 'reference'] as const).find((name) => after(name) ?? after(`${name}s`));
    if (match) general.push({ ...match, property });
    else if (side) {
      const [target, item] = readOverride(reader, side, property, rest.slice(1)) ?? [];
      if (!item) continue;
      const identity = `${side} ${lettersOf(target!)} ${item.name}`;
      if (seen.has(identity) && item.spec.kind !== 'parameters') continue;
      seen.add(identity);
      const belowCode = property.belowCode === true;
      overrides.push({
        side,
        target: target!,
        values: reader.read(item),
        belowCode,
        origin: originOfProperty(property),
      });
    } else if (!SECTIONS.some(({ name, plural }) => after(name) ?? after(plural))) {
      reportUnknown(reader, property, rest, ownPrefixes);
    }
  }
  return { general: reader.bind({}, general), overrides };
}
