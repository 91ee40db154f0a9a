import { it } from 'vitest';
import { describeJava } from '../support/java';
import { startZooKeeper } from '../support/zookeeper';
import { closedLast, rideOut } from './outages';

describeJava('calls and registrations', () => {
  it('outlast a ZooKeeper that comes back without its data', async () => {
    const server = await closedLast(startZooKeeper());
    await rideOut({ registry: server.url, happen: () => server.wipe().then(() => server.address) });
  }, 300_000);
});
