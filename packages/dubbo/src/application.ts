import type { BeanContext, BeanFactory } from '@dubbean/container';
import {
  checkExtensionNames,
  defaultSettings,
  planApplication,
  RpcRuntime,
  type BuiltinExtension,
  type DubboSettings,
} from '@dubbean/rpc';
import { DubbeanError, type SourceLocation } from '@dubbean/types';
import type { Logger } from 'pino';
import { SETTINGS_BEAN } from './config';
import { Contracts } from './contracts';
import type { ReferenceMock } from './reference/mocks';

export interface DubboOptions {
  readonly logger: Logger;
  /** The built-in extensions that live in other packages. */
  readonly extensions: readonly BuiltinExtension[];
  /** Opens no socket: registries, config centers and `url` are ignored. */
  readonly offline?: boolean | undefined;
  readonly referenceMocks?: readonly ReferenceMock[] | undefined;
}

/** A bean that was needed before it was ready, which only a cycle brings about. */
export class NotReadyError extends DubbeanError {
  constructor(readonly bean: string) {
    super('STARTUP_CYCLE', `'${bean}' is needed while the application starts, but is not ready yet.`, {
      fix: `add @DependsOn('${bean}') to the bean that uses it so early.`,
    });
  }
}

/** In attributes that were read from source: a value that only running the application would give. */
function isUnevaluated(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    ('$unevaluated' in value || '$type' in value || Object.values(value).some(isUnevaluated))
  );
}

function evaluatedPart(attributes: object): object {
  return '$unevaluated' in attributes
    ? {}
    : Object.fromEntries(Object.entries(attributes).filter(([, value]) => !isUnevaluated(value)));
}

/** What the Dubbo beans of one context share. Without `context`, the application is only being planned. */
export class DubboApplication {
  readonly runtime: RpcRuntime;
  readonly contracts: Contracts;
  /** From when every singleton is ready. */
  started = false;
  /** False when the source alone doesn't tell the value of some attribute. */
  knowsAllAttributes = true;
  readonly #onConfigured: ((settings: DubboSettings) => void)[] = [];
  readonly #heldEvents: object[] = [];
  #settings: DubboSettings | undefined;

  constructor(
    readonly options: DubboOptions,
    readonly factory: BeanFactory,
    readonly context: BeanContext | undefined,
  ) {
    this.runtime = new RpcRuntime({ ...options, application: planApplication(defaultSettings()) });
    this.contracts = new Contracts(factory.types, context !== undefined);
  }

  get configured(): boolean {
    return this.#settings !== undefined;
  }

  /** Throws {@link NotReadyError} until the config beans have been built. */
  requireSettings(): DubboSettings {
    return this.#settings ?? this.configure(this.readyBean(SETTINGS_BEAN) as DubboSettings);
  }

  /** Builds the config beans ahead of their turn, unless they wait for a user's bean, which may be the caller. */
  async configureEarly(): Promise<void> {
    if (this.configured) return;
    const { factory } = this;
    const needed = new Set([SETTINGS_BEAN]);
    for (const name of needed) {
      if (factory.getReadySingleton(name) !== undefined) continue;
      if (factory.getBeanDefinition(name)?.source.kind !== 'supplier') return;
      for (const dependency of factory.getDependencies(name)) needed.add(dependency);
    }
    await this.context!.getBeanAsync(SETTINGS_BEAN);
  }

  configure(settings: DubboSettings): DubboSettings {
    checkExtensionNames(settings, (point) => this.runtime.extensions.of(point).getSupportedExtensions());
    this.runtime.application = planApplication(settings);
    this.factory.setCloseTimeout(this.runtime.application.shutdownWait);
    for (const step of this.#onConfigured) step(settings);
    return (this.#settings = settings);
  }

  onConfigured(step: (settings: DubboSettings) => void): void {
    this.#onConfigured.push(step);
  }

  /** It never builds a bean while the context starts, since that bean may be waiting for the caller. */
  readyBean(name: string): unknown {
    const bean = this.factory.getReadySingleton(name);
    if (bean !== undefined) return bean;
    if (!this.started) throw new NotReadyError(name);
    return this.context!.getBean(name);
  }

  /** A prototype or a request's bean, or its promise. Start-up doesn't wait for one, which may be waiting for the caller. */
  scopedBean(name: string): unknown {
    return this.started ? this.context!.getBeanAsync(name) : this.context!.getBean(name);
  }

  /** A decorator's attributes, and how to read the values in them. */
  attributesOf(given: unknown, location: SourceLocation | undefined): [raw: never, reader: AttributeReader] {
    const isPartial = !this.context && isUnevaluated(given);
    this.knowsAllAttributes &&= !isPartial;
    const raw = isPartial ? evaluatedPart(given as object) : (given ?? {});
    const resolve = (text: string): string => this.factory.environment.resolvePlaceholders(text, location);
    return [raw as never, { resolve, location, warn: (message) => this.options.logger.warn(message) }];
  }

  /** An event from before every singleton is ready is held until then, so that no listener misses it. */
  async publish(event: object): Promise<void> {
    if (this.started) await this.context!.publishEvent(event);
    else this.#heldEvents.push(event);
  }

  async markStarted(): Promise<void> {
    this.started = true;
    for (const event of this.#heldEvents.splice(0)) await this.publish(event);
  }
}

interface AttributeReader {
  resolve(text: string): string;
  warn(message: string): void;
  readonly location: SourceLocation | undefined;
}
