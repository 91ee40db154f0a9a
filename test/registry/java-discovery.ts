import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { startJavaPeer, type JavaPeer } from '../support/java';
import { freePort } from '../support/ports';
import { startZooKeeper, type ZooKeeperServer } from '../support/zookeeper';
import { inspect } from './inspector';
import { NAMED, startConsumer, startProvider } from './node-application';
import { unique } from './peer';

const SLOW = 240_000;
const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 120_000, interval: 200 });

type Options = Record<string, string | undefined>;

/** Discovery through ZooKeeper, in both directions, with one version of Java Dubbo. */
export function javaDiscoverySuite(stack: string): void {
  const isDubbo3 = stack !== 'dubbo-2.7';
  const startJvm = () => startJavaPeer({ stack, sources: 'discovery', main: 'discovery.Applications' });
  let server: ZooKeeperServer;
  let shared: JavaPeer;
  beforeAll(async () => void ([server, shared] = await Promise.all([startZooKeeper(), startJvm()])));
  afterAll(() => Promise.all([shared.stop(), server.close()]));

  async function startJava(role: 'provide' | 'consume', options: Options) {
    const jvm = isDubbo3 ? shared : await startJvm();
    if (!isDubbo3) onTestFinished(async () => jvm[Symbol.asyncDispose]());
    const name = unique('java-');
    await jvm.call(role, { name, registry: server.url, port: String(await freePort()), ...options });
    const answers = () => jvm.call<string[]>('answers', name, 100).catch((error: Error) => error.message);
    return { name, answers, stop: () => jvm.call('stop', name) };
  }

  it(
    'sends traffic from Java and Node consumers to Java and Node providers, with default settings',
    async () => {
      const [java, node] = await Promise.all([startJava('provide', {}), startProvider('node', server.url)]);
      const consumers = await Promise.all([startJava('consume', {}), startConsumer(server.url)]);
      const answers = () => Promise.all(consumers.map((consumer) => consumer.answers()));
      await eventually(answers).toEqual([1, 2].map(() => [java.name, 'node']));

      await startProvider('second node', server.url, { 'dubbo.application.name': node.name });
      await eventually(answers).toEqual([1, 2].map(() => [java.name, 'node', 'second node']));
      await Promise.all([node.stop('SIGTERM'), java.stop()]);
      await eventually(answers).toEqual([1, 2].map(() => ['second node']));
    },
    SLOW,
  );

  /** A root node for one test, so that Java doesn't wait on instances that the tests before it have killed. */
  function ownGroup(credentials = '') {
    const root = unique('team');
    return { root, registry: `zookeeper://${credentials}${server.address}?group=${root}` };
  }

  const ROWS: [title: string, java: Options, node: Options][] = [
    [
      'simplified URLs, with a password',
      { registerMode: isDubbo3 ? 'interface' : undefined, simplified: 'true' },
      {
        'dubbo.application.register-mode': 'interface',
        'dubbo.registry.simplified': 'true',
      },
    ],
  ];
  if (isDubbo3) {
    const instance = (java: Options, node: Options): [Options, Options] => [
      { registerMode: 'instance', ...java },
      { 'dubbo.application.register-mode': 'instance', ...node },
    ];
    ROWS.push(
      ['instances and the metadata service', ...instance({}, {})],
      [
        'instances and the metadata service over Triple',
        ...instance({ protocol: 'tri' }, { 'dubbo.protocol.name': 'tri' }),
      ],
      [
        'instances and remote metadata',
        ...instance({ metadataType: 'remote' }, { 'dubbo.application.metadata-type': 'remote' }),
      ],
    );
  }

  it.each(ROWS)(
    'finds a service with a group, a version and a token by %s',
    async (title, javaOptions, nodeOptions) => {
      const { root, registry } = ownGroup(title.includes('password') ? 'ann:s3cr3t@' : '');
      const identity = { version: unique('1.'), group: 'blue', registry };
      const properties = { 'named.version': identity.version, 'named.group': identity.group, ...nodeOptions };
      const [java] = await Promise.all([
        startJava('provide', { ...identity, ...javaOptions, token: 'true' }),
        startProvider('node', registry, { ...properties, 'dubbo.provider.token': 'true' }),
      ]);
      const consumers = await Promise.all([
        startJava('consume', identity),
        startConsumer(registry, { ...properties, 'dubbo.consumer.check': false }),
      ]);
      for (const consumer of consumers) await eventually(consumer.answers).toEqual([java.name, 'node']);

      const zk = await inspect(server.address, 'ann:s3cr3t');
      const usesRemoteMetadata = (await zk.dump(`/${root}/${java.name}`)).includes('storage-type":"remote');
      expect(usesRemoteMetadata).toBe(title.includes('remote'));
      const listed = await zk.urls(`/${root}/${NAMED}/providers`);
      expect(listed.filter((url) => url.includes(identity.version))).toHaveLength(
        title.startsWith('instances') ? 0 : 2,
      );
    },
    SLOW,
  );

  if (isDubbo3)
    it(
      'follows providedBy in both directions, and shows a Node consumer both levels',
      async () => {
        const version = '1.0';
        const { registry } = ownGroup();
        const named = { 'named.version': version };
        const [java, node] = await Promise.all([
          startJava('provide', { registry, version, registerMode: 'instance' }),
          startProvider('node', registry, { ...named, 'dubbo.application.register-mode': 'instance' }),
          startProvider('old node', registry, { ...named, 'dubbo.application.register-mode': 'interface' }),
        ]);
        const lenient = { ...named, 'dubbo.consumer.check': false };
        const only = {
          'dubbo.consumer.provided-by': java.name,
          'dubbo.application.service-discovery.migration': 'FORCE_APPLICATION',
        };
        const [javaConsumer, choosy, plain] = await Promise.all([
          startJava('consume', { registry, version, providedBy: node.name }),
          startConsumer(registry, { ...lenient, ...only }),
          startConsumer(registry, lenient),
        ]);
        await eventually(plain.answers).toEqual([java.name, 'node', 'old node']);
        await eventually(choosy.answers).toEqual([java.name]);
        await eventually(javaConsumer.answers).toEqual(['node']);
      },
      SLOW,
    );

  it(
    "publishes a service definition at the path of Java's own, which Java reads alike",
    async () => {
      const version = '1.0';
      const { root, registry } = ownGroup();
      const providers = await Promise.all([
        startJava('provide', { registry, version, group: 'blue' }),
        startProvider('node', registry, { 'named.version': version, 'named.group': 'blue' }),
      ]);
      const zk = await inspect(server.address);
      for (const { name } of providers) {
        const read = () => zk.text(`/${root}/metadata/${NAMED}/${version}/blue/provider/${name}`);
        await eventually(read).toBeDefined();
        expect(await shared.call('methodsOf', await read())).toEqual([`java.lang.String ${NAMED}.name()`]);
      }
    },
    SLOW,
  );
}
