import { afterAll, beforeAll, expect, it } from 'vitest';
import { eventually, openPeer, providerOf, unique } from '../registry/peer';
import { describeNacos, startNacos, type NacosServer } from './nacos-server';

describeNacos('nacos:// on a connection that dies silently', () => {
  let server: NacosServer;
  beforeAll(async () => void (server = await startNacos({ env: { RNACOS_GRPC_DETECTION_TIMEOUT_SECOND: '2' } })));
  afterAll(() => server.close());

  it('is dropped by the server, notices, and returns with all of its metadata', { timeout: 180_000 }, async () => {
    await using proxy = await server.proxy();
    const name = unique('a.B');
    await openPeer(`nacos://${proxy.address}`).publish(providerOf(name, 1, { owner: 'me', 'greet.timeout': '7' }));
    const held = async () => (await server.instances(`providers:${name}::`)).map(({ metadata }) => metadata);
    const before = await held();
    expect(before).toMatchObject([{ owner: 'me' }]);
    proxy.grpc.silence();
    proxy.grpc.stall();
    await eventually(held).toEqual([]);
    await proxy.grpc.restore();
    await eventually(held).toEqual(before);
  });
});
