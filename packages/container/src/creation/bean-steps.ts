import { types } from 'node:util';
import { DubbeanError, type Class } from '@dubbean/types';
import { findAnnotation } from '../annotations/meanings';
import type { BeanContext } from '../context';
import type { TraceEvent } from '../definition';
import type { Bean, Injection } from '../definitions/bean';
import type { BeanStore } from '../definitions/bean-store';
import type { ConfigurableEnvironment } from '../environment';
import { POST_PROCESSOR_HOOKS, hasMethod, type BeanHook } from '../hooks';
import { propertiesPrefix } from '../planning/planner';
import { hasHook } from '../post-processors';
import {
  destroyMethods,
  initMethods,
  membersOf,
  readMember,
  refuseUnplannedMembers,
  type Method,
} from './lifecycle-methods';
import type { Steps, Task } from './task';

/** One instance on its way from construction to destruction. */
export interface Creation {
  readonly bean: Bean;
  readonly task: Task;
  stage: 'claimed' | 'constructed' | 'initialized';
  raw: unknown;
  instance: unknown;
  /** Something else looks after the instance, so no hook is called on it. */
  unmanaged: boolean;
  /** The fields and setters that are still to be injected. */
  uninjected: readonly Injection[];
  /** The bean that was given the instance before it was initialised. */
  heldEarlyBy: string | undefined;
  destroyMethods: readonly Method[];
  /** The other tasks that need this singleton. */
  waiters: { readonly task: Task; resolve(value?: unknown): void; reject(error: unknown): void }[] | undefined;
}

export interface StepsHost {
  readonly context: BeanContext;
  readonly environment: ConfigurableEnvironment;
  readonly store: BeanStore;
  readonly processors: Readonly<Record<BeanHook, readonly object[]>>;
  trace(bean: Bean, phase: TraceEvent['phase'], member?: string): void;
  obtain(bean: Bean, task: Task): Steps;
  valueOf(holder: Bean, injection: Injection, task: Task): Steps;
  /** The instance as it was constructed, given what `obtain` gave. */
  unwrap(bean: Bean, instance: unknown): unknown;
  /** From now on the instance needs to be destroyed. */
  initialized(creation: Creation): void;
}

const AWARE = ['setBeanName', 'setEnvironment', 'setApplicationContext'] as const;
const NOTHING: readonly Injection[] = [];

/** The steps of one bean, in the order in which they are written here. */
export class BeanSteps {
  readonly #host: StepsHost;
  /** Every object that is some bean already. A `@Bean` method that returns one only gives it another name. */
  readonly #managed = new WeakSet<object>();
  readonly #merged = new Set<Bean>();
  /** The `@Bean` methods that were replaced by look-ups. */
  readonly #originals = new WeakMap<Method, Method>();

  constructor(host: StepsHost) {
    this.#host = host;
    this.#managed.add(host.context);
  }

