import type { Codec } from './codec';
import type { Input } from './input';
import type { Output } from './output';
import { Kind } from './tags';

/** What JavaScript's values can't tell about a container of undeclared types, kept so that it goes back unchanged. */
export interface WireNotes {
  /** The Java class of a list or a map. */
  type?: string;
  /** The indexes, keys or members at which a whole number was a double. */
  doubles?: Set<unknown>;
  /** The keys that are whole numbers and were doubles. */
  doubleKeys?: Set<unknown>;
}

/** Returning the container makes it the `this` of a subclass, which then adds its private field to it. */
class Existing {
  constructor(container: object) {
    return container;
  }
}

/** Unlike a property, a private field shows nowhere; unlike a WeakMap, it stays fast with millions of containers. */
class Noted extends Existing {
  readonly #notes: WireNotes = {};

  static notesOf(container: object): WireNotes | undefined {
    return #notes in container ? container.#notes : undefined;
  }
}

export function notesOf(container: object): WireNotes | undefined {
  return Noted.notesOf(container);
}

export function noteFor(container: object): WireNotes {
  return Noted.notesOf(container) ?? Noted.notesOf(new Noted(container))!;
}

/** Reads a member. `key` is where it will stand; a set's member or a map's key stands for itself. */
export function readNoting(
  input: Input,
  codec: Codec,
  container: object,
  key?: unknown,
  list: 'doubles' | 'doubleKeys' = 'doubles',
): unknown {
  if (input.next() !== Kind.Double) return codec.read(input);
  const value = input.takeDouble();
  if ((value | 0) === value) (noteFor(container)[list] ??= new Set()).add(key === undefined ? value : key);
  return value;
}

export function writeNoted(
  output: Output,
  codec: Codec,
  value: unknown,
  doubles: ReadonlySet<unknown> | undefined,
  key: unknown,
): void {
  if (doubles !== undefined && typeof value === 'number' && doubles.has(key)) output.writeDouble(value);
  else codec.write(output, value);
}
