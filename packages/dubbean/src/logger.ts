import type { Logger } from 'pino';

/** The default logger: JSON lines on standard error, written at once so that none is lost when the process ends. */
export async function createLogger(): Promise<Logger> {
  const { pino, destination } = await import('pino');
  return pino({ name: 'dubbean', level: 'info' }, destination({ dest: 2, sync: true }));
}
