import { abridged, argumentsOfGenericCall, descriptorOf, DubbeanError, generalize } from '@dubbean/types';
import { GENERIC_EXCEPTION, messageOf, RemoteError, taggedClassOf } from '@dubbean/types';
import type { Contract, ContractMethod } from '@dubbean/types';
import { isGeneric } from '../chain/per-method';
import type { Filter, Invocation, Invoker, Result } from '../invoker';
import { RpcError, type RpcErrorCode } from '../rpc-error';

/** Java takes both `java.lang.String[]` and `[Ljava.lang.String;`. */
function isNamed(declared: string, given: unknown): boolean {
  return given === declared || (declared.endsWith('[]') && given === descriptorOf(declared).replaceAll('/', '.'));
}

function findMethod(contract: Contract, name: unknown, types: unknown[] | null, count: number): ContractMethod {
  const named = contract.methods.filter(({ javaName, streaming }) => javaName === name && !streaming);
  const untyped = types === null || (types.length === 0 && count > 0);
  const matches = named.filter(({ parameterTypes: declared }) =>
    untyped
      ? named.length === 1 || declared.length === count
      : declared.length === types.length && declared.every((type, index) => isNamed(type, types[index])),
  );
  if (matches.length === 1) return matches[0]!;
  const call = `${contract.javaName}.${abridged(String(name))}`;
  if (named.length === 0) throw new RpcError('BAD_REQUEST', `There is no method ${call}.`);
  const overloads = named.map(({ parameterTypes }) => `(${parameterTypes.join(', ')})`).join(' or ');
  const fault = matches.length > 1 ? 'is ambiguous without its types' : 'has other parameter types';
  throw new RpcError('BAD_REQUEST', `The generic call of ${call} ${fault}: the method takes ${overloads}.`);
}

function converting<T>(code: RpcErrorCode, convert: () => T): T {
  try {
    return convert();
  } catch (cause) {
    if (!(cause instanceof DubbeanError)) throw cause;
    throw new RpcError(cause.code === 'LIMIT_EXCEEDED' ? cause.code : code, cause.description, { cause });
  }
}

function genericException(contract: Contract, thrown: unknown): RemoteError {
  const tagged = thrown instanceof Error ? taggedClassOf(contract.classes, thrown) : undefined;
  const message = messageOf(thrown);
  const error = new RemoteError(message, {
    javaClass: GENERIC_EXCEPTION,
    fields: { exceptionClass: tagged?.javaName ?? 'java.lang.RuntimeException', exceptionMessage: message },
  });
  if (thrown instanceof Error) error.stack = thrown.stack ?? '';
  return error;
}

async function invokeGenerically(next: Invoker, invocation: Invocation): Promise<Result> {
  const { contract } = next;
  const mode = invocation.attachments['generic'] ?? 'true';
  if (mode !== true && (typeof mode !== 'string' || !['true', ''].includes(mode.toLowerCase()))) {
    const shown = typeof mode === 'string' ? abridged(mode) : typeof mode;
    throw new RpcError('BAD_REQUEST', `Generic calls are supported with generic=true, not with generic=${shown}.`);
  }
  const [name, types, given] = invocation.args as [string | null, unknown[] | null, unknown[] | null];
  const signature = findMethod(contract, name, types ?? null, given?.length ?? 0);
  const args = converting('BAD_REQUEST', () => argumentsOfGenericCall(contract, signature, given ?? []));

  // A protocol's invocation may be an instance with getters, which a spread would lose.
  const { service, attachments, timeout, oneWay, cancellation, remoteAddress } = invocation;
  const call = { service, attachments, timeout, oneWay, cancellation, remoteAddress };
  const result = await next.invoke({ ...call, method: signature.name, signature, args });
  if (result.error !== undefined) return { ...result, error: genericException(contract, result.error) };
  return { ...result, value: converting('BAD_RESPONSE', () => generalize(contract, signature.returns, result.value)) };
}

/** Turns `$invoke` into the call that it names, so that the filters after it see an ordinary call. */
export const genericProviderFilter: Filter = {
  invoke: (next, invocation) => (isGeneric(invocation) ? invokeGenerically(next, invocation) : next.invoke(invocation)),
};
