import type { Annotation, Class } from '@dubbean/types';
import type { BeanDefinition, BeanDefinitionRegistry } from '../definition';
import type { Environment } from '../environment';
import { annotate, type Decorator } from './annotate';

// The arguments are passed on as they came, so that one which a circular import left undefined can be told from none.

const CLASS = ['class'] as const;
const METHOD = ['method'] as const;
const BEAN = ['class', 'method', 'field'] as const;
const POINT = ['field', 'method', 'parameter'] as const;
const ANYWHERE = ['class', ...POINT] as const;

export interface BeanOptions {
  /** The first is the bean's name and the rest are aliases. */
  readonly name?: string | readonly string[];
  readonly initMethod?: string;
  /** By default `close` or `shutdown`, if the bean has no other destroy hook. An empty string turns that off. */
  readonly destroyMethod?: string;
}

/** A class or the name of a type matches its subtypes too. A pattern is tried on the class's name. */
type ScanFilter = Class | string | RegExp | ((candidate: { name: string; file: string }) => boolean);

export interface ComponentScanOptions {
  /** Folders or globs relative to this file, or installed packages. By default this file's folder. */
  readonly basePackages?: readonly string[];
  /** Classes whose folders are scanned. */
  readonly basePackageClasses?: readonly Class[];
  /** Classes that are beans even without `@Component`. */
  readonly includeFilters?: readonly ScanFilter[];
  readonly excludeFilters?: readonly ScanFilter[];
  /** False takes only what `includeFilters` match. */
  readonly useDefaultFilters?: boolean;
}

/** What a condition or an import selector decides by. */
export interface ConditionContext {
  readonly environment: Environment;
  readonly registry: BeanDefinitionRegistry;
  /** Those of the class or the member that is being decided on. */
  readonly annotations: readonly Annotation[];
}

export interface Condition {
  matches(context: ConditionContext): boolean | Promise<boolean>;
}

export interface PropertyCondition {
  readonly prefix?: string;
  readonly name: string | readonly string[];
  /** By default any value but `false`. */
  readonly havingValue?: string | number | boolean;
  readonly matchIfMissing?: boolean;
}

/** Makes a class a bean. */
export function Component(...args: [name?: string]): Decorator {
  return annotate('Component', args, CLASS);
}

/** A bean whose `@Bean` members define further beans. */
export function Configuration(...args: [name?: string]): Decorator {
  return annotate('Configuration', args, CLASS);
}

/** Makes what a method returns, or what a field holds once it is injected, a bean. */
export function Bean(...args: [nameOrOptions?: string | BeanOptions]): Decorator {
  return annotate('Bean', args, ['method', 'field']);
}

export function ComponentScan(...args: [options?: string | readonly string[] | ComponentScanOptions]): Decorator {
  return annotate('ComponentScan', args, CLASS);
}

/** Registers classes, or runs an `ImportSelector` or an `ImportBeanDefinitionRegistrar`. */
export function Import(...classes: (Class | readonly Class[])[]): Decorator {
  return annotate('Import', classes.flat(), CLASS);
}

/** Injects a field or the parameters of a setter by declared type, or by the class that is given. */
export function Autowired(...args: [classOrOptions?: Class | { readonly required?: boolean }]): Decorator {
  return annotate('Autowired', args, POINT);
}

/** On an injection point, asks for the bean of this name or qualifier. On a bean, gives it the qualifier. */
export function Qualifier(name: string): Decorator {
  return annotate('Qualifier', [name], ANYWHERE);
}

/** Wins when several beans match. */
export function Primary(...args: []): Decorator {
  return annotate('Primary', args, BEAN);
}

/** On a bean, builds it when it is first needed. On an injection point, injects a proxy that does so. */
export function Lazy(...args: [lazy?: boolean]): Decorator {
  return annotate('Lazy', args, ANYWHERE);
}

export function Scope(scope: BeanDefinition['scope']): Decorator {
  return annotate('Scope', [scope], BEAN);
}

/** These beans are ready before this one is built, and are destroyed after it. */
export function DependsOn(...beans: (string | Class | readonly (string | Class)[])[]): Decorator {
  return annotate('DependsOn', beans.flat(), BEAN);
}

/** Sorts lists of beans, post-processors, runners and listeners. Lower comes first, and no order comes last. */
export function Order(order: number): Decorator {
  return annotate('Order', [order], BEAN);
}

/** Injects text with `${key:default}` placeholders, converted to the declared type. */
export function Value(expression: string): Decorator {
  return annotate('Value', [expression], POINT);
}

/** Sets a bean's fields from the keys under a prefix. On a class, it also makes the class a bean. */
export function ConfigurationProperties(...args: [prefix?: string | { readonly prefix: string }]): Decorator {
  return annotate('ConfigurationProperties', args, ['class', 'method']);
}

/** Adds property files to the environment. */
export function PropertySource(
  files: string | readonly string[],
  options: { readonly ignoreResourceNotFound?: boolean } = {},
): Decorator {
  return annotate('PropertySource', [files, options], CLASS);
}

/** Keeps the bean if one of these expressions, such as `prod & !eu`, holds. */
export function Profile(...expressions: (string | readonly string[])[]): Decorator {
  return annotate('Profile', expressions.flat(), BEAN);
}

/** Keeps the bean if all of these hold. */
export function Conditional(...conditions: (Condition['matches'] | Condition | (new () => Condition))[]): Decorator {
  return annotate('Conditional', conditions, BEAN);
}

export function ConditionalOnProperty(condition: string | PropertyCondition): Decorator {
  return annotate('ConditionalOnProperty', [condition], BEAN);
}

/** Keeps the bean if there is one for each of these classes, bean names or interface names. */
export function ConditionalOnBean(...beans: [Class | string, ...(Class | string)[]]): Decorator {
  return annotate('ConditionalOnBean', beans, BEAN);
}

/** Keeps the bean if there is none of these. By default that is its own type, or the interfaces of its class. */
export function ConditionalOnMissingBean(...beans: (Class | string)[]): Decorator {
  return annotate('ConditionalOnMissingBean', beans, BEAN);
}

/** Keeps the bean if the application has all of these packages installed. */
export function ConditionalOnPackage(...packageNames: [string, ...string[]]): Decorator {
  return annotate('ConditionalOnPackage', packageNames, BEAN);
}

/** Leaves out starters' configurations, by class, by class name or by package name. */
export function EnableAutoConfiguration(options: { readonly exclude?: readonly (Class | string)[] } = {}): Decorator {
  return annotate('EnableAutoConfiguration', [options], CLASS);
}

/** Applies a starter's configuration after these, which are classes, class names or package names. */
export function AutoConfigureAfter(...configurations: (Class | string)[]): Decorator {
  return annotate('AutoConfigureAfter', configurations, CLASS);
}

export function AutoConfigureBefore(...configurations: (Class | string)[]): Decorator {
  return annotate('AutoConfigureBefore', configurations, CLASS);
}

/** Runs once the bean is injected. It may be async. */
export function PostConstruct(...args: []): Decorator {
  return annotate('PostConstruct', args, METHOD);
}

/** Runs on close, while the bean's dependencies still work. It may be async. */
export function PreDestroy(...args: []): Decorator {
  return annotate('PreDestroy', args, METHOD);
}

/** Hears the events of these classes, or else of the declared type of its parameter. */
export function EventListener(...eventClasses: Class[]): Decorator {
  return annotate('EventListener', eventClasses, METHOD);
}
