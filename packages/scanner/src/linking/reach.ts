import type { Annotation, TypeCatalog, TypeDeclaration, TypeId, TypeRef } from '@dubbean/types';

function* idsInType(type: TypeRef): Generator<TypeId> {
  if (type.kind === 'named') yield type.id;
  const inner = [
    ...('args' in type ? (type.args ?? []) : []),
    ...('fields' in type ? type.fields.map((field) => field.type) : []),
    ...('element' in type
      ? [type.element]
      : 'type' in type
        ? [type.type]
        : 'key' in type
          ? [type.key, type.value]
          : []),
  ];
  for (const part of inner) yield* idsInType(part);
}

function* idsInValue(value: unknown): Generator<TypeId> {
  if (typeof value !== 'object' || value === null) return;
  if ('$type' in value && typeof value.$type === 'string') yield value.$type;
  else for (const part of Object.values(value)) yield* idsInValue(part);
}

/** The classes that are named in decorators' arguments. */
export function idsInAnnotations(annotations: readonly Annotation[] = []): TypeId[] {
  return [...idsInValue(annotations)];
}

export function idsInMembers({ constructorParameters = [], fields = [], methods = [] }: TypeDeclaration): TypeId[] {
  const variables = [...constructorParameters, ...fields, ...methods.flatMap(({ parameters }) => parameters)];
  return [
    ...variables.flatMap(({ type, annotations }) => [...idsInType(type), ...idsInAnnotations(annotations)]),
    ...methods.flatMap(({ returns, throws = [], annotations }) => [
      ...idsInType(returns),
      ...throws,
      ...idsInAnnotations(annotations),
    ]),
  ];
}

/**
 * The declarations that some types lead to. A library's classes and services are included, but not what their
 * members mention, unless a contract leads there: that would be the whole library.
 */
export function reachableDeclarations(
  catalog: Pick<TypeCatalog, 'declaration'>,
  roots: Iterable<TypeId>,
): TypeDeclaration[] {
  const found = new Map<TypeId, TypeDeclaration>();
  const travelling = new Set<TypeId>();
  const queue = [...roots].map((id) => ({ id, travels: false }));
  for (const next of queue) {
    const declaration = catalog.declaration(next.id);
    if (!declaration) continue;
    const { id, javaName, ambient, kind } = declaration;
    const travels = next.travels || javaName !== undefined;
    if (travelling.has(id) || (found.has(id) && !travels)) continue;
    found.set(id, declaration);
    if (travels) travelling.add(id);
    const isData = (): boolean => kind === 'interface' && !id.startsWith('dubbean#') && !declaration.methods;
    const ids = [
      ...[...(declaration.extends ?? []), ...(declaration.implements ?? [])].flatMap((type) => [...idsInType(type)]),
      ...idsInAnnotations(declaration.annotations),
      ...(!ambient || travels || isData() ? idsInMembers(declaration) : []),
    ];
    for (const reached of ids) queue.push({ id: reached, travels });
  }
  return [...found.values()];
}
