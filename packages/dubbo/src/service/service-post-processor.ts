import { findAnnotation, type BeanDefinition, type BeanDefinitionRegistry } from '@dubbean/container';
import { duplicateService, normalizeAttributes, planService, type Service, type ServiceSettings } from '@dubbean/rpc';
import { builtinTypeId, DubbeanError, nearestName, type Contract, type SourceLocation } from '@dubbean/types';
import type { DubboApplication } from '../application';
import { SETTINGS_BEAN, type DeclaredService } from '../config';
import { reporting } from '../faults';
import { serviceBeanOf, type ServiceBean } from './service-bean';

/** One `@Service`, or one `<dubbo:service>`. */
export interface ServiceDefinition {
  readonly beanName: string;
  readonly implementation: BeanDefinition;
  readonly contract: Contract;
  readonly attributes: ServiceSettings;
  readonly location: SourceLocation | undefined;
  /** Set once the application is configured. */
  service?: Service;
  /** Set once the ServiceBean is built. Only then is the service exported. */
  bean?: ServiceBean;
}

/** Registers a ServiceBean for each `@Service`. */
export class ServiceAnnotationPostProcessor {
  readonly services: ServiceDefinition[] = [];
  readonly #application: DubboApplication;
  readonly #declared: readonly DeclaredService[];

  constructor(application: DubboApplication, declared: readonly DeclaredService[]) {
    this.#application = application;
    this.#declared = declared;
  }

  async postProcessBeanDefinitionRegistry(registry: BeanDefinitionRegistry): Promise<void> {
    const isService = ({ annotations }: BeanDefinition): unknown => findAnnotation(annotations, 'Service');
    for (const definition of registry.getBeanDefinitions().filter(isService)) {
      for (const { name, args } of definition.annotations) {
        if (name === 'Service')
          await reporting(registry, definition, () =>
            this.#register(registry, definition, args[0], definition.location),
          );
      }
    }
    for (const { ref, interfaceName, attributes, location } of this.#declared) {
      await reporting(registry, { name: ref, location }, () =>
        this.#register(
          registry,
          registry.getBeanDefinition(ref) ?? noSuchRef(ref, registry.getBeanDefinitionNames()),
          { ...attributes, interfaceName },
          location,
        ),
      );
    }
    this.#declareWhenConfigured(registry);
  }

  async #register(
    registry: BeanDefinitionRegistry,
    implementation: BeanDefinition,
    given: unknown,
    location: SourceLocation | undefined,
  ): Promise<void> {
    const application = this.#application;
    const attributes = normalizeAttributes('service', ...application.attributesOf(given, location));
    const contract = await application.contracts.ofService(implementation.type, attributes);
    const plainName = `ServiceBean:${contract.javaName}:${attributes.version ?? ''}:${attributes.group ?? ''}`;
    // A named provider config may bring a version or a group of its own, so those may be different services after all.
    const beanName = attributes.provider === undefined ? plainName : `${plainName}:${attributes.provider}`;
    const twin = this.services.find((service) => service.beanName === beanName);
    if (twin && !application.knowsAllAttributes) return;
    if (twin) {
      const key = [
        contract.javaName,
        attributes.version && `version ${attributes.version}`,
        attributes.group && `group ${attributes.group}`,
      ];
      throw duplicateService(
        key.filter(Boolean).join(', '),
        { ...twin, name: labelOf(twin.implementation, registry) },
        { name: labelOf(implementation, registry), location },
      );
    }
    const definition: ServiceDefinition = { beanName, implementation, contract, attributes, location };
    this.services.push(definition);
    const create = (): ServiceBean => {
      application.requireSettings();
      return (definition.bean = serviceBeanOf(beanName, definition.service!));
    };
    registry.registerBeanDefinition({
      name: beanName,
      type: { kind: 'named', id: builtinTypeId('ServiceBean') },
      source: { kind: 'supplier', create },
      dependsOn: implementation.scope === 'singleton' ? [SETTINGS_BEAN, implementation.name] : [SETTINGS_BEAN],
      unmanaged: true,
      notForPostProcessors: 'it is a Dubbo service',
      location,
    });
    implementation.notForPostProcessors ??= 'it is a Dubbo service';
  }

  #declareWhenConfigured(registry: BeanDefinitionRegistry): void {
    const application = this.#application;
    application.onConfigured((settings) => {
      const isScoped = registry.getBeanDefinitions().some(({ scope }) => scope === 'request');
      const around = isScoped ? <T>(call: () => T): T => application.context!.runInScope(call) : undefined;
      for (const definition of this.services) {
        const { implementation, contract, attributes, location } = definition;
        const { name, scope } = implementation;
        let singleton: unknown;
        // The finished bean, as post-processors have wrapped it. A bean of another scope is asked for on each call.
        const get = (): object =>
          (scope === 'singleton'
            ? (singleton ??= application.readyBean(name))
            : application.scopedBean(name)) as object;
        const assertReady = scope === 'singleton' ? get : undefined;
        const plan = planService(settings, contract, attributes, location);
        definition.service = application.runtime.declare(plan, {
          name: labelOf(implementation, registry),
          get,
          assertReady,
          around,
        });
      }
    });
  }
}

function labelOf({ name, type, source }: BeanDefinition, registry: BeanDefinitionRegistry): string {
  return (source.kind === 'class' && type.kind === 'named' && registry.types.declaration(type.id)?.name) || `'${name}'`;
}

function noSuchRef(ref: string, names: readonly string[]): never {
  const nearest = nearestName(ref, names);
  throw new DubbeanError('NO_SUCH_BEAN', `<dubbo:service> has ref="${ref}", but no bean has that name.`, {
    fix: `${nearest ? `did you mean "${nearest}"? Otherwise ` : ''}name the implementation with @Component('${ref}').`,
  });
}
