// Properties as items of config objects: which key of the table each one is, and how they are put together.
import { describeProperty, segmentsAfter, splitKey, type Environment, type Property } from '@dubbean/container';
import { findKey, lettersOf, overlay, readValue, setValue, unknownKey } from '@dubbean/rpc';
import type { KeyMatch, KeyTable, Origin, ValueReader } from '@dubbean/rpc';
import { splitList, type SourceLocation } from '@dubbean/types';
import type { Logger } from 'pino';

/** A property that is known to be one key of a table. */
export interface Item extends KeyMatch {
  readonly property: Property;
}

/** The items of one `<id>` of a plural prefix. */
export interface ItemGroup {
  id: string;
  readonly items: Item[];
}

const warnings = new WeakMap<Environment, Set<string>>();

export function originOfProperty(property: Property): Origin {
  return { name: describeProperty(property), location: property.location };
}

/** Reads Dubbo's keys from an environment. However often they are read, each warning is logged once. */
export class ItemReader {
  readonly environment: Environment;
  readonly warn: (message: string) => void;

  constructor(environment: Environment, logger: Logger) {
    this.environment = environment;
    const warned = warnings.get(environment) ?? new Set();
    warnings.set(environment, warned);
    this.warn = (message) => {
      if (!warned.has(message)) logger.warn(message);
      warned.add(message);
    };
  }

  valueReader(location?: SourceLocation): ValueReader {
    return { resolve: (text) => this.environment.resolvePlaceholders(text, location), warn: this.warn, location };
  }

  /** The properties under a prefix, strongest first, each with the rest of its key. */
  under(prefix: string): [Property, readonly string[]][] {
    const segments = splitKey(prefix);
    return this.environment
      .findProperties(prefix)
      .filter(({ list }) => list !== 'item')
      .map((property): [Property, readonly string[]] => [property, segmentsAfter(property, segments)!])
      .filter(([property, rest]) => rest.length > 0 || property.value !== '');
  }

  /** The items of `<prefix>.<item>`. */
  items(prefix: string, keys: KeyTable): Item[] {
    return this.under(prefix).flatMap(([property, rest]) => {
      const match = findKey(keys, rest);
      if (!match) this.unknown(keys, rest, `${prefix}.`, property);
      return match ? [{ ...match, property }] : [];
    });
  }

  /** The items of `<prefix>.<id>.<item>`, by id. */
  groups(prefix: string, keys: KeyTable): ItemGroup[] {
    const groups = new Map<string, ItemGroup>();
    for (const [property, rest] of this.under(prefix)) {
      // In a variable's name, an id may have underscores too.
      const lengths = property.variable ? rest.map((_, index) => index + 1) : [1];
      const length = lengths.find((candidate) => findKey(keys, rest.slice(candidate)));
      if (length === undefined) {
        this.unknown(
          keys,
          rest.slice(rest.length > 1 ? 1 : 0),
          `${prefix}.${rest.length > 1 ? rest[0] : '<id>'}.`,
          property,
        );
        continue;
      }
      const id = rest.slice(0, length).join('-');
      const group = groups.get(lettersOf(id)) ?? { id, items: [] };
      if (!property.variable) group.id = id;
      group.items.push({ ...findKey(keys, rest.slice(length))!, property });
      groups.set(lettersOf(id), group);
    }
    return [...groups.values()];
  }

  unknown(keys: KeyTable, written: readonly string[], prefix: string, property: Property): void {
    const isEmptySection =
      property.value === '' && Object.keys(keys).some((name) => name.startsWith(`${written.join('.')}.`));
    if (!isEmptySection) this.warn(unknownKey(keys, written.join('.'), prefix, originOfProperty(property)));
  }

  /** An object that has the item's converted value, if it isn't empty. */
  read({ name, spec, rest, property }: Item): object {
    const origin = originOfProperty(property);
    const text = this.environment.resolveProperty(property);
    if (property.location?.file.endsWith('.properties') && /^(["']).*\1$/.test(property.value)) {
      this.warn(`${origin.name} is in quotes, which in a properties file are part of the value.`);
    }
    const isMap = spec.kind === 'parameters';
    const value = readValue(spec, isMap ? parametersOf(rest, text, property) : text, origin, {
      resolve: String,
      warn: this.warn,
    });
    const values = {};
    setValue(values, keyOf({ name, spec, rest }), value, origin);
    return values;
  }

  /**
   * Sets the items, which are strongest first, on a config object. What it already has was given in code, and wins
   * over `dubbo.properties`; with `asDefaults`, over all. A value that is overridden is never resolved or converted.
   */
  bind<Config extends object>(config: Config, items: readonly Item[], asDefaults = false): Config {
    const seen = new Set<string>();
    const [weak, strong] = [{}, {}];
    const counting = items.filter((item) => item.spec.kind === 'parameters' || seen.size < seen.add(keyOf(item)).size);
    for (const item of counting.toReversed()) {
      const isWeak = asDefaults || item.property.belowCode;
      if (isWeak && item.spec.kind !== 'parameters' && Reflect.get(config, item.name) !== undefined) continue;
      overlay(isWeak ? weak : strong, this.read(item));
    }
    return overlay(config, overlay(overlay(weak, config), strong));
  }
}

function keyOf({ name, spec, rest }: KeyMatch): string {
  return spec.tree ? [name, ...rest].join('.') : name;
}

/** YAML reads an unquoted `[{a:1},{b: 2}]` as a list of maps, which has the keys `[0].a:1` and `[1].b`. */
function parametersOf(rest: readonly string[], text: string, property: Property): unknown {
  if (rest.length === 0) return property.list === 'items' ? splitList(text) : text;
  const listed = rest.length > 1 && /^\d+$/.test(rest[0]!);
  const key = rest.slice(listed ? 1 : 0).join('.');
  return listed && text === '' && key.includes(':') ? [key] : { [key]: text };
}
