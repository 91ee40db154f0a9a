import type { Attachments, Filter, Invocation, Invoker, Result } from '../../invoker';
import { RpcError } from '../../rpc-error';
import type { DubboUrl } from '../../url';
import { LOAD_KEY } from '../balancers/call-statistics';
import {
  addAttachments,
  aroundSteps,
  checkedResult,
  describeCall,
  isStream,
  resultOfThrown,
  returnsStream,
} from '../results';
import { scopes, type Scope, type ServiceContext } from '../rpc-context';

/** What protocols and built-in filters tell each other. */
const WIRE_KEYS = new Set(['path', 'interface', 'version', 'group', 'dubbo', 'token', 'timeout', '_TO', LOAD_KEY]);
const LONGEST_TIMER = 2 ** 31 - 1;

/** Each member is made when it is first read, since most services read none. */
class Call implements ServiceContext {
  readonly #url: DubboUrl;
  readonly #invocation: Invocation;
  readonly #startedAt = performance.now();
  #attachments: Attachments | undefined;
  #responseAttachments: Attachments | undefined;
  #signal: AbortSignal | undefined;
  #stopWatching: (() => void) | undefined;
  #hasEnded = false;

  constructor(url: DubboUrl, invocation: Invocation) {
    this.#url = url;
    this.#invocation = invocation;
  }

  get attachments(): Attachments {
    return (this.#attachments ??= Object.fromEntries(
      Object.entries(this.#invocation.attachments).filter(([key]) => !WIRE_KEYS.has(key)),
    ));
  }

  get remoteAddress(): string | undefined {
    return this.#invocation.remoteAddress;
  }

  get responseAttachments(): Attachments {
    return (this.#responseAttachments ??= {});
  }

  get signal(): AbortSignal {
    return (this.#signal ??= this.#watch());
  }

  static answer(call: Call, scope: Scope, result: Result): Result {
    if (returnsStream(call.#invocation) && isStream(result.value)) {
      // A generator's code runs when the protocol pulls from it, and may add attachments until it ends.
      const value = aroundSteps(result.value, async (step) => {
        const item = await scopes.run(scope, step).catch((error: unknown) => {
          Call.end(call);
          throw error;
        });
        if (item.done) Call.end(call);
        return item;
      });
      return { value, error: undefined, attachments: addAttachments(call.responseAttachments, result.attachments) };
    }
    Call.end(call);
    const added = call.#responseAttachments;
    return added ? { ...result, attachments: { ...added, ...result.attachments } } : result;
  }

  static end(call: Call): void {
    call.#hasEnded = true;
    call.#stopWatching?.();
  }

  #watch(): AbortSignal {
    const controller = new AbortController();
    if (this.#hasEnded) return controller.signal;
    const invocation = this.#invocation;
    const { signature, oneWay } = invocation;
    // Older Java consumers don't say how long they wait. The service's own timeout is what they would have taken.
    const own = signature.streaming ? 0 : this.#url.getNumber('timeout', 0, signature.javaName);
    const timeout = oneWay ? 0 : (invocation.timeout ?? own);
    const caller = invocation.cancellation?.signal;
    const expire = (): void =>
      controller.abort(new RpcError('TIMEOUT', `The ${timeout} ms for ${describeCall(invocation)} are over.`));
    const follow = (): void => controller.abort(caller?.reason);

    const left = timeout > 0 ? timeout - (performance.now() - this.#startedAt) : Infinity;
    if (left <= 0) expire();
    else if (caller?.aborted) follow();
    else {
      const timer = left <= LONGEST_TIMER ? setTimeout(expire, left).unref() : undefined;
      caller?.addEventListener('abort', follow);
      this.#stopWatching = () => {
        clearTimeout(timer);
        caller?.removeEventListener('abort', follow);
      };
    }
    return controller.signal;
  }
}

function proceed(next: Invoker, invocation: Invocation): Promise<Result> {
  return next.invoke(invocation);
}

/** Provides `RpcContext.current()`. Being outermost, it also makes a result of whatever other filters give or throw. */
export const contextFilter: Filter = {
  invoke(next, invocation) {
    const call = new Call(next.url, invocation);
    const scope: Scope = { service: call, outgoing: undefined };
    return scopes.run(scope, proceed, next, invocation).then(
      (result) => Call.answer(call, scope, checkedResult(result)),
      (thrown: unknown) => {
        Call.end(call);
        return Call.answer(call, scope, resultOfThrown(thrown));
      },
    );
  },
};
