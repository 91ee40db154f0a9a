import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startJvm } from './java';
import { freePort } from './ports';
import type { TestProcess } from './process';

/** A real ZooKeeper server on 127.0.0.1. It grants sessions of 1 to 60 seconds. */
export class ZooKeeperServer implements AsyncDisposable {
  readonly port: number;
  /** `127.0.0.1:port`. */
  readonly address: string;
  /** `zookeeper://127.0.0.1:port`. */
  readonly url: string;
  readonly #folder = mkdtempSync(join(tmpdir(), 'dubbean-zookeeper-'));
  #jvm: TestProcess | undefined;

  constructor(port: number, settings: readonly string[] = [], id = 1) {
    this.port = port;
    this.address = `127.0.0.1:${port}`;
    this.url = `zookeeper://${this.address}`;
    const data = join(this.#folder, 'data');
    mkdirSync(data);
    writeFileSync(join(data, 'myid'), String(id));
    const config = [
      `dataDir=${data}`,
      `clientPort=${port}`,
      'clientPortAddress=127.0.0.1',
      'tickTime=500',
      'maxSessionTimeout=60000',
      'maxClientCnxns=0',
      'admin.enableServer=false',
      '4lw.commands.whitelist=*',
      'forceSync=no',
      'preAllocSize=1024',
      ...settings,
    ];
    writeFileSync(join(this.#folder, 'zoo.cfg'), config.join('\n'));
  }

  /** Resolves once it serves clients. */
  async start(): Promise<void> {
    const options = { stack: 'zookeeper', sources: 'zookeeper-server', main: 'harness.ZooKeeper' };
    const jvm = (this.#jvm = await startJvm(options, [join(this.#folder, 'zoo.cfg')]));
    const deadline = performance.now() + 150_000;
    while (!(await this.command('srvr', 2000).catch(() => '')).includes('Mode:')) {
      if (jvm.child.exitCode !== null || jvm.child.killed || performance.now() > deadline) {
        await jvm.stop();
        throw jvm.failure('did not start ZooKeeper');
      }
      await sleep(100);
    }
  }

  /** Kills it. Its data stays for the next `start`. */
  async stop(): Promise<void> {
    await this.#jvm?.stop();
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  /** Restarts it without its data. */
  async wipe(): Promise<void> {
    await this.stop();
    rmSync(join(this.#folder, 'data', 'version-2'), { recursive: true, force: true });
    await this.start();
  }

  freeze(): void {
    this.#jvm?.signal('SIGSTOP');
  }

  thaw(): void {
    this.#jvm?.signal('SIGCONT');
  }

  /** The answer to a four-letter command, such as `cons`, `dump`, `wchp` or `mntr`. */
  async command(word: string, timeout = 30_000): Promise<string> {
    const socket = connect(this.port, '127.0.0.1').setEncoding('utf8');
    socket.setTimeout(timeout, () => socket.destroy(new Error(`ZooKeeper did not answer ${word}.`)));
    socket.write(word);
    return (await socket.toArray()).join('');
  }

  /** Kills it and removes its data. */
  async close(): Promise<void> {
    await this.stop();
    rmSync(this.#folder, { recursive: true, force: true });
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

export async function startZooKeeper(): Promise<ZooKeeperServer> {
  const server = new ZooKeeperServer(await freePort());
  await server.start();
  return server;
}

export async function startZooKeeperEnsemble(size = 3) {
  const settings = ['initLimit=60', 'syncLimit=20'];
  const ports: number[] = [];
  for (let id = 1; id <= size; id++) {
    ports.push(await freePort());
    settings.push(`server.${id}=127.0.0.1:${await freePort()}:${await freePort()}`);
  }
  const members = ports.map((port, index) => new ZooKeeperServer(port, settings, index + 1));
  await Promise.all(members.map((member) => member.start()));
  const [first, ...backups] = members.map((member) => member.address);
  const close = async () => {
    await Promise.all(members.map((member) => member.close()));
  };
  return { members, url: `zookeeper://${first}?backup=${backups.join(',')}`, close, [Symbol.asyncDispose]: close };
}
