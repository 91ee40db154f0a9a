import { abridged, actualClass, checkClassName, fieldOf, inField, isDataObject, Mismatch } from '@dubbean/types';
import type { DataClass, PlainObject } from '@dubbean/types';
import type { SharingCodec } from './codec';
import type { Compiler } from './compiler';
import { fieldAccess, type Field, type FieldAccess } from './field-access';
import type { Input } from './input';
import { readSteps, stepsOf, writeOpenObject, type FieldStep } from './open-object';
import { ClassDefinition, type Output } from './output';
import { readNull, readString } from './scalar-codecs';
import { Kind } from './tags';
import type { WireClass } from './wire-class';

/** How the objects of one class on the wire are read in a place of one declared class. */
interface Plan {
  /** The declared class, or the subclass that the wire names. */
  readonly codec: ClassCodec;
  readonly className: string | undefined;
  readonly indexes: readonly number[];
  /** Set when the indexes won't do. */
  readonly steps: readonly FieldStep[] | undefined;
}

interface Compiled {
  readonly fields: ReadonlyMap<string, Field>;
  readonly access: FieldAccess;
  readonly definition: ClassDefinition;
}

/** A data class, and whichever subclass stands in its place. */
export class ClassCodec implements SharingCodec {
  readonly class: DataClass;
  readonly #compiler: Compiler;
  #compiled: Compiled | undefined;

  constructor(dataClass: DataClass, compiler: Compiler) {
    this.class = dataClass;
    this.#compiler = compiler;
  }

  write(output: Output, value: unknown): void {
    if (value == null) return output.writeNull();
    if (!isDataObject(value)) throw Mismatch.of(this.#expected(), value);
    const className = value['$class'];
    if (className == null) return this.writeExactly(output, value);
    const actual = actualClass(this.#compiler.classes, this.class, checkClassName(className));
    if (actual) return this.#compiler.classCodec(actual).writeExactly(output, value);
    if (output.writeRef(value, this)) return;
    writeOpenObject(output, value, className as string, this.#compile().fields, this.#compiler.any);
  }

  writeExactly(output: Output, value: PlainObject): void {
    if (output.writeRef(value, this)) return;
    const { access, definition } = this.#compiled ?? this.#compile();
    if (this.class.anonymous) return this.#writeAsMap(output, value);
    output.beginObject(definition);
    access.write(output, value);
    output.end();
  }

  read(input: Input): unknown {
    const kind = input.next();
    if (kind === Kind.Object) return this.readFields(input, input.beginObject());
    if (kind === Kind.Map) return this.#readFromMap(input);
    return kind === Kind.Ref ? input.takeRef(this) : readNull(input, this.#expected());
  }

  /** Reads and ends an object that has been begun. */
  readFields(input: Input, wire: WireClass): PlainObject {
    const { codec, className, indexes, steps } = wire.planOf<Plan>(this);
    const { access } = codec.#compiled!;
    const target = access.create();
    if (className !== undefined) target['$class'] = className;
    input.share(input.lastRef, target, codec);
    if (steps) readSteps(input, target, steps, this.#compiler.any);
    else access.read(input, target, indexes);
    input.end();
    return target;
  }

  plan(wire: WireClass): Plan {
    const { any, classes } = this.#compiler;
    const actual = actualClass(classes, this.class, wire.name);
    if (!actual && (any.isValueClass(wire.name) || classes.get(wire.name)?.kind === 'enum'))
      throw new Mismatch(`expected ${this.#expected()}, but got ${abridged(wire.name, 200)}`);
    const codec = actual ? this.#compiler.classCodec(actual) : this;
    const { fields, definition } = codec.#compile();
    // A subclass that we don't know keeps its other fields, so that it can go back whole.
    const other = (name: string): typeof any | undefined => (actual || name === '$class' ? undefined : any);
    const steps = stepsOf(wire, (name) => fields.get(name)?.codec ?? other(name));
    return {
      codec,
      className: actual === this.class ? undefined : wire.name,
      indexes: wire.fields.map((name) => (fields.has(name) ? definition.fields.indexOf(name) : -1)),
      steps: !actual || steps.some((step) => step.repeated) ? steps : undefined,
    };
  }

  adopts(owner: object, value: unknown): boolean {
    return owner === this || (owner instanceof ClassCodec && owner.standsFor(this.class, value));
  }

  /** Whether a value that this codec read may also stand where a supertype is declared; it then names its class. */
  standsFor(declared: DataClass | undefined, value: unknown): boolean {
    if (actualClass(this.#compiler.classes, declared, this.class.javaName) !== this.class) return false;
    (value as PlainObject)['$class'] ??= this.class.javaName;
    return true;
  }

  /** At first use, because a class's fields may lead back to it. */
  #compile(): Compiled {
    if (this.#compiled) return this.#compiled;
    const fields = this.#compiler.fieldsOf(this.class);
    return (this.#compiled = {
      fields,
      access: fieldAccess([...fields.values()], this.#compiler.any),
      definition: new ClassDefinition(this.class.javaName, [...fields.keys()]),
    });
  }

  #expected(): string {
    return this.class.anonymous ? 'an object' : `an object of ${this.class.javaName}`;
  }

  #writeAsMap(output: Output, value: PlainObject): void {
    output.beginMap(undefined);
    for (const { name, codec } of this.#compile().fields.values()) {
      output.writeString(name);
      try {
        codec.write(output, fieldOf(value, name));
      } catch (error) {
        throw inField(error, name);
      }
    }
    output.endMap();
  }

  /** Java, too, reads an object from a map, and turns an object of a class that it lacks into one. */
  #readFromMap(input: Input): PlainObject {
    const { fields, access } = this.#compile();
    const target = access.create();
    input.beginMap();
    input.share(input.lastRef, target, this);
    while (!input.takeEnd()) {
      const name = readString(input) ?? '';
      const field = fields.get(name);
      try {
        if (field) target[name] = field.codec.read(input);
        else this.#compiler.any.read(input);
      } catch (error) {
        throw inField(error, name);
      }
    }
    input.end();
    return target;
  }
}
