import type { ts as Compiler } from 'ts-morph';
import { excerpt, hasModifier, memberName, qualifiedName, ts } from './compiler';
import type { Expression } from './summary';

export function unwrap(node: Compiler.Expression): Compiler.Expression {
  let inner = node;
  while (
    ts.isParenthesizedExpression(inner) ||
    ts.isAssertionExpression(inner) ||
    ts.isSatisfiesExpression(inner) ||
    ts.isNonNullExpression(inner)
  ) {
    inner = inner.expression;
  }
  return inner;
}

/** The expression of a function that does nothing but return it. */
export function soleResult({ body }: Compiler.FunctionLikeDeclaration): Compiler.Expression | undefined {
  if (!body || !ts.isBlock(body)) return body;
  const [first] = body.statements;
  return first && body.statements.length === 1 && ts.isReturnStatement(first) ? first.expression : undefined;
}

export function readFunction(node: Compiler.FunctionLikeDeclaration): Expression {
  const result = soleResult(node);
  const text = excerpt(node);
  const plain = node.parameters.every((parameter) => ts.isIdentifier(parameter.name) && !parameter.dotDotDotToken);
  if (!result || !plain || hasModifier(node, ts.SyntaxKind.AsyncKeyword)) return { kind: 'unevaluated', text };
  const parameters = node.parameters.map(({ name, initializer }) => ({
    name: memberName(name),
    ...(initializer && { fallback: readExpression(initializer) }),
  }));
  return { kind: 'function', parameters, result: readExpression(result), text };
}

function readObject(node: Compiler.ObjectLiteralExpression): Expression | undefined {
  const entries: { key?: string; value: Expression }[] = [];
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      entries.push({ value: readExpression(property.expression) });
      continue;
    }
    if (ts.isComputedPropertyName(property.name)) return undefined;
    const key = memberName(property.name);
    if (ts.isPropertyAssignment(property)) entries.push({ key, value: readExpression(property.initializer) });
    else if (ts.isShorthandPropertyAssignment(property)) entries.push({ key, value: { kind: 'name', name: [key] } });
    else entries.push({ key, value: { kind: 'unevaluated', text: excerpt(property) } });
  }
  return { kind: 'object', entries };
}

function readLiteral(node: Compiler.Expression): Expression | undefined {
  if (ts.isStringLiteralLike(node)) return { kind: 'value', value: node.text };
  if (ts.isNumericLiteral(node)) return { kind: 'value', value: Number(node.text) };
  if (node.kind === ts.SyntaxKind.TrueKeyword) return { kind: 'value', value: true };
  if (node.kind === ts.SyntaxKind.FalseKeyword) return { kind: 'value', value: false };
  if (node.kind === ts.SyntaxKind.NullKeyword) return { kind: 'value', value: null };
  if (ts.isIdentifier(node) && node.text === 'undefined') return { kind: 'value' };
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    return ts.isNumericLiteral(node.operand) ? { kind: 'value', value: 0 - Number(node.operand.text) } : undefined;
  }
  return undefined;
}

function readCompound(node: Compiler.Expression): Expression | undefined {
  const name = qualifiedName(node);
  if (name) return { kind: 'name', name };
  if (ts.isArrayLiteralExpression(node)) return { kind: 'array', items: node.elements.map(readExpression) };
  if (ts.isSpreadElement(node)) return { kind: 'spread', value: readExpression(node.expression) };
  if (ts.isObjectLiteralExpression(node)) return readObject(node);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return readFunction(node);
  if (ts.isCallExpression(node) && qualifiedName(node.expression)) {
    const callee = readExpression(node.expression);
    return { kind: 'call', callee, args: node.arguments.map(readExpression), text: excerpt(node) };
  }
  if (!ts.isTemplateExpression(node)) return undefined;
  const spans = node.templateSpans.flatMap(({ expression, literal }): Expression[] => [
    readExpression(expression),
    { kind: 'value', value: literal.text },
  ]);
  return { kind: 'concatenation', items: [{ kind: 'value', value: node.head.text }, ...spans] };
}

/** Keeps as much of an expression as can be evaluated without running it. */
export function readExpression(wrapped: Compiler.Expression): Expression {
  const node = unwrap(wrapped);
  return readLiteral(node) ?? readCompound(node) ?? { kind: 'unevaluated', text: excerpt(node) };
}
