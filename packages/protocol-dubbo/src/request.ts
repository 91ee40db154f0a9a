import { RpcError, type Attachments, type Invoker } from '@dubbean/rpc';
import {
  BUILTIN_METHODS,
  type Contract,
  type ContractMethod,
  type MethodCodec,
  type SerialInput,
  type SerialLimits,
  type Serialization,
} from '@dubbean/types';
import type { Services } from './services';
import { quote } from './status';

export interface DecodedRequest {
  readonly protocolVersion: string | null;
  invoker: Invoker;
  readonly signature: ContractMethod;
  readonly codec: MethodCodec;
  readonly args: unknown[];
  readonly attachments: Attachments;
}

interface Prefix {
  readonly protocolVersion: string | null;
  readonly name: string;
  readonly version: string | null;
  readonly method: string;
  readonly descriptor: string;
}

export function decodeRequest(
  serialization: Serialization,
  limits: SerialLimits,
  services: Services,
  body: Buffer,
): DecodedRequest {
  const input = serialization.createInput(body, limits);
  const prefix = readPrefix(input);
  const { name, version } = prefix;
  const candidates = services.named(name);
  const first = candidates[0] ?? services.select(name, version, {});
  const reread = (invoker: Invoker): DecodedRequest => {
    const again = serialization.createInput(body, limits);
    return readCall(serialization, invoker, readPrefix(again), again);
  };

  // The group follows the arguments, which can't be read without a contract. Groups nearly always share one; where
  // they don't, any that fits shows the group, and that group's own then decides.
  let request: DecodedRequest;
  try {
    request = readCall(serialization, first, prefix, input);
  } catch (error) {
    request = readWithOthers(candidates, reread, error);
  }
  const invoker = services.select(name, version, request.attachments);
  if (invoker.contract !== request.invoker.contract) return reread(invoker);
  request.invoker = invoker;
  return request;
}

function readWithOthers(
  candidates: readonly Invoker[],
  read: (invoker: Invoker) => DecodedRequest,
  firstError: unknown,
): DecodedRequest {
  const others = new Map(candidates.map((invoker) => [invoker.contract, invoker]));
  others.delete(candidates[0]!.contract);
  for (const invoker of others.values()) {
    try {
      return read(invoker);
    } catch {
      // The first error is the one to report.
    }
  }
  throw firstError;
}

function readPrefix(input: SerialInput): Prefix {
  return {
    protocolVersion: input.readString(),
    name: input.readString() ?? '',
    version: input.readString(),
    method: input.readString() ?? '',
    descriptor: input.readString() ?? '',
  };
}

function readCall(serialization: Serialization, invoker: Invoker, prefix: Prefix, input: SerialInput): DecodedRequest {
  const signature = findMethod(invoker.contract, prefix);
  const codec = serialization.compile(invoker.contract, signature);
  const args: unknown[] = [];
  for (const parameter of codec.parameters) args.push(parameter.read(input));
  const attachments = input.atEnd ? {} : input.readAttachments();
  return { protocolVersion: prefix.protocolVersion, invoker, signature, codec, args, attachments };
}

const methodTables = new WeakMap<Contract, Map<string, ContractMethod[]>>();

/** A name from the wire is only ever looked up here, so nothing outside the contract can be called. */
function findMethod(contract: Contract, { method, descriptor }: Prefix): ContractMethod {
  let table = methodTables.get(contract);
  if (!table) {
    methodTables.set(contract, (table = new Map()));
    for (const each of [...contract.methods, ...BUILTIN_METHODS]) {
      if (!each.streaming) table.set(each.javaName, [...(table.get(each.javaName) ?? []), each]);
    }
  }
  const overloads = table.get(method) ?? [];
  for (const overload of overloads) if (overload.descriptor === descriptor) return overload;
  const others = overloads.map((overload) => `${method}(${overload.descriptor})`).join(', ');
  const wanted = quote(`${method}(${descriptor})`);
  throw new RpcError('BAD_REQUEST', `${contract.javaName} has no method ${wanted}${others && `, only ${others}`}.`);
}
