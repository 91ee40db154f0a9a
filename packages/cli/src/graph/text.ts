import type { Terminal } from '../terminal';
import { printable } from '../wording';
import { summaryOf, type Graph, type GraphNode } from './model';

/** Deeper beans start a tree of their own, or a long chain would be nothing but indentation. */
const MAX_DEPTH = 20;
const COLOURS = { bean: 'bold', service: 'green', reference: 'cyan' } as const;

/** One tree for each bean that nothing depends on. A bean's dependencies are listed where it first appears. */
export function drawTree({ nodes }: Graph, terminal: Terminal): string {
  const byName = new Map(nodes.map((node) => [node.name, node]));
  const drawn = new Set<GraphNode>();
  const lines: string[] = [];

  function draw(node: GraphNode, lead: string, indent: string, path: readonly GraphNode[]): void {
    const isLeaf = node.dependencies.length === 0;
    const note = path.includes(node)
      ? 'cycle'
      : isLeaf
        ? ''
        : drawn.has(node)
          ? 'see above'
          : path.length >= MAX_DEPTH
            ? 'see below'
            : '';
    lines.push(
      `${lead}${terminal.style(COLOURS[node.kind], printable(summaryOf(node)))}${note && terminal.style('dim', ` [${note}]`)}`,
    );

    if (note) return;
    drawn.add(node);
    node.dependencies.forEach(({ name, via }, index) => {
      const isLast = index === node.dependencies.length - 1;
      const branch = `${indent}${isLast ? '└─' : '├─'} ${terminal.style('dim', `${printable(via)}:`)} `;
      draw(byName.get(name)!, branch, `${indent}${isLast ? '   ' : '│  '}`, [...path, node]);
    });
  }

  for (const node of nodes) if (!drawn.has(node)) draw(node, '', '', []);
  return lines.join('\n');
}

/** Mermaid reads `#35;` as that character, and anything else in a label as Markdown or HTML. */
function mermaidText(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N} .,=()/-]/gu, (character) => `#${character.codePointAt(0)};`)}"`;
}

export function drawMermaid({ nodes }: Graph): string {
  const ids = new Map(nodes.map(({ name }, index) => [name, `n${index}`]));
  const shapes = { bean: ['[', ']'], service: ['[[', ']]'], reference: ['([', '])'] } as const;
  return [
    'flowchart LR',
    ...nodes.map((node) => `  ${ids.get(node.name)}${shapes[node.kind].join(mermaidText(summaryOf(node)))}`),
    ...nodes.flatMap((node) =>
      node.dependencies.map(({ name, via }) => `  ${ids.get(node.name)} -->|${mermaidText(via)}| ${ids.get(name)}`),
    ),
  ].join('\n');
}
