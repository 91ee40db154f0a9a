import { setTimeout as delay } from 'node:timers/promises';

/** Waits this long, or until `signal` aborts. */
export async function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  await delay(milliseconds, undefined, { signal }).catch(() => undefined);
}

/** Waits for `work`, but no longer than this and not past `signal`. Returns whether it finished. */
export async function finishesWithin(
  work: Promise<unknown>,
  milliseconds: number,
  signal: AbortSignal,
): Promise<boolean> {
  const done = new AbortController();
  try {
    return await Promise.race([
      work.then(() => true),
      pause(milliseconds, AbortSignal.any([signal, done.signal])).then(() => false),
    ]);
  } finally {
    done.abort();
  }
}
