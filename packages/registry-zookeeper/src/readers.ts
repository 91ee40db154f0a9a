import { EntryCache, type DubboUrl, type RegistryListing, type ServiceInstance } from '@dubbean/rpc';
import { DubbeanError } from '@dubbean/types';
import type { Logger } from 'pino';
import { parseEntry, parseInstance, type Layout } from './layout';
import { isRefusal, type Link } from './link';
import type { Reader } from './watches';

function cacheOf<T>(path: string, parse: (text: string) => T, logger: Logger): EntryCache<T> {
  return new EntryCache(parse, (error) => {
    // Other parsers' messages quote their input unmasked.
    const reason = error instanceof DubbeanError ? error.description : 'it is malformed.';
    logger.warn(`An entry of ${path} in ZooKeeper is skipped: ${reason}`);
  });
}

/** A node that others' credentials protect costs only itself. */
function unlessDenied<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    if (isRefusal(error, 'NO_AUTH')) return fallback;
    throw error;
  };
}

export function textReader(path: string): Reader<string | undefined> {
  return async (link) => (await link.read(path, true))?.text;
}

/** The URLs that are the names of a node's children. */
export function urlReader(path: string, logger: Logger): Reader<DubboUrl[]> {
  const cache = cacheOf(path, parseEntry, logger);
  return async (link) => cache.update(await link.children(path, true));
}

/** The instances that are the data of a node's children. Only those that are new or changed are read. */
export function instanceReader(path: string, logger: Logger): Reader<ServiceInstance[]> {
  const cache = cacheOf(path, parseInstance, logger);
  let texts = new Map<string, string | undefined>();
  return async (link, changed) => {
    const isListStale = !changed || changed.has(path);
    const children = isListStale ? (await link.children(path, true)).map((name) => `${path}/${name}`) : texts.keys();
    const next = new Map([...children].map((child) => [child, texts.get(child)]));
    const stale = [...next.keys()].filter((child) => !changed || changed.has(child) || next.get(child) === undefined);
    await Promise.all(
      stale.map(async (child) => next.set(child, await link.readIfPresent(child).catch(unlessDenied(undefined)))),
    );
    texts = next;
    return cache.update([...texts.values()].filter((text) => text !== undefined));
  };
}

/** Walks the whole tree once. */
export async function readListing(link: Link, layout: Layout, logger: Logger): Promise<RegistryListing> {
  const childrenOf = async (path: string): Promise<string[]> =>
    (await link.children(path)).map((name) => `${path === '/' ? '' : path}/${name}`);
  const grandchildren = async (paths: string[]): Promise<string[]> =>
    (await Promise.all(paths.map((path) => childrenOf(path).catch(unlessDenied([]))))).flat();
  const isReserved = (path: string): boolean => /\/(config|mapping|metadata)$/.test(path);

  const services = (await childrenOf(layout.root)).filter((path) => !isReserved(path));
  const urlsOf = async (category: string): Promise<DubboUrl[]> => {
    const entries = await grandchildren(services.map((service) => `${service}/${category}`));
    const names = entries.map((entry) => entry.slice(entry.lastIndexOf('/') + 1));
    return cacheOf(layout.root, parseEntry, logger).update(names);
  };
  // With a group, instances share their root with the interfaces; only an instance's name ends in a port.
  const nodes = (await grandchildren(await childrenOf(layout.instancesRoot))).filter((path) => /:\d+$/.test(path));
  const texts = await Promise.all(
    nodes.map(async (path) => (await link.read(path).catch(unlessDenied(undefined)))?.text ?? []),
  );
  return {
    providers: await urlsOf('providers'),
    consumers: await urlsOf('consumers'),
    instances: cacheOf(layout.instancesRoot, parseInstance, logger).update(texts.flat()),
  };
}
