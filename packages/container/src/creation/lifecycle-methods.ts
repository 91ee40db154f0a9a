import { DubbeanError, type Class } from '@dubbean/types';
import { findAnnotation } from '../annotations/meanings';
import type { RecordedMember } from '../annotations/recorded';
import type { Bean } from '../definitions/bean';
import { beanOptionsOf } from '../definitions/define';
import { isInjected } from '../definitions/injection-points';
import { recordedMembers } from '../definitions/members';
import { hasMethod } from '../hooks';

export type Method = (...args: unknown[]) => unknown;
type DecoratedMember = Pick<RecordedMember, 'name' | 'kind' | 'annotations' | 'access'>;

export function readMember(target: unknown, { name, access }: Pick<RecordedMember, 'name' | 'access'>): unknown {
  return access?.get ? access.get(target as object) : Reflect.get(target as object, name);
}

/** The decorated members of a bean's real class, which a `@Bean` method's declared type need not show. */
export function membersOf(bean: Bean, instance: unknown): readonly DecoratedMember[] {
  if (bean.definition.source.kind === 'class') return bean.members;
  const made: unknown = typeof instance === 'object' && instance?.constructor;
  return typeof made === 'function' ? recordedMembers(made as Class) : [];
}

/** A member that the planner didn't see would silently stay empty. */
export function refuseUnplannedMembers(bean: Bean, instance: unknown, members: readonly DecoratedMember[]): void {
  const isPlanned = ({ name, access }: DecoratedMember): boolean =>
    bean.members.some((member) => member.name === name && !access === !member.access);
  const unplanned = members.find(
    (member) => (isInjected(member) || findAnnotation(member.annotations, 'EventListener')) && !isPlanned(member),
  );
  if (!unplanned) return;
  const { name } = (instance as object).constructor;
  throw new DubbeanError(
    'UNPLANNED_MEMBER',
    `${bean.label} gave a ${name}, whose decorated member ${unplanned.name} its declared type doesn't show.`,
    {
      fix: `export ${name} and declare it as the return type, or make it a @Component().`,
    },
  );
}

function annotated(members: readonly DecoratedMember[], instance: unknown, decorator: string): Method[] {
  const methods: Method[] = [];
  for (const member of members)
    if (findAnnotation(member.annotations, decorator)) methods.push(readMember(instance, member) as Method);
  return methods;
}

function add(methods: Method[], instance: unknown, name: PropertyKey): boolean {
  if (!hasMethod(instance, name)) return false;
  if (!methods.includes(instance[name]!)) methods.push(instance[name]!);
  return true;
}

function addNamed(methods: Method[], instance: unknown, option: string, name: string | undefined): void {
  if (!name || add(methods, instance, name)) return;
  throw new DubbeanError('NO_SUCH_METHOD', `@Bean names the ${option} ${name}, which the bean doesn't have.`, {
    fix: 'correct the name.',
  });
}

/** Superclasses first. A method that is named in two ways runs once. */
export function initMethods(bean: Bean, instance: unknown, members: readonly DecoratedMember[]): Method[] {
  const methods = annotated(members, instance, 'PostConstruct');
  add(methods, instance, 'afterPropertiesSet');
  if (bean.maker) addNamed(methods, instance, 'initMethod', beanOptionsOf(bean.annotations).initMethod);
  return methods;
}

/** Subclasses first. */
export function destroyMethods(bean: Bean, instance: unknown, members: readonly DecoratedMember[]): Method[] {
  const methods = annotated(members, instance, 'PreDestroy').reverse();
  const named = bean.maker && beanOptionsOf(bean.annotations).destroyMethod;
  // A library's dispose method and its close method do the same thing, so a named one stands for both.
  if (named === undefined && !add(methods, instance, Symbol.asyncDispose)) add(methods, instance, Symbol.dispose);
  addNamed(methods, instance, 'destroyMethod', named);
  if (bean.maker && named === undefined && methods.length === 0 && !add(methods, instance, 'close'))
    add(methods, instance, 'shutdown');
  return methods;
}
