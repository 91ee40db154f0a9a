import {
  RpcError,
  type Attachments,
  type DubboUrl,
  type Invocation,
  type Result,
  type RpcErrorCode,
} from '@dubbean/rpc';
import type { Contract, ContractMethod, MethodCodec, SerialLimits, Serialization } from '@dubbean/types';
import { BLANK_HEADER, PROTOCOL_VERSION, SERIALIZATION_MASK, type FrameHeader } from './frame';
import { decodeReply } from './reply';
import { describeSerialization, encodeOnce, type Serializations } from './serializations';
import { OK, codecFailure, parseFailure } from './status';

/** A service at the other end of a connection. */
export interface RemoteService {
  readonly contract: Contract;
  readonly address: string;
  readonly limits: SerialLimits;
  readonly serialization: Serialization;
  readonly serializations: Serializations;
  /** The attachments that say which service is meant. They overrule the caller's. */
  readonly identity: Readonly<Record<string, string>> & { readonly interface: string; readonly version: string };
}

export function identityOf(url: DubboUrl): RemoteService['identity'] {
  const { group } = url;
  const token = url.get('token');
  return {
    path: url.path || url.interface,
    interface: url.interface,
    version: url.version ?? '0.0.0',
    ...(group && { group }),
    ...(token && { token }),
  };
}

/** The attachments of the last call with their bytes, since most calls repeat them. */
interface EncodedAttachments {
  readonly timeout: number;
  readonly keys: readonly string[];
  readonly values: readonly unknown[];
  bytes?: Buffer;
}

export const DEFAULT_TIMEOUT = 1000;
const LONGEST_JAVA_TIMEOUT = 2 ** 31 - 1;

/** Writes the requests of one method of one remote service, and reads their replies. */
export class RemoteMethod {
  readonly serialization: Serialization;
  readonly limits: SerialLimits;
  readonly #service: RemoteService;
  readonly #name: string;
  readonly #codec: MethodCodec;
  /** Room for the header, and the five strings that every request of this method starts with. */
  readonly #prefix: Buffer;
  #last: EncodedAttachments | undefined;

  constructor(
    service: RemoteService,
    private readonly signature: ContractMethod,
    /** For a call that has none of its own. */
    readonly timeout: number,
  ) {
    const { contract, identity, serialization, limits } = (this.#service = service);
    this.serialization = serialization;
    this.limits = limits;
    this.#name = `${contract.javaName}.${signature.name} at ${service.address}`;
    if (signature.streaming) throw this.failure('BAD_REQUEST', 'it streams, which needs tri:// and not dubbo://');
    try {
      this.#codec = serialization.compile(contract, signature);
      const { javaName, descriptor } = signature;
      this.#prefix = encodeOnce(this.serialization, (output) => {
        output.writeRaw(BLANK_HEADER);
        for (const text of [PROTOCOL_VERSION, identity.interface, identity.version, javaName, descriptor]) {
          output.writeString(text);
        }
      });
    } catch (error) {
      throw codecFailure('BAD_REQUEST', `${this.#name} can't be called`, error);
    }
  }

  failure(code: RpcErrorCode, reason: string, cause?: unknown): RpcError {
    const message = `The call of ${this.#name} failed: ${reason}${/[.\n]$/.test(reason) ? '' : '.'}`;
    return new RpcError(code, message, cause === undefined ? undefined : { cause });
  }

  /** An unsealed frame. */
  encode({ args, attachments }: Invocation, timeout: number, extra: Attachments | undefined): Buffer {
    try {
      const repeated = extra ? undefined : this.#repeatedAttachments(attachments, timeout);
      const output = this.serialization.createOutput(this.limits);
      output.writeRaw(this.#prefix);
      const { parameters } = this.#codec;
      for (let index = 0; index < parameters.length; index++) parameters[index]!.write(output, args[index]);
      if (repeated) output.writeRaw(repeated);
      else output.writeAttachments(this.#complete({ ...attachments, ...extra }, timeout));
      return output.finish();
    } catch (error) {
      throw codecFailure('BAD_REQUEST', `The call of ${this.#name} can't be sent`, error);
    }
  }

  /** Throws nothing but `RpcError`. */
  decode({ flags, status }: FrameHeader, body: Buffer): Result {
    const id = flags & SERIALIZATION_MASK;
    if (status !== OK) {
      const { serializations, identity } = this.#service;
      const text = serializations.readText(id, body) ?? `its reason can't be read as ${describeSerialization(id)}`;
      throw this.failure(...parseFailure(status, text, identity['token']));
    }
    if (id !== this.serialization.id) {
      throw this.failure('BAD_RESPONSE', `the reply is in ${describeSerialization(id)}, unlike the request`);
    }
    try {
      return decodeReply(this.serialization, this.limits, this.#codec, this.signature.returns, body);
    } catch (error) {
      throw codecFailure('BAD_RESPONSE', `The reply of ${this.#name} can't be read`, error);
    }
  }

  /** Their bytes, if they are the same strings as last time. */
  #repeatedAttachments(attachments: Attachments, timeout: number): Buffer | undefined {
    const last = this.#last;
    if (last?.timeout === timeout && isSame(last, attachments)) {
      return (last.bytes ??= encodeOnce(this.serialization, (output) =>
        output.writeAttachments(this.#complete({ ...attachments }, timeout)),
      ));
    }
    const values = Object.values(attachments);
    // Anything but a string could be changed in place, or refer to an object among the arguments.
    const plain = values.every((value) => typeof value === 'string');
    this.#last = plain ? { timeout, keys: Object.keys(attachments), values } : undefined;
    return undefined;
  }

  #complete(copy: Attachments, timeout: number): Attachments {
    // A service without a group must not be taken for one that has the caller's.
    if ('group' in copy) delete copy['group'];
    Object.assign(copy, this.#service.identity);
    copy['timeout'] = String(Math.min(Math.ceil(timeout), LONGEST_JAVA_TIMEOUT));
    return copy;
  }
}

function isSame({ keys, values }: EncodedAttachments, attachments: Attachments): boolean {
  let index = 0;
  for (const key in attachments) if (key !== keys[index] || attachments[key] !== values[index++]) return false;
  return index === keys.length;
}
