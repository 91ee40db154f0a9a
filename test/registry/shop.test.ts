import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { describeJava, startJvm } from '../support/java';
import { freePort } from '../support/ports';
import { startNode } from '../support/process';
import { DUBBEAN_BIN, execute, ROOT, succeeded, TSC } from '../support/project';
import { startZooKeeper } from '../support/zookeeper';
import { eventually } from './peer';

const SHOP = join(ROOT, 'examples', 'shop');

it('type-checks the shop example', async () => {
  expect(await execute(process.execPath, [TSC, '-p', '.'], SHOP)).toMatchObject({ code: 0, stdout: '' });
});

describeJava('the shop example', () => {
  it('prints what its README shows', async () => {
    await using server = await startZooKeeper();
    const env = { SHOP_REGISTRY: `${server.url}?timeout=30000` };
    // Other tests use the default ports at the same time.
    const start = async (name: string) =>
      startNode(['--import', 'tsx', `${name}/main.ts`, `--dubbo.protocol.port=${await freePort()}`], {
        cwd: SHOP,
        env,
      });
    const sources = ['java', 'resources'].map((folder) => join(SHOP, 'inventory', 'src', 'main', folder));
    const properties = { 'dubbo.protocol.port': await freePort() };

    await using inventory = await startJvm({ sources, main: 'shop.InventoryApp', env, properties }, []);
    await using pricing = await start('pricing');
    await Promise.all([inventory.waitForLine('inventory is ready'), pricing.waitForLine('pricing is ready')]);
    await using orders = await start('orders');
    await orders.waitForLine('orders is ready');
    await using customer = await start('customer');

    expect(await customer.exited, customer.stderr).toEqual({ code: 0, signal: null });
    const shown = /```text\n(.*?)\n```/s.exec(readFileSync(join(SHOP, 'README.md'), 'utf8'))![1]!;
    expect(customer.lines).toEqual(shown.split('\n'));

    const applications = async () => {
      const { stdout } = succeeded(
        await execute(process.execPath, [DUBBEAN_BIN, 'ls', env.SHOP_REGISTRY, '--json'], SHOP),
      );
      return JSON.parse(stdout).applications.map(({ name, provides, consumes }: any) => [name, provides, consumes]);
    };
    await eventually(applications).toEqual([
      ['shop-inventory', ['shop.Inventory'], []],
      ['shop-orders', ['shop.Orders'], ['shop.Inventory', 'shop.Pricing']],
      ['shop-pricing', ['shop.Pricing'], []],
    ]);
  }, 300_000);
});
