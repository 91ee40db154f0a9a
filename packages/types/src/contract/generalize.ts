// From a typed value to what a generic caller gets: objects as maps with a `class` key, and enums as their names.
import type { ScalarName } from '../declarations';
import type { Contract } from './contract';
import { javaTypeName, scalarOfClass, type DataClass, type JavaType } from './java-type';
import { atRoot, inField, inItem, Mismatch } from './mismatch';
import { fieldOf, isDataObject, setOwn, type PlainObject } from './plain-object';
import { isNumeric, numberIn, SCALAR_CHECKS } from './scalars';
import { actualClass, checkClassName, checkConstant } from './subclasses';

const UNKNOWN: JavaType = { kind: 'unknown' };
/** Without a type, these would travel as an int or a string. */
const NAMED_SCALARS = new Set<ScalarName>(['number', 'Float', 'BigDecimal', 'BigInteger', 'Instant']);

class Generalizer {
  readonly #classes: Contract['classes'];
  readonly #made = new Map<object, Map<unknown, unknown>>();

  constructor(classes: Contract['classes']) {
    this.#classes = classes;
  }

  value(value: unknown, type: JavaType): unknown {
    if (value == null || type.kind === 'void') return null;
    if (type.kind === 'enum') return checkConstant(type.class.constants, value);
    if (type.kind === 'scalar') {
      const { scalar } = type;
      const checked = SCALAR_CHECKS[scalar](value);
      if (scalar === 'SafeLong') return BigInt(checked as number);
      return NAMED_SCALARS.has(scalar)
        ? { $class: javaTypeName({ kind: 'scalar', scalar, nullable: true }), value: checked }
        : checked;
    }
    const as = type.kind === 'data' ? type.class : type;
    const made = this.#made.get(as) ?? new Map<unknown, unknown>();
    this.#made.set(as, made);
    return made.get(value) ?? this.#compound(value, type, (result) => made.set(value, result));
  }

  #compound(value: unknown, type: JavaType, remember: (result: unknown) => void): unknown {
    const untyped = type.kind === 'unknown';
    if ((untyped || 'element' in type) && (Array.isArray(value) || value instanceof Set))
      return this.#items(value, 'element' in type ? type.element : UNKNOWN, remember);
    if (isDataObject(value) && (type.kind === 'data' || (untyped && value['$class'] != null)))
      return this.#object(value, type.kind === 'data' ? type.class : undefined, remember);
    if ((untyped || 'key' in type) && (value instanceof Map || isDataObject(value))) {
      const [keyType, valueType] = 'key' in type ? [type.key, type.value] : [UNKNOWN, UNKNOWN];
      const spelled = type.kind === 'record' && keyType.kind === 'scalar' && isNumeric(keyType.scalar);
      const map = new Map<unknown, unknown>();
      remember(map);
      for (const [key, member] of value instanceof Map ? value : Object.entries(value)) {
        try {
          map.set(this.value(spelled ? numberIn(key as string) : key, keyType), this.value(member, valueType));
        } catch (error) {
          throw inItem(error, key);
        }
      }
      return map;
    }
    if (untyped || value instanceof Error) return value;
    throw Mismatch.of(javaTypeName(type), value);
  }

  #items(value: unknown[] | Set<unknown>, element: JavaType, remember: (result: unknown) => void): unknown {
    const items = value instanceof Set ? new Set<unknown>() : ([] as unknown[]);
    remember(items);
    for (const [index, item] of [...value].entries()) {
      try {
        if (items instanceof Set) items.add(this.value(item, element));
        else items.push(this.value(item, element));
      } catch (error) {
        throw inItem(error, index);
      }
    }
    return items;
  }

  #object(value: PlainObject, declared: DataClass | undefined, remember: (result: unknown) => void): unknown {
    const className = checkClassName(value['$class'] ?? declared?.javaName);
    if (this.#classes.get(className)?.kind === 'enum') return value['name'];
    if (!declared && (scalarOfClass(className) || /^java\.(?:sql\.|util\.UUID$)/.test(className))) return value;
    const actual = actualClass(this.#classes, declared, className);
    const types = new Map((actual ?? declared)?.fields.map(({ name, type }) => [name, type]));
    if (!actual)
      for (const name of Object.keys(value)) if (name !== '$class' && !types.has(name)) types.set(name, UNKNOWN);
    const map: PlainObject = actual?.anonymous ? {} : { class: className };
    remember(map);
    for (const [name, type] of types) {
      try {
        setOwn(map, name, this.value(fieldOf(value, name), type));
      } catch (error) {
        throw inField(error, name);
      }
    }
    return map;
  }
}

/** A method's result, as a value for a place of type `unknown`. */
export function generalize(contract: Contract, type: JavaType, value: unknown): unknown {
  try {
    return new Generalizer(contract.classes).value(value, type);
  } catch (error) {
    throw atRoot(error, 'result');
  }
}
