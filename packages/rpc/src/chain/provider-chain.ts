import type { Contract, ContractMethod } from '@dubbean/types';
import type { RpcHost } from '../host';
import type { Invocation, Invoker, Result } from '../invoker';
import { RpcError } from '../rpc-error';
import type { DubboUrl } from '../url';
import { composeFilters } from './filter-chain';
import { aroundFilter } from './filters/around';
import { contextFilter } from './filters/context';
import { checkedResult, errorResult, resultOfThrown, valueResult, type Invoke } from './results';
import { scopes } from './rpc-context';
import { providerFilterNames } from './selection';

type Implementation = Record<string, ((...args: unknown[]) => unknown) | undefined>;

function callService(contract: Contract, target: () => object): Invoke {
  const methods = new Map(contract.methods.map((method) => [method.name, method]));
  const apply = (service: object, { name }: ContractMethod, args: unknown[]): unknown => {
    // A bean that is built for each call may have to be waited for.
    if (service instanceof Promise) return service.then((built: object) => apply(built, methods.get(name)!, args));
    const implementation = (service as Implementation)[name];
    if (typeof implementation !== 'function') throw new TypeError(`The ${contract.name} service has no ${name}().`);
    return Reflect.apply(implementation, service, args);
  };
  return ({ method: name, args }: Invocation): Promise<Result> => {
    const method = methods.get(name);
    if (!method) return Promise.reject(new RpcError('BAD_REQUEST', `${contract.javaName} has no method ${name}.`));
    try {
      return Promise.resolve(apply(target(), method, args)).then(valueResult, errorResult);
    } catch (thrown) {
      return Promise.resolve(errorResult(thrown));
    }
  };
}

/** What the context filter otherwise sees to: no scope of a caller in this process leaks in, and no odd value out. */
function guarded(first: Invoker): Invoke {
  const invoke: Invoke = (invocation) => first.invoke(invocation).then(checkedResult, resultOfThrown);
  return (invocation) => (scopes.getStore() ? scopes.run(undefined, invoke, invocation) : invoke(invocation));
}

/** The filters of an exported URL, and then the method of `target()`. All of it runs inside `around` if that is given. */
export async function createProviderChain(
  host: RpcHost,
  url: DubboUrl,
  contract: Contract,
  target: () => object,
  around?: <T>(call: () => T) => T,
): Promise<Invoker> {
  const loader = host.extensions.of('Filter');
  const filters = await Promise.all(providerFilterNames(host, url).map((name) => loader.getExtension(name)));
  // Inside the context filter, so that what `around` does at the end of a call still sees that call.
  if (around) filters.splice(filters[0] === contextFilter ? 1 : 0, 0, aroundFilter(around));
  const service: Invoker = { url, contract, invoke: callService(contract, target), isAvailable: () => true };
  const first = composeFilters(filters, service);
  return filters[0] === contextFilter ? first : { ...service, invoke: guarded(first) };
}
