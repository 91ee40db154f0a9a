import { messageOf } from '@dubbean/types';
import type { RpcHost } from '../../host';
import type { ConfigStore, Subscription } from '../../registry';
import { Backoff } from '../../transport';
import type { DubboUrl } from '../../url';
import { memoize } from '../per-method';
import { parseConditionRule } from './condition';
import { parseOverrideRule, type Warn } from './overrides';
import { readRule, type RuleNode } from './rule-document';
import { parseTagRule } from './tags';

/** By the suffix of their keys. */
const PARSERS = {
  configurators: parseOverrideRule,
  'condition-router': parseConditionRule,
  'tag-router': parseTagRule,
  'script-router': (): never => {
    throw new Error('script rules are refused, because they are code from the network');
  },
} satisfies Record<string, (rule: RuleNode, warn: Warn) => unknown>;

type Kind = keyof typeof PARSERS;

export interface RuleWatch<K extends Kind> extends Subscription {
  /** The last rule that could be read, until it is removed. */
  current(): ReturnType<(typeof PARSERS)[K]> | undefined;
  /** Resolves when `current` is first known. A config center that fails is logged, and asked again. */
  readonly ready: Promise<void>;
}

/** One key, watched and parsed once for all the references and services of an application. */
class SharedWatch {
  readonly listeners = new Set<() => void>();
  readonly ready: Promise<void>;
  /** One for each config center. The first that has a rule wins. */
  readonly #rules: unknown[] = [];
  readonly #subscriptions = new Map<number, Subscription>();
  readonly #backoff = new Backoff();
  #retry: NodeJS.Timeout | undefined;
  /** Changes are read one after another, because the first has to wait for the parser to load. */
  #reading = Promise.resolve();
  #isClosed = false;

  constructor(
    private readonly host: RpcHost,
    private readonly key: string,
    private readonly kind: Kind,
  ) {
    this.ready = this.#open();
  }

  current(): unknown {
    return this.#rules.find((rule) => rule !== undefined);
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    for (const subscription of this.#subscriptions.values()) subscription.close();
    this.#subscriptions.clear();
  }

  async #open(): Promise<void> {
    try {
      const stores = await this.host.ruleStores();
      const outcomes = await Promise.allSettled(stores.map((store, index) => this.#follow(store, index)));
      for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
    } catch (error) {
      if (this.#isClosed) return;
      if (!this.#retry) this.host.logger.warn(`Can't follow the rule ${this.key} yet: ${messageOf(error)}`);
      this.#retry = setTimeout(() => void this.#open(), this.#backoff.next()).unref();
    }
    await this.#reading;
  }

  async #follow(store: ConfigStore, index: number): Promise<void> {
    if (this.#isClosed || this.#subscriptions.has(index)) return;
    let last: string | undefined;
    const subscription = await store.watch(this.key, 'dubbo', (given) => {
      const text = given?.trim() ? given : undefined;
      if (text === last) return;
      last = text;
      this.#reading = this.#reading.then(() => this.#read(index, text));
    });
    if (this.#isClosed) subscription.close();
    else this.#subscriptions.set(index, subscription);
  }

  async #read(index: number, text: string | undefined): Promise<void> {
    const { key, host } = this;
    const warn: Warn = (message) => host.logger.warn(`Ignored a part of the rule ${key}: ${message}.`);
    try {
      this.#rules[index] = text === undefined ? undefined : PARSERS[this.kind](await readRule(text), warn);
      host.logger.info(text === undefined ? `The rule ${key} was removed.` : `The rule ${key} is in force.`);
      for (const listener of this.listeners) listener();
    } catch (error) {
      const kept = this.#rules[index] === undefined ? '' : ' The last good one stays.';
      host.logger.error(`Refused the rule ${key}: ${messageOf(error).slice(0, 500)}.${kept}`);
    }
  }
}

const watchesOf = memoize<RpcHost, Map<string, SharedWatch>>(() => new Map());

/** Follows the rule `<subject>.<kind>`, where the subject is an application or a {@link serviceSubject}. */
export function watchRule<K extends Kind>(host: RpcHost, subject: string, kind: K, onChange: () => void): RuleWatch<K> {
  const key = `${subject}.${kind}`;
  const watches = watchesOf(host);
  const watch = watches.get(key) ?? new SharedWatch(host, key, kind);
  watches.set(key, watch);
  const listener = (): void => onChange();
  watch.listeners.add(listener);
  return {
    ready: watch.ready,
    current: () => watch.current() as ReturnType<RuleWatch<K>['current']>,
    close() {
      if (!watch.listeners.delete(listener) || watch.listeners.size > 0) return;
      watches.delete(key);
      watch.close();
    },
  };
}

export function serviceSubject(url: DubboUrl): string {
  return `${url.interface}:${url.version ?? ''}:${url.group ?? ''}`;
}

/** The override rules for a URL, weakest first: its application's, then its service's. */
export function watchOverrides(host: RpcHost, url: DubboUrl, onChange: () => void): RuleWatch<'configurators'>[] {
  const subjects = [url.get('application') ?? host.application.name, serviceSubject(url)];
  return subjects.map((subject) => watchRule(host, subject, 'configurators', onChange));
}
