import { randomUUID } from 'node:crypto';
import { DubbeanError, type Contract, type SourceLocation } from '@dubbean/types';
import type { ReferencePlan, ServicePlan } from '../plans';
import type { DubboUrl } from '../url';
import { isNotAvailable, parseAddress, splitAddresses } from './addresses';
import { CONSUMER_KEYS, PROVIDER_KEYS, REFERENCE_KEYS, SERVICE_KEYS } from './call-keys';
import type { ReferenceAttributes, ReferenceSettings, ServiceAttributes, ServiceSettings } from './call-keys';
import { chooseProtocols, consumerHost, planEndpoint, protocolName } from './endpoints';
import { applyOverrides, defaultsOf, overlay, selectById } from './merging';
import { originOr } from './origins';
import { codeOf, methodParameters, toParameters } from './parameters';
import { checkParameters, chooseRegistries, commonParameters, registryUrls } from './plan-application';
import type { DubboSettings } from './settings';
import { normalizeAttributes } from './values';

const REGISTRY_SCHEMES = ['zookeeper', 'nacos', 'memory'];

/** The `dubbo.provider` or `dubbo.consumer` that the attributes name, or else the first default one. */
function chooseDefaults<Config extends { id?: string | undefined; default?: boolean | undefined }>(
  kind: 'provider' | 'consumer',
  configs: readonly Config[],
  attributes: { provider?: string | undefined; consumer?: string | undefined },
): Config | undefined {
  const id = attributes[kind];
  return id === undefined
    ? defaultsOf(configs)[0]
    : selectById(kind, configs, [id], originOr(attributes, kind, kind))[0];
}

/** The options of a method that only the other side can act on. */
const OTHER_SIDE = {
  service: ['oninvoke', 'onreturn', 'onthrow', 'return', 'merger'],
  reference: ['executes', 'tps', 'tpsInterval', 'weight'],
};

function warnOfOtherSide(
  { warn }: DubboSettings,
  contract: Contract,
  side: keyof typeof OTHER_SIDE,
  configs: readonly object[],
): void {
  for (const [key, value] of configs.flatMap((config) => Object.entries(config))) {
    const isMockClass = side === 'service' && key === 'mock' && typeof value !== 'string';
    if (isMockClass || OTHER_SIDE[side].includes(key))
      warn(`${key} has no effect on the ${side} ${contract.name} in dubbean. Set it on the other side.`);
  }
}

function withoutFalseToken({ token, ...others }: Record<string, string>): Record<string, string> {
  return token === undefined || /^false$/i.test(token) ? others : { ...others, token };
}

/** `token: true` gives a new random token in each plan. */
export function planService(
  settings: DubboSettings,
  contract: Contract,
  attributes: ServiceAttributes | ServiceSettings,
  location?: SourceLocation,
): ServicePlan {
  const given = normalizeAttributes('service', attributes, { resolve: String, warn: settings.warn, location });
  const own = applyOverrides(settings, 'service', contract, given);
  const provider = chooseDefaults('provider', settings.providers, own);
  const merged: ServiceSettings = overlay(overlay({}, provider), own, SERVICE_KEYS);
  const protocols = chooseProtocols(settings, merged, location);
  const remote = protocols.filter((config) => protocolName(config) !== 'injvm');
  const contextpath = remote.find((config) => config.contextpath)?.contextpath ?? provider?.contextpath;
  const parameters = withoutFalseToken({
    ...commonParameters(settings),
    ...settings.general.labels,
    ...toParameters({ ...SERVICE_KEYS, rpcContext: PROVIDER_KEYS.rpcContext }, merged),
    ...methodParameters(contract, own.methods ?? [], location).parameters,
    interface: contract.javaName,
    side: 'provider',
  });
  warnOfOtherSide(settings, contract, 'service', [merged, ...(own.methods ?? [])]);
  if (remote.some((config) => (config.contextpath ?? provider?.contextpath) !== contextpath)) {
    settings.warn(
      `${contract.name} has one path on all its protocols, so the contextpath ${contextpath} applies to each.`,
    );
  }
  if (/^(?:true|default)$/i.test(parameters['token'] ?? '')) parameters['token'] = randomUUID();
  if (contextpath)
    parameters['path'] = `${contextpath}/${merged.path ?? contract.javaName}`.replace(/^\/+|\/(?=\/)/g, '');
  if (remote.length === 0 && protocols.length > 0) parameters['scope'] ??= 'local';
  if (protocols.length === 0 && (merged.scope ?? 'remote') === 'remote') {
    throw new DubbeanError('UNKNOWN_CONFIG_ID', `${contract.name} names no protocol, and none is a default one.`, {
      location,
      fix: 'give the service a protocol attribute, or take default=false off one of the protocols.',
    });
  }
  return {
    contract,
    parameters: checkParameters(parameters, location),
    endpoints: remote.map((config) => planEndpoint(settings, config, provider)),
    registries: chooseRegistries(settings, merged, location)
      .flatMap((registry) => registryUrls(settings, registry))
      .filter((url) => url.getBoolean('register', true)),
    location,
  };
}

function directUrls(
  attributes: ReferenceSettings,
  contract: Contract,
  location: SourceLocation | undefined,
): DubboUrl[] {
  if (attributes.url === undefined || isNotAvailable(attributes.url)) return [];
  const origin = originOr(attributes, 'url', 'The attribute url', location);
  return splitAddresses(attributes.url).flatMap((address) => {
    const url = parseAddress(address, attributes.protocol?.split(',')[0] ?? 'dubbo', undefined, origin);
    if (REGISTRY_SCHEMES.includes(url.protocol)) return [url];
    const first = url.with({ path: url.path || contract.javaName }).withParameters({ backup: undefined });
    const others = url.getList('backup').map((other) => parseAddress(other, url.protocol, undefined, origin));
    return [first, ...others.map(({ host, port }) => first.with({ host, port }))];
  });
}

export function planReference(
  settings: DubboSettings,
  contract: Contract,
  attributes: ReferenceAttributes | ReferenceSettings,
  location?: SourceLocation,
): ReferencePlan {
  const given = normalizeAttributes('reference', attributes, { resolve: String, warn: settings.warn, location });
  const own = applyOverrides(settings, 'reference', contract, given);
  const consumer = chooseDefaults('consumer', settings.consumers, own);
  const merged: ReferenceSettings = overlay(overlay({}, consumer), own, REFERENCE_KEYS);
  const methods = methodParameters(contract, own.methods ?? [], location);
  const parameters = withoutFalseToken({
    ...commonParameters(settings),
    ...toParameters({ ...CONSUMER_KEYS, ...REFERENCE_KEYS }, merged),
    ...methods.parameters,
    interface: contract.javaName,
    side: 'consumer',
  });
  warnOfOtherSide(settings, contract, 'reference', own.methods ?? []);
  if (settings.application.registerConsumer === false) parameters['register'] ??= 'false';
  if (merged.init === false) parameters['lazy'] ??= 'true';
  if (merged.injvm === false) parameters['scope'] ??= 'remote';
  const named = directUrls(merged, contract, location);
  const urls = named.filter((url) => !REGISTRY_SCHEMES.includes(url.protocol));
  const configured = chooseRegistries(settings, merged, location).flatMap((registry) =>
    registryUrls(settings, registry),
  );
  return {
    contract,
    host: consumerHost(settings),
    parameters: checkParameters(parameters, location),
    urls,
    registries:
      urls.length > 0 ? [] : (named.length > 0 ? named : configured).filter((url) => url.getBoolean('subscribe', true)),
    code: { ...codeOf(REFERENCE_KEYS, merged), ...methods.code },
    location,
  };
}
