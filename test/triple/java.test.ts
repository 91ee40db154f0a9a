import { afterAll, beforeAll, expect, it } from 'vitest';
import { createCertificates } from '../support/certificates';
import { describeJava, startJavaPeer, type JavaPeer } from '../support/java';
import { freePort } from '../support/ports';
import { eventually, startConsumer, startProvider } from './applications';
import { HEALTH } from './descriptors';
import * as interop from './java-interop';
import { describeNacos, startNacos, type NacosServer } from './nacos-server';
import { TickerImpl } from './services';

const LONG = 240_000;

describeJava('Java Dubbo 3.3 over Triple', () => {
  let java: JavaPeer;
  beforeAll(async () => {
    // Dubbo gives Netty no host name, which Netty 4.2 would check by default.
    const properties = { 'io.netty.handler.ssl.defaultEndpointVerificationAlgorithm': 'NONE' };
    java = await startJavaPeer({ sources: ['triple', 'triple-health'], main: 'triple.ProtobufSide', properties });
  });
  afterAll(() => java?.stop());

  describeNacos('through Nacos', () => {
    let nacos: NacosServer;
    beforeAll(async () => void (nacos = await startNacos()));
    afterAll(() => nacos?.close());

    /** Each has a namespace of its own, since all use the same interfaces. */
    async function registryFor(namespace: string) {
      await nacos.createNamespace(namespace);
      return `${nacos.url}?namespace=${namespace}&timeout=30000`;
    }

    it('calls dubbean, streams included, by application-level discovery', { timeout: LONG }, async () => {
      const registry = await registryFor('java-calls');
      const { context } = await startProvider({
        'dubbo.registry.address': registry,
        'dubbo.provider.token': 'true',
        // A Spring Cloud instance of the same name, which Java has to skip.
        'spring.cloud.nacos.discovery': { 'server-addr': nacos.address, namespace: 'java-calls', timeout: 30_000 },
        'server.port': await freePort(),
      });
      await java.call('refer', { application: 'by-application', registry, migration: 'FORCE_APPLICATION' });
      await interop.expectJavaToCallNode(java);
      await interop.expectJavaToStreamWithNode(java, () => context.getBean(TickerImpl).cancelled);
    });

    it('is called by dubbean, streams included, at both levels', { timeout: LONG }, async () => {
      const registry = await registryFor('node-calls');
      await java.call('export', { application: 'java-provider', registry, port: await freePort(), token: 'hush' });
      const consumerAt = (step: string) =>
        startConsumer({ 'dubbo.registry.address': registry, 'dubbo.application.service-discovery.migration': step });
      const consumer = await consumerAt('FORCE_APPLICATION');
      await interop.expectNodeToCallJava(consumer);
      await interop.expectNodeToStreamWithJava(consumer);
      const { till } = await consumerAt('FORCE_INTERFACE');
      await eventually(() => till.greet('you').catch(String)).toBe('Java greets you');
    });

    it.each([
      ['bare', {}],
      ['named', { group: 'blue', version: '1.0.0' }],
    ])(
      'finds a %s service at interface level, also after Nacos has dropped it',
      { timeout: LONG },
      async (name, identity) => {
        const registry = `${await registryFor(name)}&group=team`;
        await using proxy = await nacos.proxy();
        await startProvider({
          'dubbo.registry.address': registry.replace(nacos.address, proxy.address),
          'dubbo.provider': identity,
        });
        await java.call('refer', { application: name, registry, migration: 'FORCE_INTERFACE', ...identity });
        const greeting = () => java.call('greet', name).catch(String);
        await eventually(greeting).toBe(`Node greets ${name}`);
        proxy.grpc.refuse();
        await eventually(greeting).toContain('No provider available');
        await proxy.grpc.restore();
        await eventually(greeting).toBe(`Node greets ${name}`);
      },
    );

    it('shares application metadata through the metadata report, both ways', { timeout: LONG }, async () => {
      const registry = await registryFor('remote');
      const node = { 'dubbo.registry.address': registry, 'dubbo.application.register-mode': 'instance' };
      await startProvider({ ...node, 'dubbo.application.metadata-type': 'remote', 'dubbo.provider.group': 'node' });
      const remote = { registry, registerMode: 'instance', metadataType: 'remote' };
      await java.call('export', { application: 'remote-provider', ...remote, port: await freePort(), group: 'java' });
      await java.call('refer', { application: 'remote-consumer', ...remote, group: 'node' });
      const { till } = await startConsumer({ ...node, 'dubbo.consumer.group': 'java' });
      await eventually(() => java.call('greet', 'a').catch(String)).toBe('Node greets a');
      await eventually(() => till.greet('a').catch(String)).toBe('Java greets a');
    });
  });

  it("gives the codes of dubbo:// for Java's refusals, without its token", { timeout: LONG }, async () => {
    const port = await freePort();
    await java.call('export', { application: 'guarded', port, token: 'hush' });
    const { till, context } = await startConsumer({ target: `tri://127.0.0.1:${port}?token=wr0ng` });
    const refusal = await till.greet('a').catch((error) => error);
    expect(refusal).toMatchObject({ name: 'RpcError', code: 'FORBIDDEN' });
    expect(refusal.message).not.toMatch(/hush|wr0ng/);
    const url = `tri://127.0.0.1:${port}`;
    const missing = await context.getReference<any>('triple.Missing', { url, generic: true, retries: 0 });
    await expect(missing.$invoke('greet', [], [])).rejects.toMatchObject({ code: 'NO_PROVIDER' });
  });

  it('takes messages larger than any window, and gzipped replies', { timeout: LONG }, async () => {
    const port = await freePort();
    await java.call('export', { application: 'large', port });
    const { till } = await startConsumer({ target: `tri://127.0.0.1:${port}` });
    const text = 'abcdefgh'.repeat(200_000);
    expect((await till.greet(text)) === `Java greets ${text}`).toBe(true);
    const { url } = await startProvider({ 'dubbo.protocol.compressor': 'gzip' });
    await java.call('refer', { application: 'large-consumer', url });
    await eventually(async () => (await java.call('greet', text).catch(String)).length).toBe(text.length + 12);
  });

  it('speaks protobuf in both directions', { timeout: LONG }, async () => {
    const { url, context } = await startProvider();
    expect(await java.call('checkHealth', { application: 'prober', url }, 'triple.Till')).toBe('SERVING');
    const port = await freePort();
    await java.call('exportHealth', { application: 'healthy', port });
    const health = await context.getReference<any>('Health', { descriptor: HEALTH, url: `tri://127.0.0.1:${port}` });
    expect(await health.check({ service: 'ab' })).toMatchObject({ status: 2 });
  });

  it('uses mutual TLS in both directions', { timeout: LONG }, async ({ onTestFinished }) => {
    const pem = createCertificates();
    onTestFinished(() => pem.remove());
    const port = await freePort();
    const serverSide = { serverCert: pem.server.cert, serverKey: pem.server.key, serverTrust: pem.ca };
    await java.call('export', { application: 'tls-provider', port, ssl: serverSide });
    const settings = (side: string, { cert, key }: { cert: string; key: string }) => ({
      [`dubbo.ssl.${side}-key-cert-chain-path`]: cert,
      [`dubbo.ssl.${side}-private-key-path`]: key,
      [`dubbo.ssl.${side}-trust-cert-collection-path`]: pem.ca,
    });
    const { till } = await startConsumer({ target: `tri://127.0.0.1:${port}`, ...settings('client', pem.client) });
    await eventually(() => till.greet('a').catch(String)).toBe('Java greets a');
    const { url } = await startProvider(settings('server', pem.server));
    const clientSide = { clientCert: pem.client.cert, clientKey: pem.client.key, clientTrust: pem.ca };
    await java.call('refer', { application: 'tls-consumer', url: `${url}?ssl-enabled=true`, ssl: clientSide });
    await eventually(() => java.call('greet', 'a').catch(String)).toBe('Node greets a');
  });
});
