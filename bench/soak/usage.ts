import { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { getHeapCodeStatistics, queryObjects } from 'node:v8';

export interface Usage {
  /** Without compiled code, which the engine goes on making for as long as functions turn hot. */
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
  const { code_and_metadata_size: code, bytecode_and_metadata_size: bytecode } = getHeapCodeStatistics();
  return { heapKiB: Math.round((heapUsed + arrayBuffers - code - bytecode) / 1024), sockets, timers };
}
