import { relaxName, segmentsAfter, splitKey, type Property, type PropertyEntry } from './property';

type Traits = Pick<Property, 'variable' | 'belowCode'>;

const identityOf = (segments: readonly string[]): string => segments.map(relaxName).join('.');
const lettersOf = (segments: readonly string[]): string => relaxName(segments.join(''));

/** The properties of one document, or of the arguments, the environment or the options. */
export class PropertySource {
  readonly properties: readonly Property[];
  /** Variables are found by their letters alone, so a key here may have several. */
  readonly #byLetters = new Map<string, Property[]>();

  /** Of two entries with one key, the later one counts. */
  constructor(source: string, entries: Iterable<PropertyEntry>, traits: Traits = {}) {
    const properties = new Map<string, Property>();
    for (const entry of entries) {
      const segments = traits.variable ? entry.key.toLowerCase().split(/[_.]/) : splitKey(entry.key);
      properties.set(identityOf(segments), { ...entry, ...traits, segments, source, origin: this });
    }
    addLists(properties);
    this.properties = [...properties.values()];
    for (const property of this.properties) {
      const letters = lettersOf(property.segments);
      this.#byLetters.set(letters, [...(this.#byLetters.get(letters) ?? []), property]);
    }
  }

  get(segments: readonly string[]): Property | undefined {
    return this.#byLetters.get(lettersOf(segments))?.find((found) => segmentsAfter(found, segments)?.length === 0);
  }
}

/** Gives `a[0]=x` and `a[1]=y` the further key `a=x,y`, so that a list can be read wherever commas can. */
function addLists(properties: Map<string, Property>): void {
  for (const first of Array.from(properties.values())) {
    const segments = first.segments.slice(0, -1);
    const identity = identityOf(segments);
    if (!/\[0\]$|_0$/.test(first.key) || properties.has(identity)) continue;
    const values: string[] = [];
    for (let item; (item = properties.get(`${identity}.${values.length}`));) {
      properties.set(`${identity}.${values.length}`, { ...item, list: 'item' });
      values.push(item.value);
    }
    const key = first.key.replace(/\[0\]$|_0$/, '');
    properties.set(identity, { ...first, key, segments, value: values.join(','), list: 'items' });
  }
}
