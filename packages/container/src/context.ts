import type { Annotation, Class, TypeSource } from '@dubbean/types';
import type { Logger } from 'pino';
import type { DependencyContainer } from 'tsyringe';
import type { BeanFactory, TraceEvent } from './definition';
import type { Environment, EnvironmentOptions } from './environment';

/** A running container. A name is a bean's name or alias, or an interface's TypeScript or Java name. */
export interface BeanContext extends AsyncDisposable {
  readonly environment: Environment;
  /** This context's own tsyringe container, which holds the finished beans. */
  readonly container: DependencyContainer;
  getBean<T = unknown>(classOrName: Class<T> | string): T;
  getBeanAsync<T = unknown>(classOrName: Class<T> | string): Promise<T>;
  getBeans<T = unknown>(classOrName: Class<T> | string): T[];
  getBeanNames(): string[];
  getProperty(key: string): string | undefined;
  /** Resolves when every listener has finished. */
  publishEvent(event: object): Promise<void>;
  runInScope<T>(fn: () => T): T;
  close(): Promise<void>;
}

/** Runs when the environment is prepared, before anything is scanned. */
export type ContextInitializer = (context: BeanContext, factory: BeanFactory) => void | Promise<void>;

/** Hears every event, also those from before any bean exists. */
export type ContextListener = (event: object) => void | Promise<void>;

/**
 * Gives meaning to decorators that the container doesn't know, by the annotations that each one implies:
 * `Service` implies `Component`. Implied annotations may imply further ones.
 */
export type AnnotationMeanings = Readonly<Record<string, (annotation: Annotation) => readonly Annotation[]>>;

export interface ContextOptions extends EnvironmentOptions {
  readonly types: TypeSource;
  readonly logger: Logger;
  readonly beans?: readonly Class[] | undefined;
  readonly initializers?: readonly ContextInitializer[] | undefined;
  readonly listeners?: readonly ContextListener[] | undefined;
  readonly container?: DependencyContainer | undefined;
  readonly shutdownHook?: boolean | undefined;
  readonly meanings?: AnnotationMeanings | undefined;
  /**
   * Post-processors that aren't beans. For each hook they run after those that are, in the order given.
   * They may also have `postProcessBeforePlanning(registry)`, which runs each time before any bean is planned.
   */
  readonly postProcessors?: readonly object[] | undefined;
  /** Builds only these beans and what they need. */
  readonly only?: readonly Class[] | undefined;
  readonly onTrace?: ((event: TraceEvent) => void) | undefined;
}
