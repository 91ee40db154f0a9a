import { supertypesOf } from '@dubbean/container';
import { DubboUrl } from '@dubbean/rpc';
import { builtinTypeId, DubbeanError, type MethodDeclaration, type TypeCatalog } from '@dubbean/types';
import type { ExtensionPoint } from './points';

const BUILTIN_KEYS = new Map(
  Object.entries({ Cluster: 'cluster', LoadBalance: 'loadbalance', Protocol: 'protocol', Registry: 'protocol' }).map(
    ([point, key]) => [builtinTypeId(point), [key]],
  ),
);

function urlIn(args: readonly unknown[]): DubboUrl | undefined {
  const urls = [...args, ...args.map((arg) => (arg as { url?: unknown } | null | undefined)?.url)];
  return urls.find((url) => url instanceof DubboUrl);
}

/** The Java name of the method, if one of the arguments is an invocation. */
function methodIn(args: readonly unknown[]): string | undefined {
  return args
    .map((arg) => (arg as { signature?: { javaName?: string } } | null | undefined)?.signature?.javaName)
    .find(Boolean);
}

/** As in Dubbo, a tag without keys stands for the point's name: `load.balance` for `LoadBalance`. */
function keysOf(point: ExtensionPoint, { tags }: MethodDeclaration): string[] | undefined {
  const keys = tags?.['adaptive']?.flatMap((text) => text.split(/[\s,]+/)).filter(Boolean);
  if (!keys) return BUILTIN_KEYS.get(point.id);
  return keys.length === 0 ? [point.name.replace(/(?<=.)[A-Z]/g, '.$&').toLowerCase()] : keys;
}

function adaptiveMethod(point: ExtensionPoint, method: MethodDeclaration): (...args: unknown[]) => unknown {
  const keys = keysOf(point, method);
  const label = `${point.name}.${method.name}`;
  const choose = (args: readonly unknown[]): string | undefined => {
    if (!keys) return undefined;
    const url = urlIn(args);
    if (!url) {
      throw new DubbeanError('NO_ADAPTIVE_URL', `${label} chooses its extension by a URL, but was given none.`, {
        location: method.location,
        fix: 'pass a DubboUrl, or an object that has one as `url`.',
      });
    }
    const called = methodIn(args);
    return keys.map((key) => (key === 'protocol' ? url.protocol : url.get(key, called))).find(Boolean);
  };
  const call = (extension: object, args: unknown[]): unknown =>
    Reflect.apply(Reflect.get(extension, method.name) as () => unknown, extension, args);
  if (method.returns.kind === 'promise') return async (...args) => call(await point.loader.obtain(choose(args)), args);
  return (...args) => {
    const name = choose(args);
    const extension = point.loader.obtain(name);
    if (!(extension instanceof Promise)) return call(extension, args);
    extension.catch(() => undefined);
    throw new DubbeanError(
      'EXTENSION_NOT_LOADED',
      `${label} can't wait for the ${point.name} "${name}" to be imported.`,
      {
        fix: `await getExtension('${name}') on an ExtensionLoader<${point.name}> first.`,
      },
    );
  };
}

/** An object that passes each call to the extension that the call's URL names, or to the default one. */
export function createAdaptive(point: ExtensionPoint, types: TypeCatalog): object {
  const methods = supertypesOf({ kind: 'named', id: point.id }, types).flatMap(
    ({ id }) => types.declaration(id)?.methods ?? [],
  );
  return Object.fromEntries(methods.toReversed().map((method) => [method.name, adaptiveMethod(point, method)]));
}
