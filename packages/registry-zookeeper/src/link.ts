import type { Socket } from 'node:net';
import zookeeper, { type ACL, type Client, type Event, type Stat } from 'node-zookeeper-client';

export interface Server {
  readonly host: string;
  readonly port: number;
}

/** What it takes to carry a session over to another connection. */
export interface SessionTicket {
  readonly sessionId: Buffer;
  readonly sessionPassword: Buffer;
}

export interface LinkOptions {
  readonly server: Server;
  readonly ticket: SessionTicket | undefined;
  readonly sessionTimeout: number;
  /** `user:password`, for digest authentication. */
  readonly credentials: string | undefined;
  /** How long the server may stay silent while an answer is due, in milliseconds. */
  readonly patience: number;
  /** A node that was read with `watch` has changed. */
  onChange(path: string): void;
}

interface NodeState {
  readonly text: string;
  readonly version: number;
  /** The session of an ephemeral node, in hex. */
  readonly owner: string | undefined;
}

/** The part of the library's connection manager that we take over. */
interface ConnectionManager {
  socket: Socket;
  connectTimeoutHandler: NodeJS.Timeout;
  connect(): void;
  findNextServer(use: (server: Server) => void): void;
  onSocketData(data: Buffer): void;
}

type Callback<T> = (error: unknown, value?: T) => void;

const TICK = 250;
const MAX_PROBE_INTERVAL = 2000;
const CLOSE_WAIT = 1000;
const NO_OWNER = '0000000000000000';
export const SESSION_EXPIRED = new Error('the session has expired');

/** Whether ZooKeeper refused an operation for one of these reasons, such as `NO_NODE`. */
export function isRefusal(error: unknown, ...names: string[]): boolean {
  return names.includes((error as Error | undefined)?.name ?? '');
}

/**
 * One TCP connection to one server. The library only speaks the protocol here: left to reconnect by itself, it waits
 * for ever on a silent server, never learns that a server has lost its data, and can't be closed between attempts.
 */
export class Link {
  /** Resolves with false if it ends before there is a session. */
  readonly opened: Promise<boolean>;
  /** Resolves with the reason. */
  readonly ended: Promise<Error>;
  isOpen = false;
  readonly #client: Client;
  readonly #manager: ConnectionManager;
  readonly #acl: ACL[];
  readonly #watcher: (event: Event) => void;
  readonly #waiting = new Set<(reason: Error) => void>();
  #end!: (reason: Error) => void;
  #reason: Error | undefined;
  // Silence is counted in ticks, not by the clock, so after the event loop has stalled the input is read first.
  #silentTicks = 0;

