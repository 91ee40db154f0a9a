import type { Annotation, TypeId } from '@dubbean/types';
import type { Condition, ConditionContext, PropertyCondition } from '../annotations/decorators';
import { isTypeArgument } from '../annotations/meanings';
import type { Environment } from '../environment';
import { undefinedArgument } from '../faults';
import { hasMethod } from '../hooks';
import type { Bean } from './bean';
import { describeBean, type BeanStore } from './bean-store';
import type { Candidate } from './define';
import { lineageOf } from './members';
import { nameOfType, substitute } from './type-matching';

function keysOf(condition: string | PropertyCondition): string[] {
  if (typeof condition === 'string') return [condition];
  const { prefix, name } = condition;
  return [name].flat().map((last) => (prefix ? `${prefix.replace(/\.$/, '')}.${last}` : last));
}

/** The properties that an annotation decides by. */
export function propertiesBehind({ name, args }: Annotation): string[] {
  if (name === 'Profile') return ['spring.profiles.active'];
  return name === 'ConditionalOnProperty' ? keysOf(args[0] as string | PropertyCondition) : [];
}

// Each check gives why the candidate is left out, or undefined when it is kept.

function checkProperty(environment: Environment, condition: string | PropertyCondition): string | undefined {
  const { havingValue, matchIfMissing } = typeof condition === 'string' ? ({} as PropertyCondition) : condition;
  for (const key of keysOf(condition)) {
    const value = environment.getProperty(key)?.toLowerCase();
    if (value === undefined) {
      if (!matchIfMissing) return `the property ${key} is not set`;
    } else if (havingValue === undefined) {
      if (value === 'false') return `the property ${key} is false`;
    } else if (value !== String(havingValue).toLowerCase()) return `the property ${key} is not ${havingValue}`;
  }
  return undefined;
}

async function holds(condition: unknown, context: ConditionContext): Promise<boolean> {
  if (hasMethod(condition, 'matches')) return (condition as Condition).matches(context);
  const isClass = hasMethod((condition as { prototype?: unknown }).prototype, 'matches');
  return isClass
    ? new (condition as new () => Condition)().matches(context)
    : (condition as Condition['matches'])(context);
}

export function hasConditions(annotations: readonly Annotation[]): boolean {
  return annotations.some(({ name }) => name === 'Profile' || name.startsWith('Conditional'));
}

/** The conditions that don't depend on which beans there are. */
export async function checkConditions(
  candidate: Candidate,
  context: ConditionContext,
  app: TypeId,
): Promise<string | undefined> {
  const { environment, registry } = context;
  for (const { name, args } of candidate.annotations) {
    if (name !== 'Profile' && !name.startsWith('Conditional')) continue;
    if (args.includes(undefined)) throw undefinedArgument(name, candidate.label, candidate.location);
    if (name === 'Profile') {
      const profiles = args.flat() as string[];
      if (!profiles.some((profile) => environment.acceptsProfiles(profile)))
        return `the profile ${profiles.join(' or ')} is not active`;
    } else if (name === 'ConditionalOnProperty') {
      const reason = checkProperty(environment, args[0] as string | PropertyCondition);
      if (reason) return reason;
    } else if (name === 'ConditionalOnPackage') {
      const missing = (args as string[]).find((packageName) => !registry.types.hasPackage(app, packageName));
      if (missing !== undefined) return `the package ${missing} is not installed`;
    } else if (name === 'Conditional') {
      for (const condition of args) if (!(await holds(condition, context))) return 'its @Conditional does not hold';
    }
  }
  return undefined;
}

export function isBeanCondition({ name }: Annotation): boolean {
  return name === 'ConditionalOnBean' || name === 'ConditionalOnMissingBean';
}

/** How a decorator's argument that stands for a class or a bean is written. */
export function referenceText(store: BeanStore, reference: unknown): string {
  if (isTypeArgument(reference)) return nameOfType(reference.$type, store.types);
  return typeof reference === 'function' ? reference.name : String(reference);
}

/** The beans that would make a candidate needless: those of its own type, or of its class's interfaces. */
function rivalsOf(store: BeanStore, { type, annotations }: Candidate): Bean[] {
  const isClass = type.kind === 'named' && !annotations.some(({ name }) => name === 'Bean');
  const interfaces = (isClass ? lineageOf(type, store.types) : []).flatMap(({ declaration, bindings }) =>
    (declaration.implements ?? [])
      .filter(({ id }) => !id.startsWith('dubbean#'))
      .map((written) => substitute(written, bindings)),
  );
  return [type, ...interfaces].flatMap((wanted) => store.ofType(wanted));
}

/** `uncertain` is set when the answer rests on a bean that may not exist, or on one that unrun code may add. */
export async function checkBeanConditions(
  store: BeanStore,
  candidate: Candidate,
): Promise<{ reason?: string; uncertain: boolean }> {
  let uncertain = false;
  for (const { name, args } of candidate.annotations.filter(isBeanCondition)) {
    for (const reference of args.length > 0 ? args : [undefined]) {
      const found = reference === undefined ? rivalsOf(store, candidate) : await store.find(reference);
      const sure = found.find((bean) => !bean.uncertain);
      if (!sure && (found.length > 0 || store.incomplete)) uncertain = true;
      else if (name === 'ConditionalOnBean' && !sure)
        return { reason: `there is no bean for ${referenceText(store, reference)}`, uncertain };
      else if (name === 'ConditionalOnMissingBean' && sure)
        return { reason: `there is already ${describeBean(sure)}`, uncertain };
    }
  }
  return { uncertain };
}
