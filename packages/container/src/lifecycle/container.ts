import { DubbeanError, type Class } from '@dubbean/types';
import type { Logger } from 'pino';

import type { BeanContext, ContextOptions } from '../context';
import type { Creation } from '../creation/bean-steps';
import { Creator } from '../creation/creator';
import { runInScope } from '../creation/request-scope';
import type { BeanFactory, HookPhase, PhaseHook, TraceEvent } from '../definition';
import type { Bean } from '../definitions/bean';
import type { BeanStore } from '../definitions/bean-store';
import { Registry } from '../definitions/registry';
import type { ConfigurableEnvironment } from '../environment';
import { BEAN_HOOKS, hasMethod, type BeanHook, type Lifecycle } from '../hooks';
import { Lookup } from '../lookup';
import { dependenciesOf } from '../planning/planner';
import { TsyringeBridge } from '../tsyringe-bridge';
import { Deadline } from './deadline';
import { destroyAll, destructionOrder } from './destruction';
import { ContextClosedEvent, Events, type ApplicationFailedEvent } from './events';

const CLOSE_TIMEOUT = 25_000;
/** How long a start that is called off may go on with its current step, so that what the step builds is undone too. */
const STEP_GRACE = 2000;

/** The state of one context: what start-up builds up, and what closing takes down. */
export class Container {
  readonly registry: Registry;
  readonly store: BeanStore;
  readonly context: BeanContext;
  readonly factory: BeanFactory;
  readonly creator: Creator;
  readonly events: Events;
  readonly lookup: Lookup;
  readonly tsyringe: TsyringeBridge;
  readonly processors = {} as Record<BeanHook, readonly object[]>;
  readonly hooks: Record<HookPhase, PhaseHook[]> = { export: [], unexport: [], release: [] };
  readonly startControl = new AbortController();
  /** Settles when start-up has stopped, for whatever reason. Unset once the context is ready. */
  starting: Promise<unknown> | undefined;
  onClosed: (() => void) | undefined;
  readonly #options: ContextOptions;
  readonly #logger: Logger;
  readonly #created: Creation[] = [];
  /** How to stop the `Lifecycle` beans that have started, in the order of their start. Unset once they are stopping. */
  #stops: [label: string, stop: () => unknown][] | undefined = [];
  #closeTimeout = CLOSE_TIMEOUT;
  #closing: Promise<void> | undefined;
  #destroyed = false;

