import { RpcError, type Subscription } from '@dubbean/rpc';

/** What one user of a shared client has going, so that closing it ends these and no others. */
export class Holdings {
  readonly #held = new Set<Subscription>();
  #closed = false;

  checkOpen(): void {
    if (this.#closed) throw new RpcError('CLOSED', 'The connection to Nacos is closed.');
  }

  async hold(starting: Subscription | Promise<Subscription>): Promise<Subscription> {
    const subscription = await starting;
    if (this.#closed) subscription.close();
    this.checkOpen();
    this.#held.add(subscription);
    const close = (): void => {
      if (this.#held.delete(subscription)) subscription.close();
    };
    return { close };
  }

  close(): void {
    this.#closed = true;
    for (const subscription of this.#held) subscription.close();
    this.#held.clear();
  }
}
