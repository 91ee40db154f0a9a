import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { describeJava, startJavaPeer, type JavaPeer } from '../support/java';
import { freePort } from '../support/ports';
import { startNode } from '../support/process';
import { Project, succeeded } from '../support/project';
import { startZooKeeper } from '../support/zookeeper';

const PATIENT = ['--timeout', '60000'];

describeJava('dubbean call, to Java', () => {
  let project: Project;
  let zooKeeper: Awaited<ReturnType<typeof startZooKeeper>>;
  let java: JavaPeer;
  let provider: string;

  const call = (address: string, service: string, ...args: string[]) =>
    project.dubbean('call', address, `org.example.shop.${service}`, ...args, ...PATIENT);
  const result = async (...args: Parameters<typeof call>) => JSON.parse(succeeded(await call(...args)).stdout);

  beforeAll(async () => {
    project = new Project({});
    zooKeeper = await startZooKeeper();
    const port = await freePort();
    provider = `127.0.0.1:${port}`;
    java = await startJavaPeer({
      sources: ['values-api', 'values'],
      main: 'org.example.shop.PlainPeer',
      properties: { 'shop.port': port, 'shop.registry': `${zooKeeper.url}?timeout=60000` },
    });
  }, 600_000);

  afterAll(async () => {
    await java?.stop();
    await zooKeeper?.close();
    project?.[Symbol.dispose]();
  });

  it('takes types from --types, and loses no digit', async () => {
    expect(await result(provider, 'Shop', 'describe', '-9007199254740993', '--types', 'long')).toBe(
      'long -9007199254740993',
    );
    expect(await result(provider, 'Shop', 'describe', '1.50', '--types', 'String')).toBe('String 1.50');
  });

  it('leaves the types of a method that is not overloaded to the provider', async () => {
    expect(
      await result(provider, 'Echo', 'order', '{"status": "PAID", "lines": [{"quantity": 2, "price": 17.60}]}'),
    ).toMatchObject({
      status: 'PAID',
      lines: [{ quantity: 2, price: { value: '17.60' } }],
    });
  });

  it('finds the provider in a registry, and takes types from what it has published', { timeout: 300_000 }, async () => {
    // Java publishes its definitions in the background. Without them, the text would not be read as base64.
    await vi.waitFor(async () => expect(await result(zooKeeper.url, 'Echo', 'bytes', 'Af8=')).toBe('Af8='), {
      timeout: 120_000,
    });
    expect(await call(zooKeeper.url, 'Echo', 'whole', '1.5')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('expected an int'),
    });
    expect(await call(zooKeeper.url, 'Echo', 'txet', 'a')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('did you mean text?'),
    });
    await vi.waitFor(
      async () => expect((await call(zooKeeper.url, 'Shop', 'describe', '1')).stderr).toContain("--types 'double'"),
      {
        timeout: 60_000,
      },
    );
  });

  it('shows what the service threw', async () => {
    const { code, stdout, stderr } = await call(provider, 'Shop', 'fail', 'stock', '--json');
    expect(code).toBe(1);
    expect(stderr).toContain(
      'The service threw org.example.shop.OutOfStock: No tea\n    at org.example.shop.ShopImpl.fail',
    );
    expect(JSON.parse(stdout).errors).toMatchObject([{ code: 'REMOTE', javaClass: 'org.example.shop.OutOfStock' }]);
  });
});

describe('dubbean call, to dubbean', () => {
  const FILES = {
    'src/api.ts': `
      import type { BigDecimal, Int } from 'dubbean/java';
      /** @java org.example.Line */
      export interface Line { id: bigint; price: BigDecimal }
      /** @java org.example.Till */
      export interface Till {
        ring(line: Line): Promise<Line>;
        trace(): Promise<string>;
        count(to: Int): AsyncIterable<bigint>;
        /** @java show */ showText(value: string): Promise<string>;
        /** @java show */ showLong(value: bigint): Promise<string>;
      }`,
    'src/main.ts': `
      import { bootstrap, EnableDubbo, RpcContext, Service } from 'dubbean';
      import type { Line, Till } from './api.js';
      @Service({ version: '2', group: 'eu', token: 'secret' })
      export class TillImpl implements Till {
        async ring(line: Line) { return line; }
        async trace() { return String(RpcContext.current()?.attachments.traceId); }
        async *count(to: number) { for (let n = 1n; n <= to; n++) yield n; }
        async showText(value: string) { return 'text ' + value; }
        async showLong(value: bigint) { return 'long ' + value; }
      }
      @EnableDubbo()
      class App {}
      await bootstrap(App, { properties: { 'dubbo.protocol': { name: 'tri', host: '127.0.0.1', port: process.argv[2] } } });
      console.log('ready');`,
  };
  const LINE = '{"id": 9007199254740993, "price": 17.60}';
  let project: Project;
  let elsewhere: Project;
  let provider: ReturnType<typeof startNode>;
  let address: string;

  const call = (from: Project, ...args: string[]) =>
    from.dubbean(
      'call',
      address,
      'org.example.Till',
      ...args,
      '--service-version',
      '2',
      '--group',
      'eu',
      '--token',
      'secret',
      ...PATIENT,
    );

  beforeAll(async () => {
    project = await new Project(FILES).build();
    elsewhere = new Project({});
    const port = await freePort();
    address = `tri://127.0.0.1:${port}`;
    provider = startNode([...project.nodeArguments(), String(port)], { cwd: project.root, env: project.env });
    await provider.waitForLine(/^ready$/);
  });

  afterAll(async () => {
    await provider?.stop();
    project?.[Symbol.dispose]();
    elsewhere?.[Symbol.dispose]();
  });

  it("takes types from the project's contracts, or from the file that --contracts names", async () => {
    expect(JSON.parse(succeeded(await call(project, 'ring', LINE)).stdout)).toEqual({
      id: '9007199254740993',
      price: '17.60',
    });
    const named = await call(elsewhere, 'showLong', '5', '--contracts', project.path('src/api.ts'));
    expect(succeeded(named).lines).toEqual(['"long 5"']);
  });

  it('prints a stream one item a line', async () => {
    expect(succeeded(await call(project, 'count', '3')).lines).toEqual(['"1"', '"2"', '"3"']);
  });

  it('calls generically where there is no contract, with attachments', async () => {
    expect(JSON.parse(succeeded(await call(elsewhere, 'ring', LINE)).stdout)).toMatchObject({
      id: '9007199254740993',
      price: { value: '17.60' },
    });
    expect(succeeded(await call(elsewhere, 'trace', '--attachment', 'traceId=a=b')).lines).toEqual(['"a=b"']);
    expect(await call(elsewhere, 'show', '5')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('is ambiguous without its types'),
    });
    expect(await call(elsewhere, 'constructor')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('There is no method'),
    });
  });

  it('exits with 2 for a wrong command line, and with 1 when nothing answers', async () => {
    expect(await call(project, 'ring', '{"id": 1.5}')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('line.id: expected a long'),
    });
    expect(await call(project, 'ring', '{"id"')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('The JSON is not valid'),
    });
    expect((await elsewhere.dubbean('call', 'ftp://127.0.0.1', 'a.B', 'c')).code).toBe(2);
    const { code, stdout } = await elsewhere.dubbean('call', `127.0.0.1:${await freePort()}`, 'a.B', 'c', '--json');
    expect([code, JSON.parse(stdout).errors[0].code]).toEqual([1, 'NO_PROVIDER']);
  });
});
