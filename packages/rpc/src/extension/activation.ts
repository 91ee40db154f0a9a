import { DubbeanError } from '@dubbean/types';
import type { DubboUrl } from '../url';

export type Side = 'provider' | 'consumer';

/** When an extension applies without being named. */
export interface Activation {
  /** The sides that it applies to; both by default. */
  readonly group?: Side | readonly Side[] | undefined;
  /** URL keys, or `key:value`, of which one must be set on the interface or on a method. By default it always applies. */
  readonly value?: string | readonly string[] | undefined;
  /** The lowest order is first, and outermost. The default is 0. */
  readonly order?: number | undefined;
  readonly before?: string | readonly string[] | undefined;
  readonly after?: string | readonly string[] | undefined;
}

interface Candidate {
  readonly name: string;
  readonly activate?: Activation | undefined;
}

/** The values that Dubbo takes for "not set". */
const OFF = new Set(['', 'false', '0', 'null', 'n/a']);

function listOf<T extends string>(value: T | readonly T[] | undefined): readonly T[] {
  return typeof value === 'string' ? [value] : (value ?? []);
}

function isSet(url: DubboUrl, condition: string): boolean {
  const [key, expected] = condition.split(/:(.*)/s);
  return Object.entries(url.parameters).some(
    ([name, value]) =>
      (name === key || name.endsWith(`.${key}`)) &&
      (expected === undefined ? !OFF.has(value.toLowerCase()) : value === expected),
  );
}

function applies({ group, value }: Activation, url: DubboUrl, side: Side): boolean {
  const groups = listOf(group);
  const conditions = listOf(value);
  return (
    (groups.length === 0 || groups.includes(side)) &&
    (conditions.length === 0 || conditions.some((key) => isSet(url, key)))
  );
}

/** Sorts by `order`. An extension that names others in `before` or `after` moves as far as that demands. */
function sorted(candidates: readonly Candidate[]): string[] {
  const byOrder = candidates.toSorted((a, b) => (a.activate?.order ?? 0) - (b.activate?.order ?? 0));
  for (const candidate of byOrder.toReversed()) {
    const last = byOrder.findLastIndex(({ name }) => listOf(candidate.activate?.after).includes(name));
    const index = byOrder.indexOf(candidate);
    if (last > index) byOrder.splice(last, 0, ...byOrder.splice(index, 1));
  }
  const placed = new Set<string>();
  const place = (candidate: Candidate, path: readonly string[]): void => {
    const { name, activate } = candidate;
    if (placed.has(name)) return;
    if (path.includes(name)) {
      const cycle = [...path.slice(path.indexOf(name)), name].join(' after ');
      throw new DubbeanError('EXTENSION_ORDER', `The order of these extensions can't be met: ${cycle}.`, {
        fix: 'remove one "before" or "after" from their @Activate.',
      });
    }
    for (const other of byOrder) {
      if (listOf(activate?.after).includes(other.name) || listOf(other.activate?.before).includes(name))
        place(other, [...path, name]);
    }
    placed.add(name);
  };
  for (const candidate of byOrder) place(candidate, []);
  return [...placed];
}

/**
 * The names that apply, in order. In `list`, `-name` removes one, `-default` removes all that are only activated, and
 * `default` marks their place among the named ones; without it, the named ones are sorted in by order.
 */
export function selectActivated(
  candidates: readonly Candidate[],
  url: DubboUrl,
  list: readonly string[],
  side: Side,
  find: (name: string) => Candidate,
): string[] {
  const removed = new Set(list.filter((item) => item.startsWith('-')).map((item) => item.slice(1)));
  const named = [...new Set(list)].filter((item) => !item.startsWith('-') && !removed.has(item));
  const chosen = named.filter((name) => name !== 'default').map(find);
  if (removed.has('default')) return named;
  const activated = candidates.filter(
    ({ name, activate }) => activate && !removed.has(name) && !named.includes(name) && applies(activate, url, side),
  );
  if (!named.includes('default')) return sorted([...activated, ...chosen]);
  return named.flatMap((name) => (name === 'default' ? sorted(activated) : name));
}
