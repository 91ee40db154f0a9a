import { DubbeanError, type SourceLocation } from '@dubbean/types';
import type { ApplicationPlan } from '../plans';
import type { DubboUrl, UrlParameters } from '../url';
import { backendUrls, isNotAvailable } from './addresses';
import {
  APPLICATION_KEYS,
  CONFIG_CENTER_KEYS,
  METADATA_REPORT_KEYS,
  METRICS_KEYS,
  MODULE_KEYS,
  MONITOR_KEYS,
  REGISTRY_KEYS,
  TRACING_KEYS,
} from './infrastructure-keys';
import type { KeyTable } from './key-spec';
import { defaultsOf, selectById } from './merging';
import { copyValues, originOr } from './origins';
import { toParameters } from './parameters';
import type { RegistryConfig } from './sections';
import type { DubboSettings } from './settings';

const applicationName = (settings: DubboSettings): string => settings.application.name ?? 'dubbean';

/** The registries that `chooser.registry` names, or else the application's. */
export function chooseRegistries(
  settings: DubboSettings,
  chooser: { registry?: string[] | undefined },
  location?: SourceLocation,
): RegistryConfig[] {
  const owner = chooser.registry ? chooser : settings.application;
  if (!owner.registry) return defaultsOf(settings.registries);
  const ids = owner.registry.filter((id) => !isNotAvailable(id));
  return selectById(
    'registry',
    settings.registries,
    ids,
    originOr(owner, 'registry', 'The attribute registry', location),
  );
}

/** A registry's URLs, which have the application's choices where it makes none of its own. */
export function registryUrls({ application }: DubboSettings, registry: RegistryConfig): DubboUrl[] {
  const { registerMode, enableEmptyProtection, registerConsumer } = application;
  const inherited = {
    ...toParameters(REGISTRY_KEYS, { registerMode, enableEmptyProtection }),
    'register-consumer-url': registerConsumer?.toString(),
  };
  return backendUrls(registry, REGISTRY_KEYS).map((url) => url.withParameters({ ...inherited, ...url.parameters }));
}

/** What the URL of every service and reference starts from. */
export function commonParameters(settings: DubboSettings): Record<string, string> {
  const { parameters, owner, organization, architecture, environment, version } = settings.application;
  return {
    ...toParameters(APPLICATION_KEYS, { parameters, owner, organization, architecture, environment }),
    ...(version === undefined ? {} : { 'application.version': version }),
    ...toParameters(MODULE_KEYS, settings.module),
    application: applicationName(settings),
  };
}

/** Java splits a URL at `&` and has no escaping, so such a value would turn into other parameters. */
export function checkParameters(parameters: UrlParameters, location: SourceLocation | undefined): UrlParameters {
  for (const [key, value] of Object.entries(parameters)) {
    if (!/[&=]/.test(key) && (!value.includes('&') || /(?:^|\.)mock$/.test(key))) continue;
    throw new DubbeanError('BAD_CONFIG_VALUE', `The parameter ${key} has a character that a Dubbo URL cannot hold.`, {
      location,
      fix: 'leave & out of values, and & and = out of keys.',
    });
  }
  return parameters;
}

export function planApplication(settings: DubboSettings): ApplicationPlan {
  const { application, general, ssl } = settings;
  const optional = (keys: KeyTable, config: object | undefined): UrlParameters | undefined =>
    config && toParameters(keys, config);
  // Every address and every id is checked now, also if no service or reference uses it.
  for (const registry of settings.registries) {
    registryUrls(settings, registry);
    if (registry.id !== undefined && registry.address === undefined)
      settings.warn(`The registry ${registry.id} has no address, so it is not used.`);
  }
  for (const defaults of [...settings.providers, ...settings.consumers]) chooseRegistries(settings, defaults);
  const configured = defaultsOf(settings.configCenters).filter(({ address }) => address !== undefined);
  const doubling = chooseRegistries(settings, {}).filter((registry) => registry.useAsConfigCenter !== false);
  const seconds = general['service.shutdown.wait.seconds'];
  return {
    name: applicationName(settings),
    parameters: toParameters(APPLICATION_KEYS, application),
    configCenters:
      configured.length > 0
        ? configured.flatMap((center) => backendUrls(center, CONFIG_CENTER_KEYS))
        : doubling
            .flatMap((registry) => registryUrls(settings, registry))
            .filter((url) => url.getBoolean('use-as-config-center', true))
            .map((url) => (url.protocol === 'zookeeper' ? url.withParameters({ namespace: url.group }) : url))
            .map((url) => url.withParameters(toParameters(CONFIG_CENTER_KEYS, settings.configCenters[0]))),
    metadataReports: defaultsOf(settings.metadataReports).flatMap((report) =>
      backendUrls(report, METADATA_REPORT_KEYS),
    ),
    tls: ssl && copyValues({}, ssl),
    metrics: optional(METRICS_KEYS, settings.metrics),
    tracing: optional(TRACING_KEYS, settings.tracing),
    monitor: optional(MONITOR_KEYS, settings.monitor),
    shutdownWait: general['service.shutdown.wait'] ?? application.shutwait ?? (seconds ?? 25) * 1000,
    shutdownGrace: general['service.shutdown.grace'] ?? 2000,
  };
}