  *construct(creation: Creation): Steps<void> {
    const { bean, task } = creation;
    const { source, unmanaged } = bean.definition;
    const { injections, owner } = bean.plan!;
    const { processors } = this.#host;
    if (source.kind === 'class' && !unmanaged && processors.postProcessBeforeInstantiation.length > 0) {
      if (yield* this.#replaceInstantiation(creation)) return;
    }
    const target =
      owner && this.#host.unwrap(owner, owner.ready ? owner.instance : yield this.#host.obtain(owner, task));
    const args: unknown[] = [];
    while (injections[args.length]?.point.kind === 'argument') {
      const injection = injections[args.length]!;
      const ready = injection.shape === 'one' && !injection.lazy && injection.beans[0]!.ready;
      args.push(ready ? injection.beans[0]!.instance : yield this.#host.valueOf(bean, injection, task));
    }
    let made: unknown;
    if (source.kind === 'class') made = new (bean.beanClass as unknown as new (...args: unknown[]) => unknown)(...args);
    else {
      made =
        source.kind === 'supplier'
          ? task.call(Reflect.get(source, 'create'), source, args)
          : this.#make(creation, source, target, args);
      if (types.isPromise(made)) made = yield made;
      if (made === undefined)
        throw new DubbeanError('UNDEFINED_BEAN', `${bean.label} gave undefined.`, {
          fix: 'return the bean, or leave it out with a condition.',
        });
    }
    const isObject = Object(made) === made;
    creation.raw = creation.instance = made;
    creation.stage = 'constructed';
    creation.unmanaged =
      unmanaged === true || (isObject && source.kind !== 'class' && this.#managed.has(made as object));
    creation.uninjected =
      creation.unmanaged || injections.length === args.length ? NOTHING : injections.slice(args.length);
    if (isObject) this.#managed.add(made as object);
    this.#host.trace(bean, 'instantiate');
    if (creation.unmanaged) return;
    if (source.kind !== 'class') this.#refuseUndeclared(creation);
    else if (findAnnotation(bean.annotations, 'Configuration')) this.#routeBeanMethods(creation);
    if (processors.postProcessMergedBeanDefinition.length + processors.postProcessAfterInstantiation.length > 0) {
      yield* this.#afterInstantiation(creation);
    }
  }

  /** With `isAvailable`, injects only some of the points, and leaves the rest for a later call. */
  *inject(creation: Creation, isAvailable?: (injection: Injection) => boolean): Steps<void> {
    const { bean, task, raw } = creation;
    // The parameters of one setter go together.
    const members = new Map<unknown, Injection[]>();
    for (const injection of creation.uninjected) {
      const key = injection.point.access ?? injection.point.member;
      members.set(key, [...(members.get(key) ?? []), injection]);
    }
    const left: Injection[] = [];
    for (const injections of members.values()) {
      if (isAvailable && !injections.every(isAvailable)) left.push(...injections);
      if (left.includes(injections[0]!) || injections.every(({ shape }) => shape === 'absent')) continue;
      const values: unknown[] = [];
      for (const injection of injections) values.push(yield this.#host.valueOf(bean, injection, task));
      const { kind, member: name, accessor, access } = injections[0]!.point;
      if (kind === 'setter' && !accessor)
        yield* this.#call(task, readMember(raw, { name, access }) as Method, raw, values);
      else if (access?.set) access.set(raw as object, values[0]);
      else (raw as Record<string, unknown>)[name] = values[0];
      this.#host.trace(bean, 'inject', name);
    }
    creation.uninjected = left;
  }

  *initialize(creation: Creation): Steps<void> {
    const { bean, task, raw } = creation;
    const { environment, store, processors } = this.#host;
    if (!creation.unmanaged) {
      const prefix = propertiesPrefix(bean);
      if (prefix !== undefined) environment.bindProperties(raw as object, prefix, bean.definition.type, store.types);
      if (processors.postProcessProperties.length > 0) yield* this.#processProperties(creation);
      if (AWARE.some((name) => hasMethod(raw, name))) yield* this.#makeAware(creation);
      if (processors.postProcessBeforeInitialization.length > 0)
        yield* this.#replace(creation, 'postProcessBeforeInitialization');
      // The bean's own hooks run on the object itself, since a wrapper can't reach `#private` members.
      const members = membersOf(bean, raw);
      const onDestroy = destroyMethods(bean, raw, members);
      const onInit = initMethods(bean, raw, members);
      while (onInit.length > 0) yield* this.#call(task, onInit.shift()!, raw, []);
      creation.destroyMethods = onDestroy;
    }
    this.#host.trace(bean, 'init');
    this.#host.initialized(creation);
    if (!creation.unmanaged && processors.postProcessAfterInitialization.length > 0) {
      yield* this.#replace(creation, 'postProcessAfterInitialization');
    }
    creation.stage = 'initialized';
    if (creation.instance === raw) return;
    if (Object(creation.instance) === creation.instance) this.#managed.add(creation.instance as object);
    if (creation.heldEarlyBy === undefined) return;
    const description = `A post-processor replaced ${bean.label}, but ${creation.heldEarlyBy}, which is in a cycle with it, already holds the original.`;
    throw new DubbeanError('WRAPPED_IN_CYCLE', description, {
      fix: `mark the injection point of ${creation.heldEarlyBy} with @Lazy(), or break the cycle.`,
    });
  }

  *#processProperties({ bean, task, raw }: Creation): Steps<void> {
    for (const processor of this.#host.processors.postProcessProperties)
      yield* this.#hook(task, processor, 'postProcessProperties', raw, bean);
  }

  *#makeAware({ bean, task, raw }: Creation): Steps<void> {
    const { environment, context } = this.#host;
    const values = { setBeanName: bean.name, setEnvironment: environment, setApplicationContext: context };
    for (const name of AWARE) {
      if (hasMethod(raw, name) && !bean.definition.injectionPoints.some(({ member }) => member === name))
        yield* this.#call(task, raw[name], raw, [values[name]]);
    }
  }

  /** Calls a method and waits for it if it is async. */
  *#call(task: Task, method: Method, target: unknown, args: readonly unknown[]): Steps<void> {
    const result = task.call(method, target, args);
    if (result !== target && hasMethod(result, 'then')) yield Promise.resolve(result);
  }

  *#hook(task: Task, processor: object, hook: BeanHook, subject: unknown, bean: Bean): Steps {
    const result = task.call((processor as Record<BeanHook, Method>)[hook], processor, [subject, bean.name]);
    return result !== subject && types.isPromise(result) ? yield result : result;
  }

  *#replace(creation: Creation, hook: BeanHook): Steps<void> {
    for (const processor of this.#host.processors[hook]) {
      creation.instance =
        (yield* this.#hook(creation.task, processor, hook, creation.instance, creation.bean)) ?? creation.instance;
    }
  }

  *#replaceInstantiation(creation: Creation): Steps<boolean> {
    const { bean, task } = creation;
    for (const processor of this.#host.processors.postProcessBeforeInstantiation) {
      creation.instance = yield* this.#hook(task, processor, 'postProcessBeforeInstantiation', bean.beanClass, bean);
      if (creation.instance == null) continue;
      this.#host.trace(bean, 'instantiate');
      yield* this.#replace(creation, 'postProcessAfterInitialization');
      Object.assign(creation, { raw: creation.instance, stage: 'constructed', unmanaged: true });
      return true;
    }
    return false;
  }

