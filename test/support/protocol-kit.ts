// A protocol alone, from source: no container, no filters and no cluster.
import { pino } from 'pino';
import { onTestFinished, vi } from 'vitest';
import { LAZY_EXTENSIONS } from '../../packages/dubbean/src/builtins';
import { DubboUrl, Extensions, type Invocation, type Result, type TlsPlan } from '../../packages/rpc/src';
import {
  BUILTIN_METHODS,
  defineContract,
  type Contract,
  type JavaType,
  type MethodSpec,
  type ScalarName,
} from '../../packages/types/src';

export type Parameters = Record<string, string | number | boolean>;

export const scalar = (name: ScalarName): JavaType => ({ kind: 'scalar', scalar: name });
export const STRING = scalar('string');

export function method(name: string, types: JavaType[], returns: JavaType, more?: Partial<MethodSpec>): MethodSpec {
  return { name, parameters: types.map((type, index) => ({ name: `arg${index}`, type })), returns, ...more };
}

export const SAMPLE = defineContract({
  javaName: 'org.example.Sample',
  methods: [
    method('echo', [STRING], STRING),
    method('repeat', [STRING, scalar('Int')], STRING),
    method('any', [{ kind: 'unknown' }], { kind: 'unknown' }),
    method('touch', [], { kind: 'void' }),
    method('twiceInt', [scalar('Int')], scalar('Int'), { javaName: 'twice' }),
    method('twiceText', [STRING], STRING, { javaName: 'twice' }),
  ],
});

function answerSample({ method: name, args: [first, second] }: Invocation): Result {
  const answers: Record<string, () => unknown> = {
    repeat: () => (first as string).repeat(second as number),
    twiceInt: () => 2 * (first as number),
    twiceText: () => (first as string).repeat(2),
  };
  return { value: answers[name] ? answers[name]() : first, attachments: {} };
}

/** Waits for a condition, however busy the machine is. */
export function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  return vi.waitFor(check, { timeout: 45_000, interval: 10 });
}

/** A promise that a test settles when it is ready. */
export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

/** Keeps the event loop from turning. */
export function stall(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export interface ServiceOptions {
  contract?: Contract;
  parameters?: Parameters;
  /** In place of the sample's own answers. Returning nothing gives those. */
  handle?: (invocation: Invocation) => unknown;
}

/** One application's protocol. All that it opens is closed when the test ends. */
export async function openProtocol(scheme: string, tls?: TlsPlan) {
  const logs: { msg: string; kind?: string; count?: number }[] = [];
  const logger = pino({ level: 'warn' }, { write: (line) => void logs.push(JSON.parse(line)) });
  const host: any = { logger, application: { name: 'test', parameters: {}, tls } };
  const extensions = (host.extensions = new Extensions(host, LAZY_EXTENSIONS));
  const protocol = await extensions.of('Protocol').getExtension(scheme);
  onTestFinished(() => protocol.destroy());

  const urlOf = (port: number, parameters: Parameters, contract: Contract) =>
    new DubboUrl({
      protocol: scheme,
      host: '127.0.0.1',
      port,
      path: String(parameters['path'] ?? contract.javaName),
      parameters: {
        interface: contract.javaName,
        ...Object.fromEntries(Object.entries(parameters).map(([key, value]) => [key, String(value)])),
      },
    });

  /** Listens, with one service. `parameters` go to both. */
  async function serve(options: ServiceOptions & { port?: number } = {}) {
    const server = await protocol.listen(urlOf(options.port ?? 0, options.parameters ?? {}, SAMPLE));
    const stop = () => server.close(AbortSignal.abort());
    onTestFinished(stop);
    /** Every call that reached a service. */
    const calls: Invocation[] = [];
    const add = ({ contract = SAMPLE, parameters = {}, handle }: ServiceOptions) =>
      server.export({
        url: urlOf(server.port, parameters, contract),
        contract,
        isAvailable: () => true,
        async invoke(invocation) {
          calls.push(invocation);
          return ((await handle?.(invocation)) as Result | undefined) ?? answerSample(invocation);
        },
      });
    return { server, port: server.port, calls, add, stop, exporter: add(options) };
  }

  function refer(port: number, parameters: Parameters = {}, contract = SAMPLE) {
    const patient = { timeout: 45_000, 'connect.timeout': 45_000, ...parameters };
    const invoker = protocol.refer(urlOf(port, patient, contract), contract);
    const invoke = (name: string, args: unknown[], more?: Partial<Invocation>) => {
      const signature = [...contract.methods, ...BUILTIN_METHODS].find((each) => each.name === name)!;
      return invoker.invoke({ service: contract.javaName, method: name, signature, args, attachments: {}, ...more });
    };
    /** The value; what the service threw is thrown. */
    const call = async (name: string, ...args: unknown[]): Promise<any> => {
      const { value, error } = await invoke(name, args);
      if (error !== undefined) throw error;
      return value;
    };
    return { invoker, invoke, call };
  }

  return { protocol, extensions, logs, serve, refer };
}
