import { RpcContext, RpcError } from '@dubbean/rpc';
import { DubbeanError, genericContract, RemoteError, toJson, type Contract } from '@dubbean/types';
import { UsageError, type ExitCode } from '../command';
import type { Terminal } from '../terminal';
import { warningLogger } from '../warning-logger';
import { printable } from '../wording';
import { genericArguments, typedArguments } from './arguments';
import { Connection } from './connection';
import { localContract } from './local-contract';
import type { CallArguments, CallOptions } from './options';
import { chooseMethod, methodOfTypes, parseTypeList, publishedMethods } from './signatures';

type Send = () => unknown;

function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

function attachmentsOf({ attachment = [], token }: CallOptions): Record<string, string> {
  const pairs = attachment.map((pair) => {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (key === undefined) throw new UsageError('An --attachment has no key and value.', 'write it like traceId=42.');
    return [key, value!] as const;
  });
  return { ...Object.fromEntries(pairs), ...(token !== undefined && { token }) };
}

async function prepareTyped(connection: Connection, contract: Contract, name: string, texts: string[]): Promise<Send> {
  const method = chooseMethod(contract.javaName, contract.methods, name, texts.length);
  if (method.streaming && method.streaming !== 'server')
    throw new UsageError(`${contract.name}.${method.name} takes a stream, which a command line can't give.`);
  const args = typedArguments(contract, method, texts);
  const { proxy } = await connection.connect(contract);
  return () => proxy[method.name]!(...args);
}

async function prepareGeneric(
  connection: Connection,
  [, service, name, texts]: CallArguments,
  list: string | undefined,
): Promise<Send> {
  const contract = genericContract(service);
  const given = list === undefined ? undefined : methodOfTypes(name, parseTypeList(list));
  const givenArgs = given && genericArguments(contract, given, texts);
  const connected = await connection.connect(contract);
  const invoke = connected.proxy['$invoke']!;
  if (given) return () => invoke(name, given.parameterTypes, givenArgs);

  const published = publishedMethods((await connected.definition()) ?? '');
  const untyped = texts.map(() => 'java.lang.Object');
  const method = published ? chooseMethod(service, published, name, texts.length) : methodOfTypes(name, untyped);
  const args = genericArguments(contract, method, texts);
  // Published names of nested classes have a dot for their $, so they are sent only where the provider needs them.
  const overloaded = published && published.filter((other) => other.name === name).length > 1;
  return () => invoke(name, overloaded ? method.parameterTypes : null, args);
}

async function printResult(send: Send, terminal: Terminal): Promise<void> {
  const result = await send();
  const isStream = typeof result === 'object' && result !== null && Symbol.asyncIterator in result;
  if (!isStream) return terminal.print(printableLines(JSON.stringify(toJson(result), undefined, 2)));
  for await (const item of result as AsyncIterable<unknown>)
    terminal.print(printableLines(JSON.stringify(toJson(item))));
}

function reportThrown(error: RemoteError, terminal: Terminal): void {
  const lines: string[] = [];
  const seen = new Set<unknown>();
  for (let link: unknown = error; link instanceof RemoteError && !seen.has(link); link = link.cause) {
    lines.push(`${seen.size > 0 ? 'Caused by' : 'The service threw'} ${link.javaClass}: ${link.message}`);
    lines.push(
      ...link.remoteStack
        .split('\n', 5)
        .filter(Boolean)
        .map((frame) => `    ${frame}`),
    );
    seen.add(link);
  }
  terminal.error(printableLines(lines.join('\n')));
  const { code, javaClass, message: description, fields, remoteStack } = error;
  if (terminal.json)
    terminal.result(toJson({ errors: [{ code, description, javaClass, fields, remoteStack }] }), () => '');
}

export async function call(args: CallArguments, options: CallOptions, terminal: Terminal): Promise<ExitCode> {
  const [address, service, name, texts] = args;
  if (!/^[1-9]\d{0,8}$/.test(options.timeout)) throw new UsageError('--timeout must be a number of milliseconds.');
  if (options.contracts !== undefined && options.types !== undefined)
    throw new UsageError('--contracts and --types both say what the types are.', 'give one of them.');
  const attachments = attachmentsOf(options);
  const warnings = new Set<string>();
  const connection = new Connection(address, options, await warningLogger((message) => warnings.add(message)));
  try {
    terminal.progress(`Calling ${service}.${name}…`);
    const contract =
      options.types === undefined ? await localContract(service, options.contracts, terminal) : undefined;
    const send = await (contract
      ? prepareTyped(connection, contract, name, texts)
      : prepareGeneric(connection, args, options.types));
    await RpcContext.run({ attachments }, () => printResult(send, terminal));
    return 0;
  } catch (error) {
    // They tell of providers that are listed but were passed over.
    if (error instanceof RpcError && error.code === 'NO_PROVIDER')
      for (const warning of warnings) terminal.warn(warning);
    if (error instanceof RpcError) throw new DubbeanError(error.code, printableLines(error.message), { cause: error });
    if (!(error instanceof RemoteError)) throw error;
    reportThrown(error, terminal);
    return 1;
  } finally {
    await connection.close();
  }
}
