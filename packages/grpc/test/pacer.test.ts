import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { Pacer } from '../src/pacer';

it('lets a burst of streams go in order, sixteen a turn, and then has room again', async () => {
  const pacer = new Pacer();
  const opened: number[] = [];
  for (let stream = 0; stream < 40; stream++) {
    const turn = pacer.turn();
    if (turn) void turn.then(() => opened.push(stream));
    else opened.push(stream);
  }
  const counts = [opened.length];
  while (opened.length < 40) counts.push(await nextTurn().then(() => opened.length));
  expect(counts).toEqual([16, 32, 40]);
  expect(opened).toEqual([...Array(40).keys()]);
  expect(pacer.turn()).toBeUndefined();
});
