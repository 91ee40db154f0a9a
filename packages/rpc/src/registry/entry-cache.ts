/** Turns a registry's lists of text into values. An entry is parsed once for as long as it stays listed. */
export class EntryCache<T> {
  #entries = new Map<string, T | undefined>();

  /** `onBadEntry` hears once of each entry that `parse` throws for. Such an entry is left out. */
  constructor(
    private readonly parse: (text: string) => T,
    private readonly onBadEntry: (error: unknown) => void,
  ) {}

  update(texts: Iterable<string>): T[] {
    const known = this.#entries;
    this.#entries = new Map();
    for (const text of texts) this.#entries.set(text, known.has(text) ? known.get(text) : this.#tryToParse(text));
    return [...this.#entries.values()].filter((value) => value !== undefined);
  }

  #tryToParse(text: string): T | undefined {
    try {
      return this.parse(text);
    } catch (error) {
      this.onBadEntry(error);
      return undefined;
    }
  }
}

/** Whether both are lists of the same objects in the same order. */
export function isSameList(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, index) => item === b[index]);
}
