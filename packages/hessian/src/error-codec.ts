import { fieldOf, inField, isDataObject, messageOf, Mismatch, RemoteError, taggedClassOf } from '@dubbean/types';
import type { DataClass, PlainObject } from '@dubbean/types';
import type { Codec, SharingCodec } from './codec';
import type { Compiler } from './compiler';
import type { Field } from './field-access';
import type { Input } from './input';
import { readSteps, stepsOf, type FieldStep } from './open-object';
import type { Output } from './output';
import { readNull, STRING } from './scalar-codecs';
import { formatStackTrace, writeStackTrace } from './stack-trace';
import { Kind } from './tags';
import type { WireClass } from './wire-class';

/** The one exception class that every Java consumer has, and lets through its class checks. */
const FALLBACK_CLASS = 'java.lang.RuntimeException';
const THROWABLE_FIELDS = ['detailMessage', 'cause', 'stackTrace', 'suppressedExceptions'];
/** An Error captures a stack, which costs far more than the byte that asks for one. */
const ERROR_COST = 256;

interface Plan {
  readonly tagged: DataClass | undefined;
  readonly steps: readonly FieldStep[];
}

function define(target: object, key: string, value: unknown, enumerable = false): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** Even a getter of something that was thrown may throw. */
function propertyOf(thrown: unknown, key: string): unknown {
  try {
    return thrown instanceof Error ? fieldOf(thrown, key) : undefined;
  } catch {
    return undefined;
  }
}

/** Java's Throwable. */
export class ErrorCodec implements SharingCodec {
  readonly #compiler: Compiler;
  readonly #declared: readonly string[];

  /** A `RemoteError` keeps its class only if that is among `declared`: another may be unknown to the caller. */
  constructor(compiler: Compiler, declared: readonly string[]) {
    this.#compiler = compiler;
    this.#declared = declared;
  }

  write(output: Output, value: unknown): void {
    if (value == null) return output.writeNull();
    if (!(value instanceof Error)) throw Mismatch.of('an Error', value);
    this.writeThrown(output, value);
  }

  writeThrown(output: Output, thrown: unknown): void {
    if (thrown instanceof Error && output.writeRef(thrown, this)) return;
    const { className, fields, source } = this.#describe(thrown);
    const cause = propertyOf(thrown, 'cause');
    const stack = propertyOf(thrown, 'stack');
    const message: unknown = messageOf(thrown);
    output.beginObject(output.define(className, [...THROWABLE_FIELDS.slice(0, 3), ...fields.map(({ name }) => name)]));
    output.writeString(typeof message === 'string' ? message : messageOf(message));
    try {
      if (cause == null) output.writeNull();
      else this.writeThrown(output, cause);
    } catch (error) {
      throw inField(error, 'cause');
    }
    writeStackTrace(output, typeof stack === 'string' ? stack : '');
    for (const { name, codec } of fields) {
      try {
        codec.write(output, fieldOf(source, name));
      } catch (error) {
        throw inField(error, name);
      }
    }
    output.end();
  }

  read(input: Input): unknown {
    const kind = input.next();
    if (kind === Kind.Object) return this.readFields(input, input.beginObject());
    if (kind === Kind.Map) return this.#readFromMap(input);
    return kind === Kind.Ref ? input.takeRef(this) : readNull(input, 'an exception');
  }

  /** Reads and ends an object that has been begun. */
  readFields(input: Input, wire: WireClass): Error {
    const { tagged, steps } = wire.planOf<Plan>(this);
    input.spend(ERROR_COST);
    // The constructor's parameters are unknown, so, as in Java, it doesn't run.
    const error: Error = tagged
      ? Reflect.construct(Error, [], tagged.errorClass!)
      : new RemoteError('', { javaClass: wire.name });
    input.share(input.lastRef, error, this);
    const read: PlainObject = {};
    readSteps(input, read, steps, this.#compiler.any);
    input.end();

    const { detailMessage, cause, stackTrace, suppressedExceptions: _, ...fields } = read;
    // Many Java exceptions keep their message in a field of their own.
    const message = [detailMessage, fields['message']].find((text) => typeof text === 'string') ?? '';
    const remoteStack = formatStackTrace(stackTrace, input);
    if (tagged) {
      for (const { name, missing } of this.#compiler.fieldsOf(tagged).values())
        if (name !== 'message') define(error, name, Object.hasOwn(fields, name) ? fields[name] : missing, true);
      if (error.name === 'Error' || error instanceof RemoteError) define(error, 'name', tagged.errorName);
      if (!Object.hasOwn(error, 'javaClass')) define(error, 'javaClass', wire.name);
      if (!Object.hasOwn(error, 'fields')) define(error, 'fields', fields);
      if (!Object.hasOwn(error, 'remoteStack')) define(error, 'remoteStack', remoteStack);
    } else Object.assign(error, { fields, remoteStack });
    define(error, 'message', message);
    // Java marks "no cause" by making an exception its own cause.
    if (cause != null && cause !== error) define(error, 'cause', cause);
    const frames = remoteStack === '' ? '' : `\n    ${remoteStack.replaceAll('\n', '\n    ')}`;
    define(error, 'stack', `${tagged ? error.name : `RemoteError: ${wire.name}`}: ${message}${frames}`);
    return error;
  }

  plan(wire: WireClass): Plan {
    const { any, classes } = this.#compiler;
    const known = classes.get(wire.name);
    const described = known?.kind === 'data' && known.errorName !== undefined ? known : undefined;
    const fields = described && this.#compiler.fieldsOf(described);
    const codecOf = (name: string): Codec => {
      if (name === 'cause') return this;
      return name === 'detailMessage' ? STRING : (fields?.get(name)?.codec ?? any);
    };
    return { tagged: described?.errorClass && described, steps: stepsOf(wire, codecOf) };
  }

  adopts(owner: object): boolean {
    return owner instanceof ErrorCodec;
  }

  /** A Java peer that passes on an exception whose class it lacks has turned it into a map. */
  #readFromMap(input: Input): Error {
    input.spend(ERROR_COST);
    const map = this.#compiler.any.read(input);
    const { detailMessage, message = detailMessage } = isDataObject(map) ? map : {};
    return new RemoteError(typeof message === 'string' ? message : '', { javaClass: 'java.lang.Throwable' });
  }

  #describe(thrown: unknown): { className: string; fields: Pick<Field, 'name' | 'codec'>[]; source: object } {
    const tagged = thrown instanceof Error ? taggedClassOf(this.#compiler.classes, thrown) : undefined;
    if (tagged)
      return { className: tagged.javaName, fields: [...this.#compiler.fieldsOf(tagged).values()], source: thrown! };
    if (!(thrown instanceof RemoteError) || !this.#declared.includes(thrown.javaClass))
      return { className: FALLBACK_CLASS, fields: [], source: {} };
    const names = Object.keys(thrown.fields).filter((name) => !THROWABLE_FIELDS.includes(name));
    const fields = names.map((name) => ({ name, codec: this.#compiler.any }));
    return { className: thrown.javaClass, fields, source: thrown.fields };
  }
}
