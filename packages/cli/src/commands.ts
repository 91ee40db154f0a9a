import { indexCommand } from './bean-index';
import type { CliCommand } from './command';

/** `--help` lists them by name. */
export const COMMANDS: readonly CliCommand[] = [indexCommand];
