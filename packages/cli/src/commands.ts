import { indexCommand } from './bean-index';
import { callCommand } from './call';
import { checkCommand } from './check';
import type { CliCommand } from './command';
import { configCommand } from './config';
import { generateCommand } from './generate';
import { graphCommand } from './graph';
import { initCommand } from './init';
import { lsCommand } from './ls';

/** `--help` lists them by name. */
export const COMMANDS: readonly CliCommand[] = [
  callCommand,
  checkCommand,
  configCommand,
  generateCommand,
  graphCommand,
  indexCommand,
  initCommand,
  lsCommand,
];
