import { join } from 'node:path';
import type { Package } from '../file-system';

export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const parts = specifier.split('/');
  const length = specifier.startsWith('@') ? 2 : 1;
  return { name: parts.slice(0, length).join('/'), subpath: ['.', ...parts.slice(length)].join('/') };
}

function targetsOf(target: unknown, conditions: readonly string[]): string[] {
  if (typeof target === 'string') return [target];
  if (typeof target !== 'object' || target === null) return [];
  const choices = Object.entries(target).filter(([key]) => Array.isArray(target) || conditions.includes(key));
  return choices.flatMap(([, choice]) => targetsOf(choice, conditions));
}

/** The targets that an `exports` or `imports` map offers for a subpath, best first. */
export function mappedTargets(map: unknown, subpath: string, conditions: readonly string[]): string[] {
  const entries = typeof map === 'object' && map !== null ? Object.entries(map) : [];
  if (!entries.some(([key]) => /^[.#]/.test(key))) return subpath === '.' ? targetsOf(map, conditions) : [];
  const exact = entries.find(([key]) => key === subpath);
  if (exact) return targetsOf(exact[1], conditions);
  for (const [key, target] of entries.sort(([a], [b]) => b.indexOf('*') - a.indexOf('*'))) {
    const [prefix = '', suffix] = key.split('*');
    if (suffix === undefined || !subpath.startsWith(prefix) || !subpath.endsWith(suffix)) continue;
    const matched = subpath.slice(prefix.length, subpath.length - suffix.length);
    return targetsOf(target, conditions).map((path) => path.split('*').join(matched));
  }
  return [];
}

/** The paths that a subpath of a package may stand for. They may lack an extension. */
export function entryPaths({ root, manifest }: Package, subpath: string, conditions: readonly string[]): string[] {
  const types = conditions.includes('types') ? [manifest.types, manifest.typings] : [];
  const legacy = subpath === '.' ? [...types, manifest.main, 'index'] : [subpath];
  // Projects with `moduleResolution: node10` ignore `exports`, so the older fields still count after it.
  const paths = [...mappedTargets(manifest.exports, subpath, conditions), ...legacy];
  return paths.flatMap((path) => (typeof path === 'string' ? [join(root, path)] : []));
}
