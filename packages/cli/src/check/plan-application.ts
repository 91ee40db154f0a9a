import type { Command } from 'commander';
import type { ConfigurableEnvironment, ContextPlan, PlannedBean, Unchecked } from '@dubbean/container';
import { DubbeanError, type TypeCatalog } from '@dubbean/types';
import { UsageError } from '../command';
import type { Terminal } from '../terminal';
import { warningLogger } from '../warning-logger';
import { findEntry, typeOf, type Entry } from './entry';

export interface ApplicationOptions {
  readonly configDir?: string;
  readonly profile?: string[];
  readonly set?: string[];
}

export interface PlannedApplication extends ContextPlan {
  readonly name: string;
  readonly types: TypeCatalog;
  readonly warnings: readonly string[];
}

/** The faults that another value of some property would mend. */
const PROPERTY_FAULTS = new Set(['UNRESOLVED_PLACEHOLDER', 'NO_PROVIDER', 'UNKNOWN_CONFIG_ID']);
const PROFILES_KEY = 'spring.profiles.active';

export function configureApplication(command: Command): Command {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  return command
    .argument(
      '[entry]',
      'the file that calls bootstrap, or that declares the class which is passed to it (default: src/main.ts)',
    )
    .option('--config-dir <folder>', 'where the configuration files are (default: the working directory)')
    .option('--profile <name>', 'activate this profile (may be repeated)', collect)
    .option('--set <key=value>', 'set a property, over every other source (may be repeated)', collect);
}

export function isComputed(value: unknown): boolean {
  return (
    typeof value === 'object' && value !== null && ('$unevaluated' in value || Object.values(value).some(isComputed))
  );
}

/** The properties with dotted keys, and the keys whose values are computed. The empty key stands for all. */
function readProperties(value: unknown, key: string, known: Record<string, unknown>, unknown: string[]): void {
  const isNested = typeof value === 'object' && value !== null && !Array.isArray(value) && !('$unevaluated' in value);
  if (isNested)
    for (const [name, item] of Object.entries(value))
      readProperties(item, key ? `${key}.${name}` : name, known, unknown);
  else if (isComputed(value)) unknown.push(key);
  else if (value !== undefined) known[key] = value;
}

async function openEnvironment(
  { options }: Entry,
  given: ApplicationOptions,
): Promise<{ environment: ConfigurableEnvironment; unknown: string[] }> {
  const { createEnvironment } = await import('@dubbean/container');
  const properties = Object.create(null) as Record<string, unknown>;
  const unknown: string[] =
    '$unevaluated' in options || (isComputed(options['configDir']) && !given.configDir) ? [''] : [];
  readProperties(options['properties'], '', properties, unknown);
  const set = (given.set ?? []).map((pair) => /^([^=]+)=(.*)$/s.exec(pair)?.slice(1) ?? []);
  for (const [key, value] of set) {
    if (key === undefined) throw new UsageError('--set takes key=value.');
    properties[key] = value;
  }
  const known = (name: string): unknown => (isComputed(options[name]) ? undefined : options[name]);
  if (isComputed(options['profiles']) && !given.profile) unknown.push(PROFILES_KEY);
  const profiles = given.profile ?? (known('profiles') as string[] | undefined);
  const configDir = given.configDir ?? (known('configDir') as string | undefined);
  const environment = await createEnvironment({ properties, profiles, configDir, argv: [] });
  if (['dubbo.config-center', 'dubbo.config-centers'].some((key) => environment.findProperties(key).length > 0))
    unknown.push('');
  return { environment, unknown: unknown.filter((key) => !Object.hasOwn(properties, key)) };
}

/** Where beans of the application have a say in Dubbo's settings, no plan of a service or a reference was checked. */
function codeInSettings(beans: readonly PlannedBean[], settingsBean: string): Unchecked[] {
  const byName = new Map(beans.map((bean) => [bean.definition.name, bean]));
  const reached = new Set([byName.get(settingsBean)]);
  for (const bean of reached)
    for (const { bean: name } of bean?.infrastructure ? bean.dependencies : []) reached.add(byName.get(name));
  return [...reached].flatMap((bean) =>
    bean && !bean.infrastructure
      ? {
          description: `${bean.label} sets up Dubbo in code, so registries, protocols and extension names were not checked.`,
          location: bean.definition.location,
        }
      : [],
  );
}

/** Plans an application from its sources and configuration files. It runs none of its code and opens no socket. */
export async function planApplication(
  file: string | undefined,
  given: ApplicationOptions,
  terminal: Terminal,
): Promise<PlannedApplication> {
  terminal.progress('Reading the sources…');
  const [{ SourceTypes, readBootstrapCalls }, { planApplicationSources }, { SETTINGS_BEAN }, { relaxName }] =
    await Promise.all([
      import('@dubbean/scanner'),
      import('@dubbean/dubbean'),
      import('@dubbean/dubbo'),
      import('@dubbean/container'),
    ]);
  const warnings = new Set<string>();
  const logger = await warningLogger((message) => warnings.add(message));
  const types = new SourceTypes({ log: terminal });
  const entry = await findEntry({ readBootstrapCalls }, types, file);
  const { app, options, location } = entry;
  const name = types.declaration(app)!.name;
  try {
    const { environment, unknown } = await openEnvironment(entry, given);
    const opaque = ['$unevaluated', 'initializers', 'container'].filter((option) => option in options);
    if (isComputed(options['beans'])) opaque.push('beans');
    const plan = await planApplicationSources(app, {
      types,
      logger,
      environment,
      beans: [options['beans'] ?? []].flat().flatMap((bean) => typeOf(bean) ?? []),
      incomplete: opaque.length > 0,
      isUnknownProperty: (key) =>
        unknown.some((prefix) => prefix === '' || `${relaxName(key)}.`.startsWith(`${relaxName(prefix)}.`)),
    });
    const mayBeMended = ({ code, description }: DubbeanError): boolean =>
      PROPERTY_FAULTS.has(code) &&
      unknown.some(
        (key) =>
          key === '' ||
          key === PROFILES_KEY ||
          (code === 'UNRESOLVED_PLACEHOLDER'
            ? relaxName(description).includes(`\${${relaxName(key)}`)
            : key.startsWith('dubbo')),
      );
    const unchecked: Unchecked[] = [
      ...opaque.map(
        (option) =>
          `What ${option === '$unevaluated' ? 'the options' : `the option ${option}`} of bootstrap may add is decided by code that was not run.`,
      ),
      ...[...new Set(unknown)].map(
        (key) =>
          `${key === '' ? 'Some properties get their values' : `The property ${key} gets its value`} only when the application runs.`,
      ),
    ].map((description) => ({ description, location }));
    unchecked.push(...plan.unchecked, ...codeInSettings(plan.beans, SETTINGS_BEAN));
    unchecked.push(
      ...plan.faults.filter(mayBeMended).map((fault) => ({
        description: `Unless such a property mends it: ${fault.description}`,
        location: fault.location,
      })),
    );
    return {
      name,
      types,
      beans: plan.beans,
      faults: plan.faults.filter((fault) => !mayBeMended(fault)),
      unchecked,
      warnings: [...warnings],
    };
  } catch (error) {
    // A configuration file that can't be read, for one, leaves nothing to plan with.
    if (!(error instanceof DubbeanError) || error instanceof UsageError) throw error;
    return { name, types, beans: [], faults: [error], unchecked: [], warnings: [...warnings] };
  }
}
