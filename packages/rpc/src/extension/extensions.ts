import type { Serialization } from '@dubbean/types';
import type { Cluster, LoadBalance, Merger, Router } from '../chain';
import type { RpcHost } from '../host';
import type { Filter, Invoker } from '../invoker';
import type { Protocol } from '../protocol';
import type { Registry } from '../registry';
import type { Activation } from './activation';
import { ExtensionLoader } from './extension-loader';

/** The extension point that hears of services. */
export interface ExporterListener {
  exported?(invoker: Invoker): void;
  unexported?(invoker: Invoker): void;
}

/** The extension point that hears of the providers that references use. */
export interface InvokerListener {
  referred?(invoker: Invoker): void;
  destroyed?(invoker: Invoker): void;
}

interface BuiltinPoints {
  Cluster: Cluster;
  ExporterListener: ExporterListener;
  Filter: Filter;
  InvokerListener: InvokerListener;
  LoadBalance: LoadBalance;
  Merger: Merger;
  Protocol: Protocol;
  Registry: Registry;
  Router: Router;
  Serialization: Serialization;
}

export type PointName = keyof BuiltinPoints;

/** An extension that ships with dubbean. */
export type BuiltinExtension = {
  [P in PointName]: {
    readonly point: P;
    readonly name: string;
    readonly activate?: Activation;
    create(host: RpcHost): BuiltinPoints[P] | Promise<BuiltinPoints[P]>;
  };
}[PointName];

const DEFAULT_NAMES: Readonly<Record<PointName, string | undefined>> = {
  Cluster: 'failover',
  ExporterListener: undefined,
  Filter: undefined,
  InvokerListener: undefined,
  LoadBalance: 'random',
  Merger: undefined,
  Protocol: 'dubbo',
  Registry: undefined,
  Router: undefined,
  Serialization: 'hessian2',
};

export const POINT_NAMES = Object.keys(DEFAULT_NAMES) as PointName[];

/** The loaders of one application's built-in extension points. */
export class Extensions {
  readonly #loaders = new Map(
    POINT_NAMES.map((point) => [point, new ExtensionLoader<unknown>(point, DEFAULT_NAMES[point])]),
  );

  constructor(host: RpcHost, builtins: readonly BuiltinExtension[]) {
    for (const builtin of builtins) {
      const { point, name, activate } = builtin;
      this.#loaders.get(point)!.provide({ name, activate, create: () => builtin.create(host) });
    }
  }

  of<P extends PointName>(point: P): ExtensionLoader<BuiltinPoints[P]> {
    return this.#loaders.get(point) as ExtensionLoader<BuiltinPoints[P]>;
  }
}
