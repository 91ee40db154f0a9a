import { bootstrap, EnableDubbo, Service, type ServiceBean } from 'dubbean';
import type { Echo, Line, Order } from './echo.js';

@Service()
export class EchoImpl implements Echo {
  async text(value: string): Promise<string> {
    return value;
  }

  async order(value: Order): Promise<Order> {
    return value;
  }

  async bytes(value: Uint8Array): Promise<Uint8Array> {
    return value;
  }

  async lines(value: Line[]): Promise<Line[]> {
    return value;
  }
}

@EnableDubbo({ scanBasePackages: ['./provider.ts'] })
class ProviderApp {}

export async function serve(protocol: string): Promise<number> {
  const properties = { 'dubbo.protocol': { name: protocol, host: '127.0.0.1', port: 0 } };
  const context = await bootstrap(ProviderApp, { properties });
  return context.getBean<ServiceBean>('ServiceBean').urls[0]!.port;
}
