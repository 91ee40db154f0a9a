import { randomUUID } from 'node:crypto';
import { defineContract, type Contract, type JavaType } from '@dubbean/types';
import pino from 'pino';
import { onTestFinished } from 'vitest';
import { applyStub, CHAIN_EXTENSIONS, createConsumerChain, createProviderChain, createProxy } from '../../src/chain';
import type { ProviderSource } from '../../src/chain';
import { Extensions } from '../../src/extension';
import type { RpcHost } from '../../src/host';
import type { Invocation, Invoker, Result } from '../../src/invoker';
import type { Protocol, RemoteInvoker } from '../../src/protocol';
import { connectMemoryRegistry } from '../../src/registry';
import { RpcError, type RpcErrorCode } from '../../src/rpc-error';
import { DubboUrl } from '../../src/url';

export { reached, tally } from './counting';

type Parameters = Record<string, string | number | boolean | undefined>;

export const STRING: JavaType = { kind: 'scalar', scalar: 'string' };
export const ANYTHING: JavaType = { kind: 'unknown' };

export const SHOP = defineContract({
  name: 'Shop',
  javaName: 'org.example.Shop',
  methods: [
    { name: 'who', parameters: [{ name: 'key', type: ANYTHING }], returns: STRING },
    { name: 'other', javaName: 'otherInJava', parameters: [], returns: STRING },
    { name: 'items', parameters: [], returns: { kind: 'list', element: STRING } },
    { name: 'notify', parameters: [{ name: 'text', type: STRING }], returns: { kind: 'void' } },
    { name: 'watch', parameters: [], returns: STRING, streaming: 'server' },
    { name: 'upload', parameters: [{ name: 'parts', type: STRING }], returns: STRING, streaming: 'client' },
  ],
});

function asText(parameters: Parameters) {
  return Object.fromEntries(Object.entries(parameters).map(([key, value]) => [key, value?.toString()]));
}

/** A provider as the protocol below reaches it. It answers with its name unless it is told otherwise. */
export class Peer {
  readonly calls: Invocation[] = [];
  available = true;
  answer: (invocation: Invocation) => Promise<Result> = async () => ({ value: this.name, attachments: {} });

  constructor(
    readonly name: string,
    readonly url: DubboUrl,
  ) {}

  fails(code: RpcErrorCode = 'TIMEOUT', message = `${this.name} failed.`): this {
    this.answer = () => Promise.reject(new RpcError(code, message));
    return this;
  }

  returns(value: unknown): this {
    this.answer = async () => ({ value, attachments: {} });
    return this;
  }

  throws(error: unknown): this {
    this.answer = async () => ({ error, attachments: {} });
    return this;
  }

  /** Leaves calls unanswered until the returned function is called. */
  holds(): () => void {
    const gate = new Gate();
    this.answer = () => gate.passed.then(() => ({ value: this.name, attachments: {} }));
    return gate.open;
  }
}

export class Gate {
  open!: () => void;
  readonly passed = new Promise<void>((resolve) => (this.open = resolve));
}

/** One application's extensions, with a registry in memory and a protocol that needs no socket. */
export class World {
  readonly logs: { level: number; msg: string; [key: string]: unknown }[] = [];
  readonly registry = connectMemoryRegistry(randomUUID());
  readonly host: RpcHost;
  /** Every URL that the protocol was asked to refer to, and those of them that are still in use. */
  readonly referred: DubboUrl[] = [];
  readonly open = new Set<DubboUrl>();
  readonly #peers = new Map<string, Peer>();

