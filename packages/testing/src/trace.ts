import type { TraceEvent } from '@dubbean/container';

const PHASE_WIDTH = 'instantiate'.length;

/** What happened to the application's beans, in order. It goes on through `close()`. */
export class Trace {
  readonly events: readonly TraceEvent[];

  /** @internal */
  constructor(events: readonly TraceEvent[]) {
    this.events = events;
  }

  /** The names of the beans that went through a phase, in order. Under `inject`, a bean counts at its first member. */
  beans(phase: TraceEvent['phase']): string[] {
    const names = this.events.filter((event) => event.phase === phase).map(({ bean }) => bean);
    return phase === 'inject' ? [...new Set(names)] : names;
  }

  /** One line for each event. Nothing in it differs between runs, so it suits a snapshot. */
  toString(): string {
    return this.events
      .map(
        ({ bean, phase, member }) => `${phase.padEnd(PHASE_WIDTH)} ${bean}${member === undefined ? '' : `.${member}`}`,
      )
      .join('\n');
  }
}
