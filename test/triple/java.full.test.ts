import { afterAll, beforeAll, describe, it } from 'vitest';
import { describeJava, startJavaPeer, type JavaPeer } from '../support/java';
import { freePort } from '../support/ports';
import { startConsumer, startProvider } from './applications';
import * as interop from './java-interop';
import { describeNacos, startNacos, type NacosServer } from './nacos-server';
import { TickerImpl, TillImpl } from './services';

describeJava('Java Dubbo 3.2', () => {
  describeNacos('through Nacos', () => {
    let java: JavaPeer;
    let nacos: NacosServer;
    beforeAll(async () => {
      nacos = await startNacos();
      java = await startJavaPeer({ stack: 'dubbo-3.2', sources: 'triple', main: 'triple.JavaSide' });
    });
    afterAll(() => Promise.all([java?.stop(), nacos?.close()]));

    describe.each([
      ['dubbo', 'FORCE_INTERFACE'],
      ['dubbo', 'FORCE_APPLICATION'],
      ['tri', 'FORCE_APPLICATION'],
    ])('over %s:// at %s', { timeout: 240_000 }, (protocol, migration) => {
      async function registryFor(direction: string) {
        const name = `${direction}-${protocol}-${migration}`.toLowerCase();
        await nacos.createNamespace(name);
        return { application: name, registry: `${nacos.url}?namespace=${name}&timeout=30000` };
      }

      it('calls dubbean', async () => {
        const { application, registry } = await registryFor('from-java');
        const properties = { 'dubbo.registry.address': registry, 'dubbo.protocol.name': protocol };
        const { context } = await startProvider(properties, protocol === 'tri' ? [TillImpl, TickerImpl] : [TillImpl]);
        await java.call('refer', { application, registry, migration });
        await interop.expectJavaToCallNode(java);
        if (protocol === 'tri')
          await interop.expectJavaToStreamWithNode(java, () => context.getBean(TickerImpl).cancelled);
      });

      it('is called by dubbean', async () => {
        const { application, registry } = await registryFor('to-java');
        await java.call('export', { application, registry, protocol, port: await freePort() });
        const consumer = await startConsumer({
          'dubbo.registry.address': registry,
          'dubbo.application.service-discovery.migration': migration,
          'dubbo.consumer.parameters.compressor': 'gzip',
        });
        await interop.expectNodeToCallJava(consumer);
        if (protocol === 'tri') await interop.expectNodeToStreamWithJava(consumer);
      });
    });
  });
});
