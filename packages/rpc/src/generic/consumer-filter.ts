import { INVOKE_METHOD, RemoteError } from '@dubbean/types';
import type { Filter, Result } from '../invoker';

/** A reference that needs no contract: `@Reference({ interfaceName, generic: true })`. */
export interface GenericService {
  /**
   * Calls a method by its Java name. `types` are its parameters' Java types, such as `int` or `java.lang.String[]`, and
   * may be null when the method is not overloaded. Objects are plain objects, with their Java name under `class`.
   */
  $invoke(method: string, types: readonly string[] | null, args: readonly unknown[]): Promise<unknown>;
}

/** Shows what the service threw, rather than the GenericException that it came in. */
function unwrapped(result: Result): Result {
  const { error } = result;
  if (!(error instanceof RemoteError) || !error.javaClass.endsWith('.rpc.service.GenericException')) return result;
  const { exceptionClass, exceptionMessage } = error.fields;
  if (typeof exceptionClass !== 'string') return result;
  // Java puts the original's printed stack into the wrapper's message.
  const frames = error.message.split('\n').filter((line) => line.startsWith('\tat '));
  const thrown = new RemoteError(typeof exceptionMessage === 'string' ? exceptionMessage : '', {
    javaClass: exceptionClass,
    remoteStack: frames.map((frame) => frame.trim()).join('\n') || error.remoteStack,
    cause: error.cause,
  });
  return { ...result, error: thrown };
}

export const genericConsumerFilter: Filter = {
  invoke(next, invocation) {
    if (invocation.method !== INVOKE_METHOD.name) return next.invoke(invocation);
    return next.invoke({ ...invocation, attachments: { ...invocation.attachments, generic: 'true' } }).then(unwrapped);
  },
};
