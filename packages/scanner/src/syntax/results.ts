// Finds what a function's body returns, for a method that doesn't declare it.
import type { ts as Compiler } from 'ts-morph';
import { qualifiedName, ts } from './compiler';
import { unwrap } from './expressions';

/** An expression, the declared type of a variable, or undefined where the syntax doesn't tell. */
type Result = Compiler.Expression | Compiler.TypeNode | undefined;

type Local = Compiler.VariableDeclaration | Compiler.ParameterDeclaration | Compiler.BindingElement;

function isLocal(node: Compiler.Node): node is Local {
  return ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);
}

/** One for each `return`. A local variable stands for its type, or else for what it is initialised with. */
export function resultsOf(method: Compiler.FunctionLikeDeclaration): Result[] {
  const returned: (Compiler.Expression | undefined)[] = [];
  /** Undefined for a name that is declared twice, or as a class. */
  const locals = new Map<string, Local | undefined>();
  function visit(node: Compiler.Node): void {
    if (ts.isReturnStatement(node)) returned.push(node.expression);
    if (isLocal(node) && ts.isIdentifier(node.name))
      locals.set(node.name.text, locals.has(node.name.text) ? undefined : node);
    if (ts.isClassDeclaration(node) && node.name) locals.set(node.name.text, undefined);
    if (!ts.isFunctionLike(node) && !ts.isClassLike(node)) ts.forEachChild(node, visit);
  }
  ts.forEachChild(method, visit);

  function follow(expression: Compiler.Expression | undefined): Result {
    if (!expression) return undefined;
    const node = unwrap(expression);
    // Names are resolved outside the method, where a local class is unknown or is another one.
    if (ts.isNewExpression(node) && locals.has(qualifiedName(node.expression)?.[0] ?? '')) return undefined;
    return expression;
  }
  return returned.map((expression) => {
    const local = expression && ts.isIdentifier(expression) ? locals.get(expression.text) : undefined;
    if (!local) return follow(expression);
    return ts.isBindingElement(local) ? undefined : (local.type ?? follow(local.initializer));
  });
}
