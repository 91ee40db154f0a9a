import { DubbeanError, formatLocation } from '@dubbean/types';
import type { Bean } from '../definitions/bean';
import { componentsWithin, shortestCycle, stronglyConnected } from './graph';

const needs = (bean: Bean): readonly Bean[] => bean.plan!.needs;
const constructorNeeds = (bean: Bean): readonly Bean[] => bean.plan!.constructorNeeds;

function isCycle(component: readonly Bean[], edgesOf: (bean: Bean) => readonly Bean[]): boolean {
  return component.length > 1 || edgesOf(component[0]!).includes(component[0]!);
}

function describeEdge(from: Bean, to: Bean): string {
  const { injections, owner } = from.plan!;
  const point = injections.find(({ beans, lazy }) => !lazy && beans.includes(to))?.point;
  const how = point
    ? `${point.kind === 'argument' ? 'parameter' : point.kind} ${point.member}`
    : owner === to
      ? 'the class that declares it'
      : '@DependsOn';
  const location = point?.location ?? from.location;
  return `\n    ${from.label} needs ${to.label} (${how}${location ? `, ${formatLocation(location)}` : ''})`;
}

function reportCycle(component: readonly Bean[]): void {
  const inside = new Set(component);
  const cycle = shortestCycle(component.at(-1)!, (bean) => constructorNeeds(bean).filter((next) => inside.has(next)));
  const steps = cycle.slice(1).map((bean, index) => describeEdge(cycle[index]!, bean));
  const fault = new DubbeanError(
    'CIRCULAR_DEPENDENCY',
    `Each of these beans must exist before the one that needs it:${steps.join('')}`,
    {
      location: cycle[0]!.location,
      path: cycle.map(({ label }) => label),
      fix: 'inject one of them into a field of a singleton with @Autowired(), or mark one injection point @Lazy().',
    },
  );
  const doubtful = cycle.find(({ uncertain }) => uncertain);
  for (const bean of doubtful ? [doubtful] : component) bean.plan!.faults.push(fault);
}

/** Orders the beans of a cycle so that each is constructed after what its constructor takes, and as early as that allows. */
function orderCycle(members: readonly Bean[]): void {
  const components = componentsWithin(members.toReversed(), constructorNeeds);
  const broken = components.filter((component) => isCycle(component, constructorNeeds));
  broken.forEach(reportCycle);
  if (broken.length > 0) return;
  const depths = new Map<Bean, number>();
  for (const bean of components.flat()) {
    depths.set(
      bean,
      constructorNeeds(bean).reduce((depth, need) => Math.max(depth, (depths.get(need) ?? -1) + 1), 0),
    );
  }
  const cycle = members
    .filter(({ definition }) => definition.scope === 'singleton')
    .sort((a, b) => depths.get(a)! - depths.get(b)!);
  for (const bean of members) bean.plan!.cycle = cycle;
}

/** Breaks the cycles that `after` closes, orders those of fields, and reports those of constructors. */
export function planCycles(beans: readonly Bean[]): void {
  const edgesOf = (bean: Bean): readonly Bean[] =>
    bean.plan!.after.length === 0 ? needs(bean) : [...needs(bean), ...bean.plan!.after];
  for (const component of stronglyConnected(beans, edgesOf).filter((found) => isCycle(found, edgesOf))) {
    const positions = new Map(component.map((bean, index) => [bean, index]));
    const later = new Set(component);
    for (const group of componentsWithin(component, needs)) {
      for (const { plan } of group) plan!.after = plan!.after.filter((bean) => !later.has(bean));
      for (const bean of group) later.delete(bean);
      if (isCycle(group, needs)) orderCycle(group.sort((a, b) => positions.get(a)! - positions.get(b)!));
    }
  }
}
