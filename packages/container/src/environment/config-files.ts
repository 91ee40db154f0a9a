import { readFile } from 'node:fs/promises';
import { DubbeanError, messageOf } from '@dubbean/types';
import { parseProperties } from './properties-format';
import { PropertySource } from './property-source';
import { decodeText } from './text-file';
import { parseYaml } from './yaml-format';

/** The documents of a text, strongest (last) first. `file` decides the format. */
export async function parseDocuments(
  name: string,
  file: string,
  text: string,
  belowCode = false,
): Promise<PropertySource[]> {
  if (/\.(?:xml|json)$/i.test(file)) {
    throw new DubbeanError('BAD_CONFIG_FILE', `${name} is neither a properties file nor YAML.`, {
      fix: "convert it to one of those. Dubbo's XML is read by @ImportResource.",
    });
  }
  const content = text.replace(/^\uFEFF/, '');
  const documents = /\.ya?ml$/i.test(file) ? await parseYaml(content, file) : parseProperties(content, file);
  return documents.map((entries) => new PropertySource(name, entries, { belowCode })).toReversed();
}

/** Undefined when there is no such file. */
export async function readDocuments(
  name: string,
  file: string,
  belowCode = false,
): Promise<PropertySource[] | undefined> {
  let bytes: Uint8Array;
  try {
    bytes = await readFile(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new DubbeanError('BAD_CONFIG_FILE', `${file} cannot be read: ${messageOf(error)}.`, { cause: error });
  }
  return parseDocuments(name, file, decodeText(bytes), belowCode);
}
