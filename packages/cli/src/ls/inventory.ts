import type { DubboUrl, RegistryListing, UrlParameters } from '@dubbean/rpc';
import type { Terminal } from '../terminal';
import { printable } from '../wording';

interface Peer {
  readonly application: string | undefined;
  /** With its protocol, for a provider. */
  readonly address: string;
  readonly parameters: UrlParameters;
}

/** A registry's entries by application and by service, in the order of their names. */
export interface Inventory {
  readonly applications: { name: string; addresses: string[]; provides: string[]; consumes: string[] }[];
  readonly services: { key: string; providers: Peer[]; consumers: Peer[] }[];
}

const sortedSet = (names: readonly string[]): string[] => [...new Set(names)].toSorted();

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string | undefined): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined) (groups.get(key) ?? groups.set(key, []).get(key)!).push(item);
  }
  return groups;
}

export function takeInventory(
  { providers, consumers, instances }: RegistryListing,
  isSecret: (key: string) => boolean,
): Inventory {
  const peersOf = (urls: readonly DubboUrl[] = []): Peer[] =>
    urls
      .map((url) => ({
        application: url.get('application'),
        address: url.protocol === 'consumer' ? url.address : `${url.protocol}://${url.address}`,
        parameters: Object.fromEntries(
          Object.entries(url.parameters).map(([key, value]) => [key, isSecret(key) ? '******' : value]),
        ),
      }))
      .toSorted((a, b) =>
        `${a.address} ${a.application}`.localeCompare(`${b.address} ${b.application}`, 'en', { numeric: true }),
      );
  const keysOf = (urls: readonly DubboUrl[] = []): string[] => sortedSet(urls.map((url) => url.serviceKey));

  const provided = groupBy(providers, (url) => url.get('application'));
  const consumed = groupBy(consumers, (url) => url.get('application'));
  const running = groupBy(instances, (instance) => instance.application);
  const providersOf = groupBy(providers, (url) => url.serviceKey);
  const consumersOf = groupBy(consumers, (url) => url.serviceKey);
  return {
    applications: sortedSet([...provided.keys(), ...consumed.keys(), ...running.keys()]).map((name) => ({
      name,
      addresses: sortedSet(
        [...(provided.get(name) ?? []), ...(running.get(name) ?? [])].map(({ host, port }) =>
          host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`,
        ),
      ),
      provides: keysOf(provided.get(name)),
      consumes: keysOf(consumed.get(name)),
    })),
    services: keysOf([...providers, ...consumers]).map((key) => ({
      key,
      providers: peersOf(providersOf.get(key)),
      consumers: peersOf(consumersOf.get(key)),
    })),
  };
}

function table(indent: string, rows: readonly string[][]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0]?.map((_, column) => cells.reduce((width, row) => Math.max(width, row[column]!.length), 0));
  return cells.map((row) =>
    `${indent}${row.map((cell, column) => cell.padEnd(widths![column]!)).join('  ')}`.trimEnd(),
  );
}

export function formatInventory({ applications, services }: Inventory, terminal: Terminal): string {
  if (applications.length + services.length === 0) return 'Nothing is registered.';
  const rowsOf = (role: string, peers: readonly Peer[]): string[][] =>
    peers.map(({ address, application }) => [role, address, application ?? '']);
  return [
    terminal.style('bold', 'Applications'),
    ...table(
      '  ',
      applications.map(({ name, addresses }) => [name, addresses.join(', ')]),
    ),
    '',
    terminal.style('bold', 'Services'),
    ...services.flatMap(({ key, providers, consumers }) => [
      `  ${printable(key)}${providers.length === 0 ? terminal.style('yellow', '  (no provider)') : ''}`,
      ...table('    ', [...rowsOf('provider', providers), ...rowsOf('consumer', consumers)]),
    ]),
  ].join('\n');
}
