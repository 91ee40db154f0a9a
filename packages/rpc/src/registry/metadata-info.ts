// Dubbo 3 lists application instances. What an instance serves is in its metadata, which is named by a revision.
import { createHash } from 'node:crypto';
import { DubboUrl, serviceKey, type UrlParameters } from '../url';
import type { ServiceInstance } from './registry';

/** The keys of an instance's own metadata. */
export const REVISION = 'dubbo.metadata.revision';
export const STORAGE_TYPE = 'dubbo.metadata.storage-type';
export const ENDPOINTS = 'dubbo.endpoints';
export const METADATA_SERVICE_PARAMETERS = 'dubbo.metadata-service.url-params';

export interface ServiceInfo {
  readonly name: string;
  readonly group: string | undefined;
  readonly version: string | undefined;
  readonly protocol: string;
  /** Not above 0 in the metadata of Dubbo 3.0. */
  readonly port: number;
  readonly path: string;
  readonly params: UrlParameters;
}

export interface MetadataInfo {
  readonly app: string;
  readonly revision: string;
  readonly services: Readonly<Record<string, ServiceInfo>>;
}

function byKey([a]: readonly [string, unknown], [b]: readonly [string, unknown]): number {
  return a < b ? -1 : 1;
}

/** Replicas get the same revision, so a consumer asks only one of them. */
export function describeApplication(app: string, providers: readonly DubboUrl[]): MetadataInfo {
  const services = new Map<string, ServiceInfo>();
  for (const { interface: name, group, version, protocol, port, path, parameters } of providers) {
    const params = Object.entries(parameters).filter(([key]) => key !== 'timestamp');
    const key = `${serviceKey(name, group, version)}:${protocol}`;
    const info = { name, group, version, protocol, port, path, params: Object.fromEntries(params.toSorted(byKey)) };
    services.set(services.has(key) ? `${key}:${port}` : key, info);
  }
  const sorted = [...services].toSorted(byKey);
  const digest = createHash('sha256').update(JSON.stringify([app, sorted]));
  return { app, revision: digest.digest('hex').slice(0, 32), services: Object.fromEntries(sorted) };
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** The members of a JSON object that are text, numbers or booleans, as text. */
export function parametersOf(value: unknown): Record<string, string> {
  const entries = Object.entries(fieldsOf(value)).filter(([, item]) => typeof item !== 'object' && item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, String(item)]));
}

/** Undefined for text that isn't JSON. */
export function parseJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

/** The well-formed services of the metadata that a peer sent. */
export function readServices(metadata: unknown): ServiceInfo[] {
  return Object.values(fieldsOf(fieldsOf(metadata)['services'])).flatMap((entry) => {
    const fields = fieldsOf(entry);
    const [name, group, version, protocol, path] = ['name', 'group', 'version', 'protocol', 'path'].map((key) =>
      textOf(fields[key]),
    );
    if (name === undefined || protocol === undefined) return [];
    const port = Number(fields['port']);
    return { name, group, version, protocol, port, path: path ?? name, params: parametersOf(fields['params']) };
  });
}

/** Undefined for an instance that serves nothing over Dubbo, such as one of Spring Cloud. */
export function revisionOf(instance: ServiceInstance): string | undefined {
  const revision = textOf(instance.metadata[REVISION]);
  return revision === '0' ? undefined : revision;
}

function endpointsOf(instance: ServiceInstance): UrlParameters[] {
  return [parseJson(instance.metadata[ENDPOINTS])].flat().map(parametersOf);
}

/**
 * How to reach an instance's metadata service. Java doesn't announce that when it has failed to export version 2, as
 * with too old a protobuf. Version 1 is then still on the instance's own port, with the protocol that it has there.
 */
export function metadataServiceOf(instance: ServiceInstance): UrlParameters {
  const port = String(instance.port);
  const own = endpointsOf(instance).find((endpoint) => endpoint['port'] === port);
  return { ...own, port, ...parametersOf(parseJson(instance.metadata[METADATA_SERVICE_PARAMETERS])) };
}

function portOf(instance: ServiceInstance, { protocol, port }: ServiceInfo): number {
  const isPort = (value: number): boolean => Number.isInteger(value) && value > 0 && value <= 65535;
  if (isPort(port)) return port;
  const listed = Number(endpointsOf(instance).find((endpoint) => endpoint['protocol'] === protocol)?.['port']);
  return isPort(listed) ? listed : instance.port;
}

/** The URL that this service of this instance would have at interface level. */
export function providerUrl(instance: ServiceInstance, service: ServiceInfo): DubboUrl {
  const own = Object.entries(instance.metadata).filter(([key]) => !/^(dubbo\.(metadata|endpoints)|meta-v$)/.test(key));
  return new DubboUrl({
    protocol: service.protocol,
    host: instance.host,
    port: portOf(instance, service),
    path: service.path,
    parameters: {
      ...Object.fromEntries(own),
      ...service.params,
      application: instance.application,
      interface: service.name,
      group: service.group,
      version: service.version,
    },
  });
}
