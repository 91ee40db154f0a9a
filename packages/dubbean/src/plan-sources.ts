import { planContext, type ContextPlan, type PlanOptions } from '@dubbean/container';
import { DUBBO_MEANINGS, DubboSupport } from '@dubbean/dubbo';
import type { TypeId } from '@dubbean/types';
import type { Logger } from 'pino';
import { LAZY_EXTENSIONS } from './builtins';

interface PlanInput extends Omit<PlanOptions, 'meanings' | 'postProcessors'> {
  readonly logger: Logger;
}

/** Plans an application as `bootstrap` would, without running its code or opening a socket. */
export function planApplicationSources(app: TypeId, { logger, ...options }: PlanInput): Promise<ContextPlan> {
  const dubbo = new DubboSupport({ logger, extensions: LAZY_EXTENSIONS }, app);
  return planContext(app, { ...options, meanings: DUBBO_MEANINGS, postProcessors: () => [dubbo] });
}
