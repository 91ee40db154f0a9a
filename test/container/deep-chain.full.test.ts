import { expect, it } from 'vitest';
import { Project, succeeded } from '../support/project';

it('starts a scanned chain of 10,000 classes, outermost first', { timeout: 600_000 }, async () => {
  const link = (depth: number) =>
    `@Component() export class Link${depth} { constructor(readonly next: Link${depth + 1}) {} }`;
  using project = await new Project({
    'src/beans/chain.ts': `import { Component } from 'dubbean';
      ${Array.from({ length: 9999 }, (_, depth) => link(depth)).join('\n')}
      @Component() export class Link9999 {}`,
    'src/main.ts': `import { ComponentScan, bootstrap } from 'dubbean';
      @ComponentScan('./beans') class App {}
      let length = 0;
      for (let link = (await bootstrap(App)).getBean<any>('link0'); link; link = link.next) length++;
      console.log(length);`,
  }).build();
  expect(succeeded(await project.run()).lines).toEqual(['10000']);
});
