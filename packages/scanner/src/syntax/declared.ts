import type { DocTags } from '@dubbean/types';
import type { ts as Compiler } from 'ts-morph';
import { ts } from './compiler';
import { readExpression } from './expressions';
import type { DeclaredSyntax } from './summary';

/** These are for readers alone, and would make up most of a cache. */
const PROSE_TAGS = new Set(['param', 'returns', 'return', 'example', 'see', 'remarks', 'since', 'typeParam']);

function docComments(node: Compiler.Node, text: string): string[] {
  // A comment may stand before the decorators, or between them and the declaration.
  const starts = [node.pos];
  if (ts.canHaveModifiers(node)) starts.push(...(node.modifiers ?? []).filter(ts.isDecorator).map(({ end }) => end));
  return starts.flatMap((start) => {
    const ranges = [
      ...(ts.getTrailingCommentRanges(text, start) ?? []),
      ...(ts.getLeadingCommentRanges(text, start) ?? []),
    ];
    const last = ranges.findLast(({ pos }) => text.startsWith('/**', pos));
    if (!last) return [];
    // `a: string; /** about a */` followed by a line break doesn't belong to the next member.
    const trailing = start === node.pos && start > 0 && !text.slice(start, last.pos).includes('\n');
    const endsItsLine = /^[ \t]*\r?\n/.test(text.slice(last.end, last.end + 40));
    return trailing && endsItsLine && text[start - 1] === ';' ? [] : [text.slice(last.pos + 3, last.end - 2)];
  });
}

function readTags(node: Compiler.Node, text: string): DocTags | undefined {
  const tags = new Map<string, string[]>();
  for (const comment of docComments(node, text)) {
    const parts = comment.replace(/^[ \t]*\*(?!\S)|^[ \t]*\*(?=@)/gm, '').split(/(?<!\S)@([a-zA-Z]\w*)/);
    for (let i = 1; i < parts.length; i += 2) {
      const name = parts[i]!;
      if (PROSE_TAGS.has(name)) continue;
      tags.set(name, [...(tags.get(name) ?? []), parts[i + 1]!.trim().replace(/\s*[\r\n]\s*/g, ' ')]);
    }
  }
  return tags.size > 0 ? Object.fromEntries(tags) : undefined;
}

/** What declarations, members and parameters have in common. */
export function readDeclared(node: Compiler.NamedDeclaration, name: string): DeclaredSyntax {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition((node.name ?? node).getStart(file));
  const tags = readTags(node, file.text);
  const decorators = ts.canHaveDecorators(node) ? ts.getDecorators(node) : undefined;
  return {
    name,
    at: [line + 1, character + 1],
    ...(tags && { tags }),
    ...(decorators && { decorators: decorators.map(({ expression }) => readExpression(expression)) }),
  };
}
