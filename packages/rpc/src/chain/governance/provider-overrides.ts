import type { RpcHost } from '../../host';
import type { Subscription } from '../../registry';
import type { DubboUrl } from '../../url';
import { TuningKeys } from '../tuning-keys';
import { applyOverrides } from './overrides';
import { watchOverrides } from './rule-watch';

/**
 * Calls `onChange` with the exported URL as rules change it, and with `url` itself when they no longer do. A rule that
 * is there from the start is reported before this resolves.
 */
export async function watchProviderOverrides(
  host: RpcHost,
  url: DubboUrl,
  onChange: (url: DubboUrl) => void,
): Promise<Subscription> {
  const methods = url.getList('methods');
  const tuning = new TuningKeys(host, methods.length > 0 ? methods : undefined);
  let current = url;
  let isOpen = false;
  const update = (): void => {
    if (!isOpen) return;
    const overrides = watches.flatMap((watch) => watch.current() ?? []);
    const target = { side: 'provider', own: url, provider: url } as const;
    const changed = url.withParameters(applyOverrides(overrides, target, tuning, ['call', 'provider', 'service']));
    if (changed.toFullString() === current.toFullString()) return;
    current = changed.toFullString() === url.toFullString() ? url : changed;
    onChange(current);
  };
  const watches = watchOverrides(host, url, update);
  await Promise.all(watches.map((watch) => watch.ready));
  isOpen = true;
  update();
  return { close: () => watches.forEach((watch) => watch.close()) };
}