  constructor(options: LinkOptions) {
    const { server, credentials, sessionTimeout, ticket } = options;
    const client = (this.#client = zookeeper.createClient('unused', { sessionTimeout, retries: 0, ...ticket }));
    const manager = (this.#manager = (client as unknown as { connectionManager: ConnectionManager }).connectionManager);
    const { OPEN_ACL_UNSAFE, CREATOR_ALL_ACL } = zookeeper.ACL as unknown as Record<string, ACL[]>;
    this.#acl = credentials === undefined ? OPEN_ACL_UNSAFE! : CREATOR_ALL_ACL!;
    this.#watcher = (event) => options.onChange(event.path);
    if (credentials !== undefined) client.addAuthInfo('digest', Buffer.from(credentials));

    const receive = manager.onSocketData.bind(manager);
    manager.onSocketData = (data) => {
      this.#silentTicks = 0;
      try {
        receive(data);
      } catch (cause) {
        this.drop(new Error('its answer is not understood', { cause }));
      }
    };
    manager.findNextServer = (use) => use(server);
    client.connect();
    manager.connect = () => undefined;
    clearTimeout(manager.connectTimeoutHandler);

    const watchdog = setInterval(() => this.#tick(options.patience), TICK);
    this.ended = new Promise<Error>((resolve) => (this.#end = resolve)).finally(() => clearInterval(watchdog));
    this.opened = new Promise((resolve) => {
      client.once('connected', () => resolve((this.isOpen = true)));
      void this.ended.then(() => resolve(false));
    });
    client.once('expired', () => this.drop(SESSION_EXPIRED));
    client.once('authenticationFailed', () => this.drop(new Error('it refused the credentials')));
    manager.socket.on('error', (error: NodeJS.ErrnoException) => this.drop(new Error(error.code ?? error.message)));
    manager.socket.prependListener('close', () => this.drop(new Error('it closed the connection')));
  }

  get ticket(): SessionTicket {
    return { sessionId: this.#client.getSessionId(), sessionPassword: this.#client.getSessionPassword() };
  }

  get sessionId(): string {
    return this.#client.getSessionId().toString('hex');
  }

  /** Undefined if there is no such node; `watch` then waits for it to be created. */
  read(path: string, watch = false): Promise<NodeState | undefined> {
    return this.#readOrAwait(path, watch, (done: Callback<NodeState>) => {
      const answer = (error: unknown, data?: Buffer, stat?: Stat): void => {
        const owner = (stat?.ephemeralOwner as Buffer | undefined)?.toString('hex');
        const text = data?.toString() ?? '';
        done(error, stat && { text, version: stat.version, owner: owner === NO_OWNER ? undefined : owner });
      };
      if (watch) this.#client.getData(path, this.#watcher, answer);
      else this.#client.getData(path, answer);
    });
  }

  /** As {@link read}, but leaves no watch on a node that is gone, whose name may never be used again. */
  readIfPresent(path: string): Promise<string | undefined> {
    return this.#readOrAwait(path, false, (done: Callback<string>) =>
      this.#client.getData(path, this.#watcher, (error, data) => done(error, data?.toString() ?? '')),
    );
  }

  /** A node that doesn't exist has none. */
  async children(path: string, watch = false): Promise<string[]> {
    const names = await this.#readOrAwait(path, watch, (done: Callback<string[]>) =>
      watch ? this.#client.getChildren(path, this.#watcher, done) : this.#client.getChildren(path, done),
    );
    return names ?? [];
  }

  /** Also creates the parents. False if the node exists already. */
  async create(path: string, text: string, ephemeral = false): Promise<boolean> {
    try {
      await this.#call((done) => this.#client.create(path, Buffer.from(text), this.#acl, modeOf(ephemeral), done));
      return true;
    } catch (error) {
      if (isRefusal(error, 'NODE_EXISTS')) return false;
      if (!isRefusal(error, 'NO_NODE')) throw error;
      await this.create(path.slice(0, path.lastIndexOf('/')), '');
      return this.create(path, text, ephemeral);
    }
  }

  /** False if the node has changed or gone since `version` was read. */
  write(path: string, text: string, version: number): Promise<boolean> {
    return this.#ifUnchanged((done) => this.#client.setData(path, Buffer.from(text), version, done));
  }

  /** Makes a new node of it in one step, so that no reader finds it missing. False as for {@link write}. */
  replace(path: string, text: string, version: number, ephemeral: boolean): Promise<boolean> {
    return this.#ifUnchanged((done) =>
      this.#client
        .transaction()
        .remove(path, version)
        .create(path, Buffer.from(text), this.#acl, modeOf(ephemeral))
        .commit(done),
    );
  }

  async remove(path: string): Promise<void> {
    await this.#ifUnchanged((done) => this.#client.remove(path, -1, done));
  }

  /** Ends the session, which removes its ephemeral nodes at once. */
  async close(): Promise<void> {
    const reason = new Error('it was closed');
    if (this.isOpen) {
      this.#client.close();
      const timer = setTimeout(() => this.drop(reason), CLOSE_WAIT);
      await this.ended;
      clearTimeout(timer);
    }
    this.drop(reason);
  }

  drop(reason: Error): void {
    if (this.#reason) return;
    this.#reason = reason;
    this.isOpen = false;
    this.#manager.socket.destroy();
    for (const reject of this.#waiting) reject(reason);
    this.#end(reason);
  }

  #tick(patience: number): void {
    const silence = ++this.#silentTicks * TICK;
    if (!this.isOpen || this.#waiting.size > 0) {
      if (silence > patience) this.drop(new Error(`no answer within ${patience} ms`));
    } else if (silence >= Math.min(MAX_PROBE_INTERVAL, this.#client.getSessionTimeout() / 4)) {
      // The library's own pings don't notice a missing answer.
      this.#call((done) => this.#client.exists('/', done)).catch(() => undefined);
    }
  }

  #call<T>(send: (done: Callback<T>) => void): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#reason) return reject(this.#reason);
      if (this.#waiting.size === 0) this.#silentTicks = 0;
      const done: Callback<T> = (error, value) => {
        this.#waiting.delete(reject);
        if (isRefusal(error, 'SESSION_EXPIRED')) this.drop(SESSION_EXPIRED);
        if (isRefusal(error, 'CONNECTION_LOSS')) this.drop(new Error('it lost the connection'));
        if (error) reject(error);
        else resolve(value as T);
      };
      this.#waiting.add(reject);
      try {
        send(done);
      } catch (error) {
        done(error);
      }
    });
  }

  async #readOrAwait<T>(path: string, watch: boolean, send: (done: Callback<T>) => void): Promise<T | undefined> {
    for (;;) {
      try {
        return await this.#call(send);
      } catch (error) {
        if (!isRefusal(error, 'NO_NODE')) throw error;
        if (!watch || !(await this.#call((done) => this.#client.exists(path, this.#watcher, done)))) return undefined;
      }
    }
  }

  async #ifUnchanged(send: (done: Callback<unknown>) => void): Promise<boolean> {
    try {
      await this.#call(send);
      return true;
    } catch (error) {
      if (isRefusal(error, 'BAD_VERSION', 'NO_NODE')) return false;
      throw error;
    }
  }
}

function modeOf(ephemeral: boolean): number {
  return ephemeral ? zookeeper.CreateMode.EPHEMERAL : zookeeper.CreateMode.PERSISTENT;
}
