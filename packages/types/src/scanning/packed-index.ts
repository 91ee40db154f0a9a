// How an index's data is stored. Spelled out, locations and ids made up most of it, and reading it was the largest
// cost of a start. What is common is positional; everything else keeps its name in an object.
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

/** Null where the declaration has no such list. */
type PackedMembers = readonly PackedMember[] | null;

type PackedDeclaration = readonly [
  name: string,
  origin: number,
  line: number,
  column: number,
  head: number,
  constructorParameters: PackedMembers,
  fields: PackedMembers,
  methods: PackedMembers,
];

/**
 * A declaration's id is `idPrefix` and its name. `module` is the key of the module that exports it, by its own name
 * unless `exportedAs` gives another.
 */
type Origin = readonly [file: string, idPrefix: string, module?: string, exportedAs?: string];

/** The rest of a declaration. It has an `id` only where the origin doesn't tell it. */
type Head = Partial<TypeDeclaration>;

interface Others {
  readonly parameters?: readonly PackedMember[] | undefined;
  readonly location?: SourceLocation | undefined;
}

export interface PackedIndex extends Omit<IndexData, 'files' | 'declarations'> {
  readonly files: Readonly<Record<string, readonly PackedId[]>>;
  readonly origins: readonly Origin[];
  readonly heads: readonly Head[];
  readonly declarations: readonly PackedDeclaration[];
}

/** A list that holds equal values once. */
class Table<T> {
  readonly values: T[] = [];
  readonly #positions = new Map<string, number>();

  positionOf(value: T): number {
    const key = JSON.stringify(value);
    if (!this.#positions.has(key)) this.#positions.set(key, this.values.push(value) - 1);
    return this.#positions.get(key)!;
  }
}

export function packIndex(data: IndexData): PackedIndex {
  const positions = new Map(data.declarations.map(({ declaration }, position) => [declaration.id, position]));
  const origins = new Table<Origin>();
  const heads = new Table<Head>();

  function packMember(file: string, { name, location, type, ...others }: FieldDeclaration): PackedMember {
    const plain = type.kind === 'named' && !type.args ? positions.get(type.id) : undefined;
    const head = [name, location.line, location.column, plain ?? (type.kind === 'scalar' ? type.name : type)] as const;
    const rest = location.file === file ? others : { ...others, location };
    return Object.keys(rest).length > 0 ? [...head, rest as Others] : head;
  }

  const declarations = data.declarations.map(({ declaration, module, exportedAs }): PackedDeclaration => {
    const { id, name, location, constructorParameters, fields, methods, ...others } = declaration;
    const member = (one: FieldDeclaration): PackedMember => packMember(location.file, one);
    const method = ({ returns, parameters, ...rest }: MethodDeclaration): PackedMember =>
      member({ ...rest, type: returns, ...(parameters.length > 0 && { parameters: parameters.map(member) }) });
    const idPrefix = id.endsWith(name) ? id.slice(0, id.length - name.length) : '';
    const exported: [string?, string?] =
      module === undefined ? [] : exportedAs === name ? [module] : [module, exportedAs!];
    return [
      name,
      origins.positionOf([location.file, idPrefix, ...exported]),
      location.line,
      location.column,
      heads.positionOf(idPrefix + name === id ? others : { ...others, id }),
      constructorParameters?.map(member) ?? null,
      fields?.map(member) ?? null,
      methods?.map(method) ?? null,
    ];
  });
  const files = Object.entries(data.files).map(
    ([file, ids]) => [file, ids.map((id) => positions.get(id) ?? id)] as const,
  );
  return { ...data, files: Object.fromEntries(files), origins: origins.values, heads: heads.values, declarations };
}

// Tuples are read by position here, since destructuring one is slow in code that hasn't warmed up.
export function unpackIndex({ origins, heads, ...packed }: PackedIndex): IndexData {
  const named = packed.declarations.map(
    (entry) => ({ kind: 'named', id: heads[entry[4]]!.id ?? origins[entry[1]]![1] + entry[0] }) as const,
  );
  const scalars: Partial<Record<string, TypeRef>> = Object.create(null) as object;
  const none: readonly never[] = [];
  /** That of the declaration which is being read. */
  let file = '';

  function typeOf(type: PackedType): TypeRef {
    if (typeof type === 'object') return type;
    return typeof type === 'number' ? named[type]! : (scalars[type] ??= { kind: 'scalar', name: type });
  }

  function member(entry: PackedMember): FieldDeclaration {
    const head = { name: entry[0], location: { file, line: entry[1], column: entry[2] }, type: typeOf(entry[3]) };
    return entry.length > 4 ? Object.assign(head, entry[4]) : head;
  }

  function method(entry: PackedMember): MethodDeclaration {
    const location = { file, line: entry[1], column: entry[2] };
    const head = { name: entry[0], location, returns: typeOf(entry[3]), parameters: none };
    if (entry.length === 4) return head;
    return Object.assign(head, entry[4], { parameters: entry[4]!.parameters?.map(member) ?? none });
  }

  const declarations = packed.declarations.map((entry, position) => {
    const origin = origins[entry[1]]!;
    const head = heads[entry[4]]!;
    file = origin[0];
    const declaration = {
      id: named[position]!.id,
      name: entry[0],
      location: { file, line: entry[2], column: entry[3] },
      kind: head.kind!,
      annotations: head.annotations,
      constructorParameters: entry[5]?.map(member),
      fields: entry[6]?.map(member),
      methods: entry[7]?.map(method),
    };
    const module = origin[2];
    const exportedAs = module === undefined ? undefined : (origin[3] ?? entry[0]);
    return { declaration: Object.assign(declaration, head) as TypeDeclaration, module, exportedAs };
  });
  const idOf = (id: PackedId): TypeId => (typeof id === 'number' ? named[id]!.id : id);
  const files = Object.fromEntries(Object.entries(packed.files).map(([path, ids]) => [path, ids.map(idOf)]));
  return { ...packed, files, declarations };
}
