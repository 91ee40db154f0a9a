import { expect, it } from 'vitest';
import { freePort } from '../support/ports';
import { Project, succeeded } from '../support/project';

it('gives each node:cluster worker a QoS port of its own', { timeout: 300_000 }, async () => {
  const first = await freePort();
  using project = new Project({
    'src/main.ts': `
      import cluster from 'node:cluster';
      import { once } from 'node:events';
      import { bootstrap, DubboOperations, EnableDubboConfig } from 'dubbean';

      @EnableDubboConfig()
      class App {}

      if (cluster.isPrimary) {
        const workers = [cluster.fork(), cluster.fork()];
        for (const [port] of await Promise.all(workers.map((worker) => once(worker, 'message')))) console.log(port);
        for (const worker of workers) worker.kill();
      } else {
        const properties = { 'dubbo.application.qos-enable': true, 'dubbo.application.qos-port': ${first} };
        process.send!((await bootstrap(App, { properties })).getBean(DubboOperations).qosPort);
      }`,
  });
  await project.build();
  const ports = succeeded(await project.run()).lines.map(Number);
  expect(new Set(ports).size).toBe(2);
  expect(Math.min(...ports)).toBeGreaterThanOrEqual(first);
});
