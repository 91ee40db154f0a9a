import {
  splitKey,
  type BeanDefinition,
  type BeanDefinitionRegistry,
  type Environment,
  type InjectionPoint,
} from '@dubbean/container';
import { SECTIONS, type DubboSettings, type Section } from '@dubbean/rpc';
import { DubbeanError, builtinTypeId, type TypeRef } from '@dubbean/types';
import type { Logger } from 'pino';
import type { ConfigBindingOptions, DubboConfigBeanCustomizer } from './annotations';
import { readConfigCenters } from './config-center';
import { convertConfig, fillSlot, fillSlots, planSlots, settingsOf, type Configured, type Slot } from './config-slots';
import { readGeneralKeys } from './general-keys';
import { ItemReader } from './property-items';
import { XmlResources, type DeclaredReference, type DeclaredService } from './xml-resources';

/** The bean whose value is the application's `DubboSettings`. */
export const SETTINGS_BEAN = 'dubbean.settings';

/** Spring Boot's ways to name more files, which would leave the application with less configuration than it thinks. */
const UNREAD_KEYS = [
  'spring.config.import',
  'spring.config.location',
  'spring.config.additional-location',
  'spring.config.name',
];

const named = (name: string): TypeRef => ({ kind: 'named', id: builtinTypeId(name) });

function usesOf(
  registry: BeanDefinitionRegistry,
  annotation: string,
): { args: readonly unknown[]; owner: BeanDefinition }[] {
  const isUse = ({ name }: { name: string }): boolean => name === annotation;
  return registry
    .getBeanDefinitions()
    .filter(({ annotations }) => annotations.some(isUse))
    .flatMap((owner) => owner.annotations.filter(isUse).map(({ args }) => ({ args, owner })));
}

function bindingSlots(
  reader: ItemReader,
  options: Partial<ConfigBindingOptions> | undefined,
  { location }: BeanDefinition,
): Slot[] {
  const { prefix, type, multiple } = options ?? {};
  // Read from source, a class is only its id.
  const section = SECTIONS.find(
    ({ configClass, className }) =>
      type === configClass || (type as { $type?: string } | undefined)?.$type === builtinTypeId(className),
  );
  if (!section || typeof prefix !== 'string' || prefix === '') {
    throw new DubbeanError('BAD_DECORATOR_ARGUMENT', '@EnableDubboConfigBinding needs a prefix and a config class.', {
      location,
      fix: "write it like { prefix: 'shop.registry', type: RegistryConfig }.",
    });
  }
  const resolved = reader.environment.resolvePlaceholders(prefix, location);
  if (/^dubbo\.([\w-]+)\.?$/.exec(resolved)?.[1] === (multiple ? section.plural : section.name)) return [];
  const groups = multiple
    ? reader.groups(resolved, section.keys)
    : [{ id: undefined, items: reader.items(resolved, section.keys) }];
  return groups
    .filter(({ items }) => items.length > 0)
    .map(({ id, items }) => {
      const values = reader.bind<{ id?: string }>({}, items);
      return { section, id: values.id ?? id, values, location };
    });
}

function beanSlots(registry: BeanDefinitionRegistry, section: Section): Slot[] {
  return registry.getBeanDefinitionsOfType(named(section.className)).flatMap(({ name, location }) => {
    if (section.name !== 'config-center') return [{ section, id: name, beanName: name, location }];
    const description = `The bean ${name} is a ConfigCenterConfig, but the config center is read before any bean exists.`;
    registry.report(
      new DubbeanError('UNSUPPORTED_CONFIG', description, {
        location,
        fix: 'set dubbo.config-center.address instead.',
      }),
    );
    return [];
  });
}

function registerSlot(registry: BeanDefinitionRegistry, reader: ItemReader, slot: Slot): string {
  const { className, configClass } = slot.section;
  const stem = className[0]!.toLowerCase() + className.slice(1);
  let name = slot.id ?? stem;
  for (let count = 1; registry.getBeanDefinition(name); count++) name = `${stem}#${count}`;
  // Made now, so that a bad value stops start-up, and a static check, before any bean is built.
  const config = fillSlot(reader, slot);
  const source = { kind: 'supplier', create: (): object => config } as const;
  registry.registerBeanDefinition({
    name,
    source,
    type: named(className),
    beanClass: configClass,
    location: slot.location,
  });
  return name;
}

