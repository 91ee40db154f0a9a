// Which of the two discovery levels a consumer reads.
import { DubbeanError, messageOf } from '@dubbean/types';
import type { RpcHost } from '../host';
import type { DubboUrl } from '../url';
import type { Subscription } from './registry';

const STEPS = ['APPLICATION_FIRST', 'FORCE_INTERFACE', 'FORCE_APPLICATION'] as const;
const UNSUPPORTED_KEYS = ['threshold', 'proportion', 'delay', 'force', 'applications'];
const RULE_GROUP = 'DUBBO_SERVICEDISCOVERY_MIGRATION';

export type MigrationStep = (typeof STEPS)[number];

interface MigrationRule {
  readonly step?: unknown;
  readonly interfaces?: readonly { readonly serviceKey?: unknown; readonly step?: unknown }[];
}

function checked(step: unknown): MigrationStep {
  const known = STEPS.find((name) => typeof step === 'string' && name === step.toUpperCase());
  if (known) return known;
  throw new DubbeanError('BAD_CONFIG_VALUE', `${JSON.stringify(step)} is not a migration step.`, {
    fix: `use one of ${STEPS.join(', ')}.`,
  });
}

function configuredStep(host: RpcHost, registry: DubboUrl, consumer: DubboUrl): MigrationStep {
  return checked(
    consumer.get('migration.step') ??
      host.application.parameters['service-discovery.migration'] ??
      (registry.get('registry-type') === 'service' ? 'FORCE_APPLICATION' : 'APPLICATION_FIRST'),
  );
}

async function stepOfRule(
  text: string,
  consumer: DubboUrl,
  warn: (problem: string) => void,
): Promise<MigrationStep | undefined> {
  const { parse } = await import('yaml');
  const rule = (parse(text, { schema: 'failsafe', logLevel: 'error' }) ?? {}) as MigrationRule;
  const keys = new Set([rule, ...(rule.interfaces ?? [])].flatMap((part) => Object.keys(part)));
  const unsupported = UNSUPPORTED_KEYS.filter((key) => keys.has(key));
  if (unsupported.length > 0) warn(`is applied without its ${unsupported.join(', ')}: only steps are supported.`);
  const name = consumer.version ? `${consumer.interface}:${consumer.version}` : consumer.interface;
  const step = rule.interfaces?.find(({ serviceKey }) => serviceKey === name)?.step ?? rule.step;
  return step === undefined ? undefined : checked(step);
}

/** Calls `onStep` with the step, then resolves, then calls it whenever the config center's migration rule changes. */
export async function watchMigrationStep(
  host: RpcHost,
  registry: DubboUrl,
  consumer: DubboUrl,
  onStep: (step: MigrationStep) => void,
): Promise<Subscription | undefined> {
  const configured = configuredStep(host, registry, consumer);
  onStep(configured);
  const key = `${host.application.name}.migration`;
  const [store] = await host.ruleStores();
  const warn = (problem: string): void => host.logger.warn(`The rule ${key} ${problem}`);
  let applied = Promise.resolve();
  const subscription = await store?.watch(key, RULE_GROUP, (text) => {
    applied = applied
      .then(async () => onStep((text ? await stepOfRule(text, consumer, warn) : undefined) ?? configured))
      .catch((error: unknown) => warn(`is ignored: ${messageOf(error)}`));
  });
  await applied;
  return subscription;
}
