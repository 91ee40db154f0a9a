import { isDeepStrictEqual } from 'node:util';
import type { ts as Compiler } from 'ts-morph';
import { excerpt, hasModifier, memberName, qualifiedName, ts } from './compiler';
import { readDeclared } from './declared';
import { soleResult, unwrap } from './expressions';
import { resultsOf } from './results';
import { compact, type MemberSyntax, type TypeSyntax } from './summary';

type Element = Compiler.ClassElement | Compiler.TypeElement;

const NOT_ANNOTATED: TypeSyntax = { kind: 'unsupported', text: '', reason: 'it has no type annotation' };
const ANONYMOUS: TypeSyntax = { kind: 'unsupported', text: 'literal', reason: 'it has no type annotation' };

function unsupported(node: Compiler.Node, reason: string): TypeSyntax {
  return { kind: 'unsupported', text: excerpt(node), reason };
}

function typeParameterOf(node: Compiler.Node, name: string): Compiler.TypeParameterDeclaration | undefined {
  for (let outer: Compiler.Node | undefined = node; outer; outer = outer.parent) {
    const { typeParameters } = outer as { typeParameters?: readonly Compiler.TypeParameterDeclaration[] };
    const found = typeParameters?.find((parameter) => parameter.name.text === name);
    if (found) return found;
  }
  return undefined;
}

export function readReference(target: Compiler.Node, args?: readonly Compiler.TypeNode[]): TypeSyntax {
  const name = qualifiedName(target);
  if (!name) return unsupported(target, 'it is computed');
  const parameter = name.length === 1 ? typeParameterOf(target, name[0]!) : undefined;
  if (!parameter) return { kind: 'reference', name, ...(args && { args: args.map(readType) }) };
  const { constraint } = parameter;
  const bound = constraint && ts.isTypeReferenceNode(constraint) ? qualifiedName(constraint.typeName) : undefined;
  return { kind: 'parameter', name: name[0]!, ...(bound && { bound }) };
}

function readKeyword(node: Compiler.TypeNode): TypeSyntax | undefined {
  const { SyntaxKind } = ts;
  switch (ts.isLiteralTypeNode(node) ? node.literal.kind : node.kind) {
    case SyntaxKind.StringKeyword:
    case SyntaxKind.TemplateLiteralType:
      return { kind: 'scalar', name: 'string' };
    case SyntaxKind.NumberKeyword:
      return { kind: 'scalar', name: 'number' };
    case SyntaxKind.BooleanKeyword:
    case SyntaxKind.TrueKeyword:
    case SyntaxKind.FalseKeyword:
      return { kind: 'scalar', name: 'boolean' };
    case SyntaxKind.BigIntKeyword:
      return { kind: 'scalar', name: 'bigint' };
    case SyntaxKind.VoidKeyword:
    case SyntaxKind.NeverKeyword:
      return { kind: 'void' };
    case SyntaxKind.UnknownKeyword:
    case SyntaxKind.AnyKeyword:
      return { kind: 'unknown' };
    case SyntaxKind.NullKeyword:
      return { kind: 'null' };
    case SyntaxKind.UndefinedKeyword:
      return { kind: 'undefined' };
    default:
      return undefined;
  }
}

function readObjectType(node: Compiler.TypeLiteralNode): TypeSyntax {
  const index = node.members.find(ts.isIndexSignatureDeclaration);
  if (index && node.members.length === 1) {
    return { kind: 'record', key: readType(index.parameters[0]?.type), value: readType(index.type) };
  }
  if (index) return unsupported(node, 'it mixes an index signature with other members');
  const fields = readMembers(node.members);
  const isData = fields.length === node.members.length && fields.every((field) => !field.parameters);
  return isData ? { kind: 'object', fields } : unsupported(node, 'it has methods but no name');
}

export function readType(node: Compiler.TypeNode | undefined): TypeSyntax {
  if (!node) return NOT_ANNOTATED;
  if (ts.isTypeReferenceNode(node)) return readReference(node.typeName, node.typeArguments);
  if (ts.isArrayTypeNode(node)) return { kind: 'list', element: readType(node.elementType) };
  if (ts.isParenthesizedTypeNode(node)) return readType(node.type);
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword) return readType(node.type);
  if (ts.isTypeLiteralNode(node)) return readObjectType(node);
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) {
    const kind = ts.isUnionTypeNode(node) ? 'union' : 'intersection';
    return { kind, members: node.types.map(readType), text: excerpt(node) };
  }
  if (ts.isLiteralTypeNode(node) && ts.isStringLiteralLike(node.literal)) {
    return { kind: 'literals', values: [node.literal.text] };
  }
  if (ts.isImportTypeNode(node) && !node.isTypeOf && node.qualifier && ts.isLiteralTypeNode(node.argument)) {
    const { literal } = node.argument;
    const args = node.typeArguments?.map(readType);
    const name = qualifiedName(node.qualifier);
    if (name && ts.isStringLiteral(literal))
      return { kind: 'reference', name, from: literal.text, ...(args && { args }) };
  }
  if (ts.isFunctionOrConstructorTypeNode(node)) return unsupported(node, 'it is a function');
  if (ts.isTupleTypeNode(node)) return unsupported(node, 'it is a tuple');
  return readKeyword(node) ?? unsupported(node, 'it is not a declared type, a primitive or a collection');
}

