import { indexCommand } from './bean-index';
import type { CliCommand } from './command';
import { lsCommand } from './ls';
import { configCommand } from './config';
import { initCommand } from './init';

/** `--help` lists them by name. */
export const COMMANDS: readonly CliCommand[] = [lsCommand, configCommand, indexCommand, initCommand];
