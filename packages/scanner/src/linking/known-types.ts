// The types that are recognised by name: JavaScript's own, and the aliases of dubbean/java.
import type { ScalarName, TypeRef } from '@dubbean/types';

type Known = (args: readonly TypeRef[]) => TypeRef;

const UNKNOWN: TypeRef = { kind: 'unknown' };
const JAVA_SCALARS: readonly ScalarName[] = [
  'Int',
  'Short',
  'Byte',
  'Float',
  'Char',
  'SafeLong',
  'BigDecimal',
  'BigInteger',
  'LocalDate',
  'LocalTime',
  'LocalDateTime',
  'Instant',
];

const known = new Map<string, Known>();

function define(module: string, names: string, build: Known): void {
  for (const name of names.split(' ')) known.set(`${module}#${name}`, build);
}

function collection(kind: 'list' | 'set' | 'array' | 'promise' | 'stream'): Known {
  return ([element = UNKNOWN]) => ({ kind, element });
}

function dictionary(kind: 'map' | 'record'): Known {
  return ([key = UNKNOWN, value = UNKNOWN]) => ({ kind, key, value });
}

define('global', 'Array ReadonlyArray', collection('list'));
define('global', 'Set ReadonlySet', collection('set'));
define('global', 'Promise PromiseLike', collection('promise'));
define('global', 'AsyncIterable AsyncIterableIterator AsyncGenerator', collection('stream'));
define('global', 'Map ReadonlyMap', dictionary('map'));
define('global', 'Record', dictionary('record'));
define('global', 'Date', () => ({ kind: 'scalar', name: 'Date' }));
define('global', 'Uint8Array Buffer', () => ({ kind: 'scalar', name: 'bytes' }));
define('buffer', 'Buffer', () => ({ kind: 'scalar', name: 'bytes' }));
define('global', 'Readonly', ([type = UNKNOWN]) => type);
define('global', 'NonNullable', ([type = UNKNOWN]) => (type.kind === 'nullable' ? type.type : type));
for (const name of 'Partial Required Pick Omit Exclude Extract ReturnType InstanceType Awaited Parameters'.split(' ')) {
  define('global', name, () => ({
    kind: 'unsupported',
    text: `${name}<…>`,
    reason: 'it is computed from another type',
  }));
}
for (const name of JAVA_SCALARS) define('dubbean', name, () => ({ kind: 'scalar', name }));
define('dubbean', 'JavaArray', collection('array'));
define('dubbean', 'Java', ([name, type = UNKNOWN]) =>
  name?.kind === 'literals' && name.values.length === 1
    ? { kind: 'java', javaName: name.values[0]!, type }
    : { kind: 'unsupported', text: 'Java<…>', reason: 'its first argument must be one string literal' },
);

export function knownType(id: string, args: readonly TypeRef[]): TypeRef | undefined {
  return known.get(id)?.(args);
}

export function isErrorId(id: string): boolean {
  return /^(global|dubbean)#\w*Error$/.test(id);
}
