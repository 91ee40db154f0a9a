// From data without types (JSON, or the maps of a generic call) to the values that a contract declares.
import { DubbeanError } from '../errors';
import { nearestName } from '../nearest';
import type { Contract, ContractMethod } from './contract';
import { isPrimitive, javaTypeName, missingValueOf, nullValueOf, scalarOfClass } from './java-type';
import type { DataClass, JavaType } from './java-type';
import { JsonNumber } from './json-text';
import { looseNumber, looseScalar } from './loose-scalars';
import { abridged, atRoot, inField, inItem, Mismatch } from './mismatch';
import { isDataObject, setOwn, type PlainObject } from './plain-object';
import { actualClass, checkClassName, checkConstant } from './subclasses';

const UNKNOWN: JavaType = { kind: 'unknown' };
const UNKNOWN_LIST: JavaType = { kind: 'list', element: UNKNOWN };
const UNKNOWN_SET: JavaType = { kind: 'set', element: UNKNOWN };
const UNKNOWN_MAP: JavaType = { kind: 'map', key: UNKNOWN, value: UNKNOWN };
const UNKNOWN_RECORD: JavaType = { kind: 'record', key: { kind: 'scalar', scalar: 'string' }, value: UNKNOWN };

function entriesOf(value: unknown): Iterable<readonly unknown[]> {
  if (value instanceof Map) return value;
  if (isDataObject(value)) return Object.entries(value);
  if (Array.isArray(value) && value.every((pair) => Array.isArray(pair) && pair.length === 2)) return value;
  throw Mismatch.of('an object, or an array of [key, value] pairs', value);
}

class Realizer {
  readonly #classes: Contract['classes'];
  /** Java's generic calls name a class under `class`, spell numbers, and may hold fields that we lack. */
  readonly #generic: boolean;
  /** By type or class, what each shared value has become. */
  readonly #made = new Map<object, Map<unknown, unknown>>();

  constructor(classes: Contract['classes'], generic: boolean) {
    this.#classes = classes;
    this.#generic = generic;
  }

  /** For a parameter or a field, where Java may declare a primitive. */
  declared(value: unknown, type: JavaType): unknown {
    if (value == null && isPrimitive(type) && !type.optional)
      throw Mismatch.of(`a value for the primitive ${javaTypeName(type)}`, value);
    return this.#value(value, type);
  }

