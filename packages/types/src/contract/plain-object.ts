export type PlainObject = Record<string, unknown>;

/** True for object literals and instances of ordinary classes; false for arrays, maps, dates, promises and the like. */
export function isDataObject(value: unknown): value is PlainObject {
  return (
    typeof value === 'object' &&
    value !== null &&
    (value.constructor === Object || Object.prototype.toString.call(value) === '[object Object]')
  );
}

/** Assigns a property of a plain object, even one named `__proto__`. */
export function setOwn(target: PlainObject, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A field's value. A class's getter counts; what every object inherits, such as `constructor`, doesn't. */
export function fieldOf(source: object, name: string): unknown {
  return name in Object.prototype && !Object.hasOwn(source, name) ? undefined : (source as PlainObject)[name];
}
