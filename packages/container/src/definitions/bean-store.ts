import {
  DubbeanError,
  formatLocation,
  type Class,
  type SourceLocation,
  type TypeId,
  type TypeRef,
  type TypeSource,
} from '@dubbean/types';
import type { Unchecked } from '../faults';
import type { Bean } from './bean';
import type { ClassReader } from './class-reader';
import { matches, nameOfType, supertypesOf } from './type-matching';

/** Something that would have been a bean, for the error of whoever needs it. */
interface LeftOut {
  readonly label: string;
  readonly name: string;
  readonly type: TypeRef;
  /** Completes "It was left out because". */
  readonly reason: string;
}

const NONE: readonly Bean[] = [];

export function describeBean({ name, label, location }: Bean): string {
  const details = [label === name ? undefined : label, location && formatLocation(location)].filter(Boolean);
  return details.length > 0 ? `'${name}' (${details.join(', ')})` : `'${name}'`;
}

function append<Key>(index: Map<Key, Bean[]>, key: Key, bean: Bean): void {
  const beans = index.get(key);
  if (!beans) index.set(key, [bean]);
  else if (beans.at(-1) !== bean) beans.push(bean);
}

/** The beans of one context, by name and by type, and what is wrong with their definitions. */
export class BeanStore {
  readonly types: TypeSource;
  readonly reader: ClassReader;
  readonly faults: DubbeanError[] = [];
  readonly leftOut: LeftOut[] = [];
  readonly unchecked: Unchecked[] = [];
  /** The types that each scan came across. */
  readonly scanned: (readonly TypeId[])[] = [];
  /** Code that wasn't run may register any bean. */
  incomplete = false;
  /** Set where the application isn't run, and some properties get their values only when it is. */
  isUnknownProperty: ((key: string) => boolean) | undefined;
  readonly #beans = new Map<string, Bean>();
  #all: readonly Bean[] | undefined;
  /** By name, alias and default name. Only a default name can be shared. */
  readonly #byName = new Map<string, Bean[]>();
  readonly #byType = new Map<TypeId, Bean[]>();

  constructor(types: TypeSource, reader: ClassReader) {
    this.types = types;
    this.reader = reader;
  }

