import { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { queryObjects } from 'node:v8';

export interface Usage {
  heapKiB: number;
  sockets: number;
  timers: number;
}

const probe = setTimeout(() => {}, 0);
const Timeout = probe.constructor;

/** Counts the objects that survive a full collection, so a timer that is unreferenced but still set shows too. */
export async function measure(): Promise<Usage> {
  // Sockets are let go a few turns after they close, and a timer that nothing needs any more runs out.
  await sleep(1000);
  const sockets = queryObjects(Socket, { format: 'count' });
  const timers = queryObjects(Timeout, { format: 'count' });
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return { heapKiB: Math.round((heapUsed + arrayBuffers) / 1024), sockets, timers };
}
