import { setTimeout } from 'node:timers/promises';
import { Service } from 'dubbean';
import type { Greeter } from '../api/greeter.js';

@Service({ version: '1.0.0' })
export class GreeterImpl implements Greeter {
  async sayHello(name: string): Promise<string> {
    return `Hello, ${name}`;
  }

  async composePoem(name: string): Promise<string> {
    await setTimeout(500);
    return `Roses are red, and hello to you, ${name}`;
  }
}
