import { once } from 'node:events';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { DubbeanError, messageOf, splitList } from '@dubbean/types';
import { subnetOf } from '../config/local-host';
import type { UrlParameters } from '../url';
import type { DubboOperations } from './operations';

type Reply = readonly [status: number, body: string, contentType?: string];

interface Route {
  readonly method: 'GET' | 'POST';
  /** Other hosts may be let in. */
  readonly open?: boolean;
  answer(operations: DubboOperations, service: string | undefined): Reply | Promise<Reply>;
}

/** Not all of 127.0.0.0/8: a sidecar proxy such as Istio's hands on others' requests from 127.0.0.6. */
const OWN_ADDRESSES = new Set(['127.0.0.1', '::1']);
const OWN_HOST_HEADER = /^(?:localhost|127(?:\.\d+){3}|\[::1\])(?::\d+)?$/i;
const WORKER_PORTS = 1000;

const json = (value: unknown): Reply => [200, `${JSON.stringify(value, undefined, 2)}\n`, 'application/json'];

function probe(name: 'live' | 'ready' | 'started'): Route {
  return {
    method: 'GET',
    open: true,
    answer: (operations) => (operations.health()[name] ? [200, 'true'] : [503, 'false']),
  };
}

function change(action: 'online' | 'offline'): Route {
  return {
    method: 'POST',
    async answer(operations, service) {
      const changed = await operations[action](service);
      return service !== undefined && changed.length === 0
        ? [404, 'No exported service has that name.']
        : json({ [action]: changed });
    },
  };
}

const ROUTES = new Map<string, Route>([
  ['live', probe('live')],
  ['ready', probe('ready')],
  ['startup', probe('started')],
  [
    'metrics',
    {
      method: 'GET',
      open: true,
      answer: async (operations) => [200, await operations.metrics(), operations.metricsContentType],
    },
  ],
  ['ls', { method: 'GET', answer: (operations) => json(operations.list()) }],
  ['online', change('online')],
  ['offline', change('offline')],
]);

function whitelistOf(parameters: UrlParameters): ((address: string) => boolean)[] {
  return splitList(parameters['qos-accept-foreign-ip-whitelist']).map((entry) => {
    const subnet = subnetOf(entry);
    if (subnet) return subnet;
    throw new DubbeanError(
      'BAD_CONFIG_VALUE',
      `dubbo.application.qos-accept-foreign-ip-whitelist has "${entry}", which is no address or subnet.`,
      {
        fix: 'write it like 10.0.0.7,192.168.0.0/16.',
      },
    );
  });
}

/** The HTTP endpoint for probes, metrics and operators. */
export class QosServer {
  readonly #operations: DubboOperations;
  readonly #parameters: UrlParameters;
  readonly #admitted: ((address: string) => boolean)[];
  #server: Server | undefined;

  constructor(operations: DubboOperations, parameters: UrlParameters) {
    this.#operations = operations;
    this.#parameters = parameters;
    this.#admitted = parameters['qos-accept-foreign-ip'] === 'true' ? [() => true] : whitelistOf(parameters);
  }

  get port(): number | undefined {
    return (this.#server?.address() as AddressInfo | null | undefined)?.port;
  }

  /** Each `node:cluster` worker has state of its own, so it takes the first free port from the configured one. */
  async listen(): Promise<void> {
    const [{ createServer }, cluster] = await Promise.all([import('node:http'), import('node:cluster')]);
    const host = this.#parameters['qos-host'] ?? (this.#admitted.length > 0 ? '0.0.0.0' : '127.0.0.1');
    const first = Number(this.#parameters['qos-port'] ?? 22222);
    const last = cluster.default.isWorker ? first + WORKER_PORTS : first;
    const server = createServer(
      { requestTimeout: 10_000, headersTimeout: 10_000 },
      (request, response) => void this.#serve(request, response),
    );
    server.maxConnections = 256;
    for (let port = first; !server.listening; port++) {
      await once(server.listen({ host, port, exclusive: true }), 'listening').catch((cause: NodeJS.ErrnoException) => {
        if (cause.code === 'EADDRINUSE' && port < last) return;
        throw new DubbeanError(
          cause.code === 'EADDRINUSE' ? 'PORT_IN_USE' : 'CANNOT_LISTEN',
          `QoS can't listen on ${host}:${port}: ${cause.message}`,
          {
            cause,
            fix: 'set dubbo.application.qos-port to a free port, or qos-check=false to start without QoS.',
          },
        );
      });
    }
    // A failure to accept one connection must not end the process.
    this.#server = server.on('error', () => undefined);
  }

  async close(): Promise<void> {
    const server = this.#server;
    this.#server = undefined;
    if (server) await new Promise((closed) => server.close(closed).closeAllConnections());
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [status, body, contentType = 'text/plain; charset=utf-8'] = await this.#answer(request, response).catch(
      (error: unknown): Reply => [error instanceof URIError ? 400 : 500, messageOf(error)],
    );
    response.writeHead(status, {
      'content-type': contentType,
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
    });
    response.end(body);
  }

  async #answer({ url = '', method, headers, socket }: IncomingMessage, response: ServerResponse): Promise<Reply> {
    const [, name = '', path, query] = /^\/([^/?]*)(?:\/([^?]*))?(?:\?(.*))?$/.exec(url) ?? [];
    const route = ROUTES.get(name);
    const address = (socket.remoteAddress ?? '').replace(/^::ffff:/, '');
    const isOwn = OWN_ADDRESSES.has(address);
    // A web page that the operator has open can send requests from this host too.
    const isOperator = isOwn && headers.origin === undefined && OWN_HOST_HEADER.test(headers.host ?? 'localhost');
    const mayRead = isOwn || this.#admitted.some((admits) => admits(address));
    if (!(route?.open ? mayRead : isOperator)) return [403, 'This is only served to the host itself.'];
    if (!route) return [404, `Use ${[...ROUTES.keys()].map((known) => `/${known}`).join(', ')}.`];
    if ((method === 'HEAD' ? 'GET' : method) !== route.method) {
      response.setHeader('allow', route.method);
      return [405, `Use ${route.method}.`];
    }
    return route.answer(
      this.#operations,
      path ? decodeURIComponent(path) : (new URLSearchParams(query).get('service') ?? undefined),
    );
  }
}