/** Those who are given a config bean should see it as it will be used: bound and customized. */
function orderAfterSettings(registry: BeanDefinitionRegistry): void {
  const ids = new Set(SECTIONS.map(({ className }) => builtinTypeId(className)));
  const isConfig = (type: TypeRef): boolean =>
    type.kind === 'named'
      ? ids.has(type.id)
      : 'element' in type
        ? isConfig(type.element)
        : 'type' in type && isConfig(type.type);
  for (const definition of registry.getBeanDefinitions()) {
    if (definition.injectionPoints.some(({ type }) => isConfig(type)))
      definition.after = [...definition.after, SETTINGS_BEAN];
  }
}

function registerSettings(
  registry: BeanDefinitionRegistry,
  reader: ItemReader,
  slots: readonly Slot[],
  others: Pick<DubboSettings, 'general' | 'overrides'>,
): void {
  const names = slots.map((slot) => slot.beanName ?? registerSlot(registry, reader, slot));
  orderAfterSettings(registry);
  const argument = (member: string, type: TypeRef): InjectionPoint => ({
    kind: 'argument',
    member,
    type,
    annotations: [],
  });
  const customizers = argument('customizers', { kind: 'list', element: named('DubboConfigBeanCustomizer') });

  async function create(customizing: unknown, ...configs: unknown[]): Promise<DubboSettings> {
    const configured = slots.map((slot, index): Configured => ({ slot, config: configs[index] as object }));
    for (const [index, { slot, config }] of configured.entries()) {
      if (slot.beanName) fillSlot(reader, slot, config);
      for (const customizer of customizing as DubboConfigBeanCustomizer[])
        await customizer.customize(names[index]!, config);
      convertConfig(reader, slot, config);
    }
    return settingsOf(reader, configured, others);
  }

  registry.registerBeanDefinition({
    name: SETTINGS_BEAN,
    source: { kind: 'supplier', create },
    injectionPoints: [
      customizers,
      ...names.map((beanName) => ({ ...argument(beanName, { kind: 'unknown' }), beanName })),
    ],
    autowireCandidate: false,
    unmanaged: true,
  });
}

/** Registers the config beans and `SETTINGS_BEAN`, and gives the services and references that XML files declare. */
export async function registerDubboConfig(
  registry: BeanDefinitionRegistry,
  logger: Logger,
): Promise<{ services: DeclaredService[]; references: DeclaredReference[] }> {
  const { environment } = registry;
  const reader = new ItemReader(environment, logger);
  const xml = new XmlResources(reader);
  for (const { args, owner } of usesOf(registry, 'ImportResource')) {
    for (const file of args.flat()) if (typeof file === 'string') await xml.add(file, owner.location);
  }
  await readConfigCenters(reader, (names) => xml.slots(names));
  for (const key of UNREAD_KEYS) {
    if (environment.findProperties(key).length > 0)
      reader.warn(`${key} is ignored. Use configDir, profiles or @PropertySource.`);
  }
  const bindings = usesOf(registry, 'EnableDubboConfigBinding').map(({ args, owner }) => ({
    options: args[0] as Partial<ConfigBindingOptions> | undefined,
    owner,
  }));
  const declared = [
    ...xml.slots(),
    ...bindings.flatMap(({ options, owner }) => bindingSlots(reader, options, owner)),
    ...SECTIONS.flatMap((section) => beanSlots(registry, section)),
  ];
  const ownPrefixes = bindings.map(({ options }) => splitKey(environment.resolvePlaceholders(options!.prefix!)));
  registerSettings(registry, reader, planSlots(reader, declared), readGeneralKeys(reader, ownPrefixes));
  return { services: xml.services(), references: xml.references() };
}

/** The settings that properties alone give. No bean is built, so `@Bean` configs, customizers and XML are left out. */
export function settingsFromEnvironment(environment: Environment, logger: Logger): DubboSettings {
  const reader = new ItemReader(environment, logger);
  return settingsOf(reader, fillSlots(reader, planSlots(reader, [])), readGeneralKeys(reader, []));
}
