import {
  RpcError,
  readLimits,
  type Attachments,
  type DubboUrl,
  type Invocation,
  type Result,
  type TransportLimits,
} from '@dubbean/rpc';
import { messageOf, type SerialLimits, type Serialization } from '@dubbean/types';
import { importCallbacks } from './callbacks';
import { Cancellation } from './cancellation';
import type { Channel } from './channel';
import { SERIALIZATION_MASK, TWO_WAY, sealFrame, type FrameHeader } from './frame';
import { encodeReply, readsReplyAttachments } from './reply';
import { decodeRequest, type DecodedRequest } from './request';
import { describeSerialization } from './serializations';
import type { Services } from './services';
import { BAD_REQUEST, BAD_RESPONSE, OK, SERVICE_ERROR, codecFailure, failureText, statusOf } from './status';

/** All that is kept of an error that can't be written whole. */
const SHORT_MESSAGE = 1000;

/** Serves requests: those of a provider's port, or the callbacks of a consumer's connection. */
export class Dispatcher {
  #calls = 0;
  /** The header doesn't say which service is meant, so it is held against the largest payload of any. */
  #largestPayload: number;
  readonly #ownLimits = new WeakMap<DubboUrl, SerialLimits>();
  #bytes = 0;
  #draining: Promise<void> | undefined;
  #onDrained: (() => void) | undefined;
  /** The unsent replies at which a connection's requests stop being read. */
  readonly #pauseAt: number;
  // Made once, since refusing has to stay cheaper than serving.
  readonly #refusals: Partial<Record<'calls' | 'bytes' | 'closing', RpcError>> = {};

  constructor(
    private readonly services: Services,
    private readonly limits: TransportLimits,
    side: 'provider' | 'consumer',
  ) {
    this.#largestPayload = limits.maxBytes;
    this.#pauseAt = side === 'provider' ? limits.maxBufferedBytes / 16 : Infinity;
  }

  /** Takes note of a service's own `payload`, which may be above or below the port's. */
  allow(service: DubboUrl): void {
    if (service.get('payload') === undefined) return;
    const { maxBytes } = readLimits(service, 'provider');
    this.#ownLimits.set(service, { maxBytes, maxDepth: this.limits.maxDepth });
    this.#largestPayload = Math.max(this.#largestPayload, maxBytes);
  }

