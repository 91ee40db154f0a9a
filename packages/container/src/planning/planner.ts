import { DubbeanError, type SourceLocation } from '@dubbean/types';
import { findAnnotation } from '../annotations/meanings';
import type { Bean, BeanPlan, Injection, MemberPoint } from '../definitions/bean';
import { describeBean } from '../definitions/bean-store';
import { beanOptionsOf } from '../definitions/define';
import { asFault, shortPath } from '../faults';
import { Chooser, placeOf, type ChoiceSources } from './chooser';
import { planCycles } from './cycles';
import { adviceForName } from './hints';

const NO_BEANS: readonly Bean[] = [];

/** The prefix of a bean's `@ConfigurationProperties`, if it has one. */
export function propertiesPrefix({ definition }: Bean): string | undefined {
  const annotation = definition.unmanaged
    ? undefined
    : findAnnotation(definition.annotations, 'ConfigurationProperties');
  const given = annotation?.args[0] as string | { prefix: string } | undefined;
  return annotation && (typeof given === 'object' ? given.prefix : (given ?? ''));
}

/** Every bean that this one is planned to use. */
export function dependenciesOf({ plan }: Bean): readonly Bean[] {
  if (!plan) return NO_BEANS;
  return plan.after.length + plan.proxied.length === 0 ? plan.needs : [...plan.needs, ...plan.after, ...plan.proxied];
}

/** These beans and all that they lead to, each with the bean that it was first reached from. */
export function reachableFrom(roots: readonly Bean[], visit?: (bean: Bean) => void): Map<Bean, Bean | undefined> {
  const reached = new Map<Bean, Bean | undefined>(roots.map((root) => [root, undefined]));
  for (const bean of reached.keys()) {
    visit?.(bean);
    for (const dependency of dependenciesOf(bean)) if (!reached.has(dependency)) reached.set(dependency, bean);
  }
  return reached;
}

function pathTo(bean: Bean, reached: ReadonlyMap<Bean, Bean | undefined>): string[] {
  const path: string[] = [];
  for (let step: Bean | undefined = bean; step; step = reached.get(step)) path.push(step.label);
  return path.reverse();
}

function unservedFault(bean: Bean, { point, decorator }: BeanPlan['unserved'][number]): DubbeanError {
  return new DubbeanError('NO_SUCH_BEAN', `No post-processor gave @${decorator} on ${placeOf(bean, point)} a bean.`, {
    location: point.location,
    fix: 'register that bean earlier, in postProcessBeanDefinitionRegistry.',
  });
}

/** Works out what every bean needs, and finds all that is missing, ambiguous or circular, without building anything. */
export class Planner {
  readonly #sources: ChoiceSources;
  readonly #chooser: Chooser;
  /** The beans that were built for post-processors, each with the one that needed it. */
  readonly #early = new Map<Bean, Bean | undefined>();

  constructor(sources: ChoiceSources) {
    this.#sources = sources;
    this.#chooser = new Chooser(sources);
  }

  /** Plans post-processors and what they need, while the definitions may still change. */
  planEarly(processors: readonly Bean[]): DubbeanError[] {
    const reached = reachableFrom(processors, (bean) => {
      if (!bean.ready) bean.plan = this.#planBean(bean);
    });
    planCycles([...reached.keys()]);
    this.#noteEarly(reached);
    for (const bean of reached.keys()) {
      for (const { point, decorator } of bean.plan!.unserved)
        this.#refuseEarly(bean, `the @${decorator} of ${placeOf(bean, point)}`, point.location);
    }
    return this.#faultsOf([...reached.keys()], reached);
  }

