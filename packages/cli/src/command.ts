import type { Command } from 'commander';
import { DubbeanError } from '@dubbean/types';
import type { Terminal } from './terminal';

/** 0: done. 1: it ran and found a fault, or failed. Exit code 2, for a wrong command line, comes from `UsageError`. */
export type ExitCode = 0 | 1;

export interface CliCommand<Args extends unknown[] = never, Options = never> {
  readonly name: string;
  readonly description: string;
  /** Its output is data, so it takes `--json`. */
  readonly json?: boolean;
  /** Declares its arguments and options. */
  configure(command: Command): void;
  run(args: Args, options: Options, terminal: Terminal): Promise<ExitCode>;
}

/** The command line itself is wrong. */
export class UsageError extends DubbeanError {
  constructor(description: string, fix?: string) {
    super('USAGE', description, { fix });
  }
}
