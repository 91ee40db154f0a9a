import { indexCommand } from './bean-index';
import type { CliCommand } from './command';
import { initCommand } from './init';

/** `--help` lists them by name. */
export const COMMANDS: readonly CliCommand[] = [indexCommand, initCommand];
