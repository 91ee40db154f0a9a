import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { describeJava } from '../support/java';
import { freePort } from '../support/ports';
import { Project, succeeded } from '../support/project';
import { startZooKeeper } from '../support/zookeeper';
import { describeNacos, startNacos } from '../triple/nacos-server';
import { bundle } from './bundle';

const APPLICATION = {
  'src/app.ts': `
    import { Component, EnableDubbo, Reference, Service } from 'dubbean';
    /** @java shop.Stock */ export interface Stock { count(item: string): Promise<bigint> }
    @Service() export class Warehouse implements Stock { async count(item: string) { return BigInt(item.length); } }
    @Component() export class Counter {
      @Reference({ scope: 'remote', registry: 'zk', protocol: 'dubbo', timeout: 30000 }) first!: Stock;
      @Reference({ scope: 'remote', registry: 'nacos', protocol: 'tri', timeout: 30000 }) second!: Stock;
    }
    @EnableDubbo() export class App {}`,
  'src/main.ts': `
    import { setTimeout } from 'node:timers/promises';
    import { bootstrap } from 'dubbean';
    import { App, Counter } from './app.js';
    import index from './dubbean-index.js';
    const context = await bootstrap(App, { index });
    const { first, second } = context.getBean(Counter);
    for (const stock of [first, second]) {
      // A busy registry may list the service later than start-up waits for it.
      for (let tries = 0; tries < 300 && (await stock.count('').then(() => false, () => true)); tries++) await setTimeout(100);
      console.log(String(await stock.count('tea')));
    }
    const metrics = await fetch('http://127.0.0.1:' + context.getProperty('dubbo.application.qos-port') + '/metrics');
    console.log((await metrics.text()).includes('dubbo_provider_requests_total'));
    await context.close();`,
};

describeJava('a bundle', () => {
  describeNacos('with every part that is loaded on demand', () => {
    it(
      'reads YAML, serves both protocols through ZooKeeper and Nacos, and gives metrics',
      { timeout: 300_000 },
      async () => {
        await using zookeeper = await startZooKeeper();
        await using nacos = await startNacos();
        using project = new Project(APPLICATION);
        succeeded(await project.dubbean('index', 'src/app.ts', '--out', 'src/dubbean-index.ts'));
        const { file, run } = await bundle(project, 'esm');
        const configuration = `
dubbo:
  application: { name: bundled, qos-enable: true, qos-port: ${await freePort()} }
  service.shutdown.grace: 0
  registries:
    zk: { address: '${zookeeper.url}', timeout: 30000 }
    nacos: { address: '${nacos.url}', timeout: 30000 }
  protocols:
    dubbo: { host: 127.0.0.1, port: 0 }
    tri: { host: 127.0.0.1, port: 0 }`;
        writeFileSync(join(dirname(file), 'application.yml'), configuration);
        expect(succeeded(await run()).lines).toEqual(['3', '3', 'true']);
      },
    );
  });
});
