import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support/project';

// Codes reach their errors through helpers and conditionals too, so every upper-case literal counts as one unless it
// is listed here.
const NOT_CODES = [
  // Node's and the system's
  /^(?:ERR_\w+|EADDRINUSE|ECONNRESET|ENOENT|EPIPE|SIGINT|SIGTERM|PID|TERM|GET|HEAD|POST)$/,
  // ZooKeeper's answers
  /^(?:BAD_VERSION|CONNECTION_LOSS|INVALID_ACL|NODE_EXISTS|NO_AUTH|NO_NODE|SESSION_EXPIRED)$/,
  // Dubbo's, Curator's and Nacos's words
  /^(?:DUBBO_\w+|APPLICATION_FIRST|FORCE_APPLICATION|FORCE_INTERFACE|DYNAMIC|DEFAULT|DEFAULT_GROUP|SPRING_CLOUD)$/,
  // A file's name, and a kind of YAML scalar
  /^(?:LICENSE|PLAIN)$/,
];

function codesInSource(): string[] {
  const packages = join(ROOT, 'packages');
  const literals = readdirSync(packages).flatMap((name) =>
    readdirSync(join(packages, name, 'src'), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .flatMap(
        (file) => readFileSync(join(packages, name, 'src', file), 'utf8').match(/(?<=')[A-Z][A-Z_]{2,}(?=')/g) ?? [],
      ),
  );
  return [...new Set(literals)].filter((literal) => !NOT_CODES.some((pattern) => pattern.test(literal)));
}

function codesOnPage(): string[] {
  const firstCells = readFileSync(join(ROOT, 'docs', 'errors.md'), 'utf8').match(/^\|[^|]+/gm) ?? [];
  return firstCells.flatMap((cell) => cell.match(/(?<=`)[A-Z][A-Z_]+(?=`)/g) ?? []);
}

describe('docs/errors.md', () => {
  it('lists each code of the source once, and no other', () => {
    expect(codesOnPage().toSorted()).toEqual(codesInSource().toSorted());
  });
});
