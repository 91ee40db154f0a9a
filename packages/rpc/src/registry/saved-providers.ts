import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { messageOf } from '@dubbean/types';
import type { RpcHost } from '../host';
import { DubboUrl } from '../url';
import { isSameList } from './entry-cache';

const FORMAT = 'dubbean-providers-1';
const WRITE_DELAY = 200;

function parseLists(text: string): Map<string, readonly DubboUrl[]> {
  let saved: { format?: unknown; providers: Record<string, string[]> } | undefined;
  try {
    saved = JSON.parse(text.trim()) as typeof saved;
  } catch {
    // The parser's message would quote the file, which holds the providers' tokens.
  }
  if (saved?.format !== FORMAT) throw new Error('it is damaged, or not such a list');
  return new Map(Object.entries(saved.providers).map(([key, urls]) => [key, urls.map((url) => DubboUrl.parse(url))]));
}

/** The last providers that one registry listed, on disk, for a consumer that starts while that registry is away. */
export class SavedProviders {
  #lists = new Map<string, readonly DubboUrl[]>();
  #timer: NodeJS.Timeout | undefined;
  #writing = Promise.resolve();
  #hasWarned = false;

  private constructor(
    private readonly host: RpcHost,
    private readonly registry: DubboUrl,
  ) {}

  /** Undefined where the list could never be used, or is switched off. */
  static async open(host: RpcHost, registry: DubboUrl): Promise<SavedProviders | undefined> {
    const isWanted = !registry.getBoolean('check', true) || registry.get('file') !== undefined;
    const isOff =
      !registry.getBoolean('file.cache', true) || host.application.parameters['enable-file-cache'] === 'false';
    if (!isWanted || isOff || registry.protocol === 'memory') return undefined;
    const saved = new SavedProviders(host, registry);
    await saved.#read();
    return saved;
  }

  get(consumer: DubboUrl): readonly DubboUrl[] | undefined {
    return this.#lists.get(consumer.serviceKey);
  }

  set(consumer: DubboUrl, providers: readonly DubboUrl[]): void {
    if (isSameList(this.get(consumer), providers)) return;
    this.#lists.set(consumer.serviceKey, providers);
    this.#timer ??= setTimeout(() => void this.flush(), WRITE_DELAY).unref();
  }

  flush(): Promise<void> {
    if (this.#timer) {
      clearTimeout(this.#timer);
      this.#timer = undefined;
      this.#writing = this.#writing.then(() => this.#write()).catch((error: unknown) => this.#warnOnce(error));
    }
    return this.#writing;
  }

  /** Throws when the user has no home folder. */
  get #file(): string {
    const { registry } = this;
    const source = [registry.protocol, registry.address, registry.get('namespace'), registry.group];
    const digest = createHash('sha256').update(JSON.stringify(source)).digest('hex').slice(0, 12);
    const application = this.host.application.name.replaceAll(/[^\w.-]/g, '_');
    return registry.get('file') ?? join(homedir(), '.dubbo', `dubbean-${application}-${digest}.json`);
  }

  async #read(): Promise<void> {
    try {
      this.#lists = parseLists(await readFile(this.#file, 'utf8'));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return;
      this.host.logger.warn(`The saved provider list of ${this.registry.address} is ignored: ${messageOf(error)}.`);
    }
  }

  async #write(): Promise<void> {
    const file = this.#file;
    const providers = [...this.#lists].map(([key, urls]) => [key, urls.map((url) => url.toFullString())] as const);
    const draft = `${file}.${randomUUID()}.tmp`;
    await mkdir(dirname(file), { recursive: true });
    try {
      const text = JSON.stringify({ format: FORMAT, providers: Object.fromEntries(providers) }, undefined, 2);
      await writeFile(draft, text, { mode: 0o600 });
      await rename(draft, file);
    } finally {
      await rm(draft, { force: true });
    }
  }

  #warnOnce(error: unknown): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    this.host.logger.warn(
      `The provider list of ${this.registry.address} can't be saved: ${messageOf(error)}. ` +
        'Set dubbo.registry.file to a writable path, or dubbo.application.enable-file-cache to false.',
    );
  }
}
