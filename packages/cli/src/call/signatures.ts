import { defineMethod, DubbeanError, isDataObject, nearestName, scalarOfClass } from '@dubbean/types';
import type { ContractMethod, JavaType } from '@dubbean/types';
import { UsageError } from '../command';

const JAVA_LANG = /^(?:String|Object|Boolean|Byte|Character|Double|Float|Integer|Long|Short)(?:\[\])*$/;

/** Without type arguments, whose commas would otherwise split a list. */
function erased(types: string): string {
  let depth = 0;
  return types.replace(/./gs, (character) => {
    if (character === '<') depth++;
    const kept = depth === 0 ? character : '';
    if (character === '>') depth--;
    return kept;
  });
}

/** A scalar's type is known from its name. Anything else is left to the provider to convert. */
function typeOf(javaName: string): JavaType {
  const scalar = scalarOfClass(javaName);
  return scalar ? { kind: 'scalar', scalar, declaredAs: javaName } : { kind: 'unknown', declaredAs: javaName };
}

export function methodOfTypes(name: string, types: readonly string[]): ContractMethod {
  const parameters = types.map((type, index) => ({ name: `argument${index + 1}`, type: typeOf(type) }));
  return defineMethod({ name, parameters, returns: { kind: 'unknown' } });
}

export function parseTypeList(list: string): string[] {
  const names = erased(list)
    .split(',')
    .map((name) => name.trim());
  return names.filter(Boolean).map((name) => (JAVA_LANG.test(name) ? `java.lang.${name}` : name));
}

/** The methods in Java's FullServiceDefinition. Whoever can write to the registry wrote it, so nothing is assumed. */
export function publishedMethods(definition: string): ContractMethod[] | undefined {
  let parsed: unknown;
  try {
    parsed = JSON.parse(definition);
  } catch {
    return undefined;
  }
  if (!isDataObject(parsed) || !Array.isArray(parsed['methods'])) return undefined;
  return parsed['methods'].filter(isDataObject).flatMap(({ name, parameterTypes: types = [] }) => {
    if (typeof name !== 'string' || !Array.isArray(types) || !types.every((type) => typeof type === 'string'))
      return [];
    return methodOfTypes(name, types.map(erased));
  });
}

/** By its name in TypeScript or in Java. Overloads are told apart by the number of arguments alone. */
export function chooseMethod(
  service: string,
  methods: readonly ContractMethod[],
  name: string,
  count: number,
): ContractMethod {
  const named = methods.filter((method) => method.name === name || method.javaName === name);
  const fitting = named.length === 1 ? named : named.filter(({ parameters }) => parameters.length === count);
  if (fitting.length === 1) return fitting[0]!;
  if (named.length > 0) {
    const overloads = named.map(({ parameterTypes }) => `--types '${parameterTypes.join(',')}'`);
    throw new UsageError(`${service}.${name} is overloaded.`, `choose one: ${overloads.join(', or ')}.`);
  }
  const names = [...new Set(methods.map((method) => method.name))].toSorted();
  const nearest = nearestName(name, names);
  throw new DubbeanError('NO_SUCH_METHOD', `${service} has no method ${name}.`, {
    fix: nearest ? `did you mean ${nearest}?` : `it has ${names.join(', ')}.`,
  });
}
