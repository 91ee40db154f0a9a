import type { Invocation } from '../invoker';
import type { DubboUrl } from '../url';

/** Generic calls may name any method, so the names that are remembered need a bound. */
const MOST_METHODS = 1000;

export function isGeneric({ method }: Invocation): boolean {
  return method === '$invoke' || method === '$invokeAsync';
}

/** The Java method that settings and rules speak of: for a generic call, the one that it names. */
export function methodNameOf(invocation: Invocation): string {
  const [first] = invocation.args;
  return isGeneric(invocation) && typeof first === 'string' ? first : invocation.signature.javaName;
}

/** Remembers a value for as long as its key lives. */
export function memoize<K extends object, T>(create: (key: K) => T): (key: K) => T {
  const values = new WeakMap<K, T>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = create(key)));
    return value;
  };
}

/** Remembers settings or state for each method of a URL, an invoker or a list, so that no call works them out again. */
export function perMethod<T, K extends object = DubboUrl>(
  create: (key: K, method: string) => T,
): (key: K, invocation: Invocation) => T {
  const methodsOf = memoize<K, Map<string, T>>(() => new Map());
  return (key, invocation) => {
    const methods = methodsOf(key);
    let method = methodNameOf(invocation);
    if (methods.size >= MOST_METHODS && !methods.has(method)) method = invocation.signature.javaName;
    let value = methods.get(method);
    if (value === undefined && !methods.has(method)) methods.set(method, (value = create(key, method)));
    return value as T;
  };
}
