import { homedir } from 'node:os';
import { describe, expect, it } from 'vitest';
import { createEnvironment } from '../src/environment';
import { environmentWith } from './config-folder';

async function valuesOf(file: string, content: string | Uint8Array) {
  const environment = await environmentWith({ [file]: content });
  return Object.fromEntries(environment.findProperties('').map(({ key }) => [key, environment.getProperty(key)]));
}

describe('relaxed names', () => {
  const spellings = ['dubbo.scan.base-packages', 'dubbo.scan.basePackages', 'dubbo.scan.base_packages'];

  it.each(spellings)('finds %s under every other spelling', async (written) => {
    const environment = await environmentWith({}, { properties: { [written]: 'x' } });
    expect(spellings.map((key) => environment.getProperty(key))).toEqual(['x', 'x', 'x']);
  });

  it.each(['DUBBO_SCAN_BASE_PACKAGES', 'DUBBO_SCAN_BASEPACKAGES'])('reads the variable %s', async (name) => {
    const environment = await environmentWith({}, { env: { [name]: 'x' } });
    expect(spellings.map((key) => environment.getProperty(key))).toEqual(['x', 'x', 'x']);
  });

  it('keeps keys apart whose dots are in different places', async () => {
    const environment = await environmentWith({}, { properties: { 'a.bc': '1', 'ab.c': '2' }, env: { X_YZ: '3' } });
    expect(['a.bc', 'ab.c', 'x.yz', 'xy.z'].map((key) => environment.getProperty(key))).toEqual([
      '1',
      '2',
      '3',
      undefined,
    ]);
  });

  it('takes nested and flat options alike, with 0 and false as values', async () => {
    const environment = await environmentWith({}, { properties: { a: { b: 0, 'c.d': false, list: ['x', 'y'] } } });
    expect(['a.b', 'a.c.d', 'a.list', 'a.list[1]'].map((key) => environment.getProperty(key))).toEqual([
      '0',
      'false',
      'x,y',
      'y',
    ]);
  });

  it('has no value for the names that every object inherits', async () => {
    const environment = await environmentWith({});
    expect([environment.getProperty('constructor'), environment.getProperty('__proto__')]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it('refuses options that are not plain data', async () => {
    const loop: Record<string, unknown> = {};
    loop['again'] = loop;
    for (const value of [() => 1, new Map(), loop]) {
      await expect(environmentWith({}, { properties: { a: value } })).rejects.toMatchObject({
        code: 'BAD_CONFIG_VALUE',
      });
    }
  });
});

describe("Kubernetes's variables for a Service", () => {
  const env = {
    DUBBO_PROVIDER_PORT: 'tcp://10.0.0.7:20880',
    DUBBO_PROVIDER_PORT_20880_TCP: 'tcp://10.0.0.7:20880',
    DUBBO_PROVIDER_PORT_20880_TCP_ADDR: '10.0.0.7',
    DUBBO_PROVIDER_SERVICE_HOST: '10.0.0.7',
    DUBBO_PROVIDER_SERVICE_PORT: '20880',
    DUBBO_PROVIDER_SERVICE_PORT_DUBBO: '20880',
    DUBBO_ORDER_SERVICE_PORT: 'tcp://10.0.0.8:20880',
    DUBBO_ORDER_SERVICE_SERVICE_HOST: '10.0.0.8',
    ZOOKEEPER_PORT: 'tcp://10.0.0.9:2181',
    DUBBO_PROTOCOL_PORT: '20881',
    DUBBO_PROVIDER_TIMEOUT: '5',
  };

  it('are not configuration, while real variables beside them are', async () => {
    const environment = await environmentWith({}, { env });
    expect(environment.findProperties('dubbo').map(({ key }) => key)).toEqual([
      'DUBBO_PROTOCOL_PORT',
      'DUBBO_PROVIDER_TIMEOUT',
    ]);
    expect(environment.resolvePlaceholders('${zookeeper.port:2181}')).toBe('2181');
  });

  it('can still be named exactly in a placeholder', async () => {
    const environment = await environmentWith({}, { env });
    expect(environment.resolvePlaceholders('${DUBBO_PROVIDER_SERVICE_HOST}')).toBe('10.0.0.7');
  });
});

describe('placeholders', () => {
  const properties = { host: 'h', which: 'host', empty: '', url: 'zk://${host}:${port:2181}' };

  it.each([
    ['${url}', 'zk://h:2181'],
    ['${missing:http://a:1}', 'http://a:1'],
    ['${missing:${other:${host}}}', 'h'],
    ['${${which}}', 'h'],
    ['${host:${never.looked.at}}', 'h'],
    ['[${missing:}] [${empty:x}]', '[] []'],
    ['${missing:[{a:1},{b:2}]}', '[{a:1},{b:2}]'],
    ['\\${host} $host ${open', '${host} $host ${open'],
    ['${user.home}/x', `${homedir()}/x`],
  ])('resolves %s', async (text, expected) => {
    expect((await environmentWith({}, { properties })).resolvePlaceholders(text)).toBe(expected);
  });

  it('names the key, the file and the line of one that has no value', async () => {
    const environment = await environmentWith({ 'application.yml': 'a:\n  ok: 1\n  b: x${nowhere}' });
    expect(() => environment.getProperty('a.b')).toThrow(
      /UNRESOLVED_PLACEHOLDER.*\$\{nowhere\}.*a\.b.*\n.*application\.yml:3:3/,
    );
  });

  it('shows the keys of a circle', async () => {
    const environment = await environmentWith({ 'application.properties': 'a=${b}\nb=${c}\nc=${a}' });
    expect(() => environment.getProperty('a')).toThrow(
      /CIRCULAR_PLACEHOLDER[^]*application\.properties:3[^]*a -> b -> c/,
    );
  });

  it('stops values that double at each of 40 steps', async () => {
    const doubling = Object.fromEntries(
      Array.from({ length: 40 }, (_, i) => [`k${i}`, `\${k${i + 1}:}\${k${i + 1}:}`]),
    );
    const environment = await environmentWith({}, { properties: doubling });
    expect(() => environment.getProperty('k0')).toThrow(/without end/);
  });
});

describe('profiles', () => {
  const files = {
    'application.yml': [
      'name: base\nspring.profiles.group.prod: [eu]',
      'spring.config.activate.on-profile: dev\nname: dev-document',
      'spring:\n  profiles: prod & !dev\nname: prod-document',
      'spring.config.activate.on-profile: default\nname: default-document',
    ].join('\n---\n'),
    'application-test.properties': 'name=test-file',
    'application-eu.yaml': 'region: eu',
    'application-late.yml': 'name: late-file',
  };

  it.each([
    [[], 'default-document'],
    [['other'], 'base'],
    [['dev'], 'dev-document'],
    [['prod'], 'prod-document'],
    [['prod', 'dev'], 'dev-document'],
    [['test', 'dev'], 'test-file'],
    [['test', 'late'], 'late-file'],
    [['late', 'test'], 'test-file'],
  ])('with %j the value is %s', async (profiles, name) => {
    expect((await environmentWith(files, { profiles })).getProperty('name')).toBe(name);
  });

  it('are activated by a variable, an argument or the file itself, and bring their groups', async () => {
    const activated = await Promise.all([
      environmentWith(files, { env: { SPRING_PROFILES_ACTIVE: 'prod' } }),
      environmentWith(files, { argv: ['--spring.profiles.active=prod'] }),
      environmentWith({ ...files, 'application.properties': 'spring.profiles.active=${stage:prod}' }),
    ]);
    for (const environment of activated) {
      expect([environment.activeProfiles, environment.getProperty('region')]).toEqual([['prod', 'eu'], 'eu']);
    }
  });

  it('select documents of a properties file', async () => {
    const text = 'a=1\n#---\nspring.config.activate.on-profile=x\na=2\n#---\nspring.config.activate.on-profile=y\na=3';
    expect((await environmentWith({ 'application.properties': text }, { profiles: ['x'] })).getProperty('a')).toBe('2');
  });

  it('evaluates expressions, and refuses broken ones and names that are paths', async () => {
    const environment = await environmentWith({}, { profiles: ['a', 'b'] });
    const expressions = ['a & b', 'a & c', '!c', 'c | b', 'c, a', '!(a | c)', 'a & (c | !b)'];
    expect(expressions.filter((text) => environment.acceptsProfiles(text))).toEqual(['a & b', '!c', 'c | b', 'c, a']);
    for (const text of ['', 'a &', '(a', 'a b']) expect(() => environment.acceptsProfiles(text)).toThrow(/BAD_PROFILE/);
    await expect(environmentWith({}, { profiles: ['x/../../y'] })).rejects.toMatchObject({ code: 'BAD_PROFILE' });
  });
});

describe('files as people save them', () => {
  const expected = { 'app.name': 'Zoë 商店', 'app.list': 'a,b', 'app.url': 'zk://h:1?a=b' };
  const properties = 'app.name=Zoë 商店\napp.list=a,b\napp.url=zk://h:1?a=b\n';
  const yaml = 'app:\n  name: Zoë 商店\n  list: a,b\n  url: zk://h:1?a=b\n';
  const savings: Record<string, (text: string) => string | Uint8Array> = {
    clean: (text) => text,
    'with a BOM': (text) => `\uFEFF${text}`,
    'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
    'with CR': (text) => text.replaceAll('\n', '\r'),
    'with trailing blanks': (text) => text.replaceAll('\n', ' \t \n'),
    'without a last newline': (text) => text.trimEnd(),
    'as UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'as big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  };

  it.each(Object.keys(savings))('reads both formats %s', async (saving) => {
    expect(await valuesOf('application.properties', savings[saving]!(properties))).toEqual(expected);
    expect(await valuesOf('application.yml', savings[saving]!(yaml))).toEqual(expected);
  });

  it.each([
    ['escapes', properties.replace('ë 商店', '\\u00eb\\ \\u5546\\u5E97').replace('zk:', 'zk\\:')],
    ['colons, blanks and comments', '! a\n# b\\\n  app.name : Zoë 商店\napp.list a,b\n\napp.url = zk://h:1?a=b'],
    ['continued lines', properties.replace('a,b', 'a,\\\r\n    b')],
    ['a blank after the continuing backslash', properties.replace('a,b', 'a,\\ \n    b')],
  ])('reads properties with %s', async (_, text) => {
    expect(await valuesOf('application.properties', text)).toEqual(expected);
  });

  it("reads Java's ISO 8859-1, an escaped last blank and an escaped last backslash", async () => {
    const bytes = Buffer.from('a=Zoë\nb=x\\ \nc=C:\\\\\nd=1', 'latin1');
    expect(await valuesOf('application.properties', bytes)).toEqual({ a: 'Zoë', b: 'x ', c: 'C:\\', d: '1' });
  });

  it('reads dotted and nested YAML keys alike', async () => {
    expect(
      await valuesOf('application.yml', 'app.name: "Zo\\u00eb 商店"\napp:\n  list: a,b\napp.url: zk://h:1?a=b'),
    ).toEqual(expected);
  });

  it('keeps YAML values as they were written', async () => {
    const values = await valuesOf(
      'application.yml',
      'a: 1.0\nb: 1.10\nc: 007\nd: no\ne: 9007199254740993\nf:\ng: ~\nh: "null"',
    );
    expect(values).toEqual({ a: '1.0', b: '1.10', c: '007', d: 'no', e: '9007199254740993', f: '', g: '', h: 'null' });
  });

  it('follows anchors and merges, with own keys winning', async () => {
    const values = await valuesOf('application.yml', 'a: &base {x: 1, y: 2}\nb:\n  y: 3\n  <<: *base');
    expect(values).toMatchObject({ 'b.x': '1', 'b.y': '3' });
  });
});

describe('bad files', () => {
  const bomb = Array.from({ length: 30 }, (_, i) => `k${i + 1}: &k${i + 1} [*k${i}, *k${i}]`).join('\n');

  it.each([
    ['application.yml', 'a:\n  password: hunter2\n b: 1', 3],
    ['application.yml', 'a:\n\tpassword: hunter2', 2],
    ['application.yml', 'password: hunter2\npassword: hunter2', 2],
    ['application.yml', 'a: 1\npassword: *hunter2', 2],
    ['application.yml', 'a: 1\npassword: "hunter2', 2],
    ['application.yml', 'a:\n  password:\u00a0hunter2', 2],
    ['application.yml', 'a:\n\u00a0\u00a0password: hunter2', 2],
    ['application.yml', '# not YAML\npassword=hunter2', 2],
    ['application.properties', 'a=1\npassword=hunter2\\user', 2],
  ])('names the line in %s of %j without quoting it', async (file, text, line) => {
    const error = await environmentWith({ [file]: text }).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'BAD_CONFIG_FILE', location: { file: expect.stringContaining(file), line } });
    expect(error.message).not.toContain('hunter2');
  });

  it.each([`k0: &k0 x\n${bomb}`, 'a: &a\n  b: *a'])('refuses aliases that expand without end', async (text) => {
    await expect(environmentWith({ 'application.yml': text })).rejects.toThrow(/too large or too deep/);
  });

  it('refuses a format that it would misread as properties', async () => {
    const environment = await environmentWith({ 'a.xml': '<beans/>' });
    await expect(environment.addPropertyFile('a.xml', { optional: false })).rejects.toThrow('@ImportResource');
  });

  it('refuses a configDir that does not exist', async () => {
    await expect(createEnvironment({ configDir: '/no/such/folder' })).rejects.toThrow(
      /configDir is \/no\/such\/folder/,
    );
  });
});

describe('further property files', () => {
  it('are found by classpath:, rank below application files, and a later one wins', async () => {
    const environment = await environmentWith({
      'application.yml': 'a: application',
      'one.properties': 'a=one\nb=one\nc=one',
      'two.yml': 'b: two',
    });
    await environment.addPropertyFile('classpath:/one.properties', { optional: false });
    await environment.addPropertyFile('${name:two}.yml', { optional: false });
    await environment.addPropertyFile('absent.properties', { optional: true });
    expect(['a', 'b', 'c'].map((key) => environment.getProperty(key))).toEqual(['application', 'two', 'one']);
    await expect(environment.addPropertyFile('absent.properties', { optional: false })).rejects.toThrow(
      /NO_CONFIG_FILE.*absent/,
    );
  });
});
