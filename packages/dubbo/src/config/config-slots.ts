// Decides which config objects an application has, and which properties belong to each.
import { resolveResource } from '@dubbean/container';
import { SECTIONS, defaultSettings, lettersOf, originOf, overlay, readValues, setValue } from '@dubbean/rpc';
import type { DubboSettings, Section } from '@dubbean/rpc';
import type { SourceLocation } from '@dubbean/types';
import type { Item, ItemReader } from './property-items';

/** One config object to be. */
export interface Slot {
  readonly section: Section;
  readonly id?: string | undefined;
  /** What XML or a binding gave. It ranks as code. */
  readonly values?: object;
  /** Set when the object is the application's own bean. */
  readonly beanName?: string;
  readonly location?: SourceLocation | undefined;
  /** The items of the singular prefix that are its own, and those that are only its defaults. */
  items?: readonly Item[];
  defaults?: readonly Item[];
}

export interface Configured {
  readonly slot: Slot;
  readonly config: object;
}

/** With one of these, the singular keys describe an object of their own. Without, they are defaults for the others. */
const IDENTIFYING = ['id', 'address', 'name', 'port'];

const sameId = (a: string | undefined, b: string | undefined): boolean =>
  a !== undefined && b !== undefined && lettersOf(a) === lettersOf(b);

const idOf = (config: object): string | undefined => (config as { id?: string }).id;

function sectionSlots(reader: ItemReader, section: Section, declared: readonly Slot[]): Slot[] {
  const items = reader.items(`dubbo.${section.name}`, section.keys);
  const slots = declared.map((slot) => ({ ...slot }));
  for (const { id } of reader.groups(`dubbo.${section.plural}`, section.keys)) {
    if (!slots.some((slot) => sameId(slot.id, id))) slots.push({ section, id });
  }
  if (items.length === 0) return slots.length === 0 && section.name === 'application' ? [{ section }] : slots;

  const id = idOf(
    reader.bind(
      {},
      items.filter(({ name }) => name === 'id'),
    ),
  );
  if (!section.several) return slots.length > 0 ? slots.map((slot) => ({ ...slot, items })) : [{ section, id, items }];
  const only = id === undefined && declared.length === 1 ? slots[0] : undefined;
  const owner = slots.find((slot) => sameId(slot.id, id)) ?? only;
  if (owner) owner.items = items;
  if (items.some(({ name }) => IDENTIFYING.includes(name))) return owner ? slots : [{ section, id, items }, ...slots];
  for (const slot of slots) slot.defaults = items.filter(({ name }) => name !== 'default');
  const isDefaults = section.name === 'provider' || section.name === 'consumer';
  return slots.length === 0 || (isDefaults && declared.length === 0) ? [{ section, items }, ...slots] : slots;
}

/** The declared slots, and those that only properties ask for. */
export function planSlots(
  reader: ItemReader,
  declared: readonly Slot[],
  sections: readonly Section[] = SECTIONS,
): Slot[] {
  return sections.flatMap((section) =>
    sectionSlots(
      reader,
      section,
      declared.filter((slot) => slot.section === section),
    ),
  );
}

/** Converts, in place, what code has put into a config object. */
export function convertConfig(reader: ItemReader, { section, beanName, location }: Slot, config: object): void {
  const describe = (key: string): string => `${section.className}.${key}${beanName ? ` of the bean ${beanName}` : ''}`;
  readValues(section.keys, config, config, describe, reader.valueReader(location));
}

/** Gives a config object its properties. Without one, it makes the slot's. */
export function fillSlot(
  reader: ItemReader,
  slot: Slot,
  config = overlay(new slot.section.configClass(), slot.values),
): object {
  const { section } = slot;
  convertConfig(reader, slot, config);
  const id = idOf(config) ?? slot.id;
  const group = reader
    .groups(`dubbo.${section.plural}`, section.keys)
    .find((other) => sameId(other.id, id) || sameId(other.id, slot.id));
  const ranked = reader.environment.findProperties('dubbo');
  const items = [...(group?.items ?? []), ...(slot.items ?? [])];
  reader.bind(
    config,
    items.toSorted((a, b) => ranked.indexOf(a.property) - ranked.indexOf(b.property)),
  );
  reader.bind(config, slot.defaults ?? [], true);
  const fallback = (key: string, value: () => string | undefined, name: string): void => {
    if (Reflect.get(config, key) === undefined) setValue(config, key, value() || undefined, { name });
  };
  fallback('id', () => id, 'id');
  if (section.name === 'application')
    fallback('name', () => reader.environment.getProperty('spring.application.name'), 'spring.application.name');
  for (const [key, value] of section.name === 'ssl' ? Object.entries(config) : []) {
    if (key.endsWith('Path'))
      setValue(config, key, resolveResource(String(value), reader.environment.configDir), originOf(config, key)!);
  }
  return config;
}

/** The settings that these config objects make. Several objects of a kind that an application has one of are merged. */
export function settingsOf(
  reader: ItemReader,
  configured: readonly Configured[],
  others: Partial<Pick<DubboSettings, 'general' | 'overrides'>> = {},
): DubboSettings {
  const fields = SECTIONS.map((section) => {
    const all = configured.filter(({ slot }) => slot.section === section);
    // A bean's id is known only once it exists, so its keys may have been given an object of their own too.
    const isCopy = ({ slot, config }: Configured): boolean =>
      !slot.beanName &&
      !slot.values &&
      all.some((other) => other.slot.beanName && sameId(idOf(other.config), idOf(config)));
    const configs = all.filter((entry) => !isCopy(entry)).map(({ config }) => config);
    if (section.several) return [section.field, configs];
    return [
      section.field,
      configs.length > 0 ? configs.reduce((merged, config) => overlay(merged, config), {}) : undefined,
    ];
  });
  return defaultSettings({
    ...(Object.fromEntries(fields) as Partial<DubboSettings>),
    ...others,
    variable: (name) => reader.environment.getProperty(name),
    warn: reader.warn,
  });
}

export function fillSlots(reader: ItemReader, slots: readonly Slot[]): Configured[] {
  return slots.map((slot) => ({ slot, config: fillSlot(reader, slot) }));
}
