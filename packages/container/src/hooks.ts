// The interfaces that beans implement. Most hooks are found by their method's name alone. `Lifecycle`,
// `ApplicationRunner` and `FactoryBean` must be named in `implements`, because `start`, `run` and `getObject` are
// names that ordinary beans have too.
import type { Class } from '@dubbean/types';
import type { ConditionContext } from './annotations/decorators';
import type { BeanDefinition, BeanDefinitionRegistry, BeanFactory } from './definition';

export interface BeanDefinitionRegistryPostProcessor {
  postProcessBeanDefinitionRegistry(registry: BeanDefinitionRegistry): void | Promise<void>;
}

export interface BeanFactoryPostProcessor {
  postProcessBeanFactory(factory: BeanFactory): void | Promise<void>;
}

/** Each hook may be async. Returning nothing keeps the bean. */
export interface BeanPostProcessor {
  /** What it returns is the bean, and only `postProcessAfterInitialization` sees it. */
  postProcessBeforeInstantiation?(beanClass: Class, name: string): unknown;
  postProcessMergedBeanDefinition?(definition: BeanDefinition, name: string): unknown;
  /** Returning false leaves the bean's fields and setters alone. */
  postProcessAfterInstantiation?(bean: unknown, name: string): unknown;
  postProcessProperties?(bean: unknown, name: string): unknown;
  postProcessBeforeInitialization?(bean: unknown, name: string): unknown;
  postProcessAfterInitialization?(bean: unknown, name: string): unknown;
  postProcessBeforeDestruction?(bean: unknown, name: string): unknown;
}

export const BEAN_HOOKS = [
  'postProcessBeforeInstantiation',
  'postProcessMergedBeanDefinition',
  'postProcessAfterInstantiation',
  'postProcessProperties',
  'postProcessBeforeInitialization',
  'postProcessAfterInitialization',
  'postProcessBeforeDestruction',
] as const;

export const POST_PROCESSOR_HOOKS = [
  'postProcessBeanDefinitionRegistry',
  'postProcessBeanFactory',
  ...BEAN_HOOKS,
] as const;

export type BeanHook = (typeof BEAN_HOOKS)[number];
export type PostProcessorHook = (typeof POST_PROCESSOR_HOOKS)[number];

/** The bean's name stands for what `getObject` returns, and `&name` for the factory. */
export interface FactoryBean<T> {
  getObject(): T | Promise<T>;
}

/** Starts when every singleton is ready, lowest phase first. Stops in reverse, before anything else is closed. */
export interface Lifecycle {
  /** 0 by default. */
  readonly phase?: number;
  start(): unknown;
  stop(): unknown;
}

/** Runs once the context is ready, with the process's arguments. */
export interface ApplicationRunner {
  run(args: readonly string[]): unknown;
}

export interface ImportSelector {
  selectImports(context: ConditionContext): readonly Class[] | Promise<readonly Class[]>;
}

export interface ImportBeanDefinitionRegistrar {
  registerBeanDefinitions(registry: BeanDefinitionRegistry, context: ConditionContext): void | Promise<void>;
}

export function hasMethod<Name extends PropertyKey>(
  target: unknown,
  name: Name,
): target is Record<Name, (...args: unknown[]) => unknown> {
  // Every bean has a shape of its own, and Reflect.get spares the engine an inline cache entry for each.
  const isObject = typeof target === 'object' ? target !== null : typeof target === 'function';
  return isObject && typeof Reflect.get(target as object, name) === 'function';
}
