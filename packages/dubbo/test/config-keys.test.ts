import { planApplication, planReference, planService } from '@dubbean/rpc';
import type { Logger } from 'pino';
import { describe, expect, it } from 'vitest';
import { environmentWith } from '../../container/test/config-folder';
import { greeter } from '../../rpc/test/config-fixtures';
import { settingsFromEnvironment } from '../src/config';

async function bind(files: string | Record<string, string>, env: Record<string, string> = {}) {
  const warnings: string[] = [];
  const logger = { warn: (message: string) => warnings.push(message) } as unknown as Logger;
  const environment = await environmentWith(typeof files === 'string' ? { 'application.properties': files } : files, {
    env,
  });
  settingsFromEnvironment(environment, logger);
  return { settings: settingsFromEnvironment(environment, logger), warnings };
}

describe("Dubbo's keys", () => {
  it('bind alike in every spelling', async () => {
    const bound = await Promise.all([
      bind('dubbo.application.qos-port=1\ndubbo.config-center.config-file=f'),
      bind('dubbo.application.qosPort=1\ndubbo.configCenter.configFile=f'),
      bind('dubbo.application.qos.port=1\ndubbo.config-center.config_file=f'),
      bind('', { DUBBO_APPLICATION_QOS_PORT: '1', DUBBO_CONFIG_CENTER_CONFIG_FILE: 'f' }),
      bind('', { DUBBO_APPLICATION_QOSPORT: '1', DUBBO_CONFIGCENTER_CONFIGFILE: 'f' }),
    ]);
    for (const { settings, warnings } of bound) {
      expect([settings.application, settings.configCenters, warnings]).toEqual([
        { qosPort: 1 },
        [{ configFile: 'f' }],
        [],
      ]);
    }
  });

  it('make one object of an id, whether a file or a variable spells it', async () => {
    const { settings } = await bind(
      'dubbo.registries.beijingRegistry.address=a:1\ndubbo.registries.beijingRegistry.group=g',
      {
        DUBBO_REGISTRIES_BEIJING_REGISTRY_ADDRESS: 'b:2',
        DUBBO_REGISTRIES_US_EAST_ADDRESS: 'c:3',
      },
    );
    expect(settings.registries).toEqual([
      { id: 'beijingRegistry', address: 'b:2', group: 'g' },
      { id: 'us-east', address: 'c:3' },
    ]);
    expect(planService(settings, greeter, { registry: 'usEast' }).registries.map(String)).toEqual(['zookeeper://c:3']);
  });

  it('make singular keys the defaults of plural ones, unless they describe an object of their own', async () => {
    const plural =
      'dubbo.registries.a.address=a:1\ndubbo.registries.a.timeout=1\ndubbo.registry.timeout=2\ndubbo.registry.password=p\n';
    expect((await bind(plural)).settings.registries).toEqual([{ id: 'a', address: 'a:1', timeout: 1, password: 'p' }]);
    expect((await bind(`${plural}dubbo.registry.address=b:1`)).settings.registries).toEqual([
      { address: 'b:1', timeout: 2, password: 'p' },
      { id: 'a', address: 'a:1', timeout: 1 },
    ]);
  });

  it('take spring.application.name as the default name', async () => {
    expect(planApplication((await bind('spring.application.name=s')).settings).name).toBe('s');
    expect(planApplication((await bind('spring.application.name=s\ndubbo.application.name=d')).settings).name).toBe(
      'd',
    );
  });

  it.each([
    ['application.properties', 'dubbo.provider.parameters=[{a.b:1.5},{c:2}]'],
    ['application.properties', 'dubbo.provider.parameters.a.b=1.5\ndubbo.provider.parameters[c]=2'],
    ['application.yml', 'dubbo.provider.parameters: "[{a.b:1.5},{c:2}]"'],
    ['application.yml', 'dubbo.provider.parameters: [{a.b:1.5},{c: 2}]'],
    ['application.yml', 'dubbo.provider.parameters:\n  a.b: 1.5\n  c: 2'],
  ])('take parameters from %s as %j, merged with those of other sources', async (file, text) => {
    const { settings } = await bind({ [file]: text, 'dubbo.properties': 'dubbo.provider.parameters=[{c:0},{d:3}]' });
    expect(settings.providers).toEqual([{ parameters: { 'a.b': '1.5', c: '2', d: '3' } }]);
  });

  it('take lists as YAML lists or with commas, and times with units', async () => {
    const yaml =
      'dubbo:\n  scan.base-packages: [./a, ./b]\n  consumer: {filter: "x, -y", timeout: 3s, version: 1.10}\n  registry:\n  service.shutdown: {wait: 1m, grace: 0}';
    const { settings, warnings } = await bind({ 'application.yml': yaml });
    expect([settings.general['scan.basePackages'], settings.consumers, settings.registries, warnings]).toEqual([
      ['./a', './b'],
      [{ filter: ['x', '-y'], timeout: 3000, version: '1.10' }],
      [],
      [],
    ]);
    expect(planApplication(settings)).toMatchObject({ shutdownWait: 60_000, shutdownGrace: 0 });
  });

  it('never look at a value that is overridden, and let an empty one switch a key off', async () => {
    const files = { 'dubbo.properties': 'dubbo.protocol.port=${unset}\ndubbo.provider.token=true' };
    const { settings } = await bind(files, { DUBBO_PROTOCOL_PORT: '1', DUBBO_PROVIDER_TOKEN: '' });
    expect([settings.protocols, settings.providers]).toEqual([[{ port: 1 }], [{}]]);
  });

  it("ignore Kubernetes's variables and others that are not keys, without a word", async () => {
    const { settings, warnings } = await bind('dubbo.protocol.port=${dubbo.port:1}\ndubbo.port=2', {
      DUBBO_PROVIDER_PORT: 'tcp://10.0.0.7:20880',
      DUBBO_PROVIDER_SERVICE_HOST: '10.0.0.7',
      DUBBO_HOME: '/opt/dubbo',
      DUBBO_IP_TO_REGISTRY: '192.0.2.1',
    });
    expect([settings.providers, warnings]).toEqual([[], []]);
    expect(planService(settings, greeter, {}).endpoints).toMatchObject([{ bindPort: 2, advertisedHost: '192.0.2.1' }]);
  });
});

