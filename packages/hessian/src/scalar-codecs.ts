// Each codec has functions of its own, not closures from a factory, so that the engine can inline them.
import { checkBoolean, checkByte, checkBytes, checkChar, checkDouble, checkFloat, checkInt } from '@dubbean/types';
import { checkLong, checkSafeLong, checkShort, checkString, isFloat, Mismatch, shortestFloat } from '@dubbean/types';
import type { Codec } from './codec';
import type { Input } from './input';
import { Kind } from './tags';

/** Java's numbers widen and narrow on the wire, so any kind is taken and then checked. */
function readNumber(input: Input, expected: string): number | bigint | null {
  switch (input.next()) {
    case Kind.Int:
      return input.takeInt();
    case Kind.Long:
      return input.takeLong();
    case Kind.Double:
      return input.takeDouble();
    default:
      return readNull(input, expected);
  }
}

export function readNull(input: Input, expected: string): null {
  if (input.next() === Kind.Null) return input.takeNull();
  throw input.unexpected(expected);
}

export function readString(input: Input): string | null {
  return input.next() === Kind.String ? input.takeString() : readNull(input, 'a string');
}

function readDouble(input: Input): number | null {
  const value = readNumber(input, 'a number');
  if (typeof value === 'bigint') throw Mismatch.of('a number that a double holds exactly', value);
  return value;
}

export const STRING: Codec = {
  write: (output, value) => (value == null ? output.writeNull() : output.writeString(checkString(value))),
  read: readString,
};

export const CHAR: Codec = {
  write: (output, value) => (value == null ? output.writeNull() : output.writeString(checkChar(value))),
  read(input) {
    const value = readString(input);
    return value === null ? null : checkChar(value);
  },
};

export const BOOLEAN: Codec = {
  write: (output, value) => (value == null ? output.writeNull() : output.writeBoolean(checkBoolean(value))),
  read: (input) => (input.next() === Kind.Boolean ? input.takeBoolean() : readNull(input, 'a boolean')),
};

export const INT: Codec = {
  write: (output, value) => (value == null ? output.writeNull() : output.writeInt(checkInt(value))),
  read(input) {
    if (input.next() === Kind.Int) return input.takeInt();
    const value = readNumber(input, 'an int');
    return value === null ? null : checkInt(value);
  },
};

export const SHORT: Codec = {
  write: (output, value) => (value == null ? output.writeNull() : output.writeInt(checkShort(value))),
  read(input) {
    const value = readNumber(input, 'a short');
    return value === null ? null : checkShort(value);
  },
};

export const BYTE: Codec = {
  write: (output, value) => (value == null ? output.writeNull() : output.writeInt(checkByte(value))),
  read(input) {
    const value = readNumber(input, 'a byte');
    return value === null ? null : checkByte(value);
  },
};

export const LONG: Codec = {
  write: (output, value) => (value == null ? output.writeNull() : output.writeLong(checkLong(value))),
  read(input) {
    const value = readNumber(input, 'a long');
    return typeof value === 'number' ? checkLong(value) : value;
  },
};

export const SAFE_LONG: Codec = {
  write: (output, value) => (value == null ? output.writeNull() : output.writeSafeLong(checkSafeLong(value))),
  read(input) {
    const value = readNumber(input, 'a long');
    return value === null ? null : checkSafeLong(value);
  },
};

export const DOUBLE: Codec = {
  write: (output, value) => (value == null ? output.writeNull() : output.writeDouble(checkDouble(value))),
  read: readDouble,
};

/** Java sends 0.1f as 0.1 or as 0.10000000149011612, depending on where it stands. Both are read as 0.1. */
export const FLOAT: Codec = {
  write: (output, value) => (value == null ? output.writeNull() : output.writeDouble(checkFloat(value))),
  read(input) {
    const value = readDouble(input);
    return value !== null && isFloat(value) ? shortestFloat(value) : value;
  },
};

export const BYTES: Codec = {
  write: (output, value) => (value == null ? output.writeNull() : output.writeBinary(checkBytes(value))),
  read: (input) => (input.next() === Kind.Binary ? input.takeBinary() : readNull(input, 'bytes')),
};
