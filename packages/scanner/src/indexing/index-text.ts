import { INDEX_FORMAT, packIndex, type IndexData } from '@dubbean/types';

export interface IndexModule {
  /** Its key in the index's data. */
  readonly key: string;
  readonly specifier: string;
  /** The exports to import statically. `import()` of a file that is in its top-level await would never finish. */
  readonly eager?: readonly string[];
}

const MAY_LACK_TYPES = '    // @ts-ignore A package need not have types for its index.';

const quote = (text: string): string => JSON.stringify(text);

/** One entry on each line, so that a change shows as a small diff. */
function jsonLines(value: unknown, depth = 0): string {
  if (depth === 2 || typeof value !== 'object' || value === null) return JSON.stringify(value);
  const lines = Object.entries(value).map(
    ([key, entry]) => `\n${Array.isArray(value) ? '' : `${quote(key)}:`}${jsonLines(entry, depth + 1)}`,
  );
  return Array.isArray(value) ? `[${lines.join()}]` : `{${lines.join()}}`;
}

export function indexText(data: IndexData, modules: readonly IndexModule[], indexes: readonly IndexModule[]): string {
  const imports: string[] = [];
  function loader({ key, specifier, eager }: IndexModule): string {
    if (!eager) return `    ${quote(key)}: () => import(${quote(specifier)}),`;
    const names = eager.map((name, index) => ({ name, local: `class${imports.length}_${index}` }));
    const imported = names.map(({ name, local }) => `${/^[\w$]+$/.test(name) ? name : quote(name)} as ${local}`);
    imports.push(`import { ${imported.join(', ')} } from ${quote(specifier)};`);
    return `    ${quote(key)}: async () => ({ ${names.map(({ name, local }) => `${quote(name)}: ${local}`).join(', ')} }),`;
  }
  const body = [
    `  format: ${INDEX_FORMAT},`,
    '  modules: {',
    ...modules.map(loader),
    '  },',
    ...(indexes.length > 0
      ? ['  indexes: {', ...indexes.flatMap((index) => [MAY_LACK_TYPES, loader(index)]), '  },']
      : []),
    `  data: \`${jsonLines(packIndex(data)).replace(/[\\`]|\$(?=\{)/g, '\\$&')}\`,`,
  ];
  return [
    '// Written by `dubbean index`. Run that again instead of editing this file.',
    '/* eslint-disable */',
    "import type { BeanIndex } from 'dubbean';",
    ...imports,
    '',
    '// prettier-ignore',
    'const index: BeanIndex = {',
    ...body,
    '};',
    '',
    'export default index;',
    '',
  ].join('\n');
}
