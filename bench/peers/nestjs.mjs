// NestJS's TCP microservices. The decorators are applied by hand, which is what TypeScript compiles them to.
import 'reflect-metadata';
import { Controller, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientProxyFactory, MessagePattern, Transport } from '@nestjs/microservices';
import { firstValueFrom } from 'rxjs';

export async function serve() {
  class EchoController {
    async text(value) {
      return value;
    }

    async order(value) {
      return value;
    }
  }
  for (const name of ['text', 'order']) {
    MessagePattern(name)(
      EchoController.prototype,
      name,
      Object.getOwnPropertyDescriptor(EchoController.prototype, name),
    );
  }
  Controller()(EchoController);
  class App {}
  Module({ controllers: [EchoController] })(App);
  // Its server takes no port 0, but nothing else listens in the namespace.
  const port = 8877;
  const app = await NestFactory.createMicroservice(App, {
    transport: Transport.TCP,
    options: { host: '127.0.0.1', port },
    logger: ['error'],
  });
  await app.listen();
  return port;
}

export async function connect(port) {
  const client = ClientProxyFactory.create({ transport: Transport.TCP, options: { host: '127.0.0.1', port } });
  await client.connect();
  return {
    text: (value) => firstValueFrom(client.send('text', value)),
    order: (value) => firstValueFrom(client.send('order', value)),
  };
}
