import { bootstrap, Component, EnableDubbo, Reference } from 'dubbean';
import type { Echo } from './echo.js';

@Component()
export class Caller {
  @Reference({ url: '${echo.url}', timeout: 30_000 }) echo!: Echo;
}

@EnableDubbo({ scanBasePackages: ['./consumer.ts'] })
class ConsumerApp {}

export async function connect(protocol: string, port: number): Promise<Echo> {
  const context = await bootstrap(ConsumerApp, { properties: { 'echo.url': `${protocol}://127.0.0.1:${port}` } });
  return context.getBean(Caller).echo;
}
