import { indexCommand } from './bean-index';
import type { CliCommand } from './command';
import { configCommand } from './config';
import { initCommand } from './init';

/** `--help` lists them by name. */
export const COMMANDS: readonly CliCommand[] = [configCommand, indexCommand, initCommand];
