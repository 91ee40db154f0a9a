import type { Invocation } from '../invoker';
import { digestOf } from './digest';
import { isGeneric } from './per-method';

const FLOATING = /^(double|float|java\.lang\.(Double|Float))$/;

/** Java's `Double.toString`: always a fraction, and an exponent outside 0.001 to 10,000,000. */
function doubleText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  const [digits = '', exponent] = (size >= 1e-3 && size < 1e7 ? String(value) : value.toExponential()).split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}${exponent ? `E${Number(exponent)}` : ''}`;
}

function textOf(value: unknown, typeName: unknown): string {
  if (value === null || value === undefined) return 'null';
  if (typeof value === 'number') return FLOATING.test(String(typeName)) ? doubleText(value) : String(value);
  if (typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  // What Java prints for an object is up to its class. Equal values at least get equal text here.
  return typeof value === 'string' ? value : (digestOf(value) ?? '');
}

/** An argument as Java's `String.valueOf` gives it, for hash keys and routing rules. Undefined if there is none. */
export function argumentText(invocation: Invocation, position: number): string | undefined {
  const { args, signature } = invocation;
  if (!isGeneric(invocation)) {
    const typeName = signature.parameterTypes[position];
    return typeName && textOf(args[position], typeName);
  }
  const [, types, values] = args;
  if (!Array.isArray(values) || !(position < values.length)) return undefined;
  return textOf(values[position], Array.isArray(types) ? types[position] : undefined);
}