  all(): readonly Bean[] {
    return (this.#all ??= [...this.#beans.values()]);
  }

  /** By the bean's own name, which is unique, or by an alias. */
  get(name: string): Bean | undefined {
    return this.#beans.get(name) ?? this.#byName.get(name)?.[0];
  }

  named(name: string): readonly Bean[] {
    return this.#byName.get(name) ?? NONE;
  }

  /** A name for a bean that wasn't given one. Two classes of one name are both beans. */
  freeName(defaultName: string): string {
    let name = defaultName;
    for (let count = 2; this.#beans.get(name)?.defaultName !== undefined; count++) name = `${defaultName}#${count}`;
    return name;
  }

  /** False, with a fault, when the name is taken. */
  add(bean: Bean): boolean {
    if (this.#reportTaken(bean, bean.name, this.get(bean.name))) return false;
    this.#beans.set(bean.name, bean);
    this.#all = undefined;
    this.#index(bean);
    return true;
  }

  remove(name: string): void {
    const bean = this.get(name);
    if (!bean) return;
    this.#beans.delete(bean.name);
    this.#all = undefined;
    const lists = [
      ...[bean.name, bean.defaultName ?? bean.name, ...bean.definition.aliases].map((key) => this.#byName.get(key)),
      ...bean.supertypes.map(({ id }) => this.#byType.get(id)),
    ];
    for (const beans of lists) if (beans?.includes(bean)) beans.splice(beans.indexOf(bean), 1);
  }

  /** Takes in what a post-processor changed in the definitions. */
  reindex(): void {
    const isStale = (bean: Bean): boolean =>
      bean.indexedType !== bean.definition.type || bean.definition.aliases.length > 0;
    if (!this.all().some(isStale)) return;
    this.#byName.clear();
    this.#byType.clear();
    for (const bean of this.#beans.values()) this.#index(bean);
  }

  /** With `open`, a generic bean such as `Cache<T>` matches any `Cache<…>`. */
  ofType(type: TypeRef, open = true): readonly Bean[] {
    if (type.kind !== 'named')
      return this.all().filter((bean) => type.kind !== 'unknown' && matches(bean.definition.type, type, false));
    const beans = this.#byType.get(type.id) ?? NONE;
    if (!type.args) return beans;
    return beans.filter(({ supertypes }) => supertypes.some((supertype) => matches(supertype, type, open)));
  }

  /** The types that beans have, by their TypeScript or Java name. */
  typesNamed(name: string): TypeId[] {
    return [...this.#byType.keys()].filter((id) => this.hasName(id, name) && this.#byType.get(id)!.length > 0);
  }

  hasName(id: TypeId, name: string): boolean {
    return nameOfType(id, this.types) === name || this.types.declaration(id)?.javaName === name;
  }

  /** The beans of a name or, if there are none, of the types of that name. */
  lookUp(name: string): readonly Bean[] {
    const named = this.named(name);
    return named.length > 0 ? named : this.#ofIds(this.typesNamed(name));
  }

  ofClass(wanted: Class): readonly Bean[] {
    const id = this.reader.knownId(wanted);
    if (id !== undefined) return this.ofType({ kind: 'named', id });
    const isInstance = ({ beanClass, raw }: Bean): boolean =>
      beanClass === wanted || beanClass?.prototype instanceof wanted || raw instanceof wanted;
    const instances = this.all().filter(isInstance);
    // Only its name ties a class that was never read to a type, and one that is known to be another class can't be it.
    const others = new Set(this.reader.knownClasses().values());
    const ids = this.typesNamed(wanted.name).filter(
      (candidate) => !others.has(candidate) && this.types.declaration(candidate)?.kind !== 'interface',
    );
    const isPossible = (bean: Bean): boolean => instances.length === 0 || (!bean.ready && !bean.beanClass);
    return [...new Set([...instances, ...this.#ofIds(ids).filter(isPossible)])];
  }

  /** The beans that a decorator's argument stands for: a class, a bean's name or a type's name. */
  async find(reference: unknown): Promise<readonly Bean[]> {
    if (typeof reference === 'string') return this.lookUp(reference);
    const id = await this.reader.identify(reference);
    if (id !== undefined) return this.ofType({ kind: 'named', id });
    return typeof reference === 'function' ? this.ofClass(reference as Class) : NONE;
  }

  doubt(description: string, location: SourceLocation | undefined): void {
    const isSame = (known: Unchecked): boolean => known.description === description && known.location === location;
    if (!this.unchecked.some(isSame)) this.unchecked.push({ description, location });
  }

  #ofIds(ids: readonly TypeId[]): Bean[] {
    return [...new Set(ids.flatMap((id) => this.#byType.get(id) ?? []))];
  }

  #index(bean: Bean): void {
    const { name, aliases, type } = bean.definition;
    append(this.#byName, name, bean);
    if (bean.defaultName !== undefined && bean.defaultName !== name) append(this.#byName, bean.defaultName, bean);
    for (const alias of aliases)
      if (!this.#reportTaken(bean, alias, this.get(alias))) append(this.#byName, alias, bean);
    if (bean.indexedType !== type) {
      bean.supertypes = supertypesOf(type, this.types);
      bean.hooks = undefined;
    }
    bean.indexedType = type;
    for (const { id } of bean.supertypes) append(this.#byType, id, bean);
  }

  #reportTaken(bean: Bean, name: string, holder: Bean | undefined): boolean {
    if (!holder || holder === bean) return false;
    if (bean.uncertain || holder.uncertain) return true;
    const description = `The name '${name}' is given to both ${describeBean(holder)} and ${describeBean(bean)}.`;
    this.faults.push(
      new DubbeanError('DUPLICATE_BEAN', description, {
        location: bean.location,
        fix: 'give one of them another name.',
      }),
    );
    return true;
  }
}
