import type { ts as Compiler } from 'ts-morph';
import { hasModifier, memberName, ts } from './compiler';
import { readDeclared } from './declared';
import { readExpression } from './expressions';
import { compact, type DeclarationSyntax, type TypeSyntax } from './summary';
import { readMembers, readParameters, readReference, readType } from './types';

type TypeNode =
  Compiler.ClassDeclaration | Compiler.InterfaceDeclaration | Compiler.EnumDeclaration | Compiler.TypeAliasDeclaration;
type Body = Omit<DeclarationSyntax, 'name' | 'at'>;

export function declaresType(node: Compiler.Node): node is TypeNode {
  return (
    ts.isClassDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isTypeAliasDeclaration(node)
  );
}

function readHeritage(
  node: Compiler.ClassDeclaration | Compiler.InterfaceDeclaration,
  token: Compiler.SyntaxKind,
): TypeSyntax[] {
  const clause = node.heritageClauses?.find((candidate) => candidate.token === token);
  return clause?.types.map((type) => readReference(type.expression, type.typeArguments)) ?? [];
}

function readClass(node: Compiler.ClassDeclaration): Body {
  const constructors = node.members.filter(ts.isConstructorDeclaration);
  const constructor = constructors.find(({ body }) => body) ?? constructors[0];
  const lineAt = (position: number): number => node.getSourceFile().getLineAndCharacterOfPosition(position).line + 1;
  return {
    kind: 'class',
    lines: ts.getDecorators(node) && [lineAt(node.getStart()), lineAt(node.end)],
    extends: readHeritage(node, ts.SyntaxKind.ExtendsKeyword),
    implements: readHeritage(node, ts.SyntaxKind.ImplementsKeyword),
    ...(hasModifier(node, ts.SyntaxKind.AbstractKeyword) && { abstract: true }),
    constructorParameters: constructor && readParameters(constructor),
    members: readMembers(node.members),
  };
}

function readEnum(node: Compiler.EnumDeclaration): Body {
  let next = 0;
  const constants = node.members.map(({ name, initializer }) => {
    const written = initializer && readExpression(initializer);
    const value = written?.kind === 'value' ? written.value : initializer ? undefined : next;
    if (typeof value !== 'string' && typeof value !== 'number') return undefined;
    if (typeof value === 'number') next = value + 1;
    return { name: memberName(name), value };
  });
  if (constants.every((constant) => constant !== undefined)) return { kind: 'enum', constants };
  return { kind: 'alias', target: { kind: 'unsupported', text: node.name.text, reason: 'its values are computed' } };
}

/** An alias of an object type, or of an intersection of such types, serves as an interface does. */
function readAlias({ type }: Compiler.TypeAliasDeclaration): Body {
  const parts: readonly Compiler.TypeNode[] = ts.isIntersectionTypeNode(type) ? type.types : [type];
  const literals = parts.filter(ts.isTypeLiteralNode);
  const references = parts.filter(ts.isTypeReferenceNode);
  const members = literals.flatMap((literal) => literal.members);
  const isObject = literals.length + references.length === parts.length && (literals.length > 0 || parts.length > 1);
  if (!isObject || members.some(ts.isIndexSignatureDeclaration)) return { kind: 'alias', target: readType(type) };
  return { kind: 'interface', extends: references.map(readType), members: readMembers(members) };
}

function readInterface(node: Compiler.InterfaceDeclaration): Body {
  const supertypes = readHeritage(node, ts.SyntaxKind.ExtendsKeyword);
  const index = node.members.find(ts.isIndexSignatureDeclaration);
  if (index && node.members.length === 1 && supertypes.length === 0) {
    const target: TypeSyntax = {
      kind: 'record',
      key: readType(index.parameters[0]?.type),
      value: readType(index.type),
    };
    return { kind: 'alias', target };
  }
  return { kind: 'interface', extends: supertypes, members: readMembers(node.members) };
}

function readBody(node: TypeNode): Body {
  if (ts.isClassDeclaration(node)) return readClass(node);
  if (ts.isEnumDeclaration(node)) return readEnum(node);
  return ts.isTypeAliasDeclaration(node) ? readAlias(node) : readInterface(node);
}

export function readDeclaration(node: TypeNode, scope: string): DeclarationSyntax {
  const typeParameters = ts.isEnumDeclaration(node) ? undefined : node.typeParameters;
  return compact<DeclarationSyntax>(
    {
      ...readDeclared(node, node.name?.text ?? 'default'),
      ...readBody(node),
      scope: scope !== '' && scope,
      typeParameters: typeParameters?.map((parameter) => ({
        name: parameter.name.text,
        ...(parameter.default && { fallback: readType(parameter.default) }),
      })),
    },
    'constructorParameters',
  );
}