describe('the keys of one service or reference', () => {
  const key = 'dubbo.reference.org.example.Greeter';

  it('set items of the interface and of methods, by either name, and of no other interface', async () => {
    const { settings, warnings } = await bind(
      [
        `${key}.url=h:1`,
        `${key}.wave.retries=0`,
        `${key}.connect.timeout=4`,
        `${key}.sayHello.parameters.a.b=c`,
        `${key}Two.timeout=5`,
      ].join('\n'),
      { DUBBO_REFERENCE_ORG_EXAMPLE_GREETER_SAY_HELLO_TIMEOUT: '3', DUBBO_SERVICE_ORG_EXAMPLE_GREETER_GROUP: 'g' },
    );
    const plan = planReference(settings, greeter, { methods: [{ name: 'waveHand', retries: 1, timeout: 2 }] });
    expect(plan.parameters).toEqual({
      application: 'dubbean',
      interface: 'org.example.Greeter',
      side: 'consumer',
      'waveHand.retries': '0',
      'waveHand.timeout': '2',
      'sayHello.timeout': '3',
      'sayHello.a.b': 'c',
      'connect.timeout': '4',
    });
    expect([plan.urls[0]?.address, planService(settings, greeter, {}).parameters['group'], warnings]).toEqual([
      'h:1',
      'g',
      [],
    ]);
  });

  it('win over code from application files, and lose to it from dubbo.properties', async () => {
    const { settings } = await bind({
      'application.properties': `${key}.timeout=1\ndubbo.consumer.retries=1\ndubbo.references.main.group=g`,
      'dubbo.properties': `${key}.actives=2\n${key}.retries=2`,
    });
    const { parameters } = planReference(settings, greeter, { id: 'main', timeout: 3, actives: 3 });
    expect(parameters).toMatchObject({ timeout: '1', actives: '3', retries: '2', group: 'g' });
  });

  it('warn of a method that the contract lacks, and refuse an item that a method cannot have', async () => {
    const { settings, warnings } = await bind(
      `${key}.sayHelo.timeout=1\ndubbo.service.org.example.Greeter.wave.group=g`,
    );
    planReference(settings, greeter, {});
    expect(warnings).toEqual([expect.stringContaining('Greeter has no method sayHelo')]);
    expect(() => planService(settings, greeter, {})).toThrow(/line 2\) cannot be set for one method/);
  });
});

