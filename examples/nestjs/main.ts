// A Dubbo reference in a NestJS application. Start ../greeting/provider/main.ts, then in this folder:
//   npx tsx main.ts --greeter.url=dubbo://127.0.0.1:<port>
import { Controller, Get, Inject, Module, Param } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { DubboModule, GREETER } from './dubbo.module.js';
import type { Greeter } from './greeter.js';

@Controller('hello')
class HelloController {
  constructor(@Inject(GREETER) private readonly greeter: Greeter) {}

  @Get(':name')
  async hello(@Param('name') name: string): Promise<{ greeting: string }> {
    return { greeting: await this.greeter.sayHello(name) };
  }
}

@Module({ imports: [DubboModule], controllers: [HelloController] })
class AppModule {}

const app = await NestFactory.create(AppModule, new FastifyAdapter(), { logger: ['error', 'warn'] });
await app.enableShutdownHooks().listen(Number(process.env['HTTP_PORT'] ?? 3000), '127.0.0.1');
console.log(`Listening at ${await app.getUrl()}`);
