import { expect, it } from 'vitest';
import { Project, succeeded } from '../support/project';

const FILES = {
  'src/till.ts': `
    import { Component, Reference, Service, type GenericService } from 'dubbean';
    import type { BigDecimal, Int, JavaArray } from 'dubbean/java';
    /** @java org.example.Line */
    export interface Line { id: bigint; price: BigDecimal; /** @minimum 1 */ count: Int }
    /** @java org.example.Closed */
    export class Closed extends Error { constructor(readonly until: Date) { super('Closed'); } }
    /** @java org.example.Till */
    export interface Till { ring(lines: JavaArray<Line>): Promise<JavaArray<Line>>; close(): Promise<void> }
    @Service({ validation: true })
    export class TillImpl implements Till {
      async ring(lines: Line[]) { return lines; }
      async close() { throw new Closed(new Date(0)); }
      async secret() { return 'not in the contract'; }
    }
    @Component()
    export class Gateway {
      @Reference() till!: Till;
      @Reference({ interfaceName: 'org.example.Till', generic: true }) generic!: GenericService;
    }`,
  'src/main.ts': `
    import { bootstrap, EnableDubbo } from 'dubbean';
    import { argumentsFromJson, toJson } from 'dubbean/java';
    import { Closed, Gateway } from './till.js';
    @EnableDubbo()
    class App {}
    const context = await bootstrap(App, { properties: { 'dubbo.protocol': { host: '127.0.0.1', port: 0 }, 'dubbo.consumer.timeout': 60000 } });
    const { till, generic } = context.getBean(Gateway);
    const line = { id: 1, price: '1.10', count: 1 };
    const calls = {
      json: () => till.ring(...argumentsFromJson(till, 'ring', '[[{"id": 9007199254740993, "price": 17.60, "count": 1}]]')),
      misspelt: () => argumentsFromJson(till, 'rin', []),
      noReference: () => argumentsFromJson({}, 'ring', []),
      tagged: () => till.close().catch((error) => error instanceof Closed && error.until),
      generic: () => generic.$invoke('ring', ['[Lorg.example.Line;'], [[line]]),
      unfit: () => generic.$invoke('ring', null, [[{ ...line, count: 1.5 }]]),
      invalid: () => generic.$invoke('ring', null, [[{ ...line, count: 0 }]]),
      wrongTypes: () => generic.$invoke('ring', ['int'], [1]),
      outside: () => generic.$invoke('secret', [], []),
    };
    const outcomes: Record<string, unknown> = {};
    for (const [name, call] of Object.entries(calls))
      outcomes[name] = await (async () => toJson(await call()))().catch((error) => error.code + ' ' + error.message);
    console.log(JSON.stringify(outcomes));
    await context.close();`,
};

it('converts values alike with and without generated code, for typed, JSON and generic calls', async () => {
  using project = await new Project(FILES).build({ check: true });
  const run = async (...flags: string[]) =>
    JSON.parse(succeeded(await project.node([...flags, ...project.nodeArguments()])).stdout);
  const outcomes = await run();
  expect(outcomes).toEqual({
    json: [{ id: '9007199254740993', price: '17.60', count: 1 }],
    misspelt: expect.stringMatching(/^NO_SUCH_METHOD .*did you mean ring\?/s),
    noReference: expect.stringMatching(/^NOT_A_REFERENCE /),
    tagged: '1970-01-01T00:00:00.000Z',
    generic: [
      { class: 'org.example.Line', id: '1', price: { $class: 'java.math.BigDecimal', value: '1.10' }, count: 1 },
    ],
    unfit: expect.stringMatching(/^BAD_REQUEST .*lines\[0\]\.count: expected an int/),
    invalid: expect.stringMatching(/^VALIDATION .*lines\[0\]\.count must be at least 1/),
    wrongTypes: expect.stringMatching(/^BAD_REQUEST .*takes \(org\.example\.Line\[\]\)/),
    outside: expect.stringMatching(/^BAD_REQUEST .*There is no method org\.example\.Till\.secret/),
  });
  expect(await run('--disallow-code-generation-from-strings')).toEqual(outcomes);
});
