import {
  CountedLog,
  Deadlines,
  DialQueue,
  readLimits,
  serverTls,
  type DubboUrl,
  type Protocol,
  type ProtocolServer,
  type RemoteInvoker,
  type RpcHost,
} from '@dubbean/rpc';
import type { Contract } from '@dubbean/types';
import { ClientPool } from './client-pool';
import { DubboInvoker } from './dubbo-invoker';
import { Serializations } from './serializations';
import { DubboServer } from './server';
import type { Transport } from './transport';

const DEFAULT_PORT = 20880;

type Host = Pick<RpcHost, 'logger' | 'extensions' | 'application'>;

class DubboProtocol implements Protocol {
  readonly defaultPort = DEFAULT_PORT;
  readonly #host: Host;
  readonly #transport: Transport;
  readonly #pool: ClientPool;

  constructor(host: Host, serializations: Serializations) {
    this.#host = host;
    const log = new CountedLog(host.logger);
    this.#transport = { deadlines: new Deadlines(), dials: new DialQueue(), log, serializations };
    this.#pool = new ClientPool(this.#transport);
  }

  async listen(url: DubboUrl): Promise<ProtocolServer> {
    const tls = serverTls(url, this.#host.application.tls);
    await this.#transport.serializations.loadAll();
    const server = new DubboServer(this.#transport, readLimits(url, 'provider'), tls);
    await server.listen(url.host, url.port);
    return server;
  }

  refer(url: DubboUrl, contract: Contract): RemoteInvoker {
    const lease = this.#pool.lease(url.port > 0 ? url : url.with({ port: DEFAULT_PORT }), this.#host.application.tls);
    return new DubboInvoker(url, contract, this.#pool, lease, this.#transport.serializations);
  }

  async destroy(): Promise<void> {
    await this.#pool.close();
    this.#transport.log.close();
    this.#transport.deadlines.release();
  }
}

export async function createDubboProtocol(host: Host): Promise<Protocol> {
  const loader = host.extensions.of('Serialization');
  return new DubboProtocol(host, new Serializations(loader, await loader.getDefaultExtension()));
}
