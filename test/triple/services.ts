// The twins of test/java/triple.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { RpcContext, Service } from 'dubbean';
import type { BigDecimal, Int, JavaArray } from 'dubbean/java';

/** @java triple.Receipt */
export interface Receipt {
  id: bigint;
  total: BigDecimal;
  note?: string;
}

/** @java triple.DeclinedException */
export class Declined extends Error {
  attempts: Int = 0;
}

/** @java triple.Till */
export interface Till {
  greet(name: string): Promise<string>;
  /** @throws {Declined} */
  charge(receipt: Receipt, notes: JavaArray<string>): Promise<Receipt>;
  /** @java twice */
  twiceNumber(number: bigint): Promise<bigint>;
  /** @java twice */
  twiceText(text: string): Promise<string>;
  touch(): Promise<void>;
  attachment(key: string): Promise<string | null>;
  sleep(milliseconds: Int): Promise<string>;
}

/** @java triple.Ticker */
export interface Ticker {
  /** @throws {Declined} */
  count(limit: Int): AsyncIterable<Int>;
  sum(numbers: AsyncIterable<bigint>): Promise<bigint>;
  shout(words: AsyncIterable<string>): AsyncIterable<string>;
  cancellations(): Promise<Int>;
}

@Service()
export class TillImpl implements Till {
  async greet(name: string) {
    if (name === 'nobody') throw new Error('没有 a+b');
    return `Node greets ${name}`;
  }

  async charge(receipt: Receipt, notes: string[]) {
    if (receipt.total.startsWith('-')) throw Object.assign(new Declined('declined'), { attempts: 3 });
    return { ...receipt, id: receipt.id + 1n, note: notes.join('+') };
  }

  async twiceNumber(number: bigint) {
    return 2n * number;
  }

  async twiceText(text: string) {
    return text + text;
  }

  async touch() {}

  async attachment(key: string) {
    const { attachments, responseAttachments } = RpcContext.current()!;
    responseAttachments['ServedBy'] = 'node';
    return (attachments[key] as string | undefined) ?? null;
  }

  async sleep(milliseconds: number) {
    return sleep(milliseconds, 'awake', { signal: RpcContext.current()!.signal });
  }
}

@Service()
export class TickerImpl implements Ticker {
  cancelled = 0;
  /** How many numbers `count` has made. */
  produced = 0;
  /** How each request stream of `sum` ended. */
  readonly endings: string[] = [];

  async *count(limit: number) {
    const { signal, responseAttachments } = RpcContext.current()!;
    try {
      for (let number = 1; number <= Math.max(limit, 1); number++) yield (this.produced = number);
      if (limit < 0) throw Object.assign(new Declined('out of numbers'), { attempts: 1 });
      if (limit === 0 && !signal.aborted) await once(signal, 'abort');
      responseAttachments['Counted'] = limit;
    } finally {
      if (signal.aborted) this.cancelled++;
    }
  }

  async sum(numbers: AsyncIterable<bigint>) {
    let total = 0n;
    try {
      for await (const number of numbers) this.endings.push(`at ${(total += number)}`);
    } catch (error) {
      this.endings.push((error as { code: string }).code);
      throw error;
    }
    this.endings.push('complete');
    return total;
  }

  async *shout(words: AsyncIterable<string>) {
    for await (const word of words) yield word.toUpperCase();
  }

  async cancellations() {
    return this.cancelled;
  }
}

export async function* itemsOf<T>(...items: T[]) {
  yield* items;
}

export async function collect<T>(items: AsyncIterable<T>, into: T[] = []) {
  for await (const item of items) into.push(item);
  return into;
}
