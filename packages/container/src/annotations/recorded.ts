import 'reflect-metadata';
import type { Annotation, Class } from '@dubbean/types';

// Without this symbol, tsc gives standard decorators no `context.metadata`. esbuild and swc fall back on the same one.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));
const KEY = Symbol.for('dubbean.annotations');

/** The only way to a `#private` member. Standard decorators are given it. */
export interface PrivateAccess {
  get?(target: object): unknown;
  set?(target: object, value: unknown): void;
}

export interface RecordedMember {
  readonly name: string;
  readonly kind: 'field' | 'method' | 'setter';
  readonly static: boolean;
  readonly annotations: Annotation[];
  /** By position, with holes. */
  readonly parameters: (Annotation[] | undefined)[];
  readonly access?: PrivateAccess | undefined;
}

/** What the decorators of one class say, without those of its superclasses. */
export interface RecordedClass {
  readonly annotations: Annotation[];
  readonly members: RecordedMember[];
  readonly constructorParameters: (Annotation[] | undefined)[];
}

function ownRecord(holder: object): RecordedClass | undefined {
  return Reflect.getOwnMetadata(KEY, holder) as RecordedClass | undefined;
}

/** `holder` is the class or, under standard decorators, its metadata object: a member's decorator can't see the class. */
export function recordFor(holder: object): RecordedClass {
  let record = ownRecord(holder);
  if (!record) {
    record = { annotations: [], members: [], constructorParameters: [] };
    Reflect.defineMetadata(KEY, record, holder);
  }
  return record;
}

export function recordOf(loaded: Class): RecordedClass | undefined {
  const metadata = Object.hasOwn(loaded, METADATA) ? (Reflect.get(loaded, METADATA) as object | undefined) : undefined;
  return (metadata && ownRecord(metadata)) ?? ownRecord(loaded);
}
