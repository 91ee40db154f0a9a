import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { startFaultProxy } from '../support/fault-proxy';
import { describeJava } from '../support/java';
import { startZooKeeper, startZooKeeperEnsemble } from '../support/zookeeper';
import { inspect } from './inspector';
import { NAMED } from './node-application';
import { closedLast, rideOut } from './outages';
import { eventually } from './peer';

const SLOW = 300_000;
const PROMISED = 10_000;
const BRIEF_SESSION = { 'dubbo.registry.session': 4000 };

describeJava('no call fails, and registrations are back within 10 s, when ZooKeeper', () => {
  it.each(['restart', 'wipe'] as const)(
    'goes through a %s',
    async (fault) => {
      const server = await closedLast(startZooKeeper());
      const happen = () => server[fault]().then(() => server.address);
      expect(await rideOut({ registry: server.url, happen })).toBeLessThan(PROMISED);
    },
    SLOW,
  );

  it(
    'is frozen past the session timeout',
    async () => {
      const server = await closedLast(startZooKeeper());
      const happen = async () => {
        server.freeze();
        await sleep(8000);
        server.thaw();
        return server.address;
      };
      expect(await rideOut({ registry: server.url, properties: BRIEF_SESSION, happen })).toBeLessThan(PROMISED);
    },
    SLOW,
  );

  it(
    'is cut off without a word, past the session timeout',
    async () => {
      const server = await closedLast(startZooKeeper());
      await using proxy = await startFaultProxy(server.port);
      const happen = async () => {
        const zk = await inspect(server.address);
        proxy.stall();
        for (const category of ['providers', 'consumers'])
          await eventually(() => zk.children(`/dubbo/${NAMED}/${category}`)).toEqual([]);
        proxy.silence();
        await proxy.restore();
        return server.address;
      };
      const registry = `zookeeper://${proxy.address}`;
      expect(await rideOut({ registry, properties: BRIEF_SESSION, happen })).toBeLessThan(PROMISED);
    },
    SLOW,
  );

  it(
    'loses the leader of its three members',
    async () => {
      const ensemble = await closedLast(startZooKeeperEnsemble());
      const modes = () => Promise.all(ensemble.members.map((member) => member.command('srvr').catch(() => '')));
      const leader = async () =>
        ensemble.members[(await modes()).findIndex((answer) => answer.includes('Mode: leader'))];
      const happen = async () => {
        await (await leader())!.stop();
        await eventually(leader).toBeDefined();
        return (await leader())!.address;
      };
      expect(await rideOut({ registry: ensemble.url, happen })).toBeLessThan(PROMISED);
    },
    SLOW,
  );
});
