// What loading a file does, which decides whether it is safe to import.
import type { ts as Compiler } from 'ts-morph';
import { readImports, specifierOf } from './bindings';
import { qualifiedName, ts } from './compiler';
import { compact, type Binding, type FileSummary, type RuntimeImport } from './summary';

type Effects = Pick<FileSummary, 'runtimeImports' | 'awaits' | 'bootstraps'>;

function isAwait(node: Compiler.Node): boolean {
  if (ts.isVariableDeclarationList(node)) return (node.flags & ts.NodeFlags.AwaitUsing) === +ts.NodeFlags.AwaitUsing;
  return ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier !== undefined);
}

function isErased(node: Compiler.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  if (ts.isExpressionWithTypeArguments(node)) return false;
  return ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

function isUse(node: Compiler.Identifier): boolean {
  const { parent } = node;
  const isLabel = 'name' in parent && parent.name === node;
  return !isLabel || ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent);
}

/** The name under which a statement's code waits to be called; '' when it runs as the file loads. */
function deferredName(statement: Compiler.Statement): string {
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) return statement.name?.text ?? 'default';
  if (ts.isExportDeclaration(statement)) return 'export';
  if (ts.isExportAssignment(statement) && !ts.isCallExpression(statement.expression)) return 'export';
  if (!ts.isVariableStatement(statement)) return '';
  const [{ name, initializer } = {}, second] = statement.declarationList.declarations;
  return !second && name && ts.isIdentifier(name) && initializer && ts.isFunctionLike(initializer) ? name.text : '';
}

function readRuntimeImport(node: Compiler.Statement, used: ReadonlySet<string>): RuntimeImport[] {
  const from = specifierOf(node);
  if (from === undefined) return [];
  if (ts.isExportDeclaration(node)) return node.isTypeOnly ? [] : [{ from }];
  if (ts.isImportDeclaration(node) ? node.importClause?.phaseModifier : ts.isTypeOnlyImportDeclaration(node)) return [];
  const names = readImports(node).map((binding) => binding.as);
  return names.length === 0 || names.some((name) => used.has(name)) ? [{ from }] : [{ from, typesOnly: names }];
}

export function readEffects(file: Compiler.SourceFile, imports: readonly Binding[]): Effects {
  const starters = new Set(
    imports
      .filter(({ from }) => from === 'dubbean' || from === 'dubbean/testing')
      .flatMap(({ as, name }) => {
        if (name === '*') return [`${as}.bootstrap`, `${as}.bootstrapTest`];
        return name === 'bootstrap' || name === 'bootstrapTest' ? [as] : [];
      }),
  );
  const mentions = new Map<string, Set<string>>();
  let awaits = false;

  function visit(node: Compiler.Node, names: Set<string>, inFunction: boolean): void {
    if (isErased(node) || specifierOf(node) !== undefined) return;
    if (ts.isIdentifier(node) && isUse(node)) names.add(node.text);
    if (starters.size > 0 && ts.isCallExpression(node)) names.add(qualifiedName(node.expression)?.join('.') ?? '');
    if (!inFunction && isAwait(node)) awaits = true;
    ts.forEachChild(node, (child) => visit(child, names, inFunction || ts.isFunctionLike(node)));
  }

  for (const statement of file.statements) {
    const name = deferredName(statement);
    const names = mentions.get(name) ?? new Set();
    mentions.set(name, names);
    visit(statement, names, false);
  }
  const reached = new Set(['']);
  for (const name of reached) for (const mentioned of mentions.get(name) ?? []) reached.add(mentioned);
  const used = new Set([...mentions.values()].flatMap((names) => [...names]));
  return compact<Effects>({
    runtimeImports: file.statements.flatMap((statement) => readRuntimeImport(statement, used)),
    awaits,
    bootstraps: [...starters].some((name) => reached.has(name)),
  });
}
