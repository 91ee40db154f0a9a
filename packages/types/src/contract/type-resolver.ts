import type { FieldDeclaration, NamedTypeRef, SourceLocation, TypeDeclaration, TypeRef } from '../declarations';
import { DubbeanError } from '../errors';
import type { TypeCatalog } from '../type-source';
import { constraintsOf } from './constraints';
import type { DataClass, EnumClass, JavaField, JavaType } from './java-type';

/** Where a type is written, and what the type parameters there stand for. */
export interface Site {
  /** Such as `Order.lines`. */
  readonly name: string;
  readonly location: SourceLocation;
  readonly bindings: ReadonlyMap<string, JavaType>;
}

/** A declaration with its type arguments. */
export interface Instance {
  readonly declaration: TypeDeclaration;
  readonly bindings: ReadonlyMap<string, JavaType>;
}

const UNKNOWN: JavaType = { kind: 'unknown' };
const OBJECT = 'java.lang.Object';
/** `Node<T>` with a field `Node<T[]>` never ends; no real type has this many instances open at once. */
const MAX_OPEN_INSTANCES = 32;
/** What every Error has, and Java's Throwable carries in its own way. */
const ERROR_MEMBERS = new Set(['name', 'stack', 'cause']);

export function cannotTravel(site: Pick<Site, 'name' | 'location'>, why: string, fix: string): DubbeanError {
  return new DubbeanError('INVALID_CONTRACT', `${site.name} can't travel: ${why}.`, { location: site.location, fix });
}

export function javaNameOf(declaration: TypeDeclaration): string {
  return declaration.javaName ?? declaration.name;
}

function canBeRecordKey(key: JavaType): boolean {
  return key.kind === 'enum' || (key.kind === 'scalar' && !['Date', 'bytes', 'boolean'].includes(key.scalar));
}

/** Turns types as they are written into types that can travel. Each class is resolved once for its arguments. */
export class TypeResolver {
  readonly #catalog: TypeCatalog;
  readonly #classes = new Map<string, DataClass | EnumClass>();
  readonly #classIds = new Map<object, number>();
  readonly #open = new Map<TypeDeclaration, number>();
  /** The error classes among those resolved. */
  readonly errors = new Map<DataClass, TypeDeclaration>();

  constructor(catalog: TypeCatalog) {
    this.#catalog = catalog;
  }

