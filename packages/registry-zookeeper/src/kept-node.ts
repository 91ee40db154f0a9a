import { Duty } from './duty';
import type { Link } from './link';
import type { Session } from './session';

/** A node that announces this process. It is put back whenever it goes missing, until it is removed. */
export class KeptNode {
  readonly #duty: Duty;
  #text: string | undefined;

  constructor(
    private readonly session: Session,
    private readonly path: string,
    readonly ephemeral: boolean,
    private readonly onRemoved: () => void,
  ) {
    this.#duty = new Duty(session, path, (link, changed) =>
      this.#text === undefined ? this.#remove(link) : this.#put(link, this.#text, changed === undefined),
    );
  }

  /** Undefined removes it, now or as soon as there is a connection. */
  set(text: string | undefined): Promise<void> {
    this.#text = text;
    return this.#duty.run();
  }

  stop(): void {
    this.#duty.stop();
  }

  /**
   * A node of another session is a forerunner's, and would vanish when that expires, so it is replaced. One that was
   * taken from us belongs to a live process: that is left alone, or the two would take it in turns for ever.
   */
  async #put(link: Link, text: string, mayReplace: boolean): Promise<void> {
    const { path, ephemeral } = this;
    if (mayReplace) await link.create(path, text, ephemeral);
    for (;;) {
      const node = await link.read(path, true);
      const isOurs = node?.owner === (ephemeral ? link.sessionId : undefined);
      if (node && (isOurs ? node.text === text : !mayReplace)) return;
      if (!node) await link.create(path, text, ephemeral);
      else if (isOurs) await link.write(path, text, node.version);
      else await link.replace(path, text, node.version, ephemeral);
    }
  }

  async #remove(link: Link): Promise<void> {
    const node = await link.read(this.path);
    if (node && (node.owner === undefined || this.session.ids.has(node.owner))) await link.remove(this.path);
    if (this.#text !== undefined) return;
    this.stop();
    this.onRemoved();
  }
}
