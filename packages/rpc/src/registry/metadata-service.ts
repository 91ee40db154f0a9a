// org.apache.dubbo.metadata.MetadataService, through which a consumer asks an instance what it serves.
import { defineContract, type DataClass, type JavaType } from '@dubbean/types';
import type { RpcHost } from '../host';
import type { Invocation, Result } from '../invoker';
import type { Exporter, ProtocolServer } from '../protocol';
import { RpcError } from '../rpc-error';
import { DubboUrl, type UrlParameters } from '../url';
import { metadataServiceOf, parametersOf, type MetadataInfo } from './metadata-info';
import type { ServiceInstance } from './registry';

const NAME = 'org.apache.dubbo.metadata.MetadataService';
const VERSION = '1.0.0';
/** A consumer may ask for a revision that has just been replaced. */
const REVISIONS_KEPT = 32;

const TEXT: JavaType = { kind: 'scalar', scalar: 'string', optional: true };

function dataType(javaName: string, fields: Record<string, JavaType>): JavaType {
  const members = Object.entries(fields).map(([name, type]) => ({ name, type }));
  const dataClass: DataClass = { kind: 'data', javaName, fields: members, supertypes: [] };
  return { kind: 'data', class: dataClass, optional: true };
}

const SERVICE_INFO = dataType('org.apache.dubbo.metadata.MetadataInfo$ServiceInfo', {
  name: TEXT,
  group: TEXT,
  version: TEXT,
  protocol: TEXT,
  port: { kind: 'scalar', scalar: 'Int' },
  path: TEXT,
  params: { kind: 'record', key: TEXT, value: TEXT },
});

const CONTRACT = defineContract({
  javaName: NAME,
  methods: [
    {
      name: 'getMetadataInfo',
      parameters: [{ name: 'revision', type: TEXT }],
      returns: dataType('org.apache.dubbo.metadata.MetadataInfo', {
        app: TEXT,
        revision: TEXT,
        services: { kind: 'record', key: TEXT, value: SERVICE_INFO },
      }),
    },
  ],
});

function serviceUrl(application: string, host: string, parameters: UrlParameters): DubboUrl {
  return new DubboUrl({
    protocol: parameters['protocol'] ?? 'dubbo',
    host,
    port: Number(parameters['port']),
    path: NAME,
    parameters: {
      interface: NAME,
      group: application,
      version: VERSION,
      serialization: 'hessian2',
      'ssl-enabled': parameters['ssl-enabled'],
    },
  });
}

/** Answers only for a revision that it is told, so the tokens in the metadata reach none but the registry's readers. */
export class MetadataService {
  readonly #revisions = new Map<string, MetadataInfo>();
  readonly #exporters = new Map<ProtocolServer, Exporter>();

  constructor(private readonly host: RpcHost) {}

  /** Serves `metadata` on the provider's port. Gives what consumers need to reach it, or undefined with no server. */
  serve(metadata: MetadataInfo, provider: DubboUrl): UrlParameters | undefined {
    const server = this.host.serverOf(provider);
    if (!server) return undefined;
    this.#revisions.delete(metadata.revision);
    this.#revisions.set(metadata.revision, metadata);
    if (this.#revisions.size > REVISIONS_KEPT) this.#revisions.delete(this.#revisions.keys().next().value!);
    const parameters = parametersOf({
      protocol: provider.protocol,
      port: provider.port,
      version: VERSION,
      dubbo: '2.0.2',
      release: provider.get('release'),
      serialization: 'hessian2',
      'prefer.serialization': 'hessian2',
      'ssl-enabled': provider.get('ssl-enabled'),
    });
    if (!this.#exporters.has(server)) {
      const url = serviceUrl(metadata.app, provider.host, parameters);
      const invoke = (invocation: Invocation): Promise<Result> => this.#answer(invocation);
      this.#exporters.set(server, server.export({ url, contract: CONTRACT, invoke, isAvailable: () => true }));
    }
    return parameters;
  }

  close(): void {
    for (const exporter of this.#exporters.values()) exporter.unexport();
    this.#exporters.clear();
  }

  async #answer({ method, args }: Invocation): Promise<Result> {
    if (method !== 'getMetadataInfo') throw new RpcError('BAD_REQUEST', `${NAME} answers only getMetadataInfo.`);
    return { value: this.#revisions.get(args[0] as string), attachments: {} };
  }
}

/** Asks the instance itself for the metadata of a revision. What it answers is not yet checked. */
export async function askInstance(
  host: RpcHost,
  instance: ServiceInstance,
  revision: string,
  timeout: number,
  signal: AbortSignal,
): Promise<unknown> {
  const url = serviceUrl(instance.application, instance.host, metadataServiceOf(instance));
  const protocol = await host.extensions.of('Protocol').getExtension(url.protocol);
  signal.throwIfAborted();
  const invoker = protocol.refer(url.withParameters({ side: 'consumer', timeout: String(timeout) }), CONTRACT);
  try {
    await invoker.connect();
    const signature = CONTRACT.methods[0]!;
    const call = { service: NAME, method: signature.name, signature, args: [revision], attachments: {}, timeout };
    const { value, error } = await invoker.invoke({ ...call, cancellation: { signal } });
    if (error !== undefined) throw error;
    return value;
  } finally {
    invoker.destroy();
  }
}
