import { argumentsOfJson, DubbeanError, messageOf, missingValueOf, parseJson, RemoteError } from '@dubbean/types';
import type { Contract, JavaType } from '@dubbean/types';
import type { Invocation, Result } from '../invoker';
import { RpcError } from '../rpc-error';
import type { DubboUrl } from '../url';
import { parseMock, type MockSetting } from './mock-setting';
import { perMethod } from './per-method';
import { describeCall, emptyResult, errorResult, returnsStream, valueResult, type Invoke } from './results';

type Code = Readonly<Record<string, unknown>>;
type Implementation = Record<string, ((...args: unknown[]) => unknown) | undefined>;
type Answer = (invocation: Invocation, failure?: RpcError) => Promise<Result>;

/** The caller's own doing, which no stand-in should hide. */
const NEVER_MOCKED = new Set(['CANCELLED', 'CLOSED', 'VALIDATION']);

function emptyValue(type: JavaType): unknown {
  switch (type.kind) {
    case 'list':
    case 'array':
      return [];
    case 'set':
      return new Set();
    case 'map':
      return new Map();
    case 'record':
      return {};
    case 'data':
      return Object.fromEntries(type.class.fields.map((field) => [field.name, missingValueOf(field.type)]));
    default:
      return type.kind === 'scalar' && type.scalar === 'string' ? '' : missingValueOf(type);
  }
}

/** Text that isn't JSON stands for itself, as does any unquoted text where a string is returned. */
function jsonOf(text: string, type: JavaType): unknown {
  const isString = type.kind === 'scalar' && type.scalar === 'string';
  try {
    if (!isString || text.startsWith('"')) return parseJson(text);
  } catch {
    // The method's type decides whether plain text will do.
  }
  return /^'(.*)'$/s.exec(text)?.[1] ?? text;
}

function returned(text: string, invocation: Invocation, contract: Contract): Result {
  const { signature } = invocation;
  const type = signature.returns;
  if (text === 'null' || type.kind === 'void') return emptyResult(invocation);
  if (text === 'empty') return valueResult(emptyValue(type));
  try {
    const asParameter = { ...signature, parameters: [{ name: 'value', type }] };
    return valueResult(argumentsOfJson(contract, asParameter, [jsonOf(text, type)])[0]);
  } catch (cause) {
    const reason = cause instanceof DubbeanError ? cause.description : messageOf(cause);
    throw new RpcError('BAD_RESPONSE', `The mock of ${describeCall(invocation)} has the wrong type: ${reason}`, {
      cause,
    });
  }
}

async function* itemsOf(value: unknown): AsyncGenerator {
  if (value !== null && value !== undefined) yield value;
}

function answerOf(setting: MockSetting, contract: Contract, standIn: Implementation | undefined): Answer {
  return async (invocation, failure) => {
    const message = `${describeCall(invocation)} is mocked to throw.`;
    if (setting.kind === 'return') {
      const result = returned(setting.text, invocation, contract);
      return returnsStream(invocation) ? valueResult(itemsOf(result.value)) : result;
    }
    if (setting.kind === 'throw') {
      const { javaClass } = setting;
      if (javaClass === undefined) throw new RpcError(failure?.code ?? 'FORBIDDEN', message, { cause: failure });
      const known = contract.classes.get(javaClass);
      const ErrorClass = known?.kind === 'data' ? known.errorClass : undefined;
      return errorResult(
        ErrorClass ? Reflect.construct(ErrorClass, [message]) : new RemoteError(message, { javaClass, cause: failure }),
      );
    }
    const method = standIn?.[invocation.method];
    if (typeof method !== 'function')
      throw failure ?? new RpcError('FORBIDDEN', `${describeCall(invocation)} is mocked, but no mock class has it.`);
    try {
      return valueResult(await Reflect.apply(method, standIn, invocation.args));
    } catch (thrown) {
      return errorResult(thrown);
    }
  };
}

function isMockKey(key: string): boolean {
  return key === 'mock' || key.endsWith('.mock');
}

/** Marks the mock classes in the URL, so that they take their place in the order of settings like any other. */
export function withMockClasses(url: DubboUrl, code: Code): DubboUrl {
  const keys = Object.keys(code).filter((key) => isMockKey(key) && !url.parameters[key]);
  return keys.length === 0 ? url : url.withParameters(Object.fromEntries(keys.map((key) => [key, 'true'])));
}

/** Refuses the reference's own `mock` settings that can't work. */
function checkSettings(url: DubboUrl, code: Code): void {
  for (const [key, text] of Object.entries(url.parameters)) {
    if (!isMockKey(key) || text === '') continue;
    const setting = parseMock(text);
    if (setting && (setting.kind !== 'class' || (code[key] ?? code['mock']))) continue;
    throw new DubbeanError(
      'BAD_CONFIG_VALUE',
      `The reference to ${url.interface} has ${key}="${text}", which can't be used.`,
      {
        fix: 'write "return <value>" or "throw", after "force:" or "fail:" if you like, or give the class itself: mock: GreeterMock.',
      },
    );
  }
}

/** Lets `mock` answer the calls that fail or, with `force:`, all of them. Rules may change `currentUrl()`. */
export function withMock(
  { url, contract, code }: { readonly url: DubboUrl; readonly contract: Contract; readonly code: Code },
  currentUrl: () => DubboUrl,
  invoke: Invoke,
): Invoke {
  checkSettings(url, code);
  const standIns = new Map<string, Implementation>();
  for (const [key, value] of Object.entries(code))
    if (isMockKey(key)) standIns.set(key, typeof value === 'function' ? Reflect.construct(value, []) : value);

  const mockOf = perMethod((current, method) => {
    const standIn = standIns.get(`${method}.mock`) ?? standIns.get('mock');
    const setting = parseMock(current.get('mock', method) ?? 'false');
    if (!setting || setting.kind === 'off') return undefined;
    return { force: setting.force, answer: answerOf(setting, contract, standIn) };
  });

  return (invocation) => {
    const mock = mockOf(currentUrl(), invocation);
    if (!mock) return invoke(invocation);
    if (mock.force) return mock.answer(invocation);
    return invoke(invocation).catch((error: unknown) => {
      if (!(error instanceof RpcError) || NEVER_MOCKED.has(error.code)) throw error;
      return mock.answer(invocation, error);
    });
  };
}
