import type { PlannedBean } from '@dubbean/container';
import { builtinTypeId, type Annotation } from '@dubbean/types';
import { shortLocation } from '../check';
import { isComputed, type PlannedApplication } from '../check/plan-application';

export interface GraphNode {
  /** The bean's name. */
  readonly name: string;
  readonly kind: 'bean' | 'service' | 'reference';
  /** What a drawing shows: a bean's name, or the interface of a service or a reference. */
  readonly title: string;
  readonly type: string;
  readonly scope: string;
  readonly file: string | undefined;
  readonly attributes: Readonly<Record<string, string>>;
  readonly dependencies: { readonly name: string; readonly via: string }[];
}

export interface Graph {
  readonly application: string;
  /** Each comes before its dependencies, but for those that close a cycle. */
  readonly nodes: readonly GraphNode[];
}

type Describer = Pick<typeof import('@dubbean/container'), 'typeText' | 'stronglyConnected'> &
  Pick<typeof import('@dubbean/rpc'), 'referenceKey'>;

const REFERENCE_NAME = /^@Reference\((.*)\) (\S+)$/s;

function isService({ definition: { type } }: PlannedBean): boolean {
  return type.kind === 'named' && type.id === builtinTypeId('ServiceBean');
}

/** The `key=value` pairs of a reference's label, whose values may be lists and objects of their own. */
function splitLabel(label: string): Record<string, string> {
  const pairs: string[] = [];
  const depth = (text: string): number => text.split(/[[{]/).length - text.split(/[\]}]/).length;
  for (const part of label === '' ? [] : label.split(',')) {
    const last = pairs.at(-1);
    if (last !== undefined && (depth(last) > 0 || !/^\w+=/.test(part))) pairs[pairs.length - 1] = `${last},${part}`;
    else pairs.push(part);
  }
  return Object.fromEntries(pairs.map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)]));
}

function serviceAttributes(annotation: Annotation | undefined, { referenceKey }: Describer): Record<string, string> {
  const given = Object.entries((annotation?.args[0] ?? {}) as object).filter(([key]) => key !== '$unevaluated');
  // The text of a computed value may hold a secret, as may any value; the label of a reference masks those.
  return splitLabel(
    referenceKey(Object.fromEntries(given.map(([key, value]) => [key, isComputed(value) ? '(computed)' : value])))
      .label,
  );
}

function beanAttributes({ definition, label, uncertain }: PlannedBean): Record<string, string> {
  const { source, aliases, primary, lazy, order } = definition;
  const attributes = {
    from: source.kind === 'member' && label,
    aliases: aliases.join(', '),
    primary,
    lazy,
    order,
    unchecked: uncertain,
  };
  return Object.fromEntries(
    Object.entries(attributes).flatMap(([key, value]) => (value || value === 0 ? [[key, String(value)]] : [])),
  );
}

/** The application's beans, services and references, without the beans that only Dubbo itself uses. */
export function buildGraph({ name: application, beans, types }: PlannedApplication, describer: Describer): Graph {
  const byName = new Map(beans.map((bean) => [bean.definition.name, bean]));
  const servicesOf = new Map<string, PlannedBean[]>();
  const implementationOf = new Map<PlannedBean, PlannedBean>();
  for (const service of beans.filter(isService)) {
    const isExported = ({ definition, infrastructure }: PlannedBean): boolean =>
      !infrastructure &&
      (service.definition.dependsOn.includes(definition.name) || definition.location === service.definition.location);
    const implementation = beans.find(isExported);
    if (!implementation) continue;
    implementationOf.set(service, implementation);
    servicesOf.set(implementation.definition.name, [
      ...(servicesOf.get(implementation.definition.name) ?? []),
      service,
    ]);
  }

  function toNode(bean: PlannedBean): GraphNode {
    const { name, scope, location, type, after } = bean.definition;
    const common = { name, scope, file: location && shortLocation(location) };
    const [, label, contract] = (bean.infrastructure && REFERENCE_NAME.exec(name)) || [];
    if (contract !== undefined) {
      const title = contract.replace(/#\d+$/, '');
      const local = after
        .flatMap((other) => servicesOf.get(other) ?? [])
        .filter(({ definition }) => definition.name.split(':')[1] === title);
      const dependencies = local.map(({ definition }) => ({ name: definition.name, via: 'in process' }));
      return { ...common, kind: 'reference', title, type: title, attributes: splitLabel(label!), dependencies };
    }
    const implementation = implementationOf.get(bean)?.definition;
    if (implementation) {
      const title = name.split(':')[1]!;
      const annotation = implementation.annotations.filter((use) => use.name === 'Service')[
        servicesOf.get(implementation.name)!.indexOf(bean)
      ];
      const dependencies = [{ name: implementation.name, via: 'exports' }];
      return {
        ...common,
        kind: 'service',
        title,
        type: title,
        attributes: serviceAttributes(annotation, describer),
        dependencies,
      };
    }
    const dependencies = bean.dependencies.flatMap(({ bean: other, via, kind }) =>
      kind !== 'after' && byName.has(other) ? { name: other, via } : [],
    );
    const text = type.kind === 'unknown' ? bean.label : describer.typeText(type, types);
    return { ...common, kind: 'bean', title: name, type: text, attributes: beanAttributes(bean), dependencies };
  }

  const isShown = (bean: PlannedBean): boolean =>
    !bean.infrastructure ||
    implementationOf.has(bean) ||
    (!bean.definition.lazy && REFERENCE_NAME.test(bean.definition.name));
  const shown = new Map(beans.filter(isShown).map((bean) => [bean.definition.name, toNode(bean)]));
  for (const node of shown.values()) {
    for (const { name } of node.dependencies) if (!shown.has(name)) shown.set(name, toNode(byName.get(name)!));
  }
  const needsOf = ({ dependencies }: GraphNode): GraphNode[] => dependencies.map(({ name }) => shown.get(name)!);
  return {
    application,
    nodes: describer
      .stronglyConnected([...shown.values()].reverse(), needsOf)
      .flat()
      .reverse(),
  };
}

/** A node on one line. */
export function summaryOf({ kind, title, scope, attributes }: GraphNode): string {
  const details =
    kind === 'bean'
      ? [scope === 'singleton' ? [] : scope].flat()
      : Object.entries(attributes).map((pair) => pair.join('='));
  return `${kind === 'bean' ? '' : `${kind} `}${title}${details.length > 0 ? ` (${details.join(', ')})` : ''}`;
}
