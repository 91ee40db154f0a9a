import { findAnnotation, type BeanDefinition, type BeanFactory, type InjectionPoint } from '@dubbean/container';
import { normalizeAttributes, type ReferenceSettings } from '@dubbean/rpc';
import { DubbeanError, type TypeRef } from '@dubbean/types';
import type { DubboApplication } from '../application';
import { SETTINGS_BEAN, type DeclaredReference } from '../config';
import type { ExtensionPostProcessor } from '../extension/extension-post-processor';
import { reporting } from '../faults';
import { usesDubbo } from '../meanings';
import type { ServiceDefinition } from '../service/service-post-processor';
import { findMock } from './mocks';
import type { ManagedReference } from './reference-bean';
import type { ReferenceCache } from './reference-cache';
import { scanContracts } from './reference-scan';

interface Neighbours {
  readonly services: readonly ServiceDefinition[];
  readonly extensions: ExtensionPostProcessor;
  readonly declared: readonly DeclaredReference[];
}

/**
 * Registers a ReferenceBean for each distinct `@Reference`, and binds the injection points to it. The container then
 * injects the proxies when it populates properties, and the planner sees them like any other dependency.
 */
export class ReferenceAnnotationPostProcessor {
  readonly #cache: ReferenceCache;
  readonly #application: DubboApplication;
  readonly #neighbours: Neighbours;

  constructor(application: DubboApplication, cache: ReferenceCache, neighbours: Neighbours) {
    this.#application = application;
    this.#neighbours = neighbours;
    this.#cache = cache;
  }

  async postProcessBeanFactory(factory: BeanFactory): Promise<void> {
    const definitions = factory.getBeanDefinitions().filter(usesDubbo);
    dropLeftOutFields(definitions);
    for (const definition of definitions) {
      for (const point of definition.injectionPoints) {
        if (point.beanName === undefined && findAnnotation(point.annotations, 'Reference'))
          await this.#bind(factory, definition, point);
      }
      for (const { name: annotation, args } of definition.annotations) {
        if (annotation === 'Reference')
          await reporting(factory, definition, () => this.#exposeMember(factory, definition));
        if (annotation === 'EnableDubboReferenceScan')
          await reporting(factory, definition, () => this.#exposeScanned(factory, definition, args[0]));
      }
    }
    for (const declared of this.#neighbours.declared) {
      await reporting(factory, { name: declared.id ?? declared.interfaceName, location: declared.location }, () =>
        this.#exposeDeclared(factory, declared),
      );
    }
  }

  async #bind(factory: BeanFactory, holder: BeanDefinition, point: InjectionPoint): Promise<void> {
    const location = point.location ?? holder.location;
    const beanName = await reporting(factory, { name: holder.name, location }, async () => {
      const given = findAnnotation(point.annotations, 'Reference')!.args[0];
      const attributes = normalizeAttributes('reference', ...this.#application.attributesOf(given, location));
      const contract = await this.#application.contracts.ofReference(point.type, attributes);
      const reference = this.#cache.get(
        contract,
        attributes,
        location,
        this.#neighbours.extensions.namesOf(holder.name),
      );
      return this.#define(factory, reference, false);
    });
    // A point that is at fault has been reported, and must not be reported again as a missing bean.
    point.beanName = beanName ?? SETTINGS_BEAN;
  }

  /** Registers the ReferenceBean once, and returns its name. */
  #define(factory: BeanFactory, reference: ManagedReference, lazy: boolean): string {
    const { beanName, contract, attributes, location } = reference.definition;
    const known = factory.getBeanDefinition(beanName);
    if (known) {
      known.lazy &&= lazy;
      return beanName;
    }
    const application = this.#application;
    const mock = findMock(application, contract, attributes);
    // It counts as used also if the beans that hold the reference aren't built.
    mock?.onMatch();
    const services = mock
      ? []
      : this.#neighbours.services.filter((service) => this.#mayCall(attributes, contract.javaName, service));
    const create = (): object | Promise<object> => {
      const { proxy } = reference;
      // What is built after start-up may be built synchronously, so the proxy then connects on its first call.
      return application.started ? proxy : reference.tryOpen().then(() => proxy);
    };
    factory.registerBeanDefinition({
      name: beanName,
      source: { kind: 'supplier', create },
      after: [
        SETTINGS_BEAN,
        ...this.#neighbours.extensions.neededBy(reference.definition.skip, services.length > 0),
        ...services.flatMap(({ implementation }) =>
          implementation.scope === 'singleton' ? [implementation.name] : [],
        ),
      ],
      lazy,
      autowireCandidate: false,
      unmanaged: true,
      notForPostProcessors: 'it is a Dubbo reference',
      location,
    });
    return beanName;
  }

