import { DubbeanError, type SourceLocation } from '@dubbean/types';
import type { EndpointPlan } from '../plans';
import { PROTOCOL_KEYS, SERVER_KEYS } from './infrastructure-keys';
import { port } from './key-spec';
import { localHost } from './local-host';
import { defaultsOf, selectById } from './merging';
import { originOf, originOr } from './origins';
import { toParameters } from './parameters';
import type { ProtocolConfig, ProviderConfig } from './sections';
import type { DubboSettings } from './settings';
import { readValue } from './values';

const WILDCARDS = ['0.0.0.0', '::'];
const PORT = port('', { min: -1 });

/** `dubbo.protocols.tri.port` needs no `name`. */
export function protocolName({ name, id }: ProtocolConfig): string {
  return name ?? (id === 'tri' || id === 'injvm' ? id : 'dubbo');
}

/** The protocols that `chooser.protocol` names by id or else by name, or the default ones. */
export function chooseProtocols(
  { protocols }: DubboSettings,
  chooser: { protocol?: string[] | undefined },
  location?: SourceLocation,
): ProtocolConfig[] {
  if (protocols.length === 0) return (chooser.protocol ?? ['dubbo']).map((name) => ({ name }));
  if (!chooser.protocol) return defaultsOf(protocols);
  const origin = originOr(chooser, 'protocol', 'The attribute protocol', location);
  const chosen = chooser.protocol.flatMap((id) => {
    const named = protocols.some((config) => config.id === id)
      ? []
      : protocols.filter((config) => protocolName(config) === id);
    if (id === 'injvm') return [{ name: id }];
    return named.length > 0 ? named : selectById('protocol', protocols, [id], origin);
  });
  return [...new Set(chosen)];
}

function checkHost(host: string | undefined, name: string, location?: SourceLocation): string | undefined {
  const bare = host?.trim().replace(/^\[(.*)\]$/, '$1');
  if (!bare) return undefined;
  if (/^[\w.-]+$|^[\da-f]*:[\da-f]*:[\da-f:.]*(?:%\w+)?$/i.test(bare)) return bare;
  throw new DubbeanError('BAD_CONFIG_VALUE', `${name} must be a host name or an IP address.`, {
    location,
    fix: 'leave the scheme and the port out of it.',
  });
}

/** The host that a consumer is known by. */
export function consumerHost(settings: DubboSettings): string {
  return checkHost(settings.variable('DUBBO_IP_TO_REGISTRY'), 'DUBBO_IP_TO_REGISTRY') ?? localHost(settings);
}

export function planEndpoint(
  settings: DubboSettings,
  config: ProtocolConfig,
  provider: ProviderConfig = {},
): EndpointPlan {
  const protocol = protocolName(config);
  // As in Dubbo, TRI_DUBBO_PORT_TO_BIND is for one protocol and DUBBO_PORT_TO_BIND for all.
  const variable = (name: string): string | undefined =>
    settings.variable(`${protocol.toUpperCase()}_${name}`) || settings.variable(name);
  const host = (name: string): string | undefined => checkHost(variable(name), name);
  const portOf = (name: string): number | undefined =>
    readValue(PORT, variable(name), { name }, { resolve: String, warn: settings.warn }) as number | undefined;
  const owner = config.host === undefined ? provider : config;
  const origin = originOr(owner, 'host', 'host');
  const bindHost = host('DUBBO_IP_TO_BIND') ?? checkHost(owner.host, origin.name, origin.location) ?? '0.0.0.0';
  const bindPort = portOf('DUBBO_PORT_TO_BIND') ?? config.port ?? provider.port;
  const advertisedPort = portOf('DUBBO_PORT_TO_REGISTRY') ?? 0;
  return {
    id: [config.id ?? settings.protocols.indexOf(config), protocol, bindHost, bindPort].join(' '),
    protocol,
    bindHost,
    bindPort,
    advertisedHost: host('DUBBO_IP_TO_REGISTRY') ?? (WILDCARDS.includes(bindHost) ? localHost(settings) : bindHost),
    advertisedPort: advertisedPort > 0 ? advertisedPort : undefined,
    parameters: { ...toParameters(SERVER_KEYS, provider), ...toParameters(PROTOCOL_KEYS, config) },
    location: (originOf(config, 'port') ?? originOf(config, 'name'))?.location,
  };
}
