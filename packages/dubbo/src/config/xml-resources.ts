import { basename, dirname, resolve } from 'node:path';
import { resolveResource, type ConfigurableEnvironment } from '@dubbean/container';
import { ARGUMENT_KEYS, METHOD_KEYS, REFERENCE_KEYS, SECTIONS, SERVICE_KEYS } from '@dubbean/rpc';
import { findKey, overlay, readValue, setValue, unknownKey } from '@dubbean/rpc';
import type { KeyTable, Origin, ReferenceSettings, ServiceSettings } from '@dubbean/rpc';
import { DubbeanError, nearestName, splitList, type SourceLocation } from '@dubbean/types';
import type { Slot } from './config-slots';
import type { ItemReader } from './property-items';
import { readXml, type XmlElement } from './xml-document';

export interface DeclaredService {
  readonly interfaceName: string;
  /** The name of the bean that implements it. */
  readonly ref: string;
  readonly attributes: ServiceSettings;
  readonly location: SourceLocation;
}

export interface DeclaredReference {
  readonly interfaceName: string;
  /** The name of its bean. */
  readonly id: string | undefined;
  readonly attributes: ReferenceSettings;
  readonly location: SourceLocation;
}

const ELEMENTS = [...SECTIONS.map(({ name }) => name), 'service', 'reference'];

function originAt(what: string, location: SourceLocation): Origin {
  return { name: `${what} (from ${basename(location.file)}, line ${location.line})`, location };
}

function badElement({ name, location }: XmlElement, problem: string, fix: string): DubbeanError {
  return new DubbeanError('BAD_CONFIG_FILE', `<dubbo:${name}> ${problem}.`, { location, fix });
}

/** The `dubbo:` elements of Spring XML files. They are collected first, since their placeholders may need more sources. */
export class XmlResources {
  readonly #reader: ItemReader;
  readonly #files = new Set<string>();
  readonly #elements: XmlElement[] = [];

  constructor(reader: ItemReader) {
    this.#reader = reader;
  }

