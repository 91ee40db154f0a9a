import { execFile, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdtempSync, readFileSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, relative, resolve } from 'node:path';
import { promisify } from 'node:util';
import { describe, it } from 'vitest';
import { drive, type Peer } from './peer';
import { TestProcess } from './process';
import { CACHE, JAVA_SOURCES, classpathOf } from './stacks.mjs';

export { DUBBO_STACKS } from './stacks.mjs';

// Tests are short and machines small, so start-up time counts for more than peak speed.
const CHEAP_JVM = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xshare:auto', '-XX:-UsePerfData', '-Xmx768m'];
// Before 3.3, Dubbo's Hessian reflects into the JDK.
const OPENS = ['lang', 'math', 'util', 'time'].map((name) => `--add-opens=java.base/java.${name}=ALL-UNNAMED`);

function whyNoJava(): string | undefined {
  if (spawnSync('sh', ['-c', 'command -v javac']).status !== 0) return 'there is no JDK';
  if (!classpathOf('zookeeper') || !classpathOf('dubbo-3.3')) return 'Maven has not downloaded ZooKeeper and Dubbo';
  if (process.env['DUBBEAN_TEST_LOOPBACK'] !== '1') return 'there is no loopback-only network namespace';
  return undefined;
}

/** `describe`, for tests that need Java or ZooKeeper. Without them it is a visible skip, and in CI a failure. */
export function describeJava(title: string, body: () => void): void {
  const reason = whyNoJava();
  if (reason === undefined) {
    describe(`${title}`, body);
  } else if (process.env['CI'] === 'true') {
    it(`${title}`, () => Promise.reject(new Error(`This needs Java, but ${reason}.`)));
  } else {
    process.stderr.write(`SKIPPED "${title}": ${reason}.\n`);
    describe.skip(`${title}`, body);
  }
}

function requireClasspath(stack: string): string {
  const classpath = classpathOf(stack);
  if (!classpath) throw new Error(`The stack ${stack} is not downloaded: run \`node scripts/test.mjs --full\`.`);
  return classpath;
}

/**
 * Compiles folders of test/java (or absolute ones) together and returns the folder of classes, which is cached by
 * content. Files that aren't Java are copied as resources.
 */
export async function compileJava(sources: string | readonly string[], stack = 'dubbo-3.3'): Promise<string> {
  const classpath = requireClasspath(stack);
  const files = [sources].flat().flatMap((name) => {
    const folder = resolve(JAVA_SOURCES, name);
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((file) => join(folder, file))
      .filter((path) => statSync(path).isFile())
      .toSorted()
      .map((path) => ({ path, name: relative(folder, path) }));
  });
  const hash = createHash('sha256').update(classpath);
  for (const { path, name } of files) hash.update(name).update(readFileSync(path));
  const classes = join(CACHE, `classes-${hash.digest('hex').slice(0, 16)}`);
  if (existsSync(classes)) return classes;

  const partial = mkdtempSync(`${classes}-`);
  try {
    const flags = ['-encoding', 'UTF-8', '-parameters', '-proc:none', '-nowarn', '-cp', classpath, '-d', partial];
    const java = files.filter(({ name }) => name.endsWith('.java'));
    await promisify(execFile)('javac', [...CHEAP_JVM.map((flag) => `-J${flag}`), ...flags, ...java.map((f) => f.path)]);
    for (const file of files) if (!java.includes(file)) cpSync(file.path, join(partial, file.name));
    renameSync(partial, classes);
  } catch (error) {
    // Another test file may have finished the same compilation first.
    if (!existsSync(classes)) throw error;
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return classes;
}

export interface JavaOptions {
  /** Folders of test/java, compiled together. */
  sources: string | readonly string[];
  /** The class to run. */
  main: string;
  /** `dubbo-3.3` by default; see `DUBBO_STACKS`. */
  stack?: string;
  /** System properties. */
  properties?: Record<string, string | number | boolean>;
  env?: Record<string, string>;
}

/** Runs `main` in a JVM whose home is a temporary folder. */
export async function startJvm(options: JavaOptions, args: readonly string[]): Promise<TestProcess> {
  const { sources, main, stack = 'dubbo-3.3', env } = options;
  const classpath = [await compileJava(sources, stack), requireClasspath(stack)].join(delimiter);
  const home = mkdtempSync(join(tmpdir(), 'dubbean-java-'));
  const properties = Object.entries({
    'user.home': home,
    'java.io.tmpdir': home,
    'file.encoding': 'UTF-8',
    'org.slf4j.simpleLogger.defaultLogLevel': 'warn',
    // It prints a long stack trace on finding nothing but loopback.
    'org.slf4j.simpleLogger.log.org.apache.dubbo.common.utils.NetUtils': 'error',
    'dubbo.application.logger': 'slf4j',
    'dubbo.application.qos-enable': false,
    'dubbo.application.qos.enable': false,
    ...options.properties,
  }).map(([key, value]) => `-D${key}=${value}`);
  const jvm = new TestProcess('java', [...CHEAP_JVM, ...OPENS, ...properties, '-cp', classpath, main, ...args], {
    cwd: home,
    env,
  });
  void jvm.exited.then(() => rmSync(home, { recursive: true, force: true }));
  return jvm;
}

/** Java's log is `process.stderr`. Values pass through Gson. A throwable also gives `javaClass` and `javaStack`. */
export type JavaPeer = Peer;

/** Starts a JVM that creates one `main`, a public class with no constructor arguments, and calls it on request. */
export async function startJavaPeer(options: JavaOptions): Promise<JavaPeer> {
  const sources = ['harness', options.sources].flat();
  return drive(await startJvm({ ...options, sources, main: 'harness.Peer' }, [options.main]));
}
