import { randomUUID } from 'node:crypto';
import { bootstrap, EnableDubboConfig, type BootstrapOptions, type DubbeanError } from 'dubbean';
import { pino } from 'pino';
import { onTestFinished } from 'vitest';

@EnableDubboConfig()
class App {}

type Beans = NonNullable<BootstrapOptions['beans']>;

/** Starts these beans on a free loopback port, and closes them when the test ends. `logs` has the warnings. */
export async function start(beans: Beans, properties: Record<string, unknown> = {}, options: BootstrapOptions = {}) {
  const logs: string[] = [];
  const context = await bootstrap(App, {
    beans,
    shutdownHook: false,
    logger: pino({ level: 'warn' }, { write: (line) => logs.push(JSON.parse(line).msg) }),
    properties: {
      'dubbo.application.name': `app-${randomUUID()}`,
      'dubbo.service.shutdown.grace': 0,
      ...(Object.keys(properties).some((key) => key.startsWith('dubbo.protocols.'))
        ? {}
        : { 'dubbo.protocol.host': '127.0.0.1', 'dubbo.protocol.port': 0 }),
      'dubbo.consumer.timeout': 20_000,
      ...properties,
    },
    ...options,
  });
  onTestFinished(() => context.close());
  return Object.assign(context, { logs });
}

export function failureOf(starting: Promise<unknown>): Promise<DubbeanError> {
  return starting.then(
    () => Promise.reject(new Error('It was expected to fail.')),
    (error) => error,
  );
}

export function memoryRegistry() {
  return { 'dubbo.registry.address': `memory://${randomUUID()}` };
}

/** Where a context's services are served. */
export function urlsOf(context: { getBeans(name: string): unknown[] }): string[] {
  return context
    .getBeans('ServiceBean')
    .flatMap((bean: any) => bean.urls.map((url) => `${url.protocol}://${url.address}`));
}
