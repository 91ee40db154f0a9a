// Descriptors and generic signatures, as section 4.7.9.1 of the JVM specification defines them.

export interface ClassType {
  readonly kind: 'class';
  /** Such as `java.util.Map$Entry`, or a primitive's name. */
  readonly name: string;
  readonly args: readonly GenericType[];
}

export type GenericType =
  | ClassType
  | { readonly kind: 'array'; readonly element: GenericType }
  | { readonly kind: 'variable'; readonly name: string };

export interface TypeParameter {
  readonly name: string;
  readonly bound: GenericType;
}

export type Bindings = ReadonlyMap<string, GenericType>;

export function classType(name: string, args: readonly GenericType[] = []): ClassType {
  return { kind: 'class', name, args };
}

export const OBJECT = classType('java.lang.Object');

const PRIMITIVES = new Map(
  Object.entries({
    V: 'void',
    Z: 'boolean',
    B: 'byte',
    C: 'char',
    S: 'short',
    I: 'int',
    J: 'long',
    F: 'float',
    D: 'double',
  }),
);
const MAX_NESTING = 64;

export class SignatureReader {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  typeParameters(): TypeParameter[] {
    const parameters: TypeParameter[] = [];
    if (!this.#take('<')) return parameters;
    while (!this.#take('>')) {
      const name = this.#until(':');
      const bounds: GenericType[] = [];
      while (this.#take(':')) if (this.#text[this.#at] !== ':') bounds.push(this.type());
      parameters.push({ name, bound: bounds[0] ?? OBJECT });
    }
    return parameters;
  }

  /** The superclass and the interfaces. */
  supertypes(): ClassType[] {
    const types: GenericType[] = [];
    while (this.#at < this.#text.length) types.push(this.type());
    return types.filter((type) => type.kind === 'class');
  }

  method(): { typeParameters: TypeParameter[]; parameters: GenericType[]; returns: GenericType } {
    const typeParameters = this.typeParameters();
    if (!this.#take('(')) throw this.#invalid();
    const parameters: GenericType[] = [];
    while (!this.#take(')')) parameters.push(this.type());
    return { typeParameters, parameters, returns: this.type() };
  }

  type(depth = 0): GenericType {
    if (depth > MAX_NESTING) throw this.#invalid();
    if (this.#take('[')) return { kind: 'array', element: this.type(depth + 1) };
    if (this.#take('L')) return this.#class(depth);
    if (this.#take('T')) {
      const name = this.#until(';');
      this.#at++;
      return { kind: 'variable', name };
    }
    const primitive = PRIMITIVES.get(this.#text[this.#at++] ?? '');
    if (!primitive) throw this.#invalid();
    return classType(primitive);
  }

  #class(depth: number): ClassType {
    const names: string[] = [];
    let args: GenericType[];
    do {
      names.push(this.#until('<;.'));
      args = [];
      if (this.#take('<')) while (!this.#take('>')) args.push(this.#argument(depth + 1));
    } while (this.#take('.'));
    if (!this.#take(';')) throw this.#invalid();
    return classType(names.join('$').replaceAll('/', '.'), args);
  }

  /** `? extends T` holds a T; `?` and `? super T` may hold anything. */
  #argument(depth: number): GenericType {
    if (this.#take('*')) return OBJECT;
    const lowerBound = !this.#take('+') && this.#take('-');
    const type = this.type(depth);
    return lowerBound ? OBJECT : type;
  }

  #until(ends: string): string {
    const start = this.#at;
    while (this.#at < this.#text.length && !ends.includes(this.#text[this.#at]!)) this.#at++;
    if (this.#at === this.#text.length) throw this.#invalid();
    return this.#text.slice(start, this.#at);
  }

  #take(character: string): boolean {
    const found = this.#text[this.#at] === character;
    if (found) this.#at++;
    return found;
  }

  #invalid(): Error {
    return new Error('a type signature is not valid');
  }
}

export function substitute(type: GenericType, bindings: Bindings): GenericType {
  if (type.kind === 'variable') return bindings.get(type.name) ?? type;
  if (type.kind === 'array') return { kind: 'array', element: substitute(type.element, bindings) };
  return classType(
    type.name,
    type.args.map((argument) => substitute(argument, bindings)),
  );
}

/** As source code names it, such as `java.lang.String[]`. A type variable counts as `Object`. */
export function erasedName(type: GenericType): string {
  if (type.kind === 'array') return `${erasedName(type.element)}[]`;
  return type.kind === 'class' ? type.name : OBJECT.name;
}
