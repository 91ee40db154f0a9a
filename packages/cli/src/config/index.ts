import type { Environment } from '@dubbean/container';
import { DubbeanError } from '@dubbean/types';
import type { Logger } from 'pino';
import { UsageError, type CliCommand } from '../command';
import type { Terminal } from '../terminal';
import { warningLogger } from '../warning-logger';
import { printable } from '../wording';
import type { EffectiveValue, SourcedValue } from './effective-values';

interface Options {
  readonly configDir?: string;
  readonly profile?: string[];
  readonly set?: string[];
  readonly propertySource?: string[];
  readonly configCenter?: boolean;
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function format(values: readonly EffectiveValue[], terminal: Terminal): string {
  const valueOf = ({ value }: SourcedValue): string => printable(value ?? '(unresolved)');
  const sourceOf = ({ source, line }: SourcedValue): string =>
    printable(line === undefined ? source : `${source}:${line}`);
  return values
    .flatMap((effective) => [
      `${terminal.style('bold', printable(effective.key))} = ${valueOf(effective)}  ${terminal.style('dim', `(${sourceOf(effective)})`)}`,
      ...effective.overrides.map((other) =>
        terminal.style('dim', `  overrides ${valueOf(other)}  (${sourceOf(other)})`),
      ),
    ])
    .join('\n');
}

async function readConfigCenter(environment: Environment, logger: Logger): Promise<void> {
  const [{ loadConfigCenter }, { LAZY_EXTENSIONS }, rpc] = await Promise.all([
    import('@dubbean/dubbo'),
    import('@dubbean/dubbean'),
    import('@dubbean/rpc'),
  ]);
  const runtime = new rpc.RpcRuntime({
    logger,
    extensions: LAZY_EXTENSIONS,
    application: rpc.planApplication(rpc.defaultSettings()),
  });
  try {
    await loadConfigCenter(environment, (url) => runtime.registries.configStore(url), logger);
  } finally {
    await runtime.release();
  }
}

export const configCommand: CliCommand<[prefix: string | undefined], Options> = {
  name: 'config',
  description: 'print each effective configuration value, with its source and what it overrode',
  json: true,
  configure(command) {
    command
      .argument('[prefix]', 'print only this key and those under it')
      .option('--config-dir <folder>', 'where the configuration files are (default: the working directory)')
      .option('--profile <name>', 'activate this profile (may be repeated)', collect)
      .option('--set <key=value>', "as the application's --key=value argument (may be repeated)", collect)
      .option('--property-source <file>', 'as @PropertySource (may be repeated)', collect)
      .option('--config-center', 'connect to the config center and include its properties');
  },
  async run([prefix = ''], { configDir, profile, set = [], propertySource = [], configCenter }, terminal) {
    if (set.some((pair) => pair.indexOf('=') < 1)) throw new UsageError('--set takes key=value.');
    const [{ createEnvironment }, { settingsFromEnvironment }, { planApplication }, { effectiveValues }] =
      await Promise.all([
        import('@dubbean/container'),
        import('@dubbean/dubbo'),
        import('@dubbean/rpc'),
        import('./effective-values'),
      ]);
    const logger = await warningLogger((message) => terminal.warn(message));
    const profiles = profile?.flatMap((names) => names.split(','));
    const environment = await createEnvironment({ configDir, profiles, argv: set.map((pair) => `--${pair}`) });
    for (const file of propertySource) await environment.addPropertyFile(file, { optional: false });
    if (configCenter) {
      terminal.progress('Reading the config center…');
      await readConfigCenter(environment, logger);
    }

    const { values, faults } = effectiveValues(environment, prefix);
    try {
      const { configCenters } = planApplication(settingsFromEnvironment(environment, logger));
      if (configCenters.length > 0 && !configCenter)
        terminal.warn('The config center was not read. Add --config-center to include it.');
    } catch (error) {
      if (!(error instanceof DubbeanError)) throw error;
      faults.push(error);
    }
    terminal.result({ profiles: environment.activeProfiles, values }, () =>
      values.length > 0
        ? format(values, terminal)
        : `Nothing is configured${prefix && ` under ${prefix}`} in ${environment.configDir}.`,
    );
    for (const message of new Set(faults.map((fault) => fault.message))) terminal.error(message);
    return faults.length > 0 ? 1 : 0;
  },
};