/** The type of an expression, where its syntax alone shows it. */
function obviousType(expression: Compiler.Expression | undefined): TypeSyntax {
  if (!expression) return NOT_ANNOTATED;
  if (ts.isAsExpression(expression) && !ts.isConstTypeReference(expression.type)) return readType(expression.type);
  const node = unwrap(expression);
  if (ts.isNewExpression(node)) return readReference(node.expression, node.typeArguments);
  if (ts.isSatisfiesExpression(expression) && ts.isObjectLiteralExpression(node)) return readType(expression.type);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) return obviousType(node.operand);
  if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) return { kind: 'scalar', name: 'string' };
  if (ts.isNumericLiteral(node)) return { kind: 'scalar', name: 'number' };
  if (ts.isBigIntLiteral(node)) return { kind: 'scalar', name: 'bigint' };
  const isBoolean = node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword;
  return isBoolean ? { kind: 'scalar', name: 'boolean' } : NOT_ANNOTATED;
}

function readFlags(node: Compiler.NamedDeclaration): Pick<MemberSyntax, 'static' | 'private'> {
  const hidden =
    hasModifier(node, ts.SyntaxKind.PrivateKeyword) ||
    hasModifier(node, ts.SyntaxKind.ProtectedKeyword) ||
    (node.name !== undefined && ts.isPrivateIdentifier(node.name));
  return compact({ static: hasModifier(node, ts.SyntaxKind.StaticKeyword), private: hidden });
}

function readVariable(
  node: Compiler.ParameterDeclaration | Compiler.PropertyDeclaration | Compiler.PropertySignature,
): MemberSyntax {
  const initializer = 'initializer' in node ? node.initializer : undefined;
  let type = node.type ? readType(node.type) : obviousType(initializer);
  if (ts.isParameter(node) && node.dotDotDotToken) type = unsupported(node, 'it is a rest parameter');
  else if (node.questionToken) type = { kind: 'union', members: [type, { kind: 'undefined' }], text: '' };
  return { ...readDeclared(node, memberName(node.name)), type, ...(initializer && { initialized: true }) };
}

export function readParameters({ parameters }: Compiler.SignatureDeclarationBase): MemberSyntax[] {
  return parameters.filter(({ name }) => memberName(name) !== 'this').map(readVariable);
}

/** What a decorated method, such as a `@Bean`, returns on every path. */
function obviousResult(method: Compiler.FunctionLikeDeclaration): TypeSyntax {
  const [first = NOT_ANNOTATED, ...others] = resultsOf(method).map((result) => {
    if (!result || ts.isTypeNode(result)) return readType(result);
    const type = obviousType(result);
    const node = unwrap(result);
    // Types match by declaration, so no type can have been meant for these. They are found by name.
    const isAnonymous = ts.isObjectLiteralExpression(node) || ts.isArrowFunction(node);
    return isAnonymous && type === NOT_ANNOTATED ? ANONYMOUS : type;
  });
  return others.every((other) => isDeepStrictEqual(other, first)) ? first : NOT_ANNOTATED;
}

function readResult(signature: Compiler.SignatureDeclaration): TypeSyntax {
  if (signature.type || !('body' in signature)) return readType(signature.type);
  const isDecorated = ts.isMethodDeclaration(signature) && ts.getDecorators(signature);
  const type = isDecorated ? obviousResult(signature) : obviousType(soleResult(signature));
  const isAsync = hasModifier(signature, ts.SyntaxKind.AsyncKeyword);
  return isAsync && type !== NOT_ANNOTATED ? { kind: 'promise', element: type } : type;
}

function functionOf(
  node: Compiler.PropertyDeclaration | Compiler.PropertySignature,
): Compiler.SignatureDeclaration | undefined {
  if (ts.isPropertyDeclaration(node) && ts.getDecorators(node)) return undefined;
  if (node.type) return ts.isFunctionTypeNode(node.type) ? node.type : undefined;
  const initializer = ts.isPropertyDeclaration(node) ? node.initializer : undefined;
  return initializer && ts.isArrowFunction(initializer) ? initializer : undefined;
}

function readMethod(node: Element, signature: Compiler.SignatureDeclaration): MemberSyntax {
  const setter = ts.isSetAccessor(node);
  return {
    ...readDeclared(node, memberName(node.name!)),
    ...readFlags(node),
    ...(setter && { setter }),
    parameters: readParameters(signature),
    type: setter ? { kind: 'void' } : readResult(signature),
  };
}

function readMember(node: Element, implemented: ReadonlySet<string>): MemberSyntax[] {
  if (ts.isPropertyDeclaration(node) || ts.isPropertySignature(node)) {
    const signature = functionOf(node);
    return [signature ? readMethod(node, signature) : { ...readVariable(node), ...readFlags(node) }];
  }
  if (ts.isConstructorDeclaration(node)) {
    const properties = node.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, node));
    // The decorators belong to the parameter.
    return properties.map((property) =>
      compact<MemberSyntax>({ ...readVariable(property), ...readFlags(property), decorators: undefined }),
    );
  }
  if (ts.isGetAccessor(node) && !node.body) {
    return [{ ...readDeclared(node, memberName(node.name)), ...readFlags(node), type: readType(node.type) }];
  }
  // Where overloads have an implementation, it is the one that is decorated and called.
  if (ts.isMethodDeclaration(node) && !node.body && implemented.has(memberName(node.name))) return [];
  const isMethod = ts.isMethodDeclaration(node) || ts.isMethodSignature(node) || ts.isSetAccessor(node);
  return isMethod ? [readMethod(node, node)] : [];
}

export function readMembers(nodes: readonly Element[]): MemberSyntax[] {
  const implemented = new Set(
    nodes.flatMap((node) => (ts.isMethodDeclaration(node) && node.body ? [memberName(node.name)] : [])),
  );
  return nodes.flatMap((node) => readMember(node, implemented));
}
