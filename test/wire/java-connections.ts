// dubbo:// alone against Java Dubbo: what only shows on the connection itself.
import { afterAll, beforeAll, expect, it } from 'vitest';
import { defineContract, type JavaType } from '../../packages/types/src';
import { createCertificates } from '../support/certificates';
import { startFaultProxy } from '../support/fault-proxy';
import { describeJava, type JavaPeer } from '../support/java';
import { freePort } from '../support/ports';
import { STRING, eventually, method, openProtocol } from '../support/protocol-kit';
import { PATIENT, startJavaSide } from './applications';

const GREETER = defineContract({
  javaName: 'wire.Greeter',
  methods: [method('sayHello', [STRING], STRING)],
});
const LISTENER: JavaType = {
  kind: 'callback',
  contract: defineContract({ javaName: 'wire.Listener', methods: [method('changed', [STRING], STRING)] }),
};
const NEWS = defineContract({
  javaName: 'wire.News',
  methods: [
    method('addListener', [STRING, LISTENER], { kind: 'void' }),
    method('removeListener', [STRING, LISTENER], { kind: 'void' }),
    method('publish', [STRING, STRING], STRING),
  ],
});
const CALLBACKS = { 'addListener.1.callback': 'true', 'removeListener.1.callback': 'false' };

/** A proxy that counts the heartbeats that each side sends and answers. */
async function watchHeartbeats(port: number) {
  const proxy = await startFaultProxy(port);
  const answeredBy = { client: 0, server: 0 };
  proxy.onData = (data, from) => {
    for (let at = 0; at + 16 <= data.length && data[at] === 0xda; at += 16 + data.readUInt32BE(at + 12)) {
      if ((data[at + 2] & 0xe0) === 0x20) answeredBy[from]++;
    }
  };
  return Object.assign(proxy, { answeredBy });
}

