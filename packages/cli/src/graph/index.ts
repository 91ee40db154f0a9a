import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { Option } from 'commander';

import { configureApplication, planApplication, type ApplicationOptions } from '../check/plan-application';
import { UsageError, type CliCommand } from '../command';
import { counted } from '../wording';
import { buildGraph } from './model';
import { drawPage } from './page';
import { drawMermaid, drawTree } from './text';

type Format = 'tree' | 'mermaid' | 'html';

interface Options extends ApplicationOptions {
  readonly format?: Format;
  readonly out?: string;
}

const BY_EXTENSION: Readonly<Record<string, Format>> = { '.html': 'html', '.mmd': 'mermaid' };

export const graphCommand: CliCommand<[entry: string | undefined], Options> = {
  name: 'graph',
  description: 'draw the beans, services and references, without running the application',
  json: true,
  configure(command) {
    configureApplication(command)
      .addOption(
        new Option('--format <format>', "how to draw it (default: by --out's extension, or tree)").choices([
          'tree',
          'mermaid',
          'html',
        ]),
      )
      .option('--out <file>', 'write it to this file');
  },
  async run([entry], options, terminal) {
    const { out, format = BY_EXTENSION[extname(out ?? '')] ?? 'tree' } = options;
    if (terminal.json && (options.format ?? out) !== undefined)
      throw new UsageError('--json goes with neither --format nor --out.');
    const application = await planApplication(entry, options, terminal);
    const { beans, faults } = application;
    if (beans.length === 0 && faults.length > 0) throw new AggregateError(faults);
    const [{ typeText, stronglyConnected }, { referenceKey }] = await Promise.all([
      import('@dubbean/container'),
      import('@dubbean/rpc'),
    ]);
    const graph = buildGraph(application, { typeText, stronglyConnected, referenceKey });
    const draw = (): string =>
      format === 'html' ? drawPage(graph) : format === 'mermaid' ? drawMermaid(graph) : drawTree(graph, terminal);
    if (out === undefined) terminal.result(graph, draw);
    else {
      mkdirSync(dirname(out), { recursive: true });
      writeFileSync(out, `${format === 'tree' ? stripVTControlCharacters(draw()) : draw()}\n`);
    }
    if (faults.length === 0) return 0;
    terminal.warn(`The graph may be incomplete: \`dubbean check\` lists ${counted(faults.length, 'fault')}.`);
    return 1;
  },
};
