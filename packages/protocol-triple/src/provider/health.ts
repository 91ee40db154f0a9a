import { GrpcError, Status, fieldOf, type ServerCall } from '@dubbean/grpc';
import { Alarm } from '@dubbean/rpc';
import type { ProviderSide } from './incoming-call';

const SERVICE = 'grpc.health.v1.Health';
const CHECK = `/${SERVICE}/Check`;
const WATCH = `/${SERVICE}/Watch`;
const SERVING = 1;
const NOT_SERVING = 2;
const SERVICE_UNKNOWN = 3;
const MAX_NAME_BYTES = 1024;

/** `HealthCheckResponse`, whose only field is the status. */
function reply(status: number): Uint8Array {
  return Uint8Array.of(0x08, status);
}

/** gRPC's health service. It is outside the limit on calls, so that a busy provider is not taken for a dead one. */
export class Health {
  readonly #side: ProviderSide;
  readonly #watches = new Map<ServerCall, { readonly service: string; status: number }>();
  #serving = true;

  constructor(side: ProviderSide) {
    this.#side = side;
  }

  /** False if the call is for another service, or the application exports a health service of its own. */
  serve(call: ServerCall): boolean {
    const path = call.headers[':path'];
    if ((path !== CHECK && path !== WATCH) || this.#side.routes.has(SERVICE)) return false;
    const { deadlines, limits } = this.#side;
    const late = new Alarm(() => call.fail(new GrpcError(Status.DEADLINE_EXCEEDED, 'the request did not arrive')));
    deadlines.set(late, limits.frameTimeout);
    call.inbox.read((_, request) => {
      deadlines.clear(late);
      try {
        if (!request) throw new GrpcError(Status.INVALID_ARGUMENT, 'the request has no message');
        const service = fieldOf(request, 1).toString('utf8', 0, MAX_NAME_BYTES);
        if (path === WATCH) return this.#watch(call, service);
        const status = this.#statusOf(service);
        if (status === SERVICE_UNKNOWN) throw new GrpcError(Status.NOT_FOUND, 'no such service is exported');
        call.finish(reply(status));
      } catch (error) {
        call.fail(error as GrpcError);
      }
    });
    return true;
  }

  setServing(serving: boolean): void {
    this.#serving = serving;
    this.refresh();
  }

  /** Tells the watchers whose answer has changed. */
  refresh(): void {
    for (const [call, watch] of this.#watches) {
      const status = this.#statusOf(watch.service);
      if (status !== watch.status) void call.write(reply((watch.status = status)));
    }
  }

  /** Ends the watches, which would otherwise hold their connections open. */
  close(): void {
    this.setServing(false);
    for (const call of this.#watches.keys()) call.finish();
    this.#watches.clear();
  }

  #watch(call: ServerCall, service: string): void {
    if (this.#watches.size >= this.#side.limits.maxCalls) {
      throw new GrpcError(Status.RESOURCE_EXHAUSTED, 'there are too many watches');
    }
    const status = this.#statusOf(service);
    this.#watches.set(call, { service, status });
    call.onCancel = () => this.#watches.delete(call);
    void call.write(reply(status));
  }

  #statusOf(service: string): number {
    if (service !== '' && !this.#side.routes.has(service)) return SERVICE_UNKNOWN;
    return this.#serving ? SERVING : NOT_SERVING;
  }
}
