import type { ScalarName, SourceLocation } from '../declarations';
import type { Class } from '../type-source';
import type { Contract } from './contract';

/** The JSDoc tags that `validation: true` enforces. */
export interface Constraints {
  readonly minimum?: number | bigint;
  readonly maximum?: number | bigint;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly pattern?: string;
}

export interface JavaField {
  readonly name: string;
  readonly type: JavaType;
  readonly constraints?: Constraints;
}

/** A data or error class with its type arguments filled in. A recursive class is a cycle of these objects. */
export interface DataClass {
  readonly kind: 'data';
  readonly javaName: string;
  /** In declaration order, inherited ones included. */
  readonly fields: readonly JavaField[];
  /** The Java names of its supertypes. */
  readonly supertypes: readonly string[];
  /** It has type parameters. */
  readonly generic?: boolean;
  /** An object type without a name, which travels as a map from field names to values. */
  readonly anonymous?: boolean;
  /** Set for an error class: its TypeScript name. */
  readonly errorName?: string;
  /** The constructor of a tagged error class. */
  readonly errorClass?: Class<Error>;
  readonly location?: SourceLocation;
}

export interface EnumClass {
  readonly kind: 'enum';
  /** `java.lang.String` for a union of literals that has no name. */
  readonly javaName: string;
  /** The names of the Java constants, which are also the values in TypeScript. */
  readonly constants: ReadonlySet<string>;
}

type Shape =
  | { readonly kind: 'void' | 'unknown' }
  | { readonly kind: 'scalar'; readonly scalar: ScalarName }
  | { readonly kind: 'list' | 'set' | 'array'; readonly element: JavaType }
  | { readonly kind: 'map' | 'record'; readonly key: JavaType; readonly value: JavaType }
  | { readonly kind: 'data'; readonly class: DataClass }
  | { readonly kind: 'enum'; readonly class: EnumClass }
  /** An interface with methods, passed as an argument callback. */
  | { readonly kind: 'callback'; readonly contract: Contract }
  /** A protobuf message; `schema` is its descriptor. */
  | { readonly kind: 'protobuf'; readonly javaName: string; readonly schema: unknown };

/** A type that can travel, with what is needed to write it and read it. */
export type JavaType = Shape & {
  /** The TypeScript type includes null. A primitive that is nullable or optional is boxed. */
  readonly nullable?: boolean;
  /** The TypeScript type includes undefined. */
  readonly optional?: boolean;
  /** The Java class, where `Java<…>` names one. */
  readonly declaredAs?: string;
  /** What a signature has in its place, where Java declares a type parameter. */
  readonly erasure?: string;
};

const PRIMITIVES = new Map<ScalarName, readonly [primitive: string, boxed: string]>([
  ['boolean', ['boolean', 'java.lang.Boolean']],
  ['number', ['double', 'java.lang.Double']],
  ['bigint', ['long', 'java.lang.Long']],
  ['SafeLong', ['long', 'java.lang.Long']],
  ['Int', ['int', 'java.lang.Integer']],
  ['Short', ['short', 'java.lang.Short']],
  ['Byte', ['byte', 'java.lang.Byte']],
  ['Float', ['float', 'java.lang.Float']],
  ['Char', ['char', 'java.lang.Character']],
]);

const OBJECT_SCALARS = new Map<ScalarName, string>([
  ['string', 'java.lang.String'],
  ['BigDecimal', 'java.math.BigDecimal'],
  ['BigInteger', 'java.math.BigInteger'],
  ['Date', 'java.util.Date'],
  ['LocalDate', 'java.time.LocalDate'],
  ['LocalTime', 'java.time.LocalTime'],
  ['LocalDateTime', 'java.time.LocalDateTime'],
  ['Instant', 'java.time.Instant'],
  ['bytes', 'byte[]'],
]);

const DESCRIPTOR_LETTERS = new Map(
  Object.entries({
    void: 'V',
    boolean: 'Z',
    byte: 'B',
    char: 'C',
    short: 'S',
    int: 'I',
    long: 'J',
    float: 'F',
    double: 'D',
  }),
);

/** The erased Java type as source code names it: `int`, `java.util.List`, `java.lang.String[]`. */
export function javaTypeName(type: JavaType): string {
  const named = type.erasure ?? type.declaredAs;
  if (named !== undefined) return named;
  switch (type.kind) {
    case 'void':
      return 'void';
    case 'unknown':
      return 'java.lang.Object';
    case 'scalar':
      return PRIMITIVES.get(type.scalar)?.[type.nullable || type.optional ? 1 : 0] ?? OBJECT_SCALARS.get(type.scalar)!;
    case 'list':
      return 'java.util.List';
    case 'set':
      return 'java.util.Set';
    case 'array':
      return `${javaTypeName(type.element)}[]`;
    case 'map':
    case 'record':
      return 'java.util.Map';
    case 'data':
    case 'enum':
      return type.class.javaName;
    case 'callback':
      return type.contract.javaName;
    case 'protobuf':
      return type.javaName;
  }
}

/** The JVM descriptor of a name from {@link javaTypeName}: `I`, `[Ljava/lang/String;`. */
export function descriptorOf(typeName: string): string {
  if (typeName.endsWith('[]')) return `[${descriptorOf(typeName.slice(0, -2))}`;
  return DESCRIPTOR_LETTERS.get(typeName) ?? `L${typeName.replaceAll('.', '/')};`;
}

/** Whether Java declares it as `int`, `boolean` and so on, which have no null. */
export function isPrimitive(type: JavaType): boolean {
  return type.kind === 'scalar' && DESCRIPTOR_LETTERS.has(javaTypeName(type));
}

/** What Java's null is in a place of this type. */
export function nullValueOf(type: JavaType): null | undefined {
  return type.kind === 'void' || (type.optional && !type.nullable && type.kind !== 'unknown') ? undefined : null;
}

/** The value of a field that the sender doesn't have: as in Java, zero for a primitive. */
export function missingValueOf(type: JavaType): unknown {
  if (type.optional) return undefined;
  if (type.kind !== 'scalar' || !isPrimitive(type)) return null;
  if (type.scalar === 'boolean') return false;
  if (type.scalar === 'Char') return '\0';
  return type.scalar === 'bigint' ? 0n : 0;
}

const SCALARS_BY_CLASS = new Map<string, ScalarName>([
  ...[...PRIMITIVES].flatMap(([scalar, names]) =>
    scalar === 'SafeLong' ? [] : names.map((name) => [name, scalar] as const),
  ),
  ...[...OBJECT_SCALARS].map(([scalar, name]) => [name, scalar] as const),
]);

/** The scalar that stands for a Java primitive or class, such as `Int` for `java.lang.Integer`. */
export function scalarOfClass(javaName: string): ScalarName | undefined {
  return SCALARS_BY_CLASS.get(javaName);
}
