// The tables behind Hessian's references. A message may have millions of entries, and few are ever referred to.

/** An array this small stays among the engine's young objects, where growing it and writing to it are cheap. */
const PAGE_BITS = 10;
const PAGE_MASK = (1 << PAGE_BITS) - 1;

/** For each list, map and object that is read: where it starts, what it was read as, and by which codec. */
export class ReadReferences {
  size = 0;
  #last: unknown[] = [];
  readonly #pages = [this.#last];

  add(offset: number): void {
    if (this.size > 0 && (this.size & PAGE_MASK) === 0) this.#pages.push((this.#last = []));
    this.#last.push(offset, undefined, undefined);
    this.size++;
  }

  offsetOf(ref: number): number {
    return this.#pages[ref >> PAGE_BITS]![(ref & PAGE_MASK) * 3] as number;
  }

  readingOf(ref: number): unknown {
    return this.#pages[ref >> PAGE_BITS]![(ref & PAGE_MASK) * 3 + 1];
  }

  ownerOf(ref: number): object | undefined {
    return this.#pages[ref >> PAGE_BITS]![(ref & PAGE_MASK) * 3 + 2] as object | undefined;
  }

  set(ref: number, value: unknown, owner: object | undefined): void {
    const page = this.#pages[ref >> PAGE_BITS]!;
    page[(ref & PAGE_MASK) * 3 + 1] = value;
    page[(ref & PAGE_MASK) * 3 + 2] = owner;
  }
}

/** The values that one codec has written. Until one comes twice, a set will do, which costs half of what a map does. */
export class WrittenReferences {
  readonly #values = new Set<object>();
  readonly #numbers: number[] = [];
  #byValue: Map<object, number> | undefined;

  /** The number that the value has already. If there is none, it gets `number`. */
  add(value: object, number: number): number | undefined {
    if (!this.#byValue) {
      if (this.#values.add(value).size > this.#numbers.length) return void this.#numbers.push(number);
      this.#byValue = new Map([...this.#values].map((known, index) => [known, this.#numbers[index]!]));
    }
    const known = this.#byValue.get(value);
    if (known === undefined) this.#byValue.set(value, number);
    return known;
  }
}
