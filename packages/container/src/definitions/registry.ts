import {
  DubbeanError,
  type Class,
  type ScanRequest,
  type ScanResult,
  type TypeRef,
  type TypeSource,
} from '@dubbean/types';
import { argumentsOf, findAnnotation, isTypeArgument } from '../annotations/meanings';
import type { ContextOptions } from '../context';
import type { BeanDefinition, BeanDefinitionInput, BeanDefinitionRegistry } from '../definition';
import type { ConfigurableEnvironment } from '../environment';
import { undefinedArgument } from '../faults';
import { adviceForName } from '../planning/hints';
import { Bean } from './bean';
import { BeanStore } from './bean-store';
import { ClassReader } from './class-reader';
import { referenceText } from './conditions';
import { adoptClass } from './define';
import { Registrar } from './registrar';

/** The definitions of one context, as post-processors see them. */
export class Registry implements BeanDefinitionRegistry {
  readonly environment: ConfigurableEnvironment;
  readonly types: TypeSource;
  readonly store: BeanStore;
  readonly #registrar: Registrar;
  readonly #settled = new WeakSet<Bean>();
  #registersInfrastructure = false;

  constructor(
    environment: ConfigurableEnvironment,
    { types, meanings = {} }: Pick<ContextOptions, 'types' | 'meanings'>,
    runsCode: boolean,
  ) {
    this.environment = environment;
    this.types = types;
    this.store = new BeanStore(types, new ClassReader(types, meanings, runsCode));
    this.#registrar = new Registrar(this.store, environment, this, meanings);
  }

  getBeanDefinitionNames(): string[] {
    return this.store.all().map(({ name }) => name);
  }

  getBeanDefinitions(): BeanDefinition[] {
    return this.store.all().map(({ definition }) => definition);
  }

  getBeanDefinition(name: string): BeanDefinition | undefined {
    return this.store.get(name)?.definition;
  }

  getBeanDefinitionsOfType(type: TypeRef): BeanDefinition[] {
    return this.store.ofType(type).map(({ definition }) => definition);
  }

  async findBeanDefinitions(classOrName: Class | string): Promise<BeanDefinition[]> {
    return (await this.store.find(classOrName)).map(({ definition }) => definition);
  }

  registerBeanDefinition(input: BeanDefinitionInput): BeanDefinition {
    const bean = new Bean(input, typeof input.type === 'string' ? this.#typeNamed(input.type, input.name) : input.type);
    bean.infrastructure = this.#registersInfrastructure;
    this.store.add(bean);
    return bean.definition;
  }

  copyBeanDefinition(name: string, changes: Partial<BeanDefinition> & Pick<BeanDefinition, 'name'>): BeanDefinition {
    const original = this.store.get(name);
    if (!original) {
      throw new DubbeanError('NO_SUCH_BEAN', `There is no definition '${name}' to copy.`, {
        fix: adviceForName(this.store, name),
      });
    }
    const { definition, label, beanClass, readSource, members, maker, makerClass, uncertain } = original;
    const own = {
      aliases: [],
      annotations: [...definition.annotations],
      injectionPoints: definition.injectionPoints.map((point) => ({ ...point })),
      dependsOn: [...definition.dependsOn],
      after: [...definition.after],
    };
    const copy = new Bean({ ...definition, ...own, ...changes }, changes.type ?? definition.type);
    this.store.add(Object.assign(copy, { label, beanClass, readSource, members, maker, makerClass, uncertain }));
    return copy.definition;
  }

  registerClass(beanClass: Class): Promise<void> {
    return this.#registrar.registerClass(beanClass);
  }

  removeBeanDefinition(name: string): void {
    this.store.remove(name);
  }

  scan(request: ScanRequest): Promise<ScanResult> {
    return this.#registrar.scan(request);
  }

  report(fault: DubbeanError): void {
    this.store.faults.push(fault);
  }

  async registerApplication(app: unknown, beans: readonly unknown[]): Promise<void> {
    await this.#settle();
    await this.#registrar.registerApplication(app, beans);
    await this.#settle();
  }

  /** Lets a post-processor change the definitions, and takes in the changes. */
  async edit(change: () => unknown, infrastructure: boolean): Promise<void> {
    this.#registersInfrastructure = infrastructure;
    try {
      await change();
    } finally {
      this.#registersInfrastructure = false;
    }
    await this.#settle();
  }

  /** Gives the definitions that came from code their types, and turns the classes in `@DependsOn` into names. */
  async #settle(): Promise<void> {
    const { store } = this;
    const isUnread = ({ definition: { source }, readSource }: Bean): boolean =>
      source.kind === 'class' && source !== readSource;
    const isUntyped = ({ definition, beanClass, infrastructure }: Bean): boolean =>
      definition.type.kind === 'unknown' && beanClass !== undefined && !infrastructure;
    for (const bean of store.all().filter((one) => isUnread(one) || isUntyped(one))) {
      const { definition } = bean;
      if (definition.source.kind === 'class' && isUnread(bean)) {
        const model = (await store.reader.readReference(await definition.source.load()))!;
        const given = bean.readSource ? [] : definition.injectionPoints;
        adoptClass(store, bean, model);
        if (given.length > 0) definition.injectionPoints = given;
        if (definition.type.kind === 'unknown') definition.type = model.type;
      } else {
        const id = await store.reader.identify(bean.beanClass);
        if (id !== undefined) definition.type = { kind: 'named', id };
      }
    }
    store.reindex();
    const waiting = store
      .all()
      .filter((bean) => findAnnotation(bean.annotations, 'DependsOn') && !this.#settled.has(bean));
    for (const bean of waiting) await this.#nameDependencies(bean);
  }

  async #nameDependencies(bean: Bean): Promise<void> {
    const references = argumentsOf(bean.annotations, 'DependsOn').filter((reference) => typeof reference !== 'string');
    this.#settled.add(bean);
    for (const reference of references) {
      if (typeof reference !== 'function' && !isTypeArgument(reference)) {
        this.report(undefinedArgument('DependsOn', bean.label, bean.location));
        continue;
      }
      const names = (await this.store.find(reference)).map(({ name }) => name);
      // The planner reports the name when nothing has it.
      bean.definition.dependsOn.push(...(names.length > 0 ? names : [referenceText(this.store, reference)]));
    }
  }

  #typeNamed(name: string, beanName: string): TypeRef {
    const found = [...this.types.declarations()].filter(({ id }) => this.store.hasName(id, name));
    if (found.length === 1) return { kind: 'named', id: found[0]!.id };
    const problem =
      found.length === 0
        ? 'no scanned file declares or uses'
        : `${found.map(({ location }) => location.file).join(' and ')} each declare`;
    throw new DubbeanError('UNKNOWN_TYPE', `The bean '${beanName}' is given the type ${name}, which ${problem}.`, {
      fix: 'use a name that one type has, such as its @java name, or give `beanClass`.',
    });
  }
}
