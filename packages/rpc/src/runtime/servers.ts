import { DubbeanError, messageOf } from '@dubbean/types';
import type { RpcHost } from '../host';
import type { EndpointPlan } from '../plans';
import type { ProtocolServer } from '../protocol';
import { DubboUrl } from '../url';

/** How many ports `port: -1` tries. */
const PORT_SEARCH = 1000;

function codeOf(error: unknown): unknown {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

function cannotListen(endpoint: EndpointPlan, url: DubboUrl, cause: unknown): DubbeanError {
  if (cause instanceof DubbeanError) return cause;
  const { location } = endpoint;
  if (codeOf(cause) === 'EADDRINUSE') {
    return new DubbeanError(
      'PORT_IN_USE',
      `${endpoint.protocol}:// can't listen on ${url.address}: the port is in use.`,
      {
        location,
        cause,
        fix: 'stop what listens there, or set dubbo.protocol.port to another port, or to -1 for the first free one.',
      },
    );
  }
  return new DubbeanError(
    'CANNOT_LISTEN',
    `${endpoint.protocol}:// can't listen on ${url.address}: ${messageOf(cause)}`,
    {
      location,
      cause,
      fix: "set dubbo.protocol.host to one of this machine's addresses, and dubbo.protocol.port to a port that it may use. To advertise another address, set DUBBO_IP_TO_REGISTRY.",
    },
  );
}

export interface OpenServer {
  readonly server: ProtocolServer;
  readonly advertisedPort: number;
}

/** An application's listening ports, one for each configured protocol that a service uses. */
export class Servers {
  readonly #host: RpcHost;
  readonly #opening = new Map<string, Promise<OpenServer>>();
  readonly #byAddress = new Map<string, ProtocolServer>();

  constructor(host: RpcHost) {
    this.#host = host;
  }

  get all(): ProtocolServer[] {
    return [...this.#byAddress.values()];
  }

  open(endpoint: EndpointPlan): Promise<OpenServer> {
    const { id, protocol, bindHost, bindPort, parameters } = endpoint;
    // A service that asks for TLS must never join a server that was opened without it.
    const key = [id, protocol, bindHost, bindPort, parameters['ssl-enabled']].join(' ');
    let opening = this.#opening.get(key);
    if (!opening) {
      opening = this.#listen(endpoint);
      this.#opening.set(key, opening);
      opening.catch(() => this.#opening.delete(key));
    }
    return opening;
  }

  /** The server that is advertised at this URL's address. */
  of(provider: DubboUrl): ProtocolServer | undefined {
    return this.#byAddress.get(`${provider.protocol}:${provider.host}:${provider.port}`);
  }

  async close(signal: AbortSignal): Promise<void> {
    const opened = await Promise.allSettled(this.#opening.values());
    this.#opening.clear();
    await Promise.all(
      opened.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value.server.close(signal)] : [])),
    );
    this.#byAddress.clear();
  }

  async #listen(endpoint: EndpointPlan): Promise<OpenServer> {
    const protocol = await this.#host.extensions.of('Protocol').getExtension(endpoint.protocol);
    // The workers of a cluster have one configuration, and each needs a port of its own.
    const searching = endpoint.bindPort === -1 || (await import('node:cluster')).default.isWorker;
    const first = endpoint.bindPort === -1 ? protocol.defaultPort : (endpoint.bindPort ?? protocol.defaultPort);
    for (let port = first; ; port++) {
      const url = new DubboUrl({
        protocol: endpoint.protocol,
        host: endpoint.bindHost,
        port,
        parameters: endpoint.parameters,
      });
      try {
        const server = await protocol.listen(url);
        // Workers that share a port mapping keep their distance from its first port on both sides of it.
        const offset = endpoint.bindPort === -1 ? 0 : port - first;
        const advertisedPort = endpoint.advertisedPort === undefined ? server.port : endpoint.advertisedPort + offset;
        this.#byAddress.set(`${endpoint.protocol}:${endpoint.advertisedHost}:${advertisedPort}`, server);
        return { server, advertisedPort };
      } catch (error) {
        if (!searching || codeOf(error) !== 'EADDRINUSE' || port - first >= PORT_SEARCH)
          throw cannotListen(endpoint, url, error);
      }
    }
  }
}
