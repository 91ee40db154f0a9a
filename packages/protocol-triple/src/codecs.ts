import type { DubboUrl, RpcHost } from '@dubbean/rpc';
import type { Contract, ContractMethod, SerialLimits, Serialization } from '@dubbean/types';
import { ProtobufCodec, type Protobuf } from './protobuf-codec';
import { WrapperCodec } from './wrapper-codec';

/** One method's messages. For a request stream, `args` holds one item. */
export interface MessageCodec {
  encodeRequest(args: readonly unknown[]): Uint8Array;
  decodeRequest(message: Buffer): unknown[];
  encodeReply(value: unknown): Uint8Array;
  decodeReply(message: Buffer): unknown;
}

const DEFAULT_SERIALIZATION = 'hessian2';

export function streamsRequests(method: ContractMethod): boolean {
  return method.streaming === 'client' || method.streaming === 'bidirectional';
}

export function streamsReplies(method: ContractMethod): boolean {
  return method.streaming === 'server' || method.streaming === 'bidirectional';
}

/** The codecs of one service at one URL. */
export class ServiceCodecs {
  /** Set until what the codecs need has been imported, which `of` must wait for. */
  loading: Promise<void> | undefined;
  readonly #contract: Contract;
  readonly #limits: SerialLimits;
  readonly #name: string;
  readonly #codecs = new WeakMap<ContractMethod, MessageCodec>();
  #serialization: Serialization | undefined;
  #protobuf: Protobuf | undefined;

  constructor(host: RpcHost, url: DubboUrl, contract: Contract, limits: SerialLimits) {
    const loader = host.extensions.of('Serialization');
    const offered = [...url.getList('prefer.serialization'), ...url.getList('serialization')];
    this.#name = offered.find((name) => loader.hasExtension(name)) ?? DEFAULT_SERIALIZATION;
    this.#contract = contract;
    this.#limits = limits;
    this.loading = this.#load(loader.getExtension(this.#name));
    // Each call reports a failure to load.
    this.loading.catch(() => {});
  }

  of(method: ContractMethod): MessageCodec {
    let codec = this.#codecs.get(method);
    if (!codec) {
      codec =
        method.returns.kind === 'protobuf'
          ? new ProtobufCodec(this.#protobuf!, method, this.#limits)
          : new WrapperCodec(this.#name, this.#serialization!, this.#contract, method, this.#limits);
      this.#codecs.set(method, codec);
    }
    return codec;
  }

  async #load(serialization: Promise<Serialization>): Promise<void> {
    this.#serialization = await serialization;
    if (this.#contract.methods.some((method) => method.returns.kind === 'protobuf')) {
      this.#protobuf = await import('@bufbuild/protobuf');
    }
    this.loading = undefined;
  }
}
