import {
  DubbeanError,
  builtinTypeId,
  type Annotation,
  type Class,
  type SourceLocation,
  type TypeRef,
} from '@dubbean/types';
import type { BeanOptions } from '../annotations/decorators';
import { findAnnotation } from '../annotations/meanings';
import type { BeanDefinition, BeanSource } from '../definition';
import { Bean } from './bean';
import type { BeanStore } from './bean-store';
import type { ClassModel } from './class-reader';
import { argumentPoints, memberPoints } from './injection-points';
import { lineageOf, declaredMembers, type Member } from './members';
import { UNKNOWN_TYPE, supertypesOf } from './type-matching';

/** A class or a `@Bean` member that is about to become a bean. */
export interface Candidate {
  readonly label: string;
  readonly defaultName: string;
  readonly type: TypeRef;
  readonly annotations: Annotation[];
  readonly location: SourceLocation | undefined;
}

const SCOPES: readonly unknown[] = ['singleton', 'prototype', 'request'];
const FACTORY_BEAN = builtinTypeId('FactoryBean');

export function classCandidate({ name, type, annotations, declaration }: ClassModel): Candidate {
  return {
    label: name,
    defaultName: name.charAt(0).toLowerCase() + name.slice(1),
    type,
    annotations,
    location: declaration?.location,
  };
}

