import { messageOf } from '@dubbean/types';
import type { Logger } from 'pino';
import type { Invocation, Invoker, Result } from '../../invoker';
import { RpcError } from '../../rpc-error';
import { CountedLog } from '../../transport';
import { memoize, methodNameOf } from '../per-method';
import type { Cluster, Directory } from '../points';
import { describeCall, emptyResult } from '../results';
import { attempt, canRetry } from './failover';

/** Gives null for a call that fails. */
export function failsafe(logger: Logger): Cluster {
  const log = new CountedLog(logger);
  return {
    async invoke(directory, invocation) {
      try {
        return await attempt(directory, invocation);
      } catch (error) {
        if (!(error instanceof RpcError) || error.code === 'CANCELLED') throw error;
        log.warn(
          `failsafe ${invocation.service}`,
          `Ignored a failed call of ${describeCall(invocation)} (failsafe): ${error.message}`,
        );
        return emptyResult(invocation);
      }
    },
  };
}

/** Gives null for a call that fails, and tries it again in the background. */
export function failback(logger: Logger): Cluster {
  const log = new CountedLog(logger);
  const backlogOf = memoize<Directory, { size: number }>(() => ({ size: 0 }));

  async function send(directory: Directory, invocation: Invocation, tried: Invoker[]): Promise<Result> {
    const invoker = directory.select(directory.list(invocation), invocation, tried);
    tried.push(invoker);
    return invoker.invoke(invocation);
  }

  async function resend(
    directory: Directory,
    invocation: Invocation,
    tried: Invoker[],
    first: RpcError,
  ): Promise<void> {
    const method = methodNameOf(invocation);
    const retries = directory.url.getNumber('retries', 3, method);
    const period = directory.url.getNumber('failback.period', 5000, method);
    let failure: unknown = first;
    for (let count = 0; count < retries && canRetry(failure) && failure.code !== 'CLOSED'; count++) {
      await new Promise((resolve) => setTimeout(resolve, period).unref());
      try {
        await send(directory, invocation, tried);
        return;
      } catch (error) {
        failure = error;
      }
    }
    log.warn(
      `failback ${invocation.service}`,
      `Gave up a call of ${describeCall(invocation)} (failback): ${messageOf(failure)}`,
    );
  }

  return {
    async invoke(directory, invocation) {
      const tried: Invoker[] = [];
      try {
        return await send(directory, invocation, tried);
      } catch (error) {
        if (!canRetry(error)) throw error;
        const backlog = backlogOf(directory);
        const limit = directory.url.getNumber('failbacktasks', 100);
        if (backlog.size >= limit) {
          log.warn(
            `failbacktasks ${invocation.service}`,
            `Dropped a failed call of ${describeCall(invocation)}: ${limit} are waiting (failbacktasks).`,
          );
        } else {
          backlog.size++;
          // The caller has had its answer, so its signal no longer applies.
          const detached = { ...invocation, cancellation: undefined };
          void resend(directory, detached, tried, error).finally(() => backlog.size--);
        }
        return emptyResult(invocation);
      }
    },
  };
}
