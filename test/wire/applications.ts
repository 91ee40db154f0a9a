// The provider and the consumer in ./fixtures, compiled with tsc and run as processes of their own.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { startJavaPeer } from '../support/java';
import { drive } from '../support/peer';
import { startNode, type TestProcess } from '../support/process';
import { Project } from '../support/project';

export const PATIENT = 45_000;

type Properties = Record<string, string | number | boolean>;

export const startJavaSide = (stack = 'dubbo-3.3', properties = {}) =>
  startJavaPeer({ stack, sources: 'wire', main: 'wire.JavaSide', properties });

export async function portOf(provider: TestProcess): Promise<number> {
  return Number((await provider.waitForLine(/^port /)).slice('port '.length));
}

/** Builds them for the tests of this file or group. A process ends with the test that started it. */
export function useApplications() {
  let project: Project;
  beforeAll(async () => {
    project = new Project({});
    cpSync(join(import.meta.dirname, 'fixtures'), project.path('src'), { recursive: true });
    await project.build();
  });
  afterAll(() => project?.[Symbol.dispose]());

  function launch(entry: string, properties: Properties, env?: Record<string, string>): TestProcess {
    const settings = Object.entries(properties).map(([key, value]) => `--${key}=${value}`);
    const child = startNode([`dist/${entry}.js`, ...settings], {
      cwd: project.root,
      env: { ...project.env, HOME: project.root, ...env },
    });
    onTestFinished(async () => {
      await child.stop();
    });
    return child;
  }

  /** `pause` lists the steps at which it waits for the line `go <step>`. */
  const launchProvider = (properties: Properties = {}, pause: string[] = [], entry = 'provider/main') =>
    launch(
      entry,
      {
        'dubbo.application.name': 'node-provider',
        'dubbo.protocol.host': '127.0.0.1',
        'dubbo.protocol.port': 0,
        ...properties,
      },
      { PAUSE: pause.join() },
    );

  return {
    launchProvider,
    startProvider: async (properties?: Properties, pause?: string[]) => {
      const provider = launchProvider(properties, pause);
      await provider.waitForLine(/^ready$/);
      return provider;
    },
    startConsumer: (properties: Properties = {}) =>
      drive(
        launch('consumer/main', {
          'dubbo.application.name': 'node-consumer',
          'dubbo.consumer.timeout': PATIENT,
          ...properties,
        }),
      ),
  };
}
