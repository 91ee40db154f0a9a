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
import { contentsOf, type Envelope, type Envelopes, type Prefix } from './envelopes';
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

export function decodeRequest(
  serialization: Serialization,
  limits: SerialLimits,
  services: Services,
  envelopes: Envelopes,
  body: Buffer,
): DecodedRequest {
  const envelope = envelopes.find(serialization, body);
  const repeated = envelope && readRepeated(limits, services, envelope, body);
  if (repeated) return repeated;

  const input = serialization.createInput(envelope ? body.subarray(envelope.head.length) : body, limits);
  const prefix = envelope?.prefix ?? readPrefix(input);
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
  if (invoker.contract !== request.invoker.contract) request = reread(invoker);
  request.invoker = invoker;
  envelopes.missed(serialization, prefix, request.attachments);
  return request;
}

/** Undefined unless the request is this envelope around exactly its arguments. */
function readRepeated(
  limits: SerialLimits,
  services: Services,
  envelope: Envelope,
  body: Buffer,
): DecodedRequest | undefined {
  const contents = contentsOf(envelope, body);
  if (!contents) return undefined;
  const { serialization, prefix, attachments } = envelope;
  try {
    const input = serialization.createInput(contents, limits);
    const invoker = services.select(prefix.name, prefix.version, attachments);
    const request = readCall(serialization, invoker, prefix, input, { ...attachments });
    return input.atEnd ? request : undefined;
  } catch {
    // Its last bytes may only look like the tail. Decoding it whole decides, and gives the error if there is one.
    return undefined;
  }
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

function readCall(
  serialization: Serialization,
  invoker: Invoker,
  prefix: Prefix,
  input: SerialInput,
  known?: Attachments,
): DecodedRequest {
  const signature = findMethod(invoker.contract, prefix);
  const codec = serialization.compile(invoker.contract, signature);
  const args: unknown[] = [];
  for (const parameter of codec.parameters) args.push(parameter.read(input));
  const attachments = known ?? (input.atEnd ? {} : input.readAttachments());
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
