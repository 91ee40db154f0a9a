/** Stands for a bean that is looked up at each use. Awaiting it looks nothing up. */
export function beanProxy(current: () => unknown): object {
  const bean = (): object => current() as object;
  return new Proxy(
    {},
    {
      get(_, key) {
        if (key === 'then') return undefined;
        const target = bean();
        const value: unknown = Reflect.get(target, key);
        // Bound, because `#private` members and built-in classes refuse a proxy as `this`.
        return typeof value === 'function' && key !== 'constructor' ? value.bind(target) : value;
      },
      set: (_, key, value) => Reflect.set(bean(), key, value),
      has: (_, key) => Reflect.has(bean(), key),
      deleteProperty: (_, key) => Reflect.deleteProperty(bean(), key),
      ownKeys: () => Reflect.ownKeys(bean()),
      getPrototypeOf: () => Reflect.getPrototypeOf(bean()),
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Reflect.getOwnPropertyDescriptor(bean(), key);
        return descriptor && { ...descriptor, configurable: true };
      },
    },
  );
}
