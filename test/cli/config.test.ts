import { describe, expect, it } from 'vitest';
import { configFolder } from '../../packages/container/test/config-folder';
import { inspect } from '../registry/inspector';
import { describeJava } from '../support/java';
import { DUBBEAN_BIN, execute } from '../support/project';
import { startZooKeeper } from '../support/zookeeper';

const config = (files: Record<string, string>, args: string[] = [], env = {}) =>
  execute(process.execPath, [DUBBEAN_BIN, 'config', ...args], configFolder(files), env);

describe('dubbean config', () => {
  const files = {
    'application.yml': 'dubbo:\n  protocol.port: 1\n  application.name: ${shop.name}\nshop: {name: base, maxWait: 1s}',
    'application-prod.yml': 'shop.name: prod',
    'dubbo.properties': 'dubbo.protocol.port=2\ndubbo.protocol.threads=9',
  };

  it('prints each value with its source and what it overrode', async () => {
    const env = { DUBBO_PROTOCOL_PORT: '3', SHOP_MAX_WAIT: '2s', DUBBO_CONSUMER_CHECK: 'false', UNRELATED: 'x' };
    const { code, lines, stderr } = await config(files, ['--profile', 'prod', '--set', 'dubbo.protocol.port=4'], env);
    expect([code, ...lines]).toEqual([
      0,
      'DUBBO_CONSUMER_CHECK = false  (the variable DUBBO_CONSUMER_CHECK)',
      'dubbo.application.name = prod  (application.yml:3)',
      'dubbo.protocol.port = 4  (the command line)',
      '  overrides 3  (the variable DUBBO_PROTOCOL_PORT)',
      '  overrides 1  (application.yml:2)',
      '  overrides 2  (dubbo.properties:1)',
      'dubbo.protocol.threads = 9  (dubbo.properties:2)',
      'shop.maxWait = 2s  (the variable SHOP_MAX_WAIT)',
      '  overrides 1s  (application.yml:4)',
      'shop.name = prod  (application-prod.yml:1)',
      '  overrides base  (application.yml:4)',
    ]);
    expect(stderr).toMatch(/^warning: dubbo\.protocol\.threads .* has no effect on Node/);
  });

  it('gives JSON of the keys under a prefix', async () => {
    const { stdout } = await config(files, ['shop.name', '--profile', 'prod', '--json']);
    expect(JSON.parse(stdout)).toEqual({
      profiles: ['prod'],
      values: [
        {
          key: 'shop.name',
          value: 'prod',
          source: 'application-prod.yml',
          line: 1,
          overrides: [{ value: 'base', source: 'application.yml', line: 4 }],
        },
      ],
    });
  });

  it('masks secrets, also inside other values and behind placeholders', async () => {
    const text = [
      'dubbo.registry.address=zookeeper://me:hunter2@127.0.0.1:1|nacos://127.0.0.1:2?password=hunter2&group=g',
      'dubbo.registry.password=${innocent}',
      'innocent=hunter2',
      'dubbo.provider.parameters=[{zone:a},{secretKey:hunter2}]',
      'db.line=user me, with ${DB_PASSWORD} or ${other.token:hunter2}',
      'mail.api-key=hunter2',
      'escape=a\\u001b[2Jb',
    ].join('\n');
    const { stdout, stderr } = await config(
      { 'application.properties': text, 'dubbo.properties': 'dubbo.registry.password=hunter2' },
      [],
      { DB_PASSWORD: 'hunter2' },
    );
    expect(stdout + stderr).not.toContain('hunter2');
    expect(stdout).toContain('zookeeper://me:******@127.0.0.1:1|nacos://127.0.0.1:2?password=******&group=g');
    expect(stdout).toContain('[{zone:a},{secretKey:******}]');
    expect(stdout).toContain('escape = a\\u001b[2Jb');
    expect(stderr).toContain('The config center was not read');
  });

  it('still prints the values, and exits with 1, when some are faulty', async () => {
    const { code, stdout, stderr } = await config({
      'application.properties': 'a=${nowhere}\ndubbo.protocol.port=http',
    });
    expect([code, stdout]).toEqual([1, expect.stringContaining('a = (unresolved)')]);
    expect(stderr).toMatch(
      /\$\{nowhere\} has no value[^]*dubbo\.protocol\.port \(from application\.properties, line 2\) must be/,
    );
    expect((await config({}, ['--set', 'novalue'])).code).toBe(2);
  });
});

describeJava('dubbean config --config-center', () => {
  it('includes what the config center holds', async () => {
    await using server = await startZooKeeper();
    const zk = await inspect(server.address);
    await zk.create('/dubbo/config/dubbo/dubbo.properties', 'shop.name=remote');
    const files = { 'center.properties': `shop.name=local\ndubbo.config-center.address=${server.url}?timeout=60000` };
    const { lines } = await config(files, ['shop', '--property-source', 'center.properties', '--config-center']);
    await zk.close();
    expect(lines).toEqual([
      "shop.name = remote  (the config center's dubbo/dubbo.properties:1)",
      '  overrides local  (center.properties:1)',
    ]);
  });
});
