import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it, vi } from 'vitest';
import { FaultProxy } from '../support/fault-proxy';
import { TestProcess } from '../support/process';
import { RNACOS } from './rnacos.mjs';

export const NACOS_USER = { username: 'tester', password: 'n4cos & s3cret' };

/** `describe`, for tests that need Nacos. Without it they are a visible skip, and in CI a failure. */
export function describeNacos(title: string, body: () => void): void {
  const isolated = process.env['DUBBEAN_TEST_LOOPBACK'] === '1';
  const reason = isolated ? 'Cargo has not installed r-nacos' : 'there is no loopback-only network namespace';
  if (isolated && existsSync(RNACOS.binary)) {
    describe(`${title}`, body);
  } else if (process.env['CI'] === 'true') {
    it(`${title}`, () => Promise.reject(new Error(`This needs Nacos, but ${reason}.`)));
  } else {
    process.stderr.write(`SKIPPED "${title}": ${reason}.\n`);
    describe.skip(`${title}`, body);
  }
}

/** An HTTP port whose gRPC port, 1,000 above, is free too. A listener 2,000 above holds the claim. */
export async function freeNacosPort(): Promise<number> {
  for (;;) {
    const port = randomInt(14_000, 15_000);
    const claim = createServer().unref();
    const claimed = await once(claim.listen(port + 2000, '127.0.0.1'), 'listening').catch(() => false);
    if (claimed) return port;
  }
}

export interface NacosOptions {
  /** Demands {@link NACOS_USER}. */
  auth?: boolean;
  env?: Record<string, string>;
}

/** r-nacos on loopback, with its data in a temporary folder and without its console. */
export async function startNacos({ auth = false, env }: NacosOptions = {}) {
  const port = await freeNacosPort();
  const folder = mkdtempSync(join(tmpdir(), 'dubbean-nacos-'));
  const data = join(folder, 'data');
  let child: TestProcess | undefined;

  const send = (method: string, path: string, parameters: Record<string, string>) =>
    fetch(`http://127.0.0.1:${port}/nacos/v1/${path}?${new URLSearchParams(parameters)}`, { method });

  /** The old HTTP API, as a second opinion on what the server holds. */
  async function http(method: string, path: string, parameters: Record<string, string> = {}) {
    const login = auth ? await (await send('POST', 'auth/login', NACOS_USER)).json() : {};
    const response = await send(method, path, { ...parameters, ...(auth && { accessToken: login.accessToken }) });
    const text = await response.text();
    if (!response.ok) throw new Error(`${path}: ${response.status} ${text}`);
    return text;
  }

  async function start() {
    child = new TestProcess(RNACOS.binary, [], {
      cwd: folder,
      env: {
        RNACOS_SDK_HOST: '127.0.0.1',
        RNACOS_HTTP_PORT: String(port),
        RNACOS_HTTP_CONSOLE_PORT: '0',
        RNACOS_HTTP_WORKERS: '1',
        RNACOS_DATA_DIR: data,
        RNACOS_ENABLE_METRICS: 'false',
        RNACOS_ENABLE_OPEN_API_AUTH: String(auth),
        RNACOS_API_LOGIN_ONE_MINUTE_LIMIT: '100000',
        RNACOS_INIT_ADMIN_USERNAME: NACOS_USER.username,
        RNACOS_INIT_ADMIN_PASSWORD: NACOS_USER.password,
        // Otherwise it keeps the first metadata that an address ever had, and ignores every change.
        RNACOS_NAMING_INSTANCE_METADATA_PERSISTENCE_ENABLE: 'false',
        RUST_LOG: 'warn',
        ...env,
      },
    });
    // It takes writes only once it has elected itself.
    const write = () => http('POST', 'cs/configs', { dataId: 'ready', group: 'test', content: 'yes' });
    await vi.waitFor(write, { timeout: 120_000, interval: 100 }).catch(async (error: Error) => {
      await stop();
      throw child!.failure(`did not start (${error.message})`);
    });
  }

  async function stop() {
    await child?.stop();
  }

  async function close() {
    await stop();
    rmSync(folder, { recursive: true, force: true });
  }

  await start();
  return {
    port,
    address: `127.0.0.1:${port}`,
    url: `nacos://127.0.0.1:${port}`,
    http,
    start,
    stop,
    close,
    [Symbol.asyncDispose]: close,
    /** While it is stopped. */
    wipe: () => rmSync(data, { recursive: true, force: true }),
    createNamespace: (id: string, name = id) =>
      http('POST', 'console/namespaces', { customNamespaceId: id, namespaceName: name }),
    async instances(serviceName: string, where: { groupName?: string; namespaceId?: string } = {}) {
      const { hosts } = JSON.parse(await http('GET', 'ns/instance/list', { serviceName, ...where }));
      return (hosts as { ip: string; port: number; weight: number; metadata: Record<string, string> }[]).toSorted(
        (a, b) => a.port - b.port,
      );
    },
    /** A second address for the server, whose gRPC port fails on request. */
    async proxy() {
      const front = await freeNacosPort();
      const [web, grpc] = [new FaultProxy(front, port), new FaultProxy(front + 1000, port + 1000)];
      await Promise.all([web.restore(), grpc.restore()]);
      const dispose = () => web.close().then(() => grpc.close());
      return { address: web.address, grpc, [Symbol.asyncDispose]: dispose };
    },
  };
}

export type NacosServer = Awaited<ReturnType<typeof startNacos>>;
