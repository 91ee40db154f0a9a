import { bootstrap, Component, EnableDubbo, Extension, Reference, type ApplicationContext } from 'dubbean';
import {
  DubboUrl,
  type Contract,
  type Protocol,
  type ProtocolServer,
  type Registry,
  type RemoteInvoker,
} from 'dubbean/rpc';
import type { Echo } from './echo.js';

const regionOf = (port: number): string => (port % 2 ? 'east' : 'west');

/** Answers at once, so that what is left of a call is choosing its provider. */
@Extension({ name: 'instant' })
export class InstantProtocol implements Protocol {
  readonly defaultPort = 1;
  contract: Contract | undefined;

  listen(): Promise<ProtocolServer> {
    return Promise.reject(new Error('instant:// is for consumers.'));
  }

  refer(url: DubboUrl, contract: Contract): RemoteInvoker {
    this.contract = contract;
    const answer = regionOf(url.port);
    return {
      url,
      contract,
      invoke: async () => ({ value: answer, attachments: {} }),
      isAvailable: () => true,
      connect: async () => undefined,
      destroy: () => undefined,
    };
  }

  async destroy(): Promise<void> {}
}

@Component()
export class Router {
  @Reference({ check: false }) echo!: Echo;
}

@EnableDubbo({ scanBasePackages: ['./routed.ts'] })
class RoutedApp {}

/** An application with this many providers, half of them in the east, and a rule that sends `text` calls there. */
export async function startRouted(providers: number): Promise<ApplicationContext> {
  const address = `memory://routed-${providers}`;
  const context = await bootstrap(RoutedApp, { properties: { 'dubbo.registry.address': address } });
  const memory = await context.getExtensionLoader<Registry>('Registry').getExtension('memory');
  const registry = await memory.connect(DubboUrl.parse(address));
  const rule = 'configVersion: v3.0\nscope: service\nkey: bench.Echo\nconditions:\n  - method=text => region=east\n';
  await registry.config!.set!('bench.Echo::.condition-router', 'dubbo', rule);
  for (let port = 1; port <= providers; port++) {
    await registry.register(DubboUrl.parse(`instant://127.0.0.1:${port}/bench.Echo?region=${regionOf(port)}`));
  }
  return context;
}
