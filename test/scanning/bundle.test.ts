import { statSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { Project, succeeded } from '../support/project';
import { MIXED_OPTIONS, MIXED_OUTPUT, SMALL_APPLICATION, entry, mixedApplication } from './applications';
import { bundle } from './bundle';

vi.setConfig({ testTimeout: 300_000 });

const remoteApplication = (module: 'esm' | 'cjs') => ({
  'node_modules/shop-api/package.json': '{ "name": "shop-api", "type": "module", "exports": "./index.js" }',
  'node_modules/shop-api/index.js': 'export class SoldOut extends Error {}',
  'node_modules/shop-api/index.d.ts': `
    /** @java shop.SoldOut */ export declare class SoldOut extends Error {}
    /** @java shop.Stock */ export interface Stock {
      /** @throws {SoldOut} */
      take(item: string): Promise<string>;
    }`,
  'src/beans.ts': `
    import { Bean, Component, Configuration, EventListener, Reference, Service } from 'dubbean';
    import { SoldOut, type Stock } from 'shop-api';
    export abstract class Clock { abstract now(): number; }
    export class Opened {}
    @Service() export class Warehouse implements Stock {
      async take(item: string) { if (item === 'gold') throw new SoldOut(item); return item; }
    }
    @Configuration() export class Clocks { @Bean() clock(): Clock { return { now: () => 7 }; } }
    @Component() export class Counter {
      @Reference({ url: '\${stock.url}', timeout: 30000 }) stock!: Stock;
      heard = 0;
      @EventListener() on(event: Opened) { this.heard++; }
    }`,
  'src/app.ts': `import { EnableDubbo } from 'dubbean'; @EnableDubbo() export class App {}`,
  'src/main.ts': `
    import { once } from 'node:events';
    import { createServer, type AddressInfo } from 'node:net';
    import { bootstrap } from 'dubbean';
    import { SoldOut } from 'shop-api';
    import { App } from './app.js';
    import { Clock, Counter, Opened } from './beans.js';
    import index from './dubbean-index.js';
    ${entry(
      { module },
      `const probe = createServer().listen(0, '127.0.0.1');
      await once(probe, 'listening');
      const { port } = probe.address() as AddressInfo;
      await once(probe.close(), 'close');
      const properties = { 'dubbo.protocol.host': '127.0.0.1', 'dubbo.protocol.port': port, 'stock.url': 'dubbo://127.0.0.1:' + port };
      const minified = Clock.name !== 'Clock';
      const context = await bootstrap(App, { index, properties });
      const counter = context.getBean(Counter);
      await context.publishEvent(new Opened());
      console.log(minified, context.getBean('counter') === counter, context.getBean(Clock).now(), counter.heard);
      console.log(await counter.stock.take('tea'), await counter.stock.take('gold').catch((error) => error instanceof SoldOut));
      await context.close();`,
    )}`,
});

describe('a minified one-file bundle', () => {
  it.each([
    { module: 'esm', decorators: 'legacy' },
    { module: 'cjs', decorators: 'standard' },
  ] as const)('serves and calls as $module, in under 2.5 MB without ts-morph', async (toolchain) => {
    using project = new Project(remoteApplication(toolchain.module), toolchain);
    succeeded(await project.dubbean('index', 'src/app.ts', '--out', 'src/dubbean-index.ts'));
    const { file, inputs, warnings, run } = await bundle(project, toolchain.module);
    expect(warnings).toEqual([]);
    expect(inputs.filter((input) => /ts-morph|lib\/scanner\.js/.test(input))).toEqual([]);
    expect(statSync(file).size).toBeLessThan(2_500_000);
    expect(succeeded(await run()).lines).toEqual(['true true 7 1', 'tea true']);
  });

  it.each(['esm', 'cjs'] as const)(
    'keeps apart namesakes, and has the beans of its entry file, as %s',
    async (module) => {
      using project = new Project(mixedApplication({ module }, { indexed: true }), { module, ...MIXED_OPTIONS });
      succeeded(await project.dubbean('index', 'src/main.ts', '--out', 'src/generated/index.ts'));
      expect(succeeded(await (await bundle(project, module)).run()).lines).toEqual(MIXED_OUTPUT);
    },
  );

  it('names the index command when it has no index', async () => {
    using project = new Project(SMALL_APPLICATION);
    expect((await (await bundle(project, 'esm')).run()).stderr).toMatch(/: INDEX_REQUIRED: .*\n +fix: .*dubbean index/);
  });
});
