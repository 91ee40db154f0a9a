import {
  DubbeanError,
  splitList,
  type FieldDeclaration,
  type SourceLocation,
  type TypeCatalog,
  type TypeRef,
} from '@dubbean/types';
import type { Environment } from './environment';
import { placeholderAt } from './placeholders';
import { describeProperty, relaxName, segmentsAfter, splitKey, type Property } from './property';
import { SCALARS, type Conversion } from './scalars';

/** The properties at and under one key, strongest first, each with what is left of its own key as its segments. */
type Subtree = readonly Property[];

const STRING: TypeRef = { kind: 'scalar', name: 'string' };
const UNKNOWN: TypeRef = { kind: 'unknown' };

function descend(tree: Subtree, path: readonly string[]): Subtree {
  return tree.flatMap((property) => {
    const segments = segmentsAfter(property, path);
    return segments ? [{ ...property, segments }] : [];
  });
}

/** For a field without an annotation, the type that its initial value shows. */
function typeOfValue(value: unknown): TypeRef | undefined {
  const name = typeof value;
  if (name === 'string' || name === 'number' || name === 'boolean' || name === 'bigint')
    return { kind: 'scalar', name };
  if (Array.isArray(value)) return { kind: 'list', element: typeOfValue(value[0]) ?? STRING };
  if (typeof value !== 'object' || value === null) return undefined;
  const location = { file: '', line: 0, column: 0 };
  const fields = Object.entries(value).map(([key, item]) => ({
    name: key,
    type: typeOfValue(item) ?? UNKNOWN,
    location,
  }));
  return { kind: 'object', fields };
}

/** Turns properties into values of declared types. */
export class Binder {
  readonly #environment: Environment;
  readonly #types: TypeCatalog;
  readonly #location: SourceLocation | undefined;

  constructor(environment: Environment, types: TypeCatalog, location?: SourceLocation) {
    this.#environment = environment;
    this.#types = types;
    this.#location = location;
  }

