// What the scanner reads from source files. Everything here is plain data that survives JSON.

export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/**
 * Identifies one declaration, whichever file, alias or re-export it was reached through. It is opaque, except that
 * dubbean's own types are `dubbean#<Name>` and pino's logger is `pino#Logger`.
 */
export type TypeId = string;

export function builtinTypeId(name: string): TypeId {
  return `dubbean#${name}`;
}

/** The TypeScript name of a type. A global, or a type of a module that can't be read, has this but no declaration. */
export function typeNameOf(id: TypeId): string {
  return id.slice(Math.max(id.lastIndexOf('#'), id.lastIndexOf('.')) + 1);
}

/** The TypeScript primitives and the aliases of `dubbean/java`. `bytes` is `Uint8Array` or `Buffer`. */
export type ScalarName =
  | 'string'
  | 'boolean'
  | 'number'
  | 'bigint'
  | 'Int'
  | 'Short'
  | 'Byte'
  | 'Float'
  | 'Char'
  | 'SafeLong'
  | 'BigDecimal'
  | 'BigInteger'
  | 'Date'
  | 'LocalDate'
  | 'LocalTime'
  | 'LocalDateTime'
  | 'Instant'
  | 'bytes';

export interface NamedTypeRef {
  readonly kind: 'named';
  readonly id: TypeId;
  readonly args?: readonly TypeRef[];
}

/** A type as it is written. Aliases that aren't declarations are already replaced by what they stand for. */
export type TypeRef =
  | NamedTypeRef
  | { readonly kind: 'scalar'; readonly name: ScalarName }
  | { readonly kind: 'void' | 'unknown' }
  /** `T | null`, `T | undefined` or both. An optional member or parameter has `undefined` set. */
  | { readonly kind: 'nullable'; readonly type: TypeRef; readonly null: boolean; readonly undefined: boolean }
  /** `T[]`, `Set<T>`, `JavaArray<T>`, `Promise<T>` and `AsyncIterable<T>`. */
  | { readonly kind: 'list' | 'set' | 'array' | 'promise' | 'stream'; readonly element: TypeRef }
  /** `Map<K, V>` and `Record<K, V>`. */
  | { readonly kind: 'map' | 'record'; readonly key: TypeRef; readonly value: TypeRef }
  /** `Java<'java.util.Collection', T>`. */
  | { readonly kind: 'java'; readonly javaName: string; readonly type: TypeRef }
  /** `erasure` is the Java name of the tagged type that it `extends`, which stands for it in Java's signatures. */
  | { readonly kind: 'parameter'; readonly name: string; readonly erasure?: string }
  | { readonly kind: 'object'; readonly fields: readonly FieldDeclaration[] }
  | { readonly kind: 'literals'; readonly values: readonly string[] }
  /** Anything else, a missing annotation included. It is an error only where the type is needed. */
  | { readonly kind: 'unsupported'; readonly text: string; readonly reason: string };

/** One use of one of dubbean's decorators, by its name without the `@`. */
export interface Annotation {
  readonly name: string;
  readonly args: readonly unknown[];
}

/** In an annotation read from source: an argument that names a declared class. */
export interface TypeArgument {
  readonly $type: TypeId;
}

/** In an annotation read from source: an argument whose value only running the code can tell. */
export interface UnevaluatedArgument {
  readonly $unevaluated: string;
}

/** JSDoc tags by name, each with the text of every use. */
export type DocTags = Readonly<Record<string, readonly string[]>>;

interface Declared {
  readonly name: string;
  readonly location: SourceLocation;
  readonly tags?: DocTags;
  /**
   * The decorators as far as the source shows them, for tools that must not run the application. A running
   * application uses what the decorators recorded instead. One that isn't dubbean's has the name `?<its name>`.
   */
  readonly annotations?: readonly Annotation[];
}

export interface ParameterDeclaration extends Declared {
  readonly type: TypeRef;
  /** It has a default value. */
  readonly initialized?: boolean;
}

export interface FieldDeclaration extends Declared {
  readonly type: TypeRef;
  readonly static?: boolean;
  /** It is `private`, `protected` or has a `#name`. */
  readonly private?: boolean;
  /** It has an initializer. */
  readonly initialized?: boolean;
}

/** A method, or a property whose type is a function. Each overload signature is a declaration of its own. */
export interface MethodDeclaration extends Declared {
  readonly parameters: readonly ParameterDeclaration[];
  readonly returns: TypeRef;
  readonly static?: boolean;
  /** It is `private`, `protected` or has a `#name`. */
  readonly private?: boolean;
  /** It is a `set` accessor. */
  readonly setter?: boolean;
  /** The classes that its `@throws` tags name. */
  readonly throws?: readonly TypeId[];
}

/** Lists are left out when they are empty. Inherited members are found through the supertypes. */
export interface TypeDeclaration extends Declared {
  readonly id: TypeId;
  /** An alias of an object type is an `interface`; a tagged union of string literals is an `enum`. */
  readonly kind: 'class' | 'interface' | 'enum';
  readonly javaName?: string;
  readonly typeParameters?: readonly string[];
  /** A class's superclass, or the interfaces that an interface extends. */
  readonly extends?: readonly NamedTypeRef[];
  readonly implements?: readonly NamedTypeRef[];
  readonly abstract?: boolean;
  /** A class that derives from `Error`. */
  readonly error?: boolean;
  /** It comes from a `.d.ts` file. */
  readonly ambient?: boolean;
  /** Absent when the class declares no constructor; empty when it declares one without parameters. */
  readonly constructorParameters?: readonly ParameterDeclaration[];
  readonly fields?: readonly FieldDeclaration[];
  readonly methods?: readonly MethodDeclaration[];
  /** An enum's constants. `value` is what TypeScript code holds. */
  readonly constants?: readonly { readonly name: string; readonly value: string | number }[];
}
