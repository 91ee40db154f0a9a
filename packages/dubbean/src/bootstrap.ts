import {
  startContext,
  type BeanContext,
  type BeanFactory,
  type ContextListener,
  type ContextOptions,
} from '@dubbean/container';
import { DUBBO_MEANINGS, DubboSupport, type DubboContext, type DubboOptions } from '@dubbean/dubbo';
import { DubbeanError, nearestName, type BeanIndex, type Class } from '@dubbean/types';
import type { Logger } from 'pino';
import type { DependencyContainer } from 'tsyringe';
import { LAZY_EXTENSIONS } from './builtins';
import { createLogger } from './logger';
import { openTypeSource } from './type-source';

/** A running application. It can be injected. */
export interface ApplicationContext extends BeanContext, DubboContext {}

/** Runs when the environment is prepared, before anything is scanned. */
export type ApplicationContextInitializer = (context: ApplicationContext, factory: BeanFactory) => void | Promise<void>;

export interface BootstrapOptions {
  /** Flat dotted keys or nested objects. They win over every other source. */
  readonly properties?: Readonly<Record<string, unknown>> | undefined;
  readonly profiles?: readonly string[] | undefined;
  /** Further classes to register. */
  readonly beans?: readonly Class[] | undefined;
  /** The default export of what `dubbean index` wrote. With it, no source is read. */
  readonly index?: BeanIndex | undefined;
  readonly initializers?: readonly ApplicationContextInitializer[] | undefined;
  /** They hear every event, also those from before any bean exists. */
  readonly listeners?: readonly ContextListener[] | undefined;
  /** By default, a pino logger that writes to standard error. */
  readonly logger?: Logger | undefined;
  /** A tsyringe container whose registrations can be injected. */
  readonly container?: DependencyContainer | undefined;
  /** Where configuration files are; the working directory by default. */
  readonly configDir?: string | undefined;
  /** Whether SIGTERM and SIGINT close the context and are then raised again; true by default. */
  readonly shutdownHook?: boolean | undefined;
}

/** What the testing kit adds. */
export type StartInternals = Pick<ContextOptions, 'postProcessors' | 'onTrace' | 'only'> &
  Pick<DubboOptions, 'offline' | 'referenceMocks'>;

const OPTION_NAMES = Object.keys({
  properties: true,
  profiles: true,
  beans: true,
  index: true,
  initializers: true,
  listeners: true,
  logger: true,
  container: true,
  configDir: true,
  shutdownHook: true,
} satisfies Record<keyof BootstrapOptions, true>);

function checkArguments(app: unknown, options: object): void {
  if (typeof app !== 'function') {
    throw new DubbeanError(
      'BAD_OPTION',
      `bootstrap was given ${app === undefined ? 'undefined' : 'no class'} as the application.`,
      {
        fix: 'pass the class that has @EnableDubbo or @ComponentScan.',
      },
    );
  }
  const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (unknown === undefined) return;
  const nearest = nearestName(unknown, OPTION_NAMES);
  throw new DubbeanError('BAD_OPTION', `bootstrap has no option "${unknown}".`, {
    fix: nearest
      ? `did you mean "${nearest}"?`
      : `use ${OPTION_NAMES.join(', ')}. Configuration keys go into \`properties\`.`,
  });
}

export async function startApplication(
  app: Class,
  options: BootstrapOptions,
  internals: StartInternals = {},
): Promise<ApplicationContext> {
  checkArguments(app, options);
  const { index, initializers = [], ...contextOptions } = options;
  const { offline, referenceMocks, postProcessors = [], ...testOptions } = internals;
  const logger = options.logger ?? (await createLogger());
  const types = await openTypeSource({ index, logger });
  const dubbo = new DubboSupport({ logger, extensions: LAZY_EXTENSIONS, offline, referenceMocks }, app);
  const context = await startContext(app, {
    ...contextOptions,
    ...testOptions,
    types,
    logger,
    meanings: DUBBO_MEANINGS,
    initializers: [
      (bare, factory) => dubbo.initialize(bare, factory),
      ...(initializers as NonNullable<ContextOptions['initializers']>),
    ],
    postProcessors: [...postProcessors, dubbo],
  });
  return context as ApplicationContext;
}

/** Scans, wires and starts an application, and resolves when it is ready. A start that fails undoes what it had done. */
export async function bootstrap(app: Class, options: BootstrapOptions = {}): Promise<ApplicationContext> {
  return await startApplication(app, options);
}
