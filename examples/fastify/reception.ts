import { Component, Reference } from 'dubbean';
import type { Greeter } from './greeter.js';

@Component()
export class Reception {
  // With check: false the site starts, and answers 503, while the provider is away.
  @Reference({ url: '${greeter.url}', version: '1.0.0', timeout: 10_000, check: false }) private greeter!: Greeter;

  welcome(name: string): Promise<string> {
    return this.greeter.sayHello(name);
  }
}
