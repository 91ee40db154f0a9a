import { genericContract } from '@dubbean/types';
import { describe, expect, it } from 'vitest';
import { checkExtensionNames, defaultSettings, planApplication, planReference, planService } from '../src/config';
import { localHost } from '../src/config/local-host';
import { greeter } from './config-fixtures';

type Given = Parameters<typeof defaultSettings>[0];

function settings(given: Given = {}, variables: Record<string, string> = {}) {
  return defaultSettings({ variable: (name) => variables[name], ...given });
}

const addresses = ({ registries }: { registries: readonly { address: string }[] }) =>
  registries.map(({ address }) => address);

describe('options', () => {
  it('keep 0 and false over the defaults of consumers and providers', () => {
    const given = settings({
      consumers: [{ retries: 5, check: true, timeout: 7 }],
      providers: [{ weight: 9, register: true }],
    });
    expect(planReference(given, greeter, { retries: 0, check: false }).parameters).toMatchObject({
      retries: '0',
      check: 'false',
      timeout: '7',
    });
    expect(planService(given, greeter, { weight: 0, register: false }).parameters).toMatchObject({
      weight: '0',
      register: 'false',
    });
  });

  it("leave out of a reference what nobody set, so that the provider's settings apply", () => {
    expect(planReference(settings(), greeter, {}).parameters).toEqual({
      application: 'dubbean',
      interface: 'org.example.Greeter',
      side: 'consumer',
    });
  });

  it('of a method go under its Java name and touch no other method', () => {
    const onreturn = (): void => {};
    const methods = [
      { name: 'wave', timeout: 5, onreturn, return: false },
      { name: 'sayHello', arguments: [{ index: 0, callback: true }] },
    ];
    const plan = planReference(settings({ consumers: [{ timeout: 9 }] }), greeter, { methods });
    expect(
      Object.entries(plan.parameters)
        .filter(([key]) => /timeout|\./.test(key))
        .toSorted(([a], [b]) => a.localeCompare(b)),
    ).toEqual([
      ['sayHello.0.callback', 'true'],
      ['timeout', '9'],
      ['waveHand.return', 'false'],
      ['waveHand.timeout', '5'],
    ]);
    expect(plan.code).toEqual({ 'waveHand.onreturn': onreturn });
  });

  it('refuse a method or an argument that the contract lacks, unless it is generic', () => {
    const methods = [{ name: 'sayHelo', timeout: 1 }];
    expect(() => planService(settings(), greeter, { methods })).toThrow(/NO_SUCH_METHOD[^]*did you mean sayHello/);
    expect(() => planService(settings(), greeter, { methods: [{ name: 'wave', arguments: [{ index: 0 }] }] })).toThrow(
      /no argument 0/,
    );
    expect(planReference(settings(), genericContract('a.B'), { methods }).parameters['sayHelo.timeout']).toBe('1');
  });

  it('join the filters and merge the parameters of the defaults and the service', () => {
    const given = settings({
      providers: [{ filter: ['a'], parameters: { x: '1', y: '1' } }],
      application: { parameters: { z: '0' } },
    });
    const { parameters } = planService(given, greeter, { filter: 'b,-echo', parameters: { y: 2 } });
    expect(parameters).toMatchObject({ 'service.filter': 'a,b,-echo', x: '1', y: '2', z: '0' });
  });

  it('make a random token for true, and none for false', () => {
    const given = settings({ providers: [{ token: 'true' }] });
    const tokens = [{}, {}, { token: false }, { token: 'mine' }].map(
      (attributes) => planService(given, greeter, attributes).parameters['token'],
    );
    expect(tokens).toEqual([
      expect.stringMatching(/^[\da-f-]{36}$/),
      expect.not.stringContaining(tokens[0]!),
      undefined,
      'mine',
    ]);
  });

  it('come from the provider or consumer that is named', () => {
    const given = settings({
      providers: [{ timeout: 1 }, { id: 'slow', timeout: 2 }],
      consumers: [{ id: 'x', timeout: 3, default: false }],
    });
    expect(
      [{}, { provider: 'slow' }].map((attributes) => planService(given, greeter, attributes).parameters['timeout']),
    ).toEqual(['1', '2']);
    expect(
      [{}, { consumer: 'x' }].map((attributes) => planReference(given, greeter, attributes).parameters['timeout']),
    ).toEqual([undefined, '3']);
  });

  it('warn when only the other side can act on them', () => {
    const warnings: string[] = [];
    const given = settings({ warn: (message) => warnings.push(message) });
    planService(given, greeter, { mock: class {}, methods: [{ name: 'wave', oninvoke() {}, executes: 1 }] });
    planReference(given, greeter, { mock: class {}, methods: [{ name: 'wave', oninvoke() {}, executes: 1 }] });
    expect(warnings.map((warning) => warning.replace(/ has no effect on the (\w+).*/, ' $1'))).toEqual([
      'mock service',
      'oninvoke service',
      'executes reference',
    ]);
  });

  it('keep consumers out of the registry with register-consumer=false', () => {
    expect(
      planReference(settings({ application: { registerConsumer: false } }), greeter, {}).parameters['register'],
    ).toBe('false');
  });

  it('refuse a value that would turn into other parameters of the URL', () => {
    expect(() => planService(settings(), greeter, { owner: 'a&token=x' })).toThrow(/parameter owner/);
  });
});

