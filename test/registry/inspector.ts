import { once } from 'node:events';
import zookeeper, { type Stat } from 'node-zookeeper-client';
import { onTestFinished } from 'vitest';
import type { DubboUrl } from '../../packages/rpc/src';

/** The path of a provider's node. It holds for URLs with no space and none of `!'()~`. */
export const entryPath = (url: DubboUrl) =>
  `/dubbo/${url.interface}/providers/${encodeURIComponent(url.toFullString())}`;

/** A plain client that shares no code with the registry. It is closed when the test ends. */
export async function inspect(address: string, credentials?: string) {
  const client = zookeeper.createClient(address, { sessionTimeout: 60_000 });
  if (credentials) client.addAuthInfo('digest', Buffer.from(credentials));
  client.connect();
  await once(client, 'connected');
  let closed: Promise<unknown> | undefined;
  const close = async () => {
    if (closed) return;
    closed = once(client, 'disconnected');
    client.close();
    await closed;
  };
  onTestFinished(close);

  const call = <T>(send: (done: (error: any, value?: any, stat?: any) => void) => void) =>
    new Promise<T | undefined>((resolve, reject) =>
      send((error, value) => (error && error.name !== 'NO_NODE' ? reject(error) : resolve(value ?? undefined))),
    );
  const children = async (path: string) => (await call<string[]>((done) => client.getChildren(path, done))) ?? [];
  const text = async (path: string) => (await call<Buffer>((done) => client.getData(path, done)))?.toString();
  const makeFolder = (path: string) => call((done) => client.mkdirp(path, done));
  /** Every path and its data. */
  const dump = async (path: string): Promise<string> => {
    const below = await Promise.all((await children(path)).map((name) => dump(`${path}/${name}`)));
    return [decodeURIComponent(path), await text(path), ...below].join('\n');
  };

  return {
    close,
    children,
    text,
    dump,
    makeFolder,
    urls: async (path: string) => (await children(path)).map(decodeURIComponent),
    /** The owning session in hex, which is all zeros for a lasting node. */
    owner: async (path: string) =>
      ((await call<Stat>((done) => client.exists(path, done)))?.ephemeralOwner as Buffer | undefined)?.toString('hex'),
    /** Creates an ephemeral node, and its folder if need be. */
    async create(path: string, data = '') {
      const create = () => call((done) => client.create(path, Buffer.from(data), zookeeper.CreateMode.EPHEMERAL, done));
      if (await create()) return;
      await makeFolder(path.slice(0, path.lastIndexOf('/')));
      await create();
    },
    write: (path: string, data: string) => call((done) => client.setData(path, Buffer.from(data), -1, done)),
    remove: (path: string) => call((done) => client.remove(path, -1, done)),
    removeAll: (path: string) => call((done) => (client as any).removeRecursive(path, -1, done)),
  };
}
