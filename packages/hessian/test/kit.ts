import { defineContract, type DataClass, type EnumClass, type JavaType, type ScalarName } from '@dubbean/types';
import { hessian2 } from '../src';

export const LIMITS = { maxDepth: 1000, maxBytes: 8 << 20 };
export const ANY: JavaType = { kind: 'unknown' };

export const scalar = (name: ScalarName, more = {}): JavaType => ({ kind: 'scalar', scalar: name, ...more });
export const listOf = (element: JavaType): JavaType => ({ kind: 'list', element });
export const typeOf = (known: DataClass | EnumClass) => ({ kind: known.kind, class: known }) as JavaType;

/** `fields` may be a function of the class's own type. */
export function dataClass(
  javaName: string,
  fields: Record<string, JavaType> | ((self: JavaType) => Record<string, JavaType>),
  more: Partial<DataClass> = {},
): DataClass {
  const made = { kind: 'data' as const, javaName, fields: [] as DataClass['fields'], supertypes: [], ...more };
  const types = typeof fields === 'function' ? fields(typeOf(made)) : fields;
  made.fields = Object.entries(types).map(([name, type]) => ({ name, type }));
  return made;
}

export function codecFor(
  type: JavaType,
  classes: (DataClass | EnumClass)[] = [],
  limits = LIMITS,
  side: 'value' | 'error' = 'value',
) {
  const contract = defineContract({
    javaName: 'test.Service',
    methods: [{ name: 'call', parameters: [{ name: 'value', type }], returns: type }],
    classes: new Map(classes.map((known) => [known.javaName, known])),
  });
  const compiled = hessian2.compile(contract, contract.methods[0]!);
  const codec = side === 'value' ? compiled.parameters[0]! : compiled.error;
  const encode = (value: unknown) => {
    const output = hessian2.createOutput(limits);
    codec.write(output, value);
    return output.finish();
  };
  const decode = (bytes: Buffer): any => codec.read(hessian2.createInput(bytes, limits));
  return { encode, decode, copy: (value: unknown) => decode(encode(value)) };
}

/** Bytes from parts: a number is a byte, and text is a short Hessian string. */
export function wire(...parts: (number | string | Buffer)[]): Buffer {
  return Buffer.concat(
    parts.map((part) => {
      if (typeof part === 'number') return Buffer.of(part);
      return typeof part === 'string' ? codecFor(scalar('string')).encode(part) : part;
    }),
  );
}

export const int = (value: number) => codecFor(scalar('Int')).encode(value);
export const define = (name: string, ...fields: string[]) => wire(0x43, name, int(fields.length), ...fields);
export const ref = (number: number) => wire(0x51, int(number));
export const repeat = (bytes: Buffer, times: number) => Buffer.alloc(bytes.length * times, bytes);

export function failure(work: () => unknown): any {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('It did not fail.');
}
