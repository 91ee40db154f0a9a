import type { Activation, BuiltinExtension } from '../extension';
import type { RpcHost } from '../host';
import type { Filter } from '../invoker';
import { adaptive, leastActive, shortestResponse } from './balancers/by-statistics';
import { consistentHash } from './balancers/consistent-hash';
import { random, roundRobin } from './balancers/weighted';
import { available, failfast, failover } from './clusters/failover';
import { failback, failsafe } from './clusters/failsafe';
import { broadcast, forking } from './clusters/fan-out';
import { listMerger, mapMerger, mergeable, setMerger } from './clusters/mergeable';
import { zoneAware } from './clusters/zone-aware';
import { cacheFilter } from './filters/cache';
import { contextFilter } from './filters/context';
import { activeLimitFilter, executeLimitFilter, tpsFilter } from './filters/limits';
import { accessLogFilter, deprecatedFilter } from './filters/logs';
import { echoFilter, loadFilter } from './filters/probes';
import { tokenFilter } from './filters/token';
import { validationFilter } from './filters/validation';
import { conditionRouter, tagRouter } from './governance/consumer-rules';

function filter(
  name: string,
  activate: Activation,
  create: (host: RpcHost) => Filter | Promise<Filter>,
): BuiltinExtension {
  return { point: 'Filter', name, activate, create };
}

export const CHAIN_EXTENSIONS: readonly BuiltinExtension[] = [
  filter('context', { group: 'provider', order: -(2 ** 31) }, () => contextFilter),
  filter('load', { group: 'provider', order: -200_000 }, loadFilter),
  filter('echo', { group: 'provider', order: -110_000 }, () => echoFilter),
  // The access log shows refused calls too, and a caller without the token reaches nothing that looks at its arguments.
  filter('accesslog', { value: 'accesslog', order: -50_000 }, ({ logger }) => accessLogFilter(logger)),
  filter('token', { group: 'provider', value: 'token', order: -40_000 }, () => tokenFilter),
  filter('tps', { group: 'provider', value: 'tps' }, tpsFilter),
  filter('executelimit', { group: 'provider', value: 'executes' }, executeLimitFilter),
  filter('deprecated', { group: 'consumer', value: 'deprecated' }, ({ logger }) => deprecatedFilter(logger)),
  // After users' filters at the default order, so that a remembered answer never gets past their checks.
  filter('cache', { value: 'cache', order: 9000 }, cacheFilter),
  filter('validation', { value: 'validation', order: 10_000 }, () => validationFilter),
  filter('activelimit', { group: 'consumer', value: 'actives', order: 11_000 }, () => activeLimitFilter),

  { point: 'Cluster', name: 'failover', create: () => failover },
  { point: 'Cluster', name: 'failfast', create: () => failfast },
  { point: 'Cluster', name: 'failsafe', create: ({ logger }) => failsafe(logger) },
  { point: 'Cluster', name: 'failback', create: ({ logger }) => failback(logger) },
  { point: 'Cluster', name: 'forking', create: () => forking },
  { point: 'Cluster', name: 'broadcast', create: () => broadcast },
  { point: 'Cluster', name: 'available', create: () => available },
  { point: 'Cluster', name: 'mergeable', create: mergeable },
  { point: 'Cluster', name: 'zone-aware', create: () => zoneAware },

  { point: 'LoadBalance', name: 'random', create: () => random },
  { point: 'LoadBalance', name: 'roundrobin', create: () => roundRobin },
  { point: 'LoadBalance', name: 'leastactive', create: () => leastActive },
  { point: 'LoadBalance', name: 'shortestresponse', create: () => shortestResponse },
  { point: 'LoadBalance', name: 'adaptive', create: () => adaptive },
  { point: 'LoadBalance', name: 'consistenthash', create: () => consistentHash },

  { point: 'Router', name: 'tag', activate: { order: -200 }, create: () => tagRouter },
  { point: 'Router', name: 'condition', activate: { order: -100 }, create: () => conditionRouter },

  { point: 'Merger', name: 'list', create: () => listMerger },
  { point: 'Merger', name: 'set', create: () => setMerger },
  { point: 'Merger', name: 'map', create: () => mapMerger },
];
