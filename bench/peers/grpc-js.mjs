import { join } from 'node:path';
import { promisify } from 'node:util';
import grpc from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';

const { Echo } = grpc.loadPackageDefinition(loadSync(join(import.meta.dirname, 'echo.proto'))).bench;

export function serve() {
  const server = new grpc.Server();
  const echo = (call, reply) => reply(null, call.request);
  server.addService(Echo.service, { text: echo, order: echo });
  return promisify(server.bindAsync.bind(server))('127.0.0.1:0', grpc.ServerCredentials.createInsecure());
}

export function connect(port) {
  const client = new Echo(`127.0.0.1:${port}`, grpc.credentials.createInsecure());
  const text = promisify(client.text.bind(client));
  return { text: async (value) => (await text({ value })).value, order: promisify(client.order.bind(client)) };
}
