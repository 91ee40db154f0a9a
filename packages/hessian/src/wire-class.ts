const CACHE_SLOTS = 256;
const MAX_CACHED_BYTES = 2048;

/** A class as a peer defined it: its name, and its fields in the order in which their values come. */
export class WireClass {
  readonly name: string;
  readonly fields: readonly string[];
  #lastReader: object | undefined;
  #lastPlan: unknown;
  #plans: WeakMap<object, unknown> | undefined;

  constructor(name: string, fields: readonly string[]) {
    this.name = name;
    this.fields = fields;
  }

  /** How `reader` reads objects of this class, worked out once. */
  planOf<Plan>(reader: { plan(wire: WireClass): Plan }): Plan {
    if (this.#lastReader !== reader) {
      if (this.#lastReader) (this.#plans ??= new WeakMap()).set(this.#lastReader, this.#lastPlan);
      this.#lastPlan = this.#plans?.get(reader) ?? reader.plan(this);
      this.#lastReader = reader;
    }
    return this.#lastPlan as Plan;
  }
}

interface Remembered {
  readonly bytes: Uint8Array;
  readonly wire: WireClass;
}

// Every message repeats its definitions. Comparing their bytes is much cheaper than decoding and matching the names.
const remembered: (Remembered | undefined)[] = Array.from({ length: CACHE_SLOTS * 2 });

/** The first of the two slots for the definition at `start`, by the length and the end of its name. */
function slotOf(bytes: Buffer, start: number): number {
  const tag = bytes[start] ?? 0;
  const end = Math.min(bytes.length, tag <= 0x1f ? start + 1 + tag : start + 2 + (bytes[start + 1] ?? 0));
  let hash = end - start;
  for (let index = Math.max(start, end - 12); index < end; index++) hash = (hash * 31 + bytes[index]!) | 0;
  return (hash & (CACHE_SLOTS - 1)) * 2;
}

function isAt(known: Remembered | undefined, bytes: Buffer, start: number): known is Remembered {
  if (!known || start + known.bytes.length > bytes.length) return false;
  const expected = known.bytes;
  for (let index = 0; index < expected.length; index++) if (expected[index] !== bytes[start + index]) return false;
  return true;
}

export function recallClass(bytes: Buffer, start: number): Remembered | undefined {
  const slot = slotOf(bytes, start);
  const first = remembered[slot];
  if (isAt(first, bytes, start)) return first;
  const second = remembered[slot + 1];
  return isAt(second, bytes, start) ? second : undefined;
}

export function rememberClass(bytes: Buffer, start: number, end: number, wire: WireClass): void {
  if (end - start > MAX_CACHED_BYTES) return;
  const slot = slotOf(bytes, start);
  remembered[slot + 1] = remembered[slot];
  remembered[slot] = { bytes: new Uint8Array(bytes.subarray(start, end)), wire };
}