  evaluate(expression: string, type: TypeRef): unknown {
    const placeholder = expression.startsWith('${') ? placeholderAt(expression, 0) : undefined;
    if (placeholder?.end === expression.length) {
      const key = this.#environment.resolvePlaceholders(placeholder.key, this.#location);
      const value = this.#bind(this.#subtree(key), type, undefined);
      if (value !== undefined) return value;
      const unset = this.#environment.getProperty(key) === undefined;
      if (unset && type.kind === 'nullable' && (placeholder.fallback ?? '#{null}') === '#{null}') {
        return type.undefined ? undefined : null;
      }
    }
    if (expression.includes('#{')) {
      throw new DubbeanError('BAD_CONFIG_VALUE', `@Value('${expression}') uses Spring's expression language.`, {
        location: this.#location,
        fix: 'use a ${key:default} placeholder, and compute the rest in code.',
      });
    }
    const written = { key: expression, segments: [], value: expression, source: '@Value', location: this.#location };
    const value = this.#bind([written], type, undefined);
    if (value !== undefined || (type.kind === 'nullable' && type.undefined)) return value;
    if (type.kind === 'nullable') return null;
    throw this.#mismatch(written, 'an object');
  }

  bindInto(target: object, prefix: string, type: TypeRef): void {
    this.#bindFields(this.#subtree(prefix), type, target);
  }

  #subtree(key: string): Subtree {
    return descend(this.#environment.findProperties(key), splitKey(key));
  }

  /** Undefined when nothing is set. */
  #bind(tree: Subtree, type: TypeRef, current: unknown): unknown {
    const [strongest] = tree;
    if (!strongest) return undefined;
    switch (type.kind) {
      case 'nullable': {
        const blank = strongest.segments.length === 0 && this.#environment.resolveProperty(strongest) === '';
        const isText = type.type.kind === 'scalar' && type.type.name === 'string';
        return blank && !isText ? undefined : this.#bind(tree, type.type, current);
      }
      case 'java':
        return this.#bind(tree, type.type, current);
      case 'scalar':
        return this.#convert(tree, SCALARS[type.name], type.name === 'string');
      case 'literals':
        return this.#choose(
          tree,
          type.values.map((value) => ({ name: value, value })),
        );
      case 'list':
      case 'array':
        return this.#bindList(tree, type.element);
      case 'set':
        return new Set(this.#bindList(tree, type.element));
      case 'map':
        return new Map([...(current instanceof Map ? current : []), ...this.#bindEntries(tree, type.key, type.value)]);
      case 'record':
        return { ...(current as object), ...Object.fromEntries(this.#bindEntries(tree, STRING, type.value)) };
      case 'unknown':
        if (tree.some(({ segments }) => segments[0] === '0')) return this.#bindList(tree, UNKNOWN);
        if (strongest.segments.length === 0) return this.#bind(tree, STRING, undefined);
        return Object.fromEntries(this.#bindEntries(tree, STRING, UNKNOWN));
      case 'named':
      case 'object':
        return this.#bindDeclared(tree, type, current);
      default: {
        const inferred = typeOfValue(current);
        if (inferred) return this.#bind(tree, inferred, current);
        throw this.#unbindable(strongest, 'its member has no type that configuration can fill');
      }
    }
  }

  #bindDeclared(tree: Subtree, type: TypeRef, current: unknown): unknown {
    const declaration = type.kind === 'named' ? this.#types.declaration(type.id) : undefined;
    if (declaration?.kind === 'enum') return this.#choose(tree, declaration.constants ?? []);
    if (type.kind === 'named' && !declaration) throw this.#unbindable(tree[0]!, 'the type of its member is unknown');
    if (tree.every(({ segments }) => segments.length === 0)) {
      const text = tree.find(({ value, variable }) => value !== '' && !variable);
      if (text && text.source !== '@Value') throw this.#mismatch(text, 'an object');
      return undefined;
    }
    if (typeof current === 'object' && current !== null) return this.#bindFields(tree, type, current);
    const target = this.#bindFields(tree, type, {});
    // The class itself can't be loaded from its type, so a plain object stands in where that is the same thing.
    const lacksDefault = this.#fieldsOf(type).some((field) => field.initialized && !Object.hasOwn(target, field.name));
    if (declaration?.kind === 'class' && (declaration.methods || lacksDefault)) {
      const reason = `${declaration.name} has methods or defaults, and its member was not given a new ${declaration.name}()`;
      throw this.#unbindable(tree[0]!, reason);
    }
    return target;
  }

  #fieldsOf(type: TypeRef): FieldDeclaration[] {
    if (type.kind === 'object') return [...type.fields];
    const declaration = type.kind === 'named' ? this.#types.declaration(type.id) : undefined;
    const inherited = (declaration?.extends ?? []).flatMap((parent) => this.#fieldsOf(parent));
    // A field that is injected is not the binder's to fill.
    const own = (declaration?.fields ?? []).filter(
      (field) => !field.static && !field.annotations?.some(({ name }) => !name.startsWith('?')),
    );
    return [...inherited, ...own];
  }

  #bindFields(tree: Subtree, type: TypeRef, target: object): object {
    for (const field of this.#fieldsOf(type)) {
      const value = this.#bind(descend(tree, [field.name]), field.type, Reflect.get(target, field.name));
      if (value !== undefined) Reflect.set(target, field.name, value);
    }
    return target;
  }

  /** As in Spring, a list is never merged: all of it comes from the strongest source that has any of it. */
  #bindList(tree: Subtree, element: TypeRef): unknown[] {
    const first = tree.find(({ segments }) => segments.length === 0 || /^\d+$/.test(segments[0]!));
    if (!first) throw this.#mismatch(tree[0]!, 'a list');
    if (first.segments.length === 0 && first.list !== 'items') {
      return splitList(this.#environment.resolveProperty(first)).map((value) =>
        this.#bind([{ ...first, value: escapePlaceholders(value) }], element, undefined),
      );
    }
    const own = tree.filter(({ origin, segments }) => origin === first.origin && /^\d+$/.test(segments[0] ?? ''));
    const indexes = [...new Set(own.map(({ segments }) => Number(segments[0])))].toSorted((a, b) => a - b);
    return indexes.map((index) => this.#bind(descend(own, [String(index)]), element, undefined));
  }

  /** The key of a plain value is all that is left of its name, dots included; that of an object is one segment. */
  #bindEntries(tree: Subtree, keyType: TypeRef, valueType: TypeRef): [unknown, unknown][] {
    const bare = valueType.kind === 'nullable' ? valueType.type : valueType;
    const plain = bare.kind === 'scalar' || bare.kind === 'literals';
    const entries = new Map<string, [unknown, unknown]>();
    // Weakest first, so that a key keeps the spelling of the file when a variable overrides its value.
    for (const property of tree.toReversed()) {
      if (property.segments.length === 0 && property.value !== '') throw this.#mismatch(property, 'a map');
      if (property.segments.length === 0 || (plain && property.list === 'item')) continue;
      const path = plain ? property.segments : property.segments.slice(0, 1);
      const identity = relaxName(path.join('.'));
      if (entries.has(identity)) continue;
      const key = this.#bind([{ ...property, segments: [], value: path.join('.') }], keyType, undefined);
      entries.set(identity, [key, this.#bind(descend(tree, path), valueType, undefined)]);
    }
    return [...entries.values()].toReversed();
  }

  #choose(tree: Subtree, constants: readonly { name: string; value: string | number }[]): unknown {
    return this.#convert(tree, {
      expected: `one of ${constants.map(({ value, name }) => (typeof value === 'string' ? value : name)).join(', ')}`,
      read: (text) =>
        (
          constants.find(({ value }) => value === text) ??
          constants.find(({ name, value }) => [name, String(value)].map(relaxName).includes(relaxName(text)))
        )?.value,
    });
  }

  #convert(tree: Subtree, conversion: Conversion, keepBlanks = false): unknown {
    const property = tree.find(({ segments }) => segments.length === 0);
    if (!property) return undefined;
    const text = this.#environment.resolveProperty(property);
    const value = conversion.read(keepBlanks ? text : text.trim());
    if (value === undefined) throw this.#mismatch(property, conversion.expected);
    return value;
  }

  /** The value is left out, because it may be a secret that went to the wrong key. */
  #mismatch(property: Property, expected: string): DubbeanError {
    return new DubbeanError('BAD_CONFIG_VALUE', `${describeProperty(property)} must be ${expected}.`, {
      location: property.location ?? this.#location,
      fix: 'correct the value, or the type of the member that receives it.',
    });
  }

  #unbindable(property: Property, reason: string): DubbeanError {
    return new DubbeanError('BAD_CONFIG_TYPE', `${describeProperty(property)} cannot be bound: ${reason}.`, {
      location: this.#location ?? property.location,
      fix: 'declare the member as a string, a number, a boolean, a list, a map or an interface of those.',
    });
  }
}

/** Keeps text that is already resolved from being resolved again. */
function escapePlaceholders(text: string): string {
  return text.replace(/\$\{(?=.*\})/gs, '\\$&');
}