  #value(value: unknown, type: JavaType, spelled = this.#generic): unknown {
    if (value == null) return nullValueOf(type);
    const made = typeof value === 'object' ? this.#made.get(type)?.get(value) : undefined;
    if (made !== undefined) return made;
    switch (type.kind) {
      case 'scalar': {
        const scalar = looseScalar(type.scalar, value, spelled);
        return typeof value === 'object' ? this.#remember(value, type, scalar) : scalar;
      }
      case 'enum':
        return checkConstant(type.class.constants, isDataObject(value) ? value['name'] : value);
      case 'list':
      case 'array':
      case 'set':
        return this.#items(value, type, type.element);
      case 'map':
      case 'record':
        return this.#entries(value, type, type.key, type.value);
      case 'data':
        if (!isDataObject(value)) throw Mismatch.of('an object', value);
        return this.#object(value, type.class);
      case 'unknown':
        return this.#unknown(value);
      default:
        throw new Mismatch(`a ${type.kind} can't be given as data`);
    }
  }

  #remember<T>(source: unknown, as: object, made: T): T {
    this.#made.set(as, (this.#made.get(as) ?? new Map<unknown, unknown>()).set(source, made));
    return made;
  }

  #items(value: unknown, type: JavaType, element: JavaType): unknown {
    if (!Array.isArray(value) && !(value instanceof Set)) throw Mismatch.of('an array', value);
    const items = this.#remember(value, type, type.kind === 'set' ? new Set<unknown>() : ([] as unknown[]));
    let index = 0;
    try {
      for (const item of value as Iterable<unknown>) {
        if (items instanceof Set) items.add(this.#value(item, element));
        else items.push(this.#value(item, element));
        index++;
      }
    } catch (error) {
      throw inItem(error, index);
    }
    return items;
  }

  #entries(value: unknown, type: JavaType, keyType: JavaType, valueType: JavaType): unknown {
    const result = this.#remember(value, type, type.kind === 'map' ? new Map<unknown, unknown>() : ({} as PlainObject));
    for (const [given, member] of entriesOf(value)) {
      try {
        const key = this.#value(given, keyType, true);
        if (result instanceof Map) result.set(key, this.#value(member, valueType));
        else if (key == null) throw new Mismatch('a key is null, which only a Map can hold');
        else setOwn(result, `${key as string}`, this.#value(member, valueType));
      } catch (error) {
        throw inItem(error, given);
      }
    }
    return result;
  }

  #classNameOf(value: PlainObject): string | undefined {
    const name = value['$class'] ?? (this.#generic && typeof value['class'] === 'string' ? value['class'] : undefined);
    return name == null ? undefined : checkClassName(name);
  }

  #object(value: PlainObject, declared: DataClass | undefined): unknown {
    const className = this.#classNameOf(value);
    const actual = className === undefined ? declared : actualClass(this.#classes, declared, className);
    const known = actual ?? declared;
    const made = this.#made.get(declared ?? UNKNOWN)?.get(value);
    if (made) return made;
    const result = this.#remember(value, declared ?? UNKNOWN, {} as PlainObject);
    for (const { name, type } of known?.fields ?? []) {
      try {
        setOwn(result, name, Object.hasOwn(value, name) ? this.declared(value[name], type) : this.#absent(type));
      } catch (error) {
        throw inField(error, name);
      }
    }
    for (const name of Object.keys(value)) {
      if (name === '$class' || (name === 'class' && this.#generic) || Object.hasOwn(result, name)) continue;
      try {
        if (!actual) setOwn(result, name, this.#value(value[name], UNKNOWN));
        else if (!this.#generic) throw noSuchField(actual, name);
      } catch (error) {
        throw inField(error, name);
      }
    }
    if (className !== undefined && className !== declared?.javaName) result['$class'] = className;
    return result;
  }

  #absent(type: JavaType): unknown {
    return this.#generic || !isPrimitive(type) ? missingValueOf(type) : this.declared(undefined, type);
  }

  #unknown(value: unknown): unknown {
    if (value instanceof JsonNumber) return looseNumber(value);
    if (Array.isArray(value)) return this.#value(value, UNKNOWN_LIST);
    if (value instanceof Set) return this.#value(value, UNKNOWN_SET);
    if (value instanceof Map) return this.#value(value, UNKNOWN_MAP);
    if (!isDataObject(value)) return value;
    const className = this.#classNameOf(value);
    if (className === undefined) return this.#value(value, UNKNOWN_RECORD);
    const scalar = className.startsWith('java.sql.') ? 'Date' : scalarOfClass(className);
    if (!scalar || !('value' in value)) return this.#object(value, undefined);
    return this.#remember(value, UNKNOWN, { $class: className, value: looseScalar(scalar, value['value'], true) });
  }
}

function noSuchField({ javaName, fields }: DataClass, name: string): Mismatch {
  const nearest = nearestName(
    name,
    fields.map((field) => field.name),
  );
  return new Mismatch(`${javaName} has no such field${nearest ? ` (did you mean ${nearest}?)` : ''}`);
}

function realizeAll(realizer: Realizer, method: ContractMethod, values: readonly unknown[]): unknown[] {
  const { parameters } = method;
  const required = parameters.findLastIndex(({ type }) => !type.optional) + 1;
  if (values.length < required || values.length > parameters.length)
    throw new DubbeanError(
      'VALUE_MISMATCH',
      `${method.name}(${parameters.map(({ name }) => name).join(', ')}) was given ${values.length} ` +
        `argument${values.length === 1 ? '' : 's'}.`,
    );
  return parameters.map(({ name, type }, index) => {
    try {
      return realizer.declared(values[index], type);
    } catch (error) {
      throw atRoot(error, name);
    }
  });
}

/** `json` is already parsed: an array of the arguments, an object of them by name, or the only argument. */
export function argumentsOfJson(contract: Contract, method: ContractMethod, json: unknown): unknown[] {
  const realizer = new Realizer(contract.classes, false);
  if (Array.isArray(json)) return realizeAll(realizer, method, json);
  const names = method.parameters.map(({ name }) => name);
  const keys = isDataObject(json) ? Object.keys(json) : undefined;
  const stranger = keys?.find((key) => !names.includes(key));
  if (names.length === 1 && (!keys?.length || stranger !== undefined)) return realizeAll(realizer, method, [json]);
  if (!isDataObject(json)) return realizeAll(realizer, method, json == null ? [] : [json]);
  if (stranger !== undefined)
    throw new DubbeanError('VALUE_MISMATCH', `${method.name}(${names.join(', ')}) has no ${abridged(stranger)}.`);
  return realizeAll(
    realizer,
    method,
    names.map((name) => (Object.hasOwn(json, name) ? json[name] : undefined)),
  );
}

/** The arguments of a generic call, in which objects are maps. */
export function argumentsOfGenericCall(
  contract: Contract,
  method: ContractMethod,
  args: readonly unknown[],
): unknown[] {
  return realizeAll(new Realizer(contract.classes, true), method, args);
}
