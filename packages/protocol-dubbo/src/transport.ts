import type { CountedLog, Deadlines, DialQueue } from '@dubbean/rpc';
import type { Serializations } from './serializations';

/** What all the connections of one application share. */
export interface Transport {
  readonly deadlines: Deadlines;
  readonly dials: DialQueue;
  readonly log: CountedLog;
  readonly serializations: Serializations;
}
