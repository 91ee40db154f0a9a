import { GrpcServer } from '@dubbean/grpc';
import { CountedLog, Deadlines, readLimits, serverTls } from '@dubbean/rpc';
import type { DubboUrl, Exporter, Invoker, ProtocolServer, RpcHost } from '@dubbean/rpc';
import { ServiceCodecs } from '../codecs';
import { compresses, finite, sessionLimits } from '../settings';
import { GrpcCall } from './grpc-call';
import { Health } from './health';
import type { ProviderSide } from './incoming-call';
import { JsonCall } from './json-call';
import { Routes } from './routes';

/** Streams beyond `max-calls`, so that an excess call is refused with a status and isn't queued by its client. */
const SPARE_STREAMS = 1000;

/** One port of `tri://`. */
export class TripleServer implements ProtocolServer {
  port = 0;
  readonly #host: RpcHost;
  readonly #url: DubboUrl;
  readonly #side: ProviderSide;
  readonly #health: Health;
  readonly #server: GrpcServer;
  #closing: Promise<unknown> | undefined;

  constructor(host: RpcHost, url: DubboUrl) {
    const limits = readLimits(url, 'provider');
    const side: ProviderSide = {
      routes: new Routes(),
      limits,
      deadlines: new Deadlines(),
      log: new CountedLog(host.logger),
      gzip: compresses(url),
      calls: 0,
      requestBytes: 0,
      onIdle: undefined,
    };
    this.#host = host;
    this.#url = url;
    this.#side = side;
    this.#health = new Health(side);
    this.#server = new GrpcServer({
      ...sessionLimits(url, limits),
      tls: serverTls(url, host.application.tls),
      maxBufferedBytes: limits.maxBufferedBytes,
      frameTimeout: finite(limits.frameTimeout),
      maxConnections: finite(limits.maxConnections),
      maxStreams: finite(limits.maxCalls + SPARE_STREAMS),
      onCall: (call) => this.#health.serve(call) || new GrpcCall(side, call).start(),
      onRequest: (request, response, peer) => new JsonCall(side, request, response, peer).start(),
      onFailure: (error) => side.log.warn('connection', `A connection to port ${this.port} failed: ${error.message}`),
    });
  }

  get connections(): number {
    return this.#server.connections;
  }

  async listen(): Promise<void> {
    this.port = await this.#server.listen(this.#url.host, this.#url.port);
  }

  export(invoker: Invoker): Exporter {
    const codecs = new ServiceCodecs(this.#host, invoker.url, invoker.contract, this.#side.limits);
    const exporter = this.#side.routes.add(invoker, codecs);
    this.#health.refresh();
    return {
      unexport: () => {
        exporter.unexport();
        this.#health.refresh();
      },
    };
  }

  setReadonly(readonly: boolean): void {
    this.#server.setReadonly(readonly);
    this.#health.setServing(!readonly);
  }

  async close(signal: AbortSignal): Promise<void> {
    const side = this.#side;
    this.#health.close();
    // A service may still be running for a caller that has left.
    this.#closing ??= this.#server
      .close()
      .then(() => (side.calls > 0 ? new Promise<void>((resolve) => (side.onIdle = resolve)) : undefined));
    let cut!: () => void;
    const aborted = new Promise<void>((resolve) => (cut = () => resolve(this.#server.destroy())));
    if (signal.aborted) cut();
    else signal.addEventListener('abort', cut);
    await Promise.race([this.#closing, aborted]);
    signal.removeEventListener('abort', cut);
    side.deadlines.close();
    side.log.close();
  }
}
