import type { Class, TypeId, TypeRef } from '@dubbean/types';
import type { DependencyContainer, InjectionToken } from 'tsyringe';
import type { Bean } from './definitions/bean';
import type { BeanStore } from './definitions/bean-store';
import { classChain } from './definitions/members';
import { nameOfType } from './definitions/type-matching';

/** tsyringe has no public way to list what is registered. */
interface Internals {
  readonly parent?: Internals;
  readonly _registry: { entries(): Iterable<[unknown, { provider: { useClass?: unknown; useToken?: unknown } }[]]> };
}

/** Joins a context to its tsyringe container, in both directions. */
export class TsyringeBridge {
  readonly #store: BeanStore;
  readonly #getBean: (classOrName: Class | string) => unknown;
  /** Most applications never touch it, so it is only made, and tsyringe only loaded, once one does. */
  #container: DependencyContainer | undefined;
  #planned = false;
  readonly #published = new Set<unknown>();
  /** What others registered, each with the class or the token that it stands for. */
  readonly #foreign = new Map<unknown, unknown>();
  readonly #classTokens = new Map<TypeId, Class>();

  constructor(store: BeanStore, getBean: (classOrName: Class | string) => unknown, parent?: DependencyContainer) {
    this.#store = store;
    this.#getBean = getBean;
    this.#container = parent?.createChildContainer();
  }

  get container(): DependencyContainer {
    if (this.#container) return this.#container;
    const { container: shared } = require('tsyringe') as typeof import('tsyringe');
    // A new root, because a context without a parent must not see what is in the global container.
    this.#container = new (shared.constructor as new () => DependencyContainer)().createChildContainer();
    if (this.#planned) this.publishBeans();
    return this.#container;
  }

  /** Reads what is registered, so that planning can be synchronous. */
  async survey(): Promise<void> {
    for (let level = this.#container as unknown as Internals | undefined; level; level = level.parent) {
      for (const [token, registrations] of level._registry.entries()) {
        const provider = registrations.at(-1)?.provider;
        if (!provider || this.#foreign.has(token) || this.#published.has(token)) continue;
        this.#foreign.set(token, provider.useClass ?? provider.useToken);
        const id = await this.#store.reader.identify(token);
        if (id !== undefined) this.#classTokens.set(id, token as Class);
      }
    }
  }

  has(token: unknown): boolean {
    // What tsyringe's delay() makes is resolved without being registered.
    return this.#foreign.has(token) || (typeof token === 'object' && token !== null && 'createProxy' in token);
  }

  /** The registered token for a declared type: its class, or a string that is its TypeScript or Java name. */
  tokenFor(type: TypeRef, qualifier: string | undefined): unknown {
    if (this.#foreign.size === 0) return undefined;
    if (qualifier !== undefined) return this.#foreign.has(qualifier) ? qualifier : undefined;
    if (type.kind !== 'named') return undefined;
    const { types, reader } = this.#store;
    const name = nameOfType(type.id, types);
    const isUnplacedNamesake = (token: unknown): boolean =>
      typeof token === 'function' && token.name === name && reader.knownId(token as Class) === undefined;
    const tokens = [...this.#foreign.keys()];
    return (
      this.#classTokens.get(type.id) ??
      tokens.find(isUnplacedNamesake) ??
      tokens.find((token) => typeof token === 'string' && this.#store.hasName(type.id, token))
    );
  }

  /** The bean whose class a token was registered for. tsyringe would construct a second one. */
  beanBehind(token: unknown): Bean | undefined {
    const seen = new Set<unknown>();
    for (
      let target = this.#foreign.get(token);
      target !== undefined && !seen.has(target);
      target = this.#foreign.get(target)
    ) {
      seen.add(target);
      const bean = this.#store.all().find(({ beanClass, name }) => beanClass === target || name === target);
      if (bean) return bean;
    }
    return undefined;
  }

  resolve(token: unknown, multiple: boolean): unknown {
    const { container } = this;
    return multiple ? container.resolveAll(token as InjectionToken) : container.resolve(token as InjectionToken);
  }

  /** Registers every bean under its names, its interfaces' names and its classes. */
  publishBeans(): void {
    this.#planned = true;
    if (!this.#container) return;
    const { types } = this.#store;
    for (const bean of this.#store.all()) {
      for (const name of [bean.name, ...bean.definition.aliases]) this.#publish(name, name);
      for (const { id } of bean.definition.autowireCandidate ? bean.supertypes : []) {
        const declaration = types.declaration(id);
        for (const name of declaration?.kind === 'interface' ? [declaration.name, declaration.javaName] : [])
          if (name) this.#publish(name, name);
      }
      this.publishClassOf(bean);
    }
    for (const [loaded, id] of this.#store.reader.knownClasses()) {
      if (this.#store.ofType({ kind: 'named', id }).length > 0) this.#publish(loaded, loaded);
    }
    for (const token of this.#foreign.keys()) {
      const bean = this.beanBehind(token);
      if (bean) this.#publish(token, bean.beanClass ?? bean.name, true);
    }
  }

  /** The class of what a `@Bean` method returns is only known once it has returned. */
  publishClassOf({ beanClass, raw, definition }: Bean): void {
    if (!this.#container || !this.#planned) return;
    const made: unknown =
      beanClass ??
      (definition.autowireCandidate && typeof raw === 'object' && raw !== null ? raw.constructor : undefined);
    if (typeof made !== 'function' || made === Object) return;
    for (const level of classChain(made as Class)) this.#publish(level, level, level === made);
  }

  /** Only a bean's own class hides a registration that someone else made. */
  #publish(token: unknown, lookUp: Class | string, hides = false): void {
    if (this.#published.has(token) || (this.#foreign.has(token) && !hides)) return;
    this.#published.add(token);
    this.container.register(token as InjectionToken, { useFactory: () => this.#getBean(lookUp) });
  }
}
