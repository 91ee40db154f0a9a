import { request } from 'node:http';
import { Component, EnableDubboConfig, Reference, Service, type BootstrapOptions } from 'dubbean';
import { LOOPBACK, start } from '../config/support';

/** @java org.example.Oven */
export interface Oven {
  bake(what: string): Promise<string>;
  /** Answers when the test lets it. */
  hold(): Promise<string>;
}

@EnableDubboConfig()
class App {}

@Service({ version: '1.0' })
export class StoneOven implements Oven {
  readonly held: (() => void)[] = [];

  async bake(what: string) {
    if (what === 'stone') throw new RangeError('That is not food.');
    return `baked ${what}`;
  }

  hold() {
    return new Promise<string>((resolve) => this.held.push(() => resolve('done')));
  }
}

@Component()
export class Baker {
  @Reference({ version: '1.0', retries: 0, timeout: 30_000 }) oven!: Oven;
}

export const QOS = { 'dubbo.application.qos-enable': true, 'dubbo.application.qos-port': 0 };

export function startApp(beans: BootstrapOptions['beans'], properties: Record<string, unknown> = {}) {
  return start(App, {}, { beans, properties: { ...LOOPBACK, 'dubbo.application.name': 'bakery', ...properties } });
}

/** `from` is another loopback address, to stand for another host. */
export function ask(port: number | undefined, line: string, { from = '127.0.0.1', headers = {} } = {}) {
  const [method, path] = line.split(' ');
  return new Promise<{ status: number; body: string; type: string }>((resolve, reject) => {
    const sent = request(
      { host: '127.0.0.1', port, method, path, headers, localAddress: from, agent: false },
      (response) => {
        response
          .toArray()
          .then(
            (chunks) =>
              resolve({ status: response.statusCode!, body: chunks.join(''), type: response.headers['content-type']! }),
            reject,
          );
      },
    );
    sent.on('error', reject).end();
  });
}

/** The value of the one series that has this name and this method. */
export function sample(text: string, name: string, method = 'bake'): number | undefined {
  const line = text
    .split('\n')
    .find((candidate) => candidate.startsWith(`${name}{`) && candidate.includes(`method="${method}"`));
  return line === undefined ? undefined : Number(line.split(' ').at(-1));
}
