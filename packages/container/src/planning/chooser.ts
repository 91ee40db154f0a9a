import { DubbeanError, builtinTypeId, type Class, type TypeId, type TypeRef } from '@dubbean/types';
import { findAnnotation, isOpaque, isTypeArgument } from '../annotations/meanings';
import type { AnnotationMeanings, BeanContext } from '../context';
import { inOrder, type Bean, type Injection, type MemberPoint } from '../definitions/bean';
import { describeBean, type BeanStore } from '../definitions/bean-store';
import { referenceText } from '../definitions/conditions';
import { typeText } from '../definitions/type-matching';
import type { ConfigurableEnvironment } from '../environment';
import { undefinedArgument } from '../faults';
import type { TsyringeBridge } from '../tsyringe-bridge';
import { adviceForName, adviceForType } from './hints';

export interface ChoiceSources {
  readonly store: BeanStore;
  readonly environment: ConfigurableEnvironment;
  readonly meanings: AnnotationMeanings;
  readonly builtIn: ReadonlyMap<TypeId, unknown>;
  readonly tsyringe: TsyringeBridge | undefined;
}

/** What an injection point asks for. */
interface Wish {
  readonly holder: Bean;
  readonly point: MemberPoint;
  readonly type: TypeRef;
  readonly optional: boolean;
  readonly qualifier: string | undefined;
}

interface TsyringeToken {
  readonly token: unknown;
  readonly multiple?: boolean;
  readonly isOptional?: boolean;
  readonly transform?: unknown;
}

const NO_BEANS: readonly Bean[] = [];

/** What can be injected without being a bean. A plan that is never run needs only the keys. */
export function builtInValues(context?: BeanContext, logger?: unknown): Map<TypeId, unknown> {
  return new Map([
    [builtinTypeId('ApplicationContext'), context],
    [builtinTypeId('BeanContext'), context],
    [builtinTypeId('Environment'), context?.environment],
    ['pino#Logger', logger],
  ]);
}

export function placeOf(holder: Bean, point: MemberPoint): string {
  return point.kind === 'argument' ? `${holder.label} (parameter ${point.member})` : `${holder.label}.${point.member}`;
}

const isCandidate = ({ definition }: Bean): boolean => definition.autowireCandidate;

function hasQualifier(bean: Bean, qualifier: string): boolean {
  return bean.annotations.some(({ name, args }) => name === 'Qualifier' && args[0] === qualifier);
}

function elementOf(type: TypeRef): { shape: 'list' | 'set' | 'map' | 'record'; element: TypeRef } | undefined {
  if (type.kind === 'list' || type.kind === 'set') return { shape: type.kind, element: type.element };
  const isByName =
    (type.kind === 'map' || type.kind === 'record') && type.key.kind === 'scalar' && type.key.name === 'string';
  return isByName ? { shape: type.kind, element: type.value } : undefined;
}

/** The one bean that `@Primary` and then a name single out, if there is one. */
export function narrow(beans: readonly Bean[], name?: string): readonly Bean[] {
  if (beans.length < 2) return beans;
  const primaries = beans.filter(({ definition }) => definition.primary);
  if (primaries.length > 0) return primaries;
  const named = beans.filter(
    (bean) =>
      name !== undefined && (bean.name === name || bean.defaultName === name || bean.definition.aliases.includes(name)),
  );
  return named.length === 1 ? named : beans;
}

/** Decides what each injection point gets. A point that can't be served throws its fault. */
export class Chooser {
  readonly #sources: ChoiceSources;
  readonly #store: BeanStore;

  constructor(sources: ChoiceSources) {
    this.#sources = sources;
    this.#store = sources.store;
  }

  choose(holder: Bean, point: MemberPoint): Injection {
    const { annotations, type: declared } = point;
    const type = declared.kind === 'nullable' ? declared.type : declared;
    let wish: Wish = { holder, point, type, optional: type !== declared, qualifier: undefined };
    if (point.beanName !== undefined)
      return this.#one(wish, [this.#store.get(point.beanName) ?? this.#missingName(wish, point.beanName)]);
    if (annotations.length === 0) return this.#byType(wish);

    const opaque = !this.#store.reader.runsCode && annotations.find(isOpaque);
    if (opaque)
      return this.#unchecked(
        wish,
        `What @${opaque.name.replace('?', '')} gives ${placeOf(holder, point)} depends on code that was not run.`,
      );
    const unset = annotations.find(
      ({ name, args }) => ['Autowired', 'Qualifier', 'Value'].includes(name) && args.includes(undefined),
    );
    if (unset) throw undefinedArgument(unset.name, placeOf(holder, point), point.location);
    const value = findAnnotation(annotations, 'Value');
    if (value) return this.#value(point, String(value.args[0]));

