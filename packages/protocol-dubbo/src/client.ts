import { connect, isIP, type Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { Alarm, Backoff, RpcError, type DubboUrl, type TransportLimits } from '@dubbean/rpc';
import { messageOf } from '@dubbean/types';
import { ExportedCallbacks } from './callbacks';
import { Channel } from './channel';
import { Dispatcher } from './dispatcher';
import type { Transport } from './transport';

/** A call doesn't wait out the backoff, but however many there are, dials are this many milliseconds apart. */
const SHORTEST_PAUSE = 100;
/** A connection that lasted this long counts as a success, even if nothing was said on it. */
const STABLE_AFTER = 5000;

/** One attempt to connect and, if that succeeds, the connection. */
interface Link {
  readonly channel: Channel;
  readonly callbacks: ExportedCallbacks;
  readonly opened: Promise<void>;
  readonly onOpened: () => void;
}

/** Keeps one connection to one address: from its first use until it is retired, it dials whenever there is none. */
export class Client {
  #link: Link | undefined;
  #state: 'idle' | 'pausing' | 'queued' | 'dialing' | 'open' = 'idle';
  /** No attempt has failed and no connection has closed since the last one opened. */
  #healthy = true;
  #urgent = false;
  #retired = false;
  #dialedAt = -Infinity;
  readonly #backoff = new Backoff();
  readonly #pause = new Alarm(() => this.#enqueue());

  constructor(
    private readonly transport: Transport,
    private readonly url: Pick<DubboUrl, 'host' | 'port' | 'address'>,
    private readonly limits: TransportLimits,
    private readonly tls: ConnectionOptions | undefined,
    /** Called when it has been retired and has closed. */
    private readonly onGone: () => void,
  ) {}

  get available(): boolean {
    return this.#healthy && this.#link?.channel.readonly !== true;
  }

  start(): void {
    if (this.#state === 'idle') this.#enqueue();
  }

  /** The connection, or the attempt that a call should wait for. */
  link(): Link {
    const link = (this.#link ??= this.#createLink());
    if (this.#state === 'open' || this.#urgent) return link;
    this.#urgent = true;
    const pause = this.#dialedAt + SHORTEST_PAUSE - performance.now();
    if (this.#state === 'pausing' && pause > 0) this.transport.deadlines.set(this.#pause, pause);
    else if (this.#state !== 'dialing') this.#enqueue();
    return link;
  }

  /** Closes when the calls in flight have ended. */
  retire(): void {
    this.#retired = true;
    const channel = this.#link?.channel;
    if (!channel) return this.#closed('');
    channel.calls.onIdle = () => channel.end();
    if (channel.calls.size === 0) channel.end();
  }

  /** Fails the calls in flight, and closes. */
  abort(): void {
    this.#link?.channel.calls.failAll('CLOSED', 'the application has closed');
    this.retire();
  }

  #createLink(): Link {
    const { transport, limits } = this;
    const { address } = this.url;
    const callbacks = new ExportedCallbacks();
    const channel = new Channel(transport, limits, new Dispatcher(callbacks, limits, 'consumer'), address);
    channel.onClose.add((reason) => this.#closed(reason));
    let onOpened!: () => void;
    const opened = new Promise<void>((resolve, reject) => {
      onOpened = resolve;
      channel.onClose.add((reason) => reject(new RpcError('NETWORK', `${address} can't be reached: ${reason}.`)));
    });
    // Often nobody waits for it.
    opened.catch(() => {});
    return { channel, callbacks, opened, onOpened };
  }

  #enqueue(): void {
    this.transport.deadlines.clear(this.#pause);
    this.#state = 'queued';
    this.transport.dials.add(this.#dial, this.#urgent);
  }

  readonly #dial = (done: () => void): void => {
    const { deadlines } = this.transport;
    const { connectTimeout } = this.limits;
    const { channel, onOpened } = (this.#link ??= this.#createLink());
    this.#state = 'dialing';
    this.#dialedAt = performance.now();
    let socket: Socket | undefined;
    const alarm = new Alarm(() => channel.close(`no connection within connect-timeout (${connectTimeout} ms)`));
    const settle = (): void => {
      channel.onClose.delete(giveUp);
      deadlines.clear(alarm);
      done();
    };
    const giveUp = (): void => {
      socket?.destroy();
      settle();
    };
    channel.onClose.add(giveUp);
    deadlines.set(alarm, connectTimeout);
    try {
      socket = this.#openSocket(() => {
        this.#state = 'open';
        this.#healthy = true;
        settle();
        channel.attach(socket!);
        onOpened();
      });
      // For a name with several addresses, Node's error has a code and no message.
      socket.on('error', (error: NodeJS.ErrnoException) => channel.close(error.message.trim() || String(error.code)));
    } catch (error) {
      channel.close(messageOf(error));
    }
  };

  #openSocket(onOpen: () => void): Socket {
    const { host, port } = this.url;
    if (!this.tls) return connect({ host, port, noDelay: true }, onOpen);
    const options = { ...this.tls, host, port, servername: isIP(host) ? undefined : host };
    return process.getBuiltinModule('node:tls').connect(options, onOpen).setNoDelay(true);
  }

  #closed(reason: string): void {
    const { deadlines, dials, log } = this.transport;
    const channel = this.#link?.channel;
    const wasOpen = this.#state === 'open';
    this.#link = undefined;
    this.#healthy = this.#urgent = false;
    this.#state = 'pausing';
    dials.remove(this.#dial);
    deadlines.clear(this.#pause);
    if (this.#retired) return this.onGone();

    if (wasOpen && (channel?.proven || performance.now() - this.#dialedAt > STABLE_AFTER)) this.#backoff.reset();
    deadlines.set(this.#pause, this.#backoff.next());
    if (!wasOpen)
      log.warn('connect-failed', `${this.url.address} can't be reached, and will be tried again: ${reason}.`);
    else if (!channel?.readonly) log.warn('connection-lost', `Lost the connection to ${this.url.address}: ${reason}.`);
  }
}
