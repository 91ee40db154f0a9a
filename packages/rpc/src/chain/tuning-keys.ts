import type { RpcHost } from '../host';
import type { UrlParameters } from '../url';
import { parseMock } from './mock-setting';

/**
 * `call`: how to call a service; the consumer's own setting beats the provider's. `provider`: a fact about one
 * provider. `service`: a limit that the provider itself enforces.
 */
export type KeyKind = 'call' | 'provider' | 'service';

type Accepts = (value: string, host: RpcHost) => boolean;

const LARGEST_INT = 2 ** 31 - 1;

function integer(least: number, most = LARGEST_INT): Accepts {
  return (value) => /^-?\d{1,10}$/.test(value) && Number(value) >= least && Number(value) <= most;
}

const flag: Accepts = (value) => /^(true|false)$/i.test(value);

const mockWithoutClassName: Accepts = (value) => {
  const setting = parseMock(value);
  return setting !== undefined && (setting.kind !== 'throw' || setting.javaClass === undefined);
};

/** All that a provider's URL or a rule can set. The bounds keep one bad value from exhausting a consumer. */
const KEYS = new Map<string, readonly [KeyKind, Accepts]>([
  ['timeout', ['call', integer(1)]],
  ['retries', ['call', integer(-1, 100)]],
  ['cluster', ['call', (name, host) => host.extensions.of('Cluster').hasExtension(name)]],
  ['loadbalance', ['call', (name, host) => host.extensions.of('LoadBalance').hasExtension(name)]],
  ['forks', ['call', integer(0, 100)]],
  ['broadcast.fail.percent', ['call', integer(0, 100)]],
  ['sticky', ['call', flag]],
  ['hash.nodes', ['call', integer(4, 4000)]],
  ['hash.arguments', ['call', (value) => /^\d{1,3}(\s*,\s*\d{1,3}){0,31}$/.test(value)]],
  ['actives', ['call', integer(0)]],
  ['connections', ['call', integer(0, 100)]],
  ['deprecated', ['call', flag]],
  ['mock', ['call', mockWithoutClassName]],
  ['weight', ['provider', integer(0)]],
  ['warmup', ['provider', integer(0)]],
  ['disabled', ['provider', flag]],
  ['executes', ['service', integer(0)]],
  ['tps', ['service', integer(-1)]],
  ['tps.interval', ['service', integer(1)]],
]);

const MOST_WARNINGS = 100;

/** Picks the settings that may be taken from the network, for one service. */
export class TuningKeys {
  readonly #host: RpcHost;
  readonly #methods: ReadonlySet<string> | undefined;
  readonly #warned = new Set<string>();

  /** `methods` are Java names, or undefined when they aren't known. */
  constructor(host: RpcHost, methods: readonly string[] | undefined) {
    this.#host = host;
    this.#methods = methods && new Set([...methods, 'default']);
  }

  /** The parameters of these kinds, for the interface or for a method, whose values are acceptable. */
  pick(parameters: UrlParameters, ...kinds: KeyKind[]): Record<string, string> {
    const picked: Record<string, string> = {};
    for (const name in parameters) {
      const [kind, accepts] = KEYS.get(name) ?? this.#ofMethod(name) ?? [];
      const value = parameters[name]!;
      if (!kind || !accepts || !kinds.includes(kind) || value === '') continue;
      if (accepts(value, this.#host)) picked[name] = value;
      else this.#warn(`${name}=${value}`.slice(0, 200));
    }
    return picked;
  }

  #ofMethod(name: string): readonly [KeyKind, Accepts] | undefined {
    const dot = name.indexOf('.');
    if (dot < 0 || this.#methods?.has(name.slice(0, dot)) === false) return undefined;
    return KEYS.get(name.slice(dot + 1));
  }

  #warn(setting: string): void {
    if (this.#warned.has(setting) || this.#warned.size >= MOST_WARNINGS) return;
    this.#warned.add(setting);
    this.#host.logger.warn(`Ignored ${setting} from a provider or a rule: that value is unknown or not allowed.`);
  }
}

/** Whether a rule may set this parameter, for the interface or for some method. */
export function isTuningKey(name: string): boolean {
  return KEYS.has(name) || KEYS.has(name.slice(name.indexOf('.') + 1));
}