describe('bad keys', () => {
  it.each([
    ['dubbo.registry.adress', 'dubbo.registry.address'],
    ['dubbo.regsitry.address', 'dubbo.registry.address'],
    ['dubbo.registries.a.adress', 'dubbo.registries.a.address'],
    ['dubbo.application.qos-enabel', 'dubbo.application.qos-enable'],
    ['dubbo.scan.base-package', 'dubbo.scan.base-packages'],
    ['dubbo.reference.a.B.timout', 'dubbo.reference.a.B.timeout'],
  ])('warn once of %s, with the nearest real key', async (written, nearest) => {
    expect((await bind(`\n${written}=1`)).warnings).toEqual([
      `${written} (from application.properties, line 2) is not a known key. Did you mean ${nearest}? It is ignored.`,
    ]);
  });

  it('give one line for each key that means nothing on Node', async () => {
    expect((await bind('dubbo.protocol.threads=200\ndubbo.application.logger=slf4j')).warnings).toEqual([
      expect.stringMatching(/^dubbo.application.logger \(from application.properties, line 2\) has no effect on Node/),
      expect.stringMatching(/^dubbo.protocol.threads .* has no effect on Node/),
    ]);
  });

  it.each([
    'dubbo.provider.auth=true',
    'dubbo.service.a.B.authenticator=basic',
    'dubbo.provider.parameters.auth=true',
    'dubbo.registry.secure=true',
    'dubbo.registry.access-key=k',
    'dubbo.ssl.ca-address=ca:30062',
    'dubbo.ssl.enabled=true',
    'dubbo.protocol.ssl-enable=true',
    'dubbo.protocol.tls=true',
    'dubbo.provider.tokn=true',
    'dubbo.registry.pasword=p',
  ])('stop start-up at %s, which asks for a protection', async (line) => {
    const error = await bind(`\n${line}`).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: expect.stringMatching(/^UNSUPPORTED_/), location: { line: 2 } });
    expect(error.message).toContain(line.split('=')[0]);
  });

  it('warn of quotes in a properties file, which Java keeps in the value too', async () => {
    const { settings, warnings } = await bind('dubbo.provider.version="1.0"');
    expect([settings.providers, warnings]).toEqual([[{ version: '"1.0"' }], [expect.stringContaining('quotes')]]);
  });

  it('accept a protection that is switched off', async () => {
    expect((await bind('dubbo.provider.auth=false')).warnings).toEqual([]);
  });

  it.each([
    ['dubbo.protocol.port=http', 'BAD_CONFIG_VALUE'],
    ['dubbo.protocol.port=70000', 'BAD_CONFIG_VALUE'],
    ['dubbo.consumer.check=nope', 'BAD_CONFIG_VALUE'],
    ['dubbo.application.register-mode=both', 'BAD_CONFIG_VALUE'],
    ['dubbo.reference.a.B.timeout=soon', 'BAD_CONFIG_VALUE'],
    ['dubbo.registry.address=zookeeper://a:b', 'BAD_CONFIG_VALUE'],
    ['dubbo.registry.address=${zk}', 'UNRESOLVED_PLACEHOLDER'],
    ['dubbo.provider.registry-ids=nowhere', 'UNKNOWN_CONFIG_ID'],
  ])('name the key, the file and the line of %s', async (line, code) => {
    const error = await bind(`\n\n${line}`)
      .then(({ settings }) => planApplication(settings))
      .catch((thrown) => thrown);
    expect(error).toMatchObject({
      code,
      location: { file: expect.stringMatching(/application\.properties$/), line: 3 },
    });
    expect(error.message).toContain(line.split('=')[0]);
  });

  it('name the variable that has a bad value', async () => {
    await expect(bind('', { DUBBO_PROTOCOL_PORT: 'x' })).rejects.toThrow(
      'DUBBO_PROTOCOL_PORT (from the environment) must be',
    );
  });
});
