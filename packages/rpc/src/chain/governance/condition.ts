import type { Invocation, Invoker } from '../../invoker';
import type { DubboUrl } from '../../url';
import { argumentText } from '../argument-text';
import { memoize, methodNameOf } from '../per-method';
import { matchesGlob } from './matchers';
import type { RuleNode } from './rule-document';

type Invokers = readonly Invoker[];
type Pattern = (value: string, consumer: DubboUrl) => boolean;

interface Term {
  /** `url` is the consumer's on the left of the arrow, and a provider's on the right, where there is no call. */
  readonly read: (url: DubboUrl, invocation?: Invocation) => string | undefined;
  readonly matches: Pattern[];
  readonly mismatches: Pattern[];
}

function urlField(url: DubboUrl, key: string): string | undefined {
  if (key === 'host' || key === 'address' || key === 'path' || key === 'protocol') return url[key];
  return key === 'port' ? String(url.port) : url.get(key);
}

function readerOf(key: string): Term['read'] {
  const position = /^arguments\[(\d+)\]$/.exec(key)?.[1];
  if (position !== undefined) return (_, invocation) => invocation && argumentText(invocation, Number(position));
  const name = /^attachments\[(.+)\]$/.exec(key)?.[1];
  if (name !== undefined) {
    return (_, invocation) => {
      const value = invocation?.attachments[name];
      return ['string', 'number', 'bigint', 'boolean'].includes(typeof value) ? `${value as string}` : undefined;
    };
  }
  if (/[[\]]/.test(key)) throw new Error(`"${key}" is neither arguments[index] nor attachments[key]`);
  if (key === 'method' || key === 'methods')
    return (url, invocation) => (invocation ? methodNameOf(invocation) : url.get(key));
  return (url) => urlField(url, key);
}

function patternOf(text: string): Pattern {
  if (text.startsWith('$')) {
    return (value, consumer) => {
      const pattern = urlField(consumer, text.slice(1));
      return pattern !== undefined && matchesGlob(pattern, value);
    };
  }
  if (!text.includes('~')) return (value) => matchesGlob(text, value);
  const range = /^(-?\d+)?~(-?\d+)?$/.exec(text);
  if (!range || text === '~') throw new Error(`"${text}" is not a range such as 1~100`);
  const [least, most] = [Number(range[1] ?? -Infinity), Number(range[2] ?? Infinity)];
  return (value) => /^-?\d+$/.test(value) && Number(value) >= least && Number(value) <= most;
}

/** `key = a,b & key != c`. Terms with one key are joined, so their values are alternatives. */
function parseTerms(text: string): Term[] {
  const terms = new Map<string, Term>();
  for (const part of text.split('&')) {
    const [left = '', right, extra] = part.split('=');
    const isNegated = left.endsWith('!');
    const key = (isNegated ? left.slice(0, -1) : left).trim().replace(/^(consumer|provider)\./, '');
    const values = right?.split(',').map((value) => value.trim()) ?? [''];
    if (extra !== undefined || [key, ...values].some((word) => !/^[^\s!,]+$/.test(word)))
      throw new Error(`"${part.trim().slice(0, 100)}" is not of the form key = value or key != value`);
    const term = terms.get(key) ?? { read: readerOf(key), matches: [], mismatches: [] };
    terms.set(key, term);
    for (const value of values) (isNegated ? term.mismatches : term.matches).push(patternOf(value));
  }
  return [...terms.values()];
}

/** Exclusions win, and a value that is missing fails even them. */
function holds(terms: readonly Term[], url: DubboUrl, consumer: DubboUrl, invocation?: Invocation): boolean {
  for (const { read, matches, mismatches } of terms) {
    const value = read(url, invocation);
    if (value === undefined || mismatches.some((pattern) => pattern(value, consumer))) return false;
    if (matches.length > 0 && !matches.some((pattern) => pattern(value, consumer))) return false;
  }
  return true;
}

/** `when => then`: the calls that meet `when` go to the providers that meet `then`. */
export class Condition {
  readonly #when: readonly Term[];
  readonly #narrowed: (consumer: DubboUrl) => (invokers: Invokers) => Invokers;

  constructor(text: string, force: boolean) {
    const sides = text.split('=>').map((side) => side.trim());
    if (sides.length > 2 || text.trim() === '')
      throw new Error(`"${text.slice(0, 100)}" is not of the form when => then`);
    const [when = '', then = ''] = sides.length === 2 ? sides : ['', ...sides];
    this.#when = when === '' || when === 'true' ? [] : parseTerms(when);
    const terms = then === '' || then === 'false' ? undefined : parseTerms(then);
    // The right side doesn't depend on the call, so a list is filtered once however many calls are made.
    this.#narrowed = memoize((consumer: DubboUrl) =>
      memoize((invokers: Invokers) => {
        if (!terms) return [];
        const kept = invokers.filter(({ url }) => holds(terms, url, consumer));
        return kept.length === invokers.length || (kept.length === 0 && !force) ? invokers : kept;
      }),
    );
  }

  route(invokers: Invokers, consumer: DubboUrl, invocation: Invocation): Invokers {
    return holds(this.#when, consumer, consumer, invocation) ? this.#narrowed(consumer)(invokers) : invokers;
  }
}

export function parseConditionRule(rule: RuleNode): Condition[] {
  if (rule.field('configVersion').optionalText() === 'v3.1')
    throw new Error('the conditions of configVersion v3.1 are not supported; write them as v3.0');
  const list = rule.field('conditions');
  if (list.isAbsent) list.fail('a list');
  const force = rule.field('force').flag(false);
  const conditions = list.texts().map((text) => new Condition(text, force));
  return rule.field('enabled').flag(true) ? conditions : [];
}

/** The older form: `condition://` or `route://` in the registry, with the condition encoded in `rule`. */
export function parseConditionUrl(url: DubboUrl): Condition[] {
  const kind = url.protocol === 'route' ? (url.get('router') ?? 'condition') : url.protocol;
  if (kind === 'script') throw new Error('script rules are refused, because they are code from the network');
  if (kind !== 'condition') throw new Error(`there are no routing rules of the kind "${kind}"`);
  const text = decodeURIComponent((url.get('rule') ?? '').replaceAll('+', ' '));
  return url.getBoolean('enabled', true) ? [new Condition(text, url.getBoolean('force', false))] : [];
}
