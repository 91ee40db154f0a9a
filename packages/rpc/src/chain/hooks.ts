import type { Logger } from 'pino';
import type { Invocation } from '../invoker';
import { methodNameOf } from './per-method';
import { asError, describeCall, type Invoke } from './results';

type Hook = (...args: unknown[]) => unknown;

/** Calls a method's `oninvoke`, `onreturn` and `onthrow`, once for each call. They watch it, and can't change it. */
export function withHooks(code: Readonly<Record<string, unknown>>, logger: Logger, invoke: Invoke): Invoke {
  const hooks = new Map(Object.entries(code).filter(([key]) => /\.on(invoke|return|throw)$/.test(key)));
  if (hooks.size === 0) return invoke;
  const methods = new Set([...hooks.keys()].map((key) => key.slice(0, key.lastIndexOf('.'))));

  const fire = (event: string, invocation: Invocation, args: unknown[]): void => {
    const hook = hooks.get(`${methodNameOf(invocation)}.${event}`) as Hook | undefined;
    if (!hook) return;
    new Promise((resolve) => resolve(hook(...args))).catch((thrown: unknown) =>
      logger.error({ err: asError(thrown) }, `The ${event} hook of ${describeCall(invocation)} failed.`),
    );
  };

  const observed: Invoke = async (invocation) => {
    const args = [...invocation.args];
    fire('oninvoke', invocation, args);
    try {
      const result = await invoke(invocation);
      if (result.error === undefined) fire('onreturn', invocation, [result.value, ...args]);
      else fire('onthrow', invocation, [result.error, ...args]);
      return result;
    } catch (error) {
      fire('onthrow', invocation, [error, ...args]);
      throw error;
    }
  };
  return (invocation) => (methods.has(methodNameOf(invocation)) ? observed(invocation) : invoke(invocation));
}
