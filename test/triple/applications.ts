import { Component, Reference } from 'dubbean';
import { expect } from 'vitest';
import { IMPORTER_KEY } from '../../packages/types/src';
import { start, urlsOf } from '../dubbo/support';
import { TickerImpl, TillImpl, type Ticker, type Till } from './services';

// What dubbean's vitest plugin does, which the contracts' tagged error class needs.
Object.assign(globalThis, { [Symbol.for(IMPORTER_KEY)]: (file: string) => import(/* @vite-ignore */ file) });

export const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 45_000, interval: 25 });

@Component()
class Client {
  @Reference({ url: '${target:}', check: false, retries: 0 }) till!: Till;
  @Reference({ url: '${target:}', check: false, retries: 0 }) ticker!: Ticker;
}

/** Serves `Till` and `Ticker` over Triple, unless the properties say otherwise. */
export async function startProvider(properties: Record<string, unknown> = {}, beans = [TillImpl, TickerImpl]) {
  const several = Object.keys(properties).some((key) => key.startsWith('dubbo.protocols.'));
  const context = await start(beans, { ...(!several && { 'dubbo.protocol.name': 'tri' }), ...properties });
  const [url] = urlsOf(context);
  return { context, url, port: Number(url.split(':').at(-1)) };
}

/** Its references go to the property `target`, or else to the registry. */
export async function startConsumer(properties: Record<string, unknown>) {
  const context = await start([Client], properties);
  const { till, ticker } = context.getBean(Client);
  return { context, till, ticker };
}
