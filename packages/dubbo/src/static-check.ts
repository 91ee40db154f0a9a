import type { BeanDefinitionRegistry } from '@dubbean/container';
import { planReference, Reference, type DubboSettings } from '@dubbean/rpc';
import type { DubboApplication } from './application';
import { SETTINGS_BEAN } from './config';
import { reporting } from './faults';
import type { ManagedReference } from './reference/reference-bean';
import type { ServiceDefinition } from './service/service-post-processor';

/** The settings, unless the application's own code has a say in them. */
async function settingsWithoutCode(registry: BeanDefinitionRegistry): Promise<DubboSettings | undefined> {
  const build = async (name: string): Promise<unknown> => {
    const { source, injectionPoints } = registry.getBeanDefinition(name)!;
    if (source.kind !== 'supplier') return undefined;
    const args = await Promise.all(
      injectionPoints.map(async ({ beanName, type }) => {
        if (beanName !== undefined) return build(beanName);
        return type.kind === 'list' && registry.getBeanDefinitionsOfType(type.element).length === 0 ? [] : undefined;
      }),
    );
    return args.includes(undefined) ? undefined : source.create(...args);
  };
  return (await build(SETTINGS_BEAN)) as DubboSettings | undefined;
}

/** For an application that is only planned: reports what configuring its services and references would fail on. */
export async function checkPlans(
  application: DubboApplication,
  services: readonly ServiceDefinition[],
  references: readonly ManagedReference[],
): Promise<void> {
  const { factory, runtime } = application;
  const settings = await reporting(factory, { name: SETTINGS_BEAN }, async () => {
    const known = await settingsWithoutCode(factory);
    return known && application.configure(known);
  });
  if (!settings) return;
  for (const { beanName: name, location, service } of services) {
    await reporting(factory, { name, location }, () => runtime.selectedBy(service!.localUrl, 'provider'));
  }
  for (const { definition } of references) {
    const { beanName: name, contract, attributes, location } = definition;
    await reporting(factory, { name, location }, () => {
      const reference = new Reference(planReference(settings, contract, attributes, location), runtime);
      runtime.selectedBy(reference.url, 'consumer');
      const isUsed = !factory.getBeanDefinition(name)!.lazy;
      if (isUsed && application.knowsAllAttributes && runtime.application.configCenters.length === 0)
        reference.checkPlan();
    });
  }
}
