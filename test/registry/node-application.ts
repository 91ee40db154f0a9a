// The application in fixtures/app, in a process of its own that ends with the test.
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { freePort } from '../support/ports';
import { startNode } from '../support/process';
import { unique } from './peer';

export type Properties = Record<string, string | number | boolean | undefined>;

export const NAMED = 'discovery.Named';

export function spawnApplication(
  role: 'provider' | 'consumer',
  registry: string,
  properties: Properties = {},
  env = {},
) {
  const all = {
    'dubbo.application.name': unique(`node-${role}-`),
    'dubbo.registry.address': registry,
    'dubbo.registry.timeout': 30_000,
    'dubbo.application.enable-file-cache': false,
    ...properties,
  };
  const cwd = join(import.meta.dirname, 'fixtures', 'app');
  const child = startNode(['--import', 'tsx', 'main.ts', role, JSON.stringify(all)], { cwd, env });
  onTestFinished(() => child[Symbol.asyncDispose]());
  return Object.assign(child, { name: all['dubbo.application.name'] });
}

export async function startProvider(label: string, registry: string, properties: Properties = {}, env = {}) {
  const port = Number(properties['dubbo.protocol.port'] ?? (await freePort()));
  const own = { 'named.label': label, 'dubbo.protocol.host': '127.0.0.1', 'dubbo.protocol.port': port };
  const child = spawnApplication('provider', registry, { ...own, ...properties }, env);
  await child.waitForLine('ready');
  return Object.assign(child, { port });
}

export async function startConsumer(registry: string, properties: Properties = {}) {
  const child = spawnApplication('consumer', registry, properties);
  await child.waitForLine('ready');
  let lastId = 0;
  /** The labels of the providers that answer, and the codes of the failures. No call is retried. */
  const answers = async (calls = 100): Promise<string[]> => {
    const id = `#${++lastId} `;
    child.send(`${id}${calls}`);
    return JSON.parse((await child.waitForLine(id)).slice(id.length));
  };
  return Object.assign(child, { answers: () => answers(), call: answers });
}
