import type { Contract, ContractMethod, Serialization } from '@dubbean/types';
import type { Invocation, Invoker, Result } from '../invoker';
import type { RemoteInvoker } from '../protocol';
import { RpcError } from '../rpc-error';
import { readLimits } from '../transport';
import type { DubboUrl } from '../url';
import { MethodCopier, type CopySettings } from './copying';
import { LOCAL_ADDRESS, LocalCall, type LocalCalls } from './local-calls';

/** Calls a provider in the same process, with the timeouts and the copied values of a call over the network. */
export class LocalInvoker implements RemoteInvoker {
  readonly #provider: Invoker;
  readonly #calls: LocalCalls;
  readonly #settings: CopySettings;
  readonly #copiers = new Map<ContractMethod, MethodCopier>();

  constructor(
    readonly url: DubboUrl,
    readonly contract: Contract,
    provider: Invoker,
    serialization: Serialization,
    calls: LocalCalls,
  ) {
    this.#provider = provider;
    this.#calls = calls;
    this.#settings = {
      serialization,
      limits: readLimits(url, 'consumer'),
      consumer: contract,
      provider: provider.contract,
    };
  }

  isAvailable(): boolean {
    return true;
  }

  connect(): Promise<void> {
    return Promise.resolve();
  }

  destroy(): void {
    this.#copiers.clear();
  }

  async invoke(invocation: Invocation): Promise<Result> {
    const { signature } = invocation;
    let copier = this.#copiers.get(signature);
    if (!copier) {
      const protobuf = signature.returns.kind === 'protobuf' ? await import('@bufbuild/protobuf') : undefined;
      this.#copiers.set(signature, (copier = new MethodCopier(this.#settings, signature, protobuf)));
    }
    const timeout = invocation.timeout ?? this.url.getNumber('timeout', 1000, signature.javaName);
    const givenUp = new AbortController();
    const received: Invocation = {
      service: invocation.service,
      method: copier.signature.name,
      signature: copier.signature,
      args: copier.arguments(invocation.args),
      attachments: copier.attachments(this.#attachments(invocation), 'BAD_REQUEST'),
      timeout: signature.streaming ? undefined : timeout,
      cancellation: givenUp,
      remoteAddress: LOCAL_ADDRESS,
    };
    if (invocation.oneWay) {
      // As over the network, nobody hears how a one-way call went.
      this.#call(received, undefined, undefined, givenUp).catch(() => undefined);
      return { attachments: {} };
    }
    return copier.result(await this.#call(received, received.timeout, invocation.cancellation?.signal, givenUp));
  }

  #attachments(invocation: Invocation): Invocation['attachments'] {
    const token = this.url.get('token');
    return token === undefined ? invocation.attachments : { token, ...invocation.attachments };
  }

  #call(
    received: Invocation,
    timeout: number | undefined,
    signal: AbortSignal | undefined,
    givenUp: AbortController,
  ): Promise<Result> {
    return new Promise((resolve, reject) => {
      const call = `${this.url.serviceKey}.${received.signature.javaName}`;
      const finish = (): void => {
        this.#calls.end(running);
        signal?.removeEventListener('abort', cancel);
      };
      const giveUp = (error: RpcError): void => {
        finish();
        reject(error);
        givenUp.abort(error);
      };
      const cancel = (): void =>
        giveUp(new RpcError('CANCELLED', `The call of ${call} was cancelled.`, { cause: signal?.reason }));
      const expire = (): void => giveUp(new RpcError('TIMEOUT', `${call} did not answer within ${timeout} ms.`));
      const running = new LocalCall(expire, giveUp);
      if (signal?.aborted) return cancel();
      signal?.addEventListener('abort', cancel);
      this.#calls.begin(running, timeout);
      this.#provider.invoke(received).then(resolve, reject).finally(finish);
    });
  }
}