  /** Refuses new calls, and resolves when those in flight have been answered. */
  drain(): Promise<void> {
    return (this.#draining ??= new Promise((resolve) => {
      this.#onDrained = resolve;
      if (this.#calls === 0) resolve();
    }));
  }

  admit(channel: Channel, header: FrameHeader): boolean {
    if (!this.#fits(channel, header, this.#largestPayload)) return false;
    const refusal = this.#whyNoRoom(header.length);
    if (refusal) this.#refuse(channel, header, refusal);
    return !refusal;
  }

  dispatch(channel: Channel, header: FrameHeader, body: Buffer): void {
    // Room isn't reserved by a header, or a few unfinished frames could take all of it.
    if (!this.admit(channel, header)) return;
    const id = header.flags & SERIALIZATION_MASK;
    const serialization = channel.transport.serializations.byId(id);
    if (!serialization) {
      const message = `The request is in ${describeSerialization(id)}, which this side lacks. Use hessian2.`;
      return this.#refuse(channel, header, new RpcError('BAD_REQUEST', message));
    }
    let request: DecodedRequest;
    try {
      request = decodeRequest(serialization, this.limits, this.services, channel.envelopes, body);
      importCallbacks(channel, serialization, request);
    } catch (error) {
      return this.#refuse(channel, header, codecFailure('BAD_REQUEST', "The request can't be read", error));
    }
    if (!this.#fits(channel, header, this.#limitsOf(request.invoker.url).maxBytes)) return;
    this.#serve(channel, header, serialization, request);
  }

  #limitsOf(service: DubboUrl): SerialLimits {
    return this.#ownLimits.get(service) ?? this.limits;
  }

  #fits(channel: Channel, header: FrameHeader, limit: number): boolean {
    if (header.length <= limit) return true;
    const message = `The request has ${header.length} bytes, over the payload limit of ${limit}.`;
    this.#refuse(channel, header, new RpcError('LIMIT_EXCEEDED', message), BAD_REQUEST);
    return false;
  }

  #whyNoRoom(length: number): RpcError | undefined {
    const { maxCalls, maxBufferedBytes } = this.limits;
    const refusals = this.#refusals;
    if (this.#onDrained) return (refusals.closing ??= new RpcError('NETWORK', 'The provider is shutting down.'));
    if (this.#calls >= maxCalls) {
      return (refusals.calls ??= new RpcError('LIMIT_EXCEEDED', `max-calls (${maxCalls}) calls are running already.`));
    }
    if (this.#calls === 0 || this.#bytes + length <= maxBufferedBytes) return undefined;
    const message = `The requests being served would exceed max-buffered-bytes (${maxBufferedBytes}).`;
    return (refusals.bytes ??= new RpcError('LIMIT_EXCEEDED', message));
  }

  #serve(channel: Channel, header: FrameHeader, serialization: Serialization, request: DecodedRequest): void {
    const { invoker, signature, args, attachments } = request;
    const oneWay = !(header.flags & TWO_WAY);
    const timeout = timeoutOf(attachments);
    const cancellation = oneWay ? undefined : new Cancellation(channel, channel.heardAt + (timeout ?? Infinity));
    const invocation: Invocation = {
      service: invoker.contract.javaName,
      method: signature.name,
      signature,
      args,
      attachments,
      timeout,
      oneWay,
      cancellation,
      remoteAddress: channel.address,
    };
    const answer = (result: Result): void => {
      // Java's timer is coarse, so what a service throws on its signal may get there first, and would pass for its own error.
      if (cancellation?.timeout && result?.error !== undefined) return fail(cancellation.timeout);
      if (!oneWay && !channel.closed) this.#answer(channel, header, serialization, request, result);
      this.#finish(header, cancellation);
    };
    const fail = (thrown: unknown): void => {
      this.#sendFailure(channel, header, ...failureOf(thrown));
      this.#finish(header, cancellation);
    };
    this.#calls++;
    this.#bytes += header.length;
    try {
      invoker.invoke(invocation).then(answer, fail);
    } catch (thrown) {
      fail(thrown);
    }
  }

  #finish(header: FrameHeader, cancellation: Cancellation | undefined): void {
    cancellation?.finish();
    this.#bytes -= header.length;
    if (--this.#calls === 0) this.#onDrained?.();
  }

  #answer(
    channel: Channel,
    header: FrameHeader,
    serialization: Serialization,
    { invoker, signature, codec, protocolVersion }: DecodedRequest,
    result: Result,
  ): void {
    const { maxBufferedBytes } = this.limits;
    const limits = this.#limitsOf(invoker.url);
    let frame: Buffer;
    try {
      if (channel.buffered >= maxBufferedBytes) {
        const message = `The call ran, but max-buffered-bytes (${maxBufferedBytes}) of replies are unread.`;
        throw new RpcError('LIMIT_EXCEEDED', message);
      }
      try {
        frame = encodeReply(
          serialization,
          limits,
          codec,
          signature.returns,
          result,
          readsReplyAttachments(protocolVersion),
        );
      } catch (error) {
        // What a service threw has to arrive as that, or the caller would try again.
        if (result?.error === undefined) throw error;
        const short = new Error(messageOf(result.error).slice(0, SHORT_MESSAGE));
        short.stack = '';
        frame = encodeReply(serialization, limits, codec, signature.returns, { error: short, attachments: {} }, false);
      }
    } catch (error) {
      const what = `The result of ${invoker.contract.javaName}.${signature.name} can't be sent`;
      return this.#refuse(channel, header, codecFailure('BAD_RESPONSE', what, error), BAD_RESPONSE);
    }
    this.#send(channel, sealFrame(frame, serialization.id, OK, header));
  }

  #refuse(channel: Channel, header: FrameHeader, error: RpcError, status = statusOf(error.code)): void {
    channel.transport.log.warn(error.code, `A call from ${channel.address} failed: ${error.message}`);
    this.#sendFailure(channel, header, status, failureText(error));
  }

  #sendFailure(channel: Channel, header: FrameHeader, status: number, text: string): void {
    if (!(header.flags & TWO_WAY)) return;
    const { serializations } = channel.transport;
    this.#send(channel, sealFrame(serializations.textFrame(text), serializations.standard.id, status, header));
  }

  #send(channel: Channel, frame: Buffer): void {
    // With no other call running, no other reply is worth waiting for.
    channel.send(frame, this.#calls === 1 && frame[3] === OK);
    if (channel.buffered > this.#pauseAt) channel.pauseUntilDrained();
  }
}

/** Dubbo 3 sends `timeout` as a string, and 2.7 `_TO` as a number. */
function timeoutOf(attachments: Attachments): number | undefined {
  const value = attachments['timeout'] ?? attachments['_TO'];
  const timeout = typeof value === 'object' ? NaN : Number(value);
  return timeout > 0 ? timeout : undefined;
}

/** A filter may reject with anything, even with a value that throws when it is looked at. */
function failureOf(thrown: unknown): [status: number, text: string] {
  try {
    if (thrown instanceof RpcError) return [statusOf(thrown.code), failureText(thrown)];
    return [SERVICE_ERROR, messageOf(thrown).slice(0, SHORT_MESSAGE)];
  } catch {
    return [SERVICE_ERROR, 'The provider failed.'];
  }
}
