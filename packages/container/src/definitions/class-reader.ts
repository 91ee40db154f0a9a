import type { Annotation, Class, NamedTypeRef, TypeDeclaration, TypeId, TypeSource } from '@dubbean/types';
import { isTsyringeComponent, isTypeArgument, withImplied } from '../annotations/meanings';
import { recordOf, type RecordedClass, type RecordedMember } from '../annotations/recorded';
import type { AnnotationMeanings } from '../context';
import {
  UNREAD_TYPE,
  classChain,
  declaredMembers,
  inheritMembers,
  lineageOf,
  toParameter,
  typeMember,
  unreadParameters,
  type Ancestor,
  type Member,
  type Parameter,
} from './members';

/** What a class's decorators say, joined with the types that its source declares. */
export interface ClassModel {
  readonly name: string;
  readonly type: NamedTypeRef;
  /** Absent when the application's code isn't run. */
  readonly loaded: Class | undefined;
  readonly declaration: TypeDeclaration | undefined;
  readonly annotations: Annotation[];
  readonly constructorParameters: readonly Parameter[];
  /** The decorated members, inherited ones first. */
  readonly members: readonly Member[];
}

/** What was recorded on a class and on each of its superclasses. */
type Records = readonly (RecordedClass | undefined)[];

const NONE: readonly never[] = [];

/** What tsyringe's `@inject` and `@injectAll` recorded, by the parameter's position. */
function tsyringeTokens(level: Class): Record<number, object> | undefined {
  return Reflect.getOwnMetadata('injectionTokens', level) as Record<number, object> | undefined;
}

/** Reads classes: from what their decorators recorded or, where no code may run, from their source alone. */
export class ClassReader {
  readonly runsCode: boolean;
  readonly #types: TypeSource;
  readonly #expand: (annotations: readonly Annotation[]) => Annotation[];
  readonly #ids = new Map<Class, TypeId>();

  constructor(types: TypeSource, meanings: AnnotationMeanings, runsCode: boolean) {
    this.#types = types;
    this.#expand = (annotations) => withImplied(annotations, meanings);
    this.runsCode = runsCode;
  }

  /** The type of a class that has been read or identified. */
  knownId(loaded: Class): TypeId | undefined {
    return this.#ids.get(loaded);
  }

  knownClasses(): ReadonlyMap<Class, TypeId> {
    return this.#ids;
  }

  /** The type of a decorator's argument that names a class. */
  async identify(reference: unknown): Promise<TypeId | undefined> {
    if (isTypeArgument(reference)) return reference.$type;
    if (typeof reference !== 'function') return undefined;
    const loaded = reference as Class;
    const id = this.#ids.get(loaded) ?? (await this.#types.describe(loaded))?.id;
    if (id !== undefined) this.#ids.set(loaded, id);
    return id;
  }

