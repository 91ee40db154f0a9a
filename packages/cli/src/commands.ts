import { indexCommand } from './bean-index';
import { checkCommand } from './check';
import type { CliCommand } from './command';
import { lsCommand } from './ls';
import { configCommand } from './config';
import { graphCommand } from './graph';
import { initCommand } from './init';

/** `--help` lists them by name. */
export const COMMANDS: readonly CliCommand[] = [checkCommand, configCommand, graphCommand, indexCommand, initCommand, lsCommand];