  constructor(environment: ConfigurableEnvironment, options: ContextOptions) {
    this.#options = options;
    this.#logger = options.logger;
    this.registry = new Registry(environment, options, true);
    this.store = this.registry.store;
    this.lookup = new Lookup(this.store);
    this.tsyringe = new TsyringeBridge(this.store, (key) => this.context.getBean(key), options.container);
    this.context = this.#createContext();
    this.factory = this.#createFactory();
    this.creator = new Creator({
      context: this.context,
      environment,
      store: this.store,
      processors: this.processors,
      trace: this.trace,
      initialized: (creation) => {
        // A step that outlived the closing is undone as soon as it ends.
        if (this.#destroyed) void destroyAll([creation], this, new Deadline(this.#logger));
        else this.#created.push(creation);
      },
      ready: (bean) => this.tsyringe.publishClassOf(bean),
    });
    this.events = new Events(this.store, this.creator, options.listeners ?? []);
    this.useBeanPostProcessors([]);
  }

  readonly trace = (bean: Bean, phase: TraceEvent['phase'], member?: string): void => {
    if (!bean.infrastructure)
      this.#options.onTrace?.(member === undefined ? { bean: bean.name, phase } : { bean: bean.name, phase, member });
  };

  useBeanPostProcessors(instances: readonly unknown[]): void {
    const all = [...instances, ...(this.#options.postProcessors ?? [])];
    for (const hook of BEAN_HOOKS) this.processors[hook] = all.filter((processor) => hasMethod(processor, hook));
  }

  /** Leaves out a bean that only gives another name to the object of another. */
  inCreationOrder(beans: readonly Bean[]): Bean[] {
    const wanted = new Set(beans);
    return this.#created.filter(({ bean, unmanaged }) => !unmanaged && wanted.has(bean)).map(({ bean }) => bean);
  }

  noteStarted({ label }: Bean, lifecycle: Lifecycle): void {
    const step: [string, () => unknown] = [`${label}.stop`, () => lifecycle.stop()];
    if (this.#stops) this.#stops.push(step);
    else void new Deadline(this.#logger).run(...step);
  }

  /** A later call waits for the first one. */
  close(failure?: ApplicationFailedEvent, reason = 'close() was called'): Promise<void> {
    if (this.#closing) return this.#closing;
    // The promise is in place before any hook runs, since a hook may call close() too.
    this.#closing = Promise.resolve().then(() => this.#shutDown(failure));
    if (this.starting) {
      this.startControl.abort(new DubbeanError('START_CANCELLED', `The start was called off, because ${reason}.`));
      this.creator.refusal = () => this.startControl.signal.reason as Error;
    }
    return this.#closing;
  }

  async #shutDown(failure: ApplicationFailedEvent | undefined): Promise<void> {
    using deadline = new Deadline(this.#logger, this.#closeTimeout);
    if (this.starting) {
      using grace = new Deadline(this.#logger, Math.min(STEP_GRACE, this.#closeTimeout));
      await grace.run('The current step of start-up', () => this.starting);
    }
    const wasReady = !this.starting;
    for (const event of [
      ...(failure ? [failure] : []),
      ...(wasReady || !failure ? [new ContextClosedEvent(this.context)] : []),
    ]) {
      for (const [label, deliver] of this.events.deliveries(event)) await deadline.run(label, deliver);
    }
    const stops = this.#stops!.reverse();
    this.#stops = undefined;
    for (const [label, stop] of stops) await deadline.run(label, stop);
    for (const hook of this.hooks.unexport) await deadline.run('Withdrawing the services', () => hook(deadline.signal));
    if (wasReady) await deadline.run('A bean that is being built', () => this.creator.idle());
    this.creator.refusal ??= () =>
      new DubbeanError('CONTEXT_CLOSED', 'The context is closed.', { fix: 'use its beans before calling close().' });
    this.#destroyed = true;
    await destroyAll(destructionOrder(this.#created.splice(0)), this, deadline);

    for (const hook of this.hooks.release) await deadline.run('Releasing connections', () => hook(deadline.signal));
    this.creator.requestScope.disable();
    this.onClosed?.();
  }

  #createContext(): BeanContext {
    const { lookup, registry, tsyringe } = this;
    return {
      environment: registry.environment,
      get container() {
        return tsyringe.container;
      },
      getBean: <T>(key: Class<T> | string) => this.creator.get(lookup.one(key)) as T,
      getBeanAsync: async <T>(key: Class<T> | string) => (await this.creator.getAsync(lookup.one(key))) as T,
      getBeans: <T>(key: Class<T> | string) => lookup.all(key).map((bean) => this.creator.get(bean) as T),
      getBeanNames: () => registry.getBeanDefinitionNames(),
      getProperty: (key) => registry.environment.getProperty(key),
      publishEvent: (event) => this.events.publish(event),
      runInScope: (fn) =>
        runInScope(this.creator.requestScope, fn, (created) => destroyAll(created, this, new Deadline(this.#logger))),
      close: () => this.close(),
      [Symbol.asyncDispose]: () => this.close(),
    };
  }

  #createFactory(): BeanFactory {
    const { store } = this;
    return Object.assign(this.registry, {
      startSignal: this.startControl.signal,
      addPhaseHook: (phase: HookPhase, hook: PhaseHook) => void this.hooks[phase].push(hook),
      setCloseTimeout: (milliseconds: number) => void (this.#closeTimeout = milliseconds),
      getReadySingleton: (name: string) => store.get(name)?.instance,
      getDependencies: (name: string) => {
        const bean = store.get(name);
        return bean
          ? [...new Set([...dependenciesOf(bean).map((dependency) => dependency.name), ...bean.definition.after])]
          : [];
      },
      trace: (event: TraceEvent) => this.#options.onTrace?.(event),
    });
  }
}
