import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { freePort } from '../support/ports';
import { execute, Project, ROOT, succeeded } from '../support/project';

describe('the demo', () => {
  it('shows two references with their own timeouts, across processes, and exits 0', async () => {
    const { lines } = succeeded(await execute(process.execPath, [join(ROOT, 'examples/greeting/run.mjs')], ROOT));
    expect(lines.slice(1)).toEqual([
      'Hello, world',
      'Reception, timeout 10 s:      Roses are red, and hello to you, world',
      'DriveThrough, timeout 100 ms: No time for a poem (TIMEOUT)',
    ]);
  });
});

describe('a process', () => {
  it('ends by itself after close, and after each kind of failed start', async () => {
    using project = await new Project({
      'src/main.ts': `
        import { bootstrap, EnableDubbo } from 'dubbean';
        @EnableDubbo({ scanBasePackages: ['./client'] }) class App {}
        const properties = { 'dubbo.protocol.host': '127.0.0.1', 'dubbo.service.shutdown.grace': 0 };
        await bootstrap(App, { properties }).then(
          (context) => context.close().then(() => console.log('closed')),
          (error) => console.log(error.code, error.description),
        );`,
      'src/client/client.ts': `
        import { Component, Reference } from 'dubbean';
        import type { Greeter } from '../server/greeter.js';
        @Component() export class Client { @Reference({ scope: 'remote', version: '\${wanted:}' }) greeter!: Greeter }`,
      'src/server/greeter.ts': `
        import { Service } from 'dubbean';
        export interface Greeter { sayHello(): Promise<string> }
        @Service() export class GreeterImpl implements Greeter { async sayHello() { return 'Hello' } }`,
      'application.properties': 'dubbo.scan.base-packages=./server, org.example.provider\ndubbo.protocol.port=0',
    }).build();
    const blocker = createServer().listen(0, '127.0.0.1').unref();
    await new Promise((resolve) => blocker.once('listening', resolve));
    const [taken, dead] = [(blocker.address() as { port: number }).port, await freePort()];
    const run = async (...args: string[]) => succeeded(await project.run(undefined, { args }));

    const closed = await run();
    expect(closed.stdout).toBe('closed\n');
    expect(closed.stderr).toContain('names the Java package org.example.provider');
    const outcomes = await Promise.all([
      run(`--dubbo.protocol.port=${taken}`),
      run(`--dubbo.registry.address=zookeeper://127.0.0.1:${dead}`),
      run('--wanted=2', `--dubbo.reference.Greeter.url=dubbo://127.0.0.1:${dead}`),
      run('--dubbo.scan.base-packages=./nowhere'),
    ]);
    blocker.close();
    expect(outcomes.map(({ stdout }) => stdout)).toEqual([
      expect.stringMatching(`^PORT_IN_USE .*${taken}`),
      expect.stringMatching(`^REGISTRY_UNREACHABLE .*127.0.0.1:${dead}`),
      expect.stringMatching(`^NO_PROVIDER .*${dead}.* This application has Greeter`),
      expect.stringMatching('^EMPTY_SCAN .*nowhere'),
    ]);
  });
});
