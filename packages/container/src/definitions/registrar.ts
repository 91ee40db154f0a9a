import {
  DubbeanError,
  builtinTypeId,
  type Annotation,
  type ScanRequest,
  type ScanResult,
  type TypeId,
} from '@dubbean/types';
import type { ConditionContext } from '../annotations/decorators';
import { argumentsOf, findAnnotation, isOpaque } from '../annotations/meanings';
import type { AnnotationMeanings } from '../context';
import type { BeanDefinitionRegistry } from '../definition';
import type { ConfigurableEnvironment } from '../environment';
import { asFault, undefinedArgument } from '../faults';
import { hasMethod, type ImportBeanDefinitionRegistrar, type ImportSelector } from '../hooks';
import { autoConfigurations } from './auto-configuration';
import type { Bean } from './bean';
import type { BeanStore } from './bean-store';
import type { ClassModel } from './class-reader';
import { componentsOf, readComponentScan, type ScanFilters } from './component-scan';
import {
  checkBeanConditions,
  checkConditions,
  hasConditions,
  isBeanCondition,
  propertiesBehind,
  referenceText,
} from './conditions';
import { classCandidate, defineClass, defineMember, memberCandidate, type Candidate } from './define';
import type { Member } from './members';
import { supertypesOf } from './type-matching';

/** A candidate, and what to do once its conditions are decided. */
interface Application {
  readonly candidate: Candidate;
  readonly uncertain: boolean;
  admit(uncertain: boolean): Promise<void> | void;
  /** What is left out with it. */
  members(): Candidate[];
}

const NAMING = new Set(['Component', 'Configuration', 'Bean']);
const REGISTERING = new Set(['ComponentScan', 'Import']);
const IMPORTERS = [builtinTypeId('ImportSelector'), builtinTypeId('ImportBeanDefinitionRegistrar')];

const isMaker = (member: Member): boolean => findAnnotation(member.annotations, 'Bean') !== undefined;
const hasPropertySource = (model: ClassModel): boolean =>
  findAnnotation(model.annotations, 'PropertySource') !== undefined;

/** Turns classes into definitions: follows their scans, imports and `@Bean` members, and decides their conditions. */
export class Registrar {
  readonly #store: BeanStore;
  readonly #environment: ConfigurableEnvironment;
  readonly #registry: BeanDefinitionRegistry;
  readonly #meanings: AnnotationMeanings;
  readonly #seen = new Set<TypeId>();
  /** Conditions on beans wait until every other bean is known, so that the order of files doesn't matter. */
  readonly #waiting: Application[] = [];
  #app: TypeId = '';
  #depth = 0;

  constructor(
    store: BeanStore,
    environment: ConfigurableEnvironment,
    registry: BeanDefinitionRegistry,
    meanings: AnnotationMeanings,
  ) {
    this.#store = store;
    this.#environment = environment;
    this.#registry = registry;
    this.#meanings = meanings;
  }