  /** Plans every bean. With `only`, the faults of beans that those don't need are left until someone asks for one. */
  planAll(processors: readonly Bean[], only?: readonly Bean[]): DubbeanError[] {
    const beans = this.#sources.store.all();
    beans.forEach((bean) => {
      const built = bean.ready ? bean.plan : undefined;
      const { unserved, faults } = (bean.plan = this.#planBean(bean));
      if (built) this.#checkUnchanged(bean, built);
      if (unserved.length > 0) faults.push(...unserved.map((point) => unservedFault(bean, point)));
    });
    planCycles(beans);
    this.#noteEarly(reachableFrom(processors));
    const wanted = only ? [...reachableFrom([...only, ...this.#early.keys()]).keys()] : beans;
    if (wanted.every(({ plan }) => plan!.faults.length === 0)) return [];
    const needed = new Set(wanted.flatMap(dependenciesOf));
    return this.#faultsOf(wanted, reachableFrom(wanted.filter((bean) => !needed.has(bean))));
  }

  /** Only the first thing on a path that post-processors can't have is reported, not all that it needs in turn. */
  #noteEarly(reached: ReadonlyMap<Bean, Bean | undefined>): void {
    for (const [bean, holder] of reached) if (!this.#early.has(bean)) this.#early.set(bean, holder);
    const refused = new Set<Bean | undefined>();
    for (const [bean, holder] of this.#early) {
      const reason = bean.definition.notForPostProcessors;
      if (reason !== undefined || refused.has(holder)) refused.add(bean);
      if (reason === undefined || refused.has(holder)) continue;
      this.#refuseEarly(bean, `${bean.label}: ${reason.replace(/\.$/, '')}`, holder?.location ?? bean.location);
    }
  }

  #refuseEarly(bean: Bean, what: string, location: SourceLocation | undefined): void {
    const path = shortPath(pathTo(bean, this.#early));
    const description = `The post-processor ${path[0]} is built before other beans, so it can't have ${what}.`;
    const fix =
      'move that dependency to another bean or, if a @Bean() method makes the post-processor, make it static.';
    bean.plan!.faults.push(new DubbeanError('POST_PROCESSOR_DEPENDENCY', description, { location, path, fix }));
  }

  /** A bean that was built for a post-processor keeps what it was given then. */
  #checkUnchanged(bean: Bean, built: BeanPlan): void {
    for (const { point, beans } of bean.plan!.injections) {
      const given = built.injections.find((injection) => injection.point === point)?.beans ?? NO_BEANS;
      const missed = beans.find((candidate) => !given.includes(candidate));
      if (!missed) continue;
      const description = `${placeOf(bean, point)} was injected early, for a post-processor, before ${describeBean(missed)} was defined.`;
      const fix = 'look that bean up when it is needed, through the ApplicationContext.';
      bean.plan!.faults.push(
        new DubbeanError('POST_PROCESSOR_DEPENDENCY', description, { location: point.location, fix }),
      );
    }
  }

  #faultsOf(beans: readonly Bean[], reached: ReadonlyMap<Bean, Bean | undefined>): DubbeanError[] {
    const { store } = this.#sources;
    return beans.flatMap((bean) =>
      bean.plan!.faults.flatMap((fault) => {
        const { code, description, fix, cause } = fault;
        const location = fault.location ?? bean.location;
        if (bean.uncertain) {
          store.doubt(`If ${bean.label} is a bean: ${description}`, location);
          return [];
        }
        if (code === 'CIRCULAR_DEPENDENCY' || code === 'POST_PROCESSOR_DEPENDENCY') return [fault];

        const path = shortPath([...pathTo(bean, reached), ...(code === 'NO_SUCH_BEAN' ? (fault.path ?? []) : [])]);
        return [new DubbeanError(code, description, { location, path, fix, cause })];
      }),
    );
  }

  #planBean(bean: Bean): BeanPlan {
    const { store, meanings } = this.#sources;
    const { source, scope, dependsOn: required, after: preferred, injectionPoints } = bean.definition;
    const faults: DubbeanError[] = [];
    const owner = source.kind === 'member' && !source.static ? this.#named(bean, source.owner, faults)[0] : undefined;
    const dependsOn = required.length === 0 ? NO_BEANS : required.flatMap((name) => this.#named(bean, name, faults));
    const after = preferred.length === 0 ? NO_BEANS : preferred.flatMap((name) => store.get(name) ?? []);
    const constructorNeeds = owner ? [owner, ...dependsOn] : [...dependsOn];
    const memberNeeds: Bean[] = [];
    const proxied: Bean[] = [];
    const injections: Injection[] = [];
    const unserved: BeanPlan['unserved'] = [];
    for (const point of injectionPoints as MemberPoint[]) {
      const foreign =
        point.beanName === undefined && point.annotations.find(({ name }) => Object.hasOwn(meanings, name));
      if (foreign) {
        unserved.push({ point, decorator: foreign.name });
        continue;
      }
      try {
        const injection = this.#chooser.choose(bean, point);
        injections.push(injection);
        for (const target of injection.beans) {
          if (isProxied(bean, injection, target)) proxied.push(target);
          // Only a singleton can be handed out half built, so only its fields can close a cycle.
          else (point.kind === 'argument' || scope !== 'singleton' ? constructorNeeds : memberNeeds).push(target);
        }
      } catch (error) {
        faults.push(asFault(error, 'PLANNING_FAILED', `${placeOf(bean, point)} could not be planned`, {}));
      }
    }
    if (!bean.definition.unmanaged) this.#checkSettings(bean, faults);
    const needs = memberNeeds.length === 0 ? constructorNeeds : [...constructorNeeds, ...memberNeeds];
    return { injections, owner, dependsOn, after, constructorNeeds, needs, proxied, unserved, faults };
  }

  #named(holder: Bean, name: string, faults: DubbeanError[]): readonly Bean[] {
    const { store } = this.#sources;
    const isOwner = holder.definition.source.kind === 'member' && holder.definition.source.owner === name;
    const found = isOwner ? store.named(name).filter((bean) => bean.name === name) : store.named(name);
    if (found.length === 1) return found;
    const needs = `${holder.label} depends on '${name}'`;
    if (found.length > 1) {
      const fix = "name the class instead, or give each a name of its own with @Component('name').";
      faults.push(
        new DubbeanError('AMBIGUOUS_BEAN', `${needs}, which is the name of ${found.map(describeBean).join(' and ')}.`, {
          fix,
        }),
      );
    } else if (store.incomplete)
      store.doubt(`${needs}, which only code that was not run could provide.`, holder.location);
    else
      faults.push(
        new DubbeanError('NO_SUCH_BEAN', `${needs}, which nothing provides.`, {
          path: [name],
          fix: adviceForName(store, name),
        }),
      );
    return NO_BEANS;
  }

  #checkSettings(bean: Bean, faults: DubbeanError[]): void {
    const { environment, store } = this.#sources;
    const { scope, type, annotations } = bean.definition;
    const prefix = propertiesPrefix(bean);
    try {
      if (prefix !== undefined) environment.bindProperties({}, prefix, type, store.types);
    } catch (error) {
      // A field without a declared type is bound by its initial value, which only the real bean has.
      if ((error as DubbeanError).code !== 'BAD_CONFIG_TYPE')
        faults.push(asFault(error, 'PLANNING_FAILED', `${bean.label} could not be bound`, {}));
    }
    if (scope !== 'request') return;
    const { initMethod } = beanOptionsOf(annotations);
    const steps = bean.members.filter(
      (member) => member.name === initMethod || findAnnotation(member.annotations, 'PostConstruct'),
    );
    const slow = [bean.maker, ...steps].find((member) => member?.type.kind === 'promise');
    if (!slow) return;
    const description = `${bean.label} has the request scope, so it is built synchronously, but ${slow.name}() is async.`;
    faults.push(
      new DubbeanError('ASYNC_BEAN', description, {
        location: slow.location,
        fix: 'move the async work to a singleton.',
      }),
    );
  }
}

/** Whether `holder` gets a proxy in place of `target`. */
export function isProxied(holder: Bean, { lazy }: Injection, target: Bean): boolean {
  return lazy === true || (target.definition.scope === 'request' && holder.definition.scope !== 'request');
}
