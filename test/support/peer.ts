import type { TestProcess } from './process';

/** A process whose methods a test calls: a line of JSON in, and `reply` with a line of JSON out. */
export interface Peer extends AsyncDisposable {
  readonly process: TestProcess;
  /** Calls may overlap. What the method throws rejects with its text as the message. */
  call<T = any>(method: string, ...args: unknown[]): Promise<T>;
  /** SIGKILL by default; SIGTERM runs its own shutdown. */
  stop(signal?: NodeJS.Signals): Promise<unknown>;
}

/** Resolves when the process has printed `ready`. */
export async function drive(child: TestProcess): Promise<Peer> {
  await child.waitForLine(/^ready$/).catch(async (error: unknown) => {
    await child.stop();
    throw error;
  });

  const waiting = new Map<number, (reply: any) => void>();
  let lastId = 0;
  child.on('line', (line: string) => {
    if (!line.startsWith('reply ')) return;
    const reply = JSON.parse(line.slice('reply '.length));
    waiting.get(reply.id)?.(reply);
    waiting.delete(reply.id);
  });
  const ended = child.exited.then(() => ({ error: child.failure('ended before it answered').message }));

  return {
    process: child,
    async call(method, ...args) {
      const id = ++lastId;
      child.send(JSON.stringify({ id, method, args }));
      const reply = new Promise<any>((answer) => waiting.set(id, answer));
      const { id: _id, value, error, ...details } = await Promise.race([reply, ended]);
      if (error !== undefined) throw Object.assign(new Error(error), details);
      return value;
    },
    stop: (signal) => child.stop(signal),
    [Symbol.asyncDispose]: () => child[Symbol.asyncDispose](),
  };
}
