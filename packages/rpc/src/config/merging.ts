import { DubbeanError, type Contract } from '@dubbean/types';
import { METHOD_KEYS, REFERENCE_KEYS, SERVICE_KEYS, type MethodSettings } from './call-keys';
import { lettersOf, type KeyTable } from './key-spec';
import { copyValues, originOr, setValue, type Origin } from './origins';
import { isGeneric } from './parameters';
import type { AttributeOverride, DubboSettings } from './settings';

interface Attributes {
  id?: string | undefined;
  methods?: MethodSettings[] | undefined;
}

/** Puts `source` over `target`. Parameters are merged key by key; with `keys`, lists such as `filter` are joined. */
export function overlay<Target extends object>(target: Target, source: object | undefined, keys?: KeyTable): Target {
  const before: Record<string, unknown> = { ...target } as Record<string, unknown>;
  copyValues(target, source);
  for (const [key, value] of Object.entries(source ?? {}) as [string, unknown][]) {
    if (before[key] === undefined || value === undefined) continue;
    const origin = originOr(target, key, key);
    if (key === 'parameters') setValue(target, key, { ...(before[key] as object), ...value }, origin);
    else if (keys?.[key]?.append) setValue(target, key, [...new Set([before[key], value].flat())], origin);
  }
  return target;
}

/** The method that an override is for, the empty text for the whole interface, or undefined if it is for another. */
function methodOf(
  override: AttributeOverride,
  names: readonly string[],
  contract: Contract,
  settings: DubboSettings,
): string | undefined {
  const target = lettersOf(override.target);
  for (const name of names) {
    if (target === lettersOf(name)) return '';
    const method = contract.methods.find((candidate) =>
      [candidate.name, candidate.javaName].some((methodName) => target === lettersOf(name + methodName)),
    );
    if (method) return method.javaName;
    const rest = override.target.startsWith(`${name}.`) ? override.target.slice(name.length + 1) : '';
    if (!/^[a-z_$][\w$]*$/.test(rest)) continue;
    if (isGeneric(contract)) return rest;
    settings.warn(`${override.origin.name} is ignored, because ${contract.name} has no method ${rest}.`);
  }
  return undefined;
}

/** The attributes with the `dubbo.service.*` or `dubbo.reference.*` keys that are for them. */
export function applyOverrides<Settings extends Attributes>(
  settings: DubboSettings,
  side: 'service' | 'reference',
  contract: Contract,
  attributes: Settings,
): Settings {
  const merged = {} as Settings;
  const methods = new Map<string, MethodSettings>();
  const addMethod = (name: string, values: object): void => {
    const javaName = contract.methods.find((method) => method.name === name)?.javaName ?? name;
    methods.set(javaName, overlay(methods.get(javaName) ?? { name }, values));
  };
  const names = [contract.javaName, ...(attributes.id === undefined ? [] : [attributes.id])];
  const applyLevel = (belowCode: boolean): void => {
    for (const override of settings.overrides.toReversed()) {
      if (override.side !== side || override.belowCode !== belowCode) continue;
      const method = methodOf(override, names, contract, settings);
      if (method === undefined) continue;
      const keys: KeyTable = method ? METHOD_KEYS : side === 'service' ? SERVICE_KEYS : REFERENCE_KEYS;
      if (!Object.keys(override.values).every((key) => Object.hasOwn(keys, key))) {
        throw new DubbeanError(
          'UNKNOWN_ATTRIBUTE',
          `${override.origin.name} cannot be set for ${method ? 'one method' : 'a whole interface'}.`,
          {
            location: override.origin.location,
            fix: method ? "leave the method's name out of the key." : "put the method's name after the interface's.",
          },
        );
      }
      if (method) addMethod(method, override.values);
      else overlay(merged, override.values);
    }
  };
  applyLevel(true);
  overlay(merged, attributes);
  for (const method of attributes.methods ?? []) addMethod(method.name, method);
  applyLevel(false);
  merged.methods = [...methods.values()];
  return merged;
}

/** The config objects that have these ids. */
export function selectById<Config extends { id?: string | undefined }>(
  kind: string,
  configs: readonly Config[],
  ids: readonly string[],
  origin: Origin,
): Config[] {
  return [...new Set(ids)].map((id) => {
    // An id from an environment variable has lost its case and its hyphens.
    const found =
      configs.find((config) => config.id === id) ??
      configs.find((config) => lettersOf(config.id ?? '') === lettersOf(id));
    if (found) return found;
    const known = configs.flatMap((config) => config.id ?? []);
    throw new DubbeanError('UNKNOWN_CONFIG_ID', `${origin.name} names the ${kind} "${id}", which is not configured.`, {
      location: origin.location,
      fix: known.length > 0 ? `name one of ${known.join(', ')}, or configure it.` : `configure a ${kind} with that id.`,
    });
  });
}

/** Those marked `default`, or else all that aren't marked otherwise. */
export function defaultsOf<Config extends { default?: boolean | undefined }>(configs: readonly Config[]): Config[] {
  const marked = configs.filter((config) => config.default === true);
  return marked.length > 0 ? marked : configs.filter((config) => config.default === undefined);
}
