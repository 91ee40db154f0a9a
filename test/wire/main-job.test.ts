import { afterAll, beforeAll, expect, it } from 'vitest';
import { DUBBO_STACKS, describeJava, type JavaPeer } from '../support/java';
import { freePort } from '../support/ports';
import { eventually } from '../support/protocol-kit';
import { startZooKeeper, type ZooKeeperServer } from '../support/zookeeper';
import { PATIENT, startJavaSide, useApplications } from './applications';

for (const stack of DUBBO_STACKS) {
  describeJava(`through ZooKeeper, with ${stack} at its default settings`, () => {
    const { startProvider, startConsumer } = useApplications();
    let zookeeper: ZooKeeperServer;
    let java: JavaPeer;
    beforeAll(async () => {
      [zookeeper, java] = await Promise.all([startZooKeeper(), startJavaSide(stack)]);
    });
    afterAll(() => Promise.all([java?.stop(), zookeeper?.close()]));

    it('a Java consumer calls a dubbean provider, and is called back', async () => {
      const registry = zookeeper.url;
      // Java's default timeout is one second, which a busy machine can miss. It takes the provider's instead.
      const provider = await startProvider({
        'dubbo.registry.address': registry,
        'dubbo.provider.timeout': PATIENT,
        'dubbo.service.shutdown.grace': 0,
        news: true,
      });
      await java.call('refer', { registry });
      const person = { id: '9007199254740993', name: '李雷 😀', age: 29, tags: ['a', '乙'] };
      expect(await java.call('sayHello', '世界 😀')).toBe('Node greets 世界 😀');
      expect(await java.call('sum', 1, 2 ** 40, 0.5)).toBe(2 ** 40 + 1.5);
      expect(await java.call('celebrate', person)).toBe('9007199254740993 李雷 😀 30 [a, 乙]');
      expect(await java.call('twice', [person, { name: 'Han' }])).toEqual(['李雷 😀', 'Han', '李雷 😀', 'Han']);
      await expect(java.call('refuse', '不行')).rejects.toMatchObject({ message: 'wire.RefusedException: 不行' });
      await expect(java.call('crash', '坏了')).rejects.toMatchObject({
        javaClass: 'java.lang.RuntimeException',
        message: expect.stringContaining('坏了'),
      });

      await java.call('referNews', { registry, group: 'node' });
      await java.call('listen', 'sport');
      expect(await java.call('publish', 'sport', '进球')).toBe('Java heard 进球 on sport');
      await java.call('stopListening', 'sport');
      expect(await java.call('publish', 'sport', '进球')).toBeNull();
      await provider.stop('SIGTERM');
    }, 180_000);

    it('a dubbean consumer calls a Java provider, and is called back', async () => {
      await java.call('export', { registry: zookeeper.url, port: await freePort(), timeout: PATIENT });
      const consumer = await startConsumer({ 'dubbo.registry.address': zookeeper.url });
      await eventually(() => consumer.call('call', 'sayHello', 'are you listed?'));
      expect(await consumer.call('tour')).toEqual({
        hello: 'Java greets 世界 😀',
        sum: 2 ** 40 + 1.5,
        older: { id: '9007199254740993', name: '李雷 😀', age: 30, tags: ['a', '乙'] },
        names: ['李雷 😀', 'Han', '李雷 😀', 'Han'],
        refused: '不行',
        crashed: ['RemoteError', '坏了', 'java.lang.IllegalStateException'],
      });
      expect(await consumer.call('hearNews')).toEqual(['Node heard 画', null]);
    }, 180_000);
  });
}
