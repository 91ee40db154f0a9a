// Objects whose fields aren't all declared: unknown classes and subclasses, and classes that repeat a field's name.
import { fieldOf, inField, Mismatch, setOwn, type PlainObject } from '@dubbean/types';
import type { Codec } from './codec';
import type { Field } from './field-access';
import type { Input } from './input';
import type { Output } from './output';
import type { WireClass } from './wire-class';
import { notesOf, readNoting, writeNoted } from './wire-notes';

export interface FieldStep {
  readonly name: string;
  /** Undefined for a value to read past. */
  readonly codec: Codec | undefined;
  /** The class has several fields of this name: one of its own, and those that it shadows. */
  readonly repeated: boolean;
}

export function stepsOf(wire: WireClass, codecOf: (name: string) => Codec | undefined): FieldStep[] {
  const counts = new Map<string, number>();
  for (const name of wire.fields) counts.set(name, (counts.get(name) ?? 0) + 1);
  return wire.fields.map((name) => ({ name, codec: codecOf(name), repeated: counts.get(name)! > 1 }));
}

/** Of the values of one name, the last that is not null and fits the declared type is kept. */
export function readSteps(input: Input, target: PlainObject, steps: readonly FieldStep[], skipper: Codec): void {
  let outcomes: Map<string, Mismatch | 'filled'> | undefined;
  for (const { name, codec, repeated } of steps) {
    try {
      if (!codec) skipper.read(input);
      else if (!repeated)
        setOwn(target, name, codec.untyped ? readNoting(input, codec, target, name) : codec.read(input));
      else {
        outcomes ??= new Map();
        const value = input.tryRead(codec, skipper);
        const filled = outcomes.get(name) === 'filled';
        if (value instanceof Mismatch) outcomes.set(name, filled ? 'filled' : value);
        else if (value != null || !filled) setOwn(target, name, value);
        if (value != null && !(value instanceof Mismatch)) outcomes.set(name, 'filled');
      }
    } catch (error) {
      throw inField(error, name);
    }
  }
  for (const [name, outcome] of outcomes ?? []) if (outcome !== 'filled') throw inField(outcome, name);
}

/** Writes the declared fields by their types, and every other property as it is. */
export function writeOpenObject(
  output: Output,
  value: PlainObject,
  className: string,
  declared: ReadonlyMap<string, Field>,
  any: Codec,
): void {
  const names = [...declared.keys(), ...Object.keys(value).filter((key) => key !== '$class' && !declared.has(key))];
  const doubles = notesOf(value)?.doubles;
  output.beginObject(output.define(className, names));
  for (const name of names) {
    const codec = declared.get(name)?.codec ?? any;
    try {
      writeNoted(output, codec, fieldOf(value, name), codec.untyped ? doubles : undefined, name);
    } catch (error) {
      throw inField(error, name);
    }
  }
  output.end();
}
