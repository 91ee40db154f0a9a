import { DubbeanError, ECHO_METHOD, type Contract, type ContractMethod } from '@dubbean/types';
import type { Invocation, Result } from '../invoker';
import { returnsStream, type Invoke } from './results';

/** The language calls these by itself, when a value is awaited or put in JSON. */
const RESERVED_NAMES = new Set(['then', 'toJSON']);

const contracts = new WeakMap<object, Contract>();

function unwrap(result: Result): unknown {
  if (result.error !== undefined) throw result.error;
  return result.value;
}

/** The stream of a call that has begun. A failure to open it shows at the first step. */
function streamOf(answer: Promise<unknown>): AsyncIterableIterator<unknown> {
  const opened = answer.then((stream) => (stream as AsyncIterable<unknown>)[Symbol.asyncIterator]());
  const settled = opened.catch(() => undefined);
  return {
    next: async () => (await opened).next(),
    return: async (value) => (await (await settled)?.return?.(value)) ?? { done: true, value },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

function remoteMethod(service: string, signature: ContractMethod, invoke: Invoke): (...args: unknown[]) => unknown {
  const { name: method, parameters } = signature;
  const call = (...args: unknown[]): Promise<unknown> => {
    // Callers such as Array.map pass more than was declared, and optional arguments may be left out.
    if (args.length !== parameters.length) args = parameters.map((_, index) => args[index]);
    const invocation: Invocation = {
      service,
      method,
      signature,
      args,
      attachments: {},
      timeout: undefined,
      oneWay: undefined,
      cancellation: undefined,
    };
    try {
      return invoke(invocation).then(unwrap);
    } catch (error) {
      return Promise.reject(error);
    }
  };
  return returnsStream({ signature }) ? (...args) => streamOf(call(...args)) : call;
}

function define(target: object, key: PropertyKey, value: unknown, enumerable: boolean): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** An ordinary object that has the contract's methods and `$echo`, and answers to nothing else. */
export function createProxy(contract: Contract, invoke: Invoke): object {
  const proxy = {};
  const describe = (): string => `[Reference ${contract.javaName}]`;
  define(proxy, 'toString', describe, false);
  define(proxy, Symbol.for('nodejs.util.inspect.custom'), describe, false);
  define(proxy, ECHO_METHOD.name, remoteMethod(contract.javaName, ECHO_METHOD, invoke), false);
  for (const method of contract.methods) {
    if (RESERVED_NAMES.has(method.name)) {
      throw new DubbeanError(
        'RESERVED_METHOD',
        `${contract.name} has a method named ${method.name}, which JavaScript calls by itself.`,
        { location: method.location, fix: `rename it, and keep its Java name with /** @java ${method.javaName} */.` },
      );
    }
    define(proxy, method.name, remoteMethod(contract.javaName, method, invoke), true);
  }
  contracts.set(proxy, contract);
  return proxy;
}

/** The contract of a proxy or of its stub. */
export function contractOf(proxy: object): Contract | undefined {
  return contracts.get(proxy);
}

/** What users of the reference get: the proxy, or its `stub` class built around it. Methods it lacks go straight on. */
export function applyStub(proxy: object, code: Readonly<Record<string, unknown>>): object {
  const Stub = code['stub'] as (new (remote: object) => object) | undefined;
  const contract = contracts.get(proxy);
  if (!Stub || !contract) return proxy;
  const stub = new Stub(proxy);
  for (const { name } of [...contract.methods, ECHO_METHOD])
    if (!(name in stub)) define(stub, name, Reflect.get(proxy, name), false);
  contracts.set(stub, contract);
  return stub;
}
