import { DubbeanError, builtinTypeId, type Class, type TypeId } from '@dubbean/types';
import { findAnnotation } from '../annotations/meanings';
import type { BeanContext, ContextListener } from '../context';
import type { Creator } from '../creation/creator';
import { readMember, type Method } from '../creation/lifecycle-methods';
import type { Bean } from '../definitions/bean';
import type { BeanStore } from '../definitions/bean-store';
import { classChain, type Member } from '../definitions/members';
import { nameOfType, supertypesOf } from '../definitions/type-matching';
import { undefinedArgument } from '../faults';

/** Every singleton is ready and every service is exported. */
export class ContextRefreshedEvent {
  readonly context: BeanContext;

  constructor(context: BeanContext) {
    this.context = context;
  }
}

/** The context is about to close. Every bean still works. */
export class ContextClosedEvent {
  readonly context: BeanContext;

  constructor(context: BeanContext) {
    this.context = context;
  }
}

/** The start failed, and is about to be undone. Only the beans that were built hear it. */
export class ApplicationFailedEvent {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

const BUILT_IN = new Map<Class, TypeId>();

/** Ties dubbean's own event classes to the names that they are exported by, which minifying would take from them. */
export function declareEvents(classes: Readonly<Record<string, Class>>): void {
  for (const [name, eventClass] of Object.entries(classes)) BUILT_IN.set(eventClass, builtinTypeId(name));
}

declareEvents({ ContextRefreshedEvent, ContextClosedEvent, ApplicationFailedEvent });

interface Listener {
  readonly bean: Bean;
  readonly member: Member;
  readonly order: number;
  readonly classes: readonly Class[];
  /** The type of the method's parameter. With neither this nor classes, it hears every event. */
  readonly type: TypeId | undefined;
}

function toListener(bean: Bean, member: Member, report: (fault: DubbeanError) => void): Listener[] {
  const classes = findAnnotation(member.annotations, 'EventListener')?.args;
  if (!classes) return [];
  const place = `${bean.label}.${member.name}`;
  const type = member.parameters[0]?.type;
  const isAny = type?.kind === 'unknown' || (type?.kind === 'unsupported' && type.text === 'object');
  if (classes.includes(undefined)) report(undefinedArgument('EventListener', place, member.location));
  else if (classes.length === 0 && type?.kind !== 'named' && !isAny) {
    const fix = "declare its parameter as the event's class, or name the classes: @EventListener(A, B).";
    report(
      new DubbeanError('UNKNOWN_TYPE', `${place} doesn't say which events it listens to.`, {
        location: member.location,
        fix,
      }),
    );
  }
  const order =
    (findAnnotation(member.annotations, 'Order')?.args[0] as number | undefined) ??
    bean.definition.order ??
    Number.MAX_VALUE;
  return [
    {
      bean,
      member,
      order,
      classes: classes as Class[],
      type: classes.length === 0 && type?.kind === 'named' ? type.id : undefined,
    },
  ];
}

/** The `@EventListener` methods of these beans, by `@Order`. */
export function listenersOf(beans: readonly Bean[], report: (fault: DubbeanError) => void): Listener[] {
  return beans
    .filter(({ members, definition }) => members.length > 0 && !definition.unmanaged)
    .flatMap((bean) => bean.members.flatMap((member) => toListener(bean, member, report)))
    .sort((a, b) => a.order - b.order);
}

/** Takes events to the listeners of one context. */
export class Events {
  listeners: readonly Listener[] = [];
  readonly #store: BeanStore;
  readonly #creator: Creator;
  readonly #contextListeners: readonly ContextListener[];
  readonly #types = new Map<unknown, Promise<ReadonlySet<TypeId>>>();
  /** What is published while singletons are being built. A listener that heard it then could be half built. */
  #held: object[] | undefined = [];

  constructor(store: BeanStore, creator: Creator, contextListeners: readonly ContextListener[]) {
    this.#store = store;
    this.#creator = creator;
    this.#contextListeners = contextListeners;
  }

  async publish(event: object): Promise<void> {
    if (typeof event !== 'object' || event === null) {
      throw new DubbeanError('BAD_EVENT', `An event is an object, but ${typeof event} was published.`, {
        fix: 'publish an instance of a class.',
      });
    }
    for (const listener of this.#contextListeners) await listener(event);
    if (this.#held) this.#held.push(event);
    else await this.#deliver(event);
  }

  async releaseHeld(): Promise<void> {
    for (const event of this.#held ?? []) await this.#deliver(event);
    this.#held = undefined;
  }

  /** For closing, where nothing more is built and one listener's failure must not keep the event from the others. */
  deliveries(event: object): [label: string, deliver: () => unknown][] {
    const toBean = async (listener: Listener): Promise<void> => {
      if (await this.#hears(listener, event)) await this.#call(listener, listener.bean.instance, event);
    };
    return [
      ...this.#contextListeners.map((listener): [string, () => unknown] => [
        'a listener of the context',
        () => listener(event),
      ]),
      ...this.listeners
        .filter(({ bean }) => bean.ready)
        .map((listener): [string, () => unknown] => [
          `${listener.bean.label}.${listener.member.name}`,
          () => toBean(listener),
        ]),
    ];
  }

  async #deliver(event: object): Promise<void> {
    for (const listener of this.listeners) {
      if (await this.#hears(listener, event))
        await this.#call(listener, await this.#creator.getAsync(listener.bean), event);
    }
  }

  #call({ bean, member }: Listener, instance: unknown, event: object): unknown {
    const target = member.access ? (bean.raw ?? instance) : instance;
    return (readMember(target, member) as Method).call(target, event);
  }

  async #hears({ classes, type }: Listener, event: object): Promise<boolean> {
    if (type === undefined) return classes.length === 0 || classes.some((eventClass) => event instanceof eventClass);
    const made: unknown = event.constructor;
    if (!this.#types.has(made)) this.#types.set(made, this.#typesOf(made));
    return (await this.#types.get(made)!).has(type);
  }

  async #typesOf(made: unknown): Promise<ReadonlySet<TypeId>> {
    const { reader, types } = this.#store;
    const ids: TypeId[] = [];
    for (const level of typeof made === 'function' && made !== Object ? classChain(made as Class) : []) {
      const id = BUILT_IN.get(level) ?? (await reader.identify(level));
      // A library's class has no source to be found by, which leaves its name.
      const byName = (): TypeId[] =>
        this.listeners.flatMap(({ type }) =>
          type !== undefined && nameOfType(type, types) === level.name ? type : [],
        );
      ids.push(...(id === undefined ? byName() : [id]));
    }
    return new Set(ids.flatMap((id) => supertypesOf({ kind: 'named', id }, types).map((supertype) => supertype.id)));
  }
}
