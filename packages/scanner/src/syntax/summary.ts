// What one file says by itself, with every name still unresolved. It depends on nothing but the file's text,
// which is why it can be cached by content.
import type { DocTags, TypeRef } from '@dubbean/types';

/** A name as it is written: `['api', 'Greeter']` for `api.Greeter`. */
export type QualifiedName = readonly string[];

export interface ReferenceSyntax {
  readonly kind: 'reference';
  readonly name: QualifiedName;
  readonly args?: readonly TypeSyntax[];
  /** The module of `import('module').Name`. */
  readonly from?: string;
}

export type TypeSyntax =
  | ReferenceSyntax
  | Extract<TypeRef, { kind: 'scalar' | 'void' | 'unknown' | 'literals' | 'unsupported' }>
  /** `bound` is the type that it `extends`. */
  | { readonly kind: 'parameter'; readonly name: string; readonly bound?: QualifiedName }
  | { readonly kind: 'null' }
  | { readonly kind: 'undefined' }
  | { readonly kind: 'union' | 'intersection'; readonly members: readonly TypeSyntax[]; readonly text: string }
  | { readonly kind: 'list' | 'promise'; readonly element: TypeSyntax }
  | { readonly kind: 'record'; readonly key: TypeSyntax; readonly value: TypeSyntax }
  | { readonly kind: 'object'; readonly fields: readonly MemberSyntax[] };

export type Expression =
  | { readonly kind: 'value'; readonly value?: string | number | boolean | null }
  | { readonly kind: 'name'; readonly name: QualifiedName }
  | { readonly kind: 'array' | 'concatenation'; readonly items: readonly Expression[] }
  /** An entry without a key is spread. */
  | { readonly kind: 'object'; readonly entries: readonly { readonly key?: string; readonly value: Expression }[] }
  | { readonly kind: 'spread'; readonly value: Expression }
  | { readonly kind: 'call'; readonly callee: Expression; readonly args: readonly Expression[]; readonly text: string }
  | {
      readonly kind: 'function';
      readonly parameters: readonly { readonly name: string; readonly fallback?: Expression }[];
      readonly result: Expression;
      readonly text: string;
    }
  | { readonly kind: 'unevaluated'; readonly text: string };

export interface DeclaredSyntax {
  readonly name: string;
  /** The line and the column, from 1. */
  readonly at: readonly [number, number];
  readonly tags?: DocTags;
  readonly decorators?: readonly Expression[];
}

/** A field, a parameter or, with `parameters`, a method whose `type` is what it returns. */
export interface MemberSyntax extends DeclaredSyntax {
  readonly type: TypeSyntax;
  readonly parameters?: readonly MemberSyntax[];
  readonly static?: true;
  readonly private?: true;
  readonly initialized?: true;
  readonly setter?: true;
}

export interface DeclarationSyntax extends DeclaredSyntax {
  readonly kind: 'class' | 'interface' | 'enum' | 'alias';
  /** The enclosing namespaces and blocks, such as `api.` or `$2.`. Absent at the top level. */
  readonly scope?: string;
  readonly typeParameters?: readonly { readonly name: string; readonly fallback?: TypeSyntax }[];
  readonly extends?: readonly TypeSyntax[];
  readonly implements?: readonly TypeSyntax[];
  readonly abstract?: true;
  /** The first and the last line of a decorated class. */
  readonly lines?: readonly [number, number];
  readonly constructorParameters?: readonly MemberSyntax[];
  readonly members?: readonly MemberSyntax[];
  readonly constants?: readonly { readonly name: string; readonly value: string | number }[];
  /** What an alias stands for, unless that is an object type. */
  readonly target?: TypeSyntax;
}

/** `name` is the other module's name for it, or `*` for that module itself. Without `from` it is a local name. */
export interface Binding {
  readonly as: string;
  readonly name: string;
  readonly from?: string;
}

export interface RuntimeImport {
  readonly from: string;
  /** Absent when it is always kept. Otherwise only these names are imported, all for their types. */
  readonly typesOnly?: readonly string[];
}

export interface FileSummary {
  readonly declarations: readonly DeclarationSyntax[];
  readonly imports: readonly Binding[];
  /** `export =` is named `=`. */
  readonly exports: readonly Binding[];
  readonly exportsAllOf?: readonly string[];
  /** Top-level constants and functions, which decorators' arguments and composed decorators are made of. */
  readonly values?: readonly { readonly name: string; readonly value: Expression }[];
  readonly runtimeImports?: readonly RuntimeImport[];
  /** It has a top-level await. */
  readonly awaits?: true;
  /** Loading it calls `bootstrap`. */
  readonly bootstraps?: true;
}

/** Leaves out what is undefined, false or an empty list, which keeps caches and indexes small. */
export function compact<T extends object>(data: { [K in keyof T]: T[K] | false | undefined }, keep?: keyof T): T {
  const kept: Partial<Record<keyof T, unknown>> = {};
  for (const key in data) {
    const value: unknown = data[key];
    if (value === undefined || value === false) continue;
    if (key === keep || !Array.isArray(value) || value.length > 0) kept[key] = value;
  }
  return kept as T;
}
