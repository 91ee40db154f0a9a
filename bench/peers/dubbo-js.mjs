import consumer from 'apache-dubbo-consumer';
import provider from 'apache-dubbo-service';
import { javaOrder } from './hessian-js.mjs';

const dubboInterface = 'bench.Echo';

export async function serve() {
  // Its server insists on a registry. The consumer is given the address, as dubbean's is.
  const registry = { ready: async () => undefined, registerServices: async () => undefined };
  const methods = { text: async (value) => value, order: async (value) => javaOrder(value) };
  const service = new provider.DubboService({ registry, services: { echo: { dubboInterface, methods } } });
  await service.ready();
  return service.getPort();
}

export function connect(port) {
  const invoker = consumer.DubboDirectlyInvoker.from({
    dubboHost: `127.0.0.1:${port}`,
    dubboVersion: '2.0.2',
    dubboInvokeTimeout: 30_000,
  });
  const methods = { text: (value) => [consumer.java.String(value)], order: (value) => [javaOrder(value)] };
  const proxy = invoker.proxyService({ dubboInterface, methods });
  const unwrap = ({ res, err }) => (err ? Promise.reject(err) : res);
  return { text: (value) => proxy.text(value).then(unwrap), order: (value) => proxy.order(value).then(unwrap) };
}
