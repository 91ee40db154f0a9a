import { DubboUrl } from '@dubbean/rpc';
import { DubbeanError } from '@dubbean/types';

const DEFAULT_PORT = 8848;
const GRPC_PORT_OFFSET = 'nacos.server.grpc.port.offset';
/** What Java's client does with these, this one doesn't, and going on without would only fail later. */
const UNSUPPORTED = ['endpoint', 'accessKey', 'secretKey', 'access-key', 'secret-key', 'ramRoleName'];

export interface Server {
  readonly host: string;
  readonly httpPort: number;
  readonly grpcPort: number;
  /** `host:httpPort`, as it was configured. */
  readonly address: string;
}

/** The servers that an address names, and who we are to them. */
export interface Cluster {
  readonly servers: readonly Server[];
  /** The servers, for messages. */
  readonly name: string;
  readonly contextPath: string;
  /** The namespace's id; empty for the public one. */
  readonly namespace: string;
  readonly checksNamespace: boolean;
  readonly credentials: { readonly username: string; readonly password: string } | undefined;
  readonly timeout: number;
}

function badAddress(url: DubboUrl, fault: string, fix: string): DubbeanError {
  return new DubbeanError('BAD_URL', `The Nacos address "${url.toString()}" ${fault}.`, { fix });
}

function serverOf(url: DubboUrl, member: DubboUrl): Server {
  const { host, port, address } = member.with({ port: member.port || DEFAULT_PORT });
  const grpcPort = port + Number(url.get(GRPC_PORT_OFFSET) ?? 1000);
  if (host === '') throw badAddress(url, 'lacks a host', 'write it as nacos://host:8848?backup=other:8848.');
  if (!Number.isInteger(grpcPort) || grpcPort < 1 || grpcPort > 65_535) {
    throw badAddress(url, 'leads to no gRPC port', `give the HTTP port, to which ${GRPC_PORT_OFFSET} (1000) is added.`);
  }
  return { host, httpPort: port, grpcPort, address };
}

export function clusterOf(url: DubboUrl): Cluster {
  const unsupported = UNSUPPORTED.find((key) => url.get(key) !== undefined);
  if (unsupported) {
    throw badAddress(
      url,
      `has ${unsupported}, which is not supported`,
      'list the servers, and use a user name and password.',
    );
  }
  const timeout = Number(url.get('timeout') ?? 5000);
  if (!Number.isInteger(timeout) || timeout <= 0 || timeout >= 2 ** 31) {
    throw badAddress(url, 'has no valid timeout', 'give a number of milliseconds above 0.');
  }
  const members = [url, ...url.getList('backup').map((address) => DubboUrl.parse(`nacos://${address}`))];
  const servers = members.map((member) => serverOf(url, member));
  const username = url.username || url.get('username');
  const password = url.password ?? url.get('password');
  if (!username && password) throw badAddress(url, 'has a password and no user name', 'set username too.');
  const namespace = url.get('namespace') ?? '';
  return {
    servers,
    name: [...new Set(servers.map(({ address }) => address))].toSorted().join(','),
    contextPath: encodeURI(`/${url.get('contextPath') ?? 'nacos'}/`).replace(/\/+/g, '/'),
    namespace: namespace === 'public' ? '' : namespace,
    checksNamespace: url.getBoolean('nacos.check-namespace', true),
    credentials: username ? { username, password: password ?? '' } : undefined,
    timeout,
  };
}
