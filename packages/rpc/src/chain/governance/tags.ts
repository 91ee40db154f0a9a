import type { Invocation, Invoker } from '../../invoker';
import type { DubboUrl } from '../../url';
import { memoize } from '../per-method';
import { anyAddressMatcher, parametersMatcher } from './matchers';
import type { RuleNode } from './rule-document';

type Invokers = readonly Invoker[];

/** Gives tags to the providers of one application. */
export interface TagRule {
  readonly force: boolean;
  readonly tags: readonly { readonly name: string; readonly includes: (provider: DubboUrl) => boolean }[];
}

export function parseTagRule(rule: RuleNode): TagRule {
  const list = rule.field('tags');
  if (list.isAbsent) list.fail('a list');
  const tags = list.items().flatMap((tag) => {
    const name = tag.field('name').text();
    const addresses = tag.field('addresses').texts();
    if (addresses.length > 0) return { name, includes: anyAddressMatcher(addresses) };
    return tag.field('match').items().length > 0 ? { name, includes: parametersMatcher(tag.field('match')) } : [];
  });
  return { force: rule.field('force').flag(false), tags: rule.field('enabled').flag(true) ? tags : [] };
}

interface TagIndex {
  /** By the tags that rules give, and by those that providers publish. */
  readonly ruled: Map<string, Invoker[]>;
  readonly published: Map<string, Invoker[]>;
  readonly untagged: Invokers;
}

function add(lists: Map<string, Invoker[]>, tag: string, invoker: Invoker): void {
  const list = lists.get(tag);
  if (!list) lists.set(tag, [invoker]);
  else if (list.at(-1) !== invoker) list.push(invoker);
}

/** Routes by `dubbo.tag`, under the rules of the providers' applications. */
export class Tags {
  /** The tags that rules name, and whether their rule forbids falling back. */
  readonly #isForced = new Map<string, boolean>();
  readonly #indexOf: (invokers: Invokers) => TagIndex;

  constructor(rules: ReadonlyMap<string, TagRule>) {
    for (const { force, tags } of rules.values())
      for (const { name } of tags) this.#isForced.set(name, force || this.#isForced.get(name) === true);
    this.#indexOf = memoize((invokers) => {
      const ruled = new Map<string, Invoker[]>();
      const published = new Map<string, Invoker[]>();
      const untagged: Invoker[] = [];
      for (const invoker of invokers) {
        const { url } = invoker;
        const given = rules.get(url.get('application') ?? '')?.tags.filter(({ includes }) => includes(url)) ?? [];
        for (const { name } of given) add(ruled, name, invoker);
        const own = url.get('dubbo.tag');
        if (own !== undefined) add(published, own, invoker);
        else if (given.length === 0) untagged.push(invoker);
      }
      return { ruled, published, untagged: untagged.length === invokers.length ? invokers : untagged };
    });
  }

  route(invokers: Invokers, consumer: DubboUrl, { attachments }: Invocation): Invokers {
    const { ruled, published, untagged } = this.#indexOf(invokers);
    const tag = attachments['dubbo.tag'];
    if (typeof tag !== 'string' || tag === '') return untagged;
    const forceTag = attachments['dubbo.force.tag'] ?? consumer.get('dubbo.force.tag');
    const insists = forceTag === true || forceTag === 'true';
    const ruleIsForced = this.#isForced.get(tag);
    const tagged = ruleIsForced === undefined ? published.get(tag) : ruled.get(tag);
    if (tagged) return tagged;
    if (insists || ruleIsForced) return [];
    // `a|b|c` settles for a rule's `a|b`, and then for its `a`.
    for (let end = tag.lastIndexOf('|'); end > 0; end = tag.lastIndexOf('|', end - 1)) {
      const wider = ruled.get(tag.slice(0, end));
      if (wider) return wider;
    }
    return untagged;
  }
}
