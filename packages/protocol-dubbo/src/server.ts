import { once } from 'node:events';
import { createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import type { TlsOptions } from 'node:tls';
import { Alarm, type Exporter, type Invoker, type ProtocolServer, type TransportLimits } from '@dubbean/rpc';
import { Channel } from './channel';
import { Dispatcher } from './dispatcher';
import { ServiceTable } from './services';
import type { Transport } from './transport';

function addressOf({ remoteAddress = '', remotePort }: Socket): string {
  const host = remoteAddress.replace(/^::ffff:(?=\d+\.)/, '');
  return `${host.includes(':') ? `[${host}]` : host}:${remotePort}`;
}

export class DubboServer implements ProtocolServer {
  port = 0;
  readonly #server: Server;
  readonly #services = new ServiceTable();
  readonly #dispatcher: Dispatcher;
  readonly #channels = new Set<Channel>();
  /** Sockets whose TLS handshake hasn't finished, by address. */
  readonly #handshakes = new Map<string, { socket: Socket; alarm: Alarm }>();
  #readonly = false;
  #closing: Promise<void> | undefined;

  constructor(
    private readonly transport: Transport,
    private readonly limits: TransportLimits,
    tls: TlsOptions | undefined,
  ) {
    const { log } = transport;
    const accept = (socket: Socket): void => this.#accept(socket);
    this.#dispatcher = new Dispatcher(this.#services, limits, 'provider');
    this.#server = tls
      ? process
          .getBuiltinModule('node:tls')
          .createServer({ ...tls, noDelay: true }, accept)
          .on('connection', (socket: Socket) => this.#awaitHandshake(socket))
          .on('tlsClientError', (error, socket) => {
            log.warn('tls-refused', `A TLS handshake failed: ${error.message.trim()}`);
            socket.destroy();
          })
      : createServer({ noDelay: true }, accept);
    this.#server.maxConnections = limits.maxConnections;
    this.#server.on('drop', () =>
      log.warn('connection-refused', `Refused a connection, since accepts (${limits.maxConnections}) are open.`),
    );
  }

  get connections(): number {
    return this.#channels.size;
  }

  async listen(host: string, port: number): Promise<void> {
    // Without `exclusive`, the workers of a node:cluster would share one port, and so one entry in the registry.
    await once(this.#server.listen({ host, port, exclusive: true }), 'listening');
    this.port = (this.#server.address() as AddressInfo).port;
    this.#server.on('error', (error) =>
      this.transport.log.warn('accept-failed', `Port ${this.port}: ${error.message}`),
    );
  }

  export(invoker: Invoker): Exporter {
    this.#dispatcher.allow(invoker.url);
    return this.#services.export(invoker);
  }

  setReadonly(readonly: boolean): void {
    if (readonly === this.#readonly) return;
    this.#readonly = readonly;
    for (const channel of this.#channels) channel.sendEvent(readonly ? 'R' : 'W');
  }

  async close(signal: AbortSignal): Promise<void> {
    const closed = (this.#closing ??= this.#stopListening());
    // Calls go on running after their callers have left, and the beans that they use must outlast them.
    const drained = this.#dispatcher.drain().then(() => {
      for (const channel of this.#channels) channel.end(this.limits.frameTimeout);
      return closed;
    });
    let giveUp!: () => void;
    const aborted = new Promise<void>((resolve) => (giveUp = resolve));
    signal.addEventListener('abort', giveUp);
    if (!signal.aborted) await Promise.race([drained, aborted]);
    signal.removeEventListener('abort', giveUp);
    for (const channel of this.#channels) channel.close('the provider has shut down');
    await closed;
  }

  #stopListening(): Promise<void> {
    for (const { socket } of this.#handshakes.values()) socket.destroy();
    this.setReadonly(true);
    return new Promise((resolve) => this.#server.close(() => resolve()));
  }

  /** Node's own `handshakeTimeout` starts again with every byte. */
  #awaitHandshake(socket: Socket): void {
    const address = addressOf(socket);
    const alarm = new Alarm(() => socket.destroy());
    this.#handshakes.set(address, { socket, alarm });
    this.transport.deadlines.set(alarm, this.limits.frameTimeout);
    socket.on('close', () => {
      this.transport.deadlines.clear(alarm);
      if (this.#handshakes.get(address)?.socket === socket) this.#handshakes.delete(address);
    });
  }

  #accept(socket: Socket): void {
    const address = addressOf(socket);
    const handshake = this.#handshakes.get(address);
    if (handshake) this.transport.deadlines.clear(handshake.alarm);
    this.#handshakes.delete(address);

    const channel = new Channel(this.transport, this.limits, this.#dispatcher, address);
    this.#channels.add(channel);
    channel.onClose.add(() => this.#channels.delete(channel));
    channel.attach(socket);
    if (this.#readonly) channel.sendEvent('R');
  }
}
