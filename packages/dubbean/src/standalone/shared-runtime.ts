import { expandFromVariables } from '@dubbean/container';
import {
  checkExtensionNames,
  defaultSettings,
  planApplication,
  RpcRuntime,
  type ApplicationConfig,
  type DubboSettings,
  type ProtocolConfig,
  type RegistryConfig,
  type SslConfig,
} from '@dubbean/rpc';
import { DubbeanError, protobufContract, resolveContract, type BeanIndex, type Contract } from '@dubbean/types';
import type { Logger } from 'pino';
import { LAZY_EXTENSIONS } from '../builtins';
import { createLogger } from '../logger';
import { findType } from '../type-source';

/** What a service or a reference needs when there is no container to ask. */
export interface StandaloneOptions {
  /** The TypeScript file that declares the interface that `interfaceName` names. */
  readonly source?: string | URL | undefined;
  /** Instead of `source`: what `dubbean index` wrote. */
  readonly index?: BeanIndex | undefined;
  readonly application?: ApplicationConfig | undefined;
  readonly registries?: readonly RegistryConfig[] | undefined;
  readonly protocols?: readonly ProtocolConfig[] | undefined;
  readonly ssl?: SslConfig | undefined;
  readonly logger?: Logger | undefined;
}

/** A share of a runtime. */
export interface Lease {
  readonly runtime: RpcRuntime;
  readonly settings: DubboSettings;
  isLast(): boolean;
  /** The last one to give it back shuts the runtime down. */
  giveBack(): Promise<void>;
}

/** Configs of one side with equal `application` and `ssl` share ports, connections and registry sessions. */
const shared = new Map<string, { readonly runtime: RpcRuntime; leases: number }>();

/** The options that are attributes, and how to read them: their placeholders name environment variables. */
export function attributesOf<Options extends StandaloneOptions>(
  options: Options,
  { warn }: DubboSettings,
): [
  raw: Omit<Options, keyof StandaloneOptions>,
  reader: { resolve(text: string): string; warn(message: string): void },
] {
  const {
    source: _s,
    index: _i,
    application: _a,
    registries: _r,
    protocols: _p,
    ssl: _t,
    logger: _l,
    ...attributes
  } = options;
  return [attributes, { resolve: expandFromVariables, warn }];
}

export async function leaseRuntime(side: 'provider' | 'consumer', options: StandaloneOptions): Promise<Lease> {
  const { application, registries, protocols, ssl } = options;
  const logger = options.logger ?? (await createLogger());
  const settings = defaultSettings({
    application,
    registries,
    protocols,
    ssl,
    warn: (message) => logger.warn(message),
  });
  const plan = planApplication(settings);
  const key = JSON.stringify([side, plan.parameters, plan.tls]);
  const entry = shared.get(key) ?? {
    runtime: new RpcRuntime({ logger, application: plan, extensions: LAZY_EXTENSIONS }),
    leases: 0,
  };
  const { runtime } = entry;
  checkExtensionNames(settings, (point) => runtime.extensions.of(point).getSupportedExtensions());
  shared.set(key, entry);
  entry.leases++;
  const giveBack = async (): Promise<void> => {
    if (--entry.leases > 0) return;
    shared.delete(key);
    await runtime.stopServing(AbortSignal.timeout(plan.shutdownWait));
    await runtime.release();
  };
  return { runtime, settings, isLast: () => entry.leases === 1, giveBack };
}

export async function contractOf(
  { source, index }: StandaloneOptions,
  { interfaceName, descriptor }: { interfaceName?: string | undefined; descriptor?: object | undefined },
  logger: Logger,
): Promise<Contract> {
  if (descriptor) return protobufContract(descriptor);
  const origin = index ? { index } : source === undefined ? undefined : { file: source };
  if (interfaceName === undefined || !origin) {
    throw new DubbeanError(
      'NO_SUCH_CONTRACT',
      'Without a container, the contract must be named, with where it is declared.',
      {
        fix: "give `interfaceName`, and `source: new URL('./greeter.ts', import.meta.url)` or `index`.",
      },
    );
  }
  const { type, types } = await findType(origin, interfaceName, logger);
  return resolveContract(type, types);
}
