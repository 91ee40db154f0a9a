import { AsyncLocalStorage } from 'node:async_hooks';
import { DubbeanError, messageOf } from '@dubbean/types';
import type { Bean, Injection } from '../definitions/bean';
import { asFault, shortPath, throwFaults } from '../faults';
import { isProxied } from '../planning/planner';
import { beanProxy } from './bean-proxy';
import { BeanSteps, type Creation, type StepsHost } from './bean-steps';
import type { RequestScope } from './request-scope';
import { Suspended, Task, type Steps } from './task';

interface CreatorHost extends Pick<StepsHost, 'context' | 'environment' | 'store' | 'processors' | 'trace'> {
  /** The singleton now needs to be destroyed some day. */
  initialized(creation: Creation): void;
  ready(bean: Bean): void;
}

const NONE: readonly never[] = [];

function newCreation(bean: Bean, task: Task): Creation {
  return {
    bean,
    task,
    stage: 'claimed',
    raw: undefined,
    instance: undefined,
    unmanaged: false,
    uninjected: NONE,
    heldEarlyBy: undefined,
    destroyMethods: NONE,
    waiters: undefined,
  };
}

/** Builds beans by their plans, each in its scope. */
export class Creator {
  /** Once this is set, nothing more is built, and whoever asks is given this error. */
  refusal: (() => Error) | undefined;
  readonly requestScope = new AsyncLocalStorage<RequestScope>();
  readonly #host: CreatorHost;
  readonly #steps: BeanSteps;
  /** The singletons that are being built. One task claims all those of a cycle together. */
  readonly #claims = new Map<Bean, Creation>();
  /** The tasks that wait for a claim. One leaves as soon as that ends, though it goes on only in a later tick. */
  readonly #waiting = new Map<Task, Creation>();
  readonly #suspended = new Set<Promise<unknown>>();
  /** The errors that already say which bean failed. */
  readonly #explained = new WeakSet<object>();

