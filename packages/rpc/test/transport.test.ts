import fc from 'fast-check';
import { pino } from 'pino';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Alarm, Backoff, CountedLog, Deadlines, DialQueue } from '../src/transport';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('Deadlines', () => {
  it('expires what is still set, in order and never early, with one timer', () => {
    const step = fc.tuple(fc.nat(19), fc.option(fc.integer({ min: 1, max: 500 })));
    fc.assert(
      fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
        const deadlines = new Deadlines();
        const start = performance.now();
        const delays = new Map<number, number>();
        const expired: [index: number, after: number][] = [];
        const alarms = Array.from(
          { length: 20 },
          (_, i) => new Alarm(() => expired.push([i, performance.now() - start])),
        );
        for (const [index, delay] of steps) {
          if (delay === null) deadlines.clear(alarms[index]);
          else deadlines.set(alarms[index], delay);
          if (delay === null) delays.delete(index);
          else delays.set(index, delay);
          expect(vi.getTimerCount()).toBeLessThanOrEqual(1);
        }
        vi.runAllTimers();
        expect(expired.map(([index]) => delays.get(index))).toEqual([...delays.values()].toSorted((a, b) => a - b));
        for (const [index, after] of expired)
          expect(after - delays.get(index)!).toSatisfy((late) => late >= 0 && late < 5);
      }),
      { seed: 7, numRuns: 200 },
    );
  });

  it('takes no notice of the wall clock, and holds a delay longer than a timer can', () => {
    const deadlines = new Deadlines();
    const [soon, distant] = [vi.fn(), vi.fn()];
    deadlines.set(new Alarm(distant), 2 ** 33);
    deadlines.set(new Alarm(soon), 1000);
    vi.setSystemTime(Date.now() + 2 ** 34);
    vi.advanceTimersByTime(990);
    expect(soon).not.toHaveBeenCalled();
    vi.setSystemTime(0);
    vi.advanceTimersByTime(2 ** 32);
    expect([soon.mock.calls.length, distant.mock.calls.length]).toEqual([1, 0]);
  });
});

describe('Backoff', () => {
  it('doubles up to its cap, for ever, and starts again after a success', () => {
    const backoff = new Backoff(100, 5000);
    const delays = Array.from({ length: 2000 }, () => backoff.next());
    for (const [index, delay] of delays.entries()) {
      const full = Math.min(100 * 2 ** index, 5000);
      expect(delay >= 0.75 * full && delay <= full).toBe(true);
    }
    backoff.reset();
    expect(backoff.next()).toBeLessThanOrEqual(100);
  });
});

describe('DialQueue', () => {
  it('runs a bounded number at once, urgent ones first, and none that was removed', () => {
    const queue = new DialQueue(64);
    const started: number[] = [];
    const running: (() => void)[] = [];
    const dials = Array.from({ length: 2000 }, (_, index) => (done: () => void) => {
      started.push(index);
      running.push(done);
    });
    for (const dial of dials) queue.add(dial);
    queue.add(dials[1500], true);
    queue.remove(dials[100]);
    while (running.length > 0) {
      expect(running.length).toBeLessThanOrEqual(64);
      running.shift()!();
    }
    expect([started.length, started[64], started.includes(100)]).toEqual([1999, 1500, false]);
  });
});

describe('CountedLog', () => {
  it('prints the first of a kind, counts the rest, and leaves no timer', () => {
    const lines: string[] = [];
    const log = new CountedLog(pino({}, { write: (line) => void lines.push(JSON.parse(line).msg) }));
    for (let count = 0; count < 1000; count++) log.warn('a', `a ${count}`);
    log.warn('b', 'b');
    vi.advanceTimersByTime(20_000);
    expect(vi.getTimerCount()).toBe(0);
    log.warn('a', 'again');
    log.warn('a', 'last');
    log.close();
    const more = ' more of this kind, the last being: ';
    expect(lines).toEqual(['a 0', 'b', `999${more}a 999`, 'again', `1${more}last`]);
    expect(vi.getTimerCount()).toBe(0);
  });
});
