import { randomUUID } from 'node:crypto';
import { bootstrap, Service, type BootstrapOptions } from 'dubbean';
import { pino } from 'pino';
import { onTestFinished } from 'vitest';
import { configFolder } from '../../packages/container/test/config-folder';

/** @java org.example.Counter */
export interface Counter {
  next(step: string): Promise<string>;
  other(): Promise<string>;
}

@Service()
export class Ones implements Counter {
  async next() {
    return '1';
  }
  async other() {
    return '1';
  }
}

export const LOOPBACK = {
  'dubbo.protocol.host': '127.0.0.1',
  'dubbo.protocol.port': 0,
  'dubbo.service.shutdown.grace': 0,
};

export const newRegistry = () => `memory://${randomUUID()}`;

/** A logger, and the warnings that it is given. */
export function warningLog() {
  const warnings: string[] = [];
  return { warnings, logger: pino({ level: 'warn' }, { write: (line) => warnings.push(JSON.parse(line).msg) }) };
}

/** Starts an application beside these configuration files, and closes it when the test ends. */
export async function start(
  app: Parameters<typeof bootstrap>[0],
  files: Record<string, string> = {},
  options: BootstrapOptions = {},
) {
  const { warnings, logger } = warningLog();
  const context = await bootstrap(app, { configDir: configFolder(files), logger, shutdownHook: false, ...options });
  onTestFinished(() => context.close());
  return Object.assign(context, { warnings });
}
