import {
  findAnnotation,
  nameOfType,
  supertypesOf,
  type BeanDefinition,
  type BeanDefinitionRegistry,
} from '@dubbean/container';
import { DubbeanError, builtinTypeId, nearestName, type NamedTypeRef, type TypeRef } from '@dubbean/types';
import { targetName, type Mock } from './mock';

function namedTypeIn(type: TypeRef): NamedTypeRef | undefined {
  if (type.kind === 'nullable') return namedTypeIn(type.type);
  if (type.kind === 'list' || type.kind === 'set') return namedTypeIn(type.element);
  return type.kind === 'named' ? type : undefined;
}

function namesOf({ id }: NamedTypeRef, { types }: BeanDefinitionRegistry): string[] {
  const javaName = types.declaration(id)?.javaName;
  return [nameOfType(id, types), ...(javaName === undefined ? [] : [javaName])];
}

function describe({ target, group, version }: Mock): string {
  return [targetName(target), group !== undefined && `group ${group}`, version !== undefined && `version ${version}`]
    .filter(Boolean)
    .join(', ');
}

/** Puts mocks in place of beans, each time before any is planned, and keeps count of the mocks that were used. */
export class MockPostProcessor {
  readonly #mocks: readonly Mock[];
  readonly #usedByReference = new Set<Mock>();
  readonly #usedByBean = new Set<Mock>();
  /** Set when the references are known. */
  #registry: BeanDefinitionRegistry | undefined;

  constructor(mocks: readonly Mock[]) {
    const twice = mocks.find((one, index) =>
      mocks.slice(0, index).some((other) => one.target === other.target && describe(one) === describe(other)),
    );
    if (twice)
      throw new DubbeanError('BAD_MOCK', `There are two mocks of ${describe(twice)}.`, { fix: 'keep one of them.' });
    this.#mocks = mocks;
  }

  /** The mocks that references may use. */
  forReferences(): (Omit<Mock, 'target'> & { interfaceName: string; onMatch(): void })[] {
    return this.#mocks.flatMap((mock) =>
      typeof mock.target === 'string'
        ? { ...mock, interfaceName: mock.target, onMatch: () => void this.#usedByReference.add(mock) }
        : [],
    );
  }

  postProcessBeanFactory(registry: BeanDefinitionRegistry): void {
    this.#registry = registry;
  }

  async postProcessBeforePlanning(registry: BeanDefinitionRegistry): Promise<void> {
    for (const mock of this.#mocks.filter(({ group, version }) => (group ?? version) === undefined)) {
      const found = await registry.findBeanDefinitions(mock.target);
      for (const definition of found.filter((candidate) => this.#mayReplace(mock, candidate)))
        this.#replace(registry, definition, mock);
      if (found.length === 0) await this.#provide(registry, mock);
    }
  }

  /** With `more`, the test is still to come, and may yet use a contract's mock through `getReference`. */
  requireAllUsed(more: boolean): void {
    const unused = this.#mocks.filter(
      (mock) => !this.#usedByReference.has(mock) && !this.#usedByBean.has(mock) && !(more && this.#mayBeAskedFor(mock)),
    );
    if (unused.length === 0) return;
    const registry = this.#registry!;
    const names = registry.getBeanDefinitions().flatMap(({ name, type, injectionPoints }) => {
      const types = [
        ...supertypesOf(type, registry.types),
        ...injectionPoints.flatMap((point) => namedTypeIn(point.type) ?? []),
      ];
      return [name, ...types.flatMap((named) => namesOf(named, registry))];
    });
    const name = targetName(unused[0]!.target);
    const nearest = nearestName(name, new Set(names));
    const fix =
      nearest === undefined
        ? 'remove it, or correct its name.'
        : nearest === name
          ? 'check its group and version, or remove it.'
          : `did you mean '${nearest}'?`;
    throw new DubbeanError(
      'UNUSED_MOCK',
      `No bean and no reference matches the mock of ${unused.map(describe).join(', nor that of ')}.`,
      { fix },
    );
  }

  #mayBeAskedFor({ target }: Mock): boolean {
    const registry = this.#registry!;
    const holdsContext = ({ type, injectionPoints }: BeanDefinition): boolean =>
      injectionPoints.some((point) => namedTypeIn(point.type)?.id === builtinTypeId('ApplicationContext')) ||
      supertypesOf(type, registry.types).some(({ id }) =>
        registry.types.declaration(id)?.methods?.some(({ name }) => name === 'setApplicationContext'),
      );
    return typeof target === 'string' && registry.getBeanDefinitions().some(holdsContext);
  }

  #mayReplace(mock: Mock, { name, annotations, unmanaged }: BeanDefinition): boolean {
    if (mock.target === name) return true;
    // A bean that stands for a reference keeps doing so: the reference is what is mocked.
    if (unmanaged || findAnnotation(annotations, 'Reference')) return false;
    if (typeof mock.target === 'function' || !findAnnotation(annotations, 'Service')) return true;
    // Where references take the mock, a service of that interface stays as it is, since it may be what is tested.
    return this.#registry !== undefined && !this.#usedByReference.has(mock);
  }

  #replace(registry: BeanDefinitionRegistry, definition: BeanDefinition, mock: Mock): void {
    this.#usedByBean.add(mock);
    const source = { kind: 'supplier', create: () => mock.implementation } as const;
    const changes: Partial<BeanDefinition> = {
      source,
      injectionPoints: [],
      dependsOn: [],
      after: [],
      scope: 'singleton',
      unmanaged: true,
    };
    Object.assign(definition, changes);
    registry.removeBeanDefinition(`&${definition.name}`);
  }

  /** A mock also stands in for a dependency that the application has no bean for. */
  async #provide(registry: BeanDefinitionRegistry, mock: Mock): Promise<void> {
    const { target } = mock;
    const id = typeof target === 'function' ? (await registry.types.describe(target))?.id : undefined;
    const type = registry
      .getBeanDefinitions()
      .flatMap(({ injectionPoints }) => injectionPoints)
      .filter(
        ({ beanName, annotations }) =>
          beanName === undefined && !findAnnotation(annotations, 'Reference') && !findAnnotation(annotations, 'Value'),
      )
      .flatMap((point) => namedTypeIn(point.type) ?? [])
      .find((wanted) => (id === undefined ? namesOf(wanted, registry).includes(targetName(target)) : wanted.id === id));
    if (!type) return;
    this.#usedByBean.add(mock);
    const name = nameOfType(type.id, registry.types).replace(/^./, (first) => first.toLowerCase());
    registry.registerBeanDefinition({
      name: registry.getBeanDefinition(name) ? `${name} (mock)` : name,
      type,
      beanClass: typeof target === 'function' ? target : undefined,
      source: { kind: 'supplier', create: () => mock.implementation },
      unmanaged: true,
    });
  }
}
