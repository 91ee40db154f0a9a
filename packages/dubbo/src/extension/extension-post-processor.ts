import { findAnnotation, type BeanDefinition, type BeanFactory, type InjectionPoint } from '@dubbean/container';
import type { Activation } from '@dubbean/rpc';
import { builtinTypeId, DubbeanError, type Annotation, type TypeRef } from '@dubbean/types';
import type { DubboApplication } from '../application';
import { reporting } from '../faults';
import { createAdaptive } from './adaptive';
import { ExtensionPoints, type ExtensionPoint } from './points';
import { expandWrapper, wrapperOptionsOf } from './wrappers';

const LOADER = builtinTypeId('ExtensionLoader');
const VALID_NAME = /^(?!default$)\w[\w.-]*$/;
const ROLES = ['Extension', 'Activate', 'Wrapper', 'Adaptive'];

const ACTIVATION_KEYS = ['group', 'value', 'order', 'before', 'after'];

/** A misspelt side or key would quietly switch the extension off, or on everywhere. */
function checkActivation(activate: Activation, beanName: string): void {
  const isValid =
    typeof activate === 'object' &&
    Object.keys(activate).every((key) => ACTIVATION_KEYS.includes(key)) &&
    [activate.group ?? []].flat().every((side) => side === 'provider' || side === 'consumer') &&
    typeof (activate.order ?? 0) === 'number';
  if (isValid) return;
  throw new DubbeanError(
    'BAD_EXTENSION',
    `'${beanName}' has @Activate(${JSON.stringify(activate)}), which is not valid.`,
    {
      fix: `it takes { ${ACTIVATION_KEYS.join(', ')} }, where group is 'provider' or 'consumer', and order is a number.`,
    },
  );
}

/** Makes extensions of the beans that are marked so, and binds what is injected for a point or for its loader. */
export class ExtensionPostProcessor {
  readonly points: ExtensionPoints;
  readonly #application: DubboApplication;
  /** The outermost bean of each extension that has one, by point and name. */
  readonly #beans = new Map<ExtensionPoint, Map<string, string>>();
  /** The extensions that each bean is or wraps, as `<point>:<name>`. */
  readonly #names = new Map<string, string[]>();
  readonly #providerOnly = new Set<string>();
  readonly #adaptives = new Map<ExtensionPoint, string>();

  constructor(application: DubboApplication) {
    this.#application = application;
    this.points = new ExtensionPoints(application.factory.types, application.runtime.extensions);
  }

