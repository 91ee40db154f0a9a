import type { Constraints, Contract, DataClass, JavaType } from '@dubbean/types';
import type { Filter, Invocation } from '../../invoker';
import { RpcError } from '../../rpc-error';
import { memoize, perMethod } from '../per-method';
import { describeCall } from '../results';

const MOST_VIOLATIONS = 10;
const MOST_STEPS_SHOWN = 20;

/** A value that is yet to be checked, and the way to it. */
interface Place {
  readonly value: unknown;
  readonly type: JavaType;
  readonly constraints?: Constraints | undefined;
  readonly step: string | number;
  readonly parent?: Place;
}

type KeyCounter = (record: object) => number;

const patternOf = memoize(({ pattern }: Constraints) => new RegExp(pattern!, 'u'));

function sizeOf(value: unknown, countKeys: KeyCounter): number | undefined {
  if (Array.isArray(value) || value instanceof Uint8Array) return value.length;
  if (value instanceof Set || value instanceof Map) return value.size;
  return typeof value === 'object' && value !== null ? countKeys(value) : undefined;
}

// Messages name the limit and never the value, which may be a secret.
function violationOf({ value, type, constraints }: Place, countKeys: KeyCounter): string | undefined {
  if (value === null || value === undefined)
    return type.nullable || type.optional || type.kind === 'unknown' ? undefined : 'must not be null';
  if (!constraints) return undefined;
  const { minimum, maximum, minLength, maxLength, minItems, maxItems, pattern } = constraints;
  if (minimum !== undefined || maximum !== undefined) {
    const number = typeof value === 'bigint' ? value : typeof value === 'object' ? NaN : Number(value);
    if (minimum !== undefined && !(number >= minimum)) return `must be at least ${minimum}`;
    if (maximum !== undefined && !(number <= maximum)) return `must be at most ${maximum}`;
  }
  if (typeof value === 'string' || value instanceof Uint8Array) {
    if (minLength !== undefined && value.length < minLength) return `must have a length of at least ${minLength}`;
    if (maxLength !== undefined && value.length > maxLength) return `must have a length of at most ${maxLength}`;
  }
  if (typeof value === 'string' && pattern !== undefined && !patternOf(constraints).test(value))
    return `must match ${pattern}`;
  const size = minItems === undefined && maxItems === undefined ? undefined : sizeOf(value, countKeys);
  if (size !== undefined && size < (minItems ?? 0)) return `must have at least ${minItems} items`;
  if (size !== undefined && size > (maxItems ?? Infinity)) return `must have at most ${maxItems} items`;
  return undefined;
}

/** The classes whose fields a value must satisfy: the declared one, and the one that its `$class` names. */
function classesOf(value: object, type: JavaType, contract: Contract): DataClass[] {
  const name: unknown = Reflect.get(value, '$class');
  const actual = typeof name === 'string' ? contract.classes.get(name) : undefined;
  const classes = type.kind === 'data' ? [type.class] : [];
  return actual?.kind === 'data' && actual.javaName !== classes[0]?.javaName ? [...classes, actual] : classes;
}

function* partsOf(parent: Place, value: object, contract: Contract): Generator<Place> {
  const { type } = parent;
  let index = 0;
  if ('element' in type && (Array.isArray(value) || value instanceof Set)) {
    for (const item of value) yield { value: item, type: type.element, step: index++, parent };
  } else if (type.kind === 'map' || type.kind === 'record') {
    for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
      yield { value: key, type: type.key, step: index, parent };
      yield { value: item, type: type.value, step: index++, parent };
    }
  } else if (type.kind === 'data' || type.kind === 'unknown') {
    for (const { fields } of classesOf(value, type, contract)) {
      for (const { name, type: fieldType, constraints } of fields)
        yield { value: Reflect.get(value, name), type: fieldType, constraints, step: name, parent };
    }
  }
}

function pathOf(place: Place): string {
  const steps: string[] = [];
  let at: Place | undefined = place;
  for (; at && steps.length < MOST_STEPS_SHOWN; at = at.parent)
    steps.unshift(typeof at.step === 'number' ? `[${at.step}]` : `.${at.step}`);
  return at ? `…${steps.join('')}` : steps.join('').slice(1);
}

/** Each object is entered once for each type, without recursion: shared and circular references cost nothing more. */
function violationsOf({ args, signature }: Invocation, contract: Contract): string[] {
  const violations = new Set<string>();
  const entered = memoize<JavaType | DataClass, Set<object>>(() => new Set());
  const countKeys = memoize((record: object) => Object.keys(record).length);
  const parameters = signature.parameters.map(({ name, type, constraints }, index): Place => ({
    value: args[index],
    type,
    constraints,
    step: name,
  }));
  const walks: Iterator<Place>[] = [parameters.values()];
  while (walks.length > 0 && violations.size < MOST_VIOLATIONS) {
    const next = walks.at(-1)!.next();
    if (next.done) {
      walks.pop();
      continue;
    }
    const place = next.value;
    const { value, type } = place;
    const violation = violationOf(place, countKeys);
    if (violation) violations.add(`${pathOf(place)} ${violation}`);
    if (typeof value !== 'object' || value === null) continue;
    const seen = entered(type.kind === 'data' ? type.class : type);
    if (!seen.has(value)) walks.push(partsOf(place, value, contract));
    seen.add(value);
  }
  return [...violations];
}

const isOn = perMethod((url, method) => (url.get('validation', method) ?? 'false') !== 'false');

/** Checks arguments against their types' nullability and their JSDoc constraints. */
export const validationFilter: Filter = {
  invoke(next, invocation) {
    const { streaming } = invocation.signature;
    const takesStream = streaming === 'client' || streaming === 'bidirectional';
    const violations = isOn(next.url, invocation) && !takesStream ? violationsOf(invocation, next.contract) : [];
    if (violations.length === 0) return next.invoke(invocation);
    const message = `The arguments of ${describeCall(invocation)} are not valid: ${violations.join('; ')}.`;
    return Promise.reject(new RpcError('VALIDATION', message));
  },
};