  async add(name: string, location: SourceLocation | undefined, folder?: string): Promise<void> {
    const { environment } = this.#reader;
    const resolved = environment.resolvePlaceholders(name, location);
    const isRelative = folder !== undefined && !/^\w+\*?:/.test(resolved);
    const file = isRelative ? resolve(folder, resolved) : resolveResource(resolved, environment.configDir);
    if (this.#files.has(file)) return;
    this.#files.add(file);
    await this.#collect(await readXml(file, location));
  }

  /** The config objects of the named kinds, or of all. */
  slots(names: readonly string[] = ELEMENTS): Slot[] {
    return this.#elements.flatMap((element) => {
      const section = SECTIONS.find(({ name }) => name === element.name);
      if (!section || !names.includes(section.name)) return [];
      const id = this.#idOf(element);
      return [{ section, id, values: this.#values(element, section.keys), location: element.location }];
    });
  }

  services(): DeclaredService[] {
    return this.#declared('service', 'provider', SERVICE_KEYS).map(({ element, ...declared }) => ({
      ...declared,
      ref: this.#required(element, 'ref', 'the name of the bean that implements it'),
    }));
  }

  references(): DeclaredReference[] {
    return this.#declared('reference', 'consumer', REFERENCE_KEYS).map(({ element, ...declared }) => ({
      ...declared,
      id: this.#attribute(element, 'id'),
    }));
  }

  async #collect(element: XmlElement): Promise<void> {
    const { name, location } = element;
    const environment = this.#reader.environment as ConfigurableEnvironment;
    if (element.dubbo && name !== 'annotation') {
      if (!ELEMENTS.includes(name)) {
        const nearest = nearestName(name, ELEMENTS);
        throw badElement(
          element,
          'is not known here',
          nearest ? `did you mean <dubbo:${nearest}>?` : `use one of ${ELEMENTS.join(', ')}.`,
        );
      }
      this.#elements.push(element);
    } else if (name === 'beans') {
      const profile = this.#attribute(element, 'profile');
      if (profile && !environment.acceptsProfiles(profile)) return;
      for (const child of element.children) await this.#collect(child);
    } else if (name === 'import') {
      await this.add(element.attributes.get('resource')?.value ?? '', location, dirname(location.file));
    } else if (name === 'property-placeholder') {
      const optional = this.#attribute(element, 'ignore-resource-not-found') === 'true';
      for (const file of splitList(this.#attribute(element, 'location')))
        await environment.addPropertyFile(file, { optional, location });
    } else if (name !== 'description') {
      this.#reader.warn(
        `${originAt(`<${name}>`, location).name} is ignored. Beans come from @Component and @Bean, not from XML.`,
      );
    }
  }

  #attribute({ attributes }: XmlElement, name: string): string | undefined {
    const attribute = attributes.get(name);
    return (
      (attribute && this.#reader.environment.resolvePlaceholders(attribute.value, attribute.location).trim()) ||
      undefined
    );
  }

  #required(element: XmlElement, name: string, what: string): string {
    const value = this.#attribute(element, name);
    if (value === undefined) throw badElement(element, `has no ${name}`, `add ${name}="…" with ${what}.`);
    return value;
  }

  /** An element that has services or references inside needs an id, by which they can name it. */
  #idOf(element: XmlElement): string | undefined {
    const encloses = element.children.some(({ name }) => name === 'service' || name === 'reference');
    return (
      this.#attribute(element, 'id') ?? (encloses ? `${element.name}#${this.#elements.indexOf(element)}` : undefined)
    );
  }

  #declared(
    kind: string,
    enclosing: string,
    keys: KeyTable,
  ): { element: XmlElement; interfaceName: string; attributes: object; location: SourceLocation }[] {
    return this.#elements.flatMap((outer) =>
      (outer.name === enclosing ? outer.children : [outer])
        .filter(({ name }) => name === kind)
        .map((element) => {
          const { location } = element;
          const attributes = this.#values(element, keys);
          if (outer !== element && !(enclosing in attributes))
            setValue(attributes, enclosing, this.#idOf(outer), originAt(enclosing, location));
          return {
            element,
            interfaceName: this.#required(element, 'interface', 'the Java name of the contract'),
            attributes,
            location,
          };
        }),
    );
  }

  /** `path` is that of an element inside a config element, such as `<dubbo:histogram>`. */
  #values(element: XmlElement, keys: KeyTable, path: readonly string[] = []): object {
    const values = {};
    const set = (segments: readonly string[], raw: unknown, what: string, location: SourceLocation): void => {
      const origin = originAt(`${what} of <dubbo:${element.name}>`, location);
      const match = findKey(keys, segments);
      if (!match) return this.#reader.warn(unknownKey(keys, segments.join('.'), '', origin));
      const one = {};
      setValue(
        one,
        [match.name, ...match.rest].join('.'),
        readValue(match.spec, raw, origin, this.#reader.valueReader(location)),
        origin,
      );
      overlay(values, one);
    };
    for (const [name, { value, location }] of element.attributes) {
      if (name !== 'ref' || element.name !== 'service') set([...path, name], value, name, location);
    }
    for (const [child, list, table] of [
      ['method', 'methods', METHOD_KEYS],
      ['argument', 'arguments', ARGUMENT_KEYS],
    ] as const) {
      const items = element.children.filter(({ name }) => name === child).map((item) => this.#values(item, table));
      if (items.length > 0) set([list], items, `the ${list}`, element.location);
    }
    for (const child of element.children) {
      if (child.name === 'parameter') {
        const key = this.#required(child, 'key', 'the name of the parameter');
        set(
          ['parameters'],
          { [key]: child.attributes.get('value')?.value ?? '' },
          `the parameter ${key}`,
          child.location,
        );
      } else if (
        !['method', 'argument', { provider: 'service', consumer: 'reference' }[element.name]].includes(child.name)
      ) {
        if (ELEMENTS.includes(child.name) || !child.dubbo)
          throw badElement(element, `cannot hold <${child.name}>`, 'move that element out of it.');
        overlay(values, this.#values(child, keys, [...path, ...child.name.split(/(?<=^prometheus)-/)]));
      }
    }
    return values;
  }
}
