import { readNonNull } from './annotations';
import { ClassBytes } from './class-bytes';
import { classType, erasedName, SignatureReader } from './signature';
import type { ClassType, GenericType, TypeParameter } from './signature';

/** A field, a parameter or a result. */
export interface Slot {
  readonly type: GenericType;
  readonly nonNull: boolean;
}

export interface ClassField extends Slot {
  readonly name: string;
  readonly deprecated: boolean;
}

export interface ClassMethod {
  readonly name: string;
  readonly typeParameters: readonly TypeParameter[];
  /** `erased` is the type in the descriptor, which a call must name. */
  readonly parameters: readonly (Slot & { readonly name: string | undefined; readonly erased: string })[];
  readonly returns: Slot;
  readonly exceptions: readonly string[];
  readonly deprecated: boolean;
}

/** What a class file says that matters on the wire. */
export interface ClassFile {
  readonly name: string;
  readonly kind: 'class' | 'record' | 'enum' | 'interface' | 'annotation';
  readonly public: boolean;
  readonly deprecated: boolean;
  readonly typeParameters: readonly TypeParameter[];
  /** The superclass, then the interfaces. */
  readonly supertypes: readonly ClassType[];
  /** Those that are serialized. */
  readonly fields: readonly ClassField[];
  readonly constants: readonly string[];
  /** An interface's instance methods. */
  readonly methods: readonly ClassMethod[];
}

interface Member {
  readonly flags: number;
  readonly name: string;
  readonly descriptor: string;
  readonly attributes: ReadonlyMap<string, ClassBytes>;
}

const PUBLIC = 0x1;
const PRIVATE = 0x2;
const STATIC = 0x8;
const TRANSIENT = 0x80;
const INTERFACE = 0x200;
const SYNTHETIC = 0x1000;
const ANNOTATION = 0x2000;
const ENUM = 0x4000;

function fieldOf({ name, descriptor, attributes }: Member): ClassField {
  const type = new SignatureReader(attributes.get('Signature')?.text() ?? descriptor).type();
  return { name, type, nonNull: readNonNull(attributes).self, deprecated: attributes.has('Deprecated') };
}

function methodOf({ name, descriptor, attributes }: Member): ClassMethod {
  const erased = new SignatureReader(descriptor).method();
  const generic = new SignatureReader(attributes.get('Signature')?.text() ?? descriptor).method();
  const nonNull = readNonNull(attributes);
  const named = attributes.get('MethodParameters');
  const names = named?.list(() => {
    const [index] = [named.u2(), named.u2()];
    return index === 0 ? undefined : named.text(index);
  }, named.u1());
  const thrown = attributes.get('Exceptions');
  return {
    name,
    typeParameters: generic.typeParameters,
    parameters: erased.parameters.map((type, index) => ({
      name: names?.[index],
      type: generic.parameters[index] ?? type,
      erased: erasedName(type),
      nonNull: nonNull.parameters.has(index),
    })),
    returns: { type: generic.returns, nonNull: nonNull.self },
    exceptions: thrown?.list(() => thrown.className()) ?? [],
    deprecated: attributes.has('Deprecated'),
  };
}

function kindOf(flags: number, superclass: string | undefined): ClassFile['kind'] {
  if (flags & ANNOTATION) return 'annotation';
  if (flags & INTERFACE) return 'interface';
  return superclass === 'java.lang.Enum' ? 'enum' : superclass === 'java.lang.Record' ? 'record' : 'class';
}

/** Undefined for a local or anonymous class, which no signature can name. Throws for bytes that aren't a class. */
export function readClassFile(file: Uint8Array): ClassFile | undefined {
  const bytes = new ClassBytes(Buffer.from(file.buffer, file.byteOffset, file.length));
  if (bytes.u4() !== 0xcafebabe) throw new Error("it doesn't start like a class file");
  bytes.take(4);
  bytes.readPool();
  const [flags, name, superIndex] = [bytes.u2(), bytes.className(), bytes.u2()];
  const superclass = superIndex === 0 ? 'java.lang.Object' : bytes.className(superIndex);
  const interfaces = bytes.list(() => bytes.className());
  const member = (): Member => ({
    flags: bytes.u2(),
    name: bytes.text(),
    descriptor: bytes.text(),
    attributes: bytes.attributes(),
  });
  const [fields, methods, attributes] = [bytes.list(member), bytes.list(member), bytes.attributes()];
  if (attributes.has('EnclosingMethod') || flags & SYNTHETIC) return undefined;

  const kind = kindOf(flags, superclass);
  const signature = attributes.get('Signature');
  const reader = signature && new SignatureReader(signature.text());
  return {
    name,
    kind,
    public: (flags & PUBLIC) !== 0,
    deprecated: attributes.has('Deprecated'),
    typeParameters: reader?.typeParameters() ?? [],
    supertypes: reader?.supertypes() ?? [superclass, ...interfaces].map((parent) => classType(parent)),
    fields: fields.filter((field) => !(field.flags & (STATIC | TRANSIENT | SYNTHETIC))).map(fieldOf),
    constants: fields.filter((field) => field.flags & ENUM).map((field) => field.name),
    methods: methods
      .filter((method) => kind === 'interface' && !(method.flags & (STATIC | PRIVATE | SYNTHETIC)))
      .map(methodOf),
  };
}
