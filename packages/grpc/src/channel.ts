import type { OutgoingHttpHeaders } from 'node:http2';
import { ClientCall, type CallOptions, type CallRoute } from './client-call';
import { GrpcConnection, type ConnectionOptions } from './connection';
import { ignore } from './session';
import { GrpcError, Status } from './status';

export interface ChannelOptions extends ConnectionOptions {
  /** How many milliseconds to wait after this many connections in a row have failed or been short-lived. */
  retryDelay(failures: number): number;
  /** Runs `dial` when its turn has come, so that the dials of many channels can be limited. */
  queueDial(dial: () => Promise<void>): Promise<void>;
  onFailure(error: GrpcError): void;
}

/** A connection that lasts this long ends the backoff. */
const STABLE_AFTER = 1000;

/** The way to one server. From its first use until it is closed it keeps a connection, dialling one at a time. */
export class GrpcChannel implements CallRoute {
  readonly #options: ChannelOptions;
  /** The current one, the one being dialled, and those that are finishing their calls. */
  readonly #connections = new Set<GrpcConnection>();
  #current: GrpcConnection | undefined;
  #dialling: Promise<GrpcConnection> | undefined;
  #retry: NodeJS.Timeout | undefined;
  #failures = 0;
  /** Why the last dial failed. */
  #refusal: GrpcError | undefined;
  #closed: GrpcError | undefined;

  constructor(options: ChannelOptions) {
    this.#options = options;
  }

  /** False while it is known to be down, or the server has asked for no new calls. A first dial is hoped for. */
  get available(): boolean {
    if (this.#current) return this.#current.usable && !this.#current.readonly;
    return !this.#closed && !this.#refusal;
  }

  call(headers: OutgoingHttpHeaders, options?: CallOptions): ClientCall {
    return new ClientCall(this, headers, this.#options.maxMessageBytes, options);
  }

  /** Between dials that fail it rejects at once, so that calls don't defeat the backoff. */
  acquire(): GrpcConnection | Promise<GrpcConnection> {
    if (this.#current?.usable) return this.#current;
    const refusal = this.#closed ?? this.#refusal;
    return this.#dialling ?? (refusal ? Promise.reject(refusal) : this.#dial());
  }

  /** Dials now, also in a backoff. */
  async connect(): Promise<void> {
    if (this.#closed) throw this.#closed;
    if (!this.#current?.usable) await (this.#dialling ?? this.#dial());
  }

  /** Fails the running calls with `reason`. */
  async destroy(reason: GrpcError): Promise<void> {
    this.#closed ??= reason;
    clearTimeout(this.#retry);
    for (const connection of this.#connections) connection.destroy(reason);
    await Promise.all([...this.#connections].map((connection) => connection.closed));
  }

  #dial(): Promise<GrpcConnection> {
    clearTimeout(this.#retry);
    let connection: GrpcConnection;
    const dial = async (): Promise<void> => {
      if (this.#closed) throw this.#closed;
      connection = new GrpcConnection(this.#options);
      this.#connections.add(connection);
      void connection.closed.then(() => this.#connections.delete(connection));
      await connection.ready;
    };
    this.#dialling = this.#options.queueDial(dial).then(
      () => this.#adopt(connection),
      (cause: Error) => {
        this.#dialling = undefined;
        this.#refusal =
          cause instanceof GrpcError ? cause : new GrpcError(Status.UNAVAILABLE, cause.message, { cause });
        if (!this.#closed) this.#options.onFailure(this.#refusal);
        this.#scheduleDial();
        throw this.#refusal;
      },
    );
    this.#dialling.catch(ignore);
    return this.#dialling;
  }

  #adopt(connection: GrpcConnection): GrpcConnection {
    const since = performance.now();
    this.#current = connection;
    this.#dialling = this.#refusal = undefined;
    void connection.retired.then(() => {
      if (this.#closed || this.#dialling || this.#current !== connection) return;
      if (connection.failure) this.#options.onFailure(connection.failure);
      if (performance.now() - since < STABLE_AFTER) return this.#scheduleDial();
      this.#failures = 0;
      void this.#dial();
    });
    return connection;
  }

  #scheduleDial(): void {
    if (!this.#closed) this.#retry = setTimeout(() => void this.#dial(), this.#options.retryDelay(++this.#failures));
  }
}
