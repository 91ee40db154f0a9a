import { Service } from 'dubbean';
import { expect, it, vi } from 'vitest';
import { newRegistry } from '../config/support';
import { DUBBO_STACKS, describeJava, startJavaPeer } from '../support/java';
import { freePort } from '../support/ports';
import { Baker, StoneOven, startApp } from './support';

type Report = Record<string, string>;
const patiently = { timeout: 40_000 };
const total = (reports: Report[], key: string) => reports.reduce((sum, report) => sum + Number(report[key]), 0);

for (const stack of DUBBO_STACKS) {
  describeJava(`a MonitorService of ${stack}`, () => {
    it('is sent the statistics of both sides', { timeout: 180_000 }, async () => {
      await using java = await startJavaPeer({ sources: 'operations', main: 'operations.MonitorPeer', stack });
      const port = await freePort();
      await java.call('export', port);
      const shared = {
        'dubbo.registry.address': newRegistry(),
        'dubbo.monitor': { address: `127.0.0.1:${port}`, interval: 100, parameters: { timeout: 30_000 } },
      };
      await startApp([StoneOven], shared);
      const { oven } = (await startApp([Baker], shared)).getBean(Baker);
      await Promise.allSettled([oven.bake('a'), oven.bake('b'), oven.bake('stone')]);
      await vi.waitFor(async () => {
        const reports = (await java.call('reports')) as Report[];
        for (const peer of ['provider', 'consumer']) {
          const side = reports.filter((report) => report[peer]?.startsWith('127.0.0.1'));
          expect([total(side, 'success'), total(side, 'failure')]).toEqual([2, 1]);
          expect(side[0]).toMatchObject({
            application: 'bakery',
            interface: 'org.example.Oven',
            method: 'bake',
            version: '1.0',
            url: expect.stringMatching(/^count:\/\/[\d.:]+\/org\.example\.Oven\/bake\?application=bakery&/),
          });
        }
      }, patiently);
    });
  });
}

/** @java org.apache.dubbo.common.URL */
interface JavaUrl {
  parameters: Record<string, string>;
}

/** @java org.apache.dubbo.monitor.MonitorService */
interface MonitorService {
  collect(statistics: JavaUrl): Promise<void>;
}

@Service()
class Collector implements MonitorService {
  readonly reports: Report[] = [];
  async collect({ parameters }: JavaUrl) {
    this.reports.push(parameters);
  }
}

const throughRegistry = (interval: number) => ({ protocol: 'registry', interval, parameters: { timeout: 30_000 } });

it('keeps the statistics while the monitor is away, with one warning', async () => {
  const registry = { 'dubbo.registry.address': newRegistry() };
  const context = await startApp([StoneOven, Baker], { ...registry, 'dubbo.monitor': throughRegistry(20) });
  await context.getBean(Baker).oven.bake('a');
  await vi.waitFor(
    () => expect(context.warnings).toEqual([expect.stringContaining('could not be sent to the monitor')]),
    patiently,
  );
  const { reports } = (await startApp([Collector], registry)).getBean(Collector);
  await vi.waitFor(() => expect(total(reports, 'success')).toBe(2), patiently);
  expect(context.warnings).toHaveLength(1);
  // Closing sends what is left, which would be the monitor's own calls if they were counted.
  await context.close();
  expect(reports.map((report) => report.interface)).toEqual(['org.example.Oven', 'org.example.Oven']);
});

it('sends what is left when the application closes', async () => {
  const registry = { 'dubbo.registry.address': newRegistry() };
  const { reports } = (await startApp([Collector], registry)).getBean(Collector);
  const context = await startApp([StoneOven, Baker], { ...registry, 'dubbo.monitor': throughRegistry(3_600_000) });
  await context.getBean(Baker).oven.bake('a');
  await context.close();
  expect(total(reports, 'success')).toBe(2);
});

it('refuses a monitor that is nowhere', async () => {
  await expect(startApp([], { 'dubbo.monitor.protocol': 'registry' })).rejects.toThrow('nowhere to find the monitor');
});
