// An argument callback travels as null, with an attachment that gives its id. The provider then calls it through the
// same connection, and it lasts as long as that does.
import {
  RpcError,
  createProxy,
  type Attachments,
  type DubboUrl,
  type Invocation,
  type Invoker,
  type Result,
} from '@dubbean/rpc';
import type { Contract, ContractMethod, Serialization } from '@dubbean/types';
import type { Channel } from './channel';
import { DEFAULT_TIMEOUT, RemoteMethod, identityOf, type RemoteService } from './remote-method';
import type { DecodedRequest } from './request';
import type { Services } from './services';
import { quote } from './status';

const ARGUMENT_KEY = 'sys_callback_arg-';
const INSTANCE_KEY = 'callback.service.instid';
/** Dubbo's default for `callbacks`, which providers enforce. */
const PROVIDER_LIMIT = 1;
/** Bounds a consumer that doesn't know its provider's limit. */
const CONSUMER_LIMIT = 1000;

export function hasCallbacks({ parameters }: ContractMethod): boolean {
  for (const { type } of parameters) if (type.kind === 'callback') return true;
  return false;
}

/** `callback: false` marks the argument of a method that removes a listener. */
function releases(url: DubboUrl, { javaName }: ContractMethod, index: number): boolean {
  return !url.getBoolean(`${javaName}.${index}.callback`, true);
}

function checkRoom(count: number, limit: number, { javaName }: Contract): void {
  if (count < limit) return;
  const message = `A connection may hold ${limit} callbacks of ${javaName}. Raise "callbacks", or pass the same object.`;
  throw new RpcError('LIMIT_EXCEEDED', message);
}

const instanceIds = new WeakMap<object, string>();
let lastInstanceId = 0;

/** The objects that a consumer has passed through one connection, by interface and id. */
export class ExportedCallbacks implements Services {
  readonly #byName = new Map<string, Map<string, Invoker>>();

  /** Returns the attachments that stand for the callbacks among the arguments. */
  export(url: DubboUrl, { signature, args }: Invocation): Record<string, string> {
    const attachments: Record<string, string> = {};
    for (const [index, { name, type }] of signature.parameters.entries()) {
      const target = args[index];
      if (type.kind !== 'callback' || target == null) continue;
      const { contract } = type;
      if (typeof target !== 'object') {
        throw new RpcError('BAD_REQUEST', `${name} must be an object with the methods of ${contract.name}.`);
      }
      let id = instanceIds.get(target);
      if (id === undefined) instanceIds.set(target, (id = String(++lastInstanceId)));
      attachments[ARGUMENT_KEY + index] = id;

      const instances = this.#byName.get(contract.javaName) ?? new Map<string, Invoker>();
      this.#byName.set(contract.javaName, instances);
      if (releases(url, signature, index)) {
        instances.delete(id);
      } else if (!instances.has(id)) {
        checkRoom(instances.size, url.getNumber('callbacks', CONSUMER_LIMIT), contract);
        instances.set(id, { url, contract, isAvailable: () => true, invoke: (call) => callMethod(target, call) });
      }
    }
    return attachments;
  }

  named(name: string): readonly Invoker[] {
    const [first] = this.#byName.get(name)?.values() ?? [];
    return first ? [first] : [];
  }

  select(name: string, _version: string | null, attachments: Attachments): Invoker {
    const id = attachments[INSTANCE_KEY];
    const invoker = typeof id === 'string' ? this.#byName.get(name)?.get(id) : undefined;
    if (invoker) return invoker;
    throw new RpcError('NO_PROVIDER', `This connection has no such callback of ${quote(name)}.`);
  }
}

async function callMethod(target: object, { method, args }: Invocation): Promise<Result> {
  try {
    const value: unknown = await Reflect.apply(Reflect.get(target, method) as () => unknown, target, args);
    return { value, attachments: {} };
  } catch (error) {
    return { error: error ?? new Error(`The callback threw ${String(error)}.`), attachments: {} };
  }
}

/** A provider's proxies, by connection, interface and id. One object of the consumer is always the same proxy. */
const imported = new WeakMap<Channel, Map<string, Map<string, object>>>();

/** Puts proxies in the place of a request's callback arguments. */
export function importCallbacks(channel: Channel, serialization: Serialization, request: DecodedRequest): void {
  const { signature, args, attachments } = request;
  if (!hasCallbacks(signature)) return;
  const { url } = request.invoker;
  const byName = imported.get(channel) ?? new Map<string, Map<string, object>>();
  imported.set(channel, byName);
  for (const [index, { type }] of signature.parameters.entries()) {
    const id = attachments[ARGUMENT_KEY + index];
    // Java gives a null argument the id 0.
    if (type.kind !== 'callback' || typeof id !== 'string' || id === '0') continue;
    delete attachments[ARGUMENT_KEY + index];
    const { contract } = type;
    const proxies = byName.get(contract.javaName) ?? new Map<string, object>();
    byName.set(contract.javaName, proxies);
    const proxy = (args[index] = proxies.get(id) ?? callbackProxy(channel, serialization, url, contract, id));
    if (releases(url, signature, index)) {
      proxies.delete(id);
    } else if (!proxies.has(id)) {
      checkRoom(proxies.size, url.getNumber('callbacks', PROVIDER_LIMIT), contract);
      proxies.set(id, proxy);
    }
  }
}

function callbackProxy(
  channel: Channel,
  serialization: Serialization,
  url: DubboUrl,
  contract: Contract,
  id: string,
): object {
  const service: RemoteService = {
    contract,
    address: channel.address,
    limits: channel.limits,
    serialization,
    serializations: channel.transport.serializations,
    // Java exports the callback with the group and the token of the service that it was passed to.
    identity: {
      ...identityOf(url),
      path: contract.javaName,
      interface: contract.javaName,
      version: '0.0.0',
      [INSTANCE_KEY]: id,
    },
  };
  const methods = new Map<ContractMethod, RemoteMethod>();
  return createProxy(contract, async (invocation) => {
    const { signature } = invocation;
    let method = methods.get(signature);
    if (!method)
      methods.set(
        signature,
        (method = new RemoteMethod(service, signature, url.getNumber('timeout', DEFAULT_TIMEOUT))),
      );
    return channel.calls.start(method, invocation);
  });
}
