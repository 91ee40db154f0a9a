import type { GenericService } from 'dubbean';
import { ProtocolConfig, ReferenceConfig, RegistryConfig, ServiceConfig } from 'dubbean/rpc';
import { pino } from 'pino';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { freePort } from '../support/ports';
import { Project, succeeded } from '../support/project';
import type { Greeter } from './contracts';
import { BaseGreeter } from './greeters';
import { memoryRegistry } from './support';

const common = {
  source: new URL('./contracts.ts', import.meta.url),
  interfaceName: 'Greeter',
  timeout: 20_000,
  logger: pino({ level: 'silent' }),
};

describe('ServiceConfig and ReferenceConfig', () => {
  it('share a port, meet in a registry, and stop one by one', async () => {
    const registries = [new RegistryConfig({ address: memoryRegistry()['dubbo.registry.address'] })];
    const protocols = [new ProtocolConfig({ host: '127.0.0.1', port: await freePort() })];
    const serviceOf = (group: string) =>
      new ServiceConfig({
        ...common,
        group,
        registries,
        protocols,
        ref: Object.assign(new BaseGreeter(), { greeting: group }),
      });
    await using first = serviceOf('first');
    await using second = serviceOf('second');
    await Promise.all([first.export(), second.export(), first.export()]);
    expect(first.urls[0].port).toBe(second.urls[0].port);

    await using toFirst = new ReferenceConfig<Greeter>({ ...common, group: 'first', registries });
    await using toSecond = new ReferenceConfig<Greeter>({ ...common, group: 'second', registries });
    const [a, b] = [await toFirst.get(), await toSecond.get()];
    expect(await toFirst.get()).toBe(a);
    expect([await a.sayHello('x'), await b.sayHello('y')]).toEqual(['first, x', 'second, y']);

    await first.unexport();
    await expect(a.sayHello('x')).rejects.toMatchObject({ code: 'NO_PROVIDER' });
    expect(await b.sayHello('z')).toBe('second, z');
    await toSecond.destroy();
    await expect(b.sayHello('z')).rejects.toMatchObject({ code: 'CLOSED' });
  });

  it('end as the last of export and unexport asks, without waiting out a delay', async () => {
    const options = {
      ...common,
      protocols: [new ProtocolConfig({ host: '127.0.0.1', port: 0 })],
      ref: new BaseGreeter(),
    };
    await using service = new ServiceConfig(options);
    await Promise.all([service.export(), service.unexport()]);
    expect(service.urls).toEqual([]);
    await Promise.all([service.export(), service.unexport(), service.export()]);
    expect(service.urls).toHaveLength(1);

    const delayed = new ServiceConfig({ ...options, group: 'late', delay: 3_600_000 });
    await Promise.all([delayed.export(), delayed.unexport()]);
    expect(delayed.urls).toEqual([]);
  });

  it('resolve placeholders from environment variables, and name one that has no value', async () => {
    vi.stubEnv('GREETER_GROUP', 'blue');
    onTestFinished(() => void vi.unstubAllEnvs());
    const options = { ...common, group: '${greeter.group}', version: '${greeter.version:1.0}' };
    const protocols = [new ProtocolConfig({ host: '127.0.0.1', port: 0 })];
    await using service = new ServiceConfig({ ...options, protocols, ref: new BaseGreeter() });
    await service.export();
    expect(service.urls[0].serviceKey).toBe('blue/org.example.Greeter:1.0');
    await using reference = new ReferenceConfig<Greeter>({ ...options, url: `dubbo://${service.urls[0].address}` });
    expect(await (await reference.get()).sayHello('x')).toBe('Hello, x');
    await expect(new ReferenceConfig({ ...options, url: '${greeter.url}' }).get()).rejects.toMatchObject({
      code: 'UNRESOLVED_PLACEHOLDER',
    });
  });

  it('never put a service that asks for TLS on a port that is open without it', async () => {
    const port = await freePort();
    const serviceOf = (sslEnabled: boolean) =>
      new ServiceConfig({
        ...common,
        group: String(sslEnabled),
        protocols: [new ProtocolConfig({ host: '127.0.0.1', port, sslEnabled })],
        ref: new BaseGreeter(),
      });
    await using plain = serviceOf(false);
    await plain.export();
    await using secret = serviceOf(true);
    await expect(secret.export()).rejects.toThrow(/ssl|in use/);
  });

  it('make generic calls with no contract', async () => {
    await using service = new ServiceConfig({
      ...common,
      protocols: [new ProtocolConfig({ host: '127.0.0.1', port: 0 })],
      ref: new BaseGreeter(),
    });
    await service.export();
    const url = `dubbo://${service.urls[0].address}`;
    await using reference = new ReferenceConfig<GenericService>({
      generic: true,
      interfaceName: 'org.example.Greeter',
      url,
      timeout: 20_000,
    });
    expect(await (await reference.get()).$invoke('sayHello', ['java.lang.String'], ['any'])).toBe('Hello, any');
  });

  it('say what is missing', async () => {
    await expect(new ReferenceConfig({ interfaceName: 'Greeter' }).get()).rejects.toThrow(/NO_SUCH_CONTRACT.*source/s);
    await expect(new ReferenceConfig(common).get()).rejects.toThrow(/NO_PROVIDER.*no url/s);
    await expect(new ServiceConfig({ ...common, ref: undefined as never }).export()).rejects.toThrow(
      /BAD_OPTION.*ref/s,
    );
  });

  it('take their contract from an index, with no sources, and let the process end', async () => {
    using project = new Project({
      'src/app.ts': `
        import { EnableDubbo } from 'dubbean';
        /** @java org.example.Clock */
        export interface Clock { now(): Promise<bigint> }
        @EnableDubbo() export class App {}`,
      'src/main.ts': `
        import { ApplicationConfig, ProtocolConfig, ReferenceConfig, ServiceConfig } from 'dubbean/rpc';
        import type { Clock } from './app.js';
        import index from './beans.js';
        const application = new ApplicationConfig({ name: 'clocks' });
        const common = { index, application, interfaceName: 'org.example.Clock', timeout: 20000 };
        const protocols = [new ProtocolConfig({ host: '127.0.0.1', port: 0 })];
        const service = new ServiceConfig<Clock>({ ...common, protocols, ref: { now: async () => 2n ** 60n } });
        await service.export();
        const reference = new ReferenceConfig<Clock>({ ...common, url: 'dubbo://' + service.urls[0]!.address });
        console.log(String(await (await reference.get()).now()));
        await reference.destroy();
        await service.unexport();`,
    });
    succeeded(await project.dubbean('index', 'src/app.ts', '--out', 'src/beans.ts'));
    await project.build({ check: true });
    project.remove('src');
    expect(succeeded(await project.run()).lines).toEqual([String(2n ** 60n)]);
  });
});
