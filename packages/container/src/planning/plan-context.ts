import type { DubbeanError, TypeId } from '@dubbean/types';
import { isOpaque } from '../annotations/meanings';
import type { AnnotationMeanings, ContextOptions } from '../context';
import type { BeanDefinition, BeanFactory } from '../definition';
import type { Bean } from '../definitions/bean';
import type { BeanStore } from '../definitions/bean-store';
import { Registry } from '../definitions/registry';
import type { ConfigurableEnvironment } from '../environment';
import { distinct, type Unchecked } from '../faults';
import { POST_PROCESSOR_HOOKS } from '../hooks';
import { listenersOf } from '../lifecycle/events';
import { beansWithHooks, runInfrastructure } from '../post-processors';
import { builtInValues, placeOf } from './chooser';
import { Planner } from './planner';

interface PlannedDependency {
  readonly bean: string;
  /** The parameter, field or setter that takes it, or else why it is needed. */
  readonly via: string;
  readonly kind: 'injected' | 'owner' | 'dependsOn' | 'after';
}

export interface PlannedBean {
  readonly definition: BeanDefinition;
  /** The class or the `@Bean` member. */
  readonly label: string;
  /** A post-processor that isn't a bean registered it. */
  readonly infrastructure: boolean;
  /** Only running the application can tell whether it exists, or how it is set up. */
  readonly uncertain: boolean;
  readonly dependencies: readonly PlannedDependency[];
}

export interface ContextPlan {
  readonly beans: readonly PlannedBean[];
  readonly faults: readonly DubbeanError[];
  readonly unchecked: readonly Unchecked[];
}

export interface PlanOptions extends Pick<ContextOptions, 'types' | 'meanings'> {
  readonly environment: ConfigurableEnvironment;
  /** Further classes to register. */
  readonly beans?: readonly TypeId[];
  /** Code that isn't run, such as an initializer, may register any bean. */
  readonly incomplete?: boolean;
  /** Whether a property gets its value only when the application runs. */
  readonly isUnknownProperty?: (key: string) => boolean;
  /** Makes the post-processors that aren't beans, as an initializer would. */
  readonly postProcessors?: (factory: BeanFactory) => readonly object[];
}

function describe({ definition, label, infrastructure, uncertain, plan }: Bean): PlannedBean {
  const { injections, owner, dependsOn } = plan!;
  const dependencies: PlannedDependency[] = [
    ...(owner ? [{ bean: owner.name, via: 'declared by', kind: 'owner' } as const] : []),
    ...injections.flatMap(({ point, beans }) =>
      beans.map(({ name }) => ({ bean: name, via: point.member, kind: 'injected' }) as const),
    ),
    ...dependsOn.map(({ name }) => ({ bean: name, via: 'depends on', kind: 'dependsOn' }) as const),
    ...definition.after.map((bean) => ({ bean, via: 'after', kind: 'after' }) as const),
  ];
  return { definition, label, infrastructure, uncertain, dependencies };
}

/** The post-processor of a decorator such as `@Reference` has worked with the part of its arguments that was known. */
function doubtForeignArguments(store: BeanStore, bean: Bean, meanings: AnnotationMeanings): void {
  const { label, location, annotations, definition } = bean;
  const places = [
    { place: label, location, annotations },
    ...definition.injectionPoints.map((point) => ({ ...point, place: placeOf(bean, point) })),
  ];
  for (const { place, ...use } of places) {
    const opaque = use.annotations.find(
      (annotation) => Object.hasOwn(meanings, annotation.name) && isOpaque(annotation),
    );
    if (opaque)
      store.doubt(`Some arguments of @${opaque.name} on ${place} are computed by code that was not run.`, use.location);
  }
}

/** Plans an application as start-up does, but from its sources alone: none of its code is run. */
export async function planContext(app: TypeId, options: PlanOptions): Promise<ContextPlan> {
  const { environment, meanings = {} } = options;
  const registry = new Registry(environment, options, false);
  const { store } = registry;
  const nothing = (): undefined => undefined;
  const factory: BeanFactory = Object.assign(registry, {
    startSignal: new AbortController().signal,
    addPhaseHook: nothing,
    setCloseTimeout: nothing,
    getReadySingleton: nothing,
    getDependencies: () => [],
    trace: nothing,
  });
  const processors = options.postProcessors?.(factory);
  store.incomplete = options.incomplete ?? false;
  store.isUnknownProperty = options.isUnknownProperty;
  await registry.registerApplication({ $type: app }, options.beans?.map((id) => ({ $type: id })) ?? []);
  const hooks = ['postProcessBeanDefinitionRegistry', 'postProcessBeanFactory'] as const;
  for (const { label, location } of beansWithHooks(store, hooks)) {
    store.doubt(`${label} is a post-processor, and may add or change beans.`, location);
    store.incomplete = true;
  }
  for (const hook of hooks) await runInfrastructure(registry, processors, hook, factory);
  for (const bean of store.all()) doubtForeignArguments(store, bean, meanings);
  const planner = new Planner({ store, environment, meanings, builtIn: builtInValues(), tsyringe: undefined });
  const faults = planner.planAll(beansWithHooks(store, POST_PROCESSOR_HOOKS));
  listenersOf(
    store.all().filter(({ uncertain }) => !uncertain),
    (fault) => faults.push(fault),
  );
  return {
    beans: store.all().map(describe),
    faults: distinct([...store.faults, ...faults]),
    unchecked: store.unchecked,
  };
}
