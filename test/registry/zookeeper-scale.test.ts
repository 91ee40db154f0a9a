import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import pino from 'pino';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { LAZY_EXTENSIONS } from '../../packages/dubbean/src/builtins';
import {
  defaultSettings,
  DubboUrl,
  planApplication,
  planReference,
  Reference,
  RpcRuntime,
} from '../../packages/rpc/src';
import { defineContract } from '../../packages/types/src';
import { startFaultProxy } from '../support/fault-proxy';
import { describeJava } from '../support/java';
import { startZooKeeper, type ZooKeeperServer } from '../support/zookeeper';
import { entryPath, inspect } from './inspector';
import { eventually, openPeer, providerOf, unique } from './peer';

const READS = new Set([3 /* exists */, 4 /* getData */, 12 /* getChildren2 */]);
const range = (from: number, count: number) => Array.from({ length: count }, (_, index) => from + index);

describeJava('ZooKeeper with 2,000 providers, 300 references and 1,000 rapid changes', () => {
  let server: ZooKeeperServer;
  beforeAll(async () => void (server = await startZooKeeper()));
  afterAll(() => server.close());

  /** Counts reads by decoding ZooKeeper's own frames on their way through a proxy. */
  async function countTraffic() {
    const proxy = await startFaultProxy(server.port);
    onTestFinished(() => proxy.close());
    const traffic = {
      address: proxy.address,
      sessions: new Set<string>(),
      reads: new Map<string, number>(),
      overlaps: 0,
    };
    const inFlight = new Map<number, string>();
    const pathsInFlight = new Set<string>();
    const unread = { client: Buffer.alloc(0), server: Buffer.alloc(0) };
    let connection = 0;
    let greeted = new Set<string>();
    proxy.onData = (data, from) => {
      if (connection !== proxy.accepted) {
        connection = proxy.accepted;
        greeted = new Set();
        unread.client = unread.server = Buffer.alloc(0);
        pathsInFlight.clear();
      }
      let bytes = Buffer.concat([unread[from], data]);
      for (
        ;
        bytes.length >= 4 && bytes.length >= 4 + bytes.readInt32BE();
        bytes = bytes.subarray(4 + bytes.readInt32BE())
      ) {
        const id = bytes.readInt32BE(4);
        if (!greeted.has(from)) {
          greeted.add(from);
          if (from === 'server') traffic.sessions.add(bytes.toString('hex', 12, 20));
        } else if (from === 'server') {
          pathsInFlight.delete(inFlight.get(id)!);
        } else if (READS.has(bytes.readInt32BE(8))) {
          const path = bytes.toString('utf8', 16, 16 + bytes.readInt32BE(12));
          if (pathsInFlight.has(path)) traffic.overlaps++;
          inFlight.set(id, path);
          pathsInFlight.add(path);
          traffic.reads.set(path, (traffic.reads.get(path) ?? 0) + 1);
        }
      }
      unread[from] = bytes;
    };
    return traffic;
  }

  /** Twenty changes are in flight at a time: 500 entries go and 500 come. */
  async function churn(remove: (port: number) => Promise<unknown>, add: (port: number) => Promise<unknown>) {
    for (const batch of range(0, 50)) {
      await Promise.all(range(1 + batch * 10, 10).flatMap((port) => [remove(port), add(port + 2000)]));
    }
  }

  /** Ports 1 to 2,000 are spread over 20 interfaces, each of which has 15 references. */
  const NAMES = range(0, 20).map(() => unique('a.B'));
  const nameOf = (port: number) => NAMES[port % 20]!;
  const expectedPorts = range(0, 300).map((index) => range(501, 2000).filter((port) => port % 20 === index % 20));

  it('uses one session and one read at a time for each path, parses each URL once, and ends on the newest list', async () => {
    const zk = await inspect(server.address);
    const path = (port: number) => entryPath(providerOf(nameOf(port), port));
    await Promise.all(range(1, 2000).map((port) => zk.create(path(port))));
    await zk.create(`/dubbo/${NAMES[0]}/providers/not-a-url`);
    const traffic = await countTraffic();
    const consumer = openPeer(`zookeeper://${traffic.address}`);
    const parse = vi.spyOn(DubboUrl, 'parse');
    onTestFinished(() => parse.mockRestore());

    const views = await Promise.all(
      range(0, 300).map((index) => consumer.subscribe(nameOf(index), { timeout: String(index) })),
    );
    await churn(
      (port) => zk.remove(path(port)),
      (port) => zk.create(path(port)),
    );

    await eventually(() => views.map((view) => view.ports()).join(';')).toBe(expectedPorts.join(';'));
    expect(traffic.sessions.size).toBe(1);
    expect(traffic.reads.get(`/dubbo/${NAMES[0]}/providers`)).toBeGreaterThan(1);
    expect(traffic.overlaps).toBe(0);
    expect(parse).toHaveBeenCalledTimes(2501);
    expect(consumer.logs.filter((line) => line.includes('skipped'))).toHaveLength(1);
  }, 180_000);

  it('reads each instance once, and the metadata of each revision once', async () => {
    const zk = await inspect(server.address);
    const application = (port: number) => `app-${port % 20}`;
    const revision = (port: number) => `r${port % 40}`;
    const path = (port: number) => `/services/${application(port)}/127.0.0.1:${port}`;
    const add = (port: number) => {
      const metadata = { 'dubbo.metadata.revision': revision(port), 'dubbo.metadata.storage-type': 'remote' };
      return zk.create(
        path(port),
        JSON.stringify({ name: application(port), address: '127.0.0.1', port, payload: { metadata } }),
      );
    };
    for (const port of range(0, 40)) {
      const services = { one: { name: nameOf(port), protocol: 'dubbo' } };
      await zk.create(`/dubbo/metadata/${application(port)}/${revision(port)}`, JSON.stringify({ services }));
      if (port < 20) await zk.create(`/dubbo/mapping/${nameOf(port)}`, application(port));
    }
    await Promise.all(range(1, 2000).map(add));
    const traffic = await countTraffic();
    const consumer = openPeer(`zookeeper://${traffic.address}?registry-type=service`);

    const views = await Promise.all(
      range(0, 300).map((index) => consumer.subscribe(nameOf(index), { timeout: String(index) })),
    );
    await churn((port) => zk.remove(path(port)), add);

    await eventually(() => views.map((view) => view.ports()).join(';')).toBe(expectedPorts.join(';'));
    const readsUnder = (folder: string) =>
      [...traffic.reads].filter(([read]) => read.startsWith(folder)).map(([, count]) => count);
    expect(readsUnder('/dubbo/metadata/')).toEqual(range(0, 40).map(() => 1));
    expect(new Set(range(501, 2000).map((port) => traffic.reads.get(path(port))))).toEqual(new Set([1]));
    expect([traffic.sessions.size, traffic.overlaps]).toEqual([1, 0]);
  }, 180_000);

  it('dials a bounded number of providers at once, and each of them once for all references', async () => {
    // One listener stands for every provider: all of 127.0.0.0/8 is loopback, and these tests have no other network.
    const accepted: Socket[] = [];
    const listener = createServer((socket) => void accepted.push(socket.on('error', () => undefined)));
    await once(listener.listen({ port: 0, host: '0.0.0.0', backlog: 4096 }), 'listening');
    const { port } = listener.address() as AddressInfo;
    const group = unique('group');
    const zk = await inspect(server.address);
    await Promise.all(
      range(1, 2000).map((index) => {
        const provider = providerOf(nameOf(index), port).with({ host: `127.1.${index >> 7}.${1 + (index & 127)}` });
        return zk.create(entryPath(provider).replace('/dubbo', `/${group}`));
      }),
    );
    const settings = defaultSettings({ registries: [{ address: `${server.url}?group=${group}&timeout=60000` }] });
    const logger = pino({ level: 'silent' });
    const runtime = new RpcRuntime({ logger, application: planApplication(settings), extensions: LAZY_EXTENSIONS });
    await runtime.ruleStores();

    const dialing = new Set<Socket>();
    let mostAtOnce = 0;
    const onDial = (message: unknown) => {
      const { socket } = message as { socket: Socket };
      mostAtOnce = Math.max(mostAtOnce, dialing.add(socket).size);
      for (const event of ['connect', 'error', 'close'])
        socket.prependOnceListener(event, () => dialing.delete(socket));
    };
    subscribe('net.client.socket', onDial);
    onTestFinished(async () => {
      unsubscribe('net.client.socket', onDial);
      await runtime.release();
      listener.close();
      for (const socket of accepted) socket.destroy();
    });

    const chains = await Promise.all(
      range(0, 300).map((index) => {
        const contract = defineContract({ javaName: nameOf(index), methods: [] });
        const attributes = { timeout: 1 + index, parameters: { 'connect.timeout': '120000' } };
        return new Reference(planReference(settings, contract, attributes), runtime).connect();
      }),
    );
    const connected = () => chains.flatMap((chain) => chain.providers()).filter((provider) => provider.isAvailable());
    await eventually(() => accepted.length).toBe(2000);
    await eventually(() => connected().length).toBe(300 * 100);
    expect(accepted).toHaveLength(2000);
    expect(mostAtOnce).toBeGreaterThan(1);
    expect(mostAtOnce).toBeLessThanOrEqual(64);
  }, 180_000);
});
