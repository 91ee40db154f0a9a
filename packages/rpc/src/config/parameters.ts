import { DubbeanError, nearestName, type Contract, type SourceLocation } from '@dubbean/types';
import { METHOD_KEYS, type MethodSettings } from './call-keys';
import { kebabCase, type KeyTable } from './key-spec';
import { originOr } from './origins';

/** The URL parameters of a config object: its own `parameters`, then each key that has a place in a URL. */
export function toParameters(keys: KeyTable, config: object | undefined): Record<string, string> {
  const values = (config ?? {}) as Record<string, unknown> & { parameters?: Record<string, string> };
  const parameters = 'parameters' in keys ? { ...values.parameters } : {};
  for (const [name, { url = kebabCase(name), kind }] of Object.entries(keys)) {
    const value = values[name] as string | number | boolean | string[] | undefined;
    if (url === false || value === undefined || (kind === 'code' && typeof value !== 'string')) continue;
    parameters[url] = String(name === 'retries' && value === -1 ? 0 : value);
  }
  return parameters;
}

/** The values that are classes or functions, which no URL can hold. */
export function codeOf(keys: KeyTable, config: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(config).filter(
      ([name, value]) => keys[name]?.kind === 'code' && keys[name].url !== false && typeof value !== 'string',
    ),
  );
}

export function isGeneric(contract: Contract): boolean {
  return contract.methods.length === 1 && contract.methods[0]!.javaName === '$invoke';
}

function callbackParameters(
  method: MethodSettings,
  parameterTypes: readonly string[] | undefined,
  location: SourceLocation | undefined,
): [string, string][] {
  return (method.arguments ?? []).flatMap(({ index, type, callback }): [string, string][] => {
    const position = index ?? parameterTypes?.indexOf(type!) ?? -1;
    if (position < 0 || position >= (parameterTypes?.length ?? Infinity)) {
      throw new DubbeanError('NO_SUCH_ARGUMENT', `${method.name} has no argument ${index ?? type}.`, {
        location,
        fix: 'give the position of the argument as index, counting from 0.',
      });
    }
    return callback === undefined ? [] : [[`${position}.callback`, String(callback)]];
  });
}

/** The settings of methods, under keys that start with the Java name. Overloads share that name, as in Dubbo. */
export function methodParameters(
  contract: Contract,
  methods: readonly MethodSettings[],
  location: SourceLocation | undefined,
): { parameters: Record<string, string>; code: Record<string, unknown> } {
  const parameters: Record<string, string> = {};
  const code: Record<string, unknown> = {};
  for (const method of methods) {
    const declared =
      contract.methods.find(({ name }) => name === method.name) ??
      contract.methods.find(({ javaName }) => javaName === method.name);
    if (!declared && !isGeneric(contract)) {
      const names = contract.methods.map(({ name }) => name);
      const nearest = nearestName(method.name, names);
      throw new DubbeanError('NO_SUCH_METHOD', `methods names ${method.name}, which ${contract.name} does not have.`, {
        location: originOr(method, 'name', 'name').location ?? location,
        fix: nearest ? `did you mean ${nearest}?` : `name one of ${names.join(', ')}.`,
      });
    }
    const prefix = declared?.javaName ?? method.name;
    const own = Object.entries(toParameters(METHOD_KEYS, method));
    for (const [key, value] of [...own, ...callbackParameters(method, declared?.parameterTypes, location)]) {
      parameters[`${prefix}.${key}`] = value;
    }
    for (const [key, value] of Object.entries(codeOf(METHOD_KEYS, method))) code[`${prefix}.${key}`] = value;
  }
  return { parameters, code };
}
