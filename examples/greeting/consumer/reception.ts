import { Component, Reference } from 'dubbean';
import type { Greeter } from '../api/greeter.js';

/** Has time to wait. */
@Component()
export class Reception {
  @Reference({ version: '1.0.0', url: '${greeter.url}', timeout: 10_000 })
  private greeter!: Greeter;

  welcome(name: string): Promise<string> {
    return this.greeter.sayHello(name);
  }

  poemFor(name: string): Promise<string> {
    return this.greeter.composePoem(name);
  }
}
