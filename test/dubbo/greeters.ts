import { setTimeout } from 'node:timers/promises';
import { RpcContext } from 'dubbean';
import type { Greeter } from './contracts';

/** A base for services. It notes each call. */
export class BaseGreeter implements Greeter {
  greeting = 'Hello';
  readonly calls: { method: string; remoteAddress?: string }[] = [];

  async sayHello(name: string) {
    this.calls.push({ method: 'sayHello', remoteAddress: RpcContext.current()?.remoteAddress });
    return `${this.greeting}, ${name}`;
  }

  async slowHello(milliseconds: number) {
    this.calls.push({ method: 'slowHello' });
    await setTimeout(milliseconds);
    return 'at last';
  }
}