export function memberCandidate(owner: ClassModel, { name, kind, type, annotations, location }: Member): Candidate {
  const label = `${owner.name}.${name}${kind === 'method' ? '()' : ''}`;
  const resolved = type.kind === 'promise' ? type.element : type;
  return {
    label,
    defaultName: name.replace(/^#/, ''),
    type: resolved.kind === 'nullable' ? resolved.type : resolved,
    annotations,
    location,
  };
}

export function beanOptionsOf(annotations: readonly Annotation[]): BeanOptions {
  const options = findAnnotation(annotations, 'Bean')?.args[0] as string | BeanOptions | undefined;
  return typeof options === 'string' ? { name: options } : (options ?? {});
}

function givenNames(annotations: readonly Annotation[]): string[] {
  for (const { name, args } of annotations) {
    if (name === 'Bean')
      return [beanOptionsOf(annotations).name ?? []].flat().filter((given) => typeof given === 'string');
    if ((name === 'Component' || name === 'Configuration') && typeof args[0] === 'string' && args[0] !== '')
      return [args[0]];
  }
  return [];
}

function applySettings(
  store: BeanStore,
  { label, annotations, location }: Candidate,
  definition: BeanDefinition,
): void {
  for (const { name, args } of annotations) {
    const [value] = args;
    if (name === 'Primary') definition.primary = true;
    else if (name === 'Lazy') definition.lazy = value !== false;
    else if (name === 'DependsOn') definition.dependsOn.push(...args.flat().filter((one) => typeof one === 'string'));
    else if (name === 'Order' && Number.isFinite(value)) definition.order = value as number;
    else if (name === 'Scope' && SCOPES.includes(value)) definition.scope = value as BeanDefinition['scope'];
    else if (name === 'Order' || name === 'Scope') {
      const fix = name === 'Order' ? 'give it a number.' : `use one of ${SCOPES.join(', ')}.`;
      store.faults.push(
        new DubbeanError('BAD_DECORATOR_ARGUMENT', `@${name}(${String(value)}) on ${label} is not valid.`, {
          location,
          fix,
        }),
      );
    }
  }
}

/** Adds the bean. For a `FactoryBean` it adds two, and returns the factory. */
function define(store: BeanStore, candidate: Candidate, source: BeanSource, uncertain: boolean): Bean | undefined {
  const { label, type, annotations, location } = candidate;
  const aliases = givenNames(annotations);
  const givenName = aliases.shift();
  const name = givenName ?? store.freeName(candidate.defaultName);
  const supertypes = supertypesOf(type, store.types);
  const factoryType = supertypes.find(({ id }) => id === FACTORY_BEAN);
  const bean = factoryType
    ? new Bean(
        {
          name,
          aliases,
          annotations,
          location,
          source: { kind: 'member', owner: `&${name}`, member: 'getObject', static: false },
        },
        factoryType.args?.[0] ?? UNKNOWN_TYPE,
      )
    : new Bean({ name, aliases, annotations, location, source }, type);
  bean.label = factoryType ? `${label}.getObject()` : label;
  bean.defaultName = givenName === undefined ? candidate.defaultName : undefined;
  bean.uncertain = uncertain;
  if (!factoryType) {
    bean.indexedType = type;
    bean.supertypes = supertypes;
  }
  applySettings(store, candidate, bean.definition);
  if (!store.add(bean)) return undefined;
  if (!factoryType) return bean;

  const isOwn = (annotation: Annotation): boolean =>
    ['Bean', 'ConfigurationProperties', 'DependsOn'].includes(annotation.name);
  const { lazy, dependsOn } = bean.definition;
  const factory = new Bean(
    { name: `&${name}`, source, annotations: annotations.filter(isOwn), location, lazy, dependsOn },
    type,
  );
  bean.definition.annotations = annotations.filter((annotation) => !isOwn(annotation));
  factory.label = label;
  factory.uncertain = uncertain;
  return store.add(factory) ? factory : undefined;
}

/** Gives a bean the class, the members and the injection points of its model. */
export function adoptClass(store: BeanStore, bean: Bean, model: ClassModel): void {
  bean.beanClass = model.loaded;
  bean.members = model.members;
  bean.readSource = bean.definition.source;
  bean.hooks = undefined;
  bean.definition.injectionPoints = argumentPoints(model.constructorParameters);
  addMemberPoints(store, bean, model);
}

function addMemberPoints(store: BeanStore, bean: Bean, model: ClassModel): void {
  if (model.members.length > 0)
    bean.definition.injectionPoints.push(...memberPoints(model, (fault) => store.faults.push(fault)));
}

export function defineClass(
  store: BeanStore,
  model: ClassModel,
  candidate: Candidate,
  uncertain: boolean,
): Bean | undefined {
  const { loaded, type } = model;
  const load = async (): Promise<Class> => loaded ?? (await store.types.loadClass(type.id))!;
  const bean = define(store, candidate, { kind: 'class', load }, uncertain);
  if (bean) adoptClass(store, bean, model);
  return bean;
}

/** The class that a `@Bean` method returns, if it has decorated members of its own. */
async function productModel({ types, reader }: BeanStore, type: TypeRef): Promise<ClassModel | undefined> {
  if (type.kind !== 'named') return undefined;
  if (!lineageOf(type, types).some(({ declaration }) => declaredMembers(declaration).length > 0)) return undefined;
  return (await reader.readType(type)) ?? reader.readSource(type);
}

export async function defineMember(
  store: BeanStore,
  owner: Bean,
  member: Member,
  candidate: Candidate,
  uncertain: boolean,
): Promise<void> {
  const { label, type, location } = candidate;
  if (type.kind === 'void' || (type.kind === 'unsupported' && type.text === '')) {
    const fix = 'declare the type of the bean that it makes.';
    store.faults.push(new DubbeanError('UNKNOWN_TYPE', `The @Bean ${label} has no declared type.`, { location, fix }));
  }
  const bean = define(
    store,
    candidate,
    { kind: 'member', owner: owner.name, member: member.name, static: member.static },
    uncertain,
  );
  if (!bean) return;
  bean.maker = member;
  if (!findAnnotation(member.annotations, 'Lazy') && findAnnotation(owner.annotations, 'Lazy'))
    bean.definition.lazy = owner.definition.lazy;
  bean.makerClass = owner.beanClass;
  owner.products = [...owner.products, bean];
  bean.definition.injectionPoints = argumentPoints(member.parameters);
  const product = member.kind === 'method' ? await productModel(store, type) : undefined;
  if (!product) return;
  bean.members = product.members;
  addMemberPoints(store, bean, product);
}
