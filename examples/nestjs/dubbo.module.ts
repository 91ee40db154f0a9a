import { Inject, Module, type OnApplicationShutdown } from '@nestjs/common';
import { EnableDubbo, bootstrap, type ApplicationContext } from 'dubbean';
import type { Greeter } from './greeter.js';

export const GREETER = Symbol('Greeter');
const CONTEXT = Symbol('ApplicationContext');

// Only the contracts are scanned: every other class here is Nest's.
@EnableDubbo({ scanBasePackages: ['./greeter.ts'] })
class Contracts {}

/** Offers Dubbo references as Nest providers. */
@Module({
  providers: [
    { provide: CONTEXT, useFactory: () => bootstrap(Contracts, { shutdownHook: false }) },
    {
      provide: GREETER,
      inject: [CONTEXT],
      useFactory: (context: ApplicationContext) =>
        context.getReference<Greeter>('org.example.Greeter', {
          url: '${greeter.url}',
          version: '1.0.0',
          timeout: 10_000,
        }),
    },
  ],
  exports: [GREETER],
})
export class DubboModule implements OnApplicationShutdown {
  constructor(@Inject(CONTEXT) private readonly context: ApplicationContext) {}

  onApplicationShutdown(): Promise<void> {
    return this.context.close();
  }
}