  constructor(readonly contract: Contract = SHOP) {
    const host: any = {
      logger: pino({}, { write: (line) => void this.logs.push(JSON.parse(line)) }),
      application: { name: 'front' },
      ruleStores: async () => [this.registry.config],
    };
    const protocol = { defaultPort: 20880, refer: (url: DubboUrl) => this.#refer(url) } as Protocol;
    const protocols = ['dubbo', 'tri'].map((name) => ({ point: 'Protocol' as const, name, create: () => protocol }));
    host.extensions = new Extensions(host, [...CHAIN_EXTENSIONS, ...protocols]);
    this.host = host;
    onTestFinished(() => this.registry.close());
  }

  get logText(): string {
    return this.logs.map(({ msg }) => msg).join('\n');
  }

  /** A provider that isn't registered. The n-th is at 10.0.0.n:20880, an address that nothing dials. */
  peer(name: string, parameters: Parameters = {}, protocol = 'dubbo'): Peer {
    const number = this.#peers.size + 1;
    const url = new DubboUrl({
      protocol,
      host: `10.0.${number >> 8}.${number & 255}`,
      port: 20880,
      path: this.contract.javaName,
      parameters: asText({ application: 'shop', side: 'provider', ...parameters }),
    });
    const peer = new Peer(name, url);
    this.#peers.set(url.address, peer);
    return peer;
  }

  provider(name: string, parameters: Parameters = {}, protocol?: string): Peer {
    const peer = this.peer(name, parameters, protocol);
    void this.registry.register(peer.url);
    return peer;
  }

  /** A registered provider whose calls go through a provider chain to `implementation`. */
  async service(implementation: object, parameters: Parameters = {}): Promise<Peer> {
    const peer = this.provider('service', parameters);
    const chain: Invoker = await createProviderChain(this.host, peer.url, this.contract, () => implementation);
    peer.answer = (invocation) => chain.invoke({ ...invocation, remoteAddress: '10.9.9.9:5000' });
    return peer;
  }

  consumerUrl(parameters: Parameters = {}): DubboUrl {
    return new DubboUrl({
      protocol: 'consumer',
      host: '10.9.9.9',
      path: this.contract.javaName,
      parameters: asText({ application: 'front', side: 'consumer', ...parameters }),
    });
  }

  async chain(parameters: Parameters = {}, options: ReferenceOptions = {}) {
    const url = this.consumerUrl(parameters);
    const registry = DubboUrl.parse('memory://here');
    const { code = {}, skip, contract = this.contract } = options;
    const sources = options.sources ?? [{ registry, subscribe: (listener) => this.registry.subscribe(url, listener) }];
    const chain = await createConsumerChain(this.host, { url, contract, code, sources, skip });
    onTestFinished(() => chain.destroy());
    return chain;
  }

  async reference(parameters: Parameters = {}, options: ReferenceOptions = {}): Promise<any> {
    const chain = await this.chain(parameters, options);
    return applyStub(
      createProxy(chain.contract, (invocation) => chain.invoke(invocation)),
      options.code ?? {},
    );
  }

  /** Writes or removes a rule, and resolves when it has been taken or refused if anything is watching it. */
  async rule(key: string, text: string | undefined, isWatched = true): Promise<void> {
    const mentions = () =>
      this.logs.filter(({ msg }) => msg.includes(`rule ${key}`) && !msg.startsWith('Ignored')).length;
    const before = mentions();
    await this.registry.config.set(key, 'dubbo', text);
    while (isWatched && mentions() === before) await new Promise((resolve) => setTimeout(resolve, 1));
  }

  #refer(url: DubboUrl): RemoteInvoker {
    const peer = this.#peers.get(url.address);
    if (!peer) throw new Error(`nothing is at ${url.address}`);
    this.referred.push(url);
    this.open.add(url);
    return {
      url,
      contract: this.contract,
      isAvailable: () => peer.available,
      connect: async () => {
        if (!peer.available) throw new RpcError('NETWORK', `${url.address} refused the connection.`);
      },
      destroy: () => void this.open.delete(url),
      invoke(invocation) {
        const token = url.get('token');
        const sent = {
          ...invocation,
          attachments: { ...(token && { token }), ...invocation.attachments },
          timeout: invocation.timeout ?? url.getNumber('timeout', 1000, invocation.signature.javaName),
        };
        peer.calls.push(sent);
        return peer.answer(sent);
      },
    };
  }
}

interface ReferenceOptions {
  code?: Record<string, unknown>;
  sources?: ProviderSource[];
  skip?: Set<string>;
  contract?: Contract;
}

/** A source with a fixed list. Without `registry`, the addresses are direct. */
export function listing(urls: readonly DubboUrl[], registry?: string): ProviderSource {
  return {
    registry: registry === undefined ? undefined : DubboUrl.parse(registry),
    async subscribe(listener) {
      listener('providers', urls);
      return { close() {} };
    },
  };
}
