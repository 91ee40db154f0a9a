// The rules for scan paths, which are the same for files on disk and for files in an index.
import { DubbeanError } from '../errors';
import type { SourceLocation } from '../declarations';

const GLOB_TOKENS = /\*\*\/|\*\*|[*?]|\{[^{}]*\}|[^\w/]/g;

export const isGlob = (pattern: string): boolean => /[*?]|\{.*\}/.test(pattern);

/** The folder above the first wildcard. */
export function globBase(pattern: string): string {
  const parts = pattern.split('/');
  const first = parts.findIndex((part) => /[*?{]/.test(part));
  return parts.slice(0, first).join('/') || '.';
}

function globSource(pattern: string): string {
  return pattern.replace(GLOB_TOKENS, (token) => {
    if (token === '**/') return '(?:.*/)?';
    if (token === '**') return '.*';
    if (token === '*') return '[^/]*';
    if (token === '?') return '[^/]';
    return token.length > 1 ? `(?:${token.slice(1, -1).split(',').map(globSource).join('|')})` : `\\${token}`;
  });
}

/** Tests whether a path, or a folder above it, is what a normalised folder name or glob stands for. */
export function pathMatcher(pattern: string): (path: string) => boolean {
  if (pattern === '.') return (path) => !path.startsWith('../');
  const expression = new RegExp(`^${globSource(pattern.replace(/\/$/, ''))}(?:/|$)`);
  return (path) => expression.test(path);
}

export function emptyScan(pattern: string, folder: string, location: SourceLocation | undefined): DubbeanError {
  const javaPackage = /^\w+(\.\w+)+$/.test(pattern) ? ' Java package names have no meaning here.' : '';
  return new DubbeanError(
    'EMPTY_SCAN',
    `The scan path '${pattern}' matches no TypeScript file and no installed package.`,
    {
      location,
      fix: `name a folder or a glob, relative to ${folder}, or an installed package.${javaPackage}`,
    },
  );
}
