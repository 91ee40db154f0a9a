// Writes docs/configuration-keys.md from the key table: node scripts/test.mjs config-reference -u
import { expect, it } from 'vitest';
import {
  ARGUMENT_KEYS,
  GENERAL_KEYS,
  METHOD_KEYS,
  REFERENCE_KEYS,
  SECTIONS,
  SERVICE_KEYS,
  kebabCase,
} from '../src/config';
import type { KeySpec, KeyTable } from '../src/config';

const INTRODUCTION = `# Configuration keys

Every key that dubbean knows. [Configuration](configuration.md) says where they can be written and which source wins.
In code, write a key in camel case: \`provided-by\` is \`providedBy\`. A time is milliseconds or has a unit (\`3s\`), a size
is bytes or has a unit (\`8MB\`), and a list has commas or is a YAML list. For the limits of a connection, 0 is no limit.

This page is generated from the table in \`packages/rpc/src/config\`: \`node scripts/test.mjs config-reference -u\`.`;

const label = (name: string, spec: KeySpec) => `\`${kebabCase(name)}${spec.tree ? '.*' : ''}\``;

function typeOf({ kind, choices, text }: KeySpec): string {
  if (choices) return choices.map((choice) => `\`${choice}\``).join(', ');
  if (kind === 'code') return text ? 'text or code' : 'code';
  return kind === 'methods' || kind === 'arguments' ? 'list of objects' : kind === 'parameters' ? 'map' : kind;
}

function section(title: string, note: string, keys: KeyTable, shownElsewhere: KeyTable = {}): string {
  const own = Object.entries(keys).filter(([name, spec]) => shownElsewhere[name] !== spec);
  const rows = own
    .filter(([, spec]) => !spec.status)
    .map(([name, spec]) => {
      const aliases = spec.aliases ? ` Also ${spec.aliases.map((alias) => label(alias, spec)).join(', ')}.` : '';
      return `| ${label(name, spec)} | ${typeOf(spec)} | ${spec.default ?? ''} | ${spec.meaning}${aliases} |`;
    });
  const unused = new Map<string, string[]>();
  for (const [name, spec] of own.filter(([, { status }]) => status)) {
    const reason = `${spec.status === 'refused' ? 'Stops start-up' : 'Ignored'}. ${spec.meaning}`;
    unused.set(reason, [...(unused.get(reason) ?? []), label(name, spec)]);
  }
  const unusedRows = Array.from(unused, ([reason, names]) => `| ${names.join(', ')} | ${reason} |`);
  return [
    `## ${title}`,
    note,
    ['| Key | Type | Default | Meaning |', '| --- | --- | --- | --- |', ...rows].join('\n'),
    unusedRows.length > 0 && ["| Dubbo's other keys | What happens |", '| --- | --- |', ...unusedRows].join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

it('has a reference of keys that is current', async () => {
  const defaultsFor: Record<string, [string, KeyTable]> = {
    provider: ['service', SERVICE_KEYS],
    consumer: ['reference', REFERENCE_KEYS],
  };
  const sections = SECTIONS.map(({ name, plural, several, className, keys }) => {
    const [side, shared] = defaultsFor[name] ?? [];
    const more = several ? ` Several are written \`dubbo.${plural}.<id>.*\`.` : '';
    const inherited = side
      ? ` It also has the attributes of a ${side}, as defaults, except ${Object.keys(shared!)
          .filter((key) => !(key in keys))
          .map((key) => label(key, shared![key]!))
          .join(', ')}.`
      : '';
    return section(`dubbo.${name}`, `Bound to \`${className}\`.${more}${inherited}`, keys, shared);
  });
  const page = [
    INTRODUCTION,
    section('Service attributes', 'For `@Service`, `<dubbo:service>` and `dubbo.service.<interface>.*`.', SERVICE_KEYS),
    section(
      'Reference attributes',
      'For `@Reference`, `<dubbo:reference>` and `dubbo.reference.<interface>.*`.',
      REFERENCE_KEYS,
    ),
    section(
      'Method attributes',
      'For `methods`, `<dubbo:method>` and `dubbo.reference.<interface>.<method>.*` or its `service` twin.',
      METHOD_KEYS,
    ),
    section('Argument attributes', 'For `arguments` and `<dubbo:argument>`.', ARGUMENT_KEYS),
    ...sections,
    section('Other keys', 'These come directly after `dubbo.`.', GENERAL_KEYS),
  ];
  await expect(`${page.join('\n\n')}\n`).toMatchFileSnapshot('../../../docs/configuration-keys.md');
});
