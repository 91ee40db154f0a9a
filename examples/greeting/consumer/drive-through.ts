import { Component, Reference, RpcError } from 'dubbean';
import type { Greeter } from '../api/greeter.js';

/** Uses the same service as the reception does, but gives up after 100 ms. */
@Component()
export class DriveThrough {
  @Reference({ version: '1.0.0', url: '${greeter.url}', timeout: 100, retries: 0 })
  private greeter!: Greeter;

  async poemFor(name: string): Promise<string> {
    try {
      return await this.greeter.composePoem(name);
    } catch (error) {
      if (error instanceof RpcError && error.code === 'TIMEOUT') return `No time for a poem (${error.code})`;
      throw error;
    }
  }
}
