import type { Annotation, Class, DubbeanError, NamedTypeRef, SourceLocation, TypeRef } from '@dubbean/types';
import type { PrivateAccess } from '../annotations/recorded';
import type { BeanDefinition, BeanDefinitionInput, BeanSource, InjectionPoint } from '../definition';
import type { PostProcessorHook } from '../hooks';
import type { Member } from './members';
import { UNKNOWN_TYPE } from './type-matching';

/** An injection point as the container reads it from a class. */
export interface MemberPoint extends InjectionPoint {
  /** A setter's parameter. Its name is what chooses among several beans. */
  readonly parameter?: string;
  /** The member is a `set` accessor. */
  readonly accessor?: boolean;
  readonly access?: PrivateAccess | undefined;
}

/** What the planner chose for one injection point. */
export interface Injection {
  readonly point: MemberPoint;
  /** `absent` is an optional dependency that nothing provides. */
  readonly shape: 'one' | 'list' | 'set' | 'map' | 'record' | 'value' | 'absent';
  readonly beans: readonly Bean[];
  /** The beans are reached through proxies, so they needn't exist first. */
  readonly lazy?: boolean;
  readonly value?: () => unknown;
}

export interface BeanPlan {
  readonly injections: readonly Injection[];
  /** The bean whose member makes this one. */
  readonly owner: Bean | undefined;
  readonly dependsOn: readonly Bean[];
  /** Those of the definition's `after` that close no cycle. */
  after: readonly Bean[];
  /** The beans that must be constructed before this one can be. */
  readonly constructorNeeds: readonly Bean[];
  /** Those, and the ones that its fields and setters take. */
  readonly needs: readonly Bean[];
  /** The ones that it reaches through proxies. */
  readonly proxied: readonly Bean[];
  /** The beans of its cycle, in the order in which they are constructed. */
  cycle?: readonly Bean[];
  /** The points with a decorator such as `@Reference`, whose post-processor has not set their `beanName`. */
  readonly unserved: { readonly point: MemberPoint; readonly decorator: string }[];
  readonly faults: DubbeanError[];
}

const NONE: readonly never[] = [];

/** A definition, with what the container has found out about it. */
export class Bean {
  readonly definition: BeanDefinition;
  /** How errors name it. */
  label: string;
  /** The name that it would have, if another bean's default name weren't the same. */
  defaultName: string | undefined;
  beanClass: Class | undefined;
  /** The source that `beanClass` and the injection points were read for. */
  readSource: BeanSource | undefined;
  /** The decorated members of its class. */
  members: readonly Member[] = NONE;
  /** The `@Bean` member that makes it. */
  maker: Member | undefined;
  /** The class that declares that member. */
  makerClass: Class | undefined;
  /** The beans that its `@Bean` members make. */
  products: readonly Bean[] = NONE;
  /** The type that `supertypes` are of. */
  indexedType: TypeRef | undefined;
  supertypes: readonly NamedTypeRef[] = NONE;
  /** Its post-processor hooks, once they are read from its type and class. */
  hooks: readonly PostProcessorHook[] | undefined;
  /** It was registered by a post-processor that isn't a bean, and is left out of traces. */
  infrastructure = false;
  /** Without running the application, it can't be told whether it exists or how it is set up. */
  uncertain = false;
  plan: BeanPlan | undefined;
  ready = false;
  /** The singleton, once it is ready. */
  instance: unknown;
  /** The singleton as it was constructed, before any post-processor replaced it. */
  raw: unknown;

  constructor(input: BeanDefinitionInput, type: TypeRef = UNKNOWN_TYPE) {
    this.definition = {
      name: input.name,
      aliases: input.aliases ?? [],
      type,
      source: input.source,
      annotations: input.annotations ?? [],
      injectionPoints: input.injectionPoints ?? [],
      scope: input.scope ?? 'singleton',
      lazy: input.lazy ?? false,
      primary: input.primary ?? false,
      autowireCandidate: input.autowireCandidate ?? true,
      order: input.order,
      dependsOn: input.dependsOn ?? [],
      after: input.after ?? [],
      unmanaged: input.unmanaged,
      notForPostProcessors: input.notForPostProcessors,
      location: input.location,
    };
    this.label = input.name;
    this.beanClass = input.beanClass;
  }

  get name(): string {
    return this.definition.name;
  }

  get location(): SourceLocation | undefined {
    return this.definition.location;
  }

  get annotations(): readonly Annotation[] {
    return this.definition.annotations;
  }
}

/** Lowest `@Order` first, then those without one, each in the order given. */
export function inOrder(beans: readonly Bean[]): Bean[] {
  return beans.toSorted((a, b) => (a.definition.order ?? Number.MAX_VALUE) - (b.definition.order ?? Number.MAX_VALUE));
}
