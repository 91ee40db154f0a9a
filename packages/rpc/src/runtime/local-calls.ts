import { RpcError } from '../rpc-error';
import { Deadlines, Expiring } from '../transport';

/** What a service sees as the address of a caller in its own process. */
export const LOCAL_ADDRESS = '127.0.0.1:0';

/** An in-process call that is under way. */
export class LocalCall extends Expiring {
  onEnd: (() => void) | undefined;

  constructor(
    readonly expire: () => void,
    readonly giveUp: (error: RpcError) => void,
  ) {
    super();
  }
}

/** An application's in-process calls, which closing treats as it does those on a connection. */
export class LocalCalls {
  readonly #deadlines = new Deadlines();
  readonly #running = new Set<LocalCall>();

  begin(call: LocalCall, timeout: number | undefined): void {
    this.#running.add(call);
    if (timeout !== undefined) this.#deadlines.set(call, timeout);
  }

  end(call: LocalCall): void {
    this.#deadlines.clear(call);
    this.#running.delete(call);
    call.onEnd?.();
  }

  /** Resolves when those that run now have ended. Later ones don't count, or a busy bean would keep it waiting. */
  async drain(): Promise<void> {
    await Promise.all([...this.#running].map((call) => new Promise<void>((resolve) => (call.onEnd = resolve))));
  }

  close(): void {
    for (const call of this.#running) call.giveUp(new RpcError('CLOSED', 'The application closed during the call.'));
    this.#deadlines.close();
  }
}
