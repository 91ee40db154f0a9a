import { scalarOfClass } from '@dubbean/types';
import type { ClassFile, Slot } from './class-file';
import type { Hierarchy } from './hierarchy';
import { isJavaName, quoted } from './names';
import { erasedName, OBJECT, type ClassType, type GenericType } from './signature';

/** What writing a type needs from the module that it is written in. */
export interface Scope {
  /** The TypeScript name of a generated class, which is then imported. `held` says that values of it travel. */
  use(file: ClassFile, held: boolean): string;
  /** The same for an alias of `dubbean/java`. */
  alias(name: string): string;
  /** Notes a class that has to be `unknown`. */
  unknown(javaName: string): void;
  /** The type parameters that are declared here. */
  readonly variables: ReadonlyMap<string, string>;
}

interface Written {
  readonly text: string;
  /** The Java type that `text` stands for in a signature. */
  readonly javaName: string;
  readonly nullable: 'never' | 'included' | 'yes';
}

const inUtil = (names: string): string[] => names.split(' ').map((name) => `java.util.${name}`);

const COLLECTIONS = new Map<string, 'List' | 'Set' | 'Map'>([
  ...['java.lang.Iterable', ...inUtil('List ArrayList LinkedList Vector Stack Collection Queue Deque ArrayDeque')]
    .concat(inUtil('AbstractList AbstractCollection concurrent.CopyOnWriteArrayList'))
    .map((name) => [name, 'List'] as const),
  ...inUtil('Set HashSet LinkedHashSet SortedSet NavigableSet TreeSet EnumSet AbstractSet').map(
    (name) => [name, 'Set'] as const,
  ),
  ...inUtil('Map HashMap LinkedHashMap SortedMap NavigableMap TreeMap Hashtable Properties EnumMap AbstractMap')
    .concat(inUtil('concurrent.ConcurrentMap concurrent.ConcurrentHashMap'))
    .map((name) => [name, 'Map'] as const),
]);

/** JDK classes whose values are those of another class. */
const STAND_INS = new Map([
  ['java.util.UUID', 'java.lang.String'],
  ['java.lang.CharSequence', 'java.lang.String'],
  ...['Date', 'Time', 'Timestamp'].map((name) => [`java.sql.${name}`, 'java.util.Date'] as const),
]);
/** Types that say no more about a value than `Object` does. */
const VAGUE = new Set(['java.io.Serializable', 'java.lang.Comparable', 'java.lang.Number', 'java.lang.Void']);
const BOXED = /^java\.lang\.(?:Boolean|Byte|Character|Double|Float|Integer|Long|Short)$/;
const BUILT_IN_SCALARS = new Map(
  Object.entries({
    string: 'string',
    boolean: 'boolean',
    number: 'number',
    bigint: 'bigint',
    Date: 'Date',
    bytes: 'Uint8Array',
  }),
);

export function isPrimitiveType(type: GenericType): boolean {
  return type.kind === 'class' && !type.name.includes('.') && scalarOfClass(type.name) !== undefined;
}

/** The collection that a type is or extends. A class that is merely `Iterable` travels as an object. */
export function collectionOf(hierarchy: Hierarchy, type: ClassType): ClassType | undefined {
  return hierarchy
    .ancestry(type)
    .find(({ name }) => COLLECTIONS.has(name) && (name !== 'java.lang.Iterable' || name === type.name));
}

/** Writes Java types as TypeScript. */
export class TypeWriter {
  readonly #hierarchy: Hierarchy;
  readonly #scope: Scope;
  /** The collection classes being written, since one may hold itself. */
  readonly #open = new Set<string>();

  constructor(hierarchy: Hierarchy, scope: Scope) {
    this.#hierarchy = hierarchy;
    this.#scope = scope;
  }

  /** A field, a result or an item. */
  slot({ type, nonNull }: Slot): string {
    const { text, nullable } = this.#write(type);
    return nullable === 'yes' && !nonNull ? `${text} | null` : text;
  }

  /** A parameter, whose type must come out as exactly `erased`. */
  parameter({ type, nonNull }: Slot, erased: string): string {
    const written = this.#write(type);
    // Without `| null`, a boxed type would be taken for its primitive.
    const unboxed = nonNull && BOXED.test(erased);
    const text = written.javaName === erased && !unboxed ? written.text : this.#named(erased, written.text);
    return written.nullable === 'yes' && !nonNull ? `${text} | null` : text;
  }

  /** A generated type with its arguments, as a supertype or a callback. */
  reference(file: ClassFile, { args }: ClassType, held = false): string {
    const name = this.#scope.use(file, held);
    if (file.typeParameters.length === 0) return name;
    return `${name}<${file.typeParameters.map((_, index) => this.#write(args[index] ?? OBJECT).text).join(', ')}>`;
  }

  #write(type: GenericType): Written {
    if (type.kind === 'variable') {
      const text = this.#scope.variables.get(type.name);
      return { text: text ?? 'unknown', javaName: OBJECT.name, nullable: text ? 'yes' : 'included' };
    }
    const javaName = erasedName(type);
    const scalar = scalarOfClass(STAND_INS.get(javaName) ?? javaName);
    if (scalar) {
      const text = BUILT_IN_SCALARS.get(scalar) ?? this.#scope.alias(scalar);
      const nullable = isPrimitiveType(type) ? 'never' : 'yes';
      return { text: STAND_INS.has(javaName) ? this.#named(javaName, text) : text, javaName, nullable };
    }
    if (type.kind === 'array')
      return { text: `${this.#scope.alias('JavaArray')}<${this.#item(type.element)}>`, javaName, nullable: 'yes' };
    return this.#class(type);
  }

  #class(type: ClassType): Written {
    const { name: javaName } = type;
    const collection = this.#open.has(javaName) ? undefined : collectionOf(this.#hierarchy, type);
    if (collection) {
      if (collection !== type) this.#open.add(javaName);
      const text = this.#collection(collection);
      this.#open.delete(javaName);
      const usual = javaName === `java.util.${COLLECTIONS.get(collection.name)}`;
      return { text: usual ? text : this.#named(javaName, text), javaName, nullable: 'yes' };
    }
    const file = this.#open.has(javaName) ? undefined : this.#hierarchy.classes.get(javaName);
    if (file && !['service', 'opaque'].includes(this.#hierarchy.roleOf(file)))
      return { text: this.reference(file, type, true), javaName, nullable: 'yes' };
    if (javaName === OBJECT.name) return { text: 'unknown', javaName, nullable: 'included' };
    if (!VAGUE.has(javaName)) this.#scope.unknown(javaName);
    return { text: this.#named(javaName, 'unknown'), javaName, nullable: 'included' };
  }

  #collection({ name, args: [first = OBJECT, second = OBJECT] }: ClassType): string {
    const kind = COLLECTIONS.get(name);
    if (kind === 'Map') return `Map<${this.#write(first).text}, ${this.#item(second)}>`;
    const item = this.#item(first);
    if (kind === 'Set') return `Set<${item}>`;
    return item.endsWith(' | null') ? `(${item})[]` : `${item}[]`;
  }

  #item(type: GenericType): string {
    return this.slot({ type, nonNull: false });
  }

  #named(javaName: string, text: string): string {
    return isJavaName(javaName) ? `${this.#scope.alias('Java')}<${quoted(javaName)}, ${text}>` : text;
  }
}
