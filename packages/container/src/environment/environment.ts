import type { SourceLocation, TypeCatalog, TypeRef } from '@dubbean/types';
import type { Property } from './property';

export interface EnvironmentOptions {
  /** Flat dotted keys or nested objects. They win over every other source. */
  readonly properties?: Readonly<Record<string, unknown>> | undefined;
  readonly profiles?: readonly string[] | undefined;
  /** Where configuration files are; the working directory by default. */
  readonly configDir?: string | undefined;
  /** The process's own by default. */
  readonly argv?: readonly string[] | undefined;
  /** The process's own by default. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
}

/** The configuration of one context. Keys are relaxed: `base-packages` is `basePackages`. */
export interface Environment {
  readonly activeProfiles: readonly string[];
  readonly configDir: string;
  /** The strongest value of this key, with its placeholders resolved. */
  getProperty(key: string): string | undefined;
  /** Throws, naming the key and `location`, when a placeholder has no value or leads back to itself. */
  resolvePlaceholders(text: string, location?: SourceLocation): string;
  /** Whether a profile expression such as `prod & !eu` holds. */
  acceptsProfiles(expression: string): boolean;
  /** @internal What every source has at or under this key, strongest first. The empty prefix is everything. */
  findProperties(prefix: string): Property[];
  /** @internal The property's value with its placeholders resolved. */
  resolveProperty(property: Property): string;
  /** @internal Adds a document of a config center, weaker than those added before it. */
  addRemoteProperties(name: string, text: string): Promise<void>;
}

/** The environment as the container and its infrastructure see it. */
export interface ConfigurableEnvironment extends Environment {
  /** Adds a file that `@PropertySource` names. */
  addPropertyFile(
    file: string,
    options: { readonly optional: boolean; readonly location?: SourceLocation | undefined },
  ): Promise<void>;
  /** The value of a `@Value` expression as this type. It is undefined when the type is optional and nothing is set. */
  resolveValue(expression: string, type: TypeRef, types: TypeCatalog, location?: SourceLocation): unknown;
  /** Sets those fields of `target`, an instance of `type`, that have keys under `prefix`. */
  bindProperties(target: object, prefix: string, type: TypeRef, types: TypeCatalog): void;
}