  async postProcessBeanFactory(factory: BeanFactory): Promise<void> {
    const isRole = ({ name }: Annotation): boolean => ROLES.includes(name);
    const marked = factory.getBeanDefinitions().filter(({ annotations }) => annotations.some(isRole));
    const isWrapper = ({ annotations }: BeanDefinition): boolean =>
      findAnnotation(annotations, 'Wrapper') !== undefined;
    for (const definition of marked.filter((one) => !isWrapper(one)))
      await reporting(factory, definition, () => this.#register(definition));
    const orderOf = (wrapper: BeanDefinition): number => wrapperOptionsOf(wrapper).order ?? 0;
    for (const wrapper of marked.filter(isWrapper).toSorted((a, b) => orderOf(b) - orderOf(a))) {
      await reporting(factory, wrapper, () => this.#wrap(wrapper));
      factory.removeBeanDefinition(wrapper.name);
    }
    const isOpen = ({ beanName, type }: InjectionPoint): boolean =>
      beanName === undefined && this.#pointBehind(type) !== undefined;
    for (const definition of factory.getBeanDefinitions().filter(({ injectionPoints }) => injectionPoints.some(isOpen)))
      for (const point of definition.injectionPoints.filter(isOpen)) this.#bind(factory, definition, point);
  }

  /** The extensions that this bean is, as `<point>:<name>`. */
  namesOf(beanName: string): readonly string[] {
    return this.#names.get(beanName) ?? [];
  }

  /** The beans that a reference may need. A provider's rules or a later `getReference` may select any of them. */
  neededBy(skip: ReadonlySet<string>, callsLocalService: boolean): string[] {
    return [...this.#beans].flatMap(([point, beans]) =>
      [...beans]
        .filter(([name]) => point.id === builtinTypeId(point.name) && !skip.has(`${point.name}:${name}`))
        .filter(([name]) => callsLocalService || !this.#providerOnly.has(`${point.name}:${name}`))
        .map(([, bean]) => bean),
    );
  }

  #pointsOf({ name, type }: BeanDefinition): ExtensionPoint[] {
    const points = this.points.implementedBy(type);
    if (points.length > 0) return points;
    throw new DubbeanError('BAD_EXTENSION', `'${name}' is marked as an extension, but implements no extension point.`, {
      fix: 'write `implements Filter` or another point of dubbean/rpc, or tag its interface with /** @spi */.',
    });
  }

  #beansOf(point: ExtensionPoint): Map<string, string> {
    if (!this.#beans.has(point)) this.#beans.set(point, new Map());
    return this.#beans.get(point)!;
  }

  #noteName(beanName: string, point: ExtensionPoint, name: string): void {
    this.#names.set(beanName, [...this.namesOf(beanName), `${point.name}:${name}`]);
  }

  #register(definition: BeanDefinition): void {
    const { annotations, name: beanName } = definition;
    const points = this.#pointsOf(definition);
    if (findAnnotation(annotations, 'Adaptive')) {
      for (const point of points) this.#setAdaptive(point, beanName);
      return;
    }
    const { name } = (findAnnotation(annotations, 'Extension')?.args[0] ?? {}) as { name?: unknown };
    // Where only the source is read, the name may be unknown.
    if (typeof name === 'object' && !this.#application.context) return;
    if (typeof name !== 'string' || !VALID_NAME.test(name) || definition.scope !== 'singleton') {
      throw new DubbeanError(
        'BAD_EXTENSION',
        `The extension '${beanName}' needs a valid name, and must be a singleton.`,
        {
          fix: "write @Extension({ name: 'my-name' }), with letters, digits, dots and dashes.",
        },
      );
    }
    const marker = findAnnotation(annotations, 'Activate');
    const activate = marker && ((marker.args[0] ?? {}) as Activation);
    if (activate && this.#application.context) checkActivation(activate, beanName);
    definition.lazy = false;
    for (const point of points) {
      const holder = this.#beansOf(point).get(name);
      if (holder !== undefined) {
        throw new DubbeanError(
          'DUPLICATE_EXTENSION',
          `'${holder}' and '${beanName}' are both the ${point.name} "${name}".`,
          {
            fix: 'give one of them another name.',
          },
        );
      }
      point.loader.provide({ name, activate, create: () => this.#application.readyBean(beanName) as object });
      this.#beansOf(point).set(name, beanName);
      this.#noteName(beanName, point, name);
      if (String(activate?.group) === 'provider' || point.name === 'ExporterListener')
        this.#providerOnly.add(`${point.name}:${name}`);
    }
  }

  #setAdaptive(point: ExtensionPoint, beanName: string): void {
    const other = this.#adaptives.get(point);
    if (other !== undefined) {
      throw new DubbeanError(
        'DUPLICATE_EXTENSION',
        `'${other}' and '${beanName}' are both the @Adaptive ${point.name}.`,
        {
          fix: 'keep one of them.',
        },
      );
    }
    this.#adaptives.set(point, beanName);
  }

  #wrap(wrapper: BeanDefinition): void {
    for (const point of this.#pointsOf(wrapper)) {
      const beans = this.#beansOf(point);
      const before = new Map(beans);
      expandWrapper(this.#application, this.points, point, wrapper, beans);
      const wrapped = [...beans].filter(([name, bean]) => before.get(name) !== bean);
      // Its references skip all that it wraps, or each instance would wait for the others.
      for (const [, bean] of wrapped) for (const [name] of wrapped) this.#noteName(bean, point, name);
    }
  }

  /** The point that a type is, or is the loader of. */
  #pointBehind(type: TypeRef): ExtensionPoint | undefined {
    if (type.kind === 'nullable') return this.#pointBehind(type.type);
    return this.points.of(type.kind === 'named' && type.id === LOADER ? (type.args?.[0] ?? type) : type);
  }

  #bind(factory: BeanFactory, holder: BeanDefinition, injected: InjectionPoint): void {
    if (findAnnotation(injected.annotations, 'Reference')) return;
    const point = this.#pointBehind(injected.type)!;
    const isLoader = !this.points.of(injected.type);
    const beans = this.#beansOf(point);
    const qualifier = findAnnotation(injected.annotations, 'Qualifier')?.args[0];
    if (qualifier !== undefined) {
      const bean = typeof qualifier === 'string' ? beans.get(qualifier) : undefined;
      if (bean !== undefined && !isLoader) injected.beanName = bean;
      return;
    }
    const own = this.#adaptives.get(point);
    if (!isLoader && own !== undefined && own !== holder.name) {
      injected.beanName = own;
      return;
    }
    const name = isLoader ? `ExtensionLoader<${point.name}>` : `${point.name}$Adaptive`;
    injected.beanName = this.#defineOnce(factory, point, name, () =>
      isLoader ? point.loader : createAdaptive(point, factory.types),
    );
  }

  readonly #defined = new Map<string, ExtensionPoint>();

  /** Two points may have one name. */
  #defineOnce(factory: BeanFactory, point: ExtensionPoint, wanted: string, create: () => object): string {
    let name = wanted;
    for (let count = 2; (this.#defined.get(name) ?? point) !== point; count++) name = `${wanted}#${count}`;
    if (this.#defined.has(name)) return name;
    this.#defined.set(name, point);
    const after = [...this.#beansOf(point).values()];
    factory.registerBeanDefinition({
      name,
      source: { kind: 'supplier', create },
      after,
      autowireCandidate: false,
      unmanaged: true,
    });
    return name;
  }
}
