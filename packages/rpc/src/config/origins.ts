import type { SourceLocation } from '@dubbean/types';

/** Where a value was written. */
export interface Origin {
  /** Such as `dubbo.protocol.port (from application.yml, line 4)`. */
  readonly name: string;
  readonly location?: SourceLocation | undefined;
}

/** Kept beside the config objects, which stay plain data for those who read or print them. */
const written = new WeakMap<object, Map<string, { readonly value: unknown; readonly origin: Origin }>>();

/** Sets a converted value and remembers its origin. Undefined takes the key away. */
export function setValue(config: object, key: string, value: unknown, origin: Origin): void {
  if (value === undefined) Reflect.deleteProperty(config, key);
  else Object.defineProperty(config, key, { value, writable: true, enumerable: true, configurable: true });
  written.set(config, (written.get(config) ?? new Map()).set(key, { value, origin }));
}

/** Undefined when the value has not come through `setValue`, or has been replaced since. */
export function originOf(config: object, key: string): Origin | undefined {
  const entry = written.get(config)?.get(key);
  return entry && entry.value === Reflect.get(config, key) ? entry.origin : undefined;
}

export function originOr(config: object, key: string, name: string, location?: SourceLocation): Origin {
  return originOf(config, key) ?? { name, location };
}

/** Copies the values that are set, with their origins. */
export function copyValues<Target extends object>(target: Target, source: object | undefined): Target {
  for (const [key, value] of Object.entries(source ?? {})) {
    if (value !== undefined) setValue(target, key, value, originOr(source!, key, key));
  }
  return target;
}
