import { join } from 'node:path';
import { DubbeanError } from '@dubbean/types';
import type { FileSystem, Package } from './file-system';

/** The compiled index that a package names under the `dubbean` key of its package.json. */
export function indexFileOf({ root, manifest: { dubbean } }: Package): string | undefined {
  if (dubbean === undefined) return undefined;
  const path = typeof dubbean === 'string' ? dubbean : (Object(dubbean) as { index?: unknown }).index;
  if (typeof path === 'string') return join(root, path);
  throw new DubbeanError('INVALID_INDEX', `The "dubbean" key of ${join(root, 'package.json')} names no index.`, {
    fix: 'write it as "dubbean": { "index": "./dist/dubbean-index.js" }.',
  });
}

/** The installed dependencies of a package that have an index. */
export function startersOf(disk: FileSystem, root: string): Map<string, Package> {
  const { dependencies, optionalDependencies, peerDependencies } = disk.manifestIn(root) ?? {};
  const starters = new Map<string, Package>();
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }).sort()) {
    const installed = disk.installed(name, root);
    if (installed?.manifest.dubbean !== undefined) starters.set(name, installed);
  }
  return starters;
}
