import { readFileSync } from 'node:fs';
import type { ts as Compiler } from 'ts-morph';
import type { SourceLocation } from '@dubbean/types';
import { AnnotationReader } from './linking/annotations';
import type { SourceTypes } from './source-types';
import { loadCompiler, qualifiedName, ts } from './syntax/compiler';
import { readExpression } from './syntax/expressions';

export interface BootstrapCall {
  /** As far as the source shows them, in the form of an annotation's arguments. */
  readonly args: readonly unknown[];
  readonly location: SourceLocation;
}

/** The calls of `bootstrap` in a file, for tools that must not run it. */
export function readBootstrapCalls({ project }: SourceTypes, path: string): BootstrapCall[] {
  const text = readFileSync(path, 'utf8');
  if (!text.includes('bootstrap')) return [];
  const file = project.file(project.disk.realPath(path));
  const callees = file.summary.imports
    .filter(({ from, name }) => from === 'dubbean' && (name === 'bootstrap' || name === '*'))
    .map(({ as, name }) => (name === '*' ? `${as}.bootstrap` : as));
  if (callees.length === 0) return [];
  loadCompiler();
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const calls: BootstrapCall[] = [];
  const visit = (node: Compiler.Node): void => {
    if (ts.isCallExpression(node) && callees.includes(qualifiedName(node.expression)?.join('.') ?? '')) {
      const [call] = new AnnotationReader(project).read([readExpression(node)], file, '');
      const { line, character } = source.getLineAndCharacterOfPosition(node.getStart());
      calls.push({ args: call!.args, location: { file: file.path, line: line + 1, column: character + 1 } });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return calls;
}
