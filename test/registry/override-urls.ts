import { expect } from 'vitest';
import { DubboUrl } from '../../packages/rpc/src';
import { eventually, openPeer, providerOf, unique } from './peer';

/** For the registries that list rules as URLs. */
export async function expectOverridesToReachProviders(address: string): Promise<void> {
  const provider = providerOf(unique('a.B'), 1);
  const peer = openPeer(address);
  const seen: string[][] = [];
  await peer.registries.watchOverrideUrls(peer.url, provider, (urls) => seen.push(urls.map((url) => url.protocol)));
  await peer.publish(provider);
  const rule = DubboUrl.parse(`override://0.0.0.0/${provider.interface}?category=configurators&weight=5`);
  const admin = await openPeer(address).connect();
  await admin.register(rule);
  await eventually(() => seen.at(-1)).toEqual(['override']);
  await admin.unregister(rule);
  await eventually(() => seen.at(-1)).toEqual([]);
  expect(seen).toEqual([[], ['override'], []]);
}
