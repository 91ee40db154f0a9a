import type { ts as Compiler } from 'ts-morph';

/** Set by `loadCompiler`. Importing ts-morph takes half a second, so it waits for the first cache miss. */
export let ts: typeof Compiler;

export function loadCompiler(): void {
  // Synchronous, because a declaration is linked when somebody first asks for it.
  // With Node's own `require`, because the one in vitest's vm pools can't load ts-morph.
  const { createRequire } = process.getBuiltinModule('node:module');
  ts ??= (createRequire(import.meta.url)('ts-morph') as typeof import('ts-morph')).ts;
}

export function hasModifier(node: Compiler.Node, kind: Compiler.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (node.modifiers?.some((modifier) => modifier.kind === kind) ?? false);
}

/** A node's text on one line, for messages. */
export function excerpt(node: Compiler.Node): string {
  const text = node.getText().replace(/\s+/g, ' ');
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

export function qualifiedName(node: Compiler.Node): string[] | undefined {
  if (ts.isIdentifier(node)) return [node.text];
  const [left, right] = ts.isQualifiedName(node)
    ? [node.left, node.right]
    : ts.isPropertyAccessExpression(node)
      ? [node.expression, node.name]
      : [];
  const qualifier = left && qualifiedName(left);
  return qualifier && right && [...qualifier, right.text];
}

export function memberName(name: Compiler.PropertyName | Compiler.BindingName): string {
  return 'text' in name ? name.text : excerpt(name);
}
