// A stack is one classpath, described by test/java/stacks/<name>/pom.xml.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

export const JAVA_SOURCES = join(import.meta.dirname, '..', 'java');
export const CACHE = join(homedir(), '.cache', 'dubbean', 'java');

/** The Dubbo versions that this run tests against. */
export const DUBBO_STACKS =
  process.env.DUBBEAN_TEST_FULL === '1' ? ['dubbo-3.3', 'dubbo-3.2', 'dubbo-2.7'] : ['dubbo-3.3'];

export function pomOf(stack) {
  return join(JAVA_SOURCES, 'stacks', stack, 'pom.xml');
}

export function classpathFileOf(stack) {
  const hash = createHash('sha256').update(readFileSync(pomOf(stack)));
  return join(CACHE, `${stack}-${hash.digest('hex').slice(0, 16)}.classpath`);
}

/** Undefined until every jar of the stack has been downloaded. */
export function classpathOf(stack) {
  const file = classpathFileOf(stack);
  const classpath = existsSync(file) ? readFileSync(file, 'utf8').trim() : undefined;
  return classpath?.split(delimiter).every((jar) => existsSync(jar)) ? classpath : undefined;
}
