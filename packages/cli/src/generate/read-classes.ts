import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DubbeanError, messageOf } from '@dubbean/types';
import { unzipSync } from 'fflate';
import { printable } from '../wording';
import { readClassFile, type ClassFile } from './class-file';
import { isJavaName } from './names';

const MAX_CLASS_BYTES = 16 << 20;
const MAX_JAR_BYTES = 1 << 30;

/** `META-INF/versions` repeats classes for later JDKs. */
function isClassEntry(path: string): boolean {
  return path.endsWith('.class') && !/(?:^|[\\/])(?:META-INF[\\/]|(?:module|package)-info\.class$)/.test(path);
}

function unzipClasses(jar: Buffer): [string, Uint8Array][] {
  let total = 0;
  const entries = unzipSync(jar, {
    filter({ name, originalSize }) {
      if (!isClassEntry(name)) return false;
      if (originalSize > MAX_CLASS_BYTES) throw new Error(`${printable(name)} is larger than 16 MiB`);
      if ((total += originalSize) > MAX_JAR_BYTES) throw new Error('its classes are larger than 1 GiB');
      return true;
    },
  });
  return Object.entries(entries);
}

function entriesOf(source: string): [string, Uint8Array][] {
  try {
    if (statSync(source).isDirectory()) {
      const names = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter(isClassEntry);
      const files = names.filter((name) => statSync(join(source, name)).isFile());
      return files.map((name) => [name, readFileSync(join(source, name))]);
    }
    const bytes = readFileSync(source);
    if (source.endsWith('.class')) return [[source, bytes]];
    if (!bytes.includes('PK\x05\x06')) throw new Error('it is not a jar, or it is cut short');
    return unzipClasses(bytes);
  } catch (cause) {
    throw new DubbeanError('UNREADABLE_CLASSES', `${source} can't be read: ${messageOf(cause)}.`, {
      fix: 'name a jar of compiled classes, or a folder such as target/classes.',
      cause,
    });
  }
}

/** The classes of jars and folders, sorted by name. As on a class path, the first of a name counts. */
export function readClasses(sources: readonly string[], warn: (message: string) => void): Map<string, ClassFile> {
  const classes = new Map<string, ClassFile>();
  for (const source of sources) {
    const entries = entriesOf(source).toSorted(([a], [b]) => (a < b ? -1 : 1));
    if (entries.length === 0)
      throw new DubbeanError('UNREADABLE_CLASSES', `${source} holds no compiled class.`, {
        fix: 'name the jar that has the .class files, not the one with the sources.',
      });
    for (const [path, bytes] of entries) {
      let file: ClassFile | undefined;
      try {
        file = readClassFile(bytes);
      } catch (cause) {
        const description = `${printable(path)} in ${source} is not a valid class: ${messageOf(cause)}.`;
        throw new DubbeanError('UNREADABLE_CLASSES', description, { fix: 'build or download it again.', cause });
      }
      if (!file || classes.has(file.name)) continue;
      if (isJavaName(file.name)) classes.set(file.name, file);
      else warn(`The class ${printable(file.name)} is left out: Java source can't have such a name.`);
    }
  }
  return new Map([...classes].toSorted(([a], [b]) => (a < b ? -1 : 1)));
}
