import { pause } from '@dubbean/rpc';
import type { DubboApplication } from '../application';
import { ServiceBeanExportedEvent } from '../events';
import type { ServiceDefinition } from './service-post-processor';

/** Exports the services whose ServiceBeans were built, and takes them down again. */
export class ServiceExporter {
  readonly #application: DubboApplication;
  readonly #exported: ServiceDefinition[] = [];

  constructor(application: DubboApplication) {
    this.#application = application;
  }

  /** Services with a `delay` follow in the background. */
  async export(definitions: readonly ServiceDefinition[]): Promise<void> {
    const { runtime } = this.#application;
    const wanted = definitions.filter(({ bean, service }) => bean && (service!.local || service!.remote));
    const delayOf = ({ service }: ServiceDefinition): number =>
      runtime.offline ? 0 : service!.localUrl.getNumber('delay', 0);
    // Also for one that is exported later, an unknown name stops start-up.
    for (const { service } of wanted) runtime.selectedBy(service!.localUrl, 'provider');
    await this.#exportNow(wanted.filter((definition) => delayOf(definition) <= 0));
    for (const definition of wanted.filter((delayed) => delayOf(delayed) > 0)) {
      pause(delayOf(definition), runtime.stopping)
        .then(() => (runtime.stopping.aborted ? undefined : this.#exportNow([definition])))
        .catch((error: unknown) =>
          runtime.logger.error({ err: error }, `${definition.beanName} could not be exported after its delay.`),
        );
    }
  }

  async unexport(deadline: AbortSignal): Promise<void> {
    const { runtime, factory } = this.#application;
    await runtime.stopServing(deadline);
    for (const { implementation } of this.#exported.splice(0).toReversed())
      factory.trace({ bean: implementation.name, phase: 'unexport' });
  }

  async #exportNow(definitions: readonly ServiceDefinition[]): Promise<void> {
    const application = this.#application;
    await application.runtime.export(definitions.map(({ service }) => service!));
    for (const definition of definitions) {
      // Closing may have overtaken an export that waited for its registry.
      if (application.runtime.stopping.aborted) return;
      this.#exported.push(definition);
      application.factory.trace({ bean: definition.implementation.name, phase: 'export' });
      await application.publish(new ServiceBeanExportedEvent(definition.bean!));
    }
  }
}
