import { BlockList, isIP } from 'node:net';
import { createContext, Script } from 'node:vm';
import type { DubboUrl } from '../../url';
import type { RuleNode } from './rule-document';

type TextMatcher = (text: string | undefined) => boolean;
type AddressMatcher = (address: { readonly host: string; readonly port: number }) => boolean;

const REGEX_TIME_LIMIT = 1000;
const MOST_REMEMBERED = 10_000;

/** Dubbo's glob, in which the last `*` stands for anything. */
export function matchesGlob(pattern: string, text: string): boolean {
  const star = pattern.lastIndexOf('*');
  if (star < 0) return pattern === text;
  return text.startsWith(pattern.slice(0, star)) && text.endsWith(pattern.slice(star + 1));
}

let sandbox: { readonly script: Script; readonly context: Record<string, unknown> } | undefined;

/** A pattern from the network may backtrack for ever, and only `vm` can interrupt it. After that it matches nothing. */
function regexMatcher(node: RuleNode): TextMatcher {
  let regex: RegExp | undefined;
  try {
    regex = new RegExp(`^(?:${new RegExp(node.text()).source})$`);
  } catch {
    node.fail('a regular expression');
  }
  const answers = new Map<string, boolean>();
  return (text) => {
    if (text === undefined || !regex) return false;
    if (answers.has(text)) return answers.get(text)!;
    sandbox ??= { script: new Script('regex.test(text)'), context: createContext({}) };
    try {
      const context = Object.assign(sandbox.context, { regex, text });
      const answer = sandbox.script.runInContext(context, { timeout: REGEX_TIME_LIMIT }) === true;
      if (answers.size < MOST_REMEMBERED) answers.set(text, answer);
      return answer;
    } catch {
      regex = undefined;
      return false;
    }
  };
}

export function textMatcher(node: RuleNode): TextMatcher {
  const [exact, prefix, wildcard] = ['exact', 'prefix', 'wildcard'].map((name) => node.field(name).optionalText());
  if (exact !== undefined) return (text) => text === exact;
  if (prefix !== undefined) return (text) => text?.startsWith(prefix) ?? false;
  if (!node.field('regex').isAbsent) return regexMatcher(node.field('regex'));
  if (wildcard !== undefined) return (text) => text !== undefined && matchesGlob(wildcard, text);
  if (!node.field('noempty').isAbsent) return (text) => Boolean(text);
  if (!node.field('empty').isAbsent) return (text) => !text;
  return node.fail('one of exact, prefix, regex, wildcard, empty and noempty');
}

/** A list of `{ key, value }`, all of which a URL's parameters must meet. */
export function parametersMatcher(list: RuleNode): (url: DubboUrl) => boolean {
  const terms = list.items().map((item) => [item.field('key').text(), textMatcher(item.field('value'))] as const);
  return (url) => terms.every(([key, matches]) => matches(url.get(key)));
}

function subnetMatcher(network: string, bits: string): AddressMatcher {
  const family = (host: string): 'ipv4' | 'ipv6' => (isIP(host) === 6 ? 'ipv6' : 'ipv4');
  const subnets = new BlockList();
  try {
    subnets.addSubnet(network, /^\d+$/.test(bits) ? Number(bits) : -1, family(network));
  } catch {
    throw new Error(`"${network}/${bits}" is not a subnet`);
  }
  return ({ host }) => isIP(host) !== 0 && subnets.check(host, family(host));
}

function matchesSegment(pattern: string, segment: string | undefined): boolean {
  const range = /^(\d+)-(\d+)$/.exec(pattern);
  if (range) return Number(segment) >= Number(range[1]) && Number(segment) <= Number(range[2]);
  return pattern === '*' || pattern === segment;
}

/** `host`, `host:port`, `0.0.0.0` or `*` for any host, `10.0.*.1-9`, `[::1]:20880`, or a subnet such as `10.0.0.0/8`. */
export function addressMatcher(pattern: string): AddressMatcher {
  const [network = '', bits] = pattern.split('/');
  if (bits !== undefined) return subnetMatcher(network, bits);
  const [, bracketed, plain, wantedPort = '*'] = /^(?:\[(.*)\]|([^:]*))(?::(\d+|\*))?$/.exec(pattern) ?? [];
  const wantedHost = bracketed ?? plain ?? pattern;
  const segments = wantedHost.split('.');
  const isAnyHost = wantedHost === '0.0.0.0' || wantedHost === '*';
  const matchesHost = (host: string): boolean => {
    if (isAnyHost || host === wantedHost) return true;
    if (!/[*-]/.test(wantedHost)) return false;
    const actual = host.split('.');
    const hasLength = actual.length === segments.length || (segments.at(-1) === '*' && actual.length > segments.length);
    return hasLength && segments.every((segment, index) => matchesSegment(segment, actual[index]));
  };
  return ({ host, port }) => (wantedPort === '*' || Number(wantedPort) === port) && matchesHost(host);
}

/** True of every address when there are no patterns. */
export function anyAddressMatcher(patterns: readonly string[]): AddressMatcher {
  const matchers = patterns.map(addressMatcher);
  return (address) => matchers.length === 0 || matchers.some((matches) => matches(address));
}
