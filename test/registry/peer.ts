// An application's registry layer without the rest of the application.
import { randomUUID } from 'node:crypto';
import pino from 'pino';
import { expect, onTestFinished } from 'vitest';
import { LAZY_EXTENSIONS } from '../../packages/dubbean/src/builtins';
import { DubboUrl, Extensions, Registries, REGISTRY_EXTENSIONS } from '../../packages/rpc/src';
import type { ConfigStore, RegistryListener, RpcHost } from '../../packages/rpc/src';
import { defineContract } from '../../packages/types/src';

const PATIENT = { timeout: 40_000, interval: 25 };

/** Polls for as long as a busy machine may need. */
export const eventually = <T>(read: () => T) => expect.poll(read, PATIENT);

/** A name that no other test uses, so that tests can share a server. */
export const unique = (prefix: string) => `${prefix}${randomUUID().slice(0, 8)}`;

export function providerOf(name: string, port: number, parameters: Record<string, string | undefined> = {}) {
  return new DubboUrl({
    protocol: 'dubbo',
    host: '127.0.0.1',
    port,
    path: name,
    parameters: { interface: name, side: 'provider', methods: 'greet', ...parameters },
  });
}

export interface PeerOptions {
  name?: string;
  /** `dubbo.application.*`. */
  application?: Record<string, string>;
  metadataReports?: string[];
  /** Whether the registry doubles as the source of rules. */
  rules?: boolean;
  signal?: AbortSignal;
}

/** It is closed when the test ends. Having no server, it keeps its application's metadata in the metadata report. */
export function openPeer(address: string, options: PeerOptions = {}) {
  const parsed = DubboUrl.parse(address);
  const url = parsed.withParameters({ timeout: parsed.get('timeout') ?? '30000' });
  const name = options.name ?? unique('app-');
  const logs: string[] = [];
  const host = {
    logger: pino({ level: 'debug' }, { write: (line: string) => void logs.push(JSON.parse(line).msg) }),
    application: {
      name,
      parameters: options.application ?? {},
      metadataReports: (options.metadataReports ?? []).map((report) => DubboUrl.parse(report)),
    },
    ruleStores: async () => (options.rules ? [await config()] : []),
    serverOf: () => undefined,
  } as unknown as { -readonly [K in keyof RpcHost]: RpcHost[K] };
  host.extensions = new Extensions(host, [...REGISTRY_EXTENSIONS, ...LAZY_EXTENSIONS]);
  const registries = new Registries(host, options.signal);
  const config = async () => (await registries.configStore(url)) as Required<ConfigStore>;
  onTestFinished(() => registries.close());

  return {
    name,
    url,
    logs,
    registries,
    config,
    close: () => registries.close(),

    /** A connection of its own, below `Registries`. */
    async connect() {
      const connection = await (await host.extensions.of('Registry').getExtension(url.protocol)).connect(url);
      onTestFinished(() => connection.close());
      return connection;
    },

    publish(provider: DubboUrl, contract = defineContract({ javaName: provider.interface, methods: [] })) {
      return registries.publish(url, provider.withParameters({ application: name }), contract);
    },

    async subscribe(service: string, parameters: Record<string, string | undefined> = {}) {
      const view = {
        providers: [] as readonly DubboUrl[],
        /** Every list of providers that it was given. */
        history: [] as (readonly DubboUrl[])[],
        rules: {} as Record<string, readonly DubboUrl[]>,
        /** The ports that the consumer claims to have lost its connection to. */
        disconnected: new Set<number>(),
        ports: () => view.providers.map(({ port }) => port).toSorted((a, b) => a - b),
      };
      const listener: RegistryListener = (category, urls) => {
        if (category === 'providers') view.history.push((view.providers = urls));
        else view.rules[category] = urls;
      };
      listener.isConnected = ({ port }) => !view.disconnected.has(port);
      const consumer = new DubboUrl({
        protocol: 'consumer',
        host: '127.0.0.1',
        path: service,
        parameters: { interface: service, side: 'consumer', application: name, ...parameters },
      });
      const subscription = await registries.subscribe(url, consumer, listener);
      return Object.assign(view, { close: () => subscription.close() });
    },
  };
}
