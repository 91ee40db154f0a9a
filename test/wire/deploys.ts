import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { describeJava } from '../support/java';
import type { Peer } from '../support/peer';
import { freePort } from '../support/ports';
import type { TestProcess } from '../support/process';
import { startZooKeeper, type ZooKeeperServer } from '../support/zookeeper';
import { PATIENT, startJavaSide, useApplications } from './applications';

const CALLERS = 64;
const HANDLER_TIME = 200;

/** Three provider processes that come and go under the load of a Node consumer and a Java one. */
export function describeDeploys(scheme: string, stack = 'dubbo-3.3'): void {
  describeJava(`providers on ${scheme}://, called from Node and from ${stack}`, () => {
    const { startProvider, startConsumer } = useApplications();
    let zookeeper: ZooKeeperServer;
    let java: Peer;
    beforeAll(async () => {
      [zookeeper, java] = await Promise.all([startZooKeeper(), startJavaSide(stack)]);
    });
    afterAll(() => Promise.all([java?.stop(), zookeeper?.close()]));

    async function underLoad(group: string, retries: number) {
      const registry = { 'dubbo.registry.address': zookeeper.url };
      const deploy = (label: string, port: number) =>
        startProvider({
          ...registry,
          'dubbo.application.name': group,
          'dubbo.protocol.name': scheme,
          'dubbo.protocol.port': port,
          'dubbo.provider.group': group,
          'dubbo.provider.warmup': 0,
          label,
        });
      const ports = [await freePort(), await freePort(), await freePort()];
      const labels = ports.map((_, index) => `old-${index}`);
      const providers = await Promise.all(ports.map((port, index) => deploy(labels[index], port)));
      const consumers = [await startConsumer(registry), java];
      await consumers[0].call('refer', { group, retries });
      await java.call('refer', { registry: zookeeper.url, group, retries, timeout: PATIENT });
      for (const consumer of consumers) await consumer.call('startLoad', CALLERS, HANDLER_TIME);
      onTestFinished(() => java.call('stopLoad'));

      const reports = (method: string) => Promise.all(consumers.map((consumer) => consumer.call(method)));
      /** Until both consumers have had answers from it, or a failure has decided the test. */
      const awaitTraffic = (label: string, atLeast = 1) =>
        vi.waitUntil(
          async () =>
            (await reports('report')).every((each) => each.answeredBy[label] >= atLeast || each.failures.length > 0),
          { timeout: 90_000, interval: 100 },
        );
      for (const label of labels) await awaitTraffic(label);
      return { ports, providers, deploy, reports, awaitTraffic };
    }

    const callsRun = (providers: TestProcess[]) =>
      providers.flatMap(({ lines }) => lines.filter((line) => line.startsWith('ran ')));

    it('a rolling restart without retries fails no call and runs none twice', async () => {
      const { ports, providers, deploy, reports, awaitTraffic } = await underLoad('rolling', 0);
      for (const [index, port] of ports.entries()) {
        expect(await providers[index].stop('SIGTERM')).toEqual({ code: null, signal: 'SIGTERM' });
        // One comes back at its old address, and the others at new ones.
        providers.push(await deploy(`new-${index}`, index === 0 ? port : await freePort()));
        await awaitTraffic(`new-${index}`);
      }
      const [fromNode, fromJava] = await reports('stopLoad');
      await Promise.all(providers.map((provider) => provider.stop()));
      expect([fromNode.failures, fromJava.failures]).toEqual([[], []]);
      const ran = callsRun(providers);
      const started = fromNode.started + fromJava.started;
      expect([ran.length, new Set(ran).size]).toEqual([started, started]);
    }, 400_000);

    it('kill -9 of one fails no call under failover', async () => {
      const { providers, reports, awaitTraffic } = await underLoad('killed', 2);
      const [victim] = providers;
      await new Promise((resolve) => victim.once('line', () => resolve(victim.stop('SIGKILL'))));
      const before = Math.max(...(await reports('report')).map(({ answeredBy }) => answeredBy['old-1']));
      await awaitTraffic('old-1', before + 2 * CALLERS);
      const [fromNode, fromJava] = await reports('stopLoad');
      await Promise.all(providers.map((provider) => provider.stop()));
      // Java's Triple client never fails over a call whose connection broke, whoever the provider is.
      const judged = scheme === 'tri' ? [fromNode] : [fromNode, fromJava];
      expect(judged.flatMap(({ failures }) => failures)).toEqual([]);
      const started = fromNode.started + fromJava.started;
      expect(new Set(callsRun(providers)).size).toBeGreaterThanOrEqual(started - fromJava.failures.length);
    }, 400_000);
  });
}
