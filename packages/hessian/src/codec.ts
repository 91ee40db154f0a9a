import { DubbeanError } from '@dubbean/types';
import type { Input } from './input';
import type { Output } from './output';

/** Writes and reads the values of one type. Null and undefined are written as null, and null is read as null. */
export interface Codec {
  /** Its type is `unknown`. */
  readonly untyped?: boolean;
  /** If this only adds a rule for null: the codec that does the rest, which generated code can call directly. */
  readonly inner?: Codec;
  write(output: Output, value: unknown): void;
  read(input: Input): unknown;
}

/** A codec whose values are lists, maps or objects on the wire, so that a message may refer back to them. */
export interface SharingCodec extends Codec {
  /** Whether a value that `owner` has read is also what this codec would make of the same bytes. */
  adopts(owner: object, value: unknown): boolean;
}

export function tooDeep(maxDepth: number): DubbeanError {
  return new DubbeanError('LIMIT_EXCEEDED', `A value is nested more deeply than the depth limit, ${maxDepth} levels.`);
}
