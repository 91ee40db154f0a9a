import { DubbeanError, type SourceLocation } from '@dubbean/types';
import type { Document, Node } from 'yaml';
import type { PropertyEntry } from './property';

/** Aliases can make a small file stand for a huge or an endless one. */
const MAX_NODES = 50_000;
const MAX_DEPTH = 64;

/** A copy from a web page leaves these. To YAML they are letters, so a key would quietly become another, or a value. */
function noBreakSpace(location: SourceLocation): DubbeanError {
  return new DubbeanError('BAD_CONFIG_FILE', 'The YAML has a no-break space (U+00A0) beside a key.', {
    location,
    fix: 'replace it with an ordinary space, or put quotes around the text if it is meant.',
  });
}

/** Reads each document into flat keys. Every value stays the text that was written, so `1.10` is not `1.1`. */
export async function parseYaml(text: string, file: string): Promise<PropertyEntry[][]> {
  const { LineCounter, isAlias, isMap, isScalar, isSeq, parseAllDocuments } = await import('yaml');
  const lineCounter = new LineCounter();
  const locate = (offset: number): SourceLocation => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line, column: col };
  };
  const malformed = (reason: string, location: SourceLocation): DubbeanError =>
    new DubbeanError('BAD_CONFIG_FILE', `The YAML is malformed: ${reason}.`, {
      location,
      fix: 'indent with spaces, and put quotes around a value that has ": " in it or starts with *, @, [ or {.',
    });
  const anchored = new Map<unknown, unknown>();
  let nodes = 0;

  function flatten(document: Document): PropertyEntry[] {
    const entries: PropertyEntry[] = [];
    const visit = (key: string, node: unknown, location: SourceLocation, depth: number): void => {
      if (++nodes > MAX_NODES || depth > MAX_DEPTH) throw malformed('it is too large or too deep', location);
      const at = (child: unknown): SourceLocation => locate((child as Node | null)?.range?.[0] ?? 0);
      if (isAlias(node)) {
        // Resolving walks the whole document.
        const target = anchored.get(node) ?? node.resolve(document);
        anchored.set(node, target);
        if (!target) throw malformed(`the alias at ${key} has no anchor`, location);
        visit(key, target, location, depth + 1);
      } else if (isMap(node)) {
        // A map's own keys win over merged ones, and an earlier merged map over a later one.
        const merged = node.items.filter((pair) => String(pair.key) === '<<');
        for (const pair of merged) {
          const maps = isSeq(pair.value) ? pair.value.items.toReversed() : [pair.value];
          for (const map of maps) visit(key, map, at(pair.key), depth + 1);
        }
        for (const pair of node.items) {
          if (merged.includes(pair)) continue;
          if (!isScalar(pair.key)) throw malformed('a key is not plain text', at(pair.key));
          const name = String(pair.key.value);
          if (pair.key.type === 'PLAIN' && name.includes('\u00a0')) throw noBreakSpace(at(pair.key));
          visit(
            key === '' || name.startsWith('[') ? key + name : `${key}.${name}`,
            pair.value,
            at(pair.key),
            depth + 1,
          );
        }
      } else if (isSeq(node) && key !== '') {
        if (node.items.length === 0) entries.push({ key, value: '', location });
        node.items.forEach((item, index) => visit(`${key}[${index}]`, item, at(item), depth + 1));
      } else {
        if (isScalar(node) && node.type === 'PLAIN' && String(node.value).includes(':\u00a0'))
          throw noBreakSpace(at(node));
        const isNull = !node || (isScalar(node) && node.type === 'PLAIN' && /^(?:|~|null)$/i.test(String(node.value)));
        if (key !== '') entries.push({ key, value: isScalar(node) && !isNull ? String(node.value) : '', location });
        else if (!isNull) throw malformed('a document must hold "key: value" lines', at(node));
      }
    };
    visit('', document.contents, locate(0), 0);
    return entries;
  }

  // Pretty errors quote the line, which may hold a password.
  const options = { schema: 'failsafe', lineCounter, prettyErrors: false } as const;
  return parseAllDocuments(text.replace(/\r\n?/g, '\n'), options).map((document) => {
    const [error] = document.errors;
    if (error) throw malformed(error.message.replace(/: .*/s, ''), locate(error.pos[0]));
    return flatten(document);
  });
}
