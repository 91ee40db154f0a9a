import { Command, CommanderError } from 'commander';
import { DubbeanError, messageOf } from '@dubbean/types';
import { UsageError, type CliCommand } from './command';
import { COMMANDS } from './commands';
import { ownPackage } from './own-package';
import { Terminal } from './terminal';

function report(thrown: unknown, terminal: Terminal): void {
  const errors: unknown[] = thrown instanceof AggregateError && thrown.errors.length > 0 ? thrown.errors : [thrown];
  for (const error of errors) terminal.error(messageOf(error));
  if (!terminal.json) return;
  const described = errors.map((error) => {
    if (!(error instanceof DubbeanError)) return { code: 'FAILED', description: messageOf(error) };
    const { code, description, location, path, fix } = error;
    return { code, description, location, path, fix };
  });
  terminal.result({ errors: described }, () => '');
}

async function run(command: CliCommand, parsed: Command): Promise<number> {
  const options = parsed.opts();
  const terminal = new Terminal(options['json'] === true);
  try {
    return await command.run(parsed.processedArgs as never, options as never, terminal);
  } catch (error) {
    report(error, terminal);
    return error instanceof UsageError ? 2 : 1;
  } finally {
    terminal.clearProgress();
  }
}

/** Runs one command and gives its exit code. */
export async function runCommandLine(args: readonly string[]): Promise<number> {
  // A reader such as `head` may close the pipe before everything is written.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  const program = new Command('dubbean')
    .description('Spring plus Dubbo, for TypeScript.')
    .version(ownPackage().version)
    .configureHelp({ sortSubcommands: true })
    .showHelpAfterError('(add --help for the usage)')
    .exitOverride();
  let exitCode = 0;
  for (const command of COMMANDS) {
    const parsed = program.command(command.name).description(command.description);
    command.configure(parsed);
    if (command.json) parsed.option('--json', 'print the result as JSON');
    parsed.action(async () => {
      exitCode = await run(command, parsed);
    });
  }
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? 0 : 2;
  }
  return exitCode;
}
