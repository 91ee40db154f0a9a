import { appendFile, mkdir } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { messageOf } from '@dubbean/types';
import type { Logger } from 'pino';
import type { Filter } from '../../invoker';
import { RpcError } from '../../rpc-error';
import type { DubboUrl } from '../../url';
import { referenceUrlOf } from '../directory/consumer';
import { memoize, methodNameOf, perMethod } from '../per-method';
import { describeCall } from '../results';

const MOST_WAITING_LINES = 10_000;

/** Appends lines in batches. It keeps no file open, so the file can be rotated and nothing has to be closed. */
class LogFile {
  #lines: string[] = [];
  #dropped = 0;
  #isWriting = false;
  #isFailing = false;

  constructor(
    private readonly path: string,
    private readonly logger: Logger,
  ) {}

  append(line: string): void {
    if (this.#lines.length < MOST_WAITING_LINES) this.#lines.push(line);
    else this.#dropped++;
    if (!this.#isWriting) void this.#write();
  }

  async #write(): Promise<void> {
    this.#isWriting = true;
    while (this.#lines.length > 0) {
      const text = `${this.#lines.splice(0).join('\n')}\n`;
      try {
        await appendFile(this.path, text).catch(async () => {
          await mkdir(dirname(this.path), { recursive: true });
          await appendFile(this.path, text);
        });
        this.#isFailing = false;
      } catch (error) {
        if (!this.#isFailing) this.logger.error(`Can't write the access log ${this.path}: ${messageOf(error)}`);
        this.#isFailing = true;
      }
    }
    if (this.#dropped > 0) this.logger.warn(`The access log ${this.path} fell behind and lost ${this.#dropped} lines.`);
    this.#dropped = 0;
    this.#isWriting = false;
  }
}

/** One line for each call. Arguments and attachments stay out of it: they may hold secrets, and be of any size. */
export function accessLogFilter(logger: Logger): Filter {
  const files = new Map<string, LogFile>();
  const writerOf = memoize((url: DubboUrl): ((entry: object) => void) | null => {
    const setting = url.get('accesslog') ?? 'false';
    if (setting === 'false') return null;
    if (setting === 'true' || setting === 'default') return (entry) => logger.info(entry, 'access');
    const path = resolve(setting);
    const file = files.get(path) ?? new LogFile(path, logger);
    files.set(path, file);
    return (entry) => file.append(JSON.stringify({ time: new Date().toISOString(), ...entry }));
  });
  return {
    async invoke(next, invocation) {
      const write = writerOf(next.url);
      const startedAt = performance.now();
      let outcome = 'threw';
      try {
        const result = await next.invoke(invocation);
        if (result.error === undefined) outcome = 'ok';
        return result;
      } catch (error) {
        if (error instanceof RpcError) outcome = error.code;
        throw error;
      } finally {
        const application = invocation.attachments['remote.application'];
        write?.({
          service: next.url.serviceKey,
          method: methodNameOf(invocation).slice(0, 200),
          remoteAddress: invocation.remoteAddress ?? next.url.address,
          remoteApplication: typeof application === 'string' ? application.slice(0, 200) : undefined,
          outcome,
          ms: Math.round((performance.now() - startedAt) * 100) / 100,
        });
      }
    },
  };
}

/** Warns once for each reference and method. */
export function deprecatedFilter(logger: Logger): Filter {
  const isDeprecated = perMethod((url, method) => url.getBoolean('deprecated', false, method));
  const warningOf = perMethod(() => ({ isGiven: false }));
  return {
    invoke(next, invocation) {
      const warning = isDeprecated(next.url, invocation) && warningOf(referenceUrlOf(next.url), invocation);
      if (warning && !warning.isGiven) {
        warning.isGiven = true;
        logger.warn(`${describeCall(invocation)} is deprecated.`);
      }
      return next.invoke(invocation);
    },
  };
}