export function describeJavaConnections(stack: string): void {
  describeJava(`dubbo:// with ${stack}`, () => {
    let java: JavaPeer;
    let port: number;
    beforeAll(async () => {
      java = await startJavaSide(stack);
      port = await freePort();
      await java.call('export', { port, group: 'g', token: 'java-s3cret', timeout: PATIENT });
    });
    afterAll(() => java?.stop());
    const admitted = { group: 'g', token: 'java-s3cret' };

    it('gets a 1 MiB reply from Java among small ones', async () => {
      const { call } = (await openProtocol('dubbo')).refer(port, admitted, GREETER);
      const names = ['a', 'b', '😀'.repeat(200_000), 'c'];
      const replies = await Promise.all(names.map((name) => call('sayHello', name)));
      expect(replies.map((reply, index) => reply === `Java greets ${names[index]}`)).toEqual([true, true, true, true]);
    });

    // Dubbo 3.2 writes these in fastjson2.
    it("understands Java's refusals, keeps tokens out of them, and goes on calling", async () => {
      const { refer } = await openProtocol('dubbo');
      const missing = defineContract({ javaName: 'wire.缺少😀', methods: GREETER.methods });
      await expect(refer(port, {}, missing).call('sayHello', '')).rejects.toMatchObject({
        message: expect.stringContaining('wire.缺少😀'),
      });
      await expect(refer(port, { group: 'other' }, GREETER).call('sayHello', '')).rejects.toMatchObject({
        code: 'NO_PROVIDER',
      });
      const forbidden = await refer(port, { group: 'g', token: 'wrong-s3cret' }, GREETER)
        .call('sayHello', '')
        .catch((error) => error);
      expect(forbidden.message).toContain('Invalid token');
      expect(forbidden.stack).not.toContain('s3cret');
      expect(await refer(port, admitted, GREETER).call('sayHello', 'a')).toBe('Java greets a');
    });

    it('has its heartbeats answered by a Java provider, and stays usable when idle', async () => {
      await using proxy = await watchHeartbeats(port);
      const parameters = { ...admitted, heartbeat: 100, 'heartbeat.timeout': PATIENT };
      const { call } = (await openProtocol('dubbo')).refer(proxy.port, parameters, GREETER);
      await eventually(() => expect(proxy.answeredBy.server).toBeGreaterThanOrEqual(3));
      expect([await call('sayHello', 'a'), proxy.accepted]).toEqual(['Java greets a', 1]);
    });

    it('passes a callback to Java, which calls it until it is removed', async () => {
      const { call } = (await openProtocol('dubbo')).refer(port, { ...admitted, ...CALLBACKS }, NEWS);
      const listener = { changed: async (text: string) => `Node heard ${text}` };
      await call('addListener', 'sport', listener);
      expect(await call('publish', 'sport', '进球 😀')).toBe('Node heard 进球 😀');
      await call('removeListener', 'sport', listener);
      expect(await call('publish', 'sport', 'more')).toBeNull();

      await call('addListener', 'art', { changed: () => Promise.reject(new Error('not now')) });
      await expect(call('publish', 'art', 'a')).rejects.toThrow('not now');
    });

    it.each([
      ['answers the heartbeats of', 'server', {}, '&heartbeat=1000&heartbeat.timeout=60000'],
      ['has its heartbeats answered by', 'client', { heartbeat: 100, 'heartbeat.timeout': PATIENT }, ''],
    ] as const)('%s a Java consumer, and runs no service for them', async (_title, side, parameters, query) => {
      const { port: own, calls } = await (await openProtocol('dubbo')).serve({ contract: GREETER, parameters });
      await using proxy = await watchHeartbeats(own);
      await java.call('refer', {
        url: `dubbo://${proxy.address}/wire.Greeter?side=provider${query}`,
        timeout: PATIENT,
      });
      await eventually(() => expect(proxy.answeredBy[side]).toBeGreaterThanOrEqual(2));
      expect([await java.call('sayHello', 'a'), proxy.accepted, calls.length]).toEqual(['a', 1, 1]);
    });

    it('tells a Java consumer why its call was refused', async () => {
      const { port: own } = await (
        await openProtocol('dubbo')
      ).serve({ contract: GREETER, parameters: { payload: 2000 } });
      await java.call('refer', { url: `dubbo://127.0.0.1:${own}`, timeout: PATIENT });
      await expect(java.call('sayHello', 'x'.repeat(3000))).rejects.toThrow('payload limit of 2000');
      await expect(java.call('crash', 'x')).rejects.toThrow('has no method');
      expect(await java.call('sayHello', 'a')).toBe('a');
    });

    it("honours Java's readonly event", async () => {
      await using proxy = await startFaultProxy(port);
      const { refer, logs } = await openProtocol('dubbo');
      const { invoker, call } = refer(proxy.port, admitted, GREETER);
      await call('sayHello', 'a');
      // The event gets through and the closing that follows doesn't, so only the event can have the effect.
      proxy.onData = () => proxy.silence();
      java.process.signal('SIGTERM');
      await eventually(() => expect(invoker.isAvailable()).toBe(false));
      expect([logs, proxy.accepted]).toEqual([[], 1]);
    });
  });

  describeJava(`mutual TLS with ${stack}`, () => {
    it('works both ways, and Java refuses a consumer without a certificate', async () => {
      const pem = createCertificates();
      try {
        await using java = await startJavaSide(stack, {
          // Netty 4.2 checks host names, and Dubbo 3.3 gives it none, so its client would refuse every server.
          'io.netty.handler.ssl.defaultEndpointVerificationAlgorithm': 'NONE',
          'dubbo.ssl.server-key-cert-chain-path': pem.server.cert,
          'dubbo.ssl.server-private-key-path': pem.server.key,
          'dubbo.ssl.server-trust-cert-collection-path': pem.ca,
          'dubbo.ssl.client-key-cert-chain-path': pem.client.cert,
          'dubbo.ssl.client-private-key-path': pem.client.key,
          'dubbo.ssl.client-trust-cert-collection-path': pem.ca,
        });
        const port = await freePort();
        await java.call('export', { port, ssl: true });
        const trust = { clientTrustCertCollectionPath: pem.ca };
        const identity = { serverKeyCertChainPath: pem.server.cert, serverPrivateKeyPath: pem.server.key };
        const mutual = await openProtocol('dubbo', {
          ...trust,
          ...identity,
          serverTrustCertCollectionPath: pem.ca,
          clientKeyCertChainPath: pem.client.cert,
          clientPrivateKeyPath: pem.client.key,
        });
        const oneWay = await openProtocol('dubbo', { ...trust, ...identity });
        expect(await mutual.refer(port, {}, GREETER).call('sayHello', 'a')).toBe('Java greets a');
        await expect(oneWay.refer(port, {}, GREETER).call('sayHello', 'a')).rejects.toMatchObject({ code: 'NETWORK' });

        for (const { serve } of [mutual, oneWay]) {
          const own = await serve({ contract: GREETER });
          const url = `dubbo://127.0.0.1:${own.port}?ssl-enabled=true&connect.timeout=${PATIENT}`;
          await java.call('refer', { url, timeout: PATIENT });
          expect([await java.call('sayHello', 'b'), own.calls.length]).toEqual(['b', 1]);
        }
      } finally {
        pem.remove();
      }
    }, 180_000);
  });
}
