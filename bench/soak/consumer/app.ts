import { Component, EnableDubbo, Reference } from 'dubbean';
import type { Echo } from '../echo.js';

const IN_FLIGHT = 64;

@Component()
export class Caller {
  @Reference({ timeout: 60_000 }) private readonly service!: Echo;

  /** Every reply is checked, and a call that fails ends the soak. */
  async call(count: number): Promise<void> {
    let next = 0;
    const callers = Array.from({ length: Math.min(count, IN_FLIGHT) }, async () => {
      while (next < count) {
        const text = `call ${next++}`;
        const reply = await this.service.echo(text);
        if (reply !== text) throw new Error(`"${text}" was answered with "${reply}".`);
      }
    });
    await Promise.all(callers);
  }
}

@EnableDubbo()
export class ConsumerApp {}