  /** Whether the reference may turn out to call this service in process, as far as the attributes alone tell. */
  #mayCall(attributes: ReferenceSettings, javaName: string, service: ServiceDefinition): boolean {
    const differs = (wanted: string | undefined, offered: string | undefined): boolean =>
      wanted !== undefined && offered !== undefined && wanted !== '*' && !wanted.split(',').includes(offered);
    const isRemote =
      !this.#application.runtime.offline && (attributes.url !== undefined || attributes.scope === 'remote');
    return (
      !isRemote &&
      service.contract.javaName === javaName &&
      !differs(attributes.version, service.attributes.version) &&
      !differs(attributes.group, service.attributes.group)
    );
  }

  /** `@Bean() @Reference()` on a field: the bean is the proxy that the field gets, without waiting for its owner. */
  #exposeMember(factory: BeanFactory, definition: BeanDefinition): void {
    const { source } = definition;
    if (source.kind !== 'member') return;
    const isField = ({ kind, member }: InjectionPoint): boolean => kind === 'field' && member === source.member;
    const field = factory.getBeanDefinition(source.owner)?.injectionPoints.find(isField);
    if (!field) {
      throw new DubbeanError('MISPLACED_DECORATOR', `@Bean() @Reference() is on the method ${source.member}().`, {
        fix: `put them on a field: \`@Bean() @Reference() ${source.member}!: TheInterface;\`.`,
      });
    }
    Object.assign(definition, aliasOf(field.beanName!, definition.type));
  }

  async #exposeScanned(factory: BeanFactory, owner: BeanDefinition, options: unknown): Promise<void> {
    const [raw, reader] = this.#application.attributesOf(options, owner.location);
    const { basePackages, ...given } = raw as { basePackages?: string[] };
    const attributes = normalizeAttributes('reference', given, reader);
    for (const { type, name, location } of await scanContracts(factory, owner, basePackages)) {
      const contract = await reporting(factory, { name, location }, () =>
        this.#application.contracts.ofReference(type, attributes),
      );
      if (!contract) continue;
      const others = factory.getBeanDefinitionsOfType(type);
      const isService = (other: BeanDefinition): boolean =>
        this.#neighbours.services.some(({ implementation }) => implementation === other);
      const target = this.#define(factory, this.#cache.get(contract, attributes, owner.location), true);
      const beanName = factory.getBeanDefinition(name) ? `${name} (${target})` : name;
      if (factory.getBeanDefinition(beanName)) continue;
      // Beside the application's own service of that contract, the reference is the one that is injected.
      factory.registerBeanDefinition({
        name: beanName,
        location,
        lazy: true,
        primary: others.length > 0 && others.every(isService),
        ...aliasOf(target, type),
      });
    }
  }

  async #exposeDeclared(
    factory: BeanFactory,
    { id, interfaceName, attributes: given, location }: DeclaredReference,
  ): Promise<void> {
    const { contracts } = this.#application;
    const attributes = normalizeAttributes('reference', ...this.#application.attributesOf(given, location));
    const type = contracts.typeNamed(interfaceName, attributes);
    const target = this.#define(
      factory,
      this.#cache.get(await contracts.named(interfaceName, attributes), attributes, location),
      false,
    );
    factory.registerBeanDefinition({ name: id ?? `${interfaceName} (${target})`, location, ...aliasOf(target, type) });
  }
}

/** A `@Bean() @Reference()` field whose bean a condition has left out is no reference either. */
function dropLeftOutFields(definitions: readonly BeanDefinition[]): void {
  const isMadeBy = (owner: string, member: string): boolean =>
    definitions.some(({ source }) => source.kind === 'member' && source.owner === owner && source.member === member);
  for (const definition of definitions) {
    const isLeftOut = ({ kind, member, annotations }: InjectionPoint): boolean =>
      kind === 'field' &&
      ['Bean', 'Reference'].every((name) => findAnnotation(annotations, name)) &&
      !isMadeBy(definition.name, member);
    if (definition.injectionPoints.some(isLeftOut))
      definition.injectionPoints = definition.injectionPoints.filter((point) => !isLeftOut(point));
  }
}

/** The parts of a definition that make it stand for a ReferenceBean, which can't be injected by type itself. */
function aliasOf(
  beanName: string,
  type: TypeRef,
): Pick<BeanDefinition, 'type' | 'source' | 'injectionPoints' | 'unmanaged'> {
  return {
    type,
    source: { kind: 'supplier', create: (proxy) => proxy },
    injectionPoints: [{ kind: 'argument', member: 'reference', type, annotations: [], beanName }],
    unmanaged: true,
  };
}
