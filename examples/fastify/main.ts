// dubbean inside a Fastify application. Start ../greeting/provider/main.ts, then in this folder:
//   npx tsx main.ts --greeter.url=dubbo://127.0.0.1:<port>
import { EnableDubbo, RpcContext, RpcError, bootstrap } from 'dubbean';
import Fastify from 'fastify';
import { Reception } from './reception.js';

@EnableDubbo()
class App {}

// Fastify owns the process, so the context closes with it, after the last request.
const context = await bootstrap(App, { shutdownHook: false });
const server = Fastify();
server.addHook('onClose', () => context.close());
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.close());

server.get<{ Params: { name: string } }>('/hello/:name', async (request) => {
  const attachments = { requestId: request.id };
  const greeting = await RpcContext.run({ attachments }, () => context.getBean(Reception).welcome(request.params.name));
  return { greeting };
});

server.setErrorHandler((error, _request, reply) => {
  if (!(error instanceof RpcError)) throw error;
  return reply.code(error.code === 'TIMEOUT' ? 504 : 503).send({ code: error.code });
});

const port = Number(context.getProperty('http.port') ?? 3000);
console.log(`Listening at ${await server.listen({ host: '127.0.0.1', port })}`);
