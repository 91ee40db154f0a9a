import { Expiring, type Deadlines, type TransportLimits } from '@dubbean/rpc';

/**
 * Finds a connection that died silently. Death is measured from an unanswered probe and not from the last byte read,
 * so a stall of this process, in which no probe could be sent, is never blamed on the peer.
 */
export class Heartbeat extends Expiring {
  heardAt = performance.now();
  #probedAt: number | undefined;

  constructor(
    private readonly deadlines: Deadlines,
    private readonly limits: TransportLimits,
    private readonly probe: () => void,
    private readonly dead: () => void,
  ) {
    super();
    if (limits.heartbeat < Infinity) deadlines.set(this, limits.heartbeat);
  }

  heard(): void {
    this.heardAt = performance.now();
    this.#probedAt = undefined;
  }

  expire(): void {
    const { heartbeat, heartbeatTimeout } = this.limits;
    const now = performance.now();
    const untilProbe = this.heardAt + heartbeat - now;
    if (untilProbe > 0) return this.deadlines.set(this, untilProbe);
    const untilDead = (this.#probedAt ??= now) + heartbeatTimeout - heartbeat - now;
    if (untilDead <= 0) return this.dead();
    this.deadlines.set(this, Math.min(heartbeat, untilDead));
    this.probe();
  }
}
