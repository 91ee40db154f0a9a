import { Service, Value } from 'dubbean';
import type { Greeter } from './greeter.js';

@Service({ version: '1.0.0' })
export class GreeterImpl implements Greeter {
  // An index leaves placeholders to run time, so the variable GREETING still changes this.
  @Value('${greeting:Hello}') private greeting!: string;

  async sayHello(name: string): Promise<string> {
    return `${this.greeting}, ${name}`;
  }
}
