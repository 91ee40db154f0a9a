import type { DubboUrl, UrlParameters } from '../../url';
import type { Consumer } from '../directory/consumer';
import { serviceMatcher } from '../directory/provider-url';
import type { Router } from '../points';
import { parseConditionUrl, type Condition } from './condition';
import { applyOverrides, parseOverrideUrl, type Override } from './overrides';
import { byPriority, byStrength, RuleUrls } from './rule-urls';
import { serviceSubject, watchOverrides, watchRule, type RuleWatch } from './rule-watch';
import { Tags, type TagRule } from './tags';

/** The rules that are kept under the name of a provider's application. */
interface ApplicationWatches {
  readonly tags: RuleWatch<'tag-router'>;
  readonly conditions: RuleWatch<'condition-router'>;
  readonly script: RuleWatch<'script-router'>;
}

/** Routers are shared by all references, and find a directory's rules by its URL. */
const rulesByUrl = new WeakMap<DubboUrl, ConsumerRules>();

/** The rules that govern one reference's providers in one registry. */
export class ConsumerRules {
  conditions: readonly Condition[] = [];
  tags = new Tags(new Map());
  readonly #consumer: Consumer;
  readonly #onOverridesChange: () => void;
  #overrides: readonly Override[] = [];
  #overrideWatches: RuleWatch<'configurators'>[] = [];
  #conditionWatches: RuleWatch<'condition-router'>[] = [];
  readonly #applications = new Map<string, ApplicationWatches>();
  readonly #legacyOverrides = new RuleUrls(parseOverrideUrl);
  readonly #legacyConditions = new RuleUrls(parseConditionUrl);

  constructor(consumer: Consumer, onOverridesChange: () => void) {
    this.#consumer = consumer;
    this.#onOverridesChange = onOverridesChange;
  }

  async open(): Promise<void> {
    const { host, url } = this.#consumer;
    this.#overrideWatches = watchOverrides(host, url, () => this.#updateOverrides());
    this.#conditionWatches = [serviceSubject(url), url.get('application') ?? host.application.name].map((subject) =>
      watchRule(host, subject, 'condition-router', () => this.#updateRouting()),
    );
    await this.settled();
    this.#updateOverrides();
    this.#updateRouting();
  }

  async settled(): Promise<void> {
    await Promise.all(this.#watches().map((watch) => watch.ready));
  }

  close(): void {
    for (const watch of this.#watches()) watch.close();
  }

  /** Makes the built-in routers apply these rules to the directory with this URL. */
  governs(url: DubboUrl): void {
    rulesByUrl.set(url, this);
  }

  /** What rules set for one provider or, without one, for the reference as a whole. */
  overridesFor(provider: DubboUrl | undefined): UrlParameters {
    const { url: own, tuning } = this.#consumer;
    const kinds = provider ? (['call', 'provider'] as const) : (['call'] as const);
    return applyOverrides(this.#overrides, { side: 'consumer', own, provider }, tuning, kinds);
  }

  followApplications(providers: readonly DubboUrl[]): void {
    const { host } = this.#consumer;
    const names = new Set(providers.map((provider) => provider.get('application')));
    const gone = [...this.#applications].filter(([name]) => !names.has(name));
    const added = [...names].filter((name) => name !== undefined).filter((name) => !this.#applications.has(name));
    // While no provider is listed the rules are kept, so that they hold from the moment that one returns.
    if (providers.length === 0 || gone.length + added.length === 0) return;
    for (const [name, watches] of gone) {
      for (const watch of Object.values(watches)) watch.close();
      this.#applications.delete(name);
    }
    const update = (): void => this.#updateRouting();
    for (const name of added) {
      this.#applications.set(name, {
        tags: watchRule(host, name, 'tag-router', update),
        conditions: watchRule(host, name, 'condition-router', update),
        script: watchRule(host, name, 'script-router', update),
      });
    }
    update();
  }

  setLegacy(category: 'configurators' | 'routers', urls: readonly DubboUrl[]): void {
    const { host, url } = this.#consumer;
    if (category === 'configurators') {
      this.#legacyOverrides.update(urls.toSorted(byStrength), host.logger);
      this.#updateOverrides();
    } else {
      this.#legacyConditions.update(urls.filter(serviceMatcher(url)).toSorted(byPriority), host.logger);
      this.#updateRouting();
    }
  }

  #watches(): Pick<RuleWatch<'configurators'>, 'ready' | 'close'>[] {
    const ofApplications = [...this.#applications.values()].flatMap((watches) => Object.values(watches));
    return [...this.#overrideWatches, ...this.#conditionWatches, ...ofApplications];
  }

  #updateOverrides(): void {
    const live = this.#overrideWatches.flatMap((watch) => watch.current() ?? []);
    const overrides = [...this.#legacyOverrides.rules, ...live];
    if (overrides.length === 0 && this.#overrides.length === 0) return;
    this.#overrides = overrides;
    this.#onOverridesChange();
  }

  /** Dubbo's order: the older URLs, the service's rule, the providers' applications', and the consumer's own. */
  #updateRouting(): void {
    const [ofService, ofConsumer] = this.#conditionWatches;
    const ofProviders = [...this.#applications.values()].map(({ conditions }) => conditions);
    const live = [ofService, ...ofProviders, ofConsumer].flatMap((watch) => watch?.current() ?? []);
    this.conditions = [...new Set([...this.#legacyConditions.rules, ...live])];
    const tagRules = new Map<string, TagRule>();
    for (const [name, { tags }] of this.#applications) {
      const rule = tags.current();
      if (rule) tagRules.set(name, rule);
    }
    this.tags = new Tags(tagRules);
  }
}

export const tagRouter: Router = {
  route: (invokers, url, invocation) => rulesByUrl.get(url)?.tags.route(invokers, url, invocation) ?? invokers,
};

export const conditionRouter: Router = {
  route(invokers, url, invocation) {
    let routed = invokers;
    for (const condition of rulesByUrl.get(url)?.conditions ?? []) routed = condition.route(routed, url, invocation);
    return routed;
  },
};
