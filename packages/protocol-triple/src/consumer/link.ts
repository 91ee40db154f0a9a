import { GrpcChannel, type ConnectionOptions } from '@dubbean/grpc';
import { Backoff, type CountedLog, type Deadlines, type DialQueue, type RpcHost } from '@dubbean/rpc';

/** What all of an application's Triple references share. */
export interface ConsumerSide {
  readonly host: RpcHost;
  readonly log: CountedLog;
  readonly deadlines: Deadlines;
  readonly dials: DialQueue;
  closed: boolean;
}

function openChannel(side: ConsumerSide, options: ConnectionOptions): GrpcChannel {
  const backoff = new Backoff();
  const warn = (error: Error): void =>
    side.log.warn('connection', `tri://${options.host}:${options.port} can't be reached: ${error.message}`);
  return new GrpcChannel({
    ...options,
    retryDelay(failures) {
      if (failures === 1) backoff.reset();
      return backoff.next();
    },
    queueDial: (dial) =>
      new Promise((resolve, reject) => side.dials.add((done) => void dial().then(resolve, reject).finally(done))),
    onFailure: warn,
  });
}

/** The connections to one provider, which live while an invoker or a call uses them. */
export class Link {
  readonly channels: readonly GrpcChannel[];
  calls = 0;
  /** The size of the requests of those calls. */
  requestBytes = 0;
  #invokers = 0;
  #turn = 0;
  readonly #onUnused: () => void;

  constructor(side: ConsumerSide, options: ConnectionOptions, connections: number, onUnused: () => void) {
    this.channels = Array.from({ length: connections }, () => openChannel(side, options));
    this.#onUnused = onUnused;
  }

  get available(): boolean {
    for (const channel of this.channels) if (channel.available) return true;
    return false;
  }

  /** Each in turn, passing over those that are down unless all are. */
  nextChannel(): GrpcChannel {
    const { channels } = this;
    for (let tries = channels.length; tries > 0; tries--) {
      this.#turn = (this.#turn + 1) % channels.length;
      if (channels[this.#turn]!.available) break;
    }
    return channels[this.#turn]!;
  }

  addInvoker(): void {
    this.#invokers++;
  }

  removeInvoker(): void {
    if (--this.#invokers === 0 && this.calls === 0) this.#onUnused();
  }

  addCall(bytes: number): void {
    this.calls++;
    this.requestBytes += bytes;
  }

  removeCall(bytes: number): void {
    this.requestBytes -= bytes;
    if (--this.calls === 0 && this.#invokers === 0) this.#onUnused();
  }
}
