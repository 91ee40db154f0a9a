import type { TypeDeclaration, TypeId } from './declarations';

/** Any class, abstract ones included. */
export type Class<T = unknown> = abstract new (...args: never[]) => T;

/** The declarations that are known so far: those scanned or described, and every one that they reach. */
export interface TypeCatalog {
  declaration(id: TypeId): TypeDeclaration | undefined;
  declarations(): Iterable<TypeDeclaration>;
}

export interface ScanRequest {
  /** Folders, globs or installed package names. Empty means the folder that `from` stands for. */
  readonly packages: readonly string[];
  /** What `packages` are relative to: the file that declares this type, or a folder. */
  readonly from: { readonly type: TypeId } | { readonly folder: string };
}

export interface ScanResult {
  /** The decorated top-level classes, in a stable order. */
  readonly classes: readonly TypeId[];
  /** Every top-level type declared in the scanned files. */
  readonly types: readonly TypeId[];
}

/** An installed package that names an index under the `dubbean` key of its package.json. */
export interface Starter {
  readonly packageName: string;
  /** The decorated classes of its index. */
  readonly classes: readonly TypeId[];
}

/** Where a container gets its types: from source files, or from an index. */
export interface TypeSource extends TypeCatalog {
  /** Rejects, naming it, when one of the packages matches nothing. */
  scan(request: ScanRequest): Promise<ScanResult>;
  /** The declaration of a class that is already loaded, or undefined when its source can't be found. */
  describe(loaded: Class): Promise<TypeDeclaration | undefined>;
  /**
   * Imports a class, which runs its file. Undefined when it is neither exported nor decorated, or isn't reachable.
   * Once that file has run, it needn't give a promise.
   */
  loadClass(id: TypeId): Class | undefined | Promise<Class | undefined>;
  /** The starters among the dependencies of the package that declares `app`. */
  starters(app: TypeId): Promise<readonly Starter[]>;
  /** Whether the application that declares `app` can import this package. */
  hasPackage(app: TypeId, packageName: string): boolean;
}
