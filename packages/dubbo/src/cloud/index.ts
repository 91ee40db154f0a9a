import { consumerHost, type RegistryConnection, type ServiceInstance } from '@dubbean/rpc';
import { builtinTypeId } from '@dubbean/types';
import type { DubboApplication } from '../application';
import { settingsFromEnvironment } from '../config';
import { DiscoveryClient } from './discovery-client';
import { readCloudSettings } from './settings';

export { DiscoveryClient, type CloudInstance } from './discovery-client';

/** With `spring.cloud.nacos.discovery.*`, adds the `DiscoveryClient` and the registration of the HTTP port. */
export function addSpringCloud({ factory, runtime, options }: DubboApplication): void {
  const settings = readCloudSettings(factory.environment, options.logger);
  if (!settings) return;
  const open = async (): Promise<RegistryConnection | undefined> => {
    if (runtime.offline) return undefined;
    const nacos = await runtime.extensions.of('Registry').getExtension('nacos');
    return nacos.connect(settings.registry, factory.startSignal);
  };
  let opening: ReturnType<typeof open> | undefined;
  const instances = async (): Promise<RegistryConnection['instances']> => (await (opening ??= open()))?.instances;
  factory.addPhaseHook('release', async () => (await opening?.catch(() => undefined))?.close());
  factory.registerBeanDefinition({
    name: 'discoveryClient',
    type: { kind: 'named', id: builtinTypeId('DiscoveryClient') },
    beanClass: DiscoveryClient,
    unmanaged: true,
    source: { kind: 'supplier', create: async () => new DiscoveryClient(await instances()) },
  });
  if (!settings.instance) return;

  const host = settings.instance.host ?? consumerHost(settingsFromEnvironment(factory.environment, options.logger));
  const instance: ServiceInstance = { ...settings.instance, host };
  const registration = {
    start: async () => (await instances())?.register(instance),
    stop: async () => (await instances())?.unregister(instance),
  };
  // As the last bean it starts after the one that runs the HTTP server, and stops before it.
  factory.registerBeanDefinition({
    name: 'nacosRegistration',
    type: { kind: 'named', id: builtinTypeId('Lifecycle') },
    autowireCandidate: false,
    source: { kind: 'supplier', create: () => registration },
  });
}