  /** Runs `work`; if it fails, no class that it left half resolved is kept. */
  attempt<T>(work: () => T): T {
    const known = this.#classes.size;
    try {
      return work();
    } catch (error) {
      for (const [key, resolved] of [...this.#classes].slice(known)) {
        this.#classes.delete(key);
        this.errors.delete(resolved as DataClass);
      }
      this.#open.clear();
      throw error;
    }
  }

  field(declared: FieldDeclaration, site: Site, type = this.type(declared.type, site)): JavaField {
    const constraints = constraintsOf(declared.tags, declared.location);
    return { name: declared.name, type, ...(constraints && { constraints }) };
  }

  type(ref: TypeRef, site: Site): JavaType {
    switch (ref.kind) {
      case 'scalar':
        return { kind: 'scalar', scalar: ref.name };
      case 'void':
      case 'unknown':
        return { kind: ref.kind };
      case 'nullable':
        return {
          ...this.type(ref.type, site),
          ...(ref.null && { nullable: true }),
          ...(ref.undefined && { optional: true }),
        };
      case 'list':
      case 'set':
      case 'array':
        return { kind: ref.kind, element: this.type(ref.element, site) };
      case 'map':
      case 'record': {
        const key = this.type(ref.key, site);
        if (ref.kind === 'record' && !canBeRecordKey(key))
          throw cannotTravel(site, 'the keys of a Record must be strings or numbers', 'use a Map.');
        return { kind: ref.kind, key, value: this.type(ref.value, site) };
      }
      case 'java': {
        const type = this.type(ref.type, site);
        // Around a type parameter or another Java<…>, it names only what the signature has.
        const bare = type.erasure === undefined && type.declaredAs === undefined;
        return bare ? { ...type, declaredAs: ref.javaName } : { ...type, erasure: ref.javaName };
      }
      case 'parameter':
        return { ...(site.bindings.get(ref.name) ?? UNKNOWN), erasure: ref.erasure ?? OBJECT };
      case 'literals':
        return { kind: 'enum', class: { kind: 'enum', javaName: 'java.lang.String', constants: new Set(ref.values) } };
      case 'object': {
        const fields = ref.fields.map((field) => this.#member(field, site.name, site.bindings));
        const javaName = 'java.util.Map';
        return { kind: 'data', class: { kind: 'data', javaName, fields, supertypes: [], anonymous: true } };
      }
      case 'named': {
        const resolved = this.class(this.instance(ref, site), site);
        return resolved.kind === 'enum' ? { kind: 'enum', class: resolved } : { kind: 'data', class: resolved };
      }
      case 'promise':
      case 'stream':
        throw cannotTravel(
          site,
          `it holds ${ref.kind === 'promise' ? 'a promise' : 'a stream'}`,
          "use a Promise only as a method's result, and an AsyncIterable only as its result or its one parameter.",
        );
      case 'unsupported':
        throw cannotTravel(
          site,
          `${ref.text === '' ? 'its type' : `its type, ${ref.text},`} has no Java counterpart (${ref.reason})`,
          'declare it with a type from the table in docs/java-types.md.',
        );
    }
  }

  instance(ref: NamedTypeRef, site: Site): Instance {
    const declaration = this.#catalog.declaration(ref.id);
    if (!declaration)
      throw cannotTravel(site, `the declaration of ${ref.id} is not known`, 'declare the type in a TypeScript file.');
    const bindings = (declaration.typeParameters ?? []).map((name, index): [string, JavaType] => {
      const argument = ref.args?.[index];
      return [name, argument ? this.type(argument, site) : UNKNOWN];
    });
    return { declaration, bindings: new Map(bindings) };
  }

  /** The instance and all that it extends, supertypes first, each once. */
  lineage(instance: Instance, seen = new Set<TypeDeclaration>()): Instance[] {
    const { declaration, bindings } = instance;
    if (seen.has(declaration)) return [];
    seen.add(declaration);
    const site = { name: declaration.name, location: declaration.location, bindings };
    const parents = (declaration.extends ?? []).filter(({ id }) => !declaration.error || this.#catalog.declaration(id));
    return [...parents.flatMap((parent) => this.lineage(this.instance(parent, site), seen)), instance];
  }

  class(instance: Instance, site: Pick<Site, 'name' | 'location'>): DataClass | EnumClass {
    const { declaration, bindings } = instance;
    const key = `${declaration.id}<${[...bindings.values()].map((type) => this.#keyOf(type)).join()}>`;
    const known = this.#classes.get(key);
    if (known) return known;
    if (declaration.kind === 'enum') return this.#enum(key, declaration);

    const open = this.#open.get(declaration) ?? 0;
    if (open === MAX_OPEN_INSTANCES)
      throw cannotTravel(site, `the type arguments of ${declaration.name} grow without end`, 'use `unknown` there.');
    this.#open.set(declaration, open + 1);

    const fields: JavaField[] = [];
    const resolved: DataClass = {
      kind: 'data',
      javaName: javaNameOf(declaration),
      fields,
      supertypes: this.#supertypes(declaration),
      location: declaration.location,
      ...(bindings.size > 0 && { generic: true }),
      ...(declaration.error && { errorName: declaration.name }),
    };
    this.#classes.set(key, resolved);
    if (declaration.error) this.errors.set(resolved, declaration);
    fields.push(...this.#fieldsOf(instance, site));
    this.#open.set(declaration, open);
    return resolved;
  }

  #fieldsOf(instance: Instance, site: Pick<Site, 'name' | 'location'>): JavaField[] {
    const declared = new Map<string, [FieldDeclaration, Instance]>();
    for (const owner of this.lineage(instance)) {
      const { kind, name, methods, fields = [], error } = owner.declaration;
      if (kind === 'interface' && methods?.[0])
        throw cannotTravel(
          site,
          `${name} has the method ${methods[0].name}, and only data can be sent`,
          'remove the method. An interface with only methods can be a parameter, as an argument callback.',
        );
      for (const field of fields)
        if (!field.static && !field.name.startsWith('#') && field.name !== '$class')
          if (!error || !ERROR_MEMBERS.has(field.name)) declared.set(field.name, [field, owner]);
    }
    return [...declared.values()].map(([field, owner]) => this.#member(field, owner.declaration.name, owner.bindings));
  }

  #member(field: FieldDeclaration, owner: string, bindings: Site['bindings']): JavaField {
    return this.field(field, { name: `${owner}.${field.name}`, location: field.location, bindings });
  }

  #supertypes(declaration: TypeDeclaration): string[] {
    const found = new Set([declaration]);
    for (const current of found)
      for (const { id } of [...(current.extends ?? []), ...(current.implements ?? [])]) {
        const parent = this.#catalog.declaration(id);
        if (parent) found.add(parent);
      }
    return [...found].slice(1).map(javaNameOf);
  }

  #enum(key: string, declaration: TypeDeclaration): EnumClass {
    const constants = (declaration.constants ?? []).map(({ name, value }) => {
      if (typeof value === 'string') return value;
      throw cannotTravel(declaration, `${name} is a number`, `give it its Java name: ${name} = '${name}'.`);
    });
    const resolved: EnumClass = { kind: 'enum', javaName: javaNameOf(declaration), constants: new Set(constants) };
    this.#classes.set(key, resolved);
    return resolved;
  }

  #keyOf(type: JavaType): string {
    const parts: unknown[] = [type.kind, type.nullable, type.optional, type.declaredAs];
    if (type.kind === 'scalar') parts.push(type.scalar);
    else if ('element' in type) parts.push(this.#keyOf(type.element));
    else if ('key' in type) parts.push(this.#keyOf(type.key), this.#keyOf(type.value));
    else if (type.kind === 'enum') parts.push(type.class.javaName, JSON.stringify([...type.class.constants]));
    else if (type.kind === 'data' && type.class.anonymous)
      parts.push(...type.class.fields.map((field) => JSON.stringify(field.name) + this.#keyOf(field.type)));
    else if (type.kind === 'data') parts.push(this.#idOf(type.class));
    return `(${parts.join()})`;
  }

  #idOf(resolved: object): number {
    if (!this.#classIds.has(resolved)) this.#classIds.set(resolved, this.#classIds.size);
    return this.#classIds.get(resolved)!;
  }
}