describe('registry addresses', () => {
  it.each([
    [{ address: 'zookeeper://a:2181?backup=b:2181' }, ['zookeeper://a:2181?backup=b:2181']],
    [{ address: 'zookeeper://a:1, b:2,c' }, ['zookeeper://a:1?backup=b:2,c:2181']],
    [{ address: 'zookeeper://a:1,zookeeper://b:2' }, ['zookeeper://a:1?backup=b:2']],
    [{ address: 'a,b', protocol: 'nacos' }, ['nacos://a:8848?backup=b:8848']],
    [{ address: 'a', port: 9 }, ['zookeeper://a:9']],
    [{ address: 'zookeeper://[::1]:1,[::2]:2' }, ['zookeeper://[::1]:1?backup=[::2]:2']],
    [{ address: 'zookeeper://a:1|nacos://b:2; memory://c' }, ['zookeeper://a:1', 'nacos://b:2', 'memory://c']],
    [{ address: 'nacos://a:1?username=u&password=p;q' }, ['nacos://u:p;q@a:1']],
    [{ address: 'zookeeper://u:p,|@a:1,b:2' }, ['zookeeper://u:p,|@a:1?backup=b:2']],
    [
      { address: 'a:1?group=url', group: 'key', username: 'u', password: 'p', check: false },
      ['zookeeper://u:p@a:1?check=false&group=url'],
    ],
    [{ address: 'N/A' }, []],
  ])('reads %j', (registry, expected) => {
    const plan = planService(settings({ registries: [registry] }), greeter, {});
    expect(plan.registries.map((url) => url.toFullString())).toEqual(expected);
  });

  it.each(['zookeeper://u:s3cret@a:port', 'zookeeper://u:s3cret@:2181', 'zookeeper://u:s3cret@a:99999'])(
    'refuses %s without showing it',
    (address) => {
      expect(() => planApplication(settings({ registries: [{ address }] }))).toThrow(
        /^(?![^]*s3cret).*RegistryConfig.address is not an address/,
      );
    },
  );
});

describe('the choice of registries', () => {
  const given = settings({
    registries: [
      { id: 'both', address: 'a:1' },
      { id: 'spare', address: 'b:1', default: false },
      { id: 'readOnly', address: 'c:1', register: false, useAsConfigCenter: false },
      { id: 'writeOnly', address: 'd:1', subscribe: false, group: 'root' },
    ],
  });

  it('follows default, register and subscribe', () => {
    expect(addresses(planService(given, greeter, {}))).toEqual(['a:1', 'd:1']);
    expect(addresses(planReference(given, greeter, {}))).toEqual(['a:1', 'c:1']);
  });

  it('follows ids, N/A and url', () => {
    expect(addresses(planService(given, greeter, { registry: ['spare', 'both'] }))).toEqual(['b:1', 'a:1']);
    expect(addresses(planService(given, greeter, { registry: 'N/A' }))).toEqual([]);
    expect(addresses(planReference(given, greeter, { url: 'zookeeper://z:1' }))).toEqual(['z:1']);
    const direct = planReference(given, greeter, { url: 'h;tri://i/path?timeout=1;dubbo://j:1,k:2' });
    expect([direct.registries, direct.urls.map(String)]).toEqual([
      [],
      [
        'dubbo://h:20880/org.example.Greeter',
        'tri://i:50051/path?timeout=1',
        'dubbo://j:1/org.example.Greeter',
        'dubbo://k:2/org.example.Greeter',
      ],
    ]);
  });

  it('refuses an unknown id, listing the known ones', () => {
    expect(() => planReference(given, greeter, { registry: 'nope' })).toThrow(
      /"nope"[^]*both, spare, readOnly, writeOnly/,
    );
  });

  it('lets the default registries double as config centers until one is configured', () => {
    expect(planApplication(given).configCenters.map((url) => [url.address, url.get('namespace')])).toEqual([
      ['a:1', undefined],
      ['d:1', 'root'],
    ]);
    const configured = (address: string) =>
      planApplication({ ...given, configCenters: [{ address }] }).configCenters.map(String);
    expect([configured('e:1'), configured('N/A')]).toEqual([['zookeeper://e:1'], []]);
  });
});

