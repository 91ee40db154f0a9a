import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { createInterface } from 'node:readline';

interface ProcessOptions {
  cwd?: string;
  /** Added to this process's environment. */
  env?: Record<string, string | undefined>;
}

const running = new Set<ChildProcessWithoutNullStreams>();
process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')));

/** A child process whose output is kept. It emits `line` for each line of standard output. */
export class TestProcess extends EventEmitter implements AsyncDisposable {
  readonly child: ChildProcessWithoutNullStreams;
  /** Standard output so far. */
  readonly lines: string[] = [];
  stderr = '';
  readonly exited: Promise<{ code: number | null; signal: NodeJS.Signals | null }>;

  constructor(command: string, args: readonly string[], { cwd, env }: ProcessOptions = {}) {
    super();
    this.setMaxListeners(0);
    const child = (this.child = spawn(command, args, { cwd, env: { ...process.env, ...env } }));
    running.add(child);
    const note = (text: unknown) => (this.stderr += String(text));
    child.on('error', note).stdin.on('error', note);
    child.stderr.setEncoding('utf8').on('data', note);
    createInterface({ input: child.stdout }).on('line', (line) => {
      this.lines.push(line);
      this.emit('line', line);
    });
    this.exited = new Promise((resolve) =>
      child.on('close', (code, signal) => {
        running.delete(child);
        resolve({ code, signal });
      }),
    );
  }

  /** The first line of standard output, past or future, that matches. Rejects with the output if none comes. */
  waitForLine(pattern: RegExp | string, timeout = 120_000): Promise<string> {
    const matches = (line: string) => (typeof pattern === 'string' ? line.includes(pattern) : pattern.test(line));
    const seen = this.lines.find(matches);
    if (seen !== undefined) return Promise.resolve(seen);
    return new Promise<string>((resolve, reject) => {
      const settle = (finish: () => void) => {
        clearTimeout(timer);
        this.off('line', check);
        finish();
      };
      const check = (line: string) => matches(line) && settle(() => resolve(line));
      const fail = (why: string) => settle(() => reject(this.failure(`${why} before it printed ${String(pattern)}`)));
      const timer = setTimeout(() => fail(`ran for ${timeout} ms`), timeout);
      this.on('line', check);
      void this.exited.then(({ code, signal }) => fail(`ended with ${code ?? signal}`));
    });
  }

  /** An error that shows the end of the output. */
  failure(what: string): Error {
    const output = `${this.lines.slice(-30).join('\n').slice(-3000)}\n${this.stderr.slice(-6000)}`;
    return new Error(`${this.child.spawnfile} ${what}:\n${output}`);
  }

  send(line: string): void {
    this.child.stdin.write(`${line}\n`);
  }

  signal(signal: NodeJS.Signals): void {
    this.child.kill(signal);
  }

  /** Sends the signal and waits for the end. */
  stop(signal: NodeJS.Signals = 'SIGKILL') {
    this.signal(signal);
    return this.exited;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.stop();
  }
}

export function startNode(args: readonly string[], options?: ProcessOptions): TestProcess {
  return new TestProcess(process.execPath, args, options);
}
