import {
  applyStub,
  createProxy,
  pause,
  planReference,
  Reference,
  type ConsumerChain,
  type Invocation,
  type ReferenceSettings,
  type Result,
} from '@dubbean/rpc';
import { DubbeanError, type Contract, type SourceLocation } from '@dubbean/types';
import { NotReadyError, type DubboApplication } from '../application';
import { ReferenceBeanCreatedEvent } from '../events';
import { located } from '../faults';
import { findMock, standInFor, unmockedReference } from './mocks';

/** One reference: an interface with one set of attributes. */
export interface ReferenceBean {
  readonly beanName: string;
  /** The Java name of the contract. */
  readonly interfaceName: string;
  readonly proxy: object;
}

export interface ReferenceDefinition {
  readonly beanName: string;
  readonly contract: Contract;
  readonly attributes: ReferenceSettings;
  /** The extensions that own it, and that it therefore does without, as `<point>:<name>`. */
  readonly skip: ReadonlySet<string>;
  readonly location: SourceLocation | undefined;
}

/** How long start-up waits for a registry to list a service that the application itself has just registered. */
const OWN_SERVICE_WAIT = 5000;
const OWN_SERVICE_POLL = 25;

/**
 * A reference's proxy, and its connection. It connects when its bean is built. If a cycle keeps something that it
 * needs from being ready by then, it connects on its first call or when all singletons are ready.
 */
export class ManagedReference {
  readonly definition: ReferenceDefinition;
  readonly #application: DubboApplication;
  #proxy: object | undefined;
  #reference: Reference | undefined;
  #connecting: Promise<ConsumerChain> | undefined;
  /** Set once calls can go straight on. */
  #chain: ConsumerChain | undefined;
  #opening: Promise<void> | undefined;
  #announced = false;
  #isHeld = false;

  constructor(application: DubboApplication, definition: ReferenceDefinition) {
    this.#application = application;
    this.definition = definition;
  }

  /** Whether anybody was given it during start-up. One who was refused it may have chosen to do without. */
  get isHeld(): boolean {
    return this.#isHeld;
  }

  get proxy(): object {
    const { contract, attributes } = this.definition;
    this.#proxy ??= applyStub(
      createProxy(contract, (invocation) =>
        this.#chain ? this.#chain.invoke(invocation) : this.#invokeEarly(invocation),
      ),
      { stub: attributes.stub },
    );
    return this.#proxy;
  }

  /** Opens it if it can be opened yet. */
  async tryOpen(): Promise<void> {
    try {
      await this.open();
    } catch (error) {
      // A bean that is built later may still add the extension.
      const mayBeAdded = error instanceof DubbeanError && error.code === 'NO_SUCH_EXTENSION';
      if (!(error instanceof NotReadyError) && !mayBeAdded) throw error;
    }
    this.#isHeld = true;
  }

  /** Connects and checks, as far as its attributes ask for that. After a failure it may be tried again. */
  open(): Promise<void> {
    return (this.#opening ??= this.#open().catch((error: unknown) => {
      this.#opening = undefined;
      if (error instanceof NotReadyError || !(error instanceof DubbeanError)) throw error;
      throw located(error, this.definition.location);
    }));
  }

  /** For a reference that reaches its own application's service over the network, once that is exported. */
  async awaitOwnService(signal: AbortSignal): Promise<void> {
    if (!this.#plan().reachesOwnService) return;
    const chain = await this.#connect();
    const hasProvider = (): Promise<boolean> =>
      chain.check().then(
        () => true,
        () => false,
      );
    const deadline = performance.now() + OWN_SERVICE_WAIT;
    while (!(await hasProvider()) && performance.now() < deadline && !signal.aborted)
      await pause(OWN_SERVICE_POLL, signal);
  }

  async #open(): Promise<void> {
    const reference = this.#plan();
    // Also for one that connects later, an unknown name stops start-up.
    this.#application.runtime.selectedBy(reference.url, 'consumer');
    if (!reference.awaitsExport && reference.url.getBoolean('init', true)) {
      await this.#connect();
      await reference.check().catch((error: unknown) => {
        reference.destroy();
        this.#connecting = this.#chain = undefined;
        throw error;
      });
    }
    if (this.#announced) return;
    this.#announced = true;
    const { beanName, contract } = this.definition;
    await this.#application.publish(
      new ReferenceBeanCreatedEvent({ beanName, interfaceName: contract.javaName, proxy: this.proxy }),
    );
  }

  #plan(): Reference {
    if (this.#reference) return this.#reference;
    const application = this.#application;
    const { contract, attributes, location } = this.definition;
    const plan = planReference(application.requireSettings(), contract, attributes, location);
    const mock = findMock(application, contract, plan.parameters);
    mock?.onMatch();
    return (this.#reference = new Reference(plan, application.runtime, mock && standInFor(application, mock, plan)));
  }

  #connect(): Promise<ConsumerChain> {
    return (this.#connecting ??= this.#plan()
      .connect(this.definition.skip)
      .catch((error: unknown) => {
        this.#connecting = undefined;
        throw error;
      }));
  }

  async #invokeEarly(invocation: Invocation): Promise<Result> {
    const application = this.#application;
    application.runtime.assertOpen();
    let chain: ConsumerChain;
    try {
      const reference = this.#plan();
      if (application.runtime.offline && reference.localProviders.length === 0)
        throw unmockedReference(reference.plan, reference.url.serviceKey);
      for (const provider of reference.localProviders) provider.assertReady?.();
      chain = await this.#connect();
    } catch (error) {
      throw error instanceof NotReadyError ? this.#cycleThrough(error, invocation) : error;
    }
    this.#chain = chain;
    return chain.invoke(invocation);
  }

  #cycleThrough(notReady: NotReadyError, { method }: Invocation): DubbeanError {
    const { beanName, contract, location } = this.definition;
    const paths = new Map([[notReady.bean, [beanName, notReady.bean]]]);
    for (const [bean, path] of paths) {
      for (const next of this.#application.factory.getDependencies(bean))
        if (!paths.has(next)) paths.set(next, [...path, next]);
    }
    const cycle = paths.get(beanName);
    if (!cycle) return located(notReady, location);
    return new DubbeanError(
      'STARTUP_CYCLE',
      `${contract.name}.${method} was called during start-up, but it needs '${notReady.bean}', which is waiting for this reference.`,
      {
        location,
        path: cycle,
        fix: 'make the call from an ApplicationRunner or a ContextRefreshedEvent listener, or break the cycle.',
      },
    );
  }
}