describe('the choice of protocols', () => {
  const given = settings({
    protocols: [
      { id: 'main', port: 1 },
      { id: 'tri', port: 2 },
      { id: 'admin', port: 3, default: false },
    ],
  });
  const ports = (protocol?: string) =>
    planService(given, greeter, { protocol }).endpoints.map((end) => `${end.protocol}:${end.bindPort}`);

  it('is by default, by id or by name', () => {
    expect([ports(), ports('admin'), ports('dubbo')]).toEqual([
      ['dubbo:1', 'tri:2'],
      ['dubbo:3'],
      ['dubbo:1', 'dubbo:3'],
    ]);
    expect(() => ports('rmi')).toThrow(/UNKNOWN_CONFIG_ID.*"rmi"/);
  });

  it('gives services of one protocol one endpoint', () => {
    const ids = [{}, { protocol: 'main' }, { protocol: 'admin' }].map(
      (attributes) => planService(given, greeter, attributes).endpoints[0]!.id,
    );
    expect([ids[0] === ids[1], ids[0] === ids[2]]).toEqual([true, false]);
  });

  it('keeps an injvm service in the process', () => {
    expect(planService(given, greeter, { protocol: 'injvm' })).toMatchObject({
      endpoints: [],
      parameters: { scope: 'local' },
    });
  });

  it.each<[Given, string]>([
    [{ protocols: [{ name: 'rest' }] }, 'protocol "rest"'],
    [{ registries: [{ address: 'multicast://224.5.6.7:1234' }] }, 'registry "multicast"'],
    [{ providers: [{ serialization: 'kryo' }] }, 'serialization "kryo"'],
  ])('refuses %j by name', (partial, message) => {
    expect(() => checkExtensionNames(settings(partial), () => ['dubbo'])).toThrow(message);
  });
});

describe('the address of a provider', () => {
  const endpoint = (protocol: object, variables = {}) =>
    planService(settings({ protocols: [protocol] }, variables), greeter, {}).endpoints[0];

  it('is the configured host for both binding and advertising, 127.0.0.1 included', () => {
    expect(endpoint({ host: '127.0.0.1', port: -1 })).toMatchObject({
      bindHost: '127.0.0.1',
      advertisedHost: '127.0.0.1',
      bindPort: -1,
    });
    expect(endpoint({ host: '[::1]' })).toMatchObject({ bindHost: '::1', advertisedHost: '::1' });
  });

  it('is never advertised as the wildcard', () => {
    for (const protocol of [{}, { host: '0.0.0.0' }]) {
      expect(endpoint(protocol)).toMatchObject({ bindHost: '0.0.0.0', advertisedHost: localHost(settings()) });
    }
  });

  it('changes only in the registry with the TO_REGISTRY variables', () => {
    const variables = { DUBBO_IP_TO_REGISTRY: '192.0.2.1', DUBBO_PORT_TO_REGISTRY: '30000' };
    expect(endpoint({ host: '127.0.0.1', port: 1 }, variables)).toMatchObject({
      bindHost: '127.0.0.1',
      bindPort: 1,
      advertisedHost: '192.0.2.1',
      advertisedPort: 30000,
    });
  });

  it("follows the TO_BIND variables, a protocol's own first", () => {
    const variables = { DUBBO_IP_TO_BIND: '127.0.0.2', DUBBO_PORT_TO_BIND: '2', TRI_DUBBO_PORT_TO_BIND: '3' };
    expect(endpoint({ host: 'h', port: 1 }, variables)).toMatchObject({
      bindHost: '127.0.0.2',
      advertisedHost: '127.0.0.2',
      bindPort: 2,
    });
    expect(endpoint({ name: 'tri' }, variables)).toMatchObject({ bindPort: 3 });
    expect(() => endpoint({}, { DUBBO_PORT_TO_BIND: 'x' })).toThrow(/DUBBO_PORT_TO_BIND must be/);
    expect(() => endpoint({ host: 'h:1' })).toThrow(/host must be a host name/);
  });
});

describe("the machine's own address", () => {
  const at = (...all: string[]) => all.map((address) => ({ address, internal: address === '127.0.0.1' }));
  const interfaces = {
    lo: at('127.0.0.1'),
    docker0: at('172.17.0.1'),
    'br-12ab': at('172.18.0.1'),
    'vEthernet (WSL)': at('172.19.0.1'),
    eth0: at('fe80::1', '2001:db8::1', '169.254.0.1', '192.0.2.5'),
    eth1: at('10.1.2.3'),
  };
  const choose = (preferred?: string[], ignored?: string[], warn?: (message: string) => void) =>
    localHost(
      settings({ general: { 'network.interface.preferred': preferred, 'network.interface.ignored': ignored }, warn }),
      interfaces,
    );

  it('is that of eth0, though bridges come before it', () => {
    expect(choose()).toBe('192.0.2.5');
  });

  it('follows a preferred interface or subnet, and avoids ignored ones', () => {
    expect([
      choose(['eth1']),
      choose(['nope', '10.0.0.0/8']),
      choose(['docker0']),
      choose(undefined, ['eth0']),
      choose(undefined, ['eth.*']),
    ]).toEqual(['10.1.2.3', '10.1.2.3', '172.17.0.1', '10.1.2.3', '172.17.0.1']);
  });

  it('says so when the preferred one is absent, and is loopback when there is nothing else', () => {
    const warnings: string[] = [];
    expect(choose(['wlan0'], undefined, (message) => warnings.push(message))).toBe('192.0.2.5');
    expect(warnings).toEqual([expect.stringContaining('dubbo.network.interface.preferred')]);
    expect(localHost(settings(), { lo: interfaces.lo })).toBe('127.0.0.1');
  });
});
