import type { Side } from '../../extension';
import { DubboUrl, type UrlParameters } from '../../url';
import { isTuningKey, type KeyKind, type TuningKeys } from '../tuning-keys';
import { addressMatcher, anyAddressMatcher, parametersMatcher, textMatcher } from './matchers';
import type { RuleNode } from './rule-document';

/** Whose settings are being worked out. */
interface OverrideTarget {
  readonly side: Side;
  /** The consumer's URL or, on a provider, the exported one. */
  readonly own: DubboUrl;
  /** Undefined for the settings that a reference has for all of its providers. */
  readonly provider: DubboUrl | undefined;
}

export interface Override {
  applies(target: OverrideTarget): boolean;
  readonly parameters: UrlParameters;
  /** It sets only what isn't set. */
  readonly ifAbsent?: boolean;
}

export type Warn = (message: string) => void;

/** The parameters of an `override://` URL that say where it applies. */
const SELECTORS = new Set(
  'category check dynamic enabled group version application side interface interfaces priority anyhost configVersion compatible_config providerAddresses'.split(
    ' ',
  ),
);

function allowed(entries: [string, string][], warn: Warn): UrlParameters {
  const refused = entries.map(([key]) => key).filter((key) => !isTuningKey(key));
  if (refused.length > 0) warn(`it may not set ${refused.join(', ').slice(0, 200)}`);
  return Object.fromEntries(entries.filter(([key]) => isTuningKey(key)));
}

function isAmong(names: readonly string[], name: string | undefined): boolean {
  return names.length === 0 || names.includes('*') || (name !== undefined && names.includes(name));
}

function providersMatcher(patterns: readonly string[]): Override['applies'] {
  const matches = anyAddressMatcher(patterns);
  const isForAll = patterns.length === 0 || patterns.some((pattern) => /^(\*|0\.0\.0\.0(:\*)?)$/.test(pattern));
  return ({ provider }) => isForAll || (provider !== undefined && matches(provider));
}

/** The `match` of configVersion v3.0. */
function parseMatch(match: RuleNode): Override['applies'] {
  const patternsOf = (name: string): string[] =>
    ['exact', 'wildcard', 'cird', 'cidr'].flatMap((kind) => match.field(name).field(kind).optionalText() ?? []);
  const oneOf = (name: string): ((text: string | undefined) => boolean) => {
    const matchers = match.field(name).field('oneof').items().map(textMatcher);
    return (text) => matchers.length === 0 || matchers.some((matches) => matches(text));
  };
  const address = anyAddressMatcher(patternsOf('address'));
  const providers = providersMatcher(patternsOf('providerAddress'));
  const [service, app, application] = [oneOf('service'), oneOf('app'), oneOf('application')];
  const parameters = parametersMatcher(match.field('param'));
  return (target) => {
    const { own, provider } = target;
    const name = own.get('application');
    const settings = provider && provider !== own ? provider.withParameters(own.parameters) : own;
    return (
      address(own) &&
      providers(target) &&
      service((provider ?? own).serviceKey) &&
      app(name) &&
      application(name) &&
      parameters(settings)
    );
  };
}

function parseItem(item: RuleNode, warn: Warn): Override[] {
  const side = item.field('side').text();
  if (side !== 'consumer' && side !== 'provider') item.field('side').fail('consumer or provider');
  const settings = item.field('parameters');
  const entries = settings.keys().map((key): [string, string] => [key, settings.field(key).text()]);
  if (entries.length === 0) settings.fail('a map of at least one setting');
  const address = anyAddressMatcher(item.field('addresses').texts());
  const providers = providersMatcher(item.field('providerAddresses').texts());
  const applications = item.field('applications').texts();
  const services = item.field('services').texts();
  const match = item.field('match').isAbsent ? undefined : parseMatch(item.field('match'));
  // Dubbo Admin leaves `enabled: false` on general items that are in force. Only its other types obey it.
  const isGeneral = (item.field('type').optionalText() ?? 'general') === 'general';
  if (!isGeneral && !item.field('enabled').flag(true)) return [];
  const applies: Override['applies'] = (target) =>
    target.side === side &&
    address(target.own) &&
    providers(target) &&
    isAmong(applications, target.own.get('application')) &&
    isAmong(services, (target.provider ?? target.own).serviceKey) &&
    (match?.(target) ?? true);
  return [{ applies, parameters: allowed(entries, warn) }];
}

/** A `.configurators` rule. As in Dubbo, items for particular addresses beat those for all. */
export function parseOverrideRule(rule: RuleNode, warn: Warn): Override[] {
  if (rule.isList) return rule.texts().flatMap((text) => parseOverrideUrl(DubboUrl.parse(text), warn));
  const list = rule.field('configs');
  if (list.isAbsent) list.fail('a list');
  const isParticular = (item: RuleNode): number =>
    Number(
      item
        .field('addresses')
        .texts()
        .some((address) => !address.startsWith('0.0.0.0')),
    );
  const items = list.items().toSorted((a, b) => isParticular(a) - isParticular(b));
  const overrides = items.flatMap((item) => parseItem(item, warn));
  return rule.field('enabled').flag(true) ? overrides : [];
}

/** The older form. With a port, its address is a provider's; without one, a consumer's. */
export function parseOverrideUrl(url: DubboUrl, warn: Warn): Override[] {
  if (url.protocol !== 'override' && url.protocol !== 'absent') throw new Error('it is not override:// or absent://');
  if (!url.getBoolean('enabled', true)) return [];
  const entries = Object.entries(url.parameters);
  const conditions = entries
    .filter(([key, value]) => value !== '*' && (key.startsWith('~') || key === 'application' || key === 'side'))
    .map(([key, value]) => [key.replace(/^~/, ''), value] as const);
  const address = addressMatcher(url.address);
  const providers = providersMatcher(url.getList('providerAddresses'));
  const applies: Override['applies'] = (target) => {
    const { side, own, provider } = target;
    const isAddressed =
      url.port > 0 ? provider && address(provider) : side === 'consumer' ? address(own) : url.host === '0.0.0.0';
    const service = provider ?? own;
    return (
      isAddressed === true &&
      providers(target) &&
      (['interface', 'group', 'version'] as const).every((part) => url[part] === '*' || url[part] === service[part]) &&
      conditions.every(([key, value]) => (key === 'side' ? side : (own.get(key) ?? provider?.get(key))) === value)
    );
  };
  const settings = entries.filter(([key]) => !SELECTORS.has(key) && !key.startsWith('~'));
  return [{ applies, parameters: allowed(settings, warn), ifAbsent: url.protocol === 'absent' }];
}

/** What the overrides set for this target. A later one beats an earlier one. */
export function applyOverrides(
  overrides: readonly Override[],
  target: OverrideTarget,
  tuning: TuningKeys,
  kinds: readonly KeyKind[],
): UrlParameters {
  const set: Record<string, string> = {};
  for (const override of overrides) {
    if (!override.applies(target)) continue;
    for (const [key, value] of Object.entries(tuning.pick(override.parameters, ...kinds))) {
      const isSet = (set[key] ?? target.own.get(key) ?? target.provider?.get(key)) !== undefined;
      if (!override.ifAbsent || !isSet) set[key] = value;
    }
  }
  return set;
}
