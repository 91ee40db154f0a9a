import { Component, Reference } from 'dubbean';
import { Clock } from './clock.js';
import type { Greeter } from './greeter.js';

@Component()
export class Reception {
  @Reference({ version: '1.0.0', retries: 0 }) private greeter!: Greeter;

  constructor(private readonly clock: Clock) {}

  async welcome(name: string): Promise<string> {
    if (this.clock.hour() >= 22) return 'Closed';
    return this.greeter.sayHello(name).catch(() => 'Please wait');
  }
}
