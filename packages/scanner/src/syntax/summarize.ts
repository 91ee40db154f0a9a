import type { ts as Compiler } from 'ts-morph';
import { readExports, readImports, specifierOf } from './bindings';
import { loadCompiler, ts } from './compiler';
import { declaresType, readDeclaration } from './declarations';
import { readEffects } from './effects';
import { readExpression, readFunction } from './expressions';
import { compact, type DeclarationSyntax, type Expression, type FileSummary } from './summary';

/** Every declaration, also those inside functions: tests declare their beans there. */
function readDeclarations(file: Compiler.SourceFile): DeclarationSyntax[] {
  const declarations: DeclarationSyntax[] = [];
  let blocks = 0;
  function visit(node: Compiler.Node, scope: string): void {
    if (declaresType(node)) declarations.push(readDeclaration(node, scope));
    if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)) return;
    let inner = scope;
    if (ts.isModuleDeclaration(node)) {
      if (!ts.isIdentifier(node.name) || node.flags & ts.NodeFlags.GlobalAugmentation) return;
      inner = `${scope}${node.name.text}.`;
    } else if (ts.isBlock(node) && node.statements.some(declaresType)) {
      inner = `${scope}$${++blocks}.`;
    }
    ts.forEachChild(node, (child) => visit(child, inner));
  }
  visit(file, '');
  return declarations;
}

function readValues(node: Compiler.Statement): { name: string; value: Expression }[] {
  if (ts.isFunctionDeclaration(node) && node.body) {
    return [{ name: node.name?.text ?? 'default', value: readFunction(node) }];
  }
  if (!ts.isVariableStatement(node) || !(node.declarationList.flags & ts.NodeFlags.Const)) return [];
  return node.declarationList.declarations.flatMap(({ name, initializer }) =>
    ts.isIdentifier(name) && initializer ? [{ name: name.text, value: readExpression(initializer) }] : [],
  );
}

/** Parses one file. No type checker is involved: it is five times slower, and it erases aliases such as `Int`. */
export function summarize(path: string, text: string): FileSummary {
  loadCompiler();
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const file = ts.createSourceFile(path, text, options, true);
  const { statements, isDeclarationFile } = file;
  const imports = statements.flatMap(readImports);
  const exportsEverything =
    isDeclarationFile && !statements.some((node) => ts.isExportDeclaration(node) || ts.isExportAssignment(node));
  return {
    declarations: readDeclarations(file),
    imports,
    exports: statements.flatMap((node) => readExports(node, exportsEverything)),
    ...compact<Pick<FileSummary, 'exportsAllOf' | 'values'>>({
      exportsAllOf: statements.flatMap((node) =>
        ts.isExportDeclaration(node) && !node.exportClause ? (specifierOf(node) ?? []) : [],
      ),
      values: statements.flatMap(readValues).filter(({ value }) => value.kind !== 'unevaluated'),
    }),
    ...(!isDeclarationFile && readEffects(file, imports)),
  };
}
