// How an index's data is stored. Spelled out, locations and ids made up most of it, and reading it was the largest
// cost of a start. What is common is positional; everything else keeps its name in a trailing object.
import type {
  FieldDeclaration,
  MethodDeclaration,
  ScalarName,
  SourceLocation,
  TypeDeclaration,
  TypeId,
  TypeRef,
} from '../declarations';
import type { IndexData } from './bean-index';

/** A declaration's position in `declarations`, or the id of one that isn't there. */
type PackedId = number | TypeId;

/** The position of a declaration that takes no type arguments, a scalar's name, or any type as it is. */
type PackedType = number | ScalarName | TypeRef;

/** A field, a parameter, or a method, whose type is what it returns. It is in its declaration's file. */
type PackedMember = readonly [name: string, line: number, column: number, type: PackedType, others?: Others];

type PackedDeclaration = readonly [
  id: TypeId,
  name: string,
  file: number,
  line: number,
  column: number,
  others: Others,
];

interface Others {
  readonly constructorParameters?: readonly PackedMember[] | undefined;
  readonly parameters?: readonly PackedMember[] | undefined;
  readonly fields?: readonly PackedMember[] | undefined;
  readonly methods?: readonly PackedMember[] | undefined;
  readonly location?: SourceLocation | undefined;
}

export interface PackedIndex extends Omit<IndexData, 'files' | 'exports' | 'declarations'> {
  /** The files of declarations and the keys of modules. Elsewhere they are positions in this list. */
  readonly paths: readonly string[];
  readonly files: Readonly<Record<string, readonly PackedId[]>>;
  /** The name is left out where it is the declaration's. */
  readonly exports: readonly (readonly [id: PackedId, module: number, name?: string])[];
  readonly declarations: readonly PackedDeclaration[];
}

export function packIndex(data: IndexData): PackedIndex {
  const positions = new Map(data.declarations.map(({ id }, position) => [id, position]));
  const paths = new Map<string, number>();
  const packPath = (path: string): number => paths.get(path) ?? paths.set(path, paths.size).size - 1;
  const packId = (id: TypeId): PackedId => positions.get(id) ?? id;

  function packMember(file: string, { name, location, type, ...others }: FieldDeclaration): PackedMember {
    const plain = type.kind === 'named' && !type.args ? positions.get(type.id) : undefined;
    const head = [name, location.line, location.column, plain ?? (type.kind === 'scalar' ? type.name : type)] as const;
    const rest = location.file === file ? others : { ...others, location };
    return Object.keys(rest).length > 0 ? [...head, rest as Others] : head;
  }

  function packDeclaration(declaration: TypeDeclaration): PackedDeclaration {
    const { id, name, location, constructorParameters, fields, methods, ...others } = declaration;
    const member = (one: FieldDeclaration): PackedMember => packMember(location.file, one);
    const method = ({ returns, parameters, ...rest }: MethodDeclaration): PackedMember =>
      member({ ...rest, type: returns, ...(parameters.length > 0 && { parameters: parameters.map(member) }) });
    const members = {
      constructorParameters: constructorParameters?.map(member),
      fields: fields?.map(member),
      methods: methods?.map(method),
    };
    return [id, name, packPath(location.file), location.line, location.column, { ...others, ...members }];
  }

  const declarations = data.declarations.map(packDeclaration);
  const exports = Object.entries(data.exports).map(([id, [module, name]]) => {
    const head = [packId(id), packPath(module)] as const;
    return data.declarations[positions.get(id) ?? -1]?.name === name ? head : ([...head, name] as const);
  });
  const files = Object.fromEntries(Object.entries(data.files).map(([file, ids]) => [file, ids.map(packId)]));
  return { ...data, paths: [...paths.keys()], files, exports, declarations };
}

export function unpackIndex(packed: PackedIndex): IndexData {
  const { paths, declarations } = packed;
  const idOf = (id: PackedId): TypeId => (typeof id === 'number' ? declarations[id]![0] : id);

  function typeOf(type: PackedType): TypeRef {
    if (typeof type === 'object') return type;
    return typeof type === 'number' ? { kind: 'named', id: idOf(type) } : { kind: 'scalar', name: type };
  }

  // Members are read by position, since destructuring an array is slow in code that hasn't warmed up.
  function members(list: readonly PackedMember[], file: string): FieldDeclaration[] {
    return list.map((member) => {
      const head = { name: member[0], location: { file, line: member[1], column: member[2] }, type: typeOf(member[3]) };
      return member[4] ? Object.assign(head, member[4]) : head;
    });
  }

  function methods(list: readonly PackedMember[], file: string): MethodDeclaration[] {
    return list.map((method) => {
      const head = {
        name: method[0],
        location: { file, line: method[1], column: method[2] },
        returns: typeOf(method[3]),
      };
      return Object.assign(head, method[4], { parameters: members(method[4]?.parameters ?? [], file) });
    });
  }

  function declarationOf(declaration: PackedDeclaration): TypeDeclaration {
    const file = paths[declaration[2]]!;
    const others = declaration[5];
    // The object is the parser's own, so it is filled in where it stands.
    const whole = others as unknown as { -readonly [Key in keyof TypeDeclaration]: TypeDeclaration[Key] };
    whole.id = declaration[0];
    whole.name = declaration[1];
    whole.location = { file, line: declaration[3], column: declaration[4] };
    if (others.constructorParameters) whole.constructorParameters = members(others.constructorParameters, file);
    if (others.fields) whole.fields = members(others.fields, file);
    if (others.methods) whole.methods = methods(others.methods, file);
    return whole;
  }

  const exports: Record<TypeId, readonly [string, string]> = Object.create(null) as Record<TypeId, never>;
  for (const entry of packed.exports) {
    exports[idOf(entry[0])] = [paths[entry[1]]!, entry[2] ?? declarations[entry[0] as number]![1]];
  }
  const files = Object.fromEntries(Object.entries(packed.files).map(([file, ids]) => [file, ids.map(idOf)]));
  return { ...packed, files, exports, declarations: declarations.map(declarationOf) };
}