  constructor(host: CreatorHost) {
    this.#host = host;
    this.#steps = new BeanSteps({
      ...host,
      obtain: (bean, task) => this.#obtain(bean, task),
      valueOf: (holder, injection, task) => this.#valueOf(holder, injection, task),
      unwrap: (bean, instance) => this.#claims.get(bean)?.raw ?? bean.raw ?? instance,
      initialized: (creation) => {
        if (creation.bean.definition.scope === 'singleton') host.initialized(creation);
        else if (creation.bean.definition.scope === 'request') this.requestScope.getStore()!.created.push(creation);
      },
    });
  }

  get(bean: Bean): unknown {
    if (bean.ready) return bean.instance;
    const outcome = this.#run((task) => this.#obtain(bean, task));
    if (!(outcome instanceof Suspended)) return outcome;
    throw new DubbeanError(
      'ASYNC_BEAN',
      `${bean.label} can't be built synchronously: it, or a bean that it needs, has an async step.`,
      {
        location: bean.location,
        fix: 'get it with `await context.getBeanAsync()`, or let it be built at start-up.',
      },
    );
  }

  async getAsync(bean: Bean): Promise<unknown> {
    if (bean.ready) return bean.instance;
    const outcome = this.#run((task) => this.#obtain(bean, task));
    return outcome instanceof Suspended ? outcome.result : outcome;
  }

  async createAll(beans: readonly Bean[]): Promise<void> {
    const outcome = this.#run((task) => this.#obtainEach(beans, task));
    if (outcome instanceof Suspended) await outcome.result;
  }

  /** Resolves when nothing is half built. */
  async idle(): Promise<void> {
    while (this.#suspended.size > 0) await Promise.allSettled(this.#suspended);
  }

  #run(work: (task: Task) => Steps): unknown {
    const task = new Task();
    const outcome = task.run(work(task));
    if (outcome instanceof Suspended) {
      const result: Promise<unknown> = outcome.result;
      const forget = (): boolean => this.#suspended.delete(result);
      this.#suspended.add(result);
      result.then(forget, forget);
    }
    return outcome;
  }

  *#obtainEach(beans: readonly Bean[], task: Task): Steps<void> {
    for (const bean of beans) if (!bean.ready) yield this.#obtain(bean, task);
  }

  *#obtain(bean: Bean, task: Task): Steps {
    if (bean.ready) return bean.instance;
    const { scope } = bean.definition;
    if (scope === 'request') return this.#inRequest(bean);
    const claim = this.#claims.get(bean);
    if (claim) return yield* this.#waitFor(claim, task);
    if (scope === 'prototype') {
      const creation = newCreation(bean, task);
      yield this.#build([creation], task);
      return creation.instance;
    }
    const creations = bean.plan?.cycle?.map((member) => this.#claim(member, task)) ?? [this.#claim(bean, task)];
    try {
      yield this.#build(creations, task);
    } catch (error) {
      for (const failed of creations) this.#release(failed)?.forEach((waiter) => waiter.reject(error));
      throw error;
    }
    creations.forEach(this.#finish);
    return bean.instance;
  }

  #claim(bean: Bean, task: Task): Creation {
    const creation = newCreation(bean, task);
    this.#claims.set(bean, creation);
    return creation;
  }

  /** Gives those who waited for it. */
  #release({ bean, waiters }: Creation): Creation['waiters'] {
    this.#claims.delete(bean);
    waiters?.forEach(({ task }) => this.#waiting.delete(task));
    return waiters;
  }

  readonly #finish = (creation: Creation): void => {
    const { bean } = creation;
    bean.raw = creation.raw;
    bean.instance = creation.instance;
    bean.ready = true;
    this.#host.ready(bean);
    this.#release(creation)?.forEach((waiter) => waiter.resolve());
  };

  *#waitFor(claim: Creation, task: Task): Steps {
    if (this.#holdsUp(task, claim.task)) return this.#early(claim, task);
    this.#waiting.set(task, claim);
    yield new Promise((resolve, reject) => (claim.waiters ??= []).push({ task, resolve, reject }));
    return claim.bean.instance;
  }

  /** Whether `other` can't finish before `task` does. */
  #holdsUp(task: Task, other: Task): boolean {
    const stuck = new Set([other]);
    for (const next of stuck) {
      if (task.isPartOf(next)) return true;
      for (const [waiter, awaited] of this.#waiting) if (waiter.isPartOf(next)) stuck.add(awaited.task);
    }
    return false;
  }

  /** The beans of a cycle are all constructed, then all injected, then all initialised. */
  *#build(creations: readonly Creation[], task: Task): Steps<void> {
    const steps = this.#steps;
    const depth = task.path.length;
    // Indexes, because in a generator each `for…of` costs more than most beans' steps do.
    try {
      for (let index = 0; index < creations.length; index++) {
        const creation = this.#enter(creations[index]!, depth);
        const { faults, dependsOn, after, constructorNeeds } = this.#planOf(creation.bean);
        if (faults.length > 0) throwFaults(faults);
        if (dependsOn.length + after.length > 0)
          yield this.#obtainEach([...after, ...this.#outside(creations, dependsOn)], task);
        if (creations.length > 1) yield this.#injectWhatExists(constructorNeeds, creation.bean);
        yield steps.construct(creation);
      }
      for (let index = 0; index < creations.length; index++) {
        if (creations[index]!.uninjected.length > 0) yield steps.inject(this.#enter(creations[index]!, depth));
      }
      for (let index = 0; index < creations.length; index++)
        yield steps.initialize(this.#enter(creations[index]!, depth));
    } catch (error) {
      throw this.#blame(error, task.path[depth]!, task);
    } finally {
      task.path.pop();
    }
  }

  #enter(creation: Creation, depth: number): Creation {
    creation.task.path[depth] = creation.bean;
    if (this.refusal) throw this.#explain(this.refusal());
    return creation;
  }

  #outside(creations: readonly Creation[], beans: readonly Bean[]): Bean[] {
    return beans.filter((bean) => !creations.includes(this.#claims.get(bean)!));
  }

  /** A bean of the cycle that a constructor or a `@Bean` method is about to use gets all that it can have by now. */
  *#injectWhatExists(needs: readonly Bean[], holder: Bean): Steps<void> {
    const isInCycle = (bean: Bean): boolean => bean.plan!.cycle === holder.plan!.cycle;
    const exists = (bean: Bean): boolean =>
      !isInCycle(bean) || (this.#claims.get(bean)?.stage ?? 'claimed') !== 'claimed';
    for (const need of needs.filter(isInCycle)) {
      const creation = this.#claims.get(need);
      if (creation) yield* this.#steps.inject(creation, ({ beans, lazy }) => lazy === true || beans.every(exists));
    }
  }

  #planOf(bean: Bean): NonNullable<Bean['plan']> {
    if (bean.plan) return bean.plan;
    throw new DubbeanError(
      'BEAN_NOT_READY',
      `${bean.label} was asked for while the definitions are still being processed.`,
      {
        fix: 'inject it into the post-processor, or ask for it later.',
      },
    );
  }

  #early(creation: Creation, task: Task): unknown {
    const { bean, stage } = creation;
    if (stage === 'claimed') {
      throw new DubbeanError(
        'CIRCULAR_DEPENDENCY',
        `${bean.label} was asked for by code that runs before it can be constructed.`,
        {
          path: shortPath([...task.fullPath(), bean.label]),
          fix: 'ask for it later, or inject it into a field.',
        },
      );
    }
    if (stage === 'constructed') creation.heldEarlyBy ??= task.fullPath().at(-1);
    return creation.instance;
  }

  #inRequest(bean: Bean): unknown {
    const scope = this.requestScope.getStore();
    if (!scope || scope.ended) {
      throw new DubbeanError(
        'NO_REQUEST_SCOPE',
        `${bean.label} has the request scope, and ${scope ? 'the request has ended' : 'there is no request'}.`,
        {
          location: bean.location,
          fix: 'use it during an incoming call, or inside context.runInScope().',
        },
      );
    }
    if (scope.instances.has(bean)) return scope.instances.get(bean);
    const task = new Task();
    const creation = newCreation(bean, task);
    const outcome = task.run(this.#build([creation], task));
    if (outcome instanceof Suspended) {
      outcome.result.catch(() => undefined);
      throw new DubbeanError(
        'ASYNC_BEAN',
        `${bean.label} has the request scope, so it is built synchronously, but one of its steps is async.`,
        {
          location: bean.location,
          fix: 'move the async work to a singleton.',
        },
      );
    }
    scope.instances.set(bean, creation.instance);
    return creation.instance;
  }

  *#valueOf(holder: Bean, injection: Injection, task: Task): Steps {
    const { shape, beans, point } = injection;
    if (shape === 'value') return injection.value!();
    if (shape === 'absent') return point.type.kind === 'nullable' && !point.type.undefined ? null : undefined;
    const values: unknown[] = [];
    for (const bean of beans) {
      if (isProxied(holder, injection, bean)) values.push(this.#proxyFor(bean));
      else values.push(bean.ready ? bean.instance : yield this.#obtain(bean, task));
    }
    if (shape === 'one' || shape === 'list') return shape === 'one' ? values[0] : values;
    if (shape === 'set') return new Set(values);
    const entries = beans.map(({ name }, index) => [name, values[index]] as const);
    return shape === 'map' ? new Map(entries) : Object.fromEntries(entries);
  }

  #proxyFor(bean: Bean): object {
    let own: unknown;
    return beanProxy(bean.definition.scope === 'prototype' ? () => (own ??= this.get(bean)) : () => this.get(bean));
  }

  #explain<T extends object>(error: T): T {
    this.#explained.add(error);
    return error;
  }

  #blame(error: unknown, bean: Bean, task: Task): unknown {
    if (this.#explained.has(error as object)) return error;
    const details = { location: bean.location, path: shortPath(task.fullPath()) };
    // An error of a subclass, such as that of a failed call, keeps its class only where it is the bean's whole job.
    if (error instanceof DubbeanError && bean.infrastructure) return this.#explain(error);
    if (error instanceof DubbeanError && error.constructor === DubbeanError)
      return this.#explain(asFault(error, error.code, '', details));
    return this.#explain(
      new DubbeanError('BEAN_CREATION_FAILED', `${bean.label} could not be built: ${messageOf(error)}`, {
        ...details,
        cause: error,
      }),
    );
  }
}
