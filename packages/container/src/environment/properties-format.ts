import { DubbeanError, type SourceLocation } from '@dubbean/types';
import type { PropertyEntry } from './property';

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

function unescape(text: string, location: SourceLocation): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, escape: string) => {
    if (escape.length === 5) return String.fromCharCode(Number.parseInt(escape.slice(1), 16));
    if (escape !== 'u') return ESCAPES[escape] ?? escape;
    throw new DubbeanError('BAD_CONFIG_FILE', 'A \\u is not followed by four hexadecimal digits.', {
      location,
      fix: 'write a backslash as \\\\, or use / in a path.',
    });
  });
}

function endsInEscape(text: string): boolean {
  let backslashes = 0;
  while (text[text.length - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

/** Joins the line at `start` with those that continue it, and gives the index of the last one. */
function logicalLine(lines: readonly string[], start: number): [text: string, end: number] {
  let text = '';
  for (let index = start; ; index++) {
    const line = lines[index] ?? '';
    const trimmed = line.trim();
    if (!endsInEscape(trimmed)) return [text + trimmed, index];
    // A blank after the backslash is a slip if an indented line follows, and otherwise the escaped space of Java.
    if (!line.endsWith('\\') && !/^\s+\S/.test(lines[index + 1] ?? '')) return [`${text}${trimmed} `, index];
    text += trimmed.slice(0, -1);
  }
}

function splitEntry(text: string): [key: string, value: string] {
  let end = 0;
  while (end < text.length && !/[\s=:]/.test(text[end]!)) end += text[end] === '\\' ? 2 : 1;
  return [text.slice(0, end), text.slice(end).replace(/^\s*[=:]?\s*/, '')];
}

/** Reads Java's `.properties` format. A line of `#---` starts another document. Unlike Java, it trims values. */
export function parseProperties(text: string, file: string): PropertyEntry[][] {
  const documents: PropertyEntry[][] = [[]];
  const lines = text.split(/\r\n|\r|\n/);
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    if (/^[#!]---\s*$/.test(line)) documents.push([]);
    if (/^\s*(?:[#!]|$)/.test(line)) continue;
    const location = { file, line: index + 1, column: line.search(/\S/) + 1 };
    const [entry, end] = logicalLine(lines, index);
    const [key, value] = splitEntry(entry);
    documents.at(-1)!.push({ key: unescape(key, location), value: unescape(value, location), location });
    index = end;
  }
  return documents;
}
