import { messageOf, type JavaType } from '@dubbean/types';
import type { RpcHost } from '../../host';
import type { Result } from '../../invoker';
import { RpcError } from '../../rpc-error';
import { methodNameOf } from '../per-method';
import type { Cluster, Merger } from '../points';
import { addAttachments, describeCall, emptyResult, valueResult } from '../results';
import { firstWithProvider, isNoProvider } from './zone-aware';

export const listMerger: Merger = { merge: (values) => values.flat() };

export const setMerger: Merger = { merge: (values) => new Set(values.flatMap((set) => [...(set as Set<unknown>)])) };

/** For a key that several groups have, the last one wins. */
export const mapMerger: Merger = {
  merge: (values) =>
    values[0] instanceof Map
      ? new Map(values.flatMap((map) => [...(map as Map<unknown, unknown>)]))
      : Object.fromEntries(values.flatMap((record) => Object.entries(record as object))),
};

function mergerNameFor(type: JavaType, sample: unknown): string | undefined {
  if (Array.isArray(sample)) return 'list';
  if (sample instanceof Set) return 'set';
  return sample instanceof Map || type.kind === 'record' ? 'map' : undefined;
}

/** Calls each group and combines the values by `merger`. Without one, it calls the first group that is available. */
export function mergeable({ extensions, logger }: RpcHost): Cluster {
  return {
    async invoke(directory, invocation) {
      const groups = directory.list(invocation);
      const setting = directory.url.get('merger', methodNameOf(invocation)) ?? 'false';
      const { returns, streaming } = invocation.signature;
      if (setting === 'false' || streaming || invocation.method === '$echo') {
        const up = groups.filter((group) => group.isAvailable());
        return firstWithProvider([...new Set([...up, ...groups])], invocation);
      }

      const outcomes = await Promise.allSettled(groups.map((group) => group.invoke(invocation)));
      const failures: unknown[] = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? outcome.reason : []));
      const results = outcomes.flatMap((outcome): Result[] => (outcome.status === 'fulfilled' ? [outcome.value] : []));
      const failure = failures.find((error) => !isNoProvider(error));
      if (failure !== undefined || results.length === 0) throw failure ?? failures[0];

      const answers = results.filter(({ error }) => error === undefined);
      if (answers.length === 0) return results[0]!;
      for (const { error } of results)
        if (error !== undefined) logger.warn(`Left a group out of ${describeCall(invocation)}: ${messageOf(error)}`);

      const values = answers.map(({ value }) => value).filter((value) => value !== null && value !== undefined);
      let merged = emptyResult(invocation);
      if (values.length > 0) {
        const name = setting === 'true' || setting === 'default' ? mergerNameFor(returns, values[0]) : setting;
        if (name === undefined) {
          throw new RpcError(
            'BAD_RESPONSE',
            `merger: true combines lists, sets and maps. Name a Merger extension for ${describeCall(invocation)}.`,
          );
        }
        merged = valueResult((await extensions.of('Merger').getExtension(name)).merge(values));
      }
      for (const { attachments } of answers) addAttachments(merged.attachments, attachments);
      return merged;
    },
  };
}
