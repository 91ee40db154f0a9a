import type { Toolchain } from '../support/project';

/** CommonJS has no top-level await. */
export function entry({ module }: Pick<Toolchain, 'module'>, body: string): string {
  return module === 'esm' ? body : `void (async () => { ${body} })();`;
}

/** One application that has every awkward file that a scanned folder may hold. It prints `MIXED_OUTPUT`. */
export function mixedApplication(
  toolchain: Pick<Toolchain, 'module'>,
  { indexed = false } = {},
): Record<string, string> {
  const exported = indexed ? 'export' : '';
  return {
    'node_modules/clock-api/package.json': '{ "name": "clock-api", "types": "index.d.ts" }',
    'node_modules/clock-api/index.d.ts': 'export interface Clock { now(): number }',
    'src/api/english.ts': 'export interface Voice { say(): string }',
    'src/api/french.ts': 'export interface Voice { say(): string }',
    'src/api/index.ts': `export type * from './english.js'; export type { Voice as Voix } from './french.js';`,
    'src/english/speaker.ts': `
      import { Component } from 'dubbean';
      import type { Voice } from '../api/index.js';
      @Component('english') export class Speaker implements Voice { say() { return 'hello'; } }`,
    'src/french/speaker.ts': `
      import { Component } from 'dubbean';
      import type { Voix } from '../api/index.js';
      @Component('french') export class Speaker implements Voix { say() { return 'bonjour'; } }`,
    'src/decorators.ts': `
      import { Component } from 'dubbean';
      export function Repository() { const decorator = Component(); return decorator; }`,
    'src/clock.ts': `
      import type { Clock } from 'clock-api';
      import { Repository } from './decorators.js';
      @Repository() ${exported} class FixedClock implements Clock { static self = () => FixedClock; now() { return 7; } }`,
    'src/hen.ts': `
      import { Autowired, Component } from 'dubbean';
      import type { Egg } from './egg.js';
      @Component() export class Hen { @Autowired() egg!: Egg; }`,
    'src/egg.ts': `
      import { Autowired, Component } from 'dubbean';
      import type { Hen } from './hen.js';
      @Component() export class Egg { @Autowired() hen!: Hen; }`,
    'src/default.ts': `
      import { Component } from 'dubbean';
      import type { Clock } from 'clock-api';
      @Component() export default class Watch { constructor(readonly clock: Clock) {} }`,
    'src/migrate.ts': `export class Migration {} console.log('THE SCRIPT RAN');`,
    'src/other-main.ts': `
      import { Component, bootstrap } from 'dubbean';
      @Component() export class OtherApp {}
      async function main() { console.log('THE OTHER ENTRY RAN'); await bootstrap(OtherApp); }
      void main();`,
    'src/main.ts': `
      import { Autowired, Component, ComponentScan, bootstrap } from 'dubbean';
      import type * as api from '@api';
      import type Watch from './default.js';
      import { Hen } from './hen.js';
      ${indexed ? "import index from './generated/index.js';" : ''}
      @Component() ${exported} class Choir {
        @Autowired() first!: api.Voice;
        @Autowired() second!: api.Voix;
        @Autowired() watch!: Watch;
      }
      @ComponentScan() ${exported} class App {}
      ${entry(
        toolchain,
        `const context = await bootstrap(App, { ${indexed ? 'index' : ''} });
        const choir = context.getBean(Choir);
        const hen = context.getBean(Hen);
        console.log(choir.first.say(), choir.second.say(), choir.watch.clock.now(), hen.egg.hen === hen);
        console.log(context.getBean('fixedClock') === choir.watch.clock);
        try { context.getBean('Voice'); } catch (error) { console.log(/english[^]*french/.test(String(error))); }
        await context.close();`,
      )}`,
  };
}

export const MIXED_OPTIONS = { compilerOptions: { paths: { '@api': ['./src/api/index.ts'] } } };
export const MIXED_OUTPUT = ['hello bonjour 7 true', 'true', 'true'];

/** An application with one scanned bean, which prints what that bean says. */
export const SMALL_APPLICATION = {
  'src/beans/greeter.ts': `
    import { Component } from 'dubbean';
    @Component() export class Greeter { greet() { return 'hello'; } }`,
  'src/app.ts': `
    import { ComponentScan } from 'dubbean';
    @ComponentScan('./beans') export class App {}`,
  'src/main.ts': `
    import { createRequire } from 'node:module';
    import { bootstrap } from 'dubbean';
    import { App } from './app.js';
    const context = await bootstrap(App);
    console.log(context.getBean<{ greet(): string }>('greeter').greet());
    console.log(Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes('ts-morph')) ? 'parsed' : 'cached');
    await context.close();`,
};
