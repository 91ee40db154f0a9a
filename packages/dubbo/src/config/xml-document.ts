import { readFile } from 'node:fs/promises';
import { decodeText } from '@dubbean/container';
import { DubbeanError, messageOf, type SourceLocation } from '@dubbean/types';
import type { XmlElement as ParsedElement } from '@rgrove/parse-xml';

export interface XmlAttribute {
  readonly value: string;
  readonly location: SourceLocation;
}

export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  /** It is in one of Dubbo's namespaces. */
  readonly dubbo: boolean;
  readonly attributes: ReadonlyMap<string, XmlAttribute>;
  readonly children: readonly XmlElement[];
  readonly location: SourceLocation;
}

const DUBBO_NAMESPACE = /^https?:\/\/(?:dubbo\.apache\.org|code\.alibabatech\.com)\/schema\/dubbo$/;
const MAX_DEPTH = 64;

function locator(text: string, file: string): (offset: number) => SourceLocation {
  let [line, lineStart] = [1, 0];
  // Offsets come in rising order, so the text is walked once.
  return (offset) => {
    for (let end; (end = text.indexOf('\n', lineStart)) >= 0 && end < offset; line++) lineStart = end + 1;
    return { file, line, column: offset - lineStart + 1 };
  };
}

/** The parser never reads a DTD or an external entity: a use of any entity but XML's own is an error. */
export async function readXml(file: string, namedAt: SourceLocation | undefined): Promise<XmlElement> {
  const bytes = await readFile(file).catch((cause: unknown) => {
    throw new DubbeanError('NO_CONFIG_FILE', `${file} cannot be read: ${messageOf(cause)}.`, {
      location: namedAt,
      fix: 'correct the name, or set configDir to the folder that has the file.',
      cause,
    });
  });
  // Blank lines before the declaration are harmless, though XML forbids them.
  const text = decodeText(bytes)
    .replace(/\r\n?/g, '\n')
    .replace(/^(\s+)(<\?xml[^>\n]*>)/, '$2$1');
  const { parseXml, XmlElement: Parsed } = await import('@rgrove/parse-xml');
  const locate = locator(text, file);
  const malformed = (reason: string, location: SourceLocation): DubbeanError =>
    new DubbeanError('BAD_CONFIG_FILE', `The XML is malformed: ${reason}.`, {
      location,
      fix: 'close every element and write & as &amp;. Entities of a DTD are not read; use ${placeholders}.',
    });

  function convert(element: ParsedElement, outer: ReadonlyMap<string, string>, depth: number): XmlElement {
    const location = locate(element.start);
    if (depth > MAX_DEPTH) throw malformed('it is nested too deeply', location);
    const namespaces = new Map(outer);
    const attributes = new Map<string, XmlAttribute>();
    const written = /[^\s<]*\s+([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/dy;
    written.lastIndex = element.start + 1;
    for (let left = Object.keys(element.attributes).length; left > 0; left--) {
      const match = written.exec(text)!;
      const name = match[1]!;
      const value = element.attributes[name]!;
      if (/^xmlns(?::|$)/.test(name)) namespaces.set(name.slice('xmlns:'.length), value);
      else attributes.set(name, { value, location: locate(match.indices![1]![0]) });
    }
    const [name = '', prefix = ''] = element.name.split(':').toReversed();
    const dubbo = DUBBO_NAMESPACE.test(namespaces.get(prefix) ?? '') || prefix === 'dubbo';
    const children = element.children.filter((child) => child instanceof Parsed);
    return {
      name,
      dubbo,
      attributes,
      location,
      children: children.map((child) => convert(child, namespaces, depth + 1)),
    };
  }

  let root: ParsedElement;
  try {
    root = parseXml(text, { includeOffsets: true }).root!;
  } catch (error) {
    // The rest of the message quotes the line, which may hold a password.
    const { line = 1, column = 1 } = error as { line?: number; column?: number };
    throw malformed(messageOf(error).replace(/ \(line \d.*/s, ''), { file, line, column });
  }
  return convert(root, new Map(), 0);
}
