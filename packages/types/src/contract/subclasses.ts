import type { Contract } from './contract';
import type { DataClass } from './java-type';
import { abridged, Mismatch } from './mismatch';

const specialized = new WeakMap<DataClass, WeakMap<DataClass, DataClass>>();

/** A generic subclass is known only with `unknown` arguments; the place that it fills says what its parent's are. */
function specialize(subclass: DataClass, declared: DataClass): DataClass {
  if (!subclass.generic || !declared.generic) return subclass;
  let known = specialized.get(declared);
  if (!known) specialized.set(declared, (known = new WeakMap()));
  let result = known.get(subclass);
  if (!result) {
    const fields = subclass.fields.map((field) => declared.fields.find(({ name }) => name === field.name) ?? field);
    known.set(subclass, (result = { ...subclass, fields }));
  }
  return result;
}

/**
 * The class of a value that is named `javaName` and stands where `declared` (or else `Object`) is declared. Undefined
 * when the contract doesn't know it as a subclass.
 */
export function actualClass(
  classes: Contract['classes'],
  declared: DataClass | undefined,
  javaName: string,
): DataClass | undefined {
  if (javaName === declared?.javaName) return declared;
  const known = classes.get(javaName);
  if (known?.kind !== 'data') return undefined;
  if (!declared) return known;
  return known.supertypes.includes(declared.javaName) ? specialize(known, declared) : undefined;
}

const errorsByPrototype = new WeakMap<Contract['classes'], Map<unknown, DataClass>>();

/** The tagged class of an error, or the nearest one that its class extends. */
export function taggedClassOf(classes: Contract['classes'], error: Error): DataClass | undefined {
  let tagged = errorsByPrototype.get(classes);
  if (!tagged) {
    errorsByPrototype.set(classes, (tagged = new Map()));
    for (const known of classes.values())
      if (known.kind === 'data' && known.errorClass) tagged.set(known.errorClass.prototype, known);
  }
  let prototype: unknown = error;
  while (prototype && !tagged.has(prototype)) prototype = Object.getPrototypeOf(prototype);
  return tagged.get(prototype);
}

export function checkClassName(name: unknown): string {
  if (typeof name === 'string' && name !== '') return name;
  throw Mismatch.of('the name of a Java class as $class', name);
}

export function checkConstant(constants: ReadonlySet<string>, value: unknown): string {
  if (constants.has(value as string)) return value as string;
  throw Mismatch.of(`one of ${abridged([...constants].join(', '), 200)}`, value);
}
