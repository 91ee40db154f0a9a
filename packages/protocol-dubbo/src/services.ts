import { RpcError, serviceKey, type Attachments, type Exporter, type Invoker } from '@dubbean/rpc';
import { quote } from './status';

/** What can be called through a connection. */
export interface Services {
  /** Those that a request which starts with this name can mean. The rest of the address comes after the arguments. */
  named(name: string): readonly Invoker[];
  /** Throws `RpcError` when there is none. */
  select(name: string, version: string | null, attachments: Attachments): Invoker;
}

interface Entry {
  readonly invoker: Invoker;
  readonly path: string;
  readonly group: string | undefined;
  readonly version: string | undefined;
}

function versionOf(value: unknown): string | undefined {
  return value === '0.0.0' || value === '*' ? undefined : textOf(value);
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** The services of one port. */
export class ServiceTable implements Services {
  /** Java names the interface in a request, and older peers the path, so a service is listed under both. */
  readonly #byName = new Map<string, { entries: Entry[]; invokers: Invoker[] }>();

  export(invoker: Invoker): Exporter {
    const { url } = invoker;
    const entry = { invoker, path: url.path || url.interface, group: url.group, version: versionOf(url.version) };
    const update = (change: (entries: Entry[]) => Entry[]): void => {
      for (const name of new Set([entry.path, url.interface])) {
        const entries = change(this.#byName.get(name)?.entries ?? []);
        if (entries.length === 0) this.#byName.delete(name);
        else this.#byName.set(name, { entries, invokers: entries.map((each) => each.invoker) });
      }
    };
    // The newest comes first, so a service can be replaced with no moment in which it is missing.
    update((entries) => [entry, ...entries]);
    return { unexport: () => update((entries) => entries.filter((each) => each !== entry)) };
  }

  named(name: string): readonly Invoker[] {
    return this.#byName.get(name)?.invokers ?? [];
  }

  select(name: string, bodyVersion: string | null, attachments: Attachments): Invoker {
    const path = textOf(attachments['path']) ?? name;
    const version = versionOf(attachments['version'] ?? bodyVersion);
    const group = textOf(attachments['group']);
    const entries = this.#byName.get(name)?.entries ?? [];
    for (const entry of entries) {
      if (entry.path === path && entry.version === version && entry.group === group) return entry.invoker;
    }
    const existing = entries.map((entry) => serviceKey(entry.path, entry.group, entry.version)).join(', ');
    const wanted = quote(serviceKey(path, group, version));
    throw new RpcError('NO_PROVIDER', `There is no service ${wanted} on this port${existing && `, only ${existing}`}.`);
  }
}
