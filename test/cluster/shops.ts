import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bootstrap } from 'dubbean';
import pino from 'pino';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { startNode, type TestProcess } from '../support/process';
import { Project } from '../support/project';

export { reached, tally } from '../../packages/rpc/test/chain/counting';

/** Long enough that a busy machine never runs into it. */
export const PATIENCE = 50_000;

export interface ShopProcess {
  readonly address: string;
  readonly url: string;
  readonly process: TestProcess;
}

/** Builds the application in fixtures/ for one test file, and stops its providers at the end. */
export function useShops() {
  const fixtures = join(import.meta.dirname, 'fixtures');
  const processes: TestProcess[] = [];
  let project: Project;

  beforeAll(async () => {
    const names = readdirSync(fixtures, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
    const files = names.map((name) => [`src/${name}`, readFileSync(join(fixtures, name), 'utf8')]);
    project = await new Project(Object.fromEntries(files), { module: 'cjs' }).build();
    Object.assign(process.env, project.env);
  });

  afterAll(async () => {
    await Promise.all(processes.map((child) => child.stop()));
    project[Symbol.dispose]();
  });

  return {
    /** A provider process, whose `who` takes `delay` milliseconds. */
    async provider(name: string, properties: object = {}, delay = 0): Promise<ShopProcess> {
      const env = { SHOP_NAME: name, SHOP_DELAY: String(delay), SHOP_PROPERTIES: JSON.stringify(properties) };
      const child = startNode(project.nodeArguments('src/provider/main.ts'), { cwd: project.root, env });
      processes.push(child);
      const address = (await child.waitForLine(/^ready /)).slice('ready '.length);
      return { address, url: `dubbo://${address}`, process: child };
    },

    /** A consumer application in this process, until the test ends. */
    async consumer(properties: Record<string, unknown> = {}) {
      const logs: string[] = [];
      const { App } = createRequire(project.path('package.json'))('./dist/consumer/app.js');
      const context = await bootstrap(App, {
        properties: { 'dubbo.application.name': 'front', 'dubbo.consumer.timeout': PATIENCE, ...properties },
        logger: pino({}, { write: (line) => void logs.push(line) }),
        configDir: project.root,
        shutdownHook: false,
      });
      onTestFinished(() => context.close());
      return {
        logs,
        shop: (attributes: object = {}) => context.getReference<any>('org.example.Shop', attributes),
        probe: (attributes: object = {}) => context.getReference<any>('org.example.Probe', attributes),
      };
    },
  };
}

export const codeOf = (call: Promise<unknown>) => call.catch((error: { code: string }) => error.code);
