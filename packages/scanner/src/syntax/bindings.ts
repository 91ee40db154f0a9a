import type { ts as Compiler } from 'ts-morph';
import { hasModifier, qualifiedName, ts } from './compiler';
import type { Binding } from './summary';

export function specifierOf(node: Compiler.Node): string | undefined {
  const specifier =
    ts.isImportDeclaration(node) || ts.isExportDeclaration(node)
      ? node.moduleSpecifier
      : ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)
        ? node.moduleReference.expression
        : undefined;
  return specifier && ts.isStringLiteral(specifier) ? specifier.text : undefined;
}

export function readImports(node: Compiler.Statement): Binding[] {
  const from = specifierOf(node);
  if (ts.isImportEqualsDeclaration(node)) {
    const name = from === undefined ? qualifiedName(node.moduleReference)?.join('.') : '*';
    return name ? [{ as: node.name.text, name, ...(from !== undefined && { from }) }] : [];
  }
  if (from === undefined || !ts.isImportDeclaration(node) || !node.importClause) return [];
  const { name, namedBindings } = node.importClause;
  const bindings: Binding[] = name ? [{ as: name.text, name: 'default', from }] : [];
  if (!namedBindings) return bindings;
  if (ts.isNamespaceImport(namedBindings)) return [...bindings, { as: namedBindings.name.text, name: '*', from }];
  for (const element of namedBindings.elements) {
    bindings.push({ as: element.name.text, name: (element.propertyName ?? element.name).text, from });
  }
  return bindings;
}

function declaredNames(node: Compiler.Statement): string[] {
  const declarations = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
  return declarations.flatMap((declaration) => {
    const { name } = declaration as { name?: Compiler.Node };
    return name && ts.isIdentifier(name) ? [name.text] : [];
  });
}

/** `implicitly` is for a `.d.ts` file without an export list, which exports everything. */
export function readExports(node: Compiler.Statement, implicitly: boolean): Binding[] {
  if (ts.isExportAssignment(node)) {
    const name = qualifiedName(node.expression)?.join('.');
    return name ? [{ as: node.isExportEquals ? '=' : 'default', name }] : [];
  }
  if (ts.isExportDeclaration(node)) {
    const from = specifierOf(node);
    const source = from === undefined ? {} : { from };
    const clause = node.exportClause;
    if (!clause) return [];
    if (ts.isNamespaceExport(clause)) return [{ as: clause.name.text, name: '*', ...source }];
    return clause.elements.map(({ name, propertyName }) => ({
      as: name.text,
      name: (propertyName ?? name).text,
      ...source,
    }));
  }
  if (!implicitly && !hasModifier(node, ts.SyntaxKind.ExportKeyword)) return [];
  const names = declaredNames(node);
  if (hasModifier(node, ts.SyntaxKind.DefaultKeyword)) return [{ as: 'default', name: names[0] ?? 'default' }];
  return names.map((name) => ({ as: name, name }));
}
