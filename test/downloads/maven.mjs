// Downloads ZooKeeper and Java Dubbo from Maven Central. Maven only resolves classpaths; the tests run javac and java.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readlinkSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CACHE, DUBBO_STACKS, classpathFileOf, classpathOf, pomOf } from '../support/stacks.mjs';

const GOAL = 'org.apache.maven.plugins:maven-dependency-plugin:2.8:build-classpath';
const ATTEMPTS = 3;
// Two Mavens that write to one local repository can damage it. The link's target is the owner's process id.
const LOCK = join(CACHE, 'maven.lock');

async function lock() {
  mkdirSync(CACHE, { recursive: true });
  for (;;) {
    try {
      return symlinkSync(String(process.pid), LOCK);
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    try {
      process.kill(Number(readlinkSync(LOCK)), 0);
    } catch (error) {
      if (error.code === 'ESRCH') rmSync(LOCK, { force: true });
    }
    await sleep(250);
  }
}

function resolve(stack) {
  console.error(`Downloading ${stack} from Maven Central`);
  const partial = `${classpathFileOf(stack)}.partial`;
  const args = ['-B', '-q', '-U', '-f', pomOf(stack), GOAL, `-Dmdep.outputFile=${partial}`];
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    if (spawnSync('mvn', args, { stdio: ['ignore', 2, 2] }).status !== 0) continue;
    renameSync(partial, classpathFileOf(stack));
    return;
  }
  console.error(`Maven could not resolve ${pomOf(stack)}.`);
  if (process.env.CI === 'true') process.exitCode = 1;
}

const missing = ['zookeeper', ...DUBBO_STACKS].filter((stack) => !classpathOf(stack));
// Without Maven the tests that need Java say so themselves.
if (missing.length > 0 && spawnSync('mvn', ['-v']).status === 0) {
  await lock();
  try {
    for (const stack of missing) if (!classpathOf(stack)) resolve(stack);
  } finally {
    rmSync(LOCK, { force: true });
  }
}