    const [option] = findAnnotation(annotations, 'Autowired')?.args ?? [];
    const optional = wish.optional || (option as { required?: boolean } | undefined)?.required === false;
    // On a `@Bean` field, the qualifier is the new bean's.
    const qualifier = findAnnotation(annotations, 'Bean')
      ? undefined
      : (findAnnotation(annotations, 'Qualifier')?.args[0] as string | undefined);
    wish = { ...wish, optional, qualifier };
    const token = findAnnotation(annotations, 'inject');
    if (token) return this.#byToken(wish, token.args[0] as TsyringeToken);
    if (isTypeArgument(option)) return this.#byType({ ...wish, type: { kind: 'named', id: option.$type } });
    return typeof option === 'function' ? this.#byToken(wish, { token: option }) : this.#byType(wish);
  }

  #value(point: MemberPoint, expression: string): Injection {
    const value = (): unknown =>
      this.#sources.environment.resolveValue(expression, point.type, this.#store.types, point.location);
    return value() === undefined
      ? { point, shape: 'absent', beans: NO_BEANS }
      : { point, shape: 'value', beans: NO_BEANS, value };
  }

  #byType(wish: Wish): Injection {
    const { holder, point, type, qualifier } = wish;
    const collection = elementOf(type);
    const isUntyped = type.kind === 'unsupported' || type.kind === 'unknown' || type.kind === 'parameter';
    if (isUntyped && qualifier !== undefined) return this.#pick(wish, this.#store.named(qualifier));
    const elements =
      collection && collection.element.kind === 'named'
        ? this.#candidates(wish, collection.element, true).filter((bean) => bean !== holder)
        : NO_BEANS;
    if (collection && elements.length > 0) return this.#many(wish, collection.shape, elements);

    // A bean of exactly this type wins over a generic one that would also do.
    const exact = this.#candidates(wish, type, false);
    const found = exact.length > 0 || type.kind !== 'named' || !type.args ? exact : this.#candidates(wish, type, true);
    if (found.length > 0) return this.#pick(wish, found);
    if (type.kind === 'named' && qualifier === undefined && this.#sources.builtIn.has(type.id)) {
      return { point, shape: 'value', beans: NO_BEANS, value: () => this.#sources.builtIn.get(type.id) };
    }
    const token = this.#sources.tsyringe?.tokenFor(collection?.shape === 'list' ? collection.element : type, qualifier);
    if (token !== undefined) return this.#fromTsyringe(wish, token, collection?.shape === 'list');
    if (collection?.element.kind === 'named' && qualifier === undefined && !wish.optional)
      return this.#many(wish, collection.shape, NO_BEANS);
    if (isUntyped && !(wish.optional && point.kind === 'argument')) {
      const reason = type.kind === 'unsupported' ? type.reason : `it is ${typeText(type, this.#store.types)}`;
      throw new DubbeanError('UNKNOWN_TYPE', `The type of ${placeOf(holder, point)} is not known: ${reason}.`, {
        location: point.location ?? holder.location,
        fix: "declare it as a class or an interface, or name the bean with @Qualifier('name').",
      });
    }
    return this.#pick(wish, NO_BEANS);
  }

  #byToken(wish: Wish, { token, multiple = false, isOptional = false, transform }: TsyringeToken): Injection {
    const place = placeOf(wish.holder, wish.point);
    if (token === undefined) throw undefinedArgument('inject', place, wish.point.location);
    if (transform !== undefined) {
      throw new DubbeanError('MISPLACED_DECORATOR', `${place} uses a tsyringe transform, which dubbean does not run.`, {
        location: wish.point.location,
        fix: 'use @inject(), or register the class in the parent container and leave it out of the scan.',
      });
    }
    const optional = wish.optional || isOptional;
    const beans =
      typeof token === 'string'
        ? this.#store.lookUp(token)
        : typeof token === 'function'
          ? this.#store.ofClass(token as Class)
          : NO_BEANS;
    const found = this.#eligible(wish, beans);
    if (found.length > 0) return multiple ? this.#many(wish, 'list', found) : this.#pick({ ...wish, optional }, found);
    if (this.#sources.tsyringe?.has(token)) return this.#fromTsyringe(wish, token, multiple);
    if (optional)
      return multiple ? this.#many(wish, 'list', NO_BEANS) : { point: wish.point, shape: 'absent', beans: NO_BEANS };
    return this.#missingName(wish, referenceText(this.#store, token));
  }

  #fromTsyringe(wish: Wish, token: unknown, multiple: boolean): Injection {
    const tsyringe = this.#sources.tsyringe!;
    const aliased = tsyringe.beanBehind(token);
    if (aliased && !multiple) return this.#one(wish, [aliased]);
    return { point: wish.point, shape: 'value', beans: NO_BEANS, value: () => tsyringe.resolve(token, multiple) };
  }

  #candidates(wish: Wish, type: TypeRef, open: boolean): readonly Bean[] {
    return this.#eligible(wish, this.#store.ofType(type, open));
  }

  #eligible({ qualifier }: Wish, beans: readonly Bean[]): readonly Bean[] {
    if (qualifier === undefined) return beans.filter(isCandidate);
    const named = this.#store.named(qualifier);
    return beans.filter((bean) => named.includes(bean) || hasQualifier(bean, qualifier));
  }

  #pick(wish: Wish, found: readonly Bean[]): Injection {
    const { holder, point, qualifier } = wish;
    if (found.length === 1 && found[0] !== holder) return this.#one(wish, [found[0]!]);
    // A bean that decorates others of its own type is not given itself.
    const others =
      found.includes(holder) && (found.length > 1 || wish.optional) ? found.filter((bean) => bean !== holder) : found;
    const chosen = narrow(others, (point.parameter ?? point.member).replace(/^#/, ''));
    if (chosen.length === 1) return this.#one(wish, chosen);
    if (chosen.length === 0 && wish.optional) return { point, shape: 'absent', beans: NO_BEANS };
    const type = typeText(wish.type, this.#store.types);
    const needs = `${placeOf(holder, point)} needs ${type}${qualifier === undefined ? '' : ` named '${qualifier}'`}`;
    if (chosen.some(({ uncertain }) => uncertain))
      return this.#unchecked(wish, `${needs}, and not all of its candidates are sure to exist.`);
    const location = point.location ?? holder.location;
    if (chosen.length > 1) {
      const kind = chosen[0]!.definition.primary ? '@Primary beans' : 'beans';
      throw new DubbeanError(
        'AMBIGUOUS_BEAN',
        `${needs}, which ${chosen.length} ${kind} provide: ${chosen.map(describeBean).join(', ')}.`,
        {
          location,
          fix: `mark one with @Primary(), choose one with @Qualifier('name'), or take them all as ${type}[].`,
        },
      );
    }
    if (this.#store.incomplete)
      return this.#unchecked(wish, `${needs}, which only code that was not run could provide.`);
    throw new DubbeanError('NO_SUCH_BEAN', `${needs}, which nothing provides.`, {
      location,
      path: [type],
      fix: this.#advice(wish),
    });
  }

  #advice({ type, qualifier }: Wish): string {
    const store = this.#store;
    if (qualifier === undefined) return adviceForType(store, type);
    const [named] = store.named(qualifier);
    return named
      ? `${describeBean(named)} is a ${typeText(named.definition.type, store.types)}; name another bean.`
      : adviceForName(store, qualifier);
  }

  #missingName({ holder, point }: Wish, name: string): never {
    throw new DubbeanError('NO_SUCH_BEAN', `${placeOf(holder, point)} needs '${name}', which nothing provides.`, {
      location: point.location ?? holder.location,
      path: [name],
      fix: adviceForName(this.#store, name),
    });
  }

  #one({ point }: Wish, beans: readonly Bean[]): Injection {
    return { point, shape: 'one', beans, lazy: isLazy(point) };
  }

  #many({ point }: Wish, shape: Injection['shape'], beans: readonly Bean[]): Injection {
    return { point, shape, beans: inOrder(beans), lazy: isLazy(point) };
  }

  #unchecked({ point }: Wish, description: string): Injection {
    this.#store.doubt(description, point.location);
    return { point, shape: 'absent', beans: NO_BEANS };
  }
}

function isLazy({ annotations }: MemberPoint): boolean {
  const lazy = findAnnotation(annotations, 'Lazy');
  return lazy !== undefined && lazy.args[0] !== false && !findAnnotation(annotations, 'Bean');
}
