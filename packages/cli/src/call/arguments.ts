import { argumentsOfJson, DubbeanError, generalize, isDataObject, JsonNumber, parseJson } from '@dubbean/types';
import type { Contract, ContractMethod, JavaType } from '@dubbean/types';
import { UsageError } from '../command';

/** A shell eats one pair of quotes, so text that doesn't start like a JSON string, array or object may be a string. */
function parseArgument(text: string, type: JavaType | undefined): unknown {
  const quoted = text.startsWith('"') || text === 'null';
  if (type?.kind === 'scalar' && ['string', 'Char'].includes(type.scalar) && !quoted) return text;
  try {
    return parseJson(text);
  } catch (error) {
    if (/^\s*["[{]/.test(text)) throw error;
    return text;
  }
}

/** Where nothing is known of a number's type, a BigDecimal keeps its digits until the provider converts it. */
function withDecimals(json: unknown): unknown {
  if (json instanceof JsonNumber)
    return /^-?\d+$/.test(json.text) ? json : { $class: 'java.math.BigDecimal', value: json.text };
  if (Array.isArray(json)) return json.map(withDecimals);
  return isDataObject(json)
    ? Object.fromEntries(Object.entries(json).map(([key, value]) => [key, withDecimals(value)]))
    : json;
}

function asUsage<T>(convert: () => T): T {
  try {
    return convert();
  } catch (error) {
    throw error instanceof DubbeanError ? new UsageError(error.description) : error;
  }
}

export function typedArguments(contract: Contract, method: ContractMethod, texts: readonly string[]): unknown[] {
  return asUsage(() => {
    const json = texts.map((text, index) => parseArgument(text, method.parameters[index]?.type));
    return argumentsOfJson(contract, method, json);
  });
}

/** For a method of which only the parameters' type names are known. */
export function genericArguments(contract: Contract, method: ContractMethod, texts: readonly string[]): unknown[] {
  return asUsage(() => {
    const json = texts.map((text, index) => {
      const type = method.parameters[index]?.type;
      return type?.kind === 'unknown' ? withDecimals(parseArgument(text, type)) : parseArgument(text, type);
    });
    const values = argumentsOfJson(contract, method, json);
    return method.parameters.map(({ type }, index) => generalize(contract, type, values[index]));
  });
}