  /** Undefined when the class can't be imported. Most classes need no waiting, and then it gives no promise. */
  readType(type: NamedTypeRef): ClassModel | undefined | Promise<ClassModel | undefined> {
    if (!this.runsCode) return this.readSource(type);
    const loaded = this.#types.loadClass(type.id);
    if (typeof loaded === 'function') return this.#readLoaded(loaded, type);
    return loaded?.then((imported) => imported && this.#readLoaded(imported, type));
  }

  /** Reads a decorator's argument that names a class. */
  async readReference(reference: unknown): Promise<ClassModel | undefined> {
    const id = await this.identify(reference);
    if (typeof reference !== 'function') return id === undefined ? undefined : this.readType({ kind: 'named', id });
    return this.#readLoaded(reference as Class, {
      kind: 'named',
      id: id ?? `unread-${this.#ids.size}#${reference.name}`,
    });
  }

  readSource(type: NamedTypeRef): ClassModel | undefined {
    const lineage = lineageOf(type, this.#types);
    const declaration = lineage[0]?.declaration;
    if (!declaration) return undefined;
    const members = lineage.reduceRight<Member[]>((inherited, { declaration: level }, depth) => {
      // A constructor's parameter property is listed as a field too.
      const own = declaredMembers(level).filter(
        ({ name, kind }) =>
          kind !== 'field' || !level.constructorParameters?.some((parameter) => parameter.name === name),
      );
      return inheritMembers(
        inherited,
        own.flatMap((member) => this.#typed(member, lineage, depth) ?? []),
      );
    }, []);
    const owner = lineage.find((ancestor) => ancestor.declaration.constructorParameters);
    const declared = owner?.declaration.constructorParameters ?? [];
    return {
      name: declaration.name,
      type,
      loaded: undefined,
      declaration,
      annotations: this.#expand(declaration.annotations ?? []),
      constructorParameters: this.#parameters(owner, lineage, (index) =>
        this.#expand(declared[index]?.annotations ?? []),
      ),
      members,
    };
  }

  #readLoaded(loaded: Class, type: NamedTypeRef): ClassModel | Promise<ClassModel> {
    this.#ids.set(loaded, type.id);
    const chain = classChain(loaded);
    const records = chain.map(recordOf);
    const lineage = lineageOf(type, this.#types);
    if (!records.some((record) => record?.members.length)) return this.#model(type, chain, records, lineage, NONE);
    return this.#members(chain, records, lineage).then((members) =>
      this.#model(type, chain, records, lineage, members),
    );
  }

  async #members(chain: readonly Class[], records: Records, lineage: readonly Ancestor[]): Promise<Member[]> {
    let members: Member[] = [];
    for (let depth = chain.length - 1; depth >= 0; depth--) {
      const own: Member[] = [];
      for (const recorded of records[depth]?.members ?? []) {
        own.push(this.#typed(recorded, lineage, depth) ?? (await this.#typedApart(recorded, chain[depth]!)));
      }
      members = inheritMembers(members, own);
    }
    return members;
  }

  #model(
    type: NamedTypeRef,
    chain: readonly Class[],
    records: Records,
    lineage: readonly Ancestor[],
    members: readonly Member[],
  ): ClassModel {
    const loaded = chain[0]!;
    const declaration = lineage[0]?.declaration;
    const annotations = this.#expand(records[0]?.annotations ?? NONE);
    if (declaration?.annotations?.some(isTsyringeComponent)) annotations.push({ name: 'Component', args: [] });
    const depth = lineage.findIndex((ancestor) => ancestor.declaration.constructorParameters);
    const level = chain[Math.max(depth, 0)] ?? loaded;
    const recorded = records[chain.indexOf(level)]?.constructorParameters;
    const tokens = tsyringeTokens(level);
    const annotationsAt = (index: number): readonly Annotation[] => {
      const own = recorded?.[index] ? this.#expand(recorded[index]) : NONE;
      return tokens && index in tokens ? [...own, { name: 'inject', args: [tokens[index]] }] : own;
    };
    const constructorParameters = declaration
      ? this.#parameters(lineage[depth], lineage, annotationsAt)
      : unreadParameters(loaded.length, annotationsAt);
    return {
      name: declaration?.name ?? loaded.name,
      type,
      loaded,
      declaration,
      annotations,
      constructorParameters,
      members,
    };
  }

  /** A subclass may narrow a member's type, but its `#private` member of the same name is another one. */
  #typed(recorded: RecordedMember, lineage: readonly Ancestor[], depth: number): Member | undefined {
    return typeMember(recorded, recorded.name.startsWith('#') ? lineage.slice(depth) : lineage, this.#expand);
  }

  /** For a superclass that the source doesn't lead to, such as a mixin. */
  async #typedApart(recorded: RecordedMember, level: Class): Promise<Member> {
    const declaration = await this.#types.describe(level);
    const typed = declaration && typeMember(recorded, [{ declaration, bindings: undefined }], this.#expand);
    if (typed) return typed;
    const method: unknown =
      recorded.kind === 'method' && Reflect.get(recorded.static ? level : (level.prototype as object), recorded.name);
    const count = typeof method === 'function' ? method.length : Number(recorded.kind === 'setter');
    const parameters = unreadParameters(count, (index) => this.#expand(recorded.parameters[index] ?? []));
    return {
      ...recorded,
      annotations: this.#expand(recorded.annotations),
      type: UNREAD_TYPE,
      parameters,
      location: undefined,
    };
  }

  #parameters(
    owner: Ancestor | undefined,
    lineage: readonly Ancestor[],
    annotationsAt: (index: number) => readonly Annotation[],
  ): Parameter[] {
    if (!owner) return [];
    const parameters = owner.declaration.constructorParameters!.map((parameter, index) =>
      toParameter(parameter, owner.bindings, annotationsAt(index)),
    );
    if (owner === lineage[0] || !owner.declaration.ambient) return parameters;
    // The optional parameters of a library's base class are its options, not the bean's dependencies.
    const isNeeded = ({ type, annotations }: Parameter): boolean =>
      annotations.length > 0 || (type.kind !== 'nullable' && type.kind !== 'list');
    return parameters.slice(0, parameters.findLastIndex(isNeeded) + 1);
  }
}
