import type { Logger } from 'pino';
import { printable } from './wording';

/** A logger for the parts of an application that a command runs. It hands on the text of each warning and error. */
export async function warningLogger(warn: (message: string) => void): Promise<Logger> {
  const { pino } = await import('pino');
  return pino({ level: 'warn' }, { write: (line) => warn(printable((JSON.parse(line) as { msg: string }).msg)) });
}
