import type { GENERAL_KEYS } from './infrastructure-keys';
import type { ValuesOf } from './key-spec';
import type { Origin } from './origins';
import { ApplicationConfig, SECTIONS, type DubboConfigs } from './sections';
import { readValues } from './values';

/** One `dubbo.service.<interface>[.<method>].<item>` or `dubbo.reference.…` key. */
export interface AttributeOverride {
  readonly side: 'service' | 'reference';
  /** The interface or the id, and perhaps a method, as it was written. */
  readonly target: string;
  /** The one item, converted. */
  readonly values: object;
  /** An attribute given in code wins over it. */
  readonly belowCode: boolean;
  readonly origin: Origin;
}

/** All of an application's Dubbo configuration, converted and checked value by value. */
export interface DubboSettings extends DubboConfigs {
  readonly general: ValuesOf<typeof GENERAL_KEYS>;
  /** Strongest first. */
  readonly overrides: readonly AttributeOverride[];
  /** Reads `DUBBO_IP_TO_BIND` and its kin. */
  readonly variable: (name: string) => string | undefined;
  readonly warn: (message: string) => void;
}

/** Completes settings. Config objects are checked and converted; those given are not changed. */
export function defaultSettings(
  partial: { [Field in keyof DubboSettings]?: DubboSettings[Field] | undefined } = {},
): DubboSettings {
  const warned = new Set<string>();
  const warn = (message: string): void => {
    if (!warned.has(message)) partial.warn?.(message);
    warned.add(message);
  };
  const given = { ...partial, application: partial.application ?? new ApplicationConfig() };
  const configs = SECTIONS.map(({ field, keys, configClass, className, several }) => {
    const converted = [given[field] ?? []]
      .flat()
      .map((config) =>
        readValues(keys, config, new configClass(), (key) => `${className}.${key}`, { resolve: String, warn }),
      );
    return [field, several ? converted : converted[0]];
  });
  return {
    ...(Object.fromEntries(configs) as DubboConfigs),
    general: partial.general ?? {},
    overrides: partial.overrides ?? [],
    variable: partial.variable ?? ((name) => process.env[name]),
    warn,
  };
}
