import type { BeanContext, BeanFactory } from '@dubbean/container';
import { normalizeAttributes, type ExtensionLoader, type ReferenceAttributes } from '@dubbean/rpc';
import { DubbeanError, parseDuration, type Class, type TypeId } from '@dubbean/types';
import { DubboApplication, type DubboOptions } from './application';
import { addSpringCloud } from './cloud';
import { loadConfigCenter, registerDubboConfig, SETTINGS_BEAN, settingsFromEnvironment } from './config';
import { scanConfiguredPackages } from './configured-scan';
import { ExtensionPostProcessor } from './extension/extension-post-processor';
import { usesDubbo } from './meanings';
import { addOperations } from './operations';
import { findMock } from './reference/mocks';
import type { ReferenceDefinition } from './reference/reference-bean';
import { ReferenceCache } from './reference/reference-cache';
import { ReferenceAnnotationPostProcessor } from './reference/reference-post-processor';
import { ServiceExporter } from './service/exporting';
import { ServiceAnnotationPostProcessor } from './service/service-post-processor';
import { checkPlans } from './static-check';

/** What Dubbo adds to a context. */
export interface DubboContext {
  /**
   * A reference that is chosen at run time, by the interface's TypeScript or Java name. Equal attributes give the same
   * proxy, also the same as a `@Reference` has.
   */
  getReference<T extends object>(interfaceName: string, attributes?: ReferenceAttributes): Promise<T>;
  /** The loader of an extension point, by the name of its interface. */
  getExtensionLoader<T extends object>(pointName: string): ExtensionLoader<T>;
}

/** The parts that one context's Dubbo is made of. */
interface Parts {
  readonly application: DubboApplication;
  readonly references: ReferenceCache;
  readonly extensions: ExtensionPostProcessor;
  services?: ServiceAnnotationPostProcessor;
}

/** Joins one context and RPC: an initializer for the context, and one of its post-processors. */
export class DubboSupport {
  readonly #options: DubboOptions;
  readonly #app: Class | TypeId;
  #parts: Parts | undefined;
  #hasDefinitions = false;

  /** An application that is only planned is given by its type, and is never initialized. */
  constructor(options: DubboOptions, app: Class | TypeId) {
    this.#options = options;
    this.#app = app;
  }

  async initialize(context: BeanContext, factory: BeanFactory): Promise<void> {
    const parts = this.#open(factory, context);
    const { runtime } = parts.application;
    const exporter = new ServiceExporter(parts.application);
    factory.addPhaseHook('export', (signal) => this.#export(parts, exporter, signal));
    factory.addPhaseHook('unexport', (deadline) => exporter.unexport(deadline));
    factory.addPhaseHook('release', () => runtime.release());
    // This bounds a start that fails before the settings are bound, and an application that has none.
    const wait = factory.environment.getProperty('dubbo.service.shutdown.wait') ?? '';
    factory.setCloseTimeout(parseDuration(wait) ?? parseDuration(`${wait}ms`) ?? runtime.application.shutdownWait);
    // Whatever start-up is waiting for, a registry above all, gives up with it.
    factory.startSignal.addEventListener('abort', () => runtime.abandonStart(factory.startSignal.reason));
    Object.assign(context, {
      getReference: (name, attributes) => this.#getReference(parts, name, attributes) as never,
      getExtensionLoader: (name) => parts.extensions.points.named(name).loader as never,
    } satisfies DubboContext);
    if (runtime.offline) return;
    await loadConfigCenter(
      factory.environment,
      (url, local) => {
        if (!parts.application.configured) runtime.application = local;
        return runtime.registries.configStore(url);
      },
      runtime.logger,
    );
  }

  /** It runs after users' post-processors, so it sees the definitions that they add. */
  async postProcessBeanFactory(factory: BeanFactory): Promise<void> {
    const parts = this.#open(factory);
    const { application, extensions, references } = parts;
    this.#hasDefinitions = true;
    addSpringCloud(application);
    if (!factory.getBeanDefinitions().some(usesDubbo)) return;
    const declared = await registerDubboConfig(factory, this.#options.logger);
    addOperations(application);
    const services = (parts.services = new ServiceAnnotationPostProcessor(application, declared.services));
    await services.postProcessBeanDefinitionRegistry(factory);
    await extensions.postProcessBeanFactory(factory);
    const neighbours = { services: services.services, extensions, declared: declared.references };
    await new ReferenceAnnotationPostProcessor(application, references, neighbours).postProcessBeanFactory(factory);
    if (!application.context) await checkPlans(application, services.services, references.all());
  }

  async postProcessBeanDefinitionRegistry(factory: BeanFactory): Promise<void> {
    await scanConfiguredPackages(factory, this.#app, this.#options.logger);
  }

  #open(factory: BeanFactory, context?: BeanContext): Parts {
    if (this.#parts) return this.#parts;
    const application = new DubboApplication(this.#options, factory, context);
    return (this.#parts = {
      application,
      references: new ReferenceCache(application),
      extensions: new ExtensionPostProcessor(application),
    });
  }

  async #export(parts: Parts, exporter: ServiceExporter, signal: AbortSignal): Promise<void> {
    const { application, references, services } = parts;
    await application.markStarted();
    if (application.factory.getReadySingleton(SETTINGS_BEAN)) application.requireSettings();
    const held = references.all().filter((reference) => reference.isHeld);
    for (const reference of held) await reference.open();
    await exporter.export(services?.services ?? []);
    await Promise.all(held.map((reference) => reference.awaitOwnService(signal)));
  }

  async #getReference(parts: Parts, interfaceName: string, given: ReferenceAttributes | undefined): Promise<object> {
    const { application, references } = parts;
    application.runtime.assertOpen();
    if (typeof interfaceName !== 'string') {
      throw new DubbeanError('BAD_REFERENCE', `getReference takes a name, but was given a ${typeof interfaceName}.`, {
        fix: "give the interface's TypeScript or Java name: getReference<Greeter>('Greeter').",
      });
    }
    if (!this.#hasDefinitions) {
      throw new DubbeanError('BEAN_NOT_READY', `${interfaceName} was asked for before the services are known.`, {
        fix: 'call getReference from a bean, and not from an initializer or a post-processor.',
      });
    }
    const attributes = normalizeAttributes('reference', ...application.attributesOf(given, undefined));
    const reference = references.get(await application.contracts.named(interfaceName, attributes), attributes);
    // An application without Dubbo's decorators has no config beans.
    if (!parts.services && !application.configured) {
      application.configure(settingsFromEnvironment(application.factory.environment, this.#options.logger));
    }
    if (parts.services && !application.started) await application.configureEarly();
    else if (parts.services && !application.runtime.stopping.aborted)
      await this.#buildWhatIsLeft(parts, reference.definition);
    const { proxy } = reference;
    await (application.started ? reference.open() : reference.tryOpen());
    return proxy;
  }

  /** A test's `only` may have left out the beans that a reference needs. */
  async #buildWhatIsLeft({ application, extensions, services }: Parts, wanted: ReferenceDefinition): Promise<void> {
    const { javaName } = wanted.contract;
    const own = (findMock(application, wanted.contract, wanted.attributes) ? [] : services!.services)
      .filter(({ contract, implementation }) => contract.javaName === javaName && implementation.scope === 'singleton')
      .map(({ implementation }) => implementation.name);
    for (const name of [SETTINGS_BEAN, ...extensions.neededBy(new Set(), own.length > 0), ...own])
      if (application.factory.getReadySingleton(name) === undefined) await application.context!.getBeanAsync(name);
  }
}
