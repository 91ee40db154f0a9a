import type {
  Annotation,
  Class,
  FieldDeclaration,
  MethodDeclaration,
  NamedTypeRef,
  ParameterDeclaration,
  SourceLocation,
  TypeCatalog,
  TypeDeclaration,
  TypeRef,
} from '@dubbean/types';
import { recordOf, type RecordedMember } from '../annotations/recorded';
import { bindingsOf, substitute, type Bindings } from './type-matching';

export interface Parameter {
  readonly name: string;
  readonly type: TypeRef;
  readonly annotations: readonly Annotation[];
  readonly location: SourceLocation | undefined;
}

/** A decorated member, with the types that its source declares. */
export interface Member extends Omit<RecordedMember, 'parameters'> {
  /** A field's type, or what a method returns. */
  readonly type: TypeRef;
  readonly parameters: readonly Parameter[];
  readonly location: SourceLocation | undefined;
}

/** A class or one of its superclasses, with the type arguments that it was extended with. */
export interface Ancestor {
  readonly declaration: TypeDeclaration;
  readonly bindings: Bindings;
}

export const UNREAD_TYPE: TypeRef = { kind: 'unsupported', text: 'unknown', reason: 'its source was not found' };

/** The class first, then its superclasses as far as they are declared. */
export function lineageOf(type: NamedTypeRef, types: TypeCatalog, below?: readonly TypeDeclaration[]): Ancestor[] {
  const declaration = types.declaration(type.id);
  if (!declaration || below?.includes(declaration)) return [];
  const own = { declaration, bindings: bindingsOf(declaration, type) };
  const parent = declaration.extends?.[0];
  if (!parent) return [own];
  return [own, ...lineageOf(substitute(parent, own.bindings) as NamedTypeRef, types, [...(below ?? []), declaration])];
}

/** The class first, then its superclasses. */
export function classChain(loaded: Class): Class[] {
  const parent: unknown = Object.getPrototypeOf(loaded);
  return typeof parent === 'function' && parent !== Function.prototype
    ? [loaded, ...classChain(parent as Class)]
    : [loaded];
}

/** A member that is decorated again in a subclass counts once, as the subclass has it. */
export function inheritMembers<T extends Pick<RecordedMember, 'name' | 'static'>>(
  inherited: T[],
  own: readonly T[],
): T[] {
  if (own.length === 0) return inherited;
  const isKept = (member: T): boolean =>
    member.name.startsWith('#') ||
    !own.some(({ name, static: isStatic }) => name === member.name && isStatic === member.static);
  return [...inherited.filter(isKept), ...own];
}

/** What the decorators of a class and its superclasses recorded, the superclasses' first. */
export function recordedMembers(loaded: Class): RecordedMember[] {
  return classChain(loaded).reduceRight<RecordedMember[]>(
    (members, level) => inheritMembers(members, recordOf(level)?.members ?? []),
    [],
  );
}

/** The same, as far as the source of one class shows it. */
export function declaredMembers({ fields = [], methods = [] }: TypeDeclaration): RecordedMember[] {
  return [...fields, ...methods].flatMap((member: FieldDeclaration | MethodDeclaration): RecordedMember[] => {
    const isMethod = 'parameters' in member;
    const parameters = isMethod ? member.parameters.map(({ annotations }) => annotations && [...annotations]) : [];
    if (!member.annotations && !parameters.some(Boolean)) return [];
    const kind = !isMethod ? 'field' : member.setter ? 'setter' : 'method';
    return [
      {
        name: member.name,
        kind,
        static: member.static ?? false,
        annotations: [...(member.annotations ?? [])],
        parameters,
      },
    ];
  });
}

export function toParameter(
  declared: ParameterDeclaration,
  bindings: Bindings,
  annotations: readonly Annotation[],
): Parameter {
  let type = substitute(declared.type, bindings);
  if (declared.initialized && type.kind !== 'nullable') type = { kind: 'nullable', type, null: false, undefined: true };
  return { name: declared.name, type, annotations, location: declared.location };
}

/** Gives a recorded member the types of its nearest declaration, if there is one. */
export function typeMember(
  recorded: RecordedMember,
  lineage: readonly Ancestor[],
  expand: (annotations: readonly Annotation[]) => Annotation[],
): Member | undefined {
  const isSame = (member: FieldDeclaration | MethodDeclaration): boolean =>
    member.name === recorded.name && (member.static ?? false) === recorded.static;
  for (const { declaration, bindings } of lineage) {
    const field = declaration.fields?.find(isSame);
    const method = declaration.methods?.findLast(isSame);
    const declared = field ?? method;
    if (!declared) continue;
    const base = { ...recorded, annotations: expand(recorded.annotations), location: declared.location };
    if (field && recorded.kind !== 'method')
      return { ...base, kind: 'field', type: substitute(field.type, bindings), parameters: [] };
    if (!method) continue;
    if (recorded.kind === 'field') {
      return {
        ...base,
        type: { kind: 'unsupported', text: 'a function', reason: 'a function type has no name' },
        parameters: [],
      };
    }
    const parameters = method.parameters.map((parameter, index) =>
      toParameter(parameter, bindings, expand(recorded.parameters[index] ?? [])),
    );
    return { ...base, type: substitute(method.returns, bindings), parameters };
  }
  return undefined;
}

/** Stands in for the parameters of a function whose source was not found. */
export function unreadParameters(count: number, annotationsAt: (index: number) => readonly Annotation[]): Parameter[] {
  return Array.from({ length: count }, (_, index) => ({
    name: `parameter ${index + 1}`,
    type: UNREAD_TYPE,
    annotations: annotationsAt(index),
    location: undefined,
  }));
}
