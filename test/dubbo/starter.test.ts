import { cpSync } from 'node:fs';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { Project, succeeded } from '../support/project';

const INDEX = ['index', 'src/app.ts', '--out', 'src/dubbean-index.ts'];
const MANIFEST = {
  name: '@acme/audit',
  exports: { '.': { types: './dist/index.d.ts', default: './dist/index.js' } },
  dubbean: { index: './dist/dubbean-index.js' },
};
const STARTER = {
  'src/index.ts': `export * from './api.js';`,
  'src/api.ts': `
    /** @java org.acme.Refused */
    export class Refused extends Error { reason = ''; }
    /** @java org.acme.Ledger */
    export interface Ledger {
      /** @throws {Refused} */
      note(line: string): Promise<string>;
    }
    /** @spi plain */
    export interface Format {
      /** @adaptive format */
      apply(call: { url: unknown }, text: string): string;
    }`,
  'src/beans.ts': `
    import { Activate, Extension, Reference, Service } from 'dubbean';
    import type { Filter, Invocation, Invoker } from 'dubbean/rpc';
    import { Refused, type Format, type Ledger } from './api.js';
    @Extension({ name: 'plain' }) export class Plain implements Format { apply(_: object, text: string) { return text; } }
    @Service() export class OwnLedger implements Ledger {
      async note(line: string) {
        if (line === '') throw Object.assign(new Refused('no'), { reason: 'empty' });
        return 'noted ' + line;
      }
    }
    @Extension({ name: 'audit' }) @Activate({ group: 'consumer', value: 'format' })
    export class AuditFilter implements Filter {
      @Reference() private ledger!: Ledger;
      constructor(private readonly format: Format) {}
      async invoke(next: Invoker, invocation: Invocation) {
        const result = await next.invoke(invocation);
        return { ...result, value: await this.ledger.note(this.format.apply(next, String(result.value))) };
      }
    }`,
  'src/app.ts': `
    import { ComponentScan, Configuration } from 'dubbean';
    @Configuration() @ComponentScan() export class AuditConfiguration {}`,
};
const APPLICATION = {
  'src/app.ts': `
    import { EnableDubbo } from 'dubbean';
    @EnableDubbo({ scanBasePackages: ['./beans'] }) export class App {}`,
  'src/beans/beans.ts': `
    import { Component, Extension, Reference } from 'dubbean';
    import type { Format, Ledger } from '@acme/audit';
    @Extension({ name: 'loud' }) export class Loud implements Format {
      apply(_: object, text: string) { return text.toUpperCase(); }
    }
    @Component() export class Desk {
      @Reference({ parameters: { format: 'loud' } }) audited!: Ledger;
      @Reference({ scope: 'remote' }) remote!: Ledger;
    }`,
  'src/main.ts': `
    import { bootstrap } from 'dubbean';
    import { Refused } from '@acme/audit';
    import { App } from './app.js';
    import { Desk } from './beans/beans.js';
    const dubbo = { protocol: { host: '127.0.0.1', port: 0 }, consumer: { timeout: 20000 }, service: { shutdown: { grace: 0 } } };
    async function main() {
      const index = process.argv.includes('indexed') ? (await import('./dubbean-index.js')).default : undefined;
      await using context = await bootstrap(App, { index, properties: { dubbo } });
      const { audited, remote } = context.getBean(Desk);
      console.log(await audited.note('a'));
      console.log(await remote.note('').catch((error) => error instanceof Refused ? error.reason : String(error)));
      console.log(await (await context.getReference<typeof remote>('org.acme.Ledger')).note('b'));
    }
    void main();`,
};

it("uses a starter's filter, extension point, service and error, from sources and in a bundle", async () => {
  using starter = new Project(STARTER, { manifest: MANIFEST, compilerOptions: { declaration: true } });
  succeeded(await starter.dubbean(...INDEX));
  await starter.build({ check: true });
  using project = new Project(APPLICATION, { manifest: { dependencies: { [MANIFEST.name]: '*' } } });
  for (const part of ['package.json', 'dist'])
    cpSync(starter.path(part), project.path('node_modules', MANIFEST.name, part), { recursive: true });
  succeeded(await project.dubbean(...INDEX));
  await project.build({ check: true });
  const expected = ['noted NOTED A', 'empty', 'noted b'];
  expect(succeeded(await project.run()).lines).toEqual(expected);

  const outfile = project.path('bundle.cjs');
  await build({ entryPoints: [project.path('dist/main.js')], outfile, bundle: true, minify: true, platform: 'node' });
  for (const folder of ['src', 'dist', 'node_modules']) project.remove(folder);
  expect(succeeded(await project.node([outfile, 'indexed'])).lines).toEqual(expected);
}, 300_000);
