import { DubboUrl } from '@dubbean/rpc';
import { DubbeanError } from '@dubbean/types';
import type { Server } from './link';

const DEFAULT_PORT = 2181;

/** The servers that an address names, and how to hold a session with them. */
export interface Ensemble {
  readonly servers: readonly Server[];
  /** The servers, for messages. */
  readonly name: string;
  readonly credentials: string | undefined;
  readonly sessionTimeout: number;
  readonly timeout: number;
}

function milliseconds(url: DubboUrl, key: string, fallback: number): number {
  const value = Number(url.get(key) ?? fallback);
  if (Number.isInteger(value) && value > 0 && value < 2 ** 31) return value;
  throw new DubbeanError('BAD_URL', `The ${key} of ZooKeeper at ${url.address} is "${url.get(key)}".`, {
    fix: 'give a number of milliseconds above 0.',
  });
}

export function ensembleOf(url: DubboUrl): Ensemble {
  const members = [url, ...url.getList('backup').map((address) => DubboUrl.parse(`zookeeper://${address}`))].map(
    (member) => member.with({ port: member.port || DEFAULT_PORT }),
  );
  if (members.some(({ host }) => host === '')) {
    throw new DubbeanError('BAD_URL', `"${url.toString()}" lacks a host.`, {
      fix: 'write it as zookeeper://host:2181?backup=other:2181.',
    });
  }
  const username = url.username ?? url.get('username');
  const password = url.password ?? url.get('password');
  return {
    servers: members.map(({ host, port }) => ({ host, port })),
    name: [...new Set(members.map((member) => member.address))].toSorted().join(','),
    credentials: username === undefined && password === undefined ? undefined : [username, password].join(':'),
    sessionTimeout: milliseconds(url, 'session', 60_000),
    timeout: milliseconds(url, 'timeout', 5000),
  };
}
