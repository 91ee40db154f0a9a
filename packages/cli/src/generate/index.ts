import type { CliCommand } from '../command';

interface GenerateOptions {
  readonly out: string;
  readonly include?: readonly string[];
}

export const generateCommand: CliCommand<[sources: string[]], GenerateOptions> = {
  name: 'generate',
  description: 'write TypeScript contracts from compiled Java',
  json: true,
  configure(command) {
    command
      .argument('<jar or class folder...>', 'the API and the jars that it depends on')
      .requiredOption('--out <dir>', 'the folder to write to')
      .option(
        '--include <pattern>',
        "only these interfaces: a name, a package, or a pattern such as 'org.example.*Service'; may be repeated",
        (pattern: string, patterns: string[] | undefined) => [...(patterns ?? []), pattern],
      );
  },
  async run([sources], { out, include = [] }, terminal) {
    const [{ readClasses }, { generateContracts }, { writeOutput }] = await Promise.all([
      import('./read-classes'),
      import('./contracts'),
      import('./output-folder'),
    ]);
    const warnings: string[] = [];
    const warn = (message: string): void => {
      warnings.push(message);
      terminal.warn(message);
    };
    terminal.progress('Reading classes…');
    const { files, services, missing } = generateContracts(readClasses(sources, warn), include, warn);
    writeOutput(out, files);
    terminal.result({ out, files: [...files.keys()], services, missing, warnings }, () =>
      [`Wrote ${files.size} files to ${out}.`, ...services.map((name) => `  ${name}`)].join('\n'),
    );
    return 0;
  },
};
