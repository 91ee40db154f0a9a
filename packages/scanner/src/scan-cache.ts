import { hash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf } from '@dubbean/types';
import { summarize } from './syntax/summarize';
import type { FileSummary } from './syntax/summary';

export interface ScanLog {
  warn(message: string): void;
}

type Entry = readonly [path: string, digest: string, summary: FileSummary];

let scannerDigest: string | undefined;

function digestOf(content: string | Uint8Array): string {
  return hash('sha256', content, 'base64url').slice(0, 22);
}

/** The first line of a cache. It shows both that the rest is whole, and that this very scanner wrote it. */
function sealOf(body: Uint8Array | string): string {
  scannerDigest ??= digestOf(readFileSync(fileURLToPath(import.meta.url)));
  return `${scannerDigest} ${digestOf(body)}\n`;
}

/** TypeScript accepts UTF-16 with a byte order mark, which is what Windows PowerShell writes. */
function readSource(path: string): string {
  // Node reads UTF-8 in one native call, which is much the quickest way.
  const text = readFileSync(path, 'utf8');
  if (!/^[\uFEFF\uFFFD]/.test(text)) return text;
  const bytes = readFileSync(path);
  const mark = bytes.length >= 2 ? bytes.readUInt16BE() : 0;
  return new TextDecoder(mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8').decode(bytes);
}

function cacheFolder(packageRoot: string): string {
  const { DUBBEAN_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  if (DUBBEAN_CACHE_DIR) return DUBBEAN_CACHE_DIR;
  const installed = join(packageRoot, 'node_modules');
  if (existsSync(installed)) return join(installed, '.cache', 'dubbean');
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, 'dubbean', 'scans');
  const home = homedir();
  if (!isAbsolute(home) || !existsSync(home)) throw new Error('there is no home folder');
  return join(home, '.cache', 'dubbean', 'scans');
}

/** The summaries of one application's files, kept between runs and valid for as long as a file's content is the same. */
export class ScanCache {
  readonly #entries = new Map<string, Entry>();
  readonly #log: ScanLog;
  /** Undefined once the cache has turned out to be unusable. */
  #file: string | undefined;
  #pending: NodeJS.Immediate | undefined;

  constructor(firstFile: string, packageRoot: string, log: ScanLog) {
    this.#log = log;
    try {
      this.#file = join(cacheFolder(packageRoot), `scan-${digestOf(firstFile)}.json`);
    } catch (error) {
      this.#giveUp(error);
    }
    for (const entry of this.#read()) this.#entries.set(entry[0], entry);
  }

  summaryOf(path: string): FileSummary {
    const text = readSource(path);
    const digest = digestOf(text);
    const known = this.#entries.get(path);
    if (known?.[1] === digest) return known[2];
    const summary = summarize(path, text);
    this.#entries.set(path, [path, digest, summary]);
    if (this.#file && !this.#pending) {
      this.#pending = setImmediate(this.#save);
      process.on('exit', this.#save);
    }
    return summary;
  }

  #read(): Entry[] {
    let content: Buffer;
    try {
      if (!this.#file) return [];
      content = readFileSync(this.#file);
    } catch {
      return []; // Usually the first run. Any other fault shows when the cache is written.
    }
    const body = content.subarray(content.indexOf('\n') + 1);
    const seal = content.toString('latin1', 0, content.length - body.length);
    return seal === sealOf(body) ? (JSON.parse(body.toString()) as Entry[]) : [];
  }

  /** Renames a whole file into place, so that of several processes writing at once, one simply wins. */
  readonly #save = (): void => {
    clearImmediate(this.#pending);
    this.#pending = undefined;
    process.off('exit', this.#save);
    const file = this.#file!;
    const temporary = `${file}.${randomUUID()}`;
    try {
      const body = JSON.stringify([...this.#entries.values()].filter(([path]) => existsSync(path)));
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(temporary, sealOf(body) + body, { mode: 0o600 });
      renameSync(temporary, file);
    } catch (error) {
      if (existsSync(temporary)) rmSync(temporary, { force: true });
      this.#giveUp(error);
    }
  };

  #giveUp(error: unknown): void {
    this.#file = undefined;
    this.#log.warn(
      `The scan cache cannot be written (${messageOf(error)}), so the next start reads the sources again. ` +
        'Set DUBBEAN_CACHE_DIR to a writable folder, or start from an index.',
    );
  }
}
