import type { RpcHost } from '../../host';
import type { Subscription } from '../../registry';
import type { DubboUrl } from '../../url';
import { TuningKeys } from '../tuning-keys';
import { applyOverrides, parseOverrideUrl } from './overrides';
import { byStrength, RuleUrls } from './rule-urls';
import { watchOverrides } from './rule-watch';

/** Follows the `override://` URLs of one registry. */
type OverrideSource = (listener: (urls: readonly DubboUrl[]) => void) => Promise<Subscription>;

/**
 * Calls `onChange` with the exported URL as rules change it, and with `url` itself when they no longer do. A rule that
 * is there from the start is reported before this resolves.
 */
export async function watchProviderOverrides(
  host: RpcHost,
  url: DubboUrl,
  onChange: (url: DubboUrl) => void,
  sources: readonly OverrideSource[] = [],
): Promise<Subscription> {
  const methods = url.getList('methods');
  const tuning = new TuningKeys(host, methods.length > 0 ? methods : undefined);
  let current = url;
  let isOpen = false;
  const update = (): void => {
    if (!isOpen) return;
    const overrides = [...listed.flatMap(({ rules }) => rules), ...watches.flatMap((watch) => watch.current() ?? [])];
    const target = { side: 'provider', own: url, provider: url } as const;
    const changed = url.withParameters(applyOverrides(overrides, target, tuning, ['call', 'provider', 'service']));
    if (changed.toFullString() === current.toFullString()) return;
    current = changed.toFullString() === url.toFullString() ? url : changed;
    onChange(current);
  };
  const watches = watchOverrides(host, url, update);
  const listed = sources.map(() => new RuleUrls(parseOverrideUrl));
  // A registry that can't be watched fails the registration that follows, which says more.
  const outcomes = await Promise.allSettled(
    sources.map((subscribe, index) =>
      subscribe((urls) => {
        listed[index]!.update(urls.toSorted(byStrength), host.logger);
        update();
      }),
    ),
  );
  const subscriptions = [
    ...watches,
    ...outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : [])),
  ];
  await Promise.all(watches.map((watch) => watch.ready));
  isOpen = true;
  update();
  return { close: () => subscriptions.forEach((subscription) => subscription.close()) };
}
