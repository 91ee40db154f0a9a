import type {
  Annotation,
  Class,
  DubbeanError,
  ScanRequest,
  ScanResult,
  SourceLocation,
  TypeRef,
  TypeSource,
} from '@dubbean/types';
import type { Environment } from './environment';

/** A place that receives a dependency or a value. */
export interface InjectionPoint {
  /** `argument` is a parameter of the constructor, the `@Bean` method or the supplier. */
  readonly kind: 'argument' | 'field' | 'setter';
  /** The name of the field, the setter or the parameter. */
  readonly member: string;
  readonly type: TypeRef;
  readonly annotations: readonly Annotation[];
  readonly location?: SourceLocation | undefined;
  /** Set by a post-processor to inject exactly this bean, whatever the type and the annotations say. */
  beanName?: string;
}

/** How a bean comes to be. */
export type BeanSource =
  | { readonly kind: 'class'; load(): Promise<Class> }
  /** A `@Bean` method or field of the configuration bean named `owner`. */
  | { readonly kind: 'member'; readonly owner: string; readonly member: string; readonly static: boolean }
  /** A function that is given the values of the definition's `argument` points, in order. It may be async. */
  | { readonly kind: 'supplier'; create(...args: unknown[]): unknown };

/** What the container knows of a bean before it exists. Post-processors may change it until planning. */
export interface BeanDefinition {
  readonly name: string;
  aliases: string[];
  /** The bean can be injected as this type and as each of its supertypes. */
  type: TypeRef;
  source: BeanSource;
  /** Those of the class or the `@Bean` member, with the ones that they imply. */
  annotations: Annotation[];
  injectionPoints: InjectionPoint[];
  scope: 'singleton' | 'prototype' | 'request';
  lazy: boolean;
  primary: boolean;
  /** False keeps the bean from being injected by type. */
  autowireCandidate: boolean;
  order?: number | undefined;
  /** Beans that must exist, and are ready first. */
  dependsOn: string[];
  /** Beans that are ready first where that is possible. A cycle through one of these is broken here. */
  after: string[];
  /** True for an object that something else owns: no lifecycle method is called on it and no post-processor sees it. */
  unmanaged?: boolean | undefined;
  /** Set when the bean can't exist while post-processors are being built; it says why, for the error. */
  notForPostProcessors?: string | undefined;
  readonly location?: SourceLocation | undefined;
}

/** A definition that is given in code. What is left out has its default. */
export type BeanDefinitionInput = Pick<BeanDefinition, 'name' | 'source'> &
  Partial<Omit<BeanDefinition, 'type'>> & {
    /** A string is the TypeScript or Java name of an interface. */
    readonly type?: TypeRef | string;
    /** The class of what a supplier returns, so that `getBean(Class)` finds it. */
    readonly beanClass?: Class;
  };

/** What `postProcessBeanDefinitionRegistry` is given. */
export interface BeanDefinitionRegistry {
  readonly environment: Environment;
  readonly types: TypeSource;
  getBeanDefinitionNames(): string[];
  getBeanDefinitions(): BeanDefinition[];
  getBeanDefinition(name: string): BeanDefinition | undefined;
  /** The definitions that can be injected as this type. */
  getBeanDefinitionsOfType(type: TypeRef): BeanDefinition[];
  /** The definitions of a class, of a bean's name, or of an interface's TypeScript or Java name. */
  findBeanDefinitions(classOrName: Class | string): Promise<BeanDefinition[]>;
  registerBeanDefinition(definition: BeanDefinitionInput): BeanDefinition;
  /** A second bean that is made as the one of this name is, with these changes. It has no aliases. */
  copyBeanDefinition(name: string, changes: Partial<BeanDefinition> & Pick<BeanDefinition, 'name'>): BeanDefinition;
  /** Registers a class as a scan would have, with its `@Bean` members, imports and conditions. */
  registerClass(beanClass: Class): Promise<void>;
  removeBeanDefinition(name: string): void;
  /** Scans and registers what it finds. */
  scan(request: ScanRequest): Promise<ScanResult>;
  /** Adds a fault to the one report that stops start-up. */
  report(fault: DubbeanError): void;
}

/** One step in a bean's life. */
export interface TraceEvent {
  readonly bean: string;
  readonly phase: 'instantiate' | 'inject' | 'init' | 'export' | 'unexport' | 'destroy';
  readonly member?: string;
}

/**
 * - `export`: after the singletons' `start` hooks, before the context is ready.
 * - `unexport`: on close, after the `stop` hooks and before any bean is destroyed.
 * - `release`: on close, after the last bean is destroyed.
 *
 * The last two also run when a start fails.
 */
export type HookPhase = 'export' | 'unexport' | 'release';

/** `signal` aborts when the start is called off, or when the time for closing is up. */
export type PhaseHook = (signal: AbortSignal) => void | Promise<void>;

/** What `postProcessBeanFactory` and context initializers are given. */
export interface BeanFactory extends BeanDefinitionRegistry {
  /** Aborts when the start fails or is called off by a signal. */
  readonly startSignal: AbortSignal;
  addPhaseHook(phase: HookPhase, hook: PhaseHook): void;
  /** The time that all of `close()` may take. Steps that are left after it are started, but not waited for. */
  setCloseTimeout(milliseconds: number): void;
  /** The singleton, if it has been initialised and not yet destroyed. */
  getReadySingleton(name: string): unknown;
  /** The beans that this one was planned to need, `dependsOn` and `after` included. */
  getDependencies(name: string): readonly string[];
  trace(event: TraceEvent): void;
}
