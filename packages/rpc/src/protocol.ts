import type { Contract } from '@dubbean/types';
import type { Invoker } from './invoker';
import type { DubboUrl } from './url';

/** A consumer's way to one provider. Invokers for one address share connections. */
export interface RemoteInvoker extends Invoker {
  /** Resolves once it is connected; rejects with `RpcError` when the current attempt to connect fails. */
  connect(): Promise<void>;
  /** Takes no more calls, and gives up its share of the connection when those in flight have finished. */
  destroy(): void;
}

export interface Exporter {
  /** Stops serving this service. Calls in flight finish. */
  unexport(): void;
}

/** One listening port. */
export interface ProtocolServer {
  readonly port: number;
  /** The number of consumers' connections that are open. */
  readonly connections: number;
  /** Serves `invoker` under its URL's path, group and version, whatever port that URL advertises. */
  export(invoker: Invoker): Exporter;
  /** Asks consumers to send no new calls (or, with false, to send them again). Those that arrive are still served. */
  setReadonly(readonly: boolean): void;
  /** Stops listening, finishes the calls in flight and closes the connections; at once when `signal` aborts. */
  close(signal: AbortSignal): Promise<void>;
}

/** The extension point for a wire protocol. Its name is the URL's scheme. */
export interface Protocol {
  readonly defaultPort: number;
  /**
   * Listens on the URL's host and port, with the settings and limits in its parameters. Port 0 is any free one.
   * Rejects with Node's own error when it can't, so `EADDRINUSE` can be told. A `node:cluster` worker gets a port
   * of its own.
   */
  listen(url: DubboUrl): Promise<ProtocolServer>;
  /** `url` is the provider's, merged with the consumer's settings. It starts to connect unless `lazy` is true. */
  refer(url: DubboUrl, contract: Contract): RemoteInvoker;
  /** Fails the calls that are still waiting with `CLOSED`, and closes every consumer connection and timer. */
  destroy(): Promise<void>;
}
