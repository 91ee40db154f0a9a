import {
  typeNameOf,
  type NamedTypeRef,
  type TypeCatalog,
  type TypeDeclaration,
  type TypeId,
  type TypeRef,
} from '@dubbean/types';

export const UNKNOWN_TYPE: TypeRef = { kind: 'unknown' };

/** The type arguments of a declaration, by the names of its parameters. */
export type Bindings = ReadonlyMap<string, TypeRef> | undefined;

export function bindingsOf({ typeParameters }: TypeDeclaration, { args }: NamedTypeRef): Bindings {
  if (!typeParameters || !args) return undefined;
  return new Map(typeParameters.slice(0, args.length).map((name, index) => [name, args[index]!]));
}

export function substitute(type: TypeRef, bindings: Bindings): TypeRef {
  if (!bindings) return type;
  if (type.kind === 'parameter') return bindings.get(type.name) ?? type;
  if (type.kind === 'named')
    return type.args ? { ...type, args: type.args.map((arg) => substitute(arg, bindings)) } : type;
  if ('element' in type) return { ...type, element: substitute(type.element, bindings) };
  if ('type' in type) return { ...type, type: substitute(type.type, bindings) };
  if ('key' in type) return { ...type, key: substitute(type.key, bindings), value: substitute(type.value, bindings) };
  return type;
}

/** The type itself, then all that it extends or implements, with their type arguments filled in. */
export function supertypesOf(type: TypeRef, types: TypeCatalog): NamedTypeRef[] {
  if (type.kind !== 'named') return [];
  const found = [type];
  for (let index = 0; index < found.length; index++) {
    const current = found[index]!;
    const declaration = types.declaration(current.id);
    if (!declaration?.extends && !declaration?.implements) continue;
    const bindings = bindingsOf(declaration, current);
    for (const written of [...(declaration.extends ?? []), ...(declaration.implements ?? [])]) {
      const parent = substitute(written, bindings) as NamedTypeRef;
      if (!found.some((known) => known.id === parent.id && matches(known, parent, false))) found.push(parent);
    }
  }
  return found;
}

function partsOf(type: TypeRef): readonly TypeRef[] {
  if (type.kind === 'named') return type.args ?? [];
  if (type.kind === 'object') return type.fields.map((field) => field.type);
  if ('element' in type) return [type.element];
  if ('type' in type) return [type.type];
  return 'key' in type ? [type.key, type.value] : [];
}

function headOf(type: TypeRef): string {
  if (type.kind === 'named') return type.id;
  if (type.kind === 'object') return type.fields.map(({ name }) => name).join();
  if (type.kind === 'literals') return type.values.join();
  if (type.kind === 'unsupported') return type.text;
  return 'name' in type ? type.name : '';
}

/**
 * Whether `provided` is the same type as `wanted`, in which `unknown` stands for any. With `open`, a type parameter
 * of `provided` stands for any too.
 */
export function matches(provided: TypeRef, wanted: TypeRef, open: boolean): boolean {
  if (wanted.kind === 'unknown' || wanted.kind === 'parameter' || (open && provided.kind === 'parameter')) return true;
  if (provided.kind !== wanted.kind || headOf(provided) !== headOf(wanted)) return false;
  const parts = partsOf(provided);
  return partsOf(wanted).every((part, index) => {
    const given = parts[index];
    return given ? matches(given, part, open) : open || part.kind === 'unknown';
  });
}

export function nameOfType(id: TypeId, types: TypeCatalog): string {
  return types.declaration(id)?.name ?? typeNameOf(id);
}

/** A type as a user would write it. */
export function typeText(type: TypeRef, types: TypeCatalog): string {
  const parts = partsOf(type).map((part) => typeText(part, types));
  const generic = (name: string): string => (parts.length > 0 ? `${name}<${parts.join(', ')}>` : name);
  switch (type.kind) {
    case 'named':
      return generic(nameOfType(type.id, types));
    case 'nullable':
    case 'java':
      return parts[0]!;
    case 'list':
    case 'array':
      return `${parts[0]}[]`;
    case 'object':
      return `{ ${headOf(type)} }`;
    default:
      return headOf(type) || generic(parts.length > 0 ? type.kind[0]!.toUpperCase() + type.kind.slice(1) : type.kind);
  }
}
