import { cpSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { Project, succeeded } from '../support/project';
import { SMALL_APPLICATION } from './applications';
import { bundle } from './bundle';

vi.setConfig({ testTimeout: 300_000 });

const INDEX = ['index', 'src/app.ts', '--out', 'src/dubbean-index.ts'];
const MANIFEST = {
  name: '@acme/mail-starter',
  exports: { '.': { types: './types/index.d.ts', default: './dist/index.js' }, './beans': './dist/dubbean-index.js' },
  dubbean: { index: './dist/dubbean-index.js' },
};
const STARTER = {
  'src/index.ts': `export type * from './api/mail.js'; export { Outbox } from './outbox.js';`,
  'src/api/mail.ts': 'export interface Mailer { send(): string }',
  'src/outbox.ts': `
    import { Autowired, Component } from 'dubbean';
    import type { Mailer } from './api/mail.js';
    @Component() export class Outbox { @Autowired() private mailer!: Mailer; flush() { return this.mailer.send(); } }`,
  'src/app.ts': `
    import { Bean, ComponentScan, ConditionalOnMissingBean, Configuration } from 'dubbean';
    import type { Mailer } from './api/mail.js';
    @Configuration() @ComponentScan() export class MailConfiguration {
      @Bean() @ConditionalOnMissingBean() mailer(): Mailer { return { send: () => 'default' }; }
    }`,
};
const OWN_MAILER = {
  'src/beans/mailer.ts': `
    import { Component } from 'dubbean';
    import type { Mailer } from '@acme/mail-starter';
    @Component() export class OwnMailer implements Mailer { send() { return 'own'; } }`,
};

describe('a starter', () => {
  let starter: Project;

  function application(files: Record<string, string>, { index = false, dependency = true } = {}) {
    const project = new Project(
      {
        ...SMALL_APPLICATION,
        'src/beans/shop.ts': `
          import { Component } from 'dubbean';
          import type { Mailer, Outbox } from '@acme/mail-starter';
          @Component() export class Shop { constructor(readonly mailer: Mailer, readonly outbox: Outbox) {} }`,
        'src/main.ts': `
          import { bootstrap } from 'dubbean';
          import { Outbox } from '@acme/mail-starter';
          import { App } from './app.js';
          import { Shop } from './beans/shop.js';
          ${index ? "import index from './dubbean-index.js';" : 'const index = undefined;'}
          const context = await bootstrap(App, { index });
          const { mailer, outbox } = context.getBean(Shop);
          console.log(mailer.send(), outbox.flush(), outbox === context.getBean(Outbox));`,
        ...files,
      },
      { manifest: { dependencies: dependency ? { [MANIFEST.name]: '*' } : {} } },
    );
    for (const part of ['package.json', 'dist', 'types']) {
      cpSync(starter.path(part), project.path('node_modules', MANIFEST.name, part), { recursive: true });
    }
    return project;
  }

  beforeAll(async () => {
    starter = new Project(STARTER, {
      manifest: MANIFEST,
      compilerOptions: { declaration: true, declarationDir: 'types' },
    });
    succeeded(await starter.dubbean(...INDEX));
    await starter.build({ check: true });
  });
  afterAll(() => starter[Symbol.dispose]());

  it("supplies beans of the types that the application imports from the starter's .d.ts files", async () => {
    using project = await application({}).build({ check: true });
    expect(succeeded(await project.run()).lines).toEqual(['default default true']);
  });

  it("takes the application's own implementation, also when its declarations are bundled into one file", async () => {
    using project = await application(OWN_MAILER).build();
    project.remove(`node_modules/${MANIFEST.name}/types`);
    project.write({
      [`node_modules/${MANIFEST.name}/types/index.d.ts`]:
        'interface Mailer { send(): string } declare class Outbox { private mailer; } export { type Mailer, Outbox };',
    });
    expect(succeeded(await project.run()).lines).toEqual(['own own true']);
  });

  it('is scanned by its name when it is not a dependency', async () => {
    const app = SMALL_APPLICATION['src/app.ts'].replace("'./beans'", `['./beans', '${MANIFEST.name}']`);
    using project = await application({ 'src/app.ts': app }, { dependency: false }).build();
    expect(succeeded(await project.run()).lines).toEqual(['default default true']);
  });

  it("goes into a bundle through the application's index", async () => {
    using project = application(OWN_MAILER, { index: true });
    succeeded(await project.dubbean(...INDEX));
    expect(project.read('src/dubbean-index.ts')).toContain('import("@acme/mail-starter/beans")');
    await project.build({ check: true });
    expect(succeeded(await (await bundle(project, 'esm')).run()).lines).toEqual(['own own true']);
  });

  it('is named when its index is missing', async () => {
    using project = await application({}).build();
    project.remove(`node_modules/${MANIFEST.name}/dist/dubbean-index.js`);
    expect((await project.run()).stderr).toContain('INVALID_INDEX: The index of @acme/mail-starter cannot be loaded');
  });

  it('may not export two types of one name', async () => {
    using project = new Project({ ...STARTER, 'src/other.ts': 'export interface Mailer {}' }, { manifest: MANIFEST });
    expect((await project.dubbean(...INDEX)).stderr).toMatch(/DUPLICATE_STARTER_TYPE: .*mail\.ts and .*other\.ts/);
  });
});

describe("tsyringe's classes and composed decorators", () => {
  it.each([false, true])('are found by the scan (index: %s)', async (index) => {
    using project = new Project({
      ...SMALL_APPLICATION,
      'src/decorators.ts': `
        import { Component, Primary, composeDecorators } from 'dubbean';
        export const Preferred = (name: string) => composeDecorators(Component(name), Primary());`,
      'src/beans/desk.ts': `
        import { injectable as managed } from 'tsyringe';
        import { Preferred } from '../decorators.js';
        import { Greeter } from './greeter.js';
        const logged = (target: any): any => class extends target { greet() { return super.greet() + '!'; } };
        @Preferred('polite') export class Polite extends Greeter { override greet() { return 'good day'; } }
        @managed() export class Desk { constructor(readonly greeter: Greeter) {} }
        @logged export class NotABean {}`,
      'src/main.ts': `
        import { bootstrap } from 'dubbean';
        import { App } from './app.js';
        ${index ? "import index from './dubbean-index.js';" : 'const index = undefined;'}
        const context = await bootstrap(App, { index });
        console.log(context.getBean<any>('desk').greeter.greet(), context.getBeanNames().includes('notABean'));`,
    });
    if (index) succeeded(await project.dubbean(...INDEX));
    await project.build();
    expect(succeeded(await project.run()).lines).toEqual(['good day false']);
  });
});
