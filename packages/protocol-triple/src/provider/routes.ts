import type { IncomingHttpHeaders } from 'node:http2';
import { Status } from '@dubbean/grpc';
import { serviceKey, type Exporter, type Invoker } from '@dubbean/rpc';
import { BUILTIN_METHODS, DubbeanError, type ContractMethod } from '@dubbean/types';
import type { ServiceCodecs } from '../codecs';
import { Refusal } from '../errors';
import { APPLICATION_HEADER, GROUP_HEADER, VERSION_HEADER, asciiText, realVersion } from '../settings';
import { argumentTypes } from '../wrapper-codec';

/** A path of one exported service. */
export interface Route {
  readonly invoker: Invoker;
  readonly codecs: ServiceCodecs;
  readonly group: string | undefined;
  readonly version: string | undefined;
  /** Overloads share a path. */
  readonly methods: readonly ContractMethod[];
}

const MAX_ECHOED_CHARACTERS = 200;

/** The services of one port. */
export class Routes {
  readonly #byPath = new Map<string, Route[]>();
  readonly #services = new Map<Invoker, string>();

  add(invoker: Invoker, codecs: ServiceCodecs): Exporter {
    const { url, contract } = invoker;
    const service = url.path || url.interface;
    const [group, version] = [url.group, realVersion(url.version)].map((text) => text && asciiText(text));
    const key = serviceKey(service, group, version);
    if ([...this.#services.values()].includes(key)) {
      throw new DubbeanError('DUPLICATE_SERVICE', `${key} is already served on this port.`, {
        fix: 'give one of the two another group or version.',
      });
    }
    this.#services.set(invoker, key);
    const byName = new Map<string, ContractMethod[]>();
    for (const method of [...contract.methods, ...BUILTIN_METHODS.filter((one) => !contract.methods.includes(one))]) {
      // Java calls a protobuf method by its name in the IDL or, through a plain interface, by its name there.
      const names = method.returns.kind === 'protobuf' ? [method.javaName, method.name] : [method.javaName];
      for (const name of new Set(names)) byName.set(name, [...(byName.get(name) ?? []), method]);
    }
    const paths = [...byName].map(([name, methods]) => {
      const path = encodeURI(`/${service}/${name}`);
      this.#byPath.set(path, [...(this.#byPath.get(path) ?? []), { invoker, codecs, group, version, methods }]);
      return path;
    });
    return { unexport: () => this.#remove(invoker, paths) };
  }

  /** Whether some group and version of this service is exported. */
  has(service: string): boolean {
    return this.#byPath.has(encodeURI(`/${service}/$echo`));
  }

  find(path: string, headers: IncomingHttpHeaders): Route {
    const group = (headers[GROUP_HEADER] as string | undefined) || undefined;
    const version = realVersion(headers[VERSION_HEADER] as string | undefined);
    const routes = this.#byPath.get(path) ?? [];
    for (const route of routes) if (route.group === group && route.version === version) return route;
    // A plain gRPC or HTTP client knows nothing of groups and versions.
    const plain = group === undefined && version === undefined && headers[APPLICATION_HEADER] === undefined;
    if (plain && routes.length === 1) return routes[0]!;

    const slash = path.lastIndexOf('/');
    const service = path.slice(1, Math.max(slash, 1));
    const wanted = serviceKey(service, group, version).slice(0, MAX_ECHOED_CHARACTERS);
    const others = this.#byPath.get(`/${service}/$echo`) ?? [];
    if (others.some((other) => (plain ? routes.length === 0 : other.group === group && other.version === version))) {
      const method = path.slice(slash + 1, slash + MAX_ECHOED_CHARACTERS);
      throw new Refusal(Status.UNIMPLEMENTED, 'BAD_REQUEST', `${wanted} has no method ${method}.`);
    }
    const existing = others.map((other) => serviceKey(service, other.group, other.version)).join(', ');
    throw new Refusal(
      Status.UNIMPLEMENTED,
      'NO_PROVIDER',
      `${wanted} is not exported here${existing && `, only ${existing}`}.`,
    );
  }

  #remove(invoker: Invoker, paths: readonly string[]): void {
    if (!this.#services.delete(invoker)) return;
    for (const path of paths) {
      const rest = this.#byPath.get(path)!.filter((route) => route.invoker !== invoker);
      if (rest.length > 0) this.#byPath.set(path, rest);
      else this.#byPath.delete(path);
    }
  }
}

export function overloadFor(route: Route, types: readonly string[]): ContractMethod {
  const wanted = types.join(', ');
  const method = route.methods.find((overload) => argumentTypes(overload).join(', ') === wanted);
  if (method) return method;
  const name = `${route.invoker.contract.javaName}.${route.methods[0]!.javaName}`;
  throw new Refusal(
    Status.UNIMPLEMENTED,
    'BAD_REQUEST',
    `${name} has no overload for (${wanted.slice(0, MAX_ECHOED_CHARACTERS)}).`,
  );
}
