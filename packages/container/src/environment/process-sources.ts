// The sources that aren't files: the options, the arguments and the environment variables.
import { homedir, tmpdir } from 'node:os';
import { DubbeanError } from '@dubbean/types';
import { expandPlaceholders } from './placeholders';
import { splitKey, type PropertyEntry } from './property';
import { PropertySource } from './property-source';

type Variables = Readonly<Record<string, string | undefined>>;

const MAX_DEPTH = 64;

function* flatten(key: string, value: unknown, depth: number): Generator<PropertyEntry> {
  if (value === undefined || value === null) return;
  if (
    typeof value === 'string' ||
    typeof value === 'number' ||
    typeof value === 'boolean' ||
    typeof value === 'bigint'
  ) {
    yield { key, value: String(value) };
  } else if (
    depth > MAX_DEPTH ||
    Object.prototype.toString.call(value) !== (Array.isArray(value) ? '[object Array]' : '[object Object]')
  ) {
    throw new DubbeanError('BAD_CONFIG_VALUE', `${key.slice(0, 200)} in options.properties is not plain data.`, {
      fix: 'give a string, a number, a boolean, or a list or an object of those that does not contain itself.',
    });
  } else if (Array.isArray(value)) {
    if (value.length === 0) yield { key, value: '' };
    for (const [index, item] of value.entries()) yield* flatten(`${key}[${index}]`, item, depth + 1);
  } else {
    for (const [name, item] of Object.entries(value)) yield* flatten(key ? `${key}.${name}` : name, item, depth + 1);
  }
}

export function optionsSource(properties: Readonly<Record<string, unknown>>): PropertySource {
  return new PropertySource('options.properties', flatten('', properties, 0));
}

/** As in Spring, a repeated `--key=value` makes a list. */
export function argumentsSource(argv: readonly string[]): PropertySource {
  const values = new Map<string, string>();
  for (const argument of argv) {
    const [, key, value = ''] = /^--([^=]+)=(.*)$/s.exec(argument) ?? [];
    if (key !== undefined) values.set(key, values.has(key) ? `${values.get(key)},${value}` : value);
  }
  return new PropertySource(
    'the command line',
    Array.from(values, ([key, value]) => ({ key, value })),
  );
}

/**
 * Kubernetes describes each Service of the namespace in variables: for one named `dubbo-provider`,
 * `DUBBO_PROVIDER_PORT=tcp://10.0.0.7:20880` and others, which would pass for Dubbo's keys.
 */
function isServiceLink(name: string, env: Variables): boolean {
  const service = /^(\w+?)_(?:SERVICE_HOST|SERVICE_PORT(?:_\w+)?|PORT(?:_\d+_(?:TCP|UDP|SCTP)(?:_\w+)?)?)$/.exec(
    name,
  )?.[1];
  const isLink = (variable: string): boolean => /^(?:tcp|udp|sctp):\/\//.test(env[variable] ?? '');
  // The second form is for a Service whose own name ends in "service".
  return service !== undefined && (isLink(`${service}_PORT`) || isLink(`${service}_SERVICE_PORT`));
}

export function variablesSource(env: Variables): PropertySource {
  const entries = Object.entries(env).flatMap(([key, value]) =>
    value === undefined || isServiceLink(key, env) ? [] : [{ key, value }],
  );
  return new PropertySource('the environment', entries, { variable: true });
}

/** Resolves placeholders where there is no context, and so no source but the process's variables. */
export function expandFromVariables(text: string): string {
  if (!text.includes('${')) return text;
  const variables = variablesSource(process.env);
  return expandPlaceholders(text, (key) => variables.get(splitKey(key)));
}

/** The Java system properties that configuration files commonly refer to. */
export function systemProperty(key: string): string | undefined {
  if (key === 'user.home') return homedir();
  if (key === 'user.dir') return process.cwd();
  if (key === 'java.io.tmpdir') return tmpdir();
  return key === 'PID' ? String(process.pid) : undefined;
}
