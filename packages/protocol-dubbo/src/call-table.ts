/** Ids stay small integers, which the engine doesn't box. */
const ID_MASK = 2 ** 30 - 1;

/**
 * Calls by id. An id is only given out when its slot is free, so nothing collides. A Map would do, but one that is
 * added to and deleted from for every call keeps rebuilding its table, and the collector pays for that.
 */
export class CallTable<Call extends { readonly idLow: number }> {
  size = 0;
  #slots: (Call | undefined)[] = Array.from({ length: 4 });
  #lastId = 0;

  nextId(): number {
    if (2 * this.size >= this.#slots.length) this.#grow();
    do this.#lastId = (this.#lastId + 1) & ID_MASK;
    while (this.#slots[this.#slotOf(this.#lastId)]);
    return this.#lastId;
  }

  /** `call` has the id that `nextId` gave last. */
  add(call: Call): void {
    this.#slots[this.#slotOf(call.idLow)] = call;
    this.size++;
  }

  get(id: number): Call | undefined {
    const call = this.#slots[this.#slotOf(id)];
    return call?.idLow === id ? call : undefined;
  }

  delete(call: Call): void {
    if (this.get(call.idLow) !== call) return;
    this.#slots[this.#slotOf(call.idLow)] = undefined;
    this.size--;
  }

  /** A copy, by rising id. */
  all(): Call[] {
    return this.#slots.filter((call) => call !== undefined).toSorted((a, b) => a.idLow - b.idLow);
  }

  #slotOf(id: number): number {
    return id & (this.#slots.length - 1);
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = Array.from({ length: 2 * old.length });
    for (const call of old) if (call) this.#slots[this.#slotOf(call.idLow)] = call;
  }
}
