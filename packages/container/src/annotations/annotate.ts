import { DubbeanError, noteDecoratedClass, type Annotation, type Class } from '@dubbean/types';
import { recordFor, type RecordedClass, type RecordedMember } from './recorded';

/** Works as a legacy decorator and as a standard one. */
export interface Decorator {
  (target: object, key?: string | symbol, descriptorOrIndex?: PropertyDescriptor | number): void;
  (value: unknown, context: DecoratorContext): void;
}

type DecoratorTarget = 'class' | 'field' | 'method' | 'parameter';

interface Use {
  readonly annotation: Annotation;
  readonly targets: readonly DecoratorTarget[];
}

/** The class decorators whose one argument may be a function. For the others that means the parentheses are missing. */
const TAKES_A_FUNCTION = /^(Import|Conditional\w*|DependsOn|AutoConfigure\w+|Qualifier)$/;

function isStandardContext(value: unknown): value is DecoratorContext {
  return typeof value === 'object' && value !== null && 'addInitializer' in value;
}

function isMissingParentheses({ annotation: { name, args }, targets }: Use): boolean {
  const [first, second] = args;
  if (isStandardContext(second)) return true;
  if (typeof first === 'function') return targets.includes('class') && !TAKES_A_FUNCTION.test(name);
  return typeof first === 'object' && first !== null && Object.hasOwn(first, 'constructor');
}

function refuse({ annotation, targets }: Use, what: string): never {
  throw new DubbeanError('MISPLACED_DECORATOR', `@${annotation.name} cannot be used on ${what}.`, {
    fix: `put it on a ${targets.join(' or a ')}, named by a string.`,
  });
}

function requireTarget(use: Use, target: DecoratorTarget, owner: string, member?: string | symbol): void {
  if (use.targets.includes(target) && typeof member !== 'symbol') return;
  const place = [owner, member?.toString()].filter(Boolean).join('.');
  refuse(use, target === 'parameter' ? `a parameter of ${place}` : `the ${target} ${place}`);
}

function memberOf(
  record: RecordedClass,
  member: Pick<RecordedMember, 'name' | 'kind' | 'static' | 'access'>,
): RecordedMember {
  let found = record.members.find(({ name, static: isStatic }) => name === member.name && isStatic === member.static);
  if (!found) record.members.push((found = { ...member, annotations: [], parameters: [] }));
  return found;
}

// Decorators run from the bottom up, so each one goes in front to keep the order of the source.

function recordStandard(use: Use, value: unknown, context: DecoratorContext): void {
  if (!context.metadata) {
    throw new DubbeanError('MISPLACED_DECORATOR', `@${use.annotation.name} was given no decorator metadata.`, {
      fix: 'compile with TypeScript 5.2 or later, or turn on experimentalDecorators.',
    });
  }
  const record = recordFor(context.metadata);
  if (context.kind === 'class') {
    requireTarget(use, 'class', context.name ?? '');
    if (record.annotations.unshift(use.annotation) === 1) noteDecoratedClass(value as Class);
    return;
  }
  if (context.kind === 'getter') refuse(use, `the getter ${context.name.toString()}`);
  const kind = context.kind === 'accessor' ? 'field' : context.kind;
  requireTarget(use, kind === 'field' ? 'field' : 'method', '', context.name);
  const access = context.private ? context.access : undefined;
  const member = memberOf(record, { name: context.name as string, kind, static: context.static, access });
  member.annotations.unshift(use.annotation);
}

function recordLegacy(use: Use, target: object, key?: string | symbol, detail?: PropertyDescriptor | number): void {
  const isStatic = typeof target === 'function';
  const owner = (isStatic ? target : target.constructor) as Class;
  const record = recordFor(owner);
  const name = key as string;
  if (typeof detail === 'number') {
    requireTarget(use, 'parameter', owner.name, key);
    const parameters =
      key === undefined
        ? record.constructorParameters
        : memberOf(record, { name, kind: 'method', static: isStatic }).parameters;
    (parameters[detail] ??= []).unshift(use.annotation);
  } else if (key === undefined) {
    if (!use.targets.includes('class')) refuse(use, `the class ${owner.name}`);
    if (record.annotations.unshift(use.annotation) === 1) noteDecoratedClass(owner);
  } else {
    if (detail?.get && !detail.set) refuse(use, `the getter ${owner.name}.${key.toString()}`);
    const kind = detail?.set ? 'setter' : typeof detail?.value === 'function' ? 'method' : 'field';
    // An `accessor` field looks like a setter here.
    const isField = kind === 'field' || (kind === 'setter' && use.targets.includes('field'));
    requireTarget(use, isField ? 'field' : 'method', owner.name, key);
    memberOf(record, { name, kind, static: isStatic }).annotations.unshift(use.annotation);
  }
}

/** Makes a decorator that only records its name and arguments. */
export function annotate(name: string, args: readonly unknown[], targets: readonly DecoratorTarget[]): Decorator {
  const use: Use = { annotation: { name, args }, targets };
  if (isMissingParentheses(use)) {
    throw new DubbeanError('MISPLACED_DECORATOR', `@${name} is used without parentheses.`, {
      fix: `write @${name}().`,
    });
  }
  return (target: unknown, key?: string | symbol | DecoratorContext, detail?: PropertyDescriptor | number): void => {
    if (isStandardContext(key)) recordStandard(use, target, key);
    else recordLegacy(use, target as object, key, detail);
  };
}

/** One decorator that means all of these, as if they were written one below the other. */
export function composeDecorators(...decorators: Decorator[]): Decorator {
  return (...args: unknown[]): void => {
    for (const decorator of decorators.toReversed()) Reflect.apply(decorator, undefined, args);
  };
}
