import { fieldOf, inField, setOwn, type PlainObject } from '@dubbean/types';
import type { Codec } from './codec';
import type { Input } from './input';
import type { Output } from './output';

export interface Field {
  readonly name: string;
  readonly codec: Codec;
  /** Its value when the sender doesn't have it. */
  readonly missing: unknown;
}

/** The loops over one class's fields. Each step of a plan is a field's index, or -1 for a value to read past. */
export interface FieldAccess {
  create(): PlainObject;
  write(output: Output, value: PlainObject): void;
  read(input: Input, target: PlainObject, plan: readonly number[]): void;
}

function interpreted(fields: readonly Field[], skipper: Codec): FieldAccess {
  return {
    create() {
      const target: PlainObject = {};
      for (const { name, missing } of fields) setOwn(target, name, missing);
      return target;
    },
    write(output, value) {
      for (const { name, codec } of fields) {
        try {
          codec.write(output, fieldOf(value, name));
        } catch (error) {
          throw inField(error, name);
        }
      }
    },
    read(input, target, plan) {
      for (const index of plan) {
        const field = fields[index];
        try {
          if (field) target[field.name] = field.codec.read(input);
          else skipper.read(input);
        } catch (error) {
          throw field ? inField(error, field.name) : error;
        }
      }
    },
  };
}

/**
 * The same as source code, in which every property access and every call sees one shape. Its text holds only indexes
 * and the contract's field names, as JSON strings; the order that a peer chose is data, in the plan.
 */
function sourceOf(fields: readonly Field[]): string {
  const each = (line: (key: string, index: number, name: string) => string): string =>
    fields.map(({ name }, index) => line(JSON.stringify(name), index, name)).join('\n');
  return `'use strict';
    ${each((_, i) => `const { codec: codec${i}, missing: missing${i} } = fields[${i}], inner${i} = codec${i}.inner ?? codec${i};`)}
    return {
      create() {
        return { ${each((key, i, name) => `${name === '__proto__' ? `[${key}]` : key}: missing${i},`)} };
      },
      write(output, value) {
        let at = 0, member;
        try {
          ${each((key, i, name) => {
            const read = name in Object.prototype ? `fieldOf(value, ${key})` : `value[${key}]`;
            const write = (codec: string): string => `${codec}${i}.write(output, member);`;
            const ruled = fields[i]!.codec.inner ? `if (member == null) ${write('codec')} else ` : '';
            return `at = ${i}; member = ${read}; ${ruled}${write('inner')}`;
          })}
        } catch (error) {
          throw inField(error, fields[at].name);
        }
      },
      read(input, target, plan) {
        let at = 0;
        try {
          for (let step = 0; step < plan.length; step++)
            switch ((at = plan[step])) {
              ${each((key, i) => `case ${i}: target[${key}] = inner${i}.read(input); break;`)}
              default: skipper.read(input);
            }
        } catch (error) {
          throw at < 0 ? error : inField(error, fields[at].name);
        }
      },
    };`;
}

export function fieldAccess(fields: readonly Field[], skipper: Codec): FieldAccess {
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- see sourceOf for what the text can hold
    const generate = new Function('fields', 'skipper', 'fieldOf', 'inField', sourceOf(fields));
    return generate(fields, skipper, fieldOf, inField) as FieldAccess;
  } catch (error) {
    // Node runs with --disallow-code-generation-from-strings.
    if (error instanceof EvalError) return interpreted(fields, skipper);
    throw error;
  }
}
