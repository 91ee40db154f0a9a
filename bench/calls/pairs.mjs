import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { classpathOf } from '../../test/support/stacks.mjs';

const BENCH = join(import.meta.dirname, '..');

function startSide(command, args) {
  const child = spawn(command, args, { cwd: BENCH });
  let log = '';
  child.stderr.on('data', (chunk) => (log = `${log}${chunk}`.slice(-4000)));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function answer() {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (line.value.startsWith('answer ')) return JSON.parse(line.value.slice('answer '.length));
    }
    throw new Error(`${args.slice(-2).join(' ')} ended without an answer:\n${log}`);
  }
  const megabytes = () => Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1]) / 1024;
  return { child, answer, megabytes };
}

async function startPair(command, args) {
  const server = startSide(command, args);
  const client = startSide(command, [...args, String(await server.answer())]);
  await client.answer();
  return {
    /** `rate` is in thousands of calls a second, and `median` and `p99` are in milliseconds. */
    run(work, inFlight, milliseconds) {
      client.child.stdin.write(`${work} ${inFlight} ${milliseconds}\n`);
      return client.answer();
    },
    memory: () => ({ client: client.megabytes(), server: server.megabytes() }),
    stop: () => [client, server].forEach(({ child }) => child.kill('SIGKILL')),
  };
}

export const startNodePair = (peer) => startPair(process.execPath, ['calls/side.mjs', peer]);

/** Undefined without a JDK and Maven. */
export function startJavaPair() {
  const jars = classpathOf('dubbo-3.3');
  if (!jars) return undefined;
  const classes = join(BENCH, '.tmp', 'java');
  mkdirSync(classes, { recursive: true });
  const sources = readdirSync(join(BENCH, 'java', 'bench')).map((name) => join(BENCH, 'java', 'bench', name));
  execFileSync('javac', ['-proc:none', '-nowarn', '-cp', jars, '-d', classes, ...sources]);
  const properties = [
    `-Duser.home=${classes}`,
    '-Ddubbo.application.qos-enable=false',
    '-Dorg.slf4j.simpleLogger.defaultLogLevel=error',
  ];
  return startPair('java', [...properties, '-cp', [classes, jars].join(delimiter), 'bench.Side']);
}