  *#afterInstantiation(creation: Creation): Steps<void> {
    const { bean, task } = creation;
    const { processors } = this.#host;
    if (!this.#merged.has(bean)) {
      this.#merged.add(bean);
      for (const processor of processors.postProcessMergedBeanDefinition) {
        yield* this.#hook(task, processor, 'postProcessMergedBeanDefinition', bean.definition, bean);
      }
    }
    for (const processor of processors.postProcessAfterInstantiation) {
      if ((yield* this.#hook(task, processor, 'postProcessAfterInstantiation', creation.raw, bean)) === false)
        creation.uninjected = NOTHING;
    }
  }

  #make(
    { bean, task }: Creation,
    source: { owner: string; member: string; static: boolean },
    owner: unknown,
    args: unknown[],
  ): unknown {
    const target: unknown = source.static ? (bean.makerClass as Class) : owner;
    const member = readMember(target, { name: source.member, access: bean.maker?.access });
    if (bean.maker && bean.maker.kind !== 'method') return member;
    return task.call(this.#originals.get(member as Method) ?? (member as Method), target, args);
  }

  #refuseUndeclared({ bean, raw }: Creation): void {
    refuseUnplannedMembers(bean, raw, membersOf(bean, raw));
    const hook = POST_PROCESSOR_HOOKS.find((name) => hasMethod(raw, name) && !hasHook(this.#host.store, bean, name));
    if (!hook) return;
    throw new DubbeanError(
      'UNPLANNED_MEMBER',
      `${bean.label} has ${hook}, but its declared type doesn't, so it was built too late.`,
      {
        fix: "declare the post-processor's class or interface as its type.",
      },
    );
  }

  /** As in Spring, a configuration that calls its own `@Bean` method gets the bean, not a second object. */
  #routeBeanMethods({ bean: owner, raw }: Creation): void {
    const { context } = this.#host;
    for (const { name, maker, definition } of owner.products) {
      if (
        maker?.kind !== 'method' ||
        maker.static ||
        maker.access ||
        this.#host.store.get(name)?.definition !== definition
      )
        continue;
      const original = readMember(raw, maker) as Method;
      const value: Method = (...args) => {
        if (args.length > 0 && definition.scope === 'prototype') return original.apply(raw, args);
        return maker.type.kind === 'promise' || types.isAsyncFunction(original)
          ? context.getBeanAsync(name)
          : context.getBean(name);
      };
      this.#originals.set(value, original);
      Object.defineProperty(raw, maker.name, { value, configurable: true, writable: true });
    }
  }
}
