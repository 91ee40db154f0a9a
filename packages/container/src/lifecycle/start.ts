import { DubbeanError, builtinTypeId, messageOf, type Class } from '@dubbean/types';
import type { BeanContext, ContextOptions } from '../context';
import { inOrder, type Bean } from '../definitions/bean';
import { createEnvironment } from '../environment';
import { throwFaults } from '../faults';
import { BEAN_HOOKS, POST_PROCESSOR_HOOKS, hasMethod, type ApplicationRunner, type Lifecycle } from '../hooks';
import { builtInValues } from '../planning/chooser';
import { Planner, reachableFrom } from '../planning/planner';
import { beansWithHooks, runInfrastructure } from '../post-processors';
import { Container } from './container';
import { ApplicationFailedEvent, ContextRefreshedEvent, listenersOf } from './events';
import { addShutdownHook } from './shutdown-hook';

/** The phases of one start. */
class Startup {
  readonly #container: Container;
  readonly #options: ContextOptions;
  readonly #planner: Planner;
  /** The beans that this start is about: all of them, or those that `only` leads to. */
  #beans: readonly Bean[] = [];
  #roots: readonly Bean[] = [];

  constructor(container: Container, options: ContextOptions) {
    const { store, registry, context, tsyringe } = container;
    const builtIn = builtInValues(context, options.logger);
    this.#container = container;
    this.#options = options;
    this.#planner = new Planner({
      store,
      environment: registry.environment,
      meanings: options.meanings ?? {},
      builtIn,
      tsyringe,
    });
  }

  async run(app: Class): Promise<void> {
    const { registry, events, context, startControl } = this.#container;
    const phases = [
      () => this.#initialize(),
      () => registry.registerApplication(app, this.#options.beans ?? []),
      () => this.#processDefinitions('postProcessBeanDefinitionRegistry'),
      () => this.#processDefinitions('postProcessBeanFactory'),
      () => this.#plan(),
      () => this.#registerBeanPostProcessors(),
      () => this.#createSingletons(),
      () => this.#startLifecycleBeans(),
      () => this.#export(),
      () => events.publish(new ContextRefreshedEvent(context)),
    ];
    for (const phase of phases) {
      await phase();
      startControl.signal.throwIfAborted();
    }
  }

  async callRunners(): Promise<void> {
    const args = this.#options.argv ?? process.argv.slice(2);
    for (const bean of inOrder(this.#implementing('ApplicationRunner'))) {
      const runner = (await this.#container.creator.getAsync(bean)) as ApplicationRunner;
      await this.#step(bean, 'run', () => runner.run(args));
    }
  }

  async #initialize(): Promise<void> {
    const { context, factory, startControl } = this.#container;
    for (const initializer of this.#options.initializers ?? []) {
      await initializer(context, factory);
      startControl.signal.throwIfAborted();
    }
  }

  /** A post-processor may register further ones, which then run too. */
  async #processDefinitions(hook: 'postProcessBeanDefinitionRegistry' | 'postProcessBeanFactory'): Promise<void> {
    const { store, registry, factory, creator } = this.#container;
    const done = new Set<Bean>();
    const next = (): Bean | undefined => beansWithHooks(store, [hook]).find((bean) => !done.has(bean));
    const runBeans = async (): Promise<void> => {
      for (let bean = next(); bean; bean = next()) {
        done.add(bean);
        await this.#preparePlanning();
        if (bean.definition.unmanaged) continue;
        const faults = this.#planner.planEarly([bean]);
        if (faults.length > 0) throwFaults([...store.faults, ...faults]);
        const processor = await creator.getAsync(bean);
        if (hasMethod(processor, hook))
          await this.#step(bean, hook, () => registry.edit(() => processor[hook](factory), false));
      }
    };
    await runBeans();
    await runInfrastructure(registry, this.#options.postProcessors, hook, factory);
    await runBeans();
  }

  async #preparePlanning(): Promise<void> {
    const { registry, tsyringe } = this.#container;
    await runInfrastructure(registry, this.#options.postProcessors, 'postProcessBeforePlanning', registry);
    await tsyringe.survey();
  }

  async #plan(): Promise<void> {
    const { store, lookup, events, tsyringe } = this.#container;
    await this.#preparePlanning();
    for (const wanted of this.#options.only ?? []) await store.reader.identify(wanted);
    const only = this.#options.only?.map((wanted) => lookup.one(wanted));
    const faults = this.#planner.planAll(beansWithHooks(store, POST_PROCESSOR_HOOKS), only);
    this.#beans = only ? [...reachableFrom(only).keys()] : store.all();
    this.#roots = only ?? this.#beans.filter(({ definition }) => !definition.lazy);
    events.listeners = listenersOf(this.#beans, (fault) => faults.push(fault));
    throwFaults([...store.faults, ...faults]);
    lookup.freeze();
    tsyringe.publishBeans();
  }

  async #registerBeanPostProcessors(): Promise<void> {
    const container = this.#container;
    const processors = beansWithHooks(container.store, BEAN_HOOKS);
    if (processors.length === 0) return;
    const instances: unknown[] = [];
    for (const bean of processors) instances.push(await container.creator.getAsync(bean));
    container.useBeanPostProcessors(instances);
    const all = beansWithHooks(container.store, POST_PROCESSOR_HOOKS);
    const missed = container.store
      .all()
      .filter((bean) => bean.ready && !bean.infrastructure && !all.includes(bean) && bean.products.length === 0);
    if (missed.length === 0) return;
    const labels = missed.map(({ label }) => label).join(', ');
    this.#options.logger.warn(
      `Post-processors need ${labels}, so these were built first and no post-processor has seen them`,
    );
  }

  async #createSingletons(): Promise<void> {
    const { creator, events } = this.#container;
    // A request's beans are built synchronously, so the singletons that they need have to be there already.
    const forRequests = reachableFrom(this.#beans.filter(({ definition }) => definition.scope === 'request'));
    const eager = [...this.#roots, ...forRequests.keys(), ...this.#implementing('Lifecycle')];
    await creator.createAll(eager.filter(({ definition }) => definition.scope === 'singleton'));
    await events.releaseHeld();
    const hook = 'afterSingletonsInstantiated';
    const waiting = this.#container.store
      .all()
      .filter(({ instance, definition }) => !definition.unmanaged && hasMethod(instance, hook));
    for (const bean of this.#container.inCreationOrder(waiting)) {
      await this.#step(bean, hook, () => (bean.instance as Record<typeof hook, () => unknown>)[hook]());
    }
  }

  /** Within a phase, a bean starts after those that it depends on. */
  async #startLifecycleBeans(): Promise<void> {
    const container = this.#container;
    const phaseOf = (bean: Bean): number => (bean.instance as Lifecycle).phase ?? 0;
    for (const bean of container
      .inCreationOrder(this.#implementing('Lifecycle'))
      .sort((a, b) => phaseOf(a) - phaseOf(b))) {
      const lifecycle = bean.instance as Lifecycle;
      await this.#step(bean, 'start', () => lifecycle.start());
      container.noteStarted(bean, lifecycle);
    }
  }

  async #export(): Promise<void> {
    const { hooks, startControl } = this.#container;
    for (const hook of hooks.export) {
      startControl.signal.throwIfAborted();
      await hook(startControl.signal);
    }
  }

  #implementing(interfaceName: string): Bean[] {
    const all = this.#container.store.ofType({ kind: 'named', id: builtinTypeId(interfaceName) });
    return all.filter(
      (bean) => !bean.definition.unmanaged && bean.definition.scope === 'singleton' && this.#beans.includes(bean),
    );
  }

  async #step(bean: Bean, method: string, call: () => unknown): Promise<void> {
    this.#container.startControl.signal.throwIfAborted();
    try {
      await call();
    } catch (error) {
      throw new DubbeanError('HOOK_FAILED', `${bean.label}.${method} failed: ${messageOf(error)}`, {
        location: bean.location,
        cause: error,
      });
    }
  }
}

/** Starts a context. If that fails, what it had done is undone before the promise rejects. */
export async function startContext(app: Class, options: ContextOptions): Promise<BeanContext> {
  const environment = await createEnvironment(options);
  const container = new Container(environment, options);
  const { signal } = container.startControl;
  if (options.shutdownHook ?? true)
    container.onClosed = addShutdownHook((name) => container.close(undefined, `the process got ${name}`));
  const startup = new Startup(container, options);
  try {
    const started = Promise.resolve().then(() => startup.run(app));
    container.starting = started.catch(() => undefined);
    const calledOff = new Promise<never>((_, reject) =>
      signal.addEventListener('abort', () => reject(signal.reason as Error)),
    );
    await Promise.race([started, calledOff]);
    signal.throwIfAborted();
    container.starting = undefined;
    await startup.callRunners();
    return container.context;
  } catch (error) {
    await container.close(new ApplicationFailedEvent(error), 'it failed');
    // After a signal, this lets the hook raise it again before the rejection can end the process another way.
    await new Promise((resolve) => setImmediate(resolve));
    throw error;
  }
}
