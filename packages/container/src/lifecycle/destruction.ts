import type { Creation, StepsHost } from '../creation/bean-steps';
import type { Bean } from '../definitions/bean';
import type { BeanPostProcessor } from '../hooks';
import { componentsWithin, stronglyConnected } from '../planning/graph';
import { dependenciesOf } from '../planning/planner';
import type { Deadline } from './deadline';

/** The reverse of initialisation, except that a bean which was reached through a proxy outlives its holder. */
export function destructionOrder(created: readonly Creation[]): Creation[] {
  if (created.every(({ bean }) => bean.plan!.proxied.length === 0)) return created.toReversed();
  const positions = new Map(created.map(({ bean }, index) => [bean, index]));
  const byPosition = (beans: Bean[]): Bean[] =>
    beans.sort((a, b) => (positions.get(a) ?? -1) - (positions.get(b) ?? -1));
  const ranks = new Map<Bean, number>();
  for (const component of stronglyConnected([...positions.keys()], dependenciesOf)) {
    for (const group of componentsWithin(byPosition(component), ({ plan }) => plan!.needs)) {
      for (const bean of byPosition(group)) ranks.set(bean, ranks.size);
    }
  }
  return created.toSorted((a, b) => ranks.get(a.bean)! - ranks.get(b.bean)!).reverse();
}

/** Runs the destroy hooks of each instance in turn. Up to the first async one, that is synchronous. */
export async function destroyAll(
  creations: readonly Creation[],
  host: Pick<StepsHost, 'processors' | 'trace'>,
  deadline: Deadline,
): Promise<void> {
  for (const { bean, raw, instance, unmanaged, destroyMethods } of creations) {
    host.trace(bean, 'destroy');
    const processors: readonly BeanPostProcessor[] = unmanaged ? [] : host.processors.postProcessBeforeDestruction;
    const steps = [
      ...processors.map((processor) => () => processor.postProcessBeforeDestruction!(instance, bean.name)),
      ...destroyMethods.map((method) => () => method.call(raw)),
    ];
    for (const step of steps) {
      const pending = deadline.run(`A destroy hook of ${bean.label}`, step);
      if (pending) await pending;
    }
    bean.ready = false;
    bean.instance = bean.raw = undefined;
  }
}
