import { setTimeout as sleep } from 'node:timers/promises';
import { GrpcConnection, GrpcError, Status, requestHeaders } from '@dubbean/grpc';
import { Alarm, type Deadlines } from '@dubbean/rpc';
import { messageOf } from '@dubbean/types';
import type { Account } from './account';
import type { Cluster, Server } from './cluster';
import { textOf, type JsonObject } from './json';
import { decodePayload, encodePayload, type Payload } from './payload';

const REQUEST = requestHeaders('/Request/request');
const PUSH_STREAM = requestHeaders('/BiRequestStream/requestBiStream');
/** Servers choose what to send by the client's version, and know only their own clients' names. */
const CLIENT_VERSION = 'Nacos-Java-Client:v2.4.3';
const MIB = 1024 * 1024;
const LIMITS = { maxMessageBytes: 64 * MIB, streamBufferBytes: MIB, heartbeat: 0, idleTimeout: 0 };
const HEALTH = { interval: 5000, timeout: 3000, attempts: 3 };
const SETUP_POLL = 20;

const SUCCESS = 200;
const UNKNOWN_CONNECTION = 301;
export const NO_RIGHT = 403;

/** A server's answer other than success. */
export class ServerError extends Error {
  constructor(
    readonly errorCode: number,
    message: string,
  ) {
    super(`${message} (error ${errorCode})`);
  }
}

export interface SessionOptions {
  readonly cluster: Cluster;
  readonly account: Account;
  readonly deadlines: Deadlines;
  readonly application: string;
  /** As in Java, each has a connection of its own. */
  readonly module: 'naming' | 'config';
  onPush(push: Payload): void;
}

/** One connection. Nacos ties instances and subscriptions to it, and forgets them when it ends. */
export class Session {
  /** Resolves with the reason. */
  readonly ended: Promise<Error>;
  readonly #options: SessionOptions;
  readonly #server: Server;
  readonly #connection: GrpcConnection;
  readonly #ending = new AbortController();
  #established = false;

  constructor(options: SessionOptions, server: Server, connectTimeout: number) {
    this.#options = options;
    this.#server = server;
    this.#connection = new GrpcConnection({ ...LIMITS, host: server.host, port: server.grpcPort, connectTimeout });
    this.ended = this.#connection.retired.then(async (reason) => {
      this.end(reason);
      await this.#connection.closed;
      return this.#ending.signal.reason as Error;
    });
  }

  get alive(): boolean {
    return !this.#ending.signal.aborted && this.#connection.usable;
  }

  async establish(): Promise<void> {
    const { account, cluster, application, module } = this.#options;
    const { signal } = this.#ending;
    await this.#connection.ready.catch((error: Error) => {
      throw new Error(`on its gRPC port ${this.#server.grpcPort}, ${error.message}`, { cause: error });
    });
    await account.token(this.#server, signal);
    await account.checkNamespace(this.#server, signal);
    await this.#exchange({ type: 'ServerCheckRequest', body: { module: 'internal' } });
    const labels = { source: 'sdk', module, AppName: application };
    void this.#servePushes({ module: 'internal', clientVersion: CLIENT_VERSION, tenant: cluster.namespace, labels });
    // Not every server acknowledges the setup, but each refuses other requests until it has seen it.
    const giveUpAt = performance.now() + cluster.timeout;
    for (;;) {
      try {
        await this.#checkHealth(cluster.timeout);
        break;
      } catch (error) {
        if (!(error instanceof ServerError) || performance.now() > giveUpAt) throw error;
      }
      await sleep(SETUP_POLL, undefined, { signal });
    }
    this.#established = true;
    this.#keepAlive().catch((error: Error) => this.end(error));
  }

  /** Rejects with `ServerError` if that is the answer. */
  async request(type: string, fields: JsonObject): Promise<JsonObject> {
    const { account, module } = this.#options;
    const payload = { type, body: { module, ...fields } };
    for (let retried = false; ; retried = true) {
      const token = await account.token(this.#server, this.#ending.signal);
      try {
        return await this.#exchange(payload, token);
      } catch (error) {
        if (retried || !token || !(error instanceof ServerError) || error.errorCode !== NO_RIGHT) throw error;
        account.forget(token);
      }
    }
  }

  end(reason: Error): void {
    this.#ending.abort(reason);
    this.#connection.destroy(new GrpcError(Status.UNAVAILABLE, reason.message));
  }

  async #exchange(payload: Payload, token?: string, timeout = this.#options.cluster.timeout): Promise<JsonObject> {
    const { deadlines, application } = this.#options;
    const call = this.#connection.call(REQUEST);
    const late = new Alarm(() => call.abort(new GrpcError(Status.DEADLINE_EXCEEDED, `no answer within ${timeout} ms`)));
    deadlines.set(late, timeout);
    call.end(this.#encode(payload, { app: application, ...(token && { accessToken: token }) }));
    const reply = await new Promise<Buffer>((resolve, reject) => {
      call.readOnly((error, message) => (error ? reject(error) : resolve(message!)));
    }).finally(() => deadlines.clear(late));
    const { body } = decodePayload(reply);
    if (body['resultCode'] === SUCCESS) return body;
    const said = (textOf(body['message']) ?? 'no reason given').slice(0, 500);
    const error = new ServerError(Number(body['errorCode']), token ? said.replaceAll(token, '******') : said);
    if (error.errorCode === UNKNOWN_CONNECTION && this.#established) this.end(error);
    throw error;
  }

  #encode(payload: Payload, headers?: Record<string, string>): Buffer {
    return encodePayload(payload, this.#connection.localAddress ?? '', headers);
  }

  async #servePushes(setup: JsonObject): Promise<void> {
    const stream = this.#connection.call(PUSH_STREAM, { streaming: true });
    try {
      await stream.write(this.#encode({ type: 'ConnectionSetupRequest', body: setup }));
      for (let message = await stream.inbox.next(); message; message = await stream.inbox.next()) {
        const push = decodePayload(message);
        if (push.type === 'SetupAckRequest' || !push.type.endsWith('Request')) continue;
        const body = { resultCode: SUCCESS, errorCode: 0, requestId: push.body['requestId'] };
        await stream.write(this.#encode({ type: push.type.replace(/Request$/, 'Response'), body }));
        if (push.type === 'ConnectResetRequest') return this.end(new Error('the server asked us to move on'));
        this.#options.onPush(push);
      }
      this.end(new Error('the server ended the connection'));
    } catch (error) {
      this.end(new Error(messageOf(error), { cause: error }));
    }
  }

  #checkHealth(timeout: number): Promise<unknown> {
    return this.#exchange({ type: 'HealthCheckRequest', body: { module: 'internal' } }, undefined, timeout);
  }

  async #keepAlive(): Promise<never> {
    for (let failures = 0; ;) {
      await sleep(failures === 0 ? HEALTH.interval : 0, undefined, { signal: this.#ending.signal });
      try {
        await this.#checkHealth(HEALTH.timeout);
        failures = 0;
      } catch (error) {
        if (++failures === HEALTH.attempts) throw new Error(`its health checks fail: ${messageOf(error)}`);
      }
    }
  }
}
