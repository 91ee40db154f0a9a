// A TLS handshake that the peer never finishes is an attempt to connect that hangs.
import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createCertificates } from '../../../test/support/certificates';
import { eventually, openProtocol } from '../../../test/support/protocol-kit';
import { rawConsumer } from './raw-peer';

async function silentServer() {
  const sockets: Socket[] = [];
  const server = createServer((socket) => sockets.push(socket.on('error', () => socket.destroy()).resume()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { sockets, port: (server.address() as AddressInfo).port };
}

describe('connections that do not open', () => {
  it('are given up after connect-timeout, with the calls that wait for them', async () => {
    const { refer } = await openProtocol('dubbo');
    const { call } = refer((await silentServer()).port, { 'ssl-enabled': true, 'connect.timeout': 200 });
    await expect(call('echo', '')).rejects.toMatchObject({
      code: 'NETWORK',
      message: expect.stringContaining('200 ms'),
    });
  });

  it('are 64 at most among 2,000, and a call goes to the head of the queue', async () => {
    const { refer, serve } = await openProtocol('dubbo');
    const { sockets, port } = await silentServer();
    const working = await serve();
    for (let count = 0; count < 2000; count++) refer(port, { 'ssl-enabled': true, connections: 1 });
    const reply = refer(working.port).call('echo', 'urgent');
    await eventually(() => expect(sockets).toHaveLength(64));
    expect(working.server.connections).toBe(0);
    sockets[0].destroy();
    expect(await reply).toBe('urgent');
    await eventually(() => expect(sockets).toHaveLength(65));
  });

  it('are closed by a provider after frame-timeout, and when it shuts down', async () => {
    const pem = createCertificates();
    onTestFinished(pem.remove);
    const tls = { serverKeyCertChainPath: pem.server.cert, serverPrivateKeyPath: pem.server.key };
    const { serve } = await openProtocol('dubbo', tls);
    const hasty = await serve({ parameters: { 'frame-timeout': 200 } });
    const patient = await serve({ parameters: { 'frame-timeout': 600_000 } });
    const [waiting, expiring] = [await rawConsumer(patient.port), await rawConsumer(hasty.port)];
    await expiring.closed;
    expect(waiting.socket.destroyed).toBe(false);
    await patient.server.close(new AbortController().signal);
    await waiting.closed;
  });
});