  /** `app` and `beans` are classes, or references to them as annotations read from source have. */
  async registerApplication(app: unknown, beans: readonly unknown[]): Promise<void> {
    const root = await this.#read(app);
    this.#app = root.type.id;
    await this.#batch(async () => {
      await this.#register(root, false);
      for (const reference of beans) await this.#import(reference, root, false);
    });
    const { declaration } = root;
    if (!declaration) return;
    // Most application classes are empty. Nothing can tell whether one was built, so it stays out of traces.
    if (!declaration.fields && !declaration.methods && !declaration.constructorParameters && !declaration.extends) {
      for (const bean of this.#store.ofType(root.type))
        if (bean.definition.type === root.type) bean.definition.lazy = true;
    }
    for (const model of await autoConfigurations(this.#store, this.#environment, this.#app)) {
      await this.#batch(() => this.#register(model, false));
    }
  }

  registerClass(reference: unknown): Promise<void> {
    return this.#batch(async () => this.#register(await this.#read(reference), false));
  }

  scan(request: ScanRequest): Promise<ScanResult> {
    return this.#batch(() => this.#scan(request, undefined, false));
  }

  async #batch<T>(work: () => Promise<T> | T): Promise<T> {
    this.#depth++;
    try {
      const result = await work();
      if (this.#depth === 1) await this.#decideWaiting();
      return result;
    } finally {
      this.#depth--;
    }
  }

  /** Those that need a bean go first, because admitting one may make a fallback needless. */
  async #decideWaiting(): Promise<void> {
    const needsBean = ({ candidate }: Application): number =>
      Number(!!findAnnotation(candidate.annotations, 'ConditionalOnBean'));
    for (let progress = true; progress;) {
      progress = false;
      for (const application of this.#waiting.toSorted((a, b) => needsBean(b) - needsBean(a))) {
        const { reason, uncertain } = await checkBeanConditions(this.#store, application.candidate);
        if (reason) continue;
        const { label, location } = application.candidate;
        if (uncertain)
          this.#store.doubt(
            `Whether ${label} is a bean depends on beans that only running the application shows.`,
            location,
          );
        this.#waiting.splice(this.#waiting.indexOf(application), 1);
        await this.#guarded(application.candidate, () => application.admit(application.uncertain || uncertain));
        progress = true;
        break;
      }
    }
    for (const application of this.#waiting.splice(0)) {
      this.#leaveOut(application, (await checkBeanConditions(this.#store, application.candidate)).reason!);
    }
  }

  async #read(reference: unknown): Promise<ClassModel> {
    const model = await this.#store.reader.readReference(reference);
    if (model) return model;
    throw new DubbeanError(
      'NOT_A_CLASS',
      `A class was expected, but ${referenceText(this.#store, reference)} was given.`,
      {
        fix: 'pass the class itself. If it is undefined, two files probably import each other.',
      },
    );
  }

  async #scan(request: ScanRequest, filters: ScanFilters | undefined, uncertain: boolean): Promise<ScanResult> {
    const result = await this.#store.types.scan(request);
    const models = await componentsOf(this.#store, result, filters);
    // Property files go first, since any condition may read them.
    for (const model of [...models.filter(hasPropertySource), ...models]) {
      const pending = this.#register(model, uncertain);
      if (pending) await pending;
    }
    return result;
  }

  #register(model: ClassModel, uncertain: boolean): Promise<void> | void {
    if (this.#seen.has(model.type.id)) return undefined;
    this.#seen.add(model.type.id);
    const [candidate, opaque] = this.#legible(classCandidate(model));
    return this.#apply({
      candidate,
      uncertain: uncertain || opaque,
      admit: (isUncertain) => {
        const bean = defineClass(this.#store, model, candidate, isUncertain);
        const isPlain =
          candidate.annotations.length === 1 &&
          candidate.annotations[0]!.name === 'Component' &&
          !model.members.some(isMaker);
        return bean && !isPlain ? this.#follow(bean, model, candidate) : undefined;
      },
      members: () => model.members.filter(isMaker).map((member) => memberCandidate(model, member)),
    });
  }

  /** Takes out the annotations that can't be understood from source, and says whether there were any. */
  #legible(candidate: Candidate): [Candidate, boolean] {
    const isUnclear = (annotation: Annotation): boolean =>
      isOpaque(annotation)
        ? !Object.hasOwn(this.#meanings, annotation.name)
        : propertiesBehind(annotation).some((key) => this.#store.isUnknownProperty?.(key));
    if (this.#store.reader.runsCode || !candidate.annotations.some(isUnclear)) return [candidate, false];
    const annotations = candidate.annotations.flatMap((annotation) => {
      if (!isUnclear(annotation)) return [annotation];
      const { name } = annotation;
      this.#store.doubt(
        `What @${name.replace('?', '')} on ${candidate.label} does depends on code that was not run.`,
        candidate.location,
      );
      if (REGISTERING.has(name)) this.#store.incomplete = true;
      return NAMING.has(name) ? [{ name, args: [] }] : [];
    });
    return [{ ...candidate, annotations }, true];
  }

  #apply(application: Application): Promise<void> | void {
    const { candidate } = application;
    if (!hasConditions(candidate.annotations))
      return this.#guarded(candidate, () => application.admit(application.uncertain));
    return this.#guarded(candidate, async () => {
      const reason = await checkConditions(candidate, this.#contextFor(candidate), this.#app);
      if (reason) this.#leaveOut(application, reason);
      else if (candidate.annotations.some(isBeanCondition)) this.#waiting.push(application);
      else await application.admit(application.uncertain);
    });
  }

  /** A fault in one class joins the report, and the others are still read. */
  #guarded({ label, location }: Candidate, work: () => Promise<void> | void): Promise<void> | void {
    return work()?.catch((error: unknown) => {
      this.#store.faults.push(asFault(error, 'REGISTRATION_FAILED', `${label} could not be registered`, { location }));
    });
  }

  #leaveOut(application: Application, reason: string): void {
    for (const { label, defaultName, type } of [application.candidate, ...application.members()]) {
      this.#store.leftOut.push({ label, name: defaultName, type, reason });
    }
  }

  #contextFor({ annotations }: Pick<Candidate, 'annotations'>): ConditionContext {
    return { environment: this.#environment, registry: this.#registry, annotations };
  }

  async #follow(bean: Bean, model: ClassModel, { annotations, label, location }: Candidate): Promise<void> {
    for (const { name, args } of annotations) {
      if (name !== 'PropertySource') continue;
      const [files, options] = args as [string | string[], { ignoreResourceNotFound?: boolean }?];
      const optional = options?.ignoreResourceNotFound ?? false;
      for (const file of [files].flat()) await this.#environment.addPropertyFile(file, { optional, location });
    }
    for (const member of model.members.filter(isMaker)) {
      const [candidate, opaque] = this.#legible(memberCandidate(model, member));
      await this.#apply({
        candidate,
        uncertain: bean.uncertain || opaque,
        admit: (uncertain) => defineMember(this.#store, bean, member, candidate, uncertain),
        members: () => [],
      });
    }
    for (const annotation of annotations.filter(({ name }) => name === 'ComponentScan')) {
      const { requests, filters } = await readComponentScan(this.#store, model, annotation);
      for (const request of requests) await this.#scan(request, filters, bean.uncertain);
    }
    for (const reference of argumentsOf(annotations, 'Import')) {
      if (reference === undefined) throw undefinedArgument('Import', label, location);
      await this.#import(reference, model, bean.uncertain);
    }
  }

  async #import(reference: unknown, importer: ClassModel, uncertain: boolean): Promise<void> {
    const prototype = (reference as { prototype?: unknown } | undefined)?.prototype;
    const context = this.#contextFor(importer);
    if (hasMethod(prototype, 'selectImports')) {
      for (const selected of await new (reference as new () => ImportSelector)().selectImports(context)) {
        await this.#import(selected, importer, uncertain);
      }
    } else if (hasMethod(prototype, 'registerBeanDefinitions')) {
      await new (reference as new () => ImportBeanDefinitionRegistrar)().registerBeanDefinitions(
        this.#registry,
        context,
      );
    } else {
      const model = await this.#read(reference);
      if (!model.loaded && this.#isImporter(model)) {
        this.#store.doubt(
          `${model.name} decides in code which beans ${importer.name} imports.`,
          model.declaration?.location,
        );
        this.#store.incomplete = true;
      } else await this.#register(model, uncertain);
    }
  }

  #isImporter({ type }: ClassModel): boolean {
    const { types } = this.#store;
    return supertypesOf(type, types).some(
      ({ id }) =>
        IMPORTERS.includes(id) ||
        types
          .declaration(id)
          ?.methods?.some(({ name }) => name === 'selectImports' || name === 'registerBeanDefinitions'),
    );
  }
}
